import { X509Certificate } from 'node:crypto';
import { createSecureContext } from 'node:tls';
import { messageOf, PlainError, readFileUpTo, type Log } from '@roamwall/host';
import type { RedisAccess, RedisLimits, RedisStore } from '@roamwall/state/redis';
import { formatRedisUrl } from '@roamwall/state/redis-address';

export interface RedisOptions extends Omit<RedisAccess, 'tls'> {
  readonly tlsFiles?: { readonly ca?: string; readonly cert?: string; readonly key?: string };
}

/** So that the first messages find it up, if it is. An engine starts without it. */
const START_PATIENCE_MS = 2000;
const MAX_PEM_BYTES = 1 << 20;
/** A deployment that is down fails in several ways by turns. */
const REPEAT_MS = 10_000;

/** Throws a `PlainError` if a TLS file is unusable. */
export async function openRedis(options: RedisOptions, limits: RedisLimits, log: Log): Promise<RedisStore> {
  const url = formatRedisUrl(options.address);
  const tls = await readTls(options.tlsFiles ?? {});
  const { RedisStore } = await import('@roamwall/state/redis');
  let starting = true;
  let loggedAt: number | undefined;
  const tell = (failure: Error | undefined): void => {
    if (starting || (failure && loggedAt !== undefined && performance.now() - loggedAt < REPEAT_MS)) return;
    loggedAt = failure && performance.now();
    if (failure) log.error({ url, cause: failure.message }, 'Redis cannot be used; the error action applies');
    else log.info({ url }, 'Subscriber state is in Redis');
  };
  const store = new RedisStore({ ...options, tls, limits, now: Date.now, onChange: tell });
  await store.connected(START_PATIENCE_MS);
  starting = false;
  tell(store.failure);
  return store;
}

export async function closeRedis(store: RedisStore, log: Log): Promise<void> {
  await store.close();
  const subscribers = store.usage.backlog;
  if (subscribers > 0) log.error({ subscribers }, 'Redis is down, so what was learned meanwhile is lost');
}

async function readTls(files: NonNullable<RedisOptions['tlsFiles']>): Promise<RedisAccess['tls']> {
  const read = async (file?: string) =>
    file === undefined ? undefined : Buffer.from(await readFileUpTo(file, MAX_PEM_BYTES));
  const tls = { ca: await read(files.ca), cert: await read(files.cert), key: await read(files.key) };
  const check = (what: string, use: () => unknown): void => {
    try {
      use();
    } catch (error) {
      throw new PlainError(`Cannot use ${what}: ${messageOf(error)}.`);
    }
  };
  // A secure context takes anything for its authorities, and then trusts none.
  check(`${files.ca} as --redis-ca`, () => tls.ca && new X509Certificate(tls.ca));
  check(`${files.cert} and ${files.key} as --redis-cert and --redis-key`, () => createSecureContext(tls));
  return tls;
}
