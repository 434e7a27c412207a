import { Application, APPLICATIONS, Command } from '@roamwall/diameter';
import { demoPolicy, Operator } from '@roamwall/simulator';
import { screeningTables } from '../../../packages/policy/src/recommended/screening';

export const HOME = new Operator('23415');
export const RELAY = { host: `dea1.${HOME.realm}`, realm: HOME.realm };
export const PARTNERS = 1000;
export const COUNTRIES = 200;
/** Each country has a travel time to this many others, for every 1,000 partners. */
const JOURNEYS = 15;
const S6A = { Application_ID: Application.S6a };
const COMMANDS = APPLICATIONS.find(({ id }) => id === Application.S6a).commands.map(({ code }) => code);

export const range = (length) => Array.from({ length }, (_, index) => index);
const mccOf = (country) => String(400 + (country % COUNTRIES));

/** Neighbours in number are in neighbouring countries, between which the policy has a travel time. */
export const partner = (index) => new Operator(`${mccOf(index)}${10 + Math.floor(index / COUNTRIES)}`);
export const carrier = (index) => ({ host: `dea${index}.ipx.example`, realm: 'ipx.example' });

/** Top-level AVPs of S6a that may occur once, for the policies that count more than the recommended ones. */
const MORE_AVPS =
  `Session-Id Origin-Host Origin-Realm Destination-Realm Auth-Session-State Vendor-Specific-Application-Id
  Terminal-Information UE-SRVCC-Capability SGSN-Number GMLC-Address Equivalent-PLMN-List MME-Number-for-MT-SMS
  SMS-Register-Request Coupled-Node-Diameter-ID Alert-Reason Context-Identifier Service-Selection MIP6-Agent-Info NOR-Flags
  PUR-Flags CLR-Flags Trace-Reference EPS-Location-Information DRMP OC-Supported-Features`.split(/\s+/);

/** None matches any message of the load, so each is looked at and changes no verdict. */
const EXCEPTIONS = [
  { Countermeasure_Type: 'OhOrCstChk', Realm: 'hub.example' },
  { Countermeasure_Type: 'AVPWLScr', Peer_Name: 'ipx0', Realm: 'hub.example' },
  { Countermeasure_Type: 'SesIdValChk', Host: 'gateway.hub.example' },
  { Countermeasure_Type: 'MsgRateMon', Realm: 'hub.example' },
  { Countermeasure_Type: 'TimeDistChk', IMSI_Prefix: `${HOME.plmn}55` },
  { Countermeasure_Type: 'SrcHostValMme', Visited_PLMN: '90112' },
].map((row) => ({ ...row, Reason: 'Matches nothing' }));

/**
 * The recommended policy with all 19 countermeasures rejecting. `scale` multiplies the rows. One peer sends more AIRs
 * and ULRs in a second than the highest threshold allows, so they are counted only where many peers share the load.
 */
export function benchPolicy({ carriers, scale = 1 }) {
  const recommended = screeningTables([]);
  const partners = range(PARTNERS * scale).map(partner);
  const names = range(carriers).map((index) => `ipx${index}`);
  const peer = (Peer_Name, { host: FQDN, realm: Realm }, Network_Type) => ({
    ...{ Peer_Name, FQDN, Realm, Network_Type },
    IP_Addresses: ['127.0.0.1'],
  });
  const counted = COMMANDS.filter((code) => carriers > 1 || (code !== Command.AIR && code !== Command.ULR));
  const [instanceRule] = recommended.AVPInstChk_Config;
  const [valueRule] = recommended.SpecAVPScr_Config;
  const moreInstanceRules = MORE_AVPS.flatMap((AVP_Name) =>
    COMMANDS.map((Command_Code) => ({ ...instanceRule, Command_Code, AVP_Name, Minimum_Instance: 0 })),
  );
  const { format, tables: demo } = demoPolicy();
  const tables = {
    ...recommended,
    Local_Node: { Origin_Host: RELAY.host, Origin_Realm: RELAY.realm },
    Peer_Nodes: [
      peer('hss1', HOME.hss(), 'Home_Network'),
      peer('mme1', HOME.mme(), 'Home_Network'),
      ...names.map((name, index) => peer(name, carrier(index), 'Foreign_Network')),
    ],
    Routes: [
      { Realm: HOME.realm, ...S6A, Peer_Name: 'hss1' },
      ...partners.map(({ realm }, index) => ({ Realm: realm, ...S6A, Peer_Name: names[index % carriers] })),
    ],
    Security_Countermeasure_Config: demo.Security_Countermeasure_Config.map(({ Countermeasure_Type }) => ({
      Countermeasure_Type,
      Admin_Status: 'Enable',
      Operating_Mode: 'Detection_And_Correction_By_Send_Answer',
      Result_Code: 5012,
      Foreign_WL_Peer_Cfg_Set: '*',
      ...(Countermeasure_Type === 'SrcHostValHss' && { Match_By: 'Realm' }),
    })),
    System_Config_Options: {
      ...demo.System_Config_Options,
      Ingress_Msg_Chk_For_OR_Scr: true,
      Use_Builtin_Travel_Times: true,
    },
    Foreign_WL_Peers_Cfg_Sets: [{ WL_Peer_Cfg_Set_Name: 'Carriers', Peer_List: names }],
    AppIdWL_Config: [{ ...S6A, Foreign_WL_Peer_Cfg_Set: 'Carriers' }],
    MCC_MNC_List: [
      { Network_Type: 'Home_Network', MCC_MNC: HOME.plmn },
      ...partners.map(({ plmn }) => ({ Network_Type: 'Foreign_Network', MCC_MNC: plmn })),
    ],
    Realm_List: [
      { Network_Type: 'Home_Network', Realm: HOME.realm },
      ...[carrier(0), ...partners].map(({ realm }) => ({
        Network_Type: 'Foreign_Network',
        Realm: realm,
        Foreign_WL_Peer_Cfg_Set: 'Carriers',
      })),
    ],
    TimeDistChk_Config: range(COUNTRIES).flatMap((from) =>
      range(JOURNEYS * scale).map((step) => ({
        Node_ID_1: mccOf(from),
        Node_ID_2: step < JOURNEYS ? mccOf(from + step + 1) : String(600 + step),
        Minimum_Transition_Time: 600 + step,
      })),
    ),
    MsgRateMon_Config: counted.map((Command_Code) => ({
      ...S6A,
      Command_Code,
      Message_Threshold: 50_000,
      Count_Per: Command_Code === Command.AIR ? 'Peer' : 'Origin_Realm',
    })),
    Exceptions: EXCEPTIONS,
    SpecAVPScr_Config: range(scale).map((value) => ({ ...valueRule, AVP_Value: String(value) })),
    AVPInstChk_Config: [...recommended.AVPInstChk_Config, ...moreInstanceRules].slice(
      0,
      scale * recommended.AVPInstChk_Config.length,
    ),
  };
  return { format, tables };
}

export const rowsOf = ({ tables }) => Object.values(tables).flat().length;
