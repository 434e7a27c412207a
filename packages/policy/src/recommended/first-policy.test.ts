import { describe, expect, test } from 'vitest';
import { compile } from '../compile';
import { recommendedPolicy } from '.';

const REALM = 'epc.mnc015.mcc234.3gppnetwork.org';
const peer = (kind, host, more = {}) => ({ kind, host, addresses: ['192.0.2.1'], ...more });
const [HSS, MME, DRA] = ['hss', 'mme', 'dra'].map((kind) => peer(kind, `${kind}1.${REALM}`));
const CARRIER = peer('carrier', 'dea.ipx.example.net');
const AGENT = peer('partner', 'dea.epc.mnc001.mcc208.3gppnetwork.org');

const recommend = (changes = {}) =>
  recommendedPolicy({
    home: { networks: ['234-15'] },
    peers: [HSS, MME, CARRIER],
    partners: [{ network: '20801' }],
    ...changes,
  });
const tablesOf = (changes) => recommend(changes).config.tables;
const homeRows = (rows, field) => rows.filter((row) => row.Network_Type === 'Home_Network').map((row) => row[field]);

test.each([
  ['an HSS and an MME', {}],
  ['a DRA', { peers: [DRA, CARRIER] }],
  ['a direct link alone', { peers: [HSS, MME, AGENT] }],
  ['two home networks and a realm of its own', { home: { networks: ['23415', '311280'], realm: 'Core.Example.net' } }],
  ['an MME in another realm', { peers: [HSS, peer('mme', 'mme1.west.example', { realm: 'west.example' }), CARRIER] }],
])('with %s it compiles without a warning, and only detects', (_, changes) => {
  const { config, findings } = recommend(changes);
  expect(findings).toEqual([]);
  expect(compile(config)).toMatchObject({ ok: true, findings: [] });
  const rows = config.tables.Security_Countermeasure_Config;
  expect(rows).toHaveLength(19);
  for (const row of rows) {
    expect(row).toMatchObject({
      Admin_Status: 'Enable',
      Operating_Mode: 'Detection_Only',
      Continue_If_Vulnerable: true,
    });
  }
});

test("those that go by registrations learn first, and a partner's HSS may be a pool", () => {
  const rows = recommend().config.tables.Security_Countermeasure_Config;
  expect(rows.filter((row) => row.If_No_State !== 'Enforce')).toMatchObject([
    { Countermeasure_Type: 'PreLocChk', If_No_State: 'Detect_While_Learning', Match_By: 'Host' },
    { Countermeasure_Type: 'SrcHostValHss', If_No_State: 'Detect_While_Learning', Match_By: 'Realm' },
    { Countermeasure_Type: 'SrcHostValMme', If_No_State: 'Detect_While_Learning', Match_By: 'Host' },
  ]);
});

test('enforcing any countermeasure later brings no warning', () => {
  const { format, tables } = recommend().config;
  for (const [index, row] of tables.Security_Countermeasure_Config.entries()) {
    const rows = tables.Security_Countermeasure_Config.with(index, {
      ...row,
      Operating_Mode: 'Detection_And_Correction_By_Drop',
    });
    expect(compile({ format, tables: { ...tables, Security_Countermeasure_Config: rows } }).findings).toEqual([]);
  }
});

test('each home network gets its standard realm, whatever the length of its MNC, and the first names the engine', () => {
  const tables = tablesOf({ home: { networks: ['234/15', '311 280', '23415'] } });
  expect(tables.Local_Node).toEqual({ Origin_Host: `dea1.${REALM}`, Origin_Realm: REALM });
  expect(homeRows(tables.MCC_MNC_List, 'MCC_MNC')).toEqual(['23415', '311280']);
  expect(homeRows(tables.Realm_List, 'Realm')).toEqual([REALM, 'epc.mnc280.mcc311.3gppnetwork.org']);
});

