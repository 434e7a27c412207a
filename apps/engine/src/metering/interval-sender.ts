import { INTERVALS_PATH, type IntervalBatch } from '@roamwall/link';
import { FAREWELL_MS, type Sender, type Uplink } from '../console/uplink';
import { IntervalCutter } from './interval-cutter';
import { IntervalSpool, type Backlog } from './interval-spool';

const RETRY_MS = 1_000;

/** Sends the console what the engine counts, in order, and each interval until the console says that it has it. */
export class IntervalSender implements Sender {
  private readonly spool: IntervalSpool;
  private readonly cutter: IntervalCutter;
  private readonly givingUp = new AbortController();
  private readonly timer = setInterval(() => void this.send(), RETRY_MS);
  private sending: Promise<void> | undefined;

  constructor(private readonly uplink: Uplink) {
    const { firewall, running } = uplink;
    this.spool = new IntervalSpool(uplink.dataDir, uplink.log);
    this.cutter = new IntervalCutter(
      () => firewall.meters.cut(firewall.node.traffic),
      () => running()?.number ?? null,
      (interval) => {
        this.spool.add(interval).catch(uplink.complain);
        void this.send();
      },
    );
    firewall.policyListeners.push(() => this.cutter.cut());
    void this.send();
  }

  get backlog(): Backlog {
    return this.spool.backlog;
  }

  /** What the console has not taken in time stays on disk for the next start. */
  async stop(): Promise<void> {
    clearInterval(this.timer);
    this.cutter.stop();
    const patience = setTimeout(() => this.givingUp.abort(), FAREWELL_MS);
    await this.sending;
    await this.send();
    clearTimeout(patience);
    await this.spool.close();
  }

  private send(): Promise<void> {
    return (this.sending ??= this.sendAll()
      .catch(this.uplink.complain)
      .finally(() => (this.sending = undefined)));
  }

  private async sendAll(): Promise<void> {
    const { client, engine } = this.uplink;
    const { signal } = this.givingUp;
    while (!signal.aborted) {
      const intervals = await this.spool.offer();
      if (intervals.length === 0) return;
      const batch: IntervalBatch = { format: 1, engine, sentAt: Date.now(), intervals };
      await client.post(INTERVALS_PATH, signal, batch);
      await this.spool.forget(intervals.length);
    }
  }
}
