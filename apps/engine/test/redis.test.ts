import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import {
  air,
  answer,
  clr,
  HOME_HSS,
  HOME_MME,
  Network,
  playAbuse,
  pur,
  Random,
  resultOf,
  Roaming,
  ROAMING_PEERS,
  SPARE_PEER,
  ulr,
} from '@roamwall/simulator';
import { expect, onTestFinished, test } from 'vitest';
import { connected, redisFor, redisStore } from '../../../packages/state/test/stores';
import { startRedis } from '../../../test/support/redis';
import { testEngine } from './harness';
import { eventually, hold, network } from './network';
import { france, home, policyWith as smallPolicy, rejecting, S6A } from './policy';
import { scratch, start } from './running';
import { policyWith, REJECT } from './simulated-policy';

const START = Date.parse('2026-03-01T00:00:00Z');
const HOUR = 3_600_000;
const redis = redisFor(startRedis);
const storeFor = (options) => connected(redisStore(redis.access, { now: Date.now, ...options }));
const abroad = (serial = 1) => ({ from: france.mme(), to: home, imsi: home.imsi(serial) });

const STATEFUL = { Security_Countermeasure_Config: [rejecting('PreLocChk'), rejecting('SrcHostValMme')] };
const limiting = (Message_Threshold) => ({
  Security_Countermeasure_Config: [rejecting('DrOrMatch', { Result_Code: 5004 }), rejecting('MsgRateMon')],
  MsgRateMon_Config: [{ Application_ID: S6A, Command_Code: 316, Message_Threshold }],
});

async function site(policy, { now, ...limits } = {}) {
  return network(['hss1', 'ipx_a'], { policy, now, store: await storeFor(limits) });
}

async function engineWith(config, peers, now) {
  const store = await storeFor({ now, maxResetMarks: 10_000 });
  const engine = await testEngine(config, { now, store, limits: { answerTimeoutMs: 60_000 } });
  onTestFinished(() => engine.stop());
  const simulated = await Network.connect(engine.endpoint, peers);
  onTestFinished(() => simulated.close());
  return { engine, simulated };
}

/** Keeps Redis from writing, and so from answering any script, until the returned function is called. */
async function pauseRedis() {
  const resume = () => redis.servers[0].call('CLIENT', 'UNPAUSE');
  await redis.servers[0].call('CLIENT', 'PAUSE', 60_000, 'WRITE');
  onTestFinished(resume);
  return resume;
}

test('lawful roaming meets no finding, though each request takes either engine', { timeout: 180_000 }, async () => {
  let now = START;
  const options = { Error_Action_for_USBR_Failure: 'Drop', Process_Foreign_RSR_Msg: true };
  const config = policyWith(REJECT, options);
  const sites = [
    await engineWith(config, ROAMING_PEERS, () => now),
    await engineWith(config, ROAMING_PEERS, () => now),
  ];
  const random = new Random(5);
  const either = {
    request: (from, message) => random.pick(sites).simulated.request(from, message),
    hold: (from, message) => random.pick(sites).simulated.hold(from, message),
  };
  const roaming = new Roaming(either, { seed: 3, now: () => now });
  for (let step = 0; step < 800; step++) {
    now += random.pick([0, 0, 1, 1_000, 60_000, 3_600_000]);
    await roaming.step();
  }
  expect(roaming.played.outbound.reset).toBeGreaterThan(0);
  for (const { engine } of sites) {
    expect(engine.findings).toEqual([]);
    const measurements = engine.measurements();
    for (const name of COUNTERMEASURE_NAMES) {
      expect(measurements[`ProcessedBy${name}`], name).toBeGreaterThan(5);
      expect(measurements[`FailedExec${name}`], name).toBe(0);
    }
  }
});

test('each abuse is rejected by its own countermeasure', async () => {
  const { engine, simulated } = await engineWith(policyWith(REJECT), [HOME_HSS, HOME_MME, SPARE_PEER], () => START);
  for (const name of COUNTERMEASURE_NAMES) {
    engine.findings.length = 0;
    const { fate, affected } = await playAbuse(simulated.node(SPARE_PEER), name);
    expect(fate, name).toBe('rejected');
    expect(engine.findings.map(({ countermeasure }) => countermeasure)).toEqual(new Array(affected).fill(name));
  }
});

