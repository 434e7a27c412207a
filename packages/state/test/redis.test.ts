import { describe, expect, it, onTestFinished } from 'vitest';
import { startCluster, startRedis, startSentinels } from '../../../test/support/redis';
import { Subscriber } from '../src';
import { shardOfImsi, TAGS } from '../src/redis/keys';
import { whenOver } from '../src/redis/signal';
import {
  admits,
  connected,
  eventually,
  imsi,
  MINUTE,
  nodeOf,
  nodesOf,
  NOW,
  read,
  redisFor,
  redisStore,
  register,
  registering,
  reset,
  rewrite,
  subscriberKey,
} from './stores';

const upTo = (count) => Array.from({ length: count }, (_, index) => index);
const passing = async (verdicts) => (await Promise.all(verdicts)).filter(Boolean).length;

/** A request is read now, and its answer teaches later. */
async function transaction(store, who) {
  const fetch = store.fetch({ imsi: who }, NOW);
  await whenOver(fetch.wait);
  return (change) => {
    store.attendAnswer(fetch);
    rewrite(store, who, change);
    return whenOver(store.takeLearning());
  };
}

describe('engines on one Redis', () => {
  const redis = redisFor(startRedis);
  const open = (options) => connected(redisStore(redis.access, options));
  const call = (...command) => redis.servers[0].call(...command);

  it('lose no update, though both write what they read before either wrote', async () => {
    const [a, b] = [await open(), await open()];
    await register(a, imsi(1), { node: 'old' });
    const [onA, onB] = [await transaction(a, imsi(1)), await transaction(b, imsi(1))];
    await Promise.all([
      onA(registering({ node: 'new', madeAt: NOW + 1 })),
      onB((subscriber) => {
        registering({ slot: 'sgsn', node: 'sgsn' })(subscriber);
        registering({ memory: 'SrcHostValMme' })(subscriber);
      }),
    ]);
    expect(await read(await open(), imsi(1))).toMatchObject({
      PreLocChk: { mme: { node: 'new' }, sgsn: { node: 'sgsn' } },
      SrcHostValMme: { mme: { node: 'mme' } },
    });
  });

  it('end only the registration that was read, not one made since', async () => {
    const [a, b] = [await open(), await open({ now: () => NOW + MINUTE })];
    for (const serial of [1, 2]) await register(a, imsi(serial));
    const purges = [await transaction(b, imsi(1)), await transaction(b, imsi(2))];
    await register(a, imsi(1), { madeAt: NOW + 1 });
    for (const purge of purges) await purge(({ PreLocChk }) => PreLocChk.mme.end());
    expect(await nodesOf(await open(), [1, 2])).toEqual(['mme', '']);
  });

  it('order what happens by what they have seen, though one clock is an hour behind', async () => {
    const [ahead, behind] = [await open({ now: () => NOW + 60 * MINUTE }), await open()];
    await register(ahead, imsi(1), { node: 'first' });
    await register(behind, imsi(1), { node: 'second' });
    expect(await nodeOf(ahead, imsi(1))).toBe('second');
    await reset(ahead, { at: NOW + 61 * MINUTE });
    await read(behind, imsi(2));
    expect(behind.latestOrder).toBe(NOW + 61 * MINUTE);
  });

  it("see their own write in a record fetched before it, and another's reset at once", async () => {
    const [a, b] = [await open(), await open()];
    const earlier = a.fetch({ imsi: imsi(1) }, NOW);
    await register(a, imsi(1));
    const subscriber = new Subscriber();
    a.attendRequest(earlier);
    a.read(imsi(1), NOW, subscriber);
    expect(subscriber.PreLocChk.mme.node).toBe('mme');

    await reset(b, {});
    expect(await nodeOf(a, imsi(1))).toBe('');
  });

  it('hand all the marks to one that starts later', async () => {
    const first = await open({ maxResetMarks: 1200 });
    await register(first, imsi(1199));
    for (const hundred of upTo(13)) {
      await reset(first, { prefixes: upTo(100).map((serial) => imsi(100 * hundred + serial)) });
    }
    const later = await open({ maxResetMarks: 1200 });
    expect(later.usage).toMatchObject({ resetMarks: 1200, resetMarksEvicted: 0 });
    expect(await nodeOf(later, imsi(1199))).toBe('');
  });

  it('read thousands of subscribers in one call', async () => {
    const store = await open();
    await Promise.all(upTo(3000).map((serial) => register(store, imsi(serial), { node: `mme${serial}` })));
    expect(await nodesOf(await open(), upTo(3000))).toEqual(upTo(3000).map((serial) => `mme${serial}`));
  });

  it.each([2, 8])('hold a threshold together: %i engines, in a burst or one request at a time', async (count) => {
    const stores = await Promise.all(upTo(count).map(() => open()));
    const burst = stores.flatMap((store) => upTo(1000).map(() => admits(store, { threshold: 1000 })));
    expect(await passing(burst)).toBe(1000);

    // Each of the others takes a little and falls idle, with what it has to spare.
    const verdicts = [];
    for (const index of upTo(1500)) {
      const store = stores[index < 40 * count ? index % count : 0];
      verdicts.push(await admits(store, { threshold: 1000, kind: 'AIR' }));
    }
    expect(verdicts.indexOf(false)).toBeGreaterThanOrEqual(800);
    expect(await passing(verdicts)).toBeLessThanOrEqual(1000);
  });

  it('wait for Redis over few of the requests that they count', async () => {
    const store = await open();
    let waits = 0;
    for (let request = 0; request < 5000; request++) {
      const { wait } = store.fetch({ rate: { peer: 'ipx', kind: 'ULR', threshold: 2000 } }, NOW);
      if (wait && !wait.over) waits++;
      await whenOver(wait);
    }
    expect(waits).toBeLessThan(100);
  });

  it('share since when they learn, and start anew when Redis turns out to be empty or old', async () => {
    let now = NOW;
    const learner = async () => {
      const store = await open({ now: () => now });
      store.learn(['PreLocChk'], now);
      return store;
    };
    const first = await learner();
    await eventually(() => call('HGET', `roamwall:{${TAGS[0]}}:shard`, 'learned:PreLocChk')).toBe(String(NOW));
    now += MINUTE;
    const second = await learner();
    await eventually(() => second.learnedSince('PreLocChk')).toBe(NOW);

    await redis.empty();
    await read(first, imsi(1));
    expect(first.learnedSince('PreLocChk')).toBe(NOW + MINUTE);

    await eventually(() => call('HEXISTS', `roamwall:{${TAGS[0]}}:shard`, 'beat')).toBe(1);
    now += MINUTE;
    await call('HINCRBY', `roamwall:{${TAGS[0]}}:shard`, 'beat', -3600);
    await eventually(() => first.learnedSince('PreLocChk')).toBe(NOW + 2 * MINUTE);
  });

  it('learn anew on a Redis that no engine has used for an hour', async () => {
    const shard = `roamwall:{${TAGS[0]}}:shard`;
    const [seconds] = await call('TIME');
    for (const [idleMinutes, since] of [
      [50, NOW - MINUTE],
      [61, NOW],
    ]) {
      await call('HSET', shard, 'since', NOW - MINUTE, 'beat', seconds - 60 * idleMinutes);
      await (await open()).close();
      expect(await call('HGET', shard, 'since')).toBe(String(since));
    }
  });

  it("keep the later of two peers' resets, whichever is stored last", async () => {
    const [a, b] = [await open(), await open()];
    await register(a, imsi(1), { madeAt: NOW + 2 });
    await reset(a, { sender: 'ipx_a', at: NOW + 3 });
    await reset(b, { sender: 'ipx_b', at: NOW + 1 });
    for (const store of [a, b, await open()]) expect(await nodeOf(store, imsi(1))).toBe('');
  });

  it('send their last changes again when the connection breaks, though no message meets the break', async () => {
    await register(await open(), imsi(1));
    await call('DEL', subscriberKey(imsi(1)));
    await call('CLIENT', 'KILL', 'TYPE', 'normal');
    await eventually(() => call('EXISTS', subscriberKey(imsi(1)))).toBe(1);
  });

  it('do not fall back on database 0 if theirs does not exist', async () => {
    const store = redisStore({ address: { ...redis.access.address, database: 99 } });
    await eventually(() => store.failure?.message).toMatch(/database 99: ERR DB index is out of range/);
    await (
      await transaction(store, imsi(1))
    )(registering());
    await store.connected(300);
    expect(await call('DBSIZE')).toBe(0);
  });

  it("take no step back of Redis's clock for a loss", async () => {
    const shard = `roamwall:{${TAGS[0]}}:shard`;
    await call('HSET', shard, 'since', NOW, 'beat', 2 ** 33);
    await open();
    expect(await call('HMGET', shard, 'since', 'beat')).toEqual([String(NOW), String(2 ** 33)]);
  });

  it('let a key expire a minute after its last memory', async () => {
    await register(await open(), imsi(1), { expiresAt: NOW + 10 * MINUTE });
    const left = await call('PTTL', subscriberKey(imsi(1)));
    expect(Math.ceil(left / MINUTE)).toBe(11);
  });

  it("fail only the subscriber whose record is damaged or a later release's, and mend only the damaged one", async () => {
    const store = await open();
    await register(store, imsi(3));
    await call('SET', subscriberKey(imsi(1)), Buffer.from([1, 6, 0xff]));
    await call('SET', subscriberKey(imsi(2)), '\x02later');
    await call('LPUSH', subscriberKey(imsi(4)), 'of another type');
    const outcomes = await Promise.allSettled([1, 2, 3, 4].map((serial) => nodeOf(store, imsi(serial))));
    expect(outcomes.map(({ value, reason }) => reason?.message ?? value)).toEqual([
      'A subscriber in Redis is damaged',
      'A subscriber in Redis has a format that this release cannot read',
      'mme',
      '',
    ]);
    for (const serial of [1, 2, 4]) await (await transaction(store, imsi(serial)))(registering());
    expect(await nodesOf(await open(), [1, 4])).toEqual(['mme', 'mme']);
    expect(await call('GET', subscriberKey(imsi(2)))).toBe('\x02later');
  });

  it('are down while Redis is full, say why, and store what they learned once there is room', async () => {
    const store = await open();
    onTestFinished(() => call('CONFIG', 'SET', 'maxmemory', 0));
    const answer = await transaction(store, imsi(1));
    await call('CONFIG', 'SET', 'maxmemory', 1);
    await answer(registering());
    await expect(read(store, imsi(1))).rejects.toThrow(/^Redis refused: OOM/);
    await call('CONFIG', 'SET', 'maxmemory', 0);
    const other = await open();
    await eventually(() => nodeOf(other, imsi(1))).toBe('mme');
  });
});

