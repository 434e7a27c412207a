import type { TableName } from './table-names';

/** In running order. */
export const COUNTERMEASURE_NAMES = [
  'AppIdWL',
  'AppCmdCst',
  'RealmWLScr',
  'OhOrCstChk',
  'DrOrMatch',
  'VplmnORCst',
  'RealmIMSICst',
  'SubsIdenValid',
  'SpecAVPScr',
  'AVPInstChk',
  'AVPWLScr',
  'OhOrFrmChk',
  'DhDrFrmChk',
  'SesIdValChk',
  'MsgRateMon',
  'TimeDistChk',
  'PreLocChk',
  'SrcHostValHss',
  'SrcHostValMme',
] as const;
export type CountermeasureName = (typeof COUNTERMEASURE_NAMES)[number];

export const STATEFUL_NAMES = ['MsgRateMon', 'TimeDistChk', 'PreLocChk', 'SrcHostValHss', 'SrcHostValMme'] as const;

/** Those that hold a message against a subscriber's registrations, and flag it if they know of none. */
export const REGISTRATION_CHECK_NAMES = ['PreLocChk', 'SrcHostValHss', 'SrcHostValMme'] as const;
export type RegistrationCheckName = (typeof REGISTRATION_CHECK_NAMES)[number];

export const isRegistrationCheck = (name: string): name is RegistrationCheckName =>
  REGISTRATION_CHECK_NAMES.some((known) => known === name);

/** For a stateful countermeasure with no row in TTL_Config. */
export const DEFAULT_TTL_SECONDS = 21_600;

export interface CountermeasureDescriptor {
  readonly title: string;
  /** Its number in Oracle's DSA, which is not its place in the running order. */
  readonly number: number;
  /** Its name in Oracle's DSA. */
  readonly longName: string;
  readonly summary: string;
  readonly stateful: boolean;
  /** The tables that tune it, besides its own row in Security_Countermeasure_Config. */
  readonly tables: readonly TableName[];
}

