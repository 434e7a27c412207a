import { describe, expect, test } from 'vitest';
import { compile } from '../src';
import { adding, ANSWER, enabled, findingsOf, HOME, placesOf, policy, ROWS } from './policies';

const CM = 'Security_Countermeasure_Config';
const SETS = 'Foreign_WL_Peers_Cfg_Sets';
const VALUES = 'SpecAVPScr_Config';
const COUNTS = 'AVPInstChk_Config';
const TIMES = 'TimeDistChk_Config';
const byVplmn = { System_Config_Options: { MCC_Or_VPLMNID: 'VPLMNID_Based' } };
const status = { AVP_Name: 'Subscription-Data;Subscriber-Status', AVP_Value_Type: 'Enumerated', AVP_Value: '1' };
const host = (AVP_Value) => ({ AVP_Name: 'Origin-Host', AVP_Value_Type: 'DiameterIdentity', AVP_Value });
const DEEPEST =
  'Subscription-Data;APN-Configuration-Profile;APN-Configuration;EPS-Subscribed-QoS-Profile;QoS-Class-Identifier';

/** Each case is a rule, where it is reported, tables that break it, and their nearest neighbour that keeps it. */
const ERRORS = [
  ['Local_Node is required', 'Local_Node', { Local_Node: undefined }, {}],
  ['the options are required', 'System_Config_Options', { System_Config_Options: undefined }, {}],
  ['a countermeasure is provisioned', CM, { [CM]: [] }, {}],
  [
    'a countermeasure has one row',
    `${CM} 2 Countermeasure_Type`,
    adding(CM, { Countermeasure_Type: 8 }),
    adding(CM, {}),
  ],
  ...Object.entries({ If_No_State: 'Detect', Match_By: 'Realm' }).map(([field, value]) => [
    `${field} is only for those that go by registrations`,
    `${CM} 2 ${field}`,
    adding(CM, { [field]: value }),
    adding(CM, { Countermeasure_Type: 'SrcHostValHss', [field]: value }),
  ]),
  [
    'an answer has a result code',
    `${CM} 2 Result_Code`,
    adding(CM, { Operating_Mode: ANSWER }),
    adding(CM, { Operating_Mode: ANSWER, Result_Code: 5012 }),
  ],
  ...[
    [CM, 2],
    ['AppIdWL_Config', 1],
    ['Realm_List', 2],
  ].map(([table, row]) => [
    `${table} names a set that exists`,
    `${table} ${row} Foreign_WL_Peer_Cfg_Set`,
    adding(table, { Foreign_WL_Peer_Cfg_Set: 'a' }),
    adding(table, { Foreign_WL_Peer_Cfg_Set: 'A' }),
  ]),
  [
    'sets may be absent only while none is named',
    `${CM} 1 Foreign_WL_Peer_Cfg_Set`,
    { [SETS]: [], [CM]: [enabled('DrOrMatch', { Foreign_WL_Peer_Cfg_Set: 'A' })] },
    { [SETS]: [] },
  ],
  [
    "a set's name is unique",
    `${SETS} 3 WL_Peer_Cfg_Set_Name`,
    adding(SETS, { WL_Peer_Cfg_Set_Name: 'A' }),
    adding(SETS, {}),
  ],
  [
    'a set holds peers',
    `${SETS} 3 Peer_List`,
    adding(SETS, { Peer_List: 'ipx_a;ipx_c' }),
    adding(SETS, { Peer_List: 'ipx_a;ipx_b' }),
  ],
  ['a set holds only foreign peers', `${SETS} 3 Peer_List`, adding(SETS, { Peer_List: ['hss'] }), adding(SETS, {})],
  [
    "a peer's name is unique",
    'Peer_Nodes 4 Peer_Name',
    adding('Peer_Nodes', { Peer_Name: 'ipx_a', Network_Type: 1 }),
    adding('Peer_Nodes', {}),
  ],
  [
    "a peer's FQDN is unique",
    'Peer_Nodes 4 FQDN',
    adding('Peer_Nodes', { FQDN: 'HSS.example' }),
    adding('Peer_Nodes', { FQDN: 'HSS2.example' }),
  ],
  [
    'no peer has our own name',
    'Peer_Nodes 4 FQDN',
    adding('Peer_Nodes', { FQDN: `DEA.${HOME}` }),
    adding('Peer_Nodes', { FQDN: `dea2.${HOME}` }),
  ],
  [
    'a peer can connect',
    'Peer_Nodes 4 IP_Addresses',
    adding('Peer_Nodes', { IP_Addresses: [] }),
    adding('Peer_Nodes', { IP_Addresses: [], Connect_To: 'tcp://a:1' }),
  ],
  ['a route names a peer', 'Routes 2 Peer_Name', adding('Routes', { Peer_Name: 'nobody' }), adding('Routes', {})],
  [
    'a network is listed once',
    'MCC_MNC_List 2 MCC_MNC',
    adding('MCC_MNC_List', { MCC_MNC: 23415 }),
    adding('MCC_MNC_List', { MCC_MNC: 234150 }),
  ],
  ['there is a home network', 'MCC_MNC_List', { MCC_MNC_List: [ROWS.MCC_MNC_List] }, adding('MCC_MNC_List', {})],
  [
    'SubsIdenValid has a foreign network',
    'MCC_MNC_List',
    adding(CM, { Countermeasure_Type: 'SubsIdenValid' }),
    { ...adding(CM, { Countermeasure_Type: 'SubsIdenValid' }), ...adding('MCC_MNC_List', {}) },
  ],
  [
    'a realm is listed once',
    'Realm_List 2 Realm',
    adding('Realm_List', { Realm: HOME.toUpperCase() }),
    adding('Realm_List', { Realm: `x.${HOME}` }),
  ],
  ['there is a home realm', 'Realm_List', { Realm_List: [ROWS.Realm_List] }, adding('Realm_List', {})],
  ...['AppIdWL', 'VplmnORCst', 'SpecAVPScr', 'AVPInstChk', 'TimeDistChk', 'MsgRateMon', 'AppCmdCst'].map((name) => [
    `${name} needs its table, even while disabled`,
    `${name}_Config`,
    adding(CM, { Countermeasure_Type: name }),
    { ...adding(CM, { Countermeasure_Type: name }), ...adding(`${name}_Config`, {}) },
  ]),
  ...[
    ['TTL_Config', 'Countermeasure_Type', { Countermeasure_Type: 'TimeDistChk' }],
    ['AppIdWL_Config', 'Application_ID', { Application_ID: 4 }],
    ['VplmnORCst_Config', 'Application_ID', { Application_ID: 4 }],
    ['MsgRateMon_Config', 'Command_Code', { Application_ID: 4 }],
    ['MsgRateMon_Config', 'Command_Code', { Command_Code: 316 }],
    ['AppCmdCst_Config', 'Application_ID', { Roamer_Type: 'Outbound_Roamer' }],
    ['AppCmdCst_Config', 'Application_ID', { Application_ID: 4 }],
    [TIMES, 'Node_ID_2', { Node_ID_2: '310' }],
    [VALUES, 'AVP_Name', { AVP_Value: '62F220' }],
    ...[VALUES, COUNTS].flatMap((table) =>
      [{ Application_ID: 4 }, { Command_Code: 318 }, { Message_Type: 'Answer' }, { AVP_Name: 'Class' }].map(
        (change) => [table, 'AVP_Name', change],
      ),
    ),
  ].map(([table, field, change]) => [
    `a second row of ${table} differs, as in ${Object.keys(change)}`,
    `${table} 2 ${field}`,
    adding(table, {}, {}),
    adding(table, {}, change),
  ]),
  ...[VALUES, COUNTS].flatMap((table) => [
    [
      `${table}: Both comes after neither type`,
      `${table} 2 Message_Type`,
      adding(table, {}, { Message_Type: 'Both' }),
      adding(table, {}, { Message_Type: 'Both', Command_Code: 318 }),
    ],
    [
      `${table}: neither type comes after Both`,
      `${table} 2 Message_Type`,
      adding(table, { Message_Type: 'Both' }, { Message_Type: 'Answer' }),
      adding(table, { Message_Type: 'Both' }),
    ],
    ...[
      ['is in the dictionary', 'Subscription-Data;No-Such-Thing'],
      ['has the letter case of the dictionary', 'subscription-data;Subscriber-Status'],
      ['is split by semicolons', 'Subscription-Data/Subscriber-Status'],
      ['has no empty name', 'Subscription-Data;;Subscriber-Status'],
      ['has grouped parents', 'User-Name;Subscriber-Status'],
      ['has at most five levels', `Proxy-Info;${DEEPEST}`],
    ].map(([rule, path]) => {
      const at = (AVP_Name) => adding(table, { ...(table === VALUES && status), AVP_Name });
      return [`${table}: a path ${rule}`, `${table} 1 AVP_Name`, at(path), at(DEEPEST)];
    }),
  ]),
  [
    'one value in two spellings is a repeat',
    `${VALUES} 2 AVP_Name`,
    adding(VALUES, {}, { AVP_Value: '0x62f210' }),
    adding(VALUES, {}, { AVP_Value: '0x62f2' }),
  ],
  [
    'one host in two cases is a repeat',
    `${VALUES} 2 AVP_Name`,
    adding(VALUES, host('a.b'), host('A.b')),
    adding(VALUES, host('a.b'), host('c.b')),
  ],
  [
    'a value fits its type',
    `${VALUES} 1 AVP_Value`,
    adding(VALUES, { ...status, AVP_Value: 'BARRED' }),
    adding(VALUES, { ...status, AVP_Value: 1 }),
  ],
  [
    'a value has at most 2048 characters',
    `${VALUES} 1 AVP_Value`,
    adding(VALUES, { AVP_Value: '0'.repeat(2050) }),
    adding(VALUES, { AVP_Value: '0'.repeat(2048) }),
  ],
  [
    'a type fits the dictionary',
    `${VALUES} 1 AVP_Value_Type`,
    adding(VALUES, { ...status, AVP_Value_Type: 'UTF8String' }),
    adding(VALUES, { ...status, AVP_Value_Type: 'Unsigned32' }),
  ],
  [
    'hex has the length of the AVP',
    `${VALUES} 1 AVP_Value`,
    adding(VALUES, { ...status, AVP_Value_Type: 'OctetString', AVP_Value: '01' }),
    adding(VALUES, { ...status, AVP_Value_Type: 'OctetString', AVP_Value: '00000001' }),
  ],
  [
    'a grouped AVP has no value',
    `${VALUES} 1 AVP_Name`,
    adding(VALUES, { ...status, AVP_Name: 'Subscription-Data' }),
    adding(COUNTS, { AVP_Name: 'Subscription-Data' }),
  ],
  [
    'the maximum is not below the minimum',
    `${COUNTS} 1 Maximum_Instance`,
    adding(COUNTS, { Minimum_Instance: 2, Maximum_Instance: 1 }),
    adding(COUNTS, { Minimum_Instance: 1, Maximum_Instance: 1 }),
  ],
  [
    'a pair of places is not swapped',
    `${TIMES} 2 Node_ID_2`,
    adding(TIMES, {}, { Node_ID_1: 311, Node_ID_2: 208 }),
    adding(TIMES, {}, { Node_ID_1: 311, Node_ID_2: 262 }),
  ],
  ['MCC_Based takes MCCs', `${TIMES} 1 Node_ID_2`, adding(TIMES, { Node_ID_2: '130182' }), adding(TIMES, {})],
  [
    'VPLMNID_Based takes VPLMN IDs',
    `${TIMES} 1 Node_ID_1`,
    { ...byVplmn, ...adding(TIMES, { Node_ID_2: '130182' }) },
    { ...byVplmn, ...adding(TIMES, { Node_ID_1: '62F210', Node_ID_2: '130182' }) },
  ],
];

