import { describe, expect, test } from 'vitest';
import { COUNTERMEASURES, parseRow, TABLE_NAMES } from '../src';
import { adding, ANSWER, DROP, placesOf, ROWS } from './policies';

const CM = 'Security_Countermeasure_Config';
const OPTIONS = 'System_Config_Options';
const parse = (table, field, value) => parseRow(table, { ...ROWS[table], [field]: value });

function expectRefused(table, field, value, words = '') {
  expect(parse(table, field, value)).toEqual({
    ok: false,
    findings: [{ severity: 'error', table, field, message: expect.stringContaining(words) }],
  });
}

const expectRead = (table, field, value, written = value) =>
  expect(parse(table, field, value).row?.[field]).toEqual(written);

describe('ranges', () => {
  const withApplication = TABLE_NAMES.filter((table) => 'Application_ID' in ROWS[table]);
  const withCommand = TABLE_NAMES.filter((table) => 'Command_Code' in ROWS[table]);

  test.each([
    [CM, 'Result_Code', 1000, 5999],
    [CM, 'Vendor_ID', 1, 4294967295],
    ['TTL_Config', 'State_Data_TTL', 60, 7776000],
    ['AVPInstChk_Config', 'Minimum_Instance', 0, 25],
    ['AVPInstChk_Config', 'Maximum_Instance', 0, 25],
    ['TimeDistChk_Config', 'Minimum_Transition_Time', 1, 4320],
    ['MsgRateMon_Config', 'Message_Threshold', 1, 50000],
    ['Routes', 'Priority', 0, 65535],
    ['Routes', 'Weight', 1, 65535],
    ...['Routes', ...withApplication].map((table) => [table, 'Application_ID', 0, 4294967295]),
    ...withCommand.map((table) => [table, 'Command_Code', 0, 16777215]),
  ])('%s %s is a whole number from %i to %i', (table, field, min, max) => {
    expectRead(table, field, min);
    expectRead(table, field, ` ${max} `, max);
    for (const bad of [min - 1, max + 1, min + 0.5, '1,000', '0x10', true, [min], {}, Infinity]) {
      expectRefused(table, field, bad, `from ${min} to ${max}`);
    }
  });

  test.each(['VplmnORCst_Config', 'AppCmdCst_Config'])('%s lists commands', (table) => {
    expectRead(table, 'Command_Codes', [0, 16777215]);
    expectRead(table, 'Command_Codes', '316; 318;', [316, 318]);
    expectRead(table, 'Command_Codes', 316, [316]);
    for (const bad of [[16777216], [-1], '316,318', '316 318', [[316]]])
      expectRefused(table, 'Command_Codes', bad, 'command code');
    expectRefused(table, 'Command_Codes', [], 'at least one');
    expectRefused(table, 'Command_Codes', [316, '316'], 'more than once');
    const codes = Array.from({ length: 513 }, (_, index) => 100 + index);
    expectRead(table, 'Command_Codes', codes.slice(1));
    expectRefused(table, 'Command_Codes', codes, '2048');
  });

  test('text is counted in characters, and has no control character', () => {
    expectRead(CM, 'Error_Message', '😀'.repeat(64));
    expectRefused(CM, 'Error_Message', 'x'.repeat(65), '64 characters');
    for (const bad of ['a\nb', 'a\0', '\u001b[2J', 'a\u0085b', 'a\u2028b', '\ud800']) {
      expectRefused(CM, 'Error_Message', bad, 'control character');
      expectRefused('Peer_Nodes', 'Peer_Name', bad, 'control character');
      expect(parse(CM, 'Error_Message', bad).findings[0].message).toMatch(/^[ -~]+$/);
    }
  });

  test('a set has a plain name and at least one peer', () => {
    const table = 'Foreign_WL_Peers_Cfg_Sets';
    expectRead(table, 'WL_Peer_Cfg_Set_Name', 'Az_09'.padEnd(64, 'x'));
    for (const bad of ['x'.repeat(65), 'a b', 'a-b', '*', 'é']) expectRefused(table, 'WL_Peer_Cfg_Set_Name', bad);
    expectRefused(table, 'Peer_List', [], 'at least one');
    expectRefused(table, 'Peer_List', 'a;b;a', 'more than once');
    expectRefused('Peer_Nodes', 'Peer_Name', 'a;b', 'semicolon');
  });

  test.each([CM, 'AppIdWL_Config', 'Realm_List'])('%s takes * or one set, and a blank is neither', (table) => {
    for (const good of ['*', 'A']) expectRead(table, 'Foreign_WL_Peer_Cfg_Set', good);
    for (const bad of ['*;A', 'A*', 'A;B', '', ' ', 'x'.repeat(65)])
      expectRefused(table, 'Foreign_WL_Peer_Cfg_Set', bad);
  });
});

