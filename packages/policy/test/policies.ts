import { compile } from '../src';

export const S6A = 16777251;
export const HOME = 'epc.mnc015.mcc234.3gppnetwork.org';
export const DROP = 'Detection_And_Correction_By_Drop';
export const ANSWER = 'Detection_And_Correction_By_Send_Answer';

const message = { Application_ID: S6A, Command_Code: 316, Message_Type: 'Request' };

/** A valid row of each table, which adds no finding to `policy()`. */
export const ROWS = {
  Local_Node: { Origin_Host: `dea.${HOME}`, Origin_Realm: HOME },
  Peer_Nodes: {
    Peer_Name: 'extra',
    FQDN: 'extra.example',
    Realm: 'example',
    Network_Type: 'Foreign_Network',
    IP_Addresses: ['::1'],
  },
  Routes: { Realm: 'partner.example', Peer_Name: 'ipx_a' },
  Security_Countermeasure_Config: { Countermeasure_Type: 'OhOrCstChk', Foreign_WL_Peer_Cfg_Set: '*' },
  Foreign_WL_Peers_Cfg_Sets: { WL_Peer_Cfg_Set_Name: 'Extra', Peer_List: ['ipx_a'] },
  System_Config_Options: {},
  MCC_MNC_List: { Network_Type: 'Foreign_Network', MCC_MNC: '20801' },
  TTL_Config: { Countermeasure_Type: 'PreLocChk', State_Data_TTL: 604800 },
  AppIdWL_Config: { Application_ID: S6A },
  Realm_List: { Network_Type: 'Foreign_Network', Realm: 'partner.example' },
  VplmnORCst_Config: { Application_ID: S6A, Command_Codes: [316, 318] },
  SpecAVPScr_Config: { ...message, AVP_Name: 'Visited-PLMN-Id', AVP_Value_Type: 'OctetString', AVP_Value: '62F210' },
  AVPInstChk_Config: { ...message, AVP_Name: 'User-Name', Minimum_Instance: 0, Maximum_Instance: 25 },
  AVPWLScr_Config: { Application_ID: S6A, Command_Code_List: [316], Message_Type: 'Request', AVP_Name: 'MSISDN' },
  TimeDistChk_Config: { Node_ID_1: '208', Node_ID_2: '311', Minimum_Transition_Time: 360 },
  MsgRateMon_Config: { Application_ID: S6A, Command_Code: 318 },
  AppCmdCst_Config: { Roamer_Type: 'Inbound_Roamer', Application_ID: S6A, Command_Codes: [317] },
  Exceptions: { Countermeasure_Type: 'DrOrMatch', Peer_Name: 'ipx_a', Reason: 'A roaming hub' },
  Vendor_AVPs: { AVP_Name: 'Example-Tier', AVP_Code: 9001, Vendor_ID: 32473, AVP_Type: 'Enumerated' },
};

const peer = (name, type) => ({ ...ROWS.Peer_Nodes, Peer_Name: name, FQDN: `${name}.example`, Network_Type: type });

export const enabled = (name, changes = {}) => ({
  Countermeasure_Type: name,
  Admin_Status: 'Enable',
  Operating_Mode: DROP,
  Foreign_WL_Peer_Cfg_Set: '*',
  ...changes,
});

/** A small policy with no finding, with some tables replaced. */
export const policy = (tables = {}) => ({
  format: 1,
  tables: {
    Local_Node: ROWS.Local_Node,
    Peer_Nodes: [peer('hss', 'Home_Network'), peer('ipx_a', 'Foreign_Network'), peer('ipx_b', 'Foreign_Network')],
    Routes: [{ Realm: HOME, Peer_Name: 'hss' }],
    Security_Countermeasure_Config: [enabled('DrOrMatch')],
    Foreign_WL_Peers_Cfg_Sets: [
      { WL_Peer_Cfg_Set_Name: 'A', Peer_List: ['ipx_a'] },
      { WL_Peer_Cfg_Set_Name: 'B', Peer_List: ['ipx_b'] },
    ],
    System_Config_Options: {},
    MCC_MNC_List: [{ Network_Type: 'Home_Network', MCC_MNC: '23415' }],
    Realm_List: [{ Network_Type: 'Home_Network', Realm: HOME }],
    ...tables,
  },
});

/** The table of `policy()` with more rows, each a change to the one in `ROWS`. */
export function adding(table, ...changes) {
  const present = policy().tables[table] ?? [];
  const rows = changes.map((change) => ({ ...ROWS[table], ...change }));
  return { [table]: Array.isArray(present) ? [...present, ...rows] : rows[0] };
}

export const placeOf = ({ severity, table, row, field }) => [severity, table, row, field].filter(Boolean).join(' ');
export const findingsOf = (tables) => compile(policy(tables)).findings;
export const placesOf = (tables) => findingsOf(tables).map(placeOf);
