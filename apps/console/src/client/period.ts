import { useSearchParams } from 'next/navigation';
import { pushUrlParams } from './url-state';

/** Either the seconds up to now, which move on, or two fixed times. Routes and page addresses take the same names. */
export type Period =
  { last: number; from?: undefined; to?: undefined } | { last?: undefined; from: string; to: string };

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;
const LONGEST = 3660 * DAY;

/** Has all three keys, so that it replaces another period in an address. */
export const periodParams = ({ last, from, to }: Period) => ({ last, from, to });

export const periodBetween = (fromMs: number, toMs: number): Period => ({
  from: new Date(fromMs).toISOString(),
  to: new Date(toMs).toISOString(),
});

/** The period in the page's address. */
export function usePeriod(defaultSeconds = HOUR): Period {
  const params = useSearchParams();
  const from = Date.parse(params.get('from') ?? '');
  const to = Date.parse(params.get('to') ?? '');
  if (from < to) return periodBetween(from, to);
  const last = Number(params.get('last'));
  return { last: Number.isInteger(last) && last > 0 && last <= LONGEST ? last : defaultSeconds };
}

/** As a new entry in the history, so that Back zooms out again. */
export function showPeriod(period: Period): void {
  pushUrlParams(periodParams(period));
}

/** A fixed period is asked for once, and a long one less often than a short one. */
export const refreshOf = ({ last }: Period) => ({
  refetchInterval: last === undefined ? (false as const) : last <= HOUR ? 2_000 : last <= DAY ? 10_000 : 30_000,
});
