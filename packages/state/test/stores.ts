import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished } from 'vitest';
import { newCertificate } from '../../../test/support/certificates';
import { needsCommand } from '../../../test/support/needs';
import { isRemote, Subscriber } from '../src';
import { RedisStore } from '../src/redis';
import { parseRedisUrl } from '../src/redis/address';
import { TAGS } from '../src/redis/keys';
import { whenOver } from '../src/redis/signal';

export const NOW = Date.UTC(2026, 2, 1);
export const MINUTE = 60_000;
export const imsi = (serial) => 1_234_150_000_000_000 + serial;
export const subscriberKey = (who) => `roamwall:{${TAGS[who % 64]}}:${String(who).slice(1)}`;
export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 10 });

/** One deployment for the tests of a block, emptied before each. `secure` adds a password and TLS. */
export function redisFor(start, { secure = false, ...options } = {}) {
  const redis = { access: {} };
  let folder;
  beforeAll(async () => {
    if (spawnSync('redis-server', ['--version']).error) return;
    if (secure) {
      folder = mkdtempSync(join(tmpdir(), 'roamwall-redis-tls-'));
      const { cert, key } = newCertificate(folder, 'redis', [], { hosts: ['127.0.0.1'] });
      options = { ...options, password: 'p@ss/wo:rd%', tls: { cert, key, ca: cert } };
      redis.access.tls = { cert: readFileSync(cert), key: readFileSync(key), ca: readFileSync(cert) };
    }
    Object.assign(redis, await start(options));
    redis.access.address = parseRedisUrl(redis.url);
  });
  beforeEach(async (context) => {
    needsCommand(context, 'redis-server');
    await redis.empty();
  });
  afterAll(async () => {
    await redis.stop?.();
    if (folder) rmSync(folder, { recursive: true });
  });
  return redis;
}

/** Its time-out is one that a loaded machine keeps. */
export function redisStore(access, { now = () => NOW, onChange, ...limits } = {}) {
  const store = new RedisStore({
    ...access,
    now,
    onChange,
    limits: { redisTimeoutMs: 5000, maxRedisBacklog: 6400, maxResetMarks: 100, ...limits },
  });
  onTestFinished(() => store.close());
  return store;
}

export async function connected(store) {
  await store.connected(20_000);
  expect(store.failure).toBeUndefined();
  return store;
}

/** Does what screening does for a request: fetches if the store is remote, acts, and waits until it has learned. */
export async function inTurn(store, needs, act, now = NOW) {
  if (!isRemote(store)) return act();
  const fetch = store.fetch(needs, now);
  await whenOver(fetch.wait);
  store.attendRequest(fetch);
  const result = act();
  await whenOver(store.takeLearning());
  return result;
}

export const read = (store, who, now = NOW, into = new Subscriber()) =>
  inTurn(store, { imsi: who }, () => (store.read(who, now, into), into), now);

export function rewrite(store, who, change, now = NOW) {
  const subscriber = new Subscriber();
  store.read(who, now, subscriber);
  change(subscriber);
  store.write(who, subscriber);
}

export const update = (store, who, change, now = NOW) =>
  inTurn(store, { imsi: who }, () => rewrite(store, who, change, now), now);

export const registering =
  ({ node = 'mme', expiresAt = NOW + MINUTE, madeAt = NOW, memory = 'PreLocChk', slot = 'mme', hss = '' } = {}) =>
  (subscriber) => {
    subscriber[memory].expiresAt = expiresAt;
    Object.assign(subscriber[memory][slot], { node, madeAt, hss });
  };

export const register = (store, who, fields) => update(store, who, registering(fields));

export const nodeOf = async (store, who, now, memory = 'PreLocChk') => (await read(store, who, now))[memory].mme.node;

export const nodesOf = (store, serials, memory) =>
  Promise.all(serials.map((serial) => nodeOf(store, imsi(serial), NOW, memory)));

export const reset = (store, fields) =>
  inTurn(store, {}, () => store.reset({ sender: 'hss', node: 'mme', prefixes: [1], at: NOW + 1, ...fields }));

/** Whether a request is within its threshold. */
export const admits = (store, { peer = 'ipx', kind = 'ULR', threshold, now = NOW }) =>
  inTurn(store, { rate: { peer, kind, threshold } }, () => store.countRequest(peer, kind, now) <= threshold, now);
