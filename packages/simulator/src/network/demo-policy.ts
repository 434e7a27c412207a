import { Application, Command, ResultCode, VENDOR_3GPP } from '@roamwall/diameter';
import {
  CONFIG_FORMAT,
  COUNTERMEASURE_NAMES,
  s6aAvpLists,
  type ConfigFile,
  type CountermeasureName,
} from '@roamwall/policy';
import {
  CARELESS_PEER,
  ENGINE,
  HOME,
  HOME_HSS,
  HOME_PEERS,
  HUB,
  JOURNEYS,
  PARTNERS,
  REGIONS,
  SPARE_PEER,
  type Peer,
} from './topology';

/** Resets a second that one realm may send through a peer. */
export const RESET_THRESHOLD = 5;
const ATTACH_THRESHOLD = 20_000;

export const RAT_TYPE_WLAN = 0;

const DAY = 86_400;
const S6A = { Application_ID: Application.S6a };

type Rows<Name extends keyof ConfigFile['tables']> = NonNullable<ConfigFile['tables'][Name]>;
type Action = Omit<Rows<'Security_Countermeasure_Config'>[number], 'Countermeasure_Type' | 'Foreign_WL_Peer_Cfg_Set'>;

const DETECT: Action = { Operating_Mode: 'Detection_Only', Continue_If_Vulnerable: true };
const DROP: Action = { Operating_Mode: 'Detection_And_Correction_By_Drop' };
const reject = (Result_Code: number): Action => ({
  Operating_Mode: 'Detection_And_Correction_By_Send_Answer',
  Result_Code,
});
const REJECT = reject(ResultCode.UnableToComply);
const NO_ROAMING: Action = { ...reject(5004), Vendor_ID: VENDOR_3GPP, Error_Message: 'Roaming not allowed' };

const ACTIONS: Record<CountermeasureName, Action> = {
  AppIdWL: reject(ResultCode.ApplicationUnsupported),
  AppCmdCst: reject(3001),
  RealmWLScr: NO_ROAMING,
  OhOrCstChk: DROP,
  DrOrMatch: DETECT,
  VplmnORCst: NO_ROAMING,
  RealmIMSICst: REJECT,
  SubsIdenValid: DROP,
  SpecAVPScr: reject(5004),
  AVPInstChk: reject(5009),
  AVPWLScr: reject(5008),
  OhOrFrmChk: reject(5004),
  DhDrFrmChk: reject(5009),
  SesIdValChk: reject(5004),
  MsgRateMon: REJECT,
  TimeDistChk: DETECT,
  PreLocChk: REJECT,
  SrcHostValHss: REJECT,
  SrcHostValMme: REJECT,
};

const peerRows = (Network_Type: 'Home_Network' | 'Foreign_Network', peers: readonly Peer[]): Rows<'Peer_Nodes'> =>
  peers.map(({ name, host, realm }) => ({
    Peer_Name: name,
    FQDN: host,
    Realm: realm,
    Network_Type,
    IP_Addresses: ['127.0.0.0/8', '::1'],
  }));

const instances = (
  Command_Code: number,
  Message_Type: 'Request' | 'Answer',
  AVP_Name: string,
  Minimum_Instance: number,
) => ({ ...S6A, Command_Code, Message_Type, AVP_Name, Minimum_Instance, Maximum_Instance: 1 }) as const;

