import { LATENCY_BOUNDS_MICROSECONDS, OTHERS, type Tally } from '@roamwall/link';
import { COUNTERMEASURE_NAMES, type CountermeasureName } from '@roamwall/policy';

export type Part = keyof Tally;
export type Counts = Record<string, number>;

export const PARTS = [
  'counters',
  'traffic',
  'results',
  'requests',
  'realms',
  'addedLatency',
  'storeLatency',
] as const satisfies Part[];

/** Peers choose realms, commands and result codes, so a day's sum could otherwise hold millions. */
export const MAX_KEYS = 200;

/** Without a prototype, since a peer may call its realm `constructor`. */
const noCounts = () => Object.create(null) as Counts;

/** `sum` is one that began as `{}` and was only ever added to. */
export function addTally(sum: Tally, tally: Tally): Tally {
  for (const part of PARTS) {
    const counts = tally[part];
    if (!counts) continue;
    const total = (sum[part] ??= noCounts());
    for (const key in counts) total[key] = (total[key] ?? 0) + (counts[key] ?? 0);
  }
  return sum;
}

/** What falls between two fractions of a tally's time, in whole counts. Shares that adjoin add up to the whole. */
export function shareOf(tally: Tally, from: number, to: number): Tally {
  if (from === 0 && to === 1) return tally;
  const share: Tally = {};
  for (const part of PARTS) {
    for (const [key, count] of Object.entries(tally[part] ?? {})) {
      const within = Math.round(count * to) - Math.round(count * from);
      if (within > 0) (share[part] ??= noCounts())[key] = within;
    }
  }
  return share;
}

/** The largest counts, and the rest as one. */
export function capped(counts: Counts): Counts {
  if (Object.keys(counts).length <= MAX_KEYS) return counts;
  const named = Object.entries(counts).filter(([key]) => key !== OTHERS);
  const rest = named.sort(([, a], [, b]) => b - a).splice(MAX_KEYS - 1);
  const others = rest.reduce((sum, [, count]) => sum + count, counts[OTHERS] ?? 0);
  return Object.fromEntries([...named, [OTHERS, others]]);
}

const NAMES = new Map(
  COUNTERMEASURE_NAMES.map((name) => [name, [`DetectedBy${name}`, `DroppedBy${name}`, `RejectedBy${name}`] as const]),
);

export function findingsOf({ counters = {} }: Tally, among: readonly CountermeasureName[] = COUNTERMEASURE_NAMES) {
  let [reported, stopped] = [0, 0];
  for (const [name, [detected, dropped, rejected]] of NAMES) {
    if (!among.includes(name)) continue;
    reported += counters[detected] ?? 0;
    stopped += (counters[dropped] ?? 0) + (counters[rejected] ?? 0);
  }
  return { findings: reported + stopped, stopped };
}

/** Takes the times in a bucket to be spread evenly. Those past the last bound count as that bound. */
function quantile(buckets: number[], rank: number): number {
  let lower = 0;
  for (const [index, upper] of LATENCY_BOUNDS_MICROSECONDS.entries()) {
    const count = buckets[index] ?? 0;
    if (rank <= count) return Number((lower + ((upper - lower) * rank) / count).toPrecision(3));
    rank -= count;
    lower = upper;
  }
  return lower;
}

export function latencyOf(histogram: Counts = {}) {
  const buckets = Array.from({ length: LATENCY_BOUNDS_MICROSECONDS.length + 1 }, (_, index) => histogram[index] ?? 0);
  const timed = buckets.reduce((sum, count) => sum + count);
  return timed === 0 ? null : { p50: quantile(buckets, timed * 0.5), p99: quantile(buckets, timed * 0.99) };
}
