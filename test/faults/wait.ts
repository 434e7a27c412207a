import { setTimeout as sleep } from 'node:timers/promises';

export { sleep };

const PATIENCE_MS = 90_000;

/** Gives the first result that is truthy. A check that throws is tried again. */
export async function until<Result>(what: string, check: () => Result | Promise<Result>, patienceMs = PATIENCE_MS) {
  let cause;
  for (const deadline = performance.now() + patienceMs; performance.now() < deadline; await sleep(100)) {
    try {
      const result = await check();
      if (result) return result;
    } catch (error) {
      cause = error;
    }
  }
  throw new Error(`Gave up waiting until ${what}.`, { cause });
}
