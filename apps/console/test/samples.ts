import { randomUUID } from 'node:crypto';
import { INTERVALS_PATH } from '@roamwall/link';
import { bearer, ENGINE_TOKEN } from './harness';

const HOME = 'epc.mnc010.mcc262.3gppnetwork.org';
const PARTNER = 'epc.mnc001.mcc214.3gppnetwork.org';
const S6A = 16777251;
const ULR = { Application_ID: S6A, Command_Code: 316 };

/** A valid policy with a row in each table, and the values that are hardest to store. */
export const samplePolicy = () => ({
  format: 1,
  tables: {
    Local_Node: { Origin_Host: `dea.${HOME}`, Origin_Realm: HOME },
    Peer_Nodes: [
      {
        Peer_Name: 'hss',
        FQDN: `hss.${HOME}`,
        Realm: HOME,
        Network_Type: 'Home_Network',
        Connect_To: 'tcp://[::1]:3869',
      },
      {
        Peer_Name: 'ipx',
        FQDN: `dra.${PARTNER}`,
        Realm: PARTNER,
        Network_Type: 'Foreign_Network',
        IP_Addresses: ['192.0.2.0/24', '2001:db8::1'],
      },
    ],
    Routes: [
      { Realm: HOME, Application_ID: 4294967295, Peer_Name: 'hss', Priority: 0 },
      { Realm: '*', Application_ID: '*', Peer_Name: 'ipx' },
      { Realm: HOME, Application_ID: 0, Peer_Name: 'hss', Sites: ['london', 'Paris-2'] },
    ],
    Security_Countermeasure_Config: [
      {
        Countermeasure_Type: 'DrOrMatch',
        Admin_Status: 'Enable',
        Operating_Mode: 'Detection_And_Correction_By_Send_Answer',
        Result_Code: 5012,
        Error_Message: `Não "é" \\ '; --{} 🚫`,
        Vendor_ID: 4294967295,
        Foreign_WL_Peer_Cfg_Set: '*',
      },
    ],
    Foreign_WL_Peers_Cfg_Sets: [{ WL_Peer_Cfg_Set_Name: 'Hubs', Peer_List: ['ipx'] }],
    System_Config_Options: { Enable_Tracing: true },
    MCC_MNC_List: [
      { Network_Type: 'Home_Network', MCC_MNC: '26210' },
      { Network_Type: 'Foreign_Network', MCC_MNC: '00101' },
    ],
    TTL_Config: [{ Countermeasure_Type: 'PreLocChk', State_Data_TTL: 600 }],
    AppIdWL_Config: [{ Application_ID: S6A }],
    Realm_List: [
      { Network_Type: 'Home_Network', Realm: HOME },
      { Network_Type: 'Foreign_Network', Realm: PARTNER, Foreign_WL_Peer_Cfg_Set: 'Hubs' },
    ],
    VplmnORCst_Config: [{ Application_ID: S6A, Command_Codes: [318, 316] }],
    SpecAVPScr_Config: [
      { ...ULR, Message_Type: 'Request', AVP_Name: 'User-Name', AVP_Value_Type: 'UTF8String', AVP_Value: ' NULL ' },
    ],
    AVPInstChk_Config: [
      { ...ULR, Message_Type: 'Request', AVP_Name: 'User-Name', Minimum_Instance: 0, Maximum_Instance: 1 },
    ],
    AVPWLScr_Config: [
      {
        Application_ID: S6A,
        Command_Code_List: [318, 316],
        Message_Type: 'Both',
        AVP_Name: 'Proxy-Info',
        With_Members: false,
      },
    ],
    TimeDistChk_Config: [{ Node_ID_1: '214', Node_ID_2: '001', Minimum_Transition_Time: 90 }],
    MsgRateMon_Config: [ULR],
    AppCmdCst_Config: [{ Roamer_Type: 'Outbound_Roamer', Application_ID: S6A, Command_Codes: [16777215] }],
    Exceptions: [
      {
        Countermeasure_Type: 'DrOrMatch',
        Realm: PARTNER,
        IMSI_Prefix: '00101',
        Reason: 'Tests',
        Expires_At: '2030-01-01',
      },
    ],
    Vendor_AVPs: [
      {
        AVP_Name: 'Example-Tier',
        AVP_Code: 4294967295,
        Vendor_ID: 32473,
        AVP_Type: 'Enumerated',
        Named_Values: ['-1=None, "yet"', '1=Gold = best'],
      },
      { AVP_Name: 'Example-Profile', AVP_Code: 1, Vendor_ID: 32473, AVP_Type: 'Grouped', Members: ['Example-Tier'] },
    ],
  },
});

export const SEED = { name: 'live', config: samplePolicy() };

export const sampleFinding = (serial, changes = {}) => ({
  serial,
  time: new Date(Date.UTC(2026, 2, 1, 10, 0, serial)).toISOString(),
  countermeasure: 'DrOrMatch',
  action: 'rejected',
  reason: `reason ${serial}`,
  peer: 'ipx',
  request: true,
  applicationId: S6A,
  commandCode: 316,
  sessionId: `mme.${PARTNER};1;${serial}`,
  originHost: `mme.${PARTNER}`,
  originRealm: HOME,
  destinationHost: null,
  destinationRealm: HOME,
  roamerType: 'outbound',
  ...changes,
});

/** Makes the reports of one run of an engine. */
export function newRun(engine) {
  const run = randomUUID();
  return (sequence, changes = {}) => ({
    format: 1,
    engine,
    site: 'london',
    run,
    sequence,
    snapshot: null,
    refused: null,
    traffic: {},
    peers: [],
    findings: [],
    gaps: [],
    ...changes,
  });
}

/** Makes the intervals of one run of an engine, in order. `start` is in milliseconds. */
export function newMeter() {
  const run = randomUUID();
  let sequence = 0;
  return (start, engine, changes = {}) => ({
    ...{ run, sequence: ++sequence, start, milliseconds: 1000, snapshot: null, engine, peers: {} },
    ...changes,
  });
}

export const batchOf = (engine, intervals, sentAt = Date.now()) => ({ format: 1, engine, sentAt, intervals });

export const sendIntervals = (server, body) =>
  server.http('POST', INTERVALS_PATH, { headers: bearer(ENGINE_TOKEN), body });
