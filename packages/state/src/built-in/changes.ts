import type { Digits } from '../subscriber';
import { RowSet } from './row-set';

const REMOVALS_PER_PAGE = 4096;

/** What the files have yet to be told. However long that waits, it holds two bits and one IMSI for a row at most. */
export class Changes {
  readonly rows: RowSet;
  removals = 0;
  /** Rows of subscribers who were never saved, and so can go without a word. */
  private readonly fresh: RowSet;
  private readonly pages: Float64Array[] = [];

  constructor(capacity: number) {
    this.rows = new RowSet(capacity);
    this.fresh = new RowSet(capacity);
  }

  get size(): number {
    return this.rows.size + this.removals;
  }

  added(row: number): void {
    this.fresh.add(row);
  }

  written(row: number): void {
    this.rows.add(row);
  }

  removed(row: number, imsi: Digits): void {
    this.rows.delete(row);
    if (this.fresh.delete(row)) return;
    const page = (this.pages[Math.floor(this.removals / REMOVALS_PER_PAGE)] ??= new Float64Array(REMOVALS_PER_PAGE));
    page[this.removals++ % REMOVALS_PER_PAGE] = imsi;
  }

  saved(row: number): void {
    this.rows.delete(row);
    this.fresh.delete(row);
  }

  /** There must be one. */
  takeRemoval(): Digits {
    const page = Math.floor(--this.removals / REMOVALS_PER_PAGE);
    if (this.pages.length > page + 1) this.pages.pop();
    return this.pages[page]![this.removals % REMOVALS_PER_PAGE]!;
  }
}