describe('a Redis that fails', () => {
  const redis = redisFor(startRedis, { password: 'right' });
  const open = (options) => connected(redisStore(redis.access, options));

  it('costs one wait while it hangs, and gets what was learned meanwhile', async () => {
    const told = [];
    const store = await open({ redisTimeoutMs: 400, onChange: (failure) => told.push(failure?.message) });
    const [server] = redis.servers;
    server.hang();
    onTestFinished(() => server.resume());
    await expect(read(store, imsi(1))).rejects.toThrow('Redis did not answer in 400 ms');

    const rate = { peer: 'ipx', kind: 'ULR', threshold: 1 };
    expect(store.fetch({ imsi: imsi(1), rate }, NOW).wait).toBeUndefined();
    expect(await admits(store, rate)).toBe(false);
    await expect(admits(store, { ...rate, threshold: 5 })).rejects.toThrow(/^Redis /);
    for (const serial of upTo(1200)) await (await transaction(store, imsi(serial)))(registering());
    await reset(store, { prefixes: [imsi(1)] });
    expect(store.usage.backlog).toBe(1200);

    server.resume();
    await eventually(() => store.usage.backlog + Number(store.failure !== undefined)).toBe(0);
    const other = await open();
    await eventually(() => nodesOf(other, [0, 1, 1199])).toEqual(['mme', '', 'mme']);
    expect(told).toContain('Redis did not answer in 400 ms');
    expect(told.at(-1)).toBeUndefined();
  });

  it('is learned anew if the backlog ran over', async () => {
    let now = NOW;
    const store = await open({ maxRedisBacklog: 2, now: () => now });
    store.learn(['PreLocChk'], now);
    const [server] = redis.servers;
    await server.call('CONFIG', 'SET', 'min-replicas-to-write', 1);
    await eventually(() => store.failure?.message).toMatch(/NOREPLICAS/);
    for (const serial of upTo(5)) await (await transaction(store, imsi(serial)))(registering());
    expect(store.usage).toMatchObject({ backlog: 2, subscribersEvicted: 3 });
    now += MINUTE;
    await server.call('CONFIG', 'SET', 'min-replicas-to-write', 0);
    await eventually(() => store.learnedSince('PreLocChk')).toBe(NOW + MINUTE);
  });

  it('is used once it is there, if it was not at the start', async () => {
    const [server] = redis.servers;
    await server.kill();
    const store = redisStore(redis.access);
    await eventually(() => store.failure?.message).toMatch(/^Redis is not connected: .*ECONNREFUSED/);
    await server.start();
    await register(await connected(store), imsi(1));
    expect(await nodeOf(await open(), imsi(1))).toBe('mme');
  });

  it('says that the password is wrong', async () => {
    const store = redisStore({ address: { ...redis.access.address, password: 'wrong' } });
    await eventually(() => store.failure?.message).toMatch(/WRONGPASS/);
  });
});