describe('names and addresses', () => {
  const label = 'a'.repeat(63);

  test.each([
    ['Realm_List', 'Realm'],
    ['Routes', 'Realm'],
    ['Peer_Nodes', 'Realm'],
    ['Local_Node', 'Origin_Realm'],
  ])('%s %s is a realm', (table, field) => {
    for (const good of ['a', 'EPC.Example', '_a.1-b.c', `${label}.${label}.${label}.${label}`])
      expectRead(table, field, good);
    for (const bad of [
      'a..b',
      'a.',
      '.a',
      '-a',
      'a-',
      'a_b',
      '_',
      'a b',
      'ü.de',
      '*.a',
      `${label}a`,
      `${label}.`.repeat(4) + 'a',
    ]) {
      expectRefused(table, field, bad);
    }
  });

  test('exception realms are realms, each once', () => {
    const field = 'Exception_Realms_For_OhOrCstChk';
    expectRead(OPTIONS, field, 'a.example; B.example', ['a.example', 'B.example']);
    expectRefused(OPTIONS, field, 'a.example,b.example', 'not a realm');
    expectRefused(OPTIONS, field, ['a.example', 'A.example'], 'more than once');
    expectRefused(
      OPTIONS,
      field,
      Array.from({ length: 40 }, (_, index) => `${label}.n${index}`),
      '2048',
    );
  });

  test('only a route takes a wildcard', () => {
    expectRead('Routes', 'Realm', ' * ', '*');
    expectRead('Routes', 'Destination_Host', 'mme*.Example');
    expectRead('Peer_Nodes', 'FQDN', 'mme_01.Example');
    expectRefused('Routes', 'Destination_Host', 'mme?.example');
    expectRefused('Peer_Nodes', 'FQDN', 'mme*.example');
    expectRefused('Realm_List', 'Realm', '*');
    expectRefused('AppIdWL_Config', 'Application_ID', '*');
  });

  test('addresses are unambiguous', () => {
    expectRead('Peer_Nodes', 'IP_Addresses', '10.0.0.1;0.0.0.0/0;2001:db8::/128', [
      '10.0.0.1',
      '0.0.0.0/0',
      '2001:db8::/128',
    ]);
    for (const bad of [
      '10.1',
      '010.0.0.1',
      '::ffff:010.0.0.1',
      '10.0.0.256',
      '10.0.0.0/33',
      '::/129',
      '10.0.0.0/',
      'fe80::1%eth0',
      'host',
    ]) {
      expectRefused('Peer_Nodes', 'IP_Addresses', [bad], bad);
    }
  });

  test('a peer with Require_TLS is dialled only over TLS', () => {
    const errors = (Connect_To) => placesOf(adding('Peer_Nodes', { Require_TLS: true, Connect_To }));
    expect([undefined, 'TLS://a:5658'].flatMap(errors)).toEqual([]);
    for (const url of ['tcp://a:3868', 'sctp://a:3868'])
      expect(errors(url)).toEqual([expect.stringMatching(/^error .* Connect_To$/)]);
  });

  test('each transport can be dialled', () => {
    for (const good of ['tcp://host.example:3868', 'tcp://[::1]:1', 'tls://a:5658', 'sctp://a,b:3868'])
      expectRead('Peer_Nodes', 'Connect_To', good);
    expectRefused('Peer_Nodes', 'Connect_To', 'tls://a,b:5658', 'Only an sctp://');
    for (const bad of ['a:3868', 'tcp://a', 'tcp://a:0', 'tcp://a:65536', 'tcp://::1:3868'])
      expectRefused('Peer_Nodes', 'Connect_To', bad);
  });
});

