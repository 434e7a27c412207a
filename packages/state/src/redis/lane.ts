import type { Digits } from '../subscriber';
import { shardKey } from './keys';
import { RecentChanges } from './recent-changes';
import { merge, type RecordView } from './record';

export interface Write {
  readonly imsi: Digits;
  readonly change: Buffer;
}

/** What one call can reach: a shard of a Cluster, or all of any other Redis. It fails and recovers as one. */
export class Lane {
  readonly key: string;
  /** Why it is down. Only heartbeats are sent meanwhile. */
  failure: Error | undefined = new Error('Redis is not connected yet');
  /** Since when it has had its data. */
  since = 0;
  /** Its last heartbeat, in seconds on Redis's clock. */
  beat = 0;
  /** Changes were given up, so it must count as having lost data. */
  incomplete = false;
  /** A heartbeat is on its way. */
  beating = false;
  /** On the `performance.now` clock. */
  nextBeatAt = 0;
  readonly recent = new RecentChanges();
  /** The changes that wait for it to be up, oldest first. */
  readonly backlog = new Map<Digits, Buffer>();

  constructor(
    shard: number,
    private readonly maxBacklog: number,
    private readonly onOverflow: () => void,
  ) {
    this.key = shardKey(shard);
  }

  /** Makes the record what it will be once Redis has all of this engine's changes. */
  update(imsi: Digits, record: RecordView): void {
    const waiting = this.backlog.size > 0 ? this.backlog.get(imsi) : undefined;
    if (waiting) record.overlay(waiting);
    this.recent.layOver(imsi, record);
  }

  postpone(imsi: Digits, change: Buffer): void {
    const waiting = this.backlog.get(imsi);
    if (waiting || this.backlog.size < this.maxBacklog) {
      // A change is a slice of a slab, all of which it would keep.
      const merged = merge(waiting, change);
      this.backlog.set(imsi, Buffer.allocUnsafeSlow(merged.length).fill(merged));
      return;
    }
    this.incomplete = true;
    this.onOverflow();
  }

  fail(failure: Error): void {
    if (!this.failure) for (const [imsi, change] of this.recent) this.postpone(imsi, change);
    this.failure = failure;
  }

  /** Takes the oldest changes out of the backlog. */
  takeBacklog(most: number): Write[] {
    const taken: Write[] = [];
    for (const [imsi, change] of this.backlog) {
      if (taken.length === most) break;
      taken.push({ imsi, change });
      this.backlog.delete(imsi);
      this.recent.add(imsi, change);
    }
    return taken;
  }
}
