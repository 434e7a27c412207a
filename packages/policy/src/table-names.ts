/** In the order of an exported file. */
export const TABLE_NAMES = [
  'Local_Node',
  'Peer_Nodes',
  'Routes',
  'Security_Countermeasure_Config',
  'Foreign_WL_Peers_Cfg_Sets',
  'System_Config_Options',
  'MCC_MNC_List',
  'TTL_Config',
  'AppIdWL_Config',
  'Realm_List',
  'VplmnORCst_Config',
  'SpecAVPScr_Config',
  'AVPInstChk_Config',
  'AVPWLScr_Config',
  'TimeDistChk_Config',
  'MsgRateMon_Config',
  'AppCmdCst_Config',
  'Exceptions',
  'Vendor_AVPs',
] as const;
export type TableName = (typeof TABLE_NAMES)[number];
