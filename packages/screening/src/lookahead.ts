import { skimRequests, USER_NAME } from '@roamwall/diameter';
import type { StateStore } from '@roamwall/state';

const MAX_DIGITS = 15;

/**
 * Names to the store the subscribers of the requests that come next. Among millions, each is a long wait for memory,
 * and the processor can wait for many at once. No verdict goes by this.
 */
export class Lookahead {
  private readonly imsis = new Float64Array(256);
  private count = 0;

  constructor(private readonly store: StateStore) {}

  over(bytes: Buffer, start: number, end: number): void {
    if (!this.store.prefetch) return;
    this.count = 0;
    skimRequests(bytes, start, end, USER_NAME, this.note);
    if (this.count > 1) this.store.prefetch(this.imsis.subarray(0, this.count));
  }

  private readonly note = (bytes: Uint8Array, start: number, end: number): void => {
    if (end - start > MAX_DIGITS || this.count === this.imsis.length) return;
    let digits = 1;
    for (let at = start; at < end; at++) digits = digits * 10 + (bytes[at]! & 0xf);
    this.imsis[this.count++] = digits;
  };
}
