import { nor, Operator, ulr } from '@roamwall/simulator';

export const S6A = 16777251;
export const GX = 16777238;

export const home = new Operator('23415');
export const france = new Operator('20801');
export const ENGINE = { host: `dea1.${home.realm}`, realm: home.realm };

export const IDENTITIES = {
  hss1: home.hss(1),
  hss2: home.hss(2),
  mme1: home.mme(1),
  ipx_a: { host: 'dea.ipx-a.example.net', realm: 'ipx-a.example.net' },
  ipx_b: { host: 'dea.ipx-b.example.net', realm: 'ipx-b.example.net' },
};

/** A home subscriber's ULR from France, and a French subscriber's from the home network. */
export const inward = (serial = 1) => ulr({ from: france.mme(), to: home, imsi: home.imsi(serial) });
export const outward = (serial = 1) => ulr({ from: home.mme(), to: france, imsi: france.imsi(serial) });
/** What PreLocChk lets pass only after `inward`. */
export const notifying = (serial = 1) => nor({ from: france.mme(), to: home, imsi: home.imsi(serial) });

/** Five peers that dial in from loopback, and DrOrMatch rejecting with 5012. `peers` changes or, with null, removes rows. */
export function policyWith({ peers = {}, ...tables } = {}) {
  return {
    format: 1,
    tables: {
      Local_Node: { Origin_Host: ENGINE.host, Origin_Realm: ENGINE.realm },
      Peer_Nodes: Object.entries(IDENTITIES)
        .filter(([name]) => peers[name] !== null)
        .map(([name, { host, realm }]) => ({
          Peer_Name: name,
          FQDN: host,
          Realm: realm,
          Network_Type: realm === home.realm ? 'Home_Network' : 'Foreign_Network',
          IP_Addresses: ['127.0.0.1', '::1'],
          ...peers[name],
        })),
      Routes: [
        { Realm: home.realm, Peer_Name: 'hss1' },
        { Realm: home.realm, Peer_Name: 'hss2', Priority: 2 },
        { Realm: '*', Peer_Name: 'ipx_a' },
        { Realm: '*', Peer_Name: 'ipx_b', Priority: 2 },
      ].filter(({ Peer_Name }) => peers[Peer_Name] !== null),
      Security_Countermeasure_Config: [rejecting('DrOrMatch')],
      Foreign_WL_Peers_Cfg_Sets: [{ WL_Peer_Cfg_Set_Name: 'OnlyA', Peer_List: ['ipx_a'] }],
      System_Config_Options: {},
      MCC_MNC_List: [{ Network_Type: 'Home_Network', MCC_MNC: home.plmn }],
      Realm_List: [{ Network_Type: 'Home_Network', Realm: home.realm }],
      ...tables,
    },
  };
}

export const rejecting = (Countermeasure_Type, fields = {}) => ({
  Countermeasure_Type,
  Admin_Status: 'Enable',
  Operating_Mode: 'Detection_And_Correction_By_Send_Answer',
  Result_Code: 5012,
  Foreign_WL_Peer_Cfg_Set: '*',
  ...fields,
});