/** The policy that matches the simulated network, with all 19 countermeasures on. */
export function demoPolicy(): ConfigFile {
  const carriers = REGIONS.map(({ carrier }) => carrier);
  const everywhere = [CARELESS_PEER, SPARE_PEER];
  return {
    format: CONFIG_FORMAT,
    tables: {
      Local_Node: { Origin_Host: ENGINE.host, Origin_Realm: ENGINE.realm },
      Peer_Nodes: [
        ...peerRows('Home_Network', HOME_PEERS),
        ...peerRows('Foreign_Network', [...carriers, ...everywhere]),
      ],
      Routes: [
        { Realm: HOME.realm, ...S6A, Peer_Name: HOME_HSS.name },
        ...REGIONS.flatMap(({ carrier, partners }) =>
          partners.map(({ realm }) => ({ Realm: realm, ...S6A, Peer_Name: carrier.name })),
        ),
      ],
      Security_Countermeasure_Config: COUNTERMEASURE_NAMES.map((name) => ({
        Countermeasure_Type: name,
        Admin_Status: 'Enable',
        Foreign_WL_Peer_Cfg_Set: '*',
        ...ACTIONS[name],
      })),
      Foreign_WL_Peers_Cfg_Sets: REGIONS.map(({ name, carrier }) => ({
        WL_Peer_Cfg_Set_Name: name,
        Peer_List: [carrier, ...everywhere].map((peer) => peer.name),
      })),
      System_Config_Options: {
        MCC_Or_VPLMNID: 'MCC_Based',
        Vulnerable_If_TimeNotConfigured: false,
        // With both ingress checks on, RealmWLScr stops all that DrOrMatch would, and leaves it nothing to show.
        Ingress_Msg_Chk_For_OR_Scr: false,
        Ingress_Msg_Chk_For_DR_Scr: true,
        Egress_Msg_Chk_For_DR_Scr: true,
        Enable_Tracing: true,
      },
      MCC_MNC_List: [
        { Network_Type: 'Home_Network', MCC_MNC: HOME.plmn },
        ...PARTNERS.map(({ plmn }) => ({ Network_Type: 'Foreign_Network', MCC_MNC: plmn }) as const),
      ],
      TTL_Config: [
        { Countermeasure_Type: 'TimeDistChk', State_Data_TTL: DAY },
        { Countermeasure_Type: 'PreLocChk', State_Data_TTL: 7 * DAY },
        { Countermeasure_Type: 'SrcHostValHss', State_Data_TTL: 7 * DAY },
        { Countermeasure_Type: 'SrcHostValMme', State_Data_TTL: 7 * DAY },
      ],
      AppIdWL_Config: [{ ...S6A, Foreign_WL_Peer_Cfg_Set: '*' }],
      Realm_List: [
        { Network_Type: 'Home_Network', Realm: HOME.realm },
        ...REGIONS.flatMap(({ name, partners }) =>
          partners.map(
            ({ realm }) => ({ Network_Type: 'Foreign_Network', Realm: realm, Foreign_WL_Peer_Cfg_Set: name }) as const,
          ),
        ),
        { Network_Type: 'Foreign_Network', Realm: HUB.realm },
      ],
      VplmnORCst_Config: [{ ...S6A, Command_Codes: [Command.ULR, Command.AIR] }],
      SpecAVPScr_Config: [
        {
          ...S6A,
          Command_Code: Command.ULR,
          Message_Type: 'Request',
          AVP_Name: 'RAT-Type',
          AVP_Value_Type: 'Enumerated',
          AVP_Value: String(RAT_TYPE_WLAN),
        },
      ],
      AVPInstChk_Config: [
        instances(Command.ULR, 'Request', 'User-Name', 1),
        instances(Command.ULR, 'Answer', 'Subscription-Data', 1),
        instances(Command.AIR, 'Request', 'Requested-EUTRAN-Authentication-Info', 0),
        instances(Command.IDR, 'Request', 'Subscription-Data;MSISDN', 0),
      ],
      AVPWLScr_Config: s6aAvpLists(),
      TimeDistChk_Config: JOURNEYS.map(([Node_ID_1, Node_ID_2, Minimum_Transition_Time]) => ({
        Node_ID_1,
        Node_ID_2,
        Minimum_Transition_Time,
      })),
      MsgRateMon_Config: [
        { ...S6A, Command_Code: Command.ULR, Message_Threshold: ATTACH_THRESHOLD },
        { ...S6A, Command_Code: Command.AIR, Message_Threshold: ATTACH_THRESHOLD },
        { ...S6A, Command_Code: Command.RSR, Message_Threshold: RESET_THRESHOLD, Count_Per: 'Origin_Realm' },
      ],
      AppCmdCst_Config: [
        { Roamer_Type: 'Outbound_Roamer', ...S6A, Command_Codes: [Command.ULR, Command.AIR, Command.PUR, Command.NOR] },
        { Roamer_Type: 'Inbound_Roamer', ...S6A, Command_Codes: [Command.CLR, Command.IDR, Command.DSR, Command.RSR] },
      ],
    },
  };
}
