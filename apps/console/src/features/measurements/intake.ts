import { NONE, type Interval, type IntervalBatch } from '@roamwall/link';
import type { Transaction } from '../../server/database/open';
import { addBuckets, BucketSums, WHOLE_ENGINE } from './buckets';
import { shareOf } from './tally';
import { floorTo, holdTiers, resolutionAt, SECOND, tiersHolding, type Tier } from './tiers';
import { countForTrial } from './trial-counts';

/** A timer that fires a little late does not make an interval a long one. */
const LONGEST_PLAIN_MS = 1.5 * SECOND;
const MAX_SLICES = 600;

/** Stores the intervals that were not counted before, and resolves to them. */
export async function takeIn(transaction: Transaction, batch: IntervalBatch): Promise<Interval[]> {
  const { engine } = batch;
  await transaction.$executeRaw`SELECT pg_advisory_xact_lock(hashtext('MeasurementRun'), hashtext(${engine}))`;
  const intervals = await claimNew(transaction, batch);
  if (intervals.length === 0) return intervals;

  const tiers = await holdTiers(transaction, 'add');
  const sums = new BucketSums();
  for (const interval of intervals) {
    const peers = Object.entries(interval.peers).map(([peer, tally]) => [peer || NONE, tally] as const);
    for (const { time, from, to } of slicesOf(interval, tiers)) {
      const holders = tiersHolding(tiers, time);
      for (const [peer, whole] of [[WHOLE_ENGINE, interval.engine] as const, ...peers]) {
        const tally = shareOf(whole, from, to);
        if (Object.keys(tally).length === 0) continue;
        for (const { size } of holders) sums.add({ size, time: floorTo(time, size), engine, peer, tally });
      }
    }
  }
  await addBuckets(transaction, sums);
  await countForTrial(transaction, engine, intervals);
  return intervals;
}

/**
 * A run's intervals are sent in order, so the last one counted tells which are new. The engine's name plays no part:
 * one that restarts under another sends again what it could not tell was stored under the last.
 */
async function claimNew(transaction: Transaction, { intervals }: IntervalBatch): Promise<Interval[]> {
  const fresh = new Set<Interval>();
  // In one order, since writing a run's row locks it against a batch under another name.
  for (const run of [...new Set(intervals.map(({ run }) => run))].sort()) {
    const [known] = await transaction.$queryRaw<{ sequence: bigint }[]>`
      INSERT INTO "MeasurementRun" (run, sequence) VALUES (${run}::uuid, 0)
      ON CONFLICT (run) DO UPDATE SET sequence = "MeasurementRun".sequence RETURNING sequence`;
    const counted = Number(known?.sequence ?? 0);
    let sequence = counted;
    for (const interval of intervals.filter((it) => it.run === run).sort((a, b) => a.sequence - b.sequence)) {
      if (interval.sequence <= sequence) continue;
      fresh.add(interval);
      sequence = interval.sequence;
    }
    if (sequence === counted) continue;
    await transaction.measurementRun.update({ where: { run }, data: { sequence } });
  }
  return intervals.filter((interval) => fresh.has(interval));
}

/** A part of an interval: when it starts, and between which fractions of the whole it lies. */
interface Slice {
  time: number;
  from: number;
  to: number;
}

/** A long interval is spread over the buckets that it covers. In the first alone, it would look like a flood. */
function* slicesOf({ start, milliseconds }: Interval, tiers: Tier[]): Generator<Slice, void> {
  if (milliseconds <= LONGEST_PLAIN_MS) {
    yield { time: start, from: 0, to: 1 };
    return;
  }
  const end = start + milliseconds;
  for (let time = start; time < end;) {
    const size = resolutionAt(tiers, time);
    const next = Math.min(floorTo(time + Math.floor(milliseconds / MAX_SLICES), size) + size, end);
    yield { time, from: (time - start) / milliseconds, to: (next - start) / milliseconds };
    time = next;
  }
}