test('an answer leaves only once Redis has what it taught, and nothing overtakes it', async () => {
  const { engine, hss1, ipx_a } = await site(STATEFUL);
  hss1.onRequest = hold;
  ipx_a.send(air(abroad()));
  const request = await hss1.nextRequest();
  const resume = await pauseRedis();
  const about = { from: home.hss(), to: france.mme(), imsi: home.imsi(1) };
  hss1.send(answer(request, hss1), clr(about));
  await hss1.ping();
  expect(engine.traffic.answersRelayed).toBe(1);
  expect(ipx_a.received.map(({ commandCode }) => commandCode)).toEqual([257]);

  await resume();
  await ipx_a.nextRequest();
  expect(ipx_a.received.map(({ commandCode }) => commandCode)).toEqual([257, 318, 317]);
});

test('requests keep their order, whether or not they need state, and each sees what the last taught', async () => {
  const { engine, hss1, ipx_a } = await site(STATEFUL);
  for (const request of [air(abroad()), ulr(abroad())]) expect(resultOf(await ipx_a.request(request))).toBe(2001);

  const visitor = { ...abroad(), imsi: france.imsi(1) };
  const burst = Array.from({ length: 200 }, (_, index) => air(index % 3 ? visitor : abroad(index + 2)));
  await Promise.all(burst.map((request) => ipx_a.request(request)));
  expect(hss1.requests.slice(2).map(({ endToEnd }) => endToEnd)).toEqual(burst.map(({ header }) => header.endToEnd));

  // Both are fetched before the CLR is relayed.
  const resume = await pauseRedis();
  hss1.send(clr({ from: home.hss(), to: france.mme(), imsi: home.imsi(1) }));
  await hss1.ping();
  const purged = ipx_a.request(pur(abroad()));
  await expect.poll(() => engine.traffic.requestsRelayed).toBe(202);
  await resume();
  expect(resultOf(await purged)).toBe(5012);
});

test('a request that waits is judged by the policy that it came under', async () => {
  const { engine, ipx_a } = await site({ Security_Countermeasure_Config: [rejecting('PreLocChk')] });
  const resume = await pauseRedis();
  const first = ipx_a.request(ulr(abroad()));
  await ipx_a.ping();
  engine.usePolicy(smallPolicy(limiting(10)));
  await resume();
  expect(resultOf(await first)).toBe(2001);
  expect(engine.measurements()).toMatchObject({ FailedExecMsgRateMon: 0, ProcessedByMsgRateMon: 0 });
});

test('answers that wait behind a request are not lost with their connection', async () => {
  const { engine, hss1, ipx_a } = await site(STATEFUL);
  hss1.onRequest = hold;
  const answered = ipx_a.request(air({ ...abroad(), imsi: france.imsi(1) }));
  const request = await hss1.nextRequest();
  await pauseRedis();
  hss1.send(clr({ from: home.hss(), to: france.mme(), imsi: home.imsi(1) }), answer(request, hss1));
  await hss1.disconnect();
  expect(resultOf(await answered)).toBe(2001);
  expect(engine.traffic).toMatchObject({ requestsRelayed: 1, requestsUndeliverable: 1 });
});

test('two engines hold one threshold, which junk that is stopped earlier does not use up', async () => {
  const sites = [await site(limiting(100), { now: () => START }), await site(limiting(100), { now: () => START })];
  const junk = () => ulr({ ...abroad(), from: home.mme() });
  const results = (peer, count, make) =>
    Promise.all(Array.from({ length: count }, async () => resultOf(await peer.request(make()))));
  expect(new Set(await results(sites[0].ipx_a, 300, junk))).toEqual(new Set([5004]));

  const lawful = await Promise.all(sites.map(({ ipx_a }) => results(ipx_a, 150, () => ulr(abroad()))));
  const passed = lawful.flat().filter((code) => code === 2001).length;
  expect(passed).toBeGreaterThanOrEqual(95);
  expect(passed).toBeLessThanOrEqual(100);
  expect(sites.reduce((sum, { engine }) => sum + engine.measurements().RejectedByMsgRateMon, 0)).toBe(300 - passed);
});