describe('Redis over TLS', () => {
  const redis = redisFor(startRedis, { secure: true });

  it('is refused if no known authority has signed its certificate', async () => {
    const store = redisStore({ ...redis.access, tls: { ...redis.access.tls, ca: undefined } });
    await eventually(() => store.failure?.message).toMatch(/self.signed certificate.*--redis-ca/);
  });

  it('says what is missing from a client without TLS, or without a certificate', async () => {
    const { address, tls } = redis.access;
    const [plain, anonymous] = [{ address: { ...address, tls: false } }, { address, tls: { ca: tls.ca } }].map(
      (access) => redisStore(access),
    );
    await eventually(() => plain.failure?.message).toMatch(/write rediss/);
    await eventually(() => anonymous.failure?.message).toMatch(/: tlsv13 alert certificate required; .*--redis-cert/);
  });
});

describe('a primary under Sentinel that hangs', () => {
  const redis = redisFor(startSentinels);

  it('is not mistaken for its Sentinel, or for one of another name', async () => {
    const { address } = redis.access;
    const direct = redisStore({ address: { ...address, kind: 'standalone' } });
    const misnamed = redisStore({ address: { ...address, primary: 'other' } });
    await eventually(() => direct.failure?.message).toMatch(/'evalsha'; .*redis\+sentinel/);
    await eventually(() => misnamed.failure?.message).toMatch(/no Sentinel names the primary: ERR No such master/);
  });

  it('is left for its replica', { timeout: 90_000 }, async () => {
    const store = await connected(redisStore(redis.access, { redisTimeoutMs: 500 }));
    await register(store, imsi(1));
    const [primary, replica] = redis.servers;
    await expect.poll(() => replica.call('EXISTS', subscriberKey(imsi(1))), { timeout: 20_000 }).toBe(1);
    primary.hang();
    await (
      await transaction(store, imsi(2))
    )(registering());
    await expect.poll(() => replica.call('EXISTS', subscriberKey(imsi(2))), { timeout: 60_000 }).toBe(1);
    await eventually(() => nodesOf(store, [1, 2])).toEqual(['mme', 'mme']);
  });
});

