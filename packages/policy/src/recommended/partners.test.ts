import { describe, expect, test } from 'vitest';
import { NETWORKS } from '../meanings/networks';
import { planPartners, searchOperators } from '.';

const HOME = 'epc.mnc015.mcc234.3gppnetwork.org';
const FRANCE = 'epc.mnc001.mcc208.3gppnetwork.org';
const FOREIGN = { Network_Type: 'Foreign_Network' };
const foreignPeer = (Peer_Name, Realm = `${Peer_Name}.example`) => ({ ...FOREIGN, Peer_Name, Realm });
const running = (...names) => names.map((Countermeasure_Type) => ({ Countermeasure_Type, Admin_Status: 'Enable' }));

const TABLES = {
  Peer_Nodes: [foreignPeer('a'), foreignPeer('b')],
  Routes: [{ Realm: '*', Peer_Name: 'a' }],
  Foreign_WL_Peers_Cfg_Sets: [{ WL_Peer_Cfg_Set_Name: 'Only_b', Peer_List: ['b'] }],
  MCC_MNC_List: [{ Network_Type: 'Home_Network', MCC_MNC: '23415' }],
  Realm_List: [{ Network_Type: 'Home_Network', Realm: HOME }],
};

const plan = (partner, tables = {}, request = {}) =>
  planPartners({ ...TABLES, ...tables }, { partners: [{ network: '20801', ...partner }], ...request });
const codesOf = (network) => plan({ network }).additions.MCC_MNC_List.map(({ MCC_MNC }) => MCC_MNC);
const only = (severity, field, message) => [{ severity, field, message: expect.stringMatching(message) }];

test('a partner gets its code and its realm, and no route where one takes every realm', () => {
  expect(plan({})).toEqual({
    partners: [{ networks: [{ code: '20801', operator: 'Orange, France', realm: FRANCE }], state: 'new', via: ['a'] }],
    additions: {
      MCC_MNC_List: [{ ...FOREIGN, MCC_MNC: '20801' }],
      Realm_List: [{ ...FOREIGN, Realm: FRANCE, Foreign_WL_Peer_Cfg_Set: '*' }],
      Routes: [],
    },
    findings: [],
  });
});

test.each([' 208-01 ', '208/01', '208 01', '208.01', '20801.0', FRANCE.toUpperCase()])('%j is 20801', (text) => {
  expect(codesOf(text)).toEqual(['20801']);
});

test("a name stands for the operator's networks that are in service", () => {
  // Its 20832 is withdrawn.
  expect(codesOf('orange france')).toEqual(['20801', '20802']);
  // Its brand is Movistar, and the company is Telefónica Móviles España.
  expect(codesOf('Telefonica Moviles Espana Movistar')).toContain('21407');
});

test('each name that a search gives reads back as that operator', () => {
  const operators = [...'ovt3'].flatMap(searchOperators).filter(({ codes }) => !codes.includes('23415'));
  expect(operators.length).toBeGreaterThan(300);
  for (const { name, codes } of operators) {
    const { partners, findings } = plan({ network: name });
    const read = partners[0].networks.map(({ code }) => code);
    expect(read, `${name}: ${findings[0]?.message}`).toEqual(codes);
  }
});

test('a search finds operators by the starts of words, and networks by the start of the code', () => {
  expect(searchOperators('fran ORAN')[0]).toEqual({ name: 'Orange, France', codes: ['20801', '20802'] });
  expect(searchOperators('208-01')).toEqual([{ name: 'Orange, France', codes: ['20801'] }]);
  expect(searchOperators(' ')).toEqual([]);
});

test.each([
  ['Vodafone UK', '23415'],
  ['3 uk', '23420'],
  ['EE UK', '23430'],
  ['T-Mobile USA', '310260'],
])('a search for %s leads with %s', (query, code) => expect(searchOperators(query)[0].codes).toContain(code));

