import { NO_ROW } from './imsi-index';

const MINUTE_MS = 60_000;
const PAGE_BITS = 12;
const PAGE_MASK = (1 << PAGE_BITS) - 1;

const MINUTE = 0;
const PREVIOUS = 1;
const NEXT = 2;
const STRIDE = 3;
const UNFILED = -1;
/** Past this many empty minutes, as after a jump of the clock, it is quicker to look at every ring. */
const MAX_STEPS = 4096;

/** Keeps rows in order of expiry, to the minute: each minute has a ring of its rows, first filed first. */
export class ExpiryOrder {
  private readonly pages: Int32Array[] = [];
  private readonly firstOfMinute = new Map<number, number>();
  /** No ring has an earlier minute. */
  private earliest = Infinity;

  file(row: number, expiresAt: number): void {
    const minute = Math.ceil(expiresAt / MINUTE_MS);
    this.pages[row >>> PAGE_BITS] ??= new Int32Array(STRIDE << PAGE_BITS).fill(UNFILED);
    if (this.get(row, MINUTE) === minute) return;
    this.remove(row);

    const first = this.firstOfMinute.get(minute);
    this.set(row, MINUTE, minute);
    this.link(first === undefined ? row : this.get(first, PREVIOUS), row);
    this.link(row, first ?? row);
    if (first === undefined) this.firstOfMinute.set(minute, row);
    this.earliest = Math.min(this.earliest, minute);
  }

  remove(row: number): void {
    const minute = this.get(row, MINUTE);
    if (minute === UNFILED) return;
    const next = this.get(row, NEXT);
    this.link(this.get(row, PREVIOUS), next);
    this.set(row, MINUTE, UNFILED);
    if (next === row) this.firstOfMinute.delete(minute);
    else if (this.firstOfMinute.get(minute) === row) this.firstOfMinute.set(minute, next);
  }

  /** The row nearest to expiry, if it has expired by `time`. */
  nearest(time = Infinity): number {
    if (this.firstOfMinute.size === 0) return NO_ROW;
    for (let steps = 1; this.earliest * MINUTE_MS <= time; steps++) {
      const first = this.firstOfMinute.get(this.earliest);
      if (first !== undefined) return first;
      this.earliest = steps < MAX_STEPS ? this.earliest + 1 : this.earliestRing();
    }
    return NO_ROW;
  }

  /** Rounded up to the minute. */
  expiryOf(row: number): number {
    return this.get(row, MINUTE) * MINUTE_MS;
  }

  /** Reads the row's entry. */
  touch(row: number): number {
    return this.get(row, MINUTE);
  }

  private earliestRing(): number {
    let earliest = Infinity;
    for (const minute of this.firstOfMinute.keys()) earliest = Math.min(earliest, minute);
    return earliest;
  }

  private link(row: number, next: number): void {
    this.set(row, NEXT, next);
    this.set(next, PREVIOUS, row);
  }

  private get(row: number, field: number): number {
    return this.pages[row >>> PAGE_BITS]![(row & PAGE_MASK) * STRIDE + field]!;
  }

  private set(row: number, field: number, value: number): void {
    this.pages[row >>> PAGE_BITS]![(row & PAGE_MASK) * STRIDE + field] = value;
  }
}
