export type { Flow, MessageVisitor } from './flow';
export { NotACapture } from './other-files';
export { readCapture, type CaptureReport } from './read-capture';