describe('errors', () => {
  test.each(ERRORS)('%s', (_rule, place, broken, kept) => {
    expect(placesOf(broken)).toEqual([`error ${place}`]);
    expect(compile(policy(broken))).not.toHaveProperty('snapshot');
    expect(findingsOf(kept)).toEqual([]);
  });
});

const detecting = (changes) => enabled('OhOrCstChk', { Operating_Mode: 'Detection_Only', ...changes });
const on = (set) => ({ Foreign_WL_Peer_Cfg_Set: set });
const ttl = (name, seconds) => adding('TTL_Config', { Countermeasure_Type: name, State_Data_TTL: seconds });
const travel = (minutes) => ({
  ...adding(CM, { Countermeasure_Type: 'TimeDistChk' }),
  ...adding(TIMES, { Minimum_Transition_Time: minutes }),
});
const builtIn = (options = {}) => ({
  ...adding(CM, { Countermeasure_Type: 'TimeDistChk' }),
  System_Config_Options: { Use_Builtin_Travel_Times: true, ...options },
});
const skips = [`${CM} 2 Continue_If_Vulnerable`, adding(CM, detecting())];

const WARNINGS = [
  [
    'a rejection reports an error',
    `${CM} 1 Result_Code`,
    { [CM]: [enabled('DrOrMatch', { Operating_Mode: ANSWER, Result_Code: 2999 })] },
    { [CM]: [enabled('DrOrMatch', { Operating_Mode: ANSWER, Result_Code: 3000 })] },
  ],
  ['detection ends screening, unless it continues', ...skips, adding(CM, detecting({ Continue_If_Vulnerable: true }))],
  ['detection ends screening, unless it is disabled', ...skips, adding(CM, detecting({ Admin_Status: 'Disable' }))],
  [
    'detection ends screening, unless it runs later',
    ...skips,
    { [CM]: [detecting({ Countermeasure_Type: 'RealmIMSICst' }), enabled('DrOrMatch')] },
  ],
  [
    'detection ends screening, unless the peers differ',
    ...skips,
    { [CM]: [enabled('DrOrMatch', on('A')), detecting(on('B'))] },
  ],
  [
    'detection ends screening, unless nothing enforces',
    ...skips,
    { [CM]: [detecting({ Countermeasure_Type: 'DrOrMatch' }), detecting()] },
  ],
  [
    'a foreign peer is not screened',
    'Peer_Nodes 3 Peer_Name',
    { [CM]: [enabled('DrOrMatch', on('A')), enabled('OhOrCstChk', { Admin_Status: 'Disable' })] },
    { [CM]: [enabled('DrOrMatch', on('A')), enabled('OhOrCstChk', on('B'))] },
  ],
  ['a built-in time outlasts the default TTL', 'TTL_Config', builtIn(), builtIn({ Builtin_Travel_Speed: 3200 })],
  [
    'a built-in time outlasts the TTL',
    'TTL_Config 1 State_Data_TTL',
    { ...builtIn(), ...ttl('TimeDistChk', 18 * 3600) },
    { ...builtIn(), ...ttl('TimeDistChk', 19 * 3600) },
  ],
  [
    'a row outlasts the built-in times and the TTL',
    'TTL_Config 1 State_Data_TTL',
    { ...travel(1441), ...builtIn(), ...ttl('TimeDistChk', 86400) },
    { ...travel(1440), ...builtIn(), ...ttl('TimeDistChk', 86400) },
  ],
  ['a journey outlasts the default TTL', 'TTL_Config', travel(361), travel(360)],
  [
    'a journey outlasts the TTL',
    'TTL_Config 1 State_Data_TTL',
    { ...travel(10), ...ttl('TimeDistChk', 599) },
    { ...travel(10), ...ttl('TimeDistChk', 600) },
  ],
  ...['PreLocChk', 'SrcHostValHss', 'SrcHostValMme'].flatMap((name) => [
    [
      `${name} enforces with a short TTL`,
      'TTL_Config 1 State_Data_TTL',
      { ...adding(CM, enabled(name)), ...ttl(name, 604799) },
      { ...adding(CM, enabled(name)), ...ttl(name, 604800) },
    ],
    [
      `${name} enforces with the default TTL`,
      'TTL_Config',
      adding(CM, enabled(name)),
      adding(CM, detecting({ Countermeasure_Type: name })),
    ],
    [
      `${name} enforces what has expired`,
      'TTL_Config',
      adding(CM, enabled(name, { If_No_State: 'Detect_While_Learning' })),
      adding(CM, enabled(name, { If_No_State: 'Detect' })),
    ],
  ]),
  [
    'a home realm has no route',
    'Realm_List 1 Realm',
    { Routes: [] },
    { Routes: [{ Realm: HOME.toUpperCase(), Peer_Name: 'hss' }] },
  ],
  [
    'a home realm is routed only abroad',
    'Realm_List 1 Realm',
    { Routes: [{ Realm: '*', Peer_Name: 'ipx_a' }] },
    { Routes: [{ Realm: '*', Peer_Name: 'hss' }] },
  ],
  [
    'a counted AVP is not in its parent',
    `${COUNTS} 1 AVP_Name`,
    adding(COUNTS, { AVP_Name: 'Proxy-Info;User-Name' }),
    adding(COUNTS, { AVP_Name: 'Proxy-Info;Proxy-Host' }),
  ],
  [
    'a screened AVP is not in its parent',
    `${VALUES} 1 AVP_Name`,
    adding(VALUES, { ...status, AVP_Name: 'Proxy-Info;Subscriber-Status' }),
    adding(VALUES, status),
  ],
];

describe('warnings', () => {
  test.each(WARNINGS)('%s', (_rule, place, doubtful, kept) => {
    expect(placesOf(doubtful)).toEqual([`warning ${place}`]);
    expect(compile(policy(doubtful)).ok).toBe(true);
    expect(findingsOf(kept)).toEqual([]);
  });
});

test('the travel times may be empty with the built-in ones, and the error says so', () => {
  expect(compile(policy(builtIn())).ok).toBe(true);
  expect(compile(policy(builtIn({ Use_Builtin_Travel_Times: false }))).findings).toEqual([
    { severity: 'error', table: TIMES, message: expect.stringContaining('turn on Use_Builtin_Travel_Times') },
  ]);
});
