import { Shadow, Shedder, summariseDifferences } from '@roamwall/foresight';
import { atOnce } from '@roamwall/screening';
import { air, FRANCE, HOME, nor, Random, resultOf, SPARE_PEER, ulr } from '@roamwall/simulator';
import { digitsOf } from '@roamwall/state';
import { describe, expect, test } from 'vitest';
import { snapshotOf } from '../../../packages/foresight/test/captures';
import { connected, redisFor, redisStore } from '../../../packages/state/test/stores';
import { startRedis } from '../../../test/support/redis';
import { DETECT, policyWith, REJECT } from './simulated-policy';
import { abuse, Clock, roam, stage } from './traffic';

const LONG = { timeout: 120_000 };
const redis = redisFor(startRedis);

function shadowOn({ engine: { firewall } }, draft, shedder = new Shedder()) {
  const { screener, snapshot, store, options } = firewall;
  const shadow = new Shadow(
    { screener, snapshot, store, site: undefined, now: options.now },
    snapshotOf(draft),
    shedder,
  );
  atOnce(shadow.compile());
  firewall.findingListeners.push(shadow.liveClerk.found);
  screener.spareFetches = 1000;
  firewall.node.inspectWith(shadow);
  return shadow;
}

function summaryOf(...shadows) {
  for (const { failure } of shadows) expect(failure).toBeUndefined();
  const summary = summariseDifferences(shadows.map(({ differences }) => differences.tally));
  return { ...summary, causes: summary.partners.flatMap(({ causes }) => causes) };
}

const changing = (config, tables) => ({ ...config, tables: { ...config.tables, ...tables } });
const only = (config, wanted) =>
  changing(config, {
    Security_Countermeasure_Config: config.tables.Security_Countermeasure_Config.filter((row) =>
      wanted(row.Countermeasure_Type),
    ),
  });
const inFrance = (serial = 1) => ({ from: FRANCE.mme(), to: HOME, imsi: HOME.imsi(serial) });
const send = async ({ network }, message) => resultOf(await network.node(SPARE_PEER).request(message));

describe.each(['the built-in store', 'Redis'])('a shadow with %s', (kind) => {
  const staged = async (config, clock) =>
    stage(config, clock, {
      store: kind === 'Redis' ? await connected(redisStore(redis.access, { now: clock.now })) : undefined,
    });

  test('finds no difference in Production itself, and holds no state of its own', LONG, async () => {
    const clock = new Clock();
    const live = await staged(policyWith(REJECT), clock);
    const shadow = shadowOn(live, policyWith(REJECT));
    await roam(live.network, clock, 300);
    await abuse(live.network, clock);
    expect(summaryOf(shadow)).toMatchObject({ causes: [], unseen: 0 });
    expect(shadow.differences.seen).toBeGreaterThan(300);
    expect(shadow.overlay.size).toBe(0);
  });

  test('foretells what enforcing stops, and stops nothing', LONG, async () => {
    const clock = new Clock();
    const live = await staged(policyWith(DETECT), clock);
    // These visitors attach before the shadow begins, so it must find them in the live state.
    const early = [await send(live, air(inFrance())), await send(live, ulr(inFrance()))];
    const shadow = shadowOn(live, policyWith(REJECT));
    expect([...early, await send(live, nor(inFrance()))]).toEqual([2001, 2001, 2001]);
    await roam(live.network, clock, 200);
    expect((await abuse(live.network, clock)).filter(({ fate }) => fate === 'rejected')).toEqual([]);

    const enforcing = await stage(policyWith(REJECT), clock);
    const stops = (await abuse(enforcing.network, clock)).map(({ countermeasure, affected }) => [
      countermeasure,
      affected,
    ]);
    const { causes, totals } = summaryOf(shadow);
    expect(causes.map(({ countermeasure, messages }) => [countermeasure, messages]).sort()).toEqual(stops.sort());
    expect([totals.released.messages, totals.other.messages]).toEqual([0, 0]);
  });

  test('does not learn from what it would have stopped, and leaves the live state alone', async () => {
    const clock = new Clock();
    const live = await staged(policyWith(DETECT), clock);
    const shadow = shadowOn(live, policyWith(REJECT));
    await send(live, ulr(inFrance()));
    await send(live, nor(inFrance()));
    expect(summaryOf(shadow).causes).toMatchObject([
      { countermeasure: 'SrcHostValMme', before: 'detected', after: 'rejected' },
      { countermeasure: 'PreLocChk', before: 'passed', after: 'rejected' },
    ]);
    const { PreLocChk } = await live.engine.firewall.store.lookUp(digitsOf(HOME.imsi()), clock.time);
    expect(PreLocChk.mme.node).toBe(FRANCE.mme().host);
  });

  test('learns for a countermeasure that Production lacks, and keeps that apart', LONG, async () => {
    const clock = new Clock();
    const live = await staged(
      only(policyWith(REJECT), (name) => name === 'DrOrMatch'),
      clock,
    );
    const shadow = shadowOn(live, policyWith(REJECT));
    await roam(live.network, clock, 300);
    await send(live, air(inFrance()));
    expect(summaryOf(shadow).causes).toEqual([]);
    expect(shadow.overlay.size).toBeGreaterThan(0);
    expect((await live.engine.firewall.store.lookUp(digitsOf(HOME.imsi()), clock.time)).expiresAt).toBe(0);
  });

  test('judges by the live state what an exception would release', async () => {
    const live = await staged(policyWith(REJECT), new Clock());
    for (const message of [air(inFrance()), ulr(inFrance())]) await send(live, message);
    const Exceptions = [{ Countermeasure_Type: 'SesIdValChk', Peer_Name: SPARE_PEER.name, Reason: 'A test' }];
    const shadow = shadowOn(live, changing(policyWith(REJECT), { Exceptions }));
    const odd = (serial) => nor(inFrance(serial)).set('Session-Id', 'odd;1');
    expect([await send(live, odd(1)), await send(live, odd(2))]).toEqual([5012, 5012]);
    expect(summaryOf(shadow).causes).toMatchObject([
      { change: 'released', countermeasure: 'SesIdValChk', messages: 1 },
      { change: 'other', countermeasure: 'PreLocChk', messages: 1 },
    ]);
  });
});

