import { median } from '../support/median';

const MEGABYTE = 1024 * 1024;

/** How much each may grow after the warm-up: so many bytes, or that share of where it began, whichever is more. */
const ALLOWANCES = {
  live: { bytes: 3 * MEGABYTE, share: 0.05 },
  resident: { bytes: 16 * MEGABYTE, share: 0.15 },
  data: { bytes: 3 * MEGABYTE, share: 0.05 },
};

/** The Theil–Sen line through at least two samples: the median of all slopes, which a few spikes do not move. */
export function trendOf(measure: keyof typeof ALLOWANCES, samples: readonly { minute: number; bytes: number }[]) {
  const slopes = samples.flatMap((early, index) =>
    samples.slice(index + 1).map((late) => (late.bytes - early.bytes) / (late.minute - early.minute)),
  );
  const perMinute = median(slopes);
  const start = median(samples.map(({ minute, bytes }) => bytes - perMinute * (minute - samples[0].minute)));
  const growth = perMinute * (samples.at(-1).minute - samples[0].minute);
  const allowed = Math.max(ALLOWANCES[measure].bytes, ALLOWANCES[measure].share * start);
  return { start, growth, allowed, isFlat: growth <= allowed };
}

export const megabytes = (bytes: number) => (bytes / MEGABYTE).toFixed(1);