export const COUNTERMEASURES: Readonly<Record<CountermeasureName, CountermeasureDescriptor>> = {
  AppIdWL: {
    title: 'Application allow list',
    number: 10,
    longName: 'Application_Id_whitelist_screening_AppIdWL',
    summary: 'Flags a request whose application its sender may not use.',
    stateful: false,
    tables: ['AppIdWL_Config'],
  },
  AppCmdCst: {
    title: 'Command fits the roamer',
    number: 1,
    longName: 'Application_ID_and_Command_Code_consistency_check_AppCmdCst',
    summary: 'Flags a command that partners may not send about this type of roamer.',
    stateful: false,
    tables: ['AppCmdCst_Config', 'MCC_MNC_List'],
  },
  RealmWLScr: {
    title: 'Realm allow list',
    number: 2,
    longName: 'Origin_Realm_and_Destination_Realm_whitelist_screening_RealmWLScr',
    summary: 'Flags a request from or to a realm that is not listed for the peer.',
    stateful: false,
    tables: ['Realm_List', 'System_Config_Options'],
  },
  OhOrCstChk: {
    title: 'Origin host in origin realm',
    number: 5,
    longName: 'Origin_host_and_Origin_Realm_consistency_check_OhOrCstChk',
    summary: 'Flags a request whose Origin-Host lies outside its Origin-Realm.',
    stateful: false,
    tables: ['System_Config_Options'],
  },
  DrOrMatch: {
    title: 'Origin and destination realms differ',
    number: 8,
    longName: 'Destination_Realm_and_Origin_Realm_match_check_DrOrMatch',
    summary: 'Flags a request that claims to come from the realm it is sent to.',
    stateful: false,
    tables: [],
  },
  VplmnORCst: {
    title: 'Visited network fits origin realm',
    number: 6,
    longName: 'Visited_PLMN_ID_and_Origin_Realm_consistency_check_VplmnORCst',
    summary: 'Flags a request whose Visited-PLMN-Id and Origin-Realm name different networks.',
    stateful: false,
    tables: ['VplmnORCst_Config'],
  },
  RealmIMSICst: {
    title: 'IMSI fits realm',
    number: 7,
    longName: 'Realm_and_IMSI_consistency_check_RealmIMSICst',
    summary: "Flags a request in which the HSS's realm is not that of the subscriber's own network.",
    stateful: false,
    tables: ['MCC_MNC_List'],
  },
  SubsIdenValid: {
    title: 'Subscriber of a partner',
    number: 3,
    longName: 'Subscriber_Identity_validation_SubsIdenValid',
    summary: 'Flags a request about a visitor whose IMSI belongs to no listed partner.',
    stateful: false,
    tables: ['MCC_MNC_List'],
  },
  SpecAVPScr: {
    title: 'Forbidden AVP values',
    number: 4,
    longName: 'Specific_AVP_screening_SpecAVPScr',
    summary: 'Flags a request or answer that carries a listed AVP value.',
    stateful: false,
    tables: ['SpecAVPScr_Config'],
  },
  AVPInstChk: {
    title: 'AVP counts',
    number: 9,
    longName: 'AVP_Multiple_Instance_check_AVPInstChk',
    summary: 'Flags a request or answer with too few or too many copies of an AVP.',
    stateful: false,
    tables: ['AVPInstChk_Config'],
  },
  AVPWLScr: {
    title: 'AVP allow list',
    number: 17,
    longName: 'AVP_Whitelist_Screening_AVPWLScr',
    summary: 'Flags a request or answer with an AVP that is not listed, is nested too deep or does not fit its type.',
    stateful: false,
    tables: ['AVPWLScr_Config'],
  },
  OhOrFrmChk: {
    title: 'Origin names well formed',
    number: 19,
    longName: 'Origin_Host_Origin_Realm_Format_Check_OhOrFrmChk',
    summary: 'Flags a request or answer whose Origin-Host or Origin-Realm is missing, repeated or malformed.',
    stateful: false,
    tables: ['System_Config_Options'],
  },
  DhDrFrmChk: {
    title: 'Destination names well formed',
    number: 20,
    longName: 'Destination_Host_Destination_Realm_Format_Check_DhDrFrmChk',
    summary: 'Flags a request whose Destination-Host or Destination-Realm is repeated or malformed.',
    stateful: false,
    tables: ['System_Config_Options'],
  },
  SesIdValChk: {
    title: 'Session-Id valid',
    number: 18,
    longName: 'Session_Id_Validation_Check_SesIdValChk',
    summary: "Flags a message whose Session-Id is missing, repeated or not first, and a request with another host's.",
    stateful: false,
    tables: [],
  },
  MsgRateMon: {
    title: 'Message rate',
    number: 14,
    longName: 'Message_rate_monitoring_MsgRateMon',
    summary: 'Flags the requests beyond the allowance of a peer, or of a realm behind it, for one second.',
    stateful: true,
    tables: ['MsgRateMon_Config'],
  },
  TimeDistChk: {
    title: 'Travel time',
    number: 12,
    longName: 'Time_Distance_Check_TimeDistChk',
    summary: 'Flags a ULR or AIR from a place that your subscriber cannot have reached yet.',
    stateful: true,
    tables: ['TimeDistChk_Config', 'System_Config_Options', 'TTL_Config'],
  },
  PreLocChk: {
    title: 'Previous location',
    number: 11,
    longName: 'Previous_Location_Check_PreLocChk',
    summary: 'Flags a PUR or NOR from a node where your subscriber is not registered.',
    stateful: true,
    tables: ['TTL_Config'],
  },
  SrcHostValHss: {
    title: 'Source HSS',
    number: 15,
    longName: 'Source_Host_validation_HSS_SrcHostValHss',
    summary: 'Flags an IDR, DSR or CLR from an HSS that did not register the visitor.',
    stateful: true,
    tables: ['TTL_Config', 'System_Config_Options'],
  },
  SrcHostValMme: {
    title: 'Source MME',
    number: 13,
    longName: 'Source_Host_validation_MME_SrcHostValMme',
    summary: 'Flags a ULR from a network that did not authenticate your subscriber, and a PUR from the wrong node.',
    stateful: true,
    tables: ['TTL_Config'],
  },
};
