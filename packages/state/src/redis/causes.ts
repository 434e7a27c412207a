import type { RedisAddress } from './address';

const REDIRECTED = /^Too many Cluster redirections.*?ReplyError: /s;

/** Redis answered, but with an error. */
export const isRefusal = (error: Error): boolean => error.name === 'ReplyError' || REDIRECTED.test(error.message);

/** What ioredis, Redis or OpenSSL says, without the parts that only their authors need. */
export function causeOf(error: Error & { reason?: string }): string {
  // A name with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError) return (error.errors as Error[]).map(causeOf).join(', ');
  return (error.reason ?? error.message)
    .replace(REDIRECTED, '')
    .replace(/ script: [\da-f]{40}.*|, with args beginning with.*/s, '')
    .replace(/^All sentinels are unreachable.*?Last error: /s, 'no Sentinel names the primary: ');
}

const ADVICE: readonly [symptom: RegExp, advice: string, applies?: (address: RedisAddress) => boolean][] = [
  [/self.signed certificate|unable to (verify|get)/, 'name its authority with --redis-ca'],
  [/certificate required/, 'it wants --redis-cert and --redis-key'],
  [/ECONNRESET/, 'if it serves TLS, write rediss for redis', ({ tls }) => !tls],
  [/NOAUTH/, 'set ROAMWALL_REDIS_PASSWORD'],
  [/unknown command .evalsha/i, 'if it is a Sentinel, write redis+sentinel://'],
  [/CROSSSLOT|MOVED/, 'it is a Cluster, so write redis+cluster://', ({ kind }) => kind !== 'cluster'],
];

/** Adds what to change, for the mistakes that are easy to make in a URL or its flags. */
export function withAdvice(cause: string, address: RedisAddress): string {
  const advice = ADVICE.find(([symptom, , applies]) => symptom.test(cause) && (applies?.(address) ?? true))?.[1];
  return advice ? `${cause}; ${advice}` : cause;
}
