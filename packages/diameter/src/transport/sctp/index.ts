export { dialSctp } from './dial';
export { SctpUnavailable } from './libc';
export { listenSctp } from './listen';
