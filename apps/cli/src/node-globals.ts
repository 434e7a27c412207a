// The bundle uses these in place of the globals, which are getters and cost a call each time that they are named.
export { Buffer } from 'node:buffer';
export { performance } from 'node:perf_hooks';
