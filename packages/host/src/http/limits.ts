import { limit } from '../limit';

const HOUR_MS = 3_600_000;

/** The console's limits, with the flag that sets each. An engine's HTTP port has these times, at their defaults. */
export const HTTP_LIMITS = {
  maxConnections: limit('--max-http-connections', 'connections to the console', 4096, 8, 100_000),
  maxRate: limit('--max-http-rate', 'requests a second from one user or API key', 500, 1, 1_000_000),
  maxAnonymousRate: limit(
    '--max-anonymous-http-rate',
    'requests a second from one address, without a valid key or session',
    200,
    1,
    1_000_000,
  ),
  headerTimeoutMs: limit('--http-header-timeout-ms', "how long a request's headers may take", 10_000, 100, HOUR_MS),
  requestTimeoutMs: limit('--http-request-timeout-ms', 'how long a whole request may take', 300_000, 100, HOUR_MS),
  idleTimeoutMs: limit(
    '--http-idle-timeout-ms',
    'how long a client may stall in a body or an answer',
    60_000,
    100,
    HOUR_MS,
  ),
};

export type HttpLimits = Record<keyof typeof HTTP_LIMITS, number>;
