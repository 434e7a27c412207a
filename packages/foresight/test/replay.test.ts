import { avp, HeaderFlag } from '@roamwall/diameter';
import { air, answer, cea, cer, dwr, nor, Operator, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import {
  ENGINE,
  france,
  home,
  IDENTITIES,
  inward,
  notifying,
  policyWith,
  rejecting,
  S6A,
} from '../../../apps/engine/test/policy';
import { summariseDifferences, WhatIf } from '../src';
import { feed, replayOf, snapshotOf, START, Tape } from './captures';

const [IPX_A, IPX_B, STRANGER] = ['192.0.2.1:5001', '192.0.2.2:5002', '203.0.113.9:5003'];
const [RELAY, HSS, MME] = ['10.0.0.1:3868', '10.0.0.2:5004', '10.0.0.3:5005'];
const at = (address) => ({ IP_Addresses: [address.split(':')[0]] });
const PEERS = { ipx_a: at(IPX_A), ipx_b: at(IPX_B), hss1: at(HSS), hss2: null, mme1: at(MME) };

const policy = (rows, tables = {}) => policyWith({ peers: PEERS, Security_Countermeasure_Config: rows, ...tables });
const actionsOf = async (tape, config) => (await replayOf(tape.file(), config)).records.map(({ action }) => action);
const posing = () => air({ from: home.mme(9), to: home, imsi: home.imsi() });
const onward = (request) => request.add('Route-Record', IDENTITIES.ipx_a.host).withHeader({ hopByHop: 7 });

describe('a record', () => {
  it.each(['tcp', 'sctp'])('over %s has the fields of the contract, as the sender wrote them', async (transport) => {
    const request = posing().set('Origin-Host', 'MME9.Example');
    const tape = new Tape().add(dwr(IDENTITIES.ipx_a), IPX_A, RELAY).add(request, IPX_A, RELAY);
    const { records } = await replayOf(tape.file({ transport }), policy([rejecting('DrOrMatch')]));
    expect(records[0]).toMatchObject({
      index: 1,
      action: 'local',
      destinationRealm: null,
      userName: null,
      findings: [],
    });
    expect(JSON.parse(JSON.stringify(records[1]))).toEqual({
      ...{ index: 2, time: '2026-03-01T10:00:00.001Z', request: true, commandCode: 318, applicationId: S6A },
      ...{ length: request.bytes.length, originHost: 'MME9.Example', originRealm: home.realm },
      ...{ destinationRealm: home.realm, userName: home.imsi(), action: 'rejected', frame: 2, peer: 'ipx_a' },
      findings: [{ countermeasure: 'DrOrMatch', reason: `Origin-Realm equals Destination-Realm: ${home.realm}` }],
    });
  });

  it.each([
    ['a clear P bit', inward().withHeader({ flags: HeaderFlag.Request }), /P bit/],
    ['no Origin-Realm', inward().remove('Origin-Realm'), /Origin-Realm is missing/],
    ["the engine's own name in a Route-Record", inward().add('Route-Record', ENGINE.host), /through this node/],
  ])('says that a request with %s is rejected before screening', async (_what, request, note) => {
    const { records } = await replayOf(new Tape().add(request, IPX_A, RELAY).file(), policy([rejecting('DrOrMatch')]));
    expect(records).toMatchObject([{ action: 'rejected', findings: [], note: expect.stringMatching(note) }]);
  });
});

describe('the sender', () => {
  const ONLY_A = policy([rejecting('OhOrCstChk', { Foreign_WL_Peer_Cfg_Set: 'OnlyA' })]);
  const stray = (node = france.mme()) =>
    ulr({ from: node, to: home, imsi: home.imsi() }).set('Origin-Host', 'x.example');

  it('is the peer of the capabilities exchange, whatever the address', async () => {
    const greeting = cer(IDENTITIES.ipx_b);
    const tape = new Tape().add(greeting, IPX_A, RELAY).add(cea(greeting.decoded, ENGINE), RELAY, IPX_A);
    expect(await actionsOf(tape.add(stray(), IPX_A, RELAY), ONLY_A)).toEqual(['local', 'local', 'relayed']);
  });

  it('is else the one peer that has the address, whatever the realm', async () => {
    const tape = new Tape().add(stray(home.mme()), IPX_A, RELAY).add(stray(), IPX_B, RELAY).add(stray(), MME, RELAY);
    expect(await actionsOf(tape, ONLY_A)).toEqual(['rejected', 'relayed', 'relayed']);
  });

  it('is else told by Origin-Realm, and a foreign one is in every set', async () => {
    const tape = new Tape().add(stray(), STRANGER, RELAY).add(stray(home.mme()), STRANGER, RELAY);
    expect(await actionsOf(tape, ONLY_A)).toEqual(['rejected', 'relayed']);
    const shared = { ...PEERS, ipx_a: at(IPX_B) };
    const config = policy(ONLY_A.tables.Security_Countermeasure_Config, { peers: shared });
    expect((await replayOf(new Tape().add(stray(), IPX_B, RELAY).file(), config)).records).toMatchObject([
      { action: 'rejected', peer: 'unlisted 192.0.2.2' },
    ]);
  });

  it('of an egress request has its receiver found likewise', async () => {
    const config = policy([rejecting('RealmWLScr', { Foreign_WL_Peer_Cfg_Set: 'OnlyA' })], {
      System_Config_Options: { Egress_Msg_Chk_For_DR_Scr: true },
    });
    const outward = (to) => ulr({ from: home.mme(), to, imsi: france.imsi() });
    const tape = new Tape().add(outward(france), MME, IPX_A).add(outward(france), MME, IPX_B);
    tape.add(outward(france), MME, RELAY).add(outward(home), MME, RELAY);
    expect(await actionsOf(tape, config)).toEqual(['rejected', 'relayed', 'rejected', 'relayed']);
  });
});

describe('a capture taken at a relay', () => {
  const LIMIT = { MsgRateMon_Config: [{ Application_ID: S6A, Command_Code: 316, Message_Threshold: 1 }] };

  it('has a second leg that is local, and counts once', async () => {
    const request = inward();
    const tape = new Tape().add(request, IPX_A, RELAY).exchange(onward(request), RELAY, HSS, home.hss());
    tape.add(answer(request, home.hss()), RELAY, IPX_A).add(notifying(), IPX_A, RELAY);
    const { records, replay } = await replayOf(
      tape.file(),
      policy([rejecting('MsgRateMon'), rejecting('PreLocChk')], LIMIT),
    );
    expect(records.map(({ action }) => action)).toEqual(['relayed', 'local', 'local', 'relayed', 'relayed']);
    expect(replay.engine.dryRun.measurements.tallyOf('MsgRateMon').ProcessedBy).toBe(1);
  });

  it('may have the second leg after the answer to the first', async () => {
    const request = inward();
    const tape = new Tape()
      .exchange(request, IPX_A, RELAY, home.hss())
      .exchange(onward(request), RELAY, HSS, home.hss());
    expect(await actionsOf(tape, policy([rejecting('MsgRateMon')], LIMIT))).toEqual([
      'relayed',
      'relayed',
      'local',
      'local',
    ]);
  });

  it('gives a warning if the second leg comes first', async () => {
    const request = inward();
    const tape = new Tape().add(onward(request), RELAY, HSS).add(request, IPX_A, RELAY);
    const { replay } = await replayOf(tape.file(), policy([rejecting('DrOrMatch')]));
    expect(replay.warnings).toEqual([expect.stringMatching(/copy of 1 request comes first/)]);
  });

  it('takes neither a retransmission nor a changed request for a second leg', async () => {
    const request = inward();
    const tape = new Tape().add(request, IPX_A, RELAY).add(request.retransmitted(), IPX_A, RELAY);
    tape.add(onward(request).set('User-Name', home.imsi(2)), IPX_A, RELAY);
    expect(await actionsOf(tape, policy([rejecting('MsgRateMon')], LIMIT))).toEqual([
      'relayed',
      'rejected',
      'rejected',
    ]);
  });
});

describe('state', () => {
  const afterAttach = async (request, outcome?, rows = [rejecting('PreLocChk')]) => {
    const tape = new Tape().exchange(request, IPX_A, RELAY, home.hss(), outcome).add(notifying(), IPX_A, RELAY);
    return actionsOf(tape, policy(rows));
  };

  it('is learned from a successful answer alone', async () => {
    expect((await afterAttach(inward())).at(-1)).toBe('relayed');
    expect((await afterAttach(inward(), 5001)).at(-1)).toBe('rejected');
  });

  it('is not learned from a request that would have been stopped, though it was answered', async () => {
    const rows = [rejecting('PreLocChk'), rejecting('SrcHostValMme')];
    expect(await afterAttach(inward(), 2001, rows)).toEqual(['rejected', 'relayed', 'rejected']);
  });

  it('is not learned from an answer on another connection', async () => {
    const request = inward();
    const tape = new Tape().add(request, IPX_A, RELAY).add(answer(request, home.hss()), RELAY, IPX_B);
    const { records } = await replayOf(tape.add(notifying(), IPX_A, RELAY).file(), policy([rejecting('PreLocChk')]));
    expect(records.slice(1)).toMatchObject([
      { note: expect.stringMatching(/lacks its request/) },
      { action: 'rejected' },
    ]);
  });

  it.each([
    ['have equal identifiers', { header: { hopByHop: 1, endToEnd: 1 } }],
    ['come minutes late', { pause: 90_000 }],
    ['go the way of their requests', { way: [IPX_A, RELAY] }],
  ])('is learned from answers that %s', async (_how, { header = {}, pause = 0, way = [RELAY, IPX_A] }) => {
    const tape = new Tape();
    const requests = [1, 2, 3].map((serial) => inward(serial).withHeader(header));
    for (const request of requests) tape.add(request, IPX_A, RELAY).now += pause;
    requests.forEach((request, at) => tape.add(answer(request, home.hss(), at === 0 ? 5001 : 2001), way[0], way[1]));
    for (const serial of [1, 2, 3]) tape.add(notifying(serial), IPX_A, RELAY);
    const actions = await actionsOf(tape, policy([rejecting('PreLocChk')]));
    expect(actions.slice(6)).toEqual(['rejected', 'relayed', 'relayed']);
  });

  it("ages by the capture's clock, on which the learning period runs too", async () => {
    const tape = new Tape().exchange(inward(), IPX_A, RELAY, home.hss()).add(notifying(2), IPX_A, RELAY);
    tape.now = START + 25 * 3_600_000;
    const config = policy([rejecting('PreLocChk', { If_No_State: 'Detect_While_Learning' })]);
    const { records, summary } = await replayOf(tape.add(notifying(), IPX_A, RELAY).file(), config);
    expect(records.slice(2).map(({ action, findings }) => [action, findings.length])).toEqual([
      ['relayed', 1],
      ['rejected', 1],
    ]);
    expect(summary.withoutState.get('PreLocChk').findings).toBe(2);
  });
});

it('the summary takes the reasons of a flood for one', async () => {
  const tape = new Tape();
  for (let serial = 1; serial <= 5; serial++) tape.add(inward(serial), IPX_A, RELAY);
  const MsgRateMon_Config = [{ Application_ID: S6A, Command_Code: 316, Message_Threshold: 2 }];
  const { summary } = await replayOf(tape.file(), policy([rejecting('MsgRateMon')], { MsgRateMon_Config }));
  expect([...summary.reasons.get('MsgRateMon')]).toEqual([
    ['This is ULR N from ipx_a in one second, and the threshold is 2', 3],
  ]);
  expect(summary.byPeer.get('ipx_a')).toMatchObject({ messages: 5, relayed: 2, rejected: 3 });
});

describe('a what-if', () => {
  const DETECTING = { Operating_Mode: 'Detection_Only', Continue_If_Vulnerable: true };
  async function compare(tape, before, after) {
    const { visit, differences } = new WhatIf(snapshotOf(before), snapshotOf(after));
    await feed(tape.file(), visit);
    return { ...summariseDifferences([differences.tally]), examples: differences.examples };
  }

  it('counts messages, subscribers and partners, each way, and follows what a stop would not have taught', async () => {
    const germany = new Operator('26201');
    const tape = new Tape().add(posing(), IPX_B, RELAY);
    for (const serial of [1, 2, 2]) tape.exchange(inward(serial), IPX_A, RELAY, home.hss());
    tape.add(notifying(), IPX_A, RELAY).add(nor({ from: germany.mme(), to: home, imsi: home.imsi(3) }), IPX_A, RELAY);
    const { seen, totals, partners, examples } = await compare(
      tape,
      policy([rejecting('DrOrMatch'), rejecting('PreLocChk'), rejecting('SrcHostValMme', DETECTING)]),
      policy([
        rejecting('PreLocChk', { Operating_Mode: 'Detection_And_Correction_By_Drop' }),
        rejecting('SrcHostValMme'),
      ]),
    );
    expect(seen).toBe(6);
    expect(totals).toEqual({
      stopped: { messages: 4, subscribers: { count: 2, exact: true }, partners: 1 },
      released: { messages: 1, subscribers: { count: 1, exact: true }, partners: 1 },
      other: { messages: 1, subscribers: { count: 1, exact: true }, partners: 1 },
    });
    expect(partners.map(({ realm }) => realm)).toEqual([france.realm, home.realm, germany.realm]);
    expect(partners[0].causes).toMatchObject([
      { countermeasure: 'SrcHostValMme', before: 'detected', after: 'rejected', noState: true, messages: 3 },
      { countermeasure: 'PreLocChk', before: 'passed', after: 'dropped', messages: 1 },
    ]);
    expect(examples[0]).toMatchObject({
      frame: 1,
      imsi: home.imsi(),
      groundsBefore: [{ countermeasure: 'DrOrMatch' }],
    });
  });

  it('keeps an answer that changes verdict, without its vectors', async () => {
    const request = air({ from: home.mme(), to: france, imsi: france.imsi() });
    const key = Buffer.alloc(32, 0xab);
    const reply = answer(request, france.hss()).set('Authentication-Info', [
      avp('E-UTRAN-Vector', [avp('KASME', key)]),
    ]);
    const forbid = { Application_ID: S6A, Command_Code: 318, Message_Type: 'Answer', AVP_Name: 'Authentication-Info' };
    const AVPInstChk_Config = [{ ...forbid, Minimum_Instance: 0, Maximum_Instance: 0 }];
    const { examples } = await compare(
      new Tape().add(request, MME, IPX_A).add(reply, IPX_A, MME),
      policy([rejecting('DrOrMatch')]),
      policy([rejecting('AVPInstChk')], { AVPInstChk_Config }),
    );
    expect(examples).toMatchObject([{ request: false, realm: france.realm, peer: 'ipx_a', imsi: france.imsi() }]);
    expect(Buffer.from(examples[0].message, 'base64').includes(key.subarray(0, 4))).toBe(false);
  });

  it('lets no flood of invented realms crowd out a partner', async () => {
    const tape = new Tape();
    for (let serial = 0; serial < 300; serial++)
      tape.add(inward().set('Origin-Realm', `r${serial}.example`), IPX_A, RELAY);
    tape.add(inward().set('Origin-Host', 'x.example'), IPX_A, RELAY);
    const Realm_List = [home, france].map(({ realm }) => ({
      Realm: realm,
      Network_Type: realm === home.realm ? 'Home' : 'Foreign',
    }));
    const { partners, totals } = await compare(
      tape,
      policy([rejecting('DrOrMatch')]),
      policy([rejecting('OhOrCstChk')], { Realm_List }),
    );
    expect(totals.stopped.messages).toBe(301);
    expect(partners).toHaveLength(102);
    expect(partners[0]).toMatchObject({ realm: null, messages: 200 });
    expect(partners.map(({ realm }) => realm)).toContain(france.realm);
  });
});
