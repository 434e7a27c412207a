import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Steps } from '@roamwall/screening';

const TURN_MS = 2;

/** Lets traffic have its turn between the steps. None comes between the last step and the result. */
export async function inTurns<Result>(steps: Steps<Result>): Promise<Result> {
  for (let since = performance.now(), step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    if (performance.now() - since < TURN_MS) continue;
    await nextTurn();
    since = performance.now();
  }
}