describe('PLMN codes', () => {
  test('an MCC and MNC are 5 or 6 digits', () => {
    expectRead('MCC_MNC_List', 'MCC_MNC', '00101');
    expectRead('MCC_MNC_List', 'MCC_MNC', 311280, '311280');
    for (const bad of [101, '2341']) expectRefused('MCC_MNC_List', 'MCC_MNC', bad, 'leading zeros');
    for (const bad of ['2341500', '234-15', 234.15, -23415])
      expectRefused('MCC_MNC_List', 'MCC_MNC', bad, '5 or 6 digits');
  });

  test.each(['Node_ID_1', 'Node_ID_2'])('%s is an MCC or TBCD', (field) => {
    for (const good of ['001', 100, 999, '62f210', 130182])
      expectRead('TimeDistChk_Config', field, good, String(good).toUpperCase());
    expectRefused('TimeDistChk_Config', field, 1, 'leading zeros');
    for (const bad of ['099', '000', 1000, '26201', '26201F', '622F10', '62A210'])
      expectRefused('TimeDistChk_Config', field, bad);
  });
});

describe('forms that are also read', () => {
  test.each([
    [CM, 'Admin_Status', ['Disable', 'Enable']],
    [CM, 'Operating_Mode', ['Detection_Only', DROP, ANSWER]],
    [OPTIONS, 'MCC_Or_VPLMNID', ['MCC_Based', 'VPLMNID_Based']],
    [OPTIONS, 'Error_Action_for_USBR_Failure', ['Continue_Processing', 'Drop']],
    [OPTIONS, 'Error_Action_for_CmExec_Failure', ['Continue_Processing', 'Drop']],
    ['Realm_List', 'Network_Type', ['Home_Network', 'Foreign_Network']],
    ['AVPInstChk_Config', 'Message_Type', ['Request', 'Answer', 'Both']],
    ['AppCmdCst_Config', 'Roamer_Type', ['Inbound_Roamer', 'Outbound_Roamer']],
    [
      CM,
      'Countermeasure_Type',
      'AppCmdCst RealmWLScr SubsIdenValid SpecAVPScr OhOrCstChk VplmnORCst RealmIMSICst DrOrMatch AVPInstChk AppIdWL PreLocChk TimeDistChk SrcHostValMme MsgRateMon SrcHostValHss'.split(
        ' ',
      ),
    ],
  ])('%s %s, by number or in any letter case', (table, field, values) => {
    const base = { ...ROWS[table], ...(table === CM && { Result_Code: 5012 }) };
    for (const [index, value] of values.entries()) {
      for (const given of [index + 1, String(index + 1), value.toUpperCase()]) {
        expect(parseRow(table, { ...base, [field]: given }).row[field]).toBe(value);
      }
    }
    for (const bad of [0, values.length + 1, 'constructor', true]) expectRefused(table, field, bad, values[0]);
  });

  test('a countermeasure by its long name', () => {
    expectRead(CM, 'Countermeasure_Type', 'Time_Distance_Check_TimeDistChk', 'TimeDistChk');
    for (const [name, { longName }] of Object.entries(COUNTERMEASURES))
      expectRead(CM, 'Countermeasure_Type', longName, name);
    expectRefused(CM, 'Countermeasure_Type', 'TimeDistCheck', 'Did you mean TimeDistChk?');
  });

  test('only a stateful countermeasure has a TTL', () => {
    expectRead('TTL_Config', 'Countermeasure_Type', 14, 'MsgRateMon');
    for (const bad of ['AppIdWL', 10]) expectRefused('TTL_Config', 'Countermeasure_Type', bad);
  });

  test('yes and no, with numbers only where 1 means no', () => {
    expectRead(OPTIONS, 'Enable_Tracing', 'Yes', true);
    expectRead(OPTIONS, 'Ingress_Msg_Chk_For_OR_Scr', 'NO', false);
    expectRead(CM, 'Continue_If_Vulnerable', 1, false);
    expectRead(CM, 'Continue_If_Vulnerable', 2, true);
    expectRefused(CM, 'Continue_If_Vulnerable', 0);
    expectRefused(OPTIONS, 'Enable_Tracing', 1);
  });

  test("a set's numbered lists are joined in the order of their numbers", () => {
    const set = {
      WL_Peer_Cfg_Set_Name: 'A',
      peer_list_10: 'd',
      Peer_List_2: ['c'],
      Peer_List_1: 'a;b',
      Peer_List_3: '',
      Peer_List_4: null,
    };
    expect(parseRow('Foreign_WL_Peers_Cfg_Sets', set).row).toEqual({
      WL_Peer_Cfg_Set_Name: 'A',
      Peer_List: ['a', 'b', 'c', 'd'],
    });
    for (const more of [{ Peer_List_5: 'a' }, { PEER_LIST_1: 'e' }]) {
      expect(parseRow('Foreign_WL_Peers_Cfg_Sets', { ...set, ...more }).findings).toMatchObject([
        { field: 'Peer_List' },
      ]);
    }
  });
});

