import type { NodeLimits } from '@roamwall/diameter';
import { limit, limitsWithDefaults, type Limit } from '@roamwall/host';
import type { StoreLimits } from '@roamwall/state';
import type { RedisLimits } from '@roamwall/state/redis';

export type EngineLimits = NodeLimits & StoreLimits & RedisLimits & StatusLimits;

/** Of the routes for probes and monitoring. */
export interface StatusLimits {
  maxHttpConnections: number;
  maxHttpRate: number;
}

const MIB = 1 << 20;
const HOUR_MS = 3_600_000;

/** Each limit and timer of an engine, with the flag that sets it. */
export const ENGINE_LIMITS: Record<keyof EngineLimits, Limit> = {
  maxMessageBytes: limit('--max-message-bytes', 'the longest message that is relayed', 65_535, 2048, MIB),
  maxPendingRequests: limit(
    '--max-pending-requests',
    'requests that one peer has yet to answer',
    100_000,
    1,
    4_000_000,
  ),
  maxPendingBytes: limit('--max-pending-bytes', 'the size of those requests', 256 * MIB, 65_536, 4096 * MIB),
  maxUnsentBytes: limit('--max-unsent-bytes', 'bytes that one peer has yet to read', 64 * MIB, 65_536, 1024 * MIB),
  maxBufferedBytes: limit(
    '--max-buffered-bytes',
    'what is pending and unread, for all peers together',
    512 * MIB,
    65_536,
    65_536 * MIB,
  ),
  maxTurnBytes: limit('--max-turn-bytes', "what one peer has handled before the others' turn", 65_536, 256, 16 * MIB),
  maxHandshakes: limit('--max-handshakes', 'connections that have yet to send a CER', 1024, 1, 65_536),
  maxHttpConnections: limit('--max-engine-http-connections', "connections to the engine's HTTP port", 256, 8, 65_536),
  maxHttpRate: limit('--max-engine-http-rate', 'requests a second to that port from one address', 200, 1, 1_000_000),
  maxSubscribers: limit('--max-subscribers', 'subscribers in the built-in store', 10_000_000, 1, 100_000_000),
  maxHostNames: limit('--max-host-names', 'different host names in the built-in store', 500_000, 1, 10_000_000),
  maxResetMarks: limit('--max-reset-marks', 'RSR prefixes remembered for one peer', 10_000, 1, 1_000_000),
  maxRedisBacklog: limit(
    '--max-redis-backlog',
    'subscribers whose changes wait while Redis is down',
    200_000,
    64,
    10_000_000,
  ),
  redisTimeoutMs: limit('--redis-timeout-ms', 'how long a message waits for Redis', 100, 10, 5000),
  answerTimeoutMs: limit('--answer-timeout-ms', 'how long a request waits for its answer', 5000, 100, 300_000),
  handshakeTimeoutMs: limit(
    '--handshake-timeout-ms',
    'how long a capabilities exchange may take',
    10_000,
    100,
    300_000,
  ),
  watchdogMs: limit('--watchdog-ms', 'the silence after which a peer is sent a DWR', 30_000, 100, HOUR_MS),
  probeTimeoutMs: limit('--probe-timeout-ms', 'how long a peer has to answer a DPR or a probe', 3000, 100, 300_000),
  redialMinMs: limit('--redial-min-ms', 'the first wait before dialling a peer again', 1000, 50, HOUR_MS),
  redialMaxMs: limit('--redial-max-ms', 'the longest wait before dialling a peer again', 30_000, 50, HOUR_MS),
};

export const withDefaults = (given: Partial<EngineLimits> = {}): EngineLimits =>
  limitsWithDefaults(ENGINE_LIMITS, given);
