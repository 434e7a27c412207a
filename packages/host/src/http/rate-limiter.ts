/** A client that has been quiet may make this many seconds' requests at once. */
export const BURST_SECONDS = 20;
const MAX_CLIENTS = 10_000;

/** Holds each client to a rate. Past 10,000 clients, the one that was served longest ago starts afresh. */
export class RateLimiter {
  /** The time at which each client's requests so far are paid off, least recently served first. */
  private readonly paidOffAt = new Map<string, number>();

  constructor(readonly perSecond: number) {}

  get clients(): number {
    return this.paidOffAt.size;
  }

  /** Returns 0 if the request may go ahead, or else the whole seconds to wait. A refused request costs nothing. */
  take(client: string, now: number, cost = 1): number {
    const burstMs = BURST_SECONDS * 1000;
    const costMs = Math.min((cost * 1000) / this.perSecond, burstMs);
    const debtMs = Math.max((this.paidOffAt.get(client) ?? now) - now, 0) + costMs;
    if (debtMs > burstMs) return Math.ceil((debtMs - burstMs) / 1000);
    this.paidOffAt.delete(client);
    if (this.paidOffAt.size >= MAX_CLIENTS) this.paidOffAt.delete(this.paidOffAt.keys().next().value!);
    this.paidOffAt.set(client, now + debtMs);
    return 0;
  }
}
