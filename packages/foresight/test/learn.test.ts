import { compile, parseConfig } from '@roamwall/policy';
import { air, cer, dwr, idr, Operator, request, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import {
  france,
  home,
  IDENTITIES,
  inward,
  notifying,
  outward,
  policyWith,
  S6A,
} from '../../../apps/engine/test/policy';
import { firstPolicy, propose, settleModes, withRows } from '../src/learn';
import { replayOf, surveyOf, Tape } from './captures';

const [IPX, HSS, MME] = ['192.0.2.1:5001', '10.0.0.2:3868', '10.0.0.3:5005'];
const usa = new Operator('311280');
const peers = { ipx_a: { IP_Addresses: ['192.0.2.1'] }, hss1: { IP_Addresses: ['10.0.0.2'] } };

const proposalsFor = async (tape, tables = {}) =>
  propose([await surveyOf(tape.file())], parseConfig(policyWith({ peers, ...tables })).tables);
const rowsOf = ({ items }, table) => items.filter((item) => item.table === table).map(({ row }) => row);

describe('proposals', () => {
  it('name the partners, applications, commands and rates, each with its evidence', async () => {
    const tape = new Tape();
    for (let serial = 1; serial <= 40; serial++)
      tape.exchange(inward(serial), IPX, HSS, home.hss(), serial <= 30 ? 2001 : 5001);
    tape.exchange(ulr({ from: home.mme(), to: usa, imsi: usa.imsi() }), MME, IPX, usa.hss());
    const proposals = await proposalsFor(tape);
    expect(rowsOf(proposals, 'Realm_List').map(({ Realm }) => Realm)).toEqual([france.realm, usa.realm]);
    expect(rowsOf(proposals, 'MCC_MNC_List').map(({ MCC_MNC }) => MCC_MNC)).toEqual(['20801', '311280']);
    expect(rowsOf(proposals, 'AppIdWL_Config')).toMatchObject([{ Application_ID: S6A }]);
    expect(rowsOf(proposals, 'AppCmdCst_Config')).toMatchObject([
      { Roamer_Type: 'Outbound_Roamer', Command_Codes: [316] },
    ]);
    expect(rowsOf(proposals, 'MsgRateMon_Config')).toMatchObject([{ Command_Code: 316, Message_Threshold: 120 }]);
    expect(proposals.items[0]).toMatchObject({
      doubt: null,
      evidence: { requests: 40, succeeded: 30, peers: ['ipx_a'], firstAt: '2026-03-01T10:00:00.000Z' },
    });
  });

  it('leave out what the version has, and doubt what may be an attack', async () => {
    const tape = new Tape().exchange(inward(), IPX, HSS, home.hss());
    tape.exchange(idr({ from: france.hss(), to: home.mme(), imsi: home.imsi() }), IPX, HSS, home.mme());
    tape.exchange(air({ from: usa.mme(), to: home, imsi: home.imsi() }), IPX, HSS, home.hss(), 5004);
    const { items } = await proposalsFor(tape, {
      MCC_MNC_List: [home, france, usa].map(({ plmn }) => ({
        MCC_MNC: plmn,
        Network_Type: plmn === home.plmn ? 1 : 2,
      })),
      Realm_List: [home, france].map(({ realm }) => ({ Realm: realm, Network_Type: realm === home.realm ? 1 : 2 })),
      Foreign_WL_Peers_Cfg_Sets: [{ WL_Peer_Cfg_Set_Name: 'OnlyB', Peer_List: ['ipx_b'] }],
      AppIdWL_Config: [{ Application_ID: S6A, Foreign_WL_Peer_Cfg_Set: 'OnlyB' }],
      AppCmdCst_Config: [{ Roamer_Type: 'Outbound_Roamer', Application_ID: S6A, Command_Codes: [316, 318] }],
      MsgRateMon_Config: [316, 318, 319].map((Command_Code) => ({ Application_ID: S6A, Command_Code })),
    });
    expect(items.map(({ says, doubt }) => [says, doubt])).toEqual([
      [`The partner realm ${usa.realm}`, 'None of these requests was answered with success.'],
      ['The peer ipx_a in the set OnlyB', 'This lets the peer do all that the set may do.'],
      [
        'IDR of S6a/S6d about your own subscriber',
        'In ordinary roaming no partner sends this about your own subscriber.',
      ],
    ]);
  });

  it('never admit a sender that poses as us, passes through, or has a malformed realm', async () => {
    const tape = new Tape().add(air({ from: home.mme(), to: home, imsi: home.imsi() }), IPX, HSS);
    tape.add(air({ from: france.mme(), to: usa, imsi: usa.imsi() }), IPX, HSS);
    tape.add(inward().set('Origin-Realm', '=cmd|<b>'), IPX, HSS);
    const proposals = await proposalsFor(tape);
    expect(proposals).toMatchObject({ requests: 3, inadmissible: 3 });
    expect(rowsOf(proposals, 'Realm_List')).toEqual([]);
  });

  it('doubt all where nothing succeeded', async () => {
    const { items } = await proposalsFor(new Tape().exchange(inward(), IPX, HSS, home.hss(), 5004));
    expect(new Set(items.map(({ doubt }) => doubt?.slice(0, 17)))).toEqual(new Set(['No request at all']));
  });

  it('doubt a threshold that rests on a burst', async () => {
    const tape = new Tape();
    const doubt = async () => (await proposalsFor(tape)).items.find(({ table }) => table === 'MsgRateMon_Config').doubt;
    for (let serial = 1; serial <= 60; serial++) tape.exchange(inward(serial), IPX, HSS, home.hss());
    expect(await doubt()).toBeNull();
    tape.now += 60_000;
    tape.add(inward(), IPX, HSS);
    expect(await doubt()).toMatch(/may have been a flood/);
  });

  it("add up the engines' peaks", async () => {
    const tape = new Tape();
    for (let serial = 1; serial <= 30; serial++) tape.add(inward(serial), IPX, HSS);
    const survey = await surveyOf(tape.file());
    const proposals = propose([survey, survey], parseConfig(policyWith({ peers })).tables, 2);
    expect(rowsOf(proposals, 'MsgRateMon_Config')).toMatchObject([{ Message_Threshold: 120 }]);
  });
});

it('an accepted row only ever adds to the one with its key', () => {
  const commands = { Roamer_Type: 'Outbound_Roamer', Application_ID: S6A };
  const present = [{ ...commands, Command_Codes: [316] }];
  expect(withRows('AppCmdCst_Config', present, [{ ...commands, Command_Codes: [318] }])).toEqual([
    { ...commands, Command_Codes: [316, 318] },
  ]);
  const limit = { Application_ID: S6A, Command_Code: 316, Message_Threshold: 100, Count_Per: 'Origin_Realm' };
  expect(withRows('MsgRateMon_Config', [limit], [{ ...limit, Message_Threshold: 50, Count_Per: 'Peer' }])[0]).toBe(
    limit,
  );
  const realm = { Network_Type: 'Home_Network', Realm: 'A.example', Foreign_WL_Peer_Cfg_Set: 'Some' };
  const again = { Network_Type: 'Foreign_Network', Realm: 'a.example', Foreign_WL_Peer_Cfg_Set: '*' };
  expect(withRows('Realm_List', [realm], [again])).toEqual([realm]);
});

describe('a first policy', () => {
  async function learn(tape) {
    const learned = firstPolicy(await surveyOf(tape.file()), { networks: [home.plmn], realms: [] }, 3);
    const { replay, summary } = await replayOf(tape.file(), { format: 1, ...learned.snapshot });
    const { snapshot, ...modes } = settleModes(learned.snapshot, replay, summary);
    const config = { format: 1, ...snapshot };
    const rowOf = (name) =>
      snapshot.tables.Security_Countermeasure_Config.find((row) => row.Countermeasure_Type === name);
    const stopped = (await replayOf(tape.file(), config)).records.filter(({ action }) =>
      /dropped|rejected/.test(action),
    );
    return { ...learned, ...modes, config, rowOf, stopped };
  }

  it('names a peer by its watchdogs, and says which it could not name', async () => {
    const tape = new Tape().add(dwr(IDENTITIES.ipx_a), IPX, HSS).exchange(inward(), IPX, HSS, home.hss());
    const { config, topology } = await learn(tape);
    expect(config.tables.Peer_Nodes).toMatchObject([
      { FQDN: IDENTITIES.ipx_a.host, Network_Type: 'Foreign_Network', IP_Addresses: ['192.0.2.1'] },
      { FQDN: 'peer-1.invalid', Network_Type: 'Home_Network', IP_Addresses: ['10.0.0.2'] },
    ]);
    expect(topology.nameless).toEqual(['10.0.0.2']);
    expect(compile(config).findings).toEqual([]);
  });

  it('makes no home peer of a carrier that poses as us, unless it does nothing else, and then doubts it', async () => {
    const tape = new Tape().add(dwr(IDENTITIES.ipx_a), IPX, HSS);
    for (const serial of [1, 2]) tape.add(air({ from: home.mme(), to: home, imsi: home.imsi(serial) }), IPX, HSS);
    const { topology } = await learn(tape);
    expect(topology.doubted).toEqual([topology.peers[0].Peer_Name]);
    const greeted = new Tape().add(cer(IDENTITIES.ipx_a), IPX, HSS).add(inward(), IPX, HSS);
    greeted.messages.push(...tape.messages);
    expect((await learn(greeted)).topology.peers[0].Network_Type).toBe('Foreign_Network');
  });

  it('takes no realm for ours because it claims that our subscriber is at home', async () => {
    const claim = air({ from: home.mme(), to: home, imsi: home.imsi() }).set('Origin-Realm', 'evil.example');
    const { topology } = await learn(new Tape().exchange(claim, IPX, HSS, home.hss()));
    expect(topology.peers[0]).toMatchObject({ IP_Addresses: ['192.0.2.1'], Network_Type: 'Foreign_Network' });
  });

  it('counts what an engine refuses under any policy', async () => {
    expect((await learn(new Tape().add(inward().withHeader({ flags: 0x80 }), IPX, HSS))).refused).toBe(1);
  });

  it('is lenient with the unknown when the capture begins with people roaming, and stops none of it', async () => {
    const tape = new Tape().exchange(notifying(), IPX, HSS, home.hss());
    tape.now += 3 * 86_400_000;
    const { rowOf, stopped, unforgiving, config } = await learn(tape.exchange(notifying(2), IPX, HSS, home.hss()));
    expect(rowOf('PreLocChk')).toMatchObject({ Result_Code: 5012, If_No_State: 'Detect_While_Learning' });
    expect(config.tables.System_Config_Options.Learning_Period).toBeGreaterThan(4 * 86_400);
    expect([stopped, unforgiving]).toEqual([[], []]);
  });

  it('only detects with a countermeasure that the traffic trips', async () => {
    const odd = air({ from: france.mme(), to: home, imsi: home.imsi() }).set('Session-Id', 'odd;1');
    const location = request(16777291, 8388622, { from: france.hss(), to: home });
    const { rowOf, stopped, detecting, config } = await learn(new Tape().add(odd, IPX, HSS).add(location, IPX, HSS));
    expect(detecting).toEqual([{ countermeasure: 'SesIdValChk', findings: 1 }]);
    expect(rowOf('SesIdValChk').Operating_Mode).toBe('Detection_Only');
    expect(config.tables.AppIdWL_Config).toHaveLength(2);
    expect(stopped).toEqual([]);
  });

  it('finds a home realm that names no network, and is valid with no partner at all', async () => {
    const core = { host: 'hss.core.example', realm: 'core.example' };
    const tape = new Tape().exchange(air({ from: france.mme(), to: core, imsi: home.imsi() }), IPX, HSS, core);
    const { config, stopped } = await learn(tape.exchange(outward(), MME, IPX, france.hss()));
    expect(config.tables.Realm_List).toContainEqual(
      expect.objectContaining({ Realm: core.realm, Network_Type: 'Home_Network' }),
    );
    expect(stopped).toEqual([]);
    const inside = new Tape().exchange(air({ from: home.mme(), to: home, imsi: home.imsi() }), MME, HSS, home.hss());
    expect((await learn(inside)).rowOf('SubsIdenValid')).toBeUndefined();
  });
});