test('two engines hold a threshold for each realm, and invented realms share one count and one key', async () => {
  const policy = limiting(20);
  policy.MsgRateMon_Config[0].Count_Per = 'Origin_Realm';
  policy.Realm_List = [
    { Network_Type: 'Home_Network', Realm: home.realm },
    ...[france.realm, 'quiet.example'].map((Realm) => ({ Network_Type: 'Foreign_Network', Realm })),
  ];
  const now = () => START + HOUR;
  const sites = [await site(policy, { now }), await site(policy, { now })];
  async function passing(count, realmOf) {
    const send = (_, index) => sites[index % 2].ipx_a.request(ulr(abroad()).set('Origin-Realm', realmOf(index)));
    return (await Promise.all(Array.from({ length: count }, send))).filter((reply) => resultOf(reply) === 2001).length;
  }
  expect(await passing(100, () => france.realm)).toBe(20);
  expect(await passing(100, (index) => `invented${index}.example`)).toBe(20);
  expect(await passing(10, () => 'quiet.example')).toBe(10);
  expect(await redis.servers[0].call('KEYS', `*:rate:${now() / 1000}:*`)).toHaveLength(3);

  expect(resultOf(await sites[0].ipx_a.request(ulr(abroad()).set('Origin-Realm', 'a b')))).not.toBe(2001);
  for (const { engine } of sites) expect(engine.measurements().FailedExecMsgRateMon).toBe(0);
});

test.each(['Continue_Processing', 'Drop'])(
  'while Redis hangs, %s applies, and then all is as before',
  async (action) => {
    const policy = { ...STATEFUL, System_Config_Options: { Error_Action_for_USBR_Failure: action } };
    const { engine, hss1, ipx_a } = await site(policy, { redisTimeoutMs: 400 });
    const [server] = redis.servers;
    server.hang();
    onTestFinished(() => server.resume());
    ipx_a.send(ulr(abroad(1)), ulr(abroad(2)));
    await eventually(() => engine.measurements().FailedExecSrcHostValMme).toBe(2);
    expect(engine.traffic.requestsRelayed).toBe(action === 'Drop' ? 0 : 2);
    expect(engine.firewall.storeHealth).toMatchObject({ kind: 'redis', reachable: false, errors: 2 });
    await eventually(() => hss1.requests.length).toBe(engine.traffic.requestsRelayed);
    await eventually(() => engine.traffic.answersRelayed).toBe(engine.traffic.requestsRelayed);

    server.resume();
    await eventually(() => engine.firewall.storeHealth.reachable).toBe(true);
    // What was relayed meanwhile has been learned all the same.
    const { ipx_a: elsewhere } = await site({ Security_Countermeasure_Config: [rejecting('PreLocChk')] });
    await eventually(async () => resultOf(await elsewhere.request(pur(abroad(1))))).toBe(
      action === 'Drop' ? 5012 : 2001,
    );
  },
);

test('engines learn for one period together, and again when Redis turns out to be empty', async () => {
  let now = START;
  const policy = { Security_Countermeasure_Config: [rejecting('PreLocChk', { If_No_State: 'Detect_While_Learning' })] };
  async function learner() {
    const store = await storeFor({ now: () => now });
    return network(['hss1', 'ipx_a'], { policy, now: () => now, store });
  }
  const purgeAt = async ({ ipx_a }, serial, from = france.mme()) =>
    resultOf(await ipx_a.request(pur({ ...abroad(serial), from })));
  const first = await learner();
  await first.ipx_a.request(ulr(abroad(1)));
  now += HOUR;
  const second = await learner();
  await eventually(() => second.engine.firewall.learning).toMatchObject([{ secondsLeft: 23 * 3600 }]);
  expect([await purgeAt(second, 1, france.mme(2)), await purgeAt(second, 2)]).toEqual([5012, 2001]);

  now += 23 * HOUR;
  expect([await purgeAt(first, 2), await purgeAt(second, 2)]).toEqual([5012, 5012]);
  await redis.empty();
  expect([await purgeAt(first, 2), await purgeAt(second, 2)]).toEqual([2001, 2001]);
});

test('a whole engine starts without Redis, says so, and takes it up when it comes', async () => {
  const [server] = redis.servers;
  await server.kill();
  const folder = scratch();
  const file = join(folder, 'policy.json');
  writeFileSync(file, JSON.stringify(smallPolicy(STATEFUL)));
  const address = { ...redis.access.address, username: 'default', password: 'hush' };
  const { lines, get } = await start({ file }, folder, { redis: { address } });
  const reachable = async () => /^roamwall_store_reachable (\d)$/m.exec(await (await get('/metrics')).text())[1];
  expect(await reachable()).toBe('0');
  expect(lines).toContainEqual(
    expect.objectContaining({ url: redis.url, cause: expect.stringContaining('ECONNREFUSED') }),
  );

  await server.start();
  await eventually(reachable).toBe('1');
  expect(JSON.stringify(lines)).not.toContain('hush');
});