describe('missing fields', () => {
  test.each([
    [
      CM,
      {
        Admin_Status: 'Disable',
        Operating_Mode: 'Detection_Only',
        Continue_If_Vulnerable: false,
        If_No_State: 'Enforce',
        Match_By: 'Host',
      },
    ],
    ['Routes', { Application_ID: '*', Priority: 1, Weight: 1, Sites: [] }],
    ['AppIdWL_Config', { Foreign_WL_Peer_Cfg_Set: '*' }],
    ['Realm_List', { Foreign_WL_Peer_Cfg_Set: '*' }],
    ['MsgRateMon_Config', { Message_Threshold: 1000, Count_Per: 'Peer' }],
    ['AVPWLScr_Config', { With_Members: true }],
    [
      OPTIONS,
      {
        MCC_Or_VPLMNID: 'MCC_Based',
        Vulnerable_If_TimeNotConfigured: false,
        Ingress_Msg_Chk_For_OR_Scr: true,
        Ingress_Msg_Chk_For_DR_Scr: true,
        Egress_Msg_Chk_For_DR_Scr: false,
        Exception_Realms_For_OhOrCstChk: [],
        Require_3GPP_Form_For_OhOrFrmChk: false,
        Require_3GPP_Form_For_DhDrFrmChk: false,
        Error_Action_for_USBR_Failure: 'Continue_Processing',
        Error_Action_for_CmExec_Failure: 'Continue_Processing',
        Enable_Tracing: false,
        Process_Foreign_RSR_Msg: false,
        Learning_Period: 86_400,
        Use_Builtin_Travel_Times: false,
        Builtin_Travel_Speed: 1000,
      },
    ],
  ])('%s takes its defaults', (table, defaults) => {
    expect(parseRow(table, ROWS[table]).row).toStrictEqual({ ...ROWS[table], ...defaults });
  });

  test.each(TABLE_NAMES.flatMap((table) => Object.keys(ROWS[table]).map((field) => [table, field])))(
    '%s needs %s',
    (table, field) => expectRefused(table, field, null, field),
  );

  test('a blank optional field is absent', () => {
    expect(parse(CM, 'Result_Code', '').row).not.toHaveProperty('Result_Code');
    expect(parse(CM, 'Error_Message', null).row).not.toHaveProperty('Error_Message');
  });
});