describe('a Cluster', () => {
  const redis = redisFor(startCluster, { downAfterMs: 60_000 });

  it('has one shard in each 64th of its slots', async () => {
    const slots = [];
    for (const tag of TAGS) slots.push(await redis.servers[0].call('CLUSTER', 'KEYSLOT', `{${tag}}`));
    expect(slots.map((slot) => slot >> 8)).toEqual(upTo(64));
  });

  it('is never up for a standalone URL, and says so', async () => {
    const { address } = redis.access;
    for (const server of address.servers.slice(0, 2)) {
      const store = redisStore({ address: { ...address, kind: 'standalone', servers: [server] } });
      await eventually(() => store.failure?.message).toMatch(/redis\+cluster/);
    }
  });

  it('loses nothing of a shard while it moves to another node', async () => {
    const store = await connected(redisStore(redis.access));
    const [from, to] = redis.servers;
    const [fromId, toId] = [await from.call('CLUSTER', 'MYID'), await to.call('CLUSTER', 'MYID')];
    const slot = await from.call('CLUSTER', 'KEYSLOT', subscriberKey(imsi(1)));
    await register(store, imsi(1));
    await to.call('CLUSTER', 'SETSLOT', slot, 'IMPORTING', fromId);
    await from.call('CLUSTER', 'SETSLOT', slot, 'MIGRATING', toId);
    await from.call('MIGRATE', '127.0.0.1', to.port, subscriberKey(imsi(1)), 0, 5000);
    // The two nodes send the call to and fro, and either may have the last word.
    await expect(read(store, imsi(1))).rejects.toThrow(/TRYAGAIN|MOVED|ASK/);
    await (
      await transaction(store, imsi(65))
    )(registering());

    const keys = await from.call('CLUSTER', 'GETKEYSINSLOT', slot, 10);
    await from.call('MIGRATE', '127.0.0.1', to.port, '', 0, 5000, 'KEYS', ...keys);
    for (const server of [to, from]) await server.call('CLUSTER', 'SETSLOT', slot, 'NODE', toId);
    const other = await connected(redisStore(redis.access));
    await eventually(() => nodesOf(other, [1, 65])).toEqual(['mme', 'mme']);
  });

  it('goes on serving the shards of its other nodes while one hangs', async () => {
    const store = await connected(redisStore(redis.access, { redisTimeoutMs: 1000 }));
    await Promise.all(upTo(64).map((serial) => register(store, imsi(serial))));
    redis.servers[2].hang();
    onTestFinished(() => redis.servers[2].resume());
    const served = async () =>
      (await Promise.allSettled(upTo(64).map((serial) => nodeOf(store, imsi(serial))))).map(({ value }) => value);
    await eventually(served).toEqual(upTo(64).map((serial) => (shardOfImsi(imsi(serial)) < 43 ? 'mme' : undefined)));
    redis.servers[2].resume();
    await eventually(served).toEqual(upTo(64).map(() => 'mme'));
  });
});