test("a peer's name and realm come from its host name", () => {
  const { peers } = recommend({
    peers: [
      peer('hss', 'hss.east.example'),
      peer('hss', 'hss.west.example'),
      peer('mme', `mmec01.mmegi8001.mme.${REALM}`),
      peer('mme', 'other.example', { name: 'hss' }),
      CARRIER,
      AGENT,
    ],
  });
  expect(peers.map(({ name, realm }) => [name, realm])).toEqual([
    ['hss-2', REALM],
    ['hss-3', REALM],
    ['mmec01', REALM],
    ['hss', REALM],
    ['dea.ipx', 'ipx.example.net'],
    ['dea.mnc001.mcc208', 'epc.mnc001.mcc208.3gppnetwork.org'],
  ]);
});

test('the limit on resets grows with the nodes that one HSS must reset', () => {
  const limit = (...peers) => tablesOf({ peers: [CARRIER, ...peers] }).MsgRateMon_Config[0].Message_Threshold;
  const mmes = Array.from({ length: 30 }, (_, index) => peer('mme', `mme${index}.${REALM}`));
  expect([limit(HSS, MME), limit(HSS, ...mmes), limit(DRA)]).toEqual([10, 60, 50]);
});

describe('a finding names the answer', () => {
  const withPeer = (other) => ({ peers: [HSS, MME, CARRIER, other] });

  test.each([
    [{ home: { networks: [] } }, 'home.networks', /Add your own network/],
    [{ home: { networks: ['23415', '2341'] } }, 'home.networks.1', /not an MCC-MNC/],
    [{ home: { networks: ['23415'], realm: 'a..b' } }, 'home.realm', /not a realm/],
    [{ home: { networks: ['23415'], host: 'two words' } }, 'home.host', /not a host name/],
    [{ peers: [HSS, MME] }, 'peers', /Add a foreign peer/],
    [{ peers: [CARRIER] }, 'peers', /Add a peer of your own/],
    [withPeer(peer('mme', ' ')), 'peers.3.host', /Origin-Host/],
    [withPeer(peer('mme', MME.host.toUpperCase())), 'peers.3.host', /Another peer is/],
    [withPeer(peer('mme', `dea1.${REALM}`)), 'peers.3.host', /engine's own name/],
    [withPeer(peer('mme', 'm', { addresses: [] })), 'peers.3.addresses', /connects from/],
    [withPeer(peer('mme', 'm', { addresses: ['10.1'] })), 'peers.3.addresses', /not an IP address/],
    [withPeer(peer('mme', 'm', { addresses: [], connectTo: 'ftp://m' })), 'peers.3.connectTo', /cannot be dialled/],
    [withPeer(peer('mme', 'm', { name: 'a;b' })), 'peers.3.name', /semicolon/],
    [{ peers: [HSS, { ...MME, name: 'x' }, { ...CARRIER, name: 'x' }] }, 'peers.2.name', /Another peer is called/],
    [withPeer(peer('carrier', 'dea')), 'peers.3.realm', /Write the peer's realm/],
    [{ partners: [] }, 'partners', /at least one partner/],
    [{ partners: [{ network: '20801' }, { network: 'Vodafone UK' }] }, 'partners.1.network', /your own network/],
    [{ partners: [{ network: '20801', via: ['hss1'] }] }, 'partners.0.via', /No foreign peer/],
  ])('that is wrong: %j', (changes, field, message) => {
    const { config, findings } = recommend(changes);
    expect(config).toBeUndefined();
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([
      { severity: 'error', field, message: expect.stringMatching(message) },
    ]);
  });

  test.each([
    [{ peers: [MME, CARRIER] }, 'peers', /your own subscribers cannot roam/],
    [{ peers: [HSS, CARRIER] }, 'peers', /visitors cannot roam/],
    [withPeer(peer('mme', 'mme.epc.mnc051.mcc234.3gppnetwork.org')), 'peers.3.realm', /none of your networks/],
    [withPeer(peer('partner', 'dea.other.example')), 'partners', /No partner is reached through dea.other/],
    [
      { peers: [HSS, MME, AGENT], partners: [{ network: '20801' }, { network: '26201' }] },
      'partners.1.via',
      /No route/,
    ],
  ])('that is doubtful: %j', (changes, field, message) => {
    const { config, findings } = recommend(changes);
    expect(compile(config).ok).toBe(true);
    expect(findings).toEqual([{ severity: 'warning', field, message: expect.stringMatching(message) }]);
  });
});
