import type { Fetch, Wait } from '../store';
import type { Digits } from '../subscriber';
import type { Allowance } from './allowances';
import type { Batch } from './batch';
import type { Round } from './round';

/** Where one transaction finds its subscriber and its place in a rate, once Redis has answered. */
export class RedisFetch implements Fetch {
  wait: Wait | undefined = undefined;
  round: Round | undefined = undefined;
  /** The subscriber is the batch's read at `index`. */
  batch: Batch | undefined = undefined;
  index = 0;
  allowance: Allowance | undefined = undefined;
  ticket = 0;

  constructor(readonly imsi: Digits | undefined) {}

  get tookMs(): number | undefined {
    return this.round?.tookMs;
  }
}
