import { setFlagsFromString } from 'node:v8';
import { startEngine, type Engine, type EngineOptions } from '@roamwall/engine';

/** Starts an engine that has this process to itself. */
export function startOwnEngine(options: EngineOptions): Promise<Engine> {
  // V8 counts dead buffers against its heap's limit, and would collect a small heap in full many times a second.
  setFlagsFromString('--heap-growing-percent=300');
  return startEngine({ ...options, reviewThread: new URL('review-thread.js', import.meta.url) });
}
