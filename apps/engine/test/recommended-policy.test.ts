import { recommendedPolicy } from '@roamwall/policy/recommended';
import {
  ABUSES,
  air,
  answer,
  clr,
  dsr,
  FRANCE,
  HOME,
  HOME_HSS,
  HOME_MME,
  idr,
  Network,
  nor,
  Operator,
  playAbuse,
  pur,
  Random,
  resultOf,
  Roaming,
  ROAMING_PEERS,
  rsr,
  SimulatedNode,
  SITUATIONS,
  textOf,
  ulr,
} from '@roamwall/simulator';
import { describe, expect, onTestFinished, test } from 'vitest';
import { testEngine } from './harness';

const START = Date.parse('2026-03-01T00:00:00Z');
const PARTNERS = ['20801', '20810', '26201', '21407', '311280', '44010'];
const CARRIER = ROAMING_PEERS.find(({ realm }) => realm !== HOME.realm);

const kindOf = ({ name, realm }) => (realm !== HOME.realm ? 'carrier' : name === HOME_HSS.name ? 'hss' : 'mme');
const answerFor = (peer) => ({ kind: peer.role ?? kindOf(peer), host: peer.host, addresses: ['127.0.0.1'] });
const finders = ({ findings }) => [...new Set(findings.map(({ countermeasure }) => countermeasure))];

async function engineFor(peers, { now = () => START, networks = [HOME.plmn] } = {}) {
  const { config } = recommendedPolicy({
    home: { networks },
    peers: peers.map(answerFor),
    partners: PARTNERS.map((network) => ({ network })),
  });
  const engine = await testEngine(config, { now, limits: { answerTimeoutMs: 60_000 } });
  onTestFinished(() => engine.stop());
  return engine;
}

async function stage(options) {
  const engine = await engineFor(ROAMING_PEERS, options);
  const network = await Network.connect(engine.endpoint, ROAMING_PEERS);
  onTestFinished(() => network.close());
  return { engine, network, carrier: network.node(CARRIER) };
}

test('weeks of lawful roaming, inbound and outbound, meet no finding', { timeout: 180_000 }, async () => {
  let now = START;
  const { engine, network } = await stage({ now: () => now });
  const roaming = new Roaming(network, { seed: 3, now: () => now });
  const gaps = new Random(4);
  for (let step = 0; step < 3_000; step++) {
    now += gaps.pick([0, 0, 0, 1, 40, 1_000, 60_000, 600_000, 3_600_000]);
    await roaming.step();
  }

  expect(engine.findings).toEqual([]);
  const counts = Object.entries(engine.measurements()).filter(([, count]) => count > 0);
  expect(counts.map(([name]) => name).sort()).toEqual(
    Object.keys(ABUSES)
      .map((name) => `ProcessedBy${name}`)
      .sort(),
  );
  for (const [direction, situations] of Object.entries(SITUATIONS)) {
    for (const situation of situations) expect(roaming.played[direction][situation], situation).toBeGreaterThan(0);
  }
  expect(now - START).toBeGreaterThan(14 * 86_400_000);
});

// RealmWLScr's abuse is for a foreign realm, and has a test of its own.
const ABUSES_AT_HOME = Object.keys(ABUSES).filter((name) => name !== 'RealmWLScr');

test.each(ABUSES_AT_HOME)('the abuse for %s is detected, and relayed', async (name) => {
  const { engine, carrier } = await stage();
  expect(await playAbuse(carrier, name)).toMatchObject({ fate: 'relayed', result: '2001 DIAMETER_SUCCESS' });
  expect(engine.measurements()[`DetectedBy${name}`]).toBeGreaterThan(0);
});

test('a request from a network that is no partner, or for one, is detected, and relayed', async () => {
  const { engine, carrier } = await stage();
  const stranger = new Operator('00101');
  for (const [from, to] of [
    [stranger, HOME],
    [FRANCE, stranger],
  ]) {
    expect(resultOf(await carrier.request(air({ from: from.mme(), to, imsi: HOME.imsi() })))).toBe(2001);
  }
  expect(engine.measurements().DetectedByRealmWLScr).toBe(2);
});

