import { s6aAvpLists, TABLE_NAMES, TABLES } from '@roamwall/policy';
import { fieldOf, fill, gridRows, press, saveRow } from './support/actions';
import { expect, test } from './support/fixtures';

const ULR = { Application_ID: 16777251, Command_Code: 316 };

/** For each table: a row to enter, a change to it, and what the grid then shows. */
const EXAMPLES = {
  Local_Node: [{ Origin_Host: 'dea2.example.net', Origin_Realm: 'example.net' }, { Origin_Host: 'dea3.example.net' }],
  Peer_Nodes: [
    {
      Peer_Name: 'ipx_z',
      FQDN: 'dea.z.example.net',
      Realm: 'z.example.net',
      Network_Type: 'Foreign_Network',
      IP_Addresses: ['192.0.2.0/24', '2001:db8::1'],
    },
    { Connect_To: 'tcp://192.0.2.1:3868' },
    '192.0.2.0/24, 2001:db8::1',
  ],
  Routes: [{ Realm: '*', Peer_Name: 'ipx_a' }, { Application_ID: 16777251, Priority: 0 }, '16777251 S6a'],
  Security_Countermeasure_Config: [
    { Countermeasure_Type: 'DrOrMatch', Continue_If_Vulnerable: true, Foreign_WL_Peer_Cfg_Set: 'Europe' },
    { Operating_Mode: 'Detection_And_Correction_By_Send_Answer', Result_Code: 5004, Vendor_ID: 10415 },
    'ROAMING_NOT_ALLOWED',
  ],
  Foreign_WL_Peers_Cfg_Sets: [
    { WL_Peer_Cfg_Set_Name: 'Both', Peer_List: ['ipx_a', 'ipx_b'] },
    { WL_Peer_Cfg_Set_Name: 'Carriers' },
    'ipx_a, ipx_b',
  ],
  System_Config_Options: [
    { MCC_Or_VPLMNID: 'VPLMNID_Based', Enable_Tracing: true, Exception_Realms_For_OhOrCstChk: ['hub.example.net'] },
    { Enable_Tracing: false, Error_Action_for_USBR_Failure: 'Drop' },
  ],
  MCC_MNC_List: [{ Network_Type: 'Home_Network', MCC_MNC: '00101' }, { MCC_MNC: '23415' }, '23415 United Kingdom'],
  TTL_Config: [{ Countermeasure_Type: 'PreLocChk', State_Data_TTL: 60 }, { State_Data_TTL: 604800 }, '604800 = 7 d'],
  AppIdWL_Config: [{ Application_ID: 16777251 }, { Foreign_WL_Peer_Cfg_Set: 'Europe' }, '16777251 S6a'],
  Realm_List: [
    { Network_Type: 'Home_Network', Realm: 'example.net' },
    { Realm: 'epc.mnc001.mcc262.3gppnetwork.org' },
    'Germany',
  ],
  VplmnORCst_Config: [
    { Application_ID: 4, Command_Codes: [316, 318] },
    { Application_ID: 16777251 },
    '316 ULR, 318 AIR',
  ],
  SpecAVPScr_Config: [
    { ...ULR, Message_Type: 'Request', AVP_Name: 'RAT-Type', AVP_Value_Type: 'Enumerated', AVP_Value: '0' },
    { AVP_Value: '1004' },
    '1004 EUTRAN',
  ],
  AVPInstChk_Config: [
    { ...ULR, Message_Type: 'Request', AVP_Name: 'User-Name', Minimum_Instance: 0, Maximum_Instance: 1 },
    { Message_Type: 'Answer' },
    '316 ULA',
  ],
  AVPWLScr_Config: [
    { Application_ID: 16777251, Command_Code_List: [316, 318], Message_Type: 'Request', AVP_Name: 'User-Name' },
    { Message_Type: 'Answer', With_Members: false },
    '316 ULA, 318 AIA',
  ],
  TimeDistChk_Config: [
    { Node_ID_1: '208', Node_ID_2: '262', Minimum_Transition_Time: 30 },
    { Node_ID_2: '440' },
    '440 Japan',
  ],
  MsgRateMon_Config: [ULR, { Message_Threshold: 50, Count_Per: 'Origin_Realm' }, '316 ULR'],
  AppCmdCst_Config: [
    { Roamer_Type: 'Inbound_Roamer', Application_ID: 16777251, Command_Codes: [317] },
    { Roamer_Type: 'Outbound_Roamer' },
    '317 CLR',
  ],
  Exceptions: [
    { Countermeasure_Type: 'DrOrMatch', Peer_Name: 'ipx_a', IMSI_Prefix: '23415', Reason: 'A roaming hub' },
    { Expires_At: '2020-01-01T00:00:00Z' },
    '2020-01-01 00:00:00 UTC Expired',
  ],
  Vendor_AVPs: [
    {
      AVP_Name: 'Example-Tier',
      AVP_Code: 7,
      Vendor_ID: 193,
      AVP_Type: 'Enumerated',
      Named_Values: ['1=Gold, or better'],
    },
    { Vendor_ID: 2011 },
    '2011 Huawei',
  ],
};

for (const table of TABLE_NAMES.filter((name) => !TABLES[name].single)) {
  test(`${table}: insert, edit and delete`, async ({ page, newDraft }) => {
    const [row, change, shown] = EXAMPLES[table];
    const draft = await newDraft({ [table]: [] });
    await page.goto(draft.at(`/tables/${table}`));

    await press(page, 'Insert row');
    await fill(page, table, row);
    await saveRow(page);
    expect(await draft.stored(table)).toMatchObject([row]);

    await press(page, 'Edit row 1');
    await fill(page, table, change);
    await saveRow(page);
    expect(await draft.stored(table)).toMatchObject([{ ...row, ...change }]);
    await expect(gridRows(page)).toContainText([shown]);

    await press(page, 'Delete row 1');
    await press(page, 'Delete row');
    await expect(page.getByRole('heading', { name: 'This table has no rows' })).toBeVisible();
    expect(await draft.stored(table)).toEqual([]);
  });
}

for (const table of TABLE_NAMES.filter((name) => TABLES[name].single)) {
  test(`${table}: a form that is filled in, then changed`, async ({ page, newDraft }) => {
    const [row, change] = EXAMPLES[table];
    const draft = await newDraft({ [table]: undefined });
    await page.goto(draft.at(`/tables/${table}`));
    await expect(fieldOf(page, TABLES[table].fields[0].name)).toContainText(TABLES[table].fields[0].help);

    for (const values of [row, change]) {
      await fill(page, table, values);
      await expect(page.getByText('You have changes that are not saved.')).toBeVisible();
      await press(page, 'Save');
      await expect(page.getByText('You have changes that are not saved.')).toBeHidden();
      expect(await draft.stored(table)).toMatchObject({ ...row, ...values });
    }
  });
}

test('one click loads the S6a lists into a draft', async ({ page, newDraft }) => {
  const draft = await newDraft({ AVPWLScr_Config: [] });
  await page.goto(draft.at('/tables/AVPWLScr_Config'));
  await press(page, 'Load the S6a lists');
  await expect(gridRows(page).first()).toContainText('316 ULR');
  await expect(page.getByRole('button', { name: 'Load the S6a lists' })).toBeHidden();
  expect(await draft.stored('AVPWLScr_Config')).toEqual(s6aAvpLists());
});
