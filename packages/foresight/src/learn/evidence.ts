import type { Crossing } from './border';

const MAX_PEERS = 10;

/** The requests behind a proposal. */
export interface Evidence {
  readonly requests: number;
  readonly succeeded: number;
  /** By the policy in force, for live traffic. */
  readonly stopped: number;
  readonly peers: string[];
  readonly firstAt: string;
  readonly lastAt: string;
}

export function evidenceOf(crossings: readonly Crossing[]): Evidence {
  const sum = (field: 'requests' | 'succeeded' | 'stopped') => crossings.reduce((total, one) => total + one[field], 0);
  return {
    requests: sum('requests'),
    succeeded: sum('succeeded'),
    stopped: sum('stopped'),
    peers: [...new Set(crossings.map(({ peer }) => peer))].sort().slice(0, MAX_PEERS),
    firstAt: new Date(crossings.reduce((first, { firstAt }) => Math.min(first, firstAt), Infinity)).toISOString(),
    lastAt: new Date(crossings.reduce((last, { lastAt }) => Math.max(last, lastAt), 0)).toISOString(),
  };
}

/** Why the requests may not be lawful. `hasSuccesses` is false for a capture of one direction. */
export function doubtAbout({ requests, succeeded, stopped }: Evidence, hasSuccesses: boolean): string | undefined {
  if (stopped === requests) return 'The policy in force stopped all of these requests.';
  if (succeeded > 0) return undefined;
  return hasSuccesses
    ? 'None of these requests was answered with success.'
    : 'No request at all was seen to succeed, so nothing shows that these are lawful.';
}
