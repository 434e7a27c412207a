import type { Digits } from '@roamwall/state';
import { HASH_RANGE, hashOf } from '../subject';

/** Between two reviews, so many requests are looked at whatever the load. They cost next to nothing. */
const ALWAYS = 50;
/** Parts of the time that the engine is at work. */
const SATURATED = 0.85;
const BUSY = 0.6;
const AT_EASE = 0.45;

/** Chooses the requests that a study looks at, so that it uses only time that the engine has to spare. */
export class Shedder {
  /** Of subscribers. Each is followed wholly or not at all, since state is learned from one message for the next. */
  private share = 1;
  private left = ALWAYS;
  private anonymous = 0;

  /** Call it ten times a second, with the part of that time that the engine was at work. */
  review(utilisation: number): void {
    this.left = ALWAYS;
    if (utilisation > SATURATED) this.share = 0;
    else if (utilisation > BUSY) this.share /= 2;
    else if (utilisation < AT_EASE) this.share = Math.min(1, this.share * 1.25 + 0.01);
  }

  /** Whether it admits nothing until the next review, so that a request need not even be read. */
  get isClosed(): boolean {
    return this.share === 0 && this.left <= 0;
  }

  admits(imsi: Digits | undefined): boolean {
    return this.left-- > 0 || hashOf(imsi ?? ++this.anonymous) < this.share * HASH_RANGE;
  }
}
