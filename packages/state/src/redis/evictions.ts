import type { RedisClient } from './client';

const POLL_MS = 5000;

/** Counts the keys that Redis has evicted for lack of memory since this engine first asked. */
export class Evictions {
  count = 0;
  private totals = new Map<string, number>();
  private readonly poller = setInterval(() => void this.poll(), POLL_MS);

  constructor(private readonly client: RedisClient) {}

  async poll(): Promise<void> {
    const totals = await this.client.evictions();
    for (const [server, total] of totals) this.count += Math.max(0, total - (this.totals.get(server) ?? total));
    if (totals.size > 0) this.totals = totals;
  }

  stop(): void {
    clearInterval(this.poller);
  }
}