const OUTBOUND = { from: FRANCE.mme(), to: HOME, imsi: HOME.imsi() };
const INBOUND = { from: FRANCE.hss(), to: HOME_MME, imsi: FRANCE.imsi() };

test.each(
  Object.entries({
    ...{ AIR: air(OUTBOUND), ULR: ulr(OUTBOUND), PUR: pur(OUTBOUND), NOR: nor(OUTBOUND) },
    ...{ CLR: clr(INBOUND), IDR: idr(INBOUND), DSR: dsr(INBOUND) },
  }),
)('%s without User-Name is detected, and relayed', async (_, message) => {
  const { engine, carrier } = await stage();
  expect(resultOf(await carrier.request(message.remove('User-Name')))).toBe(2001);
  expect(engine.findings).toMatchObject([
    { countermeasure: 'AVPInstChk', reason: 'User-Name occurs 0 times, and the minimum is 1' },
  ]);
});

test('ten resets in a second pass, with no User-Name, and the rest of a flood is detected', async () => {
  const { engine, carrier } = await stage();
  const flood = (length) => Promise.all(Array.from({ length }, () => carrier.request(rsr(INBOUND))));
  await flood(10);
  expect(engine.findings).toEqual([]);
  expect(new Set((await flood(90)).map(resultOf))).toEqual(new Set([2001]));
  expect(finders(engine)).toEqual(['MsgRateMon']);
  expect(engine.measurements().DetectedByMsgRateMon).toBe(90);
});

describe('a request reaches', () => {
  const HSS = { ...HOME.hss(), role: 'hss' };
  const MME = { ...HOME.mme(), role: 'mme' };
  const DRA = { host: `dra1.${HOME.realm}`, realm: HOME.realm, role: 'dra' };
  const IPX = { ...CARRIER, role: 'carrier' };
  const AGENT = { host: `dea.${FRANCE.realm}`, realm: FRANCE.realm, role: 'partner' };
  const SECOND = new Operator('311480');
  const visitor = (to) => air({ from: HOME.mme(), to, imsi: to.imsi() });
  const toHiddenMme = clr({ ...INBOUND, to: HOME.mme(7) });

  test.each([
    ['the HSS when it names no host', [HSS, MME, DRA, IPX], IPX, air(OUTBOUND), HSS],
    [
      'the HSS in a second home realm',
      [HSS, MME, IPX],
      IPX,
      air({ ...OUTBOUND, to: SECOND, imsi: SECOND.imsi() }),
      HSS,
    ],
    ['the MME that it names', [HSS, MME, DRA, IPX], IPX, clr(INBOUND), MME],
    ['the DRA when it names a host that is no peer', [HSS, MME, DRA, IPX], IPX, toHiddenMme, DRA],
    ['the DRA when the HSS is behind it', [MME, DRA, IPX], IPX, air(OUTBOUND), DRA],
    ['the DRA when the HSS is down', [{ ...HSS, down: true }, DRA, IPX], IPX, air(OUTBOUND), DRA],
    ["a partner's own agent", [HSS, MME, IPX, AGENT], MME, visitor(FRANCE), AGENT],
    ['the carrier for any other partner', [HSS, MME, IPX, AGENT], MME, visitor(new Operator('26201')), IPX],
  ])('%s', async (_, peers, sender, message, receiver) => {
    const engine = await engineFor(peers, { networks: [HOME.plmn, SECOND.plmn] });
    const running = peers.filter(({ down }) => !down);
    const nodes = running.map(({ host, realm }) => {
      const self = { host, realm };
      return new SimulatedNode(self, { onRequest: (request) => answer(request, self) });
    });
    onTestFinished(() => Promise.all(nodes.map((node) => node.disconnect())));
    for (const node of nodes) await node.dial(engine.endpoint);
    // Twice, since peers that share a route take turns.
    for (let turn = 0; turn < 2; turn++) {
      const reply = await nodes[running.indexOf(sender)].request(message);
      expect([resultOf(reply), textOf(reply, 'Origin-Host')]).toEqual([2001, receiver.host]);
    }
  });
});
