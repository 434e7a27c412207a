import type { SecureContextOptions } from 'node:tls';
import { Cluster, Redis, type RedisOptions } from 'ioredis';
import type { RedisAddress } from './address';
import { Arguments } from './arguments';
import { causeOf, isRefusal, withAdvice } from './causes';
import { EncodedCall } from './encoded-call';
import type { Script } from './scripts';

export interface RedisAccess {
  readonly address: RedisAddress;
  /** If the Sentinels' differs from the servers'. Empty if they have none. */
  readonly sentinelPassword?: string;
  readonly tls?: Pick<SecureContextOptions, 'ca' | 'cert' | 'key'>;
}

export type Argument = string | number | Buffer;

const RECONNECT_MS = 100;
const REFRESH_SLOTS_MS = 1000;
/** How long a connection's own error explains the calls that fail. */
const CAUSE_HOLDS_MS = 5000;

/** The connection to a deployment. A call fails at once while it is down, and is never queued or sent again. */
export class RedisClient {
  private readonly redis: Redis | Cluster;
  private trouble: { cause: string; at: number } | undefined;
  /** ioredis goes on in database 0 if it cannot select another. */
  private wrongDatabase: Error | undefined;

  /** A connection that stays silent for `silenceMs` is given up, so that a hung primary's successor is found. */
  constructor(
    private readonly access: RedisAccess,
    silenceMs: number,
    onChange: () => void,
  ) {
    this.redis = connect(access, silenceMs);
    this.redis.on('error', (error: Error) => this.note(error));
    this.redis.on('node error', (error: Error) => this.note(error));
    this.redis.on('connect', () => (this.wrongDatabase = undefined));
    this.redis.on('ready', () => {
      this.trouble = undefined;
      onChange();
    });
    // A break that no call meets is a failure too: what was last written may not have survived it.
    this.redis.on('close', () => setImmediate(onChange));
  }

  run(script: Script, keys: readonly string[], values: readonly Argument[]): Promise<unknown> {
    const call = new Arguments();
    for (const value of [keys.length, ...keys, ...values]) call.add(value);
    return this.call(script, keys[0]!, call);
  }

  /** `given` starts with the number of keys, all in the slot of `firstKey`. Strings in the reply are buffers. */
  async call({ lua, sha }: Script, firstKey: string, given: Arguments): Promise<unknown> {
    if (this.wrongDatabase) throw this.wrongDatabase;
    const encoded = given.take();
    const call = (name: string, script: string) =>
      this.redis.sendCommand(new EncodedCall(name, script, firstKey, given.count, encoded)) as Promise<unknown>;
    try {
      return await call('evalsha', sha).catch((error: Error) => {
        if (error.message.startsWith('NOSCRIPT')) return call('eval', lua);
        throw error;
      });
    } catch (error) {
      throw new Error(this.explain(error as Error), { cause: error });
    }
  }

  /** For each primary that tells, how many keys it has evicted since it started. */
  async evictions(): Promise<Map<string, number>> {
    const evictions = new Map<string, number>();
    const ask = async (server: Redis): Promise<void> => {
      const info = `${await server.info('server')}${await server.info('stats')}`;
      const [run, evicted] = [/^run_id:(\w+)/m.exec(info)?.[1], /^evicted_keys:(\d+)/m.exec(info)?.[1]];
      if (run && evicted) evictions.set(run, Number(evicted));
    };
    await Promise.allSettled((this.redis instanceof Cluster ? this.redis.nodes('master') : [this.redis]).map(ask));
    return evictions;
  }

  close(): void {
    this.redis.disconnect();
  }

  private note(error: Error & { lastNodeError?: Error; command?: { name: string } }): void {
    if (error.name === 'ReplyError' && error.command?.name === 'select') {
      this.wrongDatabase = new Error(`Redis refused database ${this.access.address.database}: ${error.message}`);
    }
    // A Cluster's own error is that no node answered, which says less than any node's.
    if (error.name === 'ClusterAllFailedError' && this.recentTrouble) return;
    this.trouble = { cause: causeOf(error.lastNodeError ?? error), at: performance.now() };
  }

  private get recentTrouble(): string | undefined {
    return this.trouble && performance.now() - this.trouble.at < CAUSE_HOLDS_MS ? this.trouble.cause : undefined;
  }

  private explain(error: Error): string {
    const cause = isRefusal(error)
      ? `Redis refused: ${causeOf(error)}`
      : `Redis is not connected${this.recentTrouble ? `: ${this.recentTrouble}` : ''}`;
    return withAdvice(cause, this.access.address);
  }
}

function connect({ address, sentinelPassword, tls }: RedisAccess, silenceMs: number): Redis | Cluster {
  const { kind, servers, username, password, database: db } = address;
  const secure = address.tls ? { ...tls } : undefined;
  const common = {
    username,
    password,
    tls: secure,
    protocol: 2,
    connectionName: 'roamwall',
    connectTimeout: silenceMs,
    socketTimeout: silenceMs,
    commandTimeout: 2 * silenceMs,
    disconnectTimeout: 0,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
  } satisfies RedisOptions;
  const retry = (): number => RECONNECT_MS;

  if (kind === 'cluster') {
    return new Cluster([...servers], {
      redisOptions: common,
      enableOfflineQueue: false,
      // With part of the Cluster down, the other shards may still serve.
      enableReadyCheck: false,
      clusterRetryStrategy: retry,
      maxRedirections: 4,
      retryDelayOnTryAgain: 5,
      retryDelayOnFailover: 0,
      retryDelayOnClusterDown: 0,
      slotsRefreshTimeout: silenceMs,
      slotsRefreshInterval: REFRESH_SLOTS_MS,
      // A certificate names the host, not the address that it resolves to.
      ...(secure && { dnsLookup: (host, done) => done(null, host) }),
    });
  }
  const options = {
    ...common,
    db,
    enableOfflineQueue: false,
    maintNotifications: 'disabled',
    retryStrategy: retry,
    // The primary has become a replica.
    reconnectOnError: (error) => error.message.includes('READONLY'),
  } satisfies RedisOptions;
  if (kind === 'standalone') return new Redis({ ...options, ...servers[0] });
  return new Redis({
    ...options,
    sentinels: [...servers],
    name: address.primary,
    sentinelUsername: sentinelPassword === undefined ? username : undefined,
    sentinelPassword: (sentinelPassword ?? password) || undefined,
    enableTLSForSentinelMode: address.tls,
    sentinelTLS: secure,
    sentinelRetryStrategy: retry,
    sentinelReconnectStrategy: () => REFRESH_SLOTS_MS,
    sentinelCommandTimeout: silenceMs,
    failoverDetector: true,
  });
}
