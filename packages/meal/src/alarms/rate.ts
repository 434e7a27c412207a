import { RATE_HOLD_MS, RATE_WINDOW_MS, SECOND } from './timing';

/** A count, taken to be spread evenly over a time. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly count: number;
}

/** A rate by the time at which things were counted, however late the counts arrive. */
export class Rate {
  private spans: (Span & { mean: number })[] = [];

  /** Returns the mean of the window that ends with it, in counts a second. */
  add(span: Span): number {
    this.spans = this.spans.filter(({ end }) => end > span.end - RATE_HOLD_MS);
    let count = 0;
    for (const other of [...this.spans, span]) {
      const overlap = Math.min(other.end, span.end) - Math.max(other.start, span.end - RATE_WINDOW_MS);
      if (overlap > 0) count += (other.count * overlap) / (other.end - other.start);
    }
    const mean = (count * SECOND) / RATE_WINDOW_MS;
    this.spans.push({ ...span, mean });
    return mean;
  }

  /** The highest mean of late. One that is over stays so, even if the clock is put back. */
  peak(now: number): number {
    for (const span of this.spans) if (span.end <= now - RATE_HOLD_MS) span.mean = 0;
    return this.spans.reduce((peak, { mean }) => Math.max(peak, mean), 0);
  }
}
