import type { Outcome } from './trial';

const whole = (count: number) => count.toLocaleString('en');
const duration = (ms?: number) =>
  ms === undefined ? '' : ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`;

export const markdown = (heads: string[], rows: string[][]): string =>
  [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

const COLUMNS: Record<string, (outcome: Outcome) => string> = {
  Fault: ({ fault }) => fault,
  Requests: ({ requests }) => whole(requests),
  Relayed: ({ endings }) => whole(endings.relayed),
  Rejected: ({ endings }) => whole(endings.rejected),
  Dropped: ({ endings }) => whole(endings.dropped),
  'Got 3002': ({ endings }) => whole(endings.undeliverable),
  Cut: ({ endings }) => whole(endings.cut),
  'Lawful flagged': ({ flagged }) => whole(flagged),
  'Abuses passed': ({ letThrough }) => whole(letThrough),
  'Longest gap': ({ longestGapMs }) => duration(longestGapMs),
  'Longest delay': ({ longestDelayMs }) => duration(longestDelayMs),
  Recovery: ({ recoveryMs }) => duration(recoveryMs),
  Uncounted: ({ uncounted }) => whole(uncounted),
};

export function faultTable(outcomes: Outcome[]): string {
  const heads = Object.keys(COLUMNS);
  return markdown(
    heads,
    outcomes.map((outcome) => heads.map((head) => COLUMNS[head](outcome))),
  );
}

const MOST_SHOWN = 10;

/** Prints them, and says whether there were none. */
export function printBreaches({ fault, breaches }: Outcome): boolean {
  for (const breach of breaches.slice(0, MOST_SHOWN)) console.log(`FAILED ${fault}: ${breach}`);
  if (breaches.length > MOST_SHOWN) console.log(`FAILED ${fault}: and ${breaches.length - MOST_SHOWN} more.`);
  return breaches.length === 0;
}
