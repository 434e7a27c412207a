// The sample in format-1 is every key that an engine of the first release left in Redis. It is never rewritten: engines
// are upgraded one by one on a Redis that stays, so every later release must read it.
import { readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { startRedis } from '../../../../test/support/redis';
import { fullSubscriber } from '../saved-store';
import { admits, connected, eventually, imsi, MINUTE, NOW, read, redisFor, redisStore, reset } from '../stores';

const KEYS = JSON.parse(readFileSync(new URL('format-1/keys.json', import.meta.url), 'utf8'));
const SHARD = 'roamwall:{agp}:shard';

const redis = redisFor(startRedis);
const call = (...command) => redis.servers[0].call(...command);

beforeEach(async () => {
  for (const [key, { hex, hash, zset }] of Object.entries(KEYS)) {
    if (hex) await call('SET', key, Buffer.from(hex, 'hex'));
    else if (hash) await call('HSET', key, ...Object.entries(hash).flat());
    else await call('ZADD', key, ...Object.entries(zset).flatMap(([member, score]) => [score, member]));
  }
  // A shard whose last heartbeat is old counts as having lost data.
  await call('HSET', SHARD, 'beat', (await call('TIME'))[0]);
});

test('subscribers are read, with their ended parts and under the reset marks', async () => {
  const store = await connected(redisStore(redis.access));
  const [afterResets, partlyEnded] = [fullSubscriber(), fullSubscriber()];
  afterResets.PreLocChk.mme.end();
  afterResets.SrcHostValHss.mme.end();
  partlyEnded.TimeDistChk.forget();
  partlyEnded.SrcHostValMme.sgsn.end();
  const subscribers = await Promise.all([1, 2, 3].map((serial) => read(store, imsi(serial))));
  expect(subscribers).toEqual([fullSubscriber(), afterResets, partlyEnded]);
  expect([store.usage.resetMarks, store.latestOrder]).toEqual([3, NOW + 9]);
});

test("a sender's marks count against its limit", async () => {
  const store = await connected(redisStore(redis.access, { maxResetMarks: 2 }));
  await reset(store, { sender: 'ipx', node: 'another', at: NOW + 10 });
  const marks = await call('ZRANGE', 'roamwall:{agp}:marks', 0, -1);
  expect(marks.map((mark) => JSON.parse(mark).slice(1, 3))).toEqual([
    ['mme0', ''],
    ['mme1', 'in a.example'],
    ['another', ''],
  ]);
});

test('learning goes on from when it began', async () => {
  const store = redisStore(redis.access);
  const memories = ['PreLocChk', 'SrcHostValHss'];
  store.learn(memories, NOW);
  const minutesAgo = () => memories.map((name) => (NOW - store.learnedSince(name)) / MINUTE);
  await eventually(minutesAgo).toEqual([120, 60]);
});

test.each(['16777251/316', '16777251/318/a.example'])('the rate %s counts what was taken of it', async (kind) => {
  const store = await connected(redisStore(redis.access));
  const ask = () => admits(store, { kind, threshold: 3 });
  expect([await ask(), await ask()]).toEqual([true, false]);
});

test('keys in a later format are a failure of the store, and stay as they are', async () => {
  await call('HSET', SHARD, 'format', 99);
  const before = await call('HGETALL', SHARD);
  const store = redisStore(redis.access);
  store.learn(['TimeDistChk'], NOW);
  await reset(store, {});
  await eventually(() => store.failure.message).toMatch(/its keys are in format 99, and this release reads format 1$/);
  await expect(read(store, imsi(1))).rejects.toThrow('format 99');
  expect(await call('HGETALL', SHARD)).toEqual(before);
});
