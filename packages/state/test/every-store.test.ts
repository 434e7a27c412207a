import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { startCluster, startRedis, startSentinels } from '../../../test/support/redis';
import { BuiltInStore, everyHostIn, MEMORY_NAMES, Subscriber } from '../src';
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
  reset,
  update,
} from './stores';

const onRedis = (start, options) => () => {
  const redis = redisFor(start, options);
  return (limits) => connected(redisStore(redis.access, limits));
};

describe.each([
  ['the built-in store', () => (limits) => new BuiltInStore({ maxSubscribers: 1e6, maxResetMarks: 100, ...limits })],
  ['Redis with a password and TLS', onRedis(startRedis, { secure: true })],
  ['Redis under Sentinel, with a password and TLS', onRedis(startSentinels, { secure: true, downAfterMs: 60_000 })],
  ['a Redis Cluster, with a password and TLS', onRedis(startCluster, { secure: true, downAfterMs: 60_000 })],
])('%s', (_name, prepare) => {
  const open = prepare();

  it('gives subscribers back as they were written', async () => {
    const written = new Subscriber();
    Object.assign(written.TimeDistChk, { expiresAt: NOW + 1, plmn: 1311280, seenAt: NOW - 2 });
    for (const [index, name] of ['PreLocChk', 'SrcHostValHss', 'SrcHostValMme'].entries()) {
      Object.assign(written[name], { expiresAt: NOW + 2 + index, plmn: 120801 + index });
      for (const slot of ['mme', 'sgsn']) {
        const detail = name === 'SrcHostValHss' ? { hss: slot.padEnd(255, 'h') } : { plmn: 126200 + slot.length };
        const node = `${slot}${index}`.padEnd(255, '~');
        Object.assign(written[name][slot], { node, madeAt: NOW + slot.length / 2048, ...detail });
      }
    }
    const store = await open();
    const everyone = [imsi(1), imsi(2), 1_001_010, 1_999_999_999_999_999];
    for (const who of everyone) await update(store, who, (subscriber) => Object.assign(subscriber, written));
    for (const who of everyone) expect(await read(store, who)).toEqual(written);
  });

  it('leaves nothing of the last subscriber in the record that it fills', async () => {
    const store = await open();
    await register(store, imsi(1));
    expect(await read(store, imsi(2), NOW, await read(store, imsi(1)))).toEqual(new Subscriber());
  });

  it('loses each memory at its own time, and does not bring it back with a later write', async () => {
    const store = await open();
    await register(store, imsi(1), { expiresAt: NOW + 10 });
    await register(store, imsi(1), { expiresAt: NOW + 20, memory: 'SrcHostValMme' });
    expect([await nodeOf(store, imsi(1), NOW + 9), await nodeOf(store, imsi(1), NOW + 10)]).toEqual(['mme', '']);
    await update(store, imsi(1), ({ PreLocChk }) => (PreLocChk.expiresAt = NOW + MINUTE), NOW + 10);
    expect(await nodeOf(store, imsi(1), NOW + 10)).toBe('');
    expect(await nodeOf(store, imsi(1), NOW + 10, 'SrcHostValMme')).toBe('mme');
  });

  it('agrees with a model through a run of registrations, endings and resets', async () => {
    const step = fc.record({ serial: fc.nat(20), node: fc.nat(3), act: fc.nat(9), minutes: fc.nat(30) });
    const store = await open();
    const model = new Map();
    for (const [index, { serial, node, act, minutes }] of fc.sample(step, { seed: 7, numRuns: 300 }).entries()) {
      const [who, now, name] = [imsi(serial), NOW + index * 10_000, `mme${node}`];
      if (act === 0) {
        await reset(store, { node: name, at: now, prefixes: [imsi(10) / 10] });
        for (const [other, held] of model) if (held.node === name && Math.floor(other / 10) === 1) model.delete(other);
      } else if (act === 1) {
        await update(store, who, ({ PreLocChk }) => PreLocChk.mme.end(), now);
        model.delete(serial);
      } else if (act < 6) {
        const expiresAt = now + minutes * MINUTE + 1;
        const change = ({ PreLocChk }) => {
          PreLocChk.expiresAt = expiresAt;
          Object.assign(PreLocChk.mme, { node: name, madeAt: now });
        };
        await update(store, who, change, now);
        model.set(serial, { node: name, expiresAt });
      }
      const held = model.get(serial);
      expect(await nodeOf(store, who, now), `step ${index}`).toBe(held?.expiresAt > now ? held.node : '');
    }
  });

  it('lets a reset end the earlier registrations at one node, under its prefixes', async () => {
    const store = await open();
    await register(store, imsi(11));
    await register(store, imsi(12), { madeAt: NOW + 2 });
    await register(store, imsi(13), { node: 'other' });
    await register(store, imsi(21));
    await reset(store, { prefixes: [imsi(10) / 10] });
    expect(await nodesOf(store, [11, 12, 13, 21])).toEqual(['', 'mme', 'other', 'mme']);
  });

  it("lets a partner's HSS, or its pool, reset only what it registered", async () => {
    const store = await open();
    await register(store, imsi(1));
    for (const [index, hss] of ['a.one.org', 'b.one.org', 'c.two.org'].entries()) {
      await register(store, imsi(index + 1), { memory: 'SrcHostValHss', hss });
    }
    await reset(store, { foreignHss: 'a.one.org' });
    expect(await nodesOf(store, [1, 2, 3], 'SrcHostValHss')).toEqual(['', 'mme', 'mme']);
    await reset(store, { foreignHss: everyHostIn('one.org') });
    expect(await nodesOf(store, [1, 2, 3], 'SrcHostValHss')).toEqual(['', '', 'mme']);
    expect(await nodeOf(store, imsi(1))).toBe('mme');
  });

  it("limits the marks of each sender, so that one cannot push out another's", async () => {
    const store = await open({ maxResetMarks: 2 });
    await register(store, imsi(1));
    await reset(store, {});
    for (const serial of [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 8, 9]) {
      await reset(store, { sender: 'ipx', prefixes: [imsi(100 + serial)] });
    }
    expect(await nodeOf(store, imsi(1))).toBe('');
    expect(store.usage).toMatchObject({ resetMarks: 3, resetMarksEvicted: 8 });
  });

  it('admits exactly a threshold of requests for each peer, kind and second', async () => {
    const store = await open();
    const burst = async (fields) =>
      (await Promise.all(Array.from({ length: 130 }, () => admits(store, { threshold: 100, ...fields })))).indexOf(
        false,
      );
    for (const fields of [{}, { peer: 'other' }, { kind: 'AIR' }, { now: NOW + 1000 }]) {
      expect(await burst(fields)).toBe(100);
    }
    expect(await admits(store, { threshold: 100, now: NOW + 1999 })).toBe(false);
  });

  it('clears the memories that it is asked to, and says which held something', async () => {
    const store = await open();
    for (const memory of ['PreLocChk', 'SrcHostValMme']) await register(store, imsi(1), { memory });
    expect(await store.clear(imsi(1), ['TimeDistChk', 'PreLocChk'], NOW)).toEqual(['PreLocChk']);
    expect(await store.lookUp(imsi(1), NOW)).toMatchObject({
      PreLocChk: { expiresAt: 0, mme: { node: '' } },
      SrcHostValMme: { mme: { node: 'mme' } },
    });
    expect(await store.clear(imsi(1), MEMORY_NAMES, NOW)).toEqual(['SrcHostValMme']);
    expect(await store.lookUp(imsi(1), NOW)).toEqual(new Subscriber());
  });

  it('learns a memory from when it was added, and anew after it was left out', async () => {
    let now = NOW;
    const store = await open({ now: () => now });
    const learn = async (memories, expected) => {
      store.learn(memories, now);
      await eventually(() => [store.learnedSince('PreLocChk'), store.learnedSince('SrcHostValHss')]).toEqual(expected);
      now += MINUTE;
    };
    await learn(['PreLocChk'], [NOW, undefined]);
    await learn(['PreLocChk', 'SrcHostValHss'], [NOW, NOW + MINUTE]);
    await learn(['SrcHostValHss'], [undefined, NOW + MINUTE]);
    await learn(['PreLocChk', 'SrcHostValHss'], [NOW + 3 * MINUTE, NOW + MINUTE]);
  });
});
