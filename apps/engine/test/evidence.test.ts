import { avp, decodeMessage, valueOf } from '@roamwall/diameter';
import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { answer, HOME_HSS, HOME_MME, Network, playAbuse, SPARE_PEER } from '@roamwall/simulator';
import { expect, onTestFinished, test } from 'vitest';
import { testEngine } from './harness';
import { network } from './network';
import { france, home, inward, outward, rejecting, S6A } from './policy';
import { policyWith, REJECT } from './simulated-policy';

/** The evidence of each finding, with the values of its row. */
function evidenceOf({ firewall }) {
  const found = [];
  firewall.findingListeners.push((_countermeasure, describe, scene) => {
    const { foreignPeer, imsi, visitedPlmn, rule, journey } = scene;
    const values = firewall.snapshot.tables[rule.table][rule.row - 1];
    const message = scene.keepMessage(16_384);
    found.push({ ...describe(), foreignPeer, imsi, visitedPlmn, journey, ...rule, values, message });
  });
  return found;
}

test('each of the 19 names the row behind its finding, and keeps the message that it judged', async () => {
  const engine = await testEngine(policyWith(REJECT), { now: () => Date.parse('2026-03-01T10:00:00Z') });
  onTestFinished(() => engine.stop());
  const nodes = await Network.connect(engine.endpoint, [HOME_HSS, HOME_MME, SPARE_PEER]);
  onTestFinished(() => nodes.close());
  const found = evidenceOf(engine);
  await Promise.all(COUNTERMEASURE_NAMES.map((name) => playAbuse(nodes.node(SPARE_PEER), name)));

  const of = (name) => found.find(({ countermeasure }) => countermeasure === name);
  const unlisted = (table) => ({ table, row: null });
  const own = (name) => ({ table: 'Security_Countermeasure_Config', values: { Countermeasure_Type: name } });
  const quoted = (name, pattern) => pattern.exec(of(name).reason)[1];
  expect(Object.fromEntries(COUNTERMEASURE_NAMES.map((name) => [name, of(name)]))).toMatchObject({
    AppIdWL: unlisted('AppIdWL_Config'),
    AppCmdCst: unlisted('AppCmdCst_Config'),
    RealmWLScr: unlisted('Realm_List'),
    OhOrCstChk: own('OhOrCstChk'),
    DrOrMatch: own('DrOrMatch'),
    VplmnORCst: {
      table: 'VplmnORCst_Config',
      values: { Command_Codes: expect.arrayContaining([of('VplmnORCst').commandCode]) },
      visitedPlmn: quoted('VplmnORCst', /Id (\S+)/).replace('/', ''),
    },
    RealmIMSICst: { table: 'MCC_MNC_List', values: { MCC_MNC: of('RealmIMSICst').imsi.slice(0, 5) } },
    SubsIdenValid: unlisted('MCC_MNC_List'),
    SpecAVPScr: {
      table: 'SpecAVPScr_Config',
      values: { AVP_Name: quoted('SpecAVPScr', /^(\S+)/), AVP_Value: quoted('SpecAVPScr', /(\S+)$/) },
    },
    AVPInstChk: {
      table: 'AVPInstChk_Config',
      values: { AVP_Name: quoted('AVPInstChk', /^(\S+)/), Command_Code: of('AVPInstChk').commandCode },
    },
    AVPWLScr: unlisted('AVPWLScr_Config'),
    OhOrFrmChk: own('OhOrFrmChk'),
    DhDrFrmChk: own('DhDrFrmChk'),
    SesIdValChk: own('SesIdValChk'),
    MsgRateMon: { table: 'MsgRateMon_Config', values: { Command_Code: of('MsgRateMon').commandCode } },
    TimeDistChk: {
      table: 'TimeDistChk_Config',
      values: { Minimum_Transition_Time: Number(quoted('TimeDistChk', /takes (\d+)/)) },
    },
    PreLocChk: own('PreLocChk'),
    SrcHostValHss: own('SrcHostValHss'),
    SrcHostValMme: own('SrcHostValMme'),
  });
  expect(of('TimeDistChk').journey).toEqual({
    from: quoted('TimeDistChk', /from (\S+)/).replace('/', ''),
    to: of('TimeDistChk').visitedPlmn,
    neededMinutes: Number(quoted('TimeDistChk', /takes (\d+)/)),
    takenMinutes: 0,
  });
  expect(of('PreLocChk').journey).toBeNull();
  for (const { message, sessionId, imsi, peer, foreignPeer } of found) {
    const decoded = decodeMessage(message);
    expect([sessionId, foreignPeer]).toEqual([valueOf(decoded, 'Session-Id'), peer]);
    if (decoded.applicationId === S6A) expect(imsi).toBe(valueOf(decoded, 'User-Name') ?? null);
  }
});

test("a row that admits only other peers is named, and so is an egress request's receiver", async () => {
  const { engine, ipx_b, mme1 } = await network(['ipx_b', 'mme1'], {
    policy: {
      Security_Countermeasure_Config: [rejecting('AppIdWL'), rejecting('RealmWLScr')],
      System_Config_Options: { Egress_Msg_Chk_For_DR_Scr: true },
      AppIdWL_Config: [{ Application_ID: 4, Foreign_WL_Peer_Cfg_Set: 'OnlyA' }, { Application_ID: S6A }],
      Realm_List: [
        { Network_Type: 'Home_Network', Realm: home.realm },
        { Network_Type: 'Foreign_Network', Realm: france.realm, Foreign_WL_Peer_Cfg_Set: 'OnlyA' },
      ],
    },
  });
  const found = evidenceOf(engine);
  await ipx_b.request(inward().withHeader({ applicationId: 4 }));
  await ipx_b.request(inward());
  await mme1.request(outward().set('Destination-Realm', 'elsewhere.example.net'));
  expect(found).toMatchObject([
    { table: 'AppIdWL_Config', row: 1 },
    { table: 'Realm_List', row: 2, imsi: home.imsi(), visitedPlmn: france.plmn },
    { table: 'Realm_List', row: null, peer: 'mme1', foreignPeer: 'ipx_b' },
  ]);
});

test('a key is relayed untouched, and is in no part of the finding', async () => {
  const KEY = 'a-key-that-can-be-read-as-text!!';
  const hex = Buffer.from(KEY).toString('hex');
  const { engine, ipx_a, mme1 } = await network(['ipx_a', 'mme1'], {
    policy: {
      Security_Countermeasure_Config: [rejecting('SpecAVPScr', { Operating_Mode: 'Detection_Only' })],
      SpecAVPScr_Config: [
        {
          ...{ Application_ID: S6A, Command_Code: 316, Message_Type: 'Answer' },
          ...{ AVP_Name: 'KASME', AVP_Value_Type: 'OctetString', AVP_Value: hex },
        },
      ],
    },
  });
  const found = evidenceOf(engine);
  // As if the Session-Id's length took in its neighbour.
  const swallowing = Buffer.concat([Buffer.from('hss;'), avp('KASME', KEY)]);
  ipx_a.onRequest = (request) => answer(request, france.hss()).add('KASME', KEY).set('Session-Id', swallowing);

  expect(String(valueOf(await mme1.request(outward()), 'KASME'))).toBe(KEY);
  const [{ message, ...finding }] = found;
  expect(finding).toMatchObject({ request: false, reason: 'KASME has a forbidden value', imsi: france.imsi() });
  expect(JSON.stringify({ ...finding, values: undefined })).not.toContain('a-key');
  expect(valueOf(decodeMessage(message), 'KASME')).toEqual(Buffer.alloc(KEY.length));
  expect(message.includes('a-key')).toBe(false);
});