test('on two engines that share Redis, a longer memory makes no false difference', LONG, async () => {
  const clock = new Clock();
  const config = policyWith(REJECT);
  const TTL_Config = config.tables.TTL_Config.map((row) => ({ ...row, State_Data_TTL: 2 * row.State_Data_TTL }));
  const site = async () =>
    stage(config, clock, { store: await connected(redisStore(redis.access, { now: clock.now })) });
  const sites = [await site(), await site()];
  const shadows = sites.map((live) => shadowOn(live, changing(config, { TTL_Config })));
  const random = new Random(5);
  const either = {
    request: (from, message) => random.pick(sites).network.request(from, message),
    hold: (from, message) => random.pick(sites).network.hold(from, message),
  };
  await roam(either, clock, 400);
  expect(summaryOf(...shadows).causes).toEqual([]);
  expect(shadows[0].overlay.size).toBeGreaterThan(0);
});

test('a shadow says what it shed, and still holds the rest to the whole rate', async () => {
  const config = only(policyWith(REJECT), (name) => name === 'MsgRateMon');
  const live = await stage(config, new Clock());
  const shedder = new Shedder();
  const MsgRateMon_Config = config.tables.MsgRateMon_Config.map((row) => ({ ...row, Message_Threshold: 80 }));
  const shadow = shadowOn(live, changing(config, { MsgRateMon_Config }), shedder);
  const burst = (count) => Promise.all(Array.from({ length: count }, (_, serial) => send(live, air(inFrance(serial)))));
  shedder.review(1);
  await burst(100);
  shedder.review(1);
  expect(await burst(10)).toEqual(Array(10).fill(2001));
  expect(summaryOf(shadow)).toMatchObject({ seen: 60, unseen: 50, causes: [{ change: 'stopped', messages: 10 }] });
});

test('a draft without the peer would cut it off', async () => {
  const config = policyWith(REJECT);
  const live = await stage(config, new Clock());
  const Peer_Nodes = config.tables.Peer_Nodes.map((row) =>
    row.Peer_Name === SPARE_PEER.name ? { ...row, FQDN: 'typo.example' } : row,
  );
  const shadow = shadowOn(live, changing(config, { Peer_Nodes }));
  expect(await send(live, air(inFrance()))).toBe(2001);
  expect(shadow.differences.examples).toMatchObject([
    { after: 'rejected', groundsAfter: [{ reason: expect.stringMatching(/has no peer/) }] },
  ]);
});

test('a draft that has a home peer as foreign would screen what stays at home', async () => {
  const config = policyWith(REJECT);
  const live = await stage(config, new Clock());
  const mme = HOME.mme();
  const Peer_Nodes = config.tables.Peer_Nodes.map((row) =>
    row.FQDN === mme.host ? { ...row, Network_Type: 'Foreign_Network' } : row,
  );
  const shadow = shadowOn(live, changing(config, { Peer_Nodes }));
  expect(resultOf(await live.network.request(mme, air({ from: mme, to: HOME, imsi: HOME.imsi() })))).toBe(2001);
  expect(summaryOf(shadow).causes).toMatchObject([{ before: 'passed', after: 'rejected', messages: 1 }]);
});

test('a shadow that breaks gives up, and traffic goes on', async () => {
  const live = await stage(policyWith(REJECT), new Clock());
  const shadow = shadowOn(live, policyWith(DETECT));
  shadow.differences.compare = () => {
    throw new Error('broken');
  };
  expect([
    await send(live, air(inFrance())),
    await send(live, ulr(inFrance())),
    await send(live, ulr(inFrance(2))),
  ]).toEqual([2001, 2001, 5012]);
  expect(shadow.failure).toMatchObject({ message: 'broken' });
});
