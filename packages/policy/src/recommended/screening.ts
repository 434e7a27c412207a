import { Application, Command } from '@roamwall/diameter/dictionary';
import { COUNTERMEASURE_NAMES, type CountermeasureName } from '../countermeasures';
import { s6aAvpLists } from '../s6a-avp-lists';
import type { ConfigFile } from '../tables';
import { ofKind, type Peer } from './peers';

type Tables = ConfigFile['tables'];
type Setting = Partial<NonNullable<Tables['Security_Countermeasure_Config']>[number]>;

const S6A = { Application_ID: Application.S6a };
const DAY = 86_400;
const RAT_TYPE_WLAN = '0';

/** What each row has beyond the common fields. */
const SETTINGS: Readonly<Record<CountermeasureName, Setting>> = {
  AppIdWL: {},
  AppCmdCst: {},
  RealmWLScr: {},
  OhOrCstChk: {},
  DrOrMatch: {},
  VplmnORCst: {},
  RealmIMSICst: {},
  SubsIdenValid: {},
  SpecAVPScr: {},
  AVPInstChk: {},
  AVPWLScr: {},
  OhOrFrmChk: {},
  DhDrFrmChk: {},
  SesIdValChk: {},
  MsgRateMon: {},
  TimeDistChk: {},
  PreLocChk: { If_No_State: 'Detect_While_Learning' },
  // Any front end of a partner's HSS may send the next request.
  SrcHostValHss: { If_No_State: 'Detect_While_Learning', Match_By: 'Realm' },
  SrcHostValMme: { If_No_State: 'Detect_While_Learning' },
};

/** Of each request in TS 29.272 §7.2, the AVPs that say whom it is about, where it goes and what it asks. */
const AVPS: readonly { command: number; once: string[]; atMostOnce?: string[] }[] = [
  { command: Command.ULR, once: ['User-Name', 'Visited-PLMN-Id', 'RAT-Type', 'ULR-Flags'] },
  { command: Command.CLR, once: ['User-Name', 'Destination-Host', 'Cancellation-Type'] },
  {
    command: Command.AIR,
    once: ['User-Name', 'Visited-PLMN-Id'],
    atMostOnce: ['Requested-EUTRAN-Authentication-Info', 'Requested-UTRAN-GERAN-Authentication-Info'],
  },
  { command: Command.IDR, once: ['User-Name', 'Destination-Host', 'Subscription-Data'], atMostOnce: ['IDR-Flags'] },
  { command: Command.DSR, once: ['User-Name', 'Destination-Host', 'DSR-Flags'] },
  { command: Command.PUR, once: ['User-Name'] },
  { command: Command.RSR, once: ['Destination-Host'] },
  { command: Command.NOR, once: ['User-Name'] },
];

const avpCount = (Command_Code: number, Minimum_Instance: number) => (AVP_Name: string) =>
  ({ ...S6A, Command_Code, Message_Type: 'Request', AVP_Name, Minimum_Instance, Maximum_Instance: 1 }) as const;

const MIN_RESETS = 10;
const ASSUMED_NODES_BEHIND_A_DRA = 25;

/** An HSS that restarts resets each of our MMEs at once. This leaves room for two that restart in one second. */
function resetsPerSecond(peers: readonly Peer[]): number {
  const hidden = ofKind(peers, 'dra').length > 0 ? ASSUMED_NODES_BEHIND_A_DRA : 0;
  return Math.max(MIN_RESETS, 2 * (ofKind(peers, 'mme').length + hidden));
}

/** The countermeasures and their own tables. Every one only detects, and lets the later ones see the message too. */
export const screeningTables = (peers: readonly Peer[]): Tables => ({
  Security_Countermeasure_Config: COUNTERMEASURE_NAMES.map((name) => ({
    Countermeasure_Type: name,
    Admin_Status: 'Enable',
    Operating_Mode: 'Detection_Only',
    Continue_If_Vulnerable: true,
    Foreign_WL_Peer_Cfg_Set: '*',
    ...SETTINGS[name],
  })),
  System_Config_Options: { Enable_Tracing: true, Use_Builtin_Travel_Times: true },
  TTL_Config: [
    // The longest travel time that a row can hold, which is longer than any built-in one.
    { Countermeasure_Type: 'TimeDistChk', State_Data_TTL: 3 * DAY },
    { Countermeasure_Type: 'PreLocChk', State_Data_TTL: 7 * DAY },
    { Countermeasure_Type: 'SrcHostValHss', State_Data_TTL: 7 * DAY },
    { Countermeasure_Type: 'SrcHostValMme', State_Data_TTL: 7 * DAY },
  ],
  AppIdWL_Config: [S6A],
  AppCmdCst_Config: [
    { Roamer_Type: 'Outbound_Roamer', ...S6A, Command_Codes: [Command.ULR, Command.AIR, Command.PUR, Command.NOR] },
    { Roamer_Type: 'Inbound_Roamer', ...S6A, Command_Codes: [Command.CLR, Command.IDR, Command.DSR, Command.RSR] },
  ],
  VplmnORCst_Config: [{ ...S6A, Command_Codes: [Command.ULR, Command.AIR] }],
  SpecAVPScr_Config: [
    {
      ...S6A,
      Command_Code: Command.ULR,
      Message_Type: 'Request',
      AVP_Name: 'RAT-Type',
      AVP_Value_Type: 'Enumerated',
      AVP_Value: RAT_TYPE_WLAN,
    },
  ],
  AVPInstChk_Config: AVPS.flatMap(({ command, once, atMostOnce = [] }) => [
    ...once.map(avpCount(command, 1)),
    ...atMostOnce.map(avpCount(command, 0)),
  ]),
  AVPWLScr_Config: s6aAvpLists(),
  MsgRateMon_Config: [{ ...S6A, Command_Code: Command.RSR, Message_Threshold: resetsPerSecond(peers) }],
});