test.each([
  ['Deutsche Telekom', /fits only the company behind 1NCE/],
  ['Orange', /fits \d+ operators, such as .*Orange, France/],
  ['No such company', /No operator is known/],
  ['101', /leading zeros/],
  ['208-1', /leading zeros/],
  ['', /not an MCC-MNC/],
  ['02001', /no country's code/],
  ['23415', /your own network/],
  ['234150', /starts with your own 23415/],
  ['234015', /is a home realm/],
  ['epc.mnc059.mcc208.3gppnetwork.org', /realm of 20859 or of 208059/],
])('%j is refused', (network, message) => {
  const { partners, additions, findings } = plan({ network });
  expect(findings.filter(({ severity }) => severity === 'error')).toEqual(only('error', 'partners.0.network', message));
  expect(partners[0].state).toBe('refused');
  expect(Object.values(additions).flat()).toEqual([]);
});

test.each([
  ['20859', /not in the list of operators\. It is taken as written/],
  ['208001', /Did you mean 20801 \(Orange, France\)/],
])('%s is added with a warning', (network, message) => {
  expect(NETWORKS.has(network)).toBe(false);
  expect(codesOf(network)).toEqual([network]);
  expect(plan({ network }).findings).toEqual(only('warning', 'partners.0.network', message));
});

test('only what is missing is added', () => {
  const Realm_List = [{ ...FOREIGN, Realm: FRANCE.toUpperCase() }];
  const partners = ['20801', 'Orange France', '208-02'].map((network) => ({ network }));
  const result = plan({}, { Realm_List }, { partners });
  expect(result.partners.map(({ state }) => state)).toEqual(['partial', 'partial', 'present']);
  expect(result.additions.MCC_MNC_List.map(({ MCC_MNC }) => MCC_MNC)).toEqual(['20801', '20802']);
  expect(result.additions.Realm_List.map(({ Realm }) => Realm)).toEqual(['epc.mnc002.mcc208.3gppnetwork.org']);
});

test('another realm is listed and routed beside the standard one, in the chosen peer set', () => {
  const { additions } = plan({ realm: 'LTE.example' }, {}, { peerSet: 'Only_b', via: ['b'] });
  const realms = [FRANCE, 'lte.example'];
  expect(additions.Realm_List).toEqual(
    realms.map((Realm) => ({ ...FOREIGN, Realm, Foreign_WL_Peer_Cfg_Set: 'Only_b' })),
  );
  expect(additions.Routes).toEqual(realms.map((Realm) => ({ Realm, Peer_Name: 'b' })));
});

test.each([
  [{ realm: HOME }, {}, 'partners.0.realm', /is a home realm/],
  [{ realm: 'a b' }, {}, 'partners.0.realm', /not a realm/],
  [{}, { peerSet: 'only_b' }, 'peerSet', /Did you mean Only_b/],
  [{}, { peerSet: '' }, 'peerSet', /No peer set/],
  [{}, { via: ['z'] }, 'via', /No foreign peer/],
])('%j with %j is an error', (partner, request, field, message) => {
  expect(plan(partner, {}, request).findings).toEqual(only('error', field, message));
});

describe('routes', () => {
  test("all of an operator's realms go to its own agent", () => {
    const { additions } = plan({ network: 'Orange France' }, { Peer_Nodes: [foreignPeer('direct', FRANCE)] });
    expect(additions.Routes.map(({ Peer_Name }) => Peer_Name)).toEqual(['direct', 'direct']);
  });

  test('one counts only at the sites that both it and its peer have', () => {
    const at = (peer, ...Sites) => ({ ...peer, Sites });
    const [a, b] = TABLES.Peer_Nodes;
    const Peer_Nodes = [at(a, 'London'), at(b, 'paris')];
    expect(plan({}, { Peer_Nodes }).findings).toEqual(
      only('warning', 'partners.0.via', /No route leads to it at the site paris,/),
    );
    expect(plan({ via: ['b'] }, { Peer_Nodes })).toMatchObject({ partners: [{ via: ['a', 'b'] }], findings: [] });

    const Routes = [{ Realm: FRANCE, Peer_Name: 'a', Sites: ['paris'] }];
    expect(plan({}, { Peer_Nodes, Routes }).findings).toEqual(only('warning', 'partners.0.via', /leads to it, so/));
    const { findings } = planPartners({ ...TABLES, Routes }, { partners: [{ network: '20801' }] }, ['PARIS', 'rome']);
    expect(findings).toEqual(only('warning', 'partners.0.via', /at the site rome,/));
  });

  test('one that is there is kept', () => {
    const { additions, findings } = plan({ via: ['b'] }, { Routes: [{ Realm: FRANCE, Peer_Name: 'a' }] });
    expect(additions.Routes).toEqual([]);
    expect(findings).toEqual(only('warning', 'partners.0.via', /keeps its route to a/));
  });

  test.each([{ Application_ID: 4 }, { Destination_Host: 'hss*' }, { Peer_Name: 'hss1' }])(
    'one that no AIR can take to a partner does not count: %j',
    (limit) => {
      const { findings } = plan({}, { Routes: [{ Realm: '*', Peer_Name: 'a', ...limit }] });
      expect(findings).toEqual(only('warning', 'partners.0.via', /No route/));
    },
  );
});

const ONLY_B = { Foreign_WL_Peer_Cfg_Set: 'Only_b' };

test.each([
  ['RealmWLScr', {}, { Realm_List: [{ ...FOREIGN, Realm: FRANCE, ...ONLY_B }] }, /from a: the peer set of epc.mnc001/],
  ['RealmWLScr', {}, { Realm_List: [{ ...TABLES.Realm_List[0], ...ONLY_B }] }, /from a: the peer set of epc.mnc015/],
  ['AppIdWL', {}, { AppIdWL_Config: [{ Application_ID: 16777251, ...ONLY_B }] }, /from a: the peer set of S6a/],
  ['RealmIMSICst', { realm: 'epc.mnc010.mcc208.3gppnetwork.org' }, {}, /names another network/],
  ['SpecAVPScr', {}, { SpecAVPScr_Config: [{ AVP_Name: 'Visited-PLMN-Id', AVP_Value: '0x02F810' }] }, /forbids/],
  ['SpecAVPScr', {}, { SpecAVPScr_Config: [{ AVP_Name: 'Origin-Realm', AVP_Value: FRANCE }] }, /forbids/],
  ['TimeDistChk', {}, {}, /cannot judge a move to or from 208/],
  [
    'TimeDistChk',
    {},
    { System_Config_Options: { MCC_Or_VPLMNID: 'VPLMNID_Based', Vulnerable_If_TimeNotConfigured: true } },
    /will flag every move to or from 02F810/,
  ],
])('it warns that %s stands in the way, while that runs: %j %j', (name, partner, tables, message) => {
  const { findings } = plan(partner, { ...tables, Security_Countermeasure_Config: running(name) });
  expect(findings).toEqual(only('warning', 'partners.0.network', message));
  expect(plan(partner, tables).findings).toEqual([]);
});

test('with built-in travel times, only a partner in no known country lacks one', () => {
  const tables = {
    Security_Countermeasure_Config: running('TimeDistChk'),
    System_Config_Options: { Use_Builtin_Travel_Times: true },
  };
  const warnings = (network) =>
    plan({ network }, tables).findings.flatMap(({ message }) => (message.startsWith('TimeDistChk') ? [message] : []));
  expect(warnings('20801')).toEqual([]);
  expect(warnings('90112')).toEqual([]);
  expect(warnings('29901')).toEqual([
    'TimeDistChk cannot judge a move to or from 299. Add its travel times to TimeDistChk_Config.',
  ]);
});
