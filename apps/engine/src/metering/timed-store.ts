import type { Digits, MemoryName, Reset, StateStore, Subscriber } from '@roamwall/state';
import type { Histogram } from './histogram';

/** How many calls are all timed after each renewal. */
const ALLOWANCE = 100;
/** Past the allowance, one call stands for this many. A prime, so as not to keep step with a pattern of calls. */
const STRIDE = 31;
const UNTIMED = -1;

/** Times the calls to a store. Two readings of the clock cost as much as a call, so under load it takes a sample. */
export class TimedStore implements StateStore {
  private allowance = ALLOWANCE;
  private skipped = 0;

  constructor(
    private readonly store: StateStore,
    /** Where the present call belongs. */
    private readonly histogram: () => Histogram,
  ) {}

  renewAllowance(): void {
    this.allowance = ALLOWANCE;
  }

  read(imsi: Digits, now: number, into: Subscriber): void {
    const start = this.begin();
    this.store.read(imsi, now, into);
    this.end(start);
  }

  write(imsi: Digits, subscriber: Subscriber): void {
    const start = this.begin();
    this.store.write(imsi, subscriber);
    this.end(start);
  }

  prefetch(imsis: Float64Array): void {
    this.store.prefetch?.(imsis);
  }

  reset(reset: Reset): void {
    const start = this.begin();
    this.store.reset(reset);
    this.end(start);
  }

  countRequest(peer: string, kind: string, now: number): number {
    const start = this.begin();
    const count = this.store.countRequest(peer, kind, now);
    this.end(start);
    return count;
  }

  learn(memories: readonly MemoryName[], now: number): void {
    this.store.learn(memories, now);
  }

  learnedSince(memory: MemoryName): number | undefined {
    return this.store.learnedSince(memory);
  }

  get latestOrder(): number {
    return this.store.latestOrder;
  }

  private begin(): number {
    return this.allowance > 0 || ++this.skipped >= STRIDE ? performance.now() : UNTIMED;
  }

  private end(start: number): void {
    if (start === UNTIMED) return;
    const milliseconds = performance.now() - start;
    const isSample = this.allowance === 0;
    this.histogram().add(milliseconds, isSample ? this.skipped : 1);
    if (isSample) this.skipped = 0;
    else this.allowance--;
  }
}
