import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BuiltInStore, EVERY_IMSI, Subscriber } from '..';

const NOW = Date.UTC(2026, 2, 1);
const MINUTE = 60_000;
const imsi = (serial) => 1_234_150_000_000_000 + serial;
const storeOf = (limits = {}) => new BuiltInStore({ maxSubscribers: 1e6, maxResetMarks: 100, ...limits });

function read(store, who, now = NOW) {
  const subscriber = new Subscriber();
  store.read(who, now, subscriber);
  return subscriber;
}

function register(
  store,
  who,
  { node = 'mme', expiresAt = NOW + MINUTE, madeAt = NOW, memory = 'PreLocChk', hss = '' } = {},
) {
  const subscriber = read(store, who);
  subscriber[memory].expiresAt = expiresAt;
  Object.assign(subscriber[memory].mme, { node, madeAt, hss });
  store.write(who, subscriber);
}

const nodeOf = (store, who, now, memory = 'PreLocChk') => read(store, who, now)[memory].mme.node;

describe('subscribers', () => {
  it('are freed once expired, with their host names, a part at each sweep', () => {
    const store = storeOf();
    for (let serial = 0; serial < 12_000; serial++) register(store, imsi(serial), { node: `mme${serial}` });
    register(store, imsi(7), { node: 'mme7', expiresAt: NOW + 5 * MINUTE });
    store.sweep(NOW + MINUTE - 1);
    expect(store.usage.subscribers).toBe(12_000);
    store.sweep(NOW + MINUTE);
    expect(store.usage.subscribers).toBe(7_000);
    for (let round = 0; round < 2; round++) store.sweep(NOW + MINUTE);
    expect(store.usage).toMatchObject({ subscribers: 1, hostNames: 1, subscribersEvicted: 0 });
    expect(nodeOf(store, imsi(7))).toBe('mme7');
  });

  it('give way at the limit, the nearest to expiry first', () => {
    const store = storeOf({ maxSubscribers: 3 });
    for (const [serial, minutes] of [
      [1, 10],
      [2, 5],
      [3, 20],
      [2, 30],
      [4, 15],
    ]) {
      register(store, imsi(serial), { expiresAt: NOW + minutes * MINUTE });
    }
    expect([1, 2, 3, 4].map((serial) => nodeOf(store, imsi(serial)))).toEqual(['', 'mme', 'mme', 'mme']);
    expect(store.usage).toMatchObject({ subscribers: 3, subscribersEvicted: 1 });
  });

  it('are forgotten if they bring a new host when there are too many, until a name is free again', () => {
    const store = storeOf({ maxHostNames: 2 });
    for (const [serial, node] of ['a', 'b', 'c', 'a'].entries()) register(store, imsi(serial), { node });
    register(store, imsi(1), { node: 'd' });
    expect([0, 1, 2, 3].map((serial) => nodeOf(store, imsi(serial)))).toEqual(['a', '', '', 'a']);
    register(store, imsi(2), { node: 'c' });
    expect(store.usage).toMatchObject({ subscribers: 3, hostNames: 2, subscribersEvicted: 2 });
  });

  it('agree with a Map through a long run of writes and sweeps', () => {
    const step = fc.record({ serial: fc.nat(20_000), node: fc.nat(30), minutes: fc.integer({ min: 1, max: 40 }) });
    const store = storeOf();
    const model = new Map();
    let now = NOW;
    for (const [index, { serial, node, minutes }] of fc
      .sample(step, { seed: 7, numRuns: 60_000, unbiased: true })
      .entries()) {
      const entry = { node: `mme${node}`, expiresAt: now + minutes * MINUTE };
      register(store, imsi(serial), entry);
      model.set(serial, entry);
      if (index % 500 === 0) store.sweep((now += MINUTE));
    }
    const live = [...model].filter(([, { expiresAt }]) => expiresAt > now);
    expect(store.usage.subscribers).toBe(live.length);
    expect(
      [...model.keys()].map((serial) => [serial, nodeOf(store, imsi(serial), now)]).filter(([, node]) => node),
    ).toEqual(live.map(([serial, { node }]) => [serial, node]));
  });
});

describe('resets', () => {
  const reset = (fields) => ({ sender: 'hss', node: 'mme', prefixes: [EVERY_IMSI], at: NOW + 1, ...fields });

  it('are not kept for a node or an HSS that no registration names', () => {
    const store = storeOf();
    register(store, imsi(1), { memory: 'SrcHostValHss', hss: 'a' });
    store.reset(reset({ node: 'other' }));
    store.reset(reset({ foreignHss: 'b' }));
    expect(store.usage.resetMarks).toBe(0);
  });

  it('last as long as a registration that they could end', () => {
    const store = storeOf();
    register(store, imsi(1), { expiresAt: NOW + 9 * MINUTE });
    register(store, imsi(2), { expiresAt: NOW + MINUTE });
    store.reset(reset({}));
    store.sweep(NOW + 8 * MINUTE);
    expect(nodeOf(store, imsi(1), NOW + 8 * MINUTE)).toBe('');
    store.sweep(NOW + 9 * MINUTE);
    expect(store.usage.resetMarks).toBe(0);
  });
});
