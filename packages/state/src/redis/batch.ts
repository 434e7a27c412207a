import type { Digits } from '../subscriber';
import type { Allowance } from './allowances';
import type { Argument, RedisClient } from './client';
import { subscriberKey } from './keys';
import type { Lane } from './lane';
import { EXCHANGE } from './scripts';

type Reply = [since: Buffer, beat: Buffer, marks: Buffer, records: (Buffer | null)[], grants: number[]];

/** Later than any heartbeat, so that the shard seems to have lost data. */
const NEVER_BEATEN = 2 ** 40;

/** What one call asks of one lane. */
export class Batch {
  readonly reads: Digits[] = [];
  readonly allowances = new Set<Allowance>();
  /** In the order of `reads`, once they have come. */
  records: Reply[3] | undefined = undefined;

  constructor(
    readonly lane: Lane,
    readonly writes = new Map<Digits, Buffer>(),
  ) {}

  /** Gives the serial of the last reset mark, which only the first lane has. */
  async send(client: RedisClient, now: number, isHeartbeat = false): Promise<number> {
    const { lane, writes, reads } = this;
    const confessesLoss = isHeartbeat && lane.incomplete;
    const keys = [lane.key];
    const values: Argument[] = [now, writes.size, reads.length];
    values.push(confessesLoss ? NEVER_BEATEN : isHeartbeat ? lane.beat : '');
    for (const [imsi, change] of writes) {
      keys.push(subscriberKey(imsi));
      values.push(change);
    }
    for (const imsi of reads) keys.push(subscriberKey(imsi));
    const asks = [...this.allowances].map((allowance) => {
      const ask = allowance.ask();
      keys.push(allowance.key);
      values.push(ask.needed, ask.spare, allowance.threshold);
      return ask;
    });

    let granted: number[] = [];
    try {
      const [since, beat, marks, records, grants] = (await client.run(EXCHANGE, keys, values)) as Reply;
      this.records = records;
      granted = grants;
      lane.since = Number(since.toString());
      if (isHeartbeat) lane.beat = Number(beat.toString());
      if (confessesLoss) lane.incomplete = false;
      writes.clear();
      return Number(marks.toString());
    } catch (error) {
      for (const [imsi, change] of writes) lane.postpone(imsi, change);
      throw error;
    } finally {
      for (const [index, { settle }] of asks.entries()) settle(granted[index]);
    }
  }
}
