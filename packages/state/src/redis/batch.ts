import type { Digits } from '../subscriber';
import type { Allowance } from './allowances';
import { Arguments } from './arguments';
import type { RedisClient } from './client';
import type { Lane, Write } from './lane';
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
    readonly writes: Write[] = [],
  ) {}

  /** Gives the serial of the last reset mark, which only the first lane has. */
  async send(client: RedisClient, now: number, isHeartbeat = false): Promise<number> {
    const { lane, writes, reads } = this;
    const confessesLoss = isHeartbeat && lane.incomplete;
    const asks = [...this.allowances].map((allowance) => ({ allowance, ...allowance.ask() }));
    const call = new Arguments().add(1 + writes.length + reads.length + asks.length).add(lane.key);
    for (const { imsi } of writes) call.addKeyOf(imsi);
    for (const imsi of reads) call.addKeyOf(imsi);
    for (const { allowance } of asks) call.add(allowance.key);
    call.add(now).add(writes.length).add(reads.length);
    call.add(confessesLoss ? NEVER_BEATEN : isHeartbeat ? lane.beat : '');
    for (const { change } of writes) call.add(change);
    for (const { allowance, needed, spare } of asks) call.add(needed).add(spare).add(allowance.threshold);

    let granted: number[] = [];
    try {
      const [since, beat, marks, records, grants] = (await client.call(EXCHANGE, lane.key, call)) as Reply;
      this.records = records;
      granted = grants;
      lane.since = Number(since.toString());
      if (isHeartbeat) lane.beat = Number(beat.toString());
      if (confessesLoss) lane.incomplete = false;
      writes.length = 0;
      return Number(marks.toString());
    } catch (error) {
      for (const { imsi, change } of writes) lane.postpone(imsi, change);
      throw error;
    } finally {
      for (const [index, { settle }] of asks.entries()) settle(granted[index]);
    }
  }
}
