import { Application } from '@roamwall/diameter/dictionary';
import { placeOfCode, UNKNOWN } from '@roamwall/geography';
import type { CountermeasureName } from '../countermeasures';
import { vplmnIdOf } from '../plmn-codes';
import { alternatives } from '../wording';
import { standardRealmIn, type Network } from './networks';
import type { PartnerTables } from './partner-tables';

interface Partner {
  readonly networks: readonly Network[];
  /** Each with the peer set of its row in Realm_List. */
  readonly realms: readonly { realm: string; peerSet: string }[];
  /** The peers that its traffic takes. */
  readonly peers: readonly string[];
}

/** Gives a function that says what else in a policy would flag a partner. These are a person's to change. */
export function obstaclesIn(tables: PartnerTables): (partner: Partner) => string[] {
  const runs = (name: CountermeasureName) =>
    tables.Security_Countermeasure_Config?.some(
      (row) => row.Countermeasure_Type === name && row.Admin_Status === 'Enable',
    );
  const sets = new Map(
    tables.Foreign_WL_Peers_Cfg_Sets?.map(({ WL_Peer_Cfg_Set_Name, Peer_List }) => [
      WL_Peer_Cfg_Set_Name,
      new Set(Peer_List),
    ]),
  );
  const homeRealms = tables.Realm_List?.filter(({ Network_Type }) => Network_Type === 'Home_Network') ?? [];
  const s6aSet = tables.AppIdWL_Config?.find((row) => row.Application_ID === Application.S6a)?.Foreign_WL_Peer_Cfg_Set;
  const forbidden = new Map(
    tables.SpecAVPScr_Config?.map(({ AVP_Name, AVP_Value }) => [
      `${AVP_Name} ${AVP_Value.toLowerCase().replace(/^0x/, '')}`,
      `${AVP_Name} ${AVP_Value}`,
    ]),
  );
  const timedPlaces = new Set(tables.TimeDistChk_Config?.flatMap(({ Node_ID_1, Node_ID_2 }) => [Node_ID_1, Node_ID_2]));
  const options = tables.System_Config_Options ?? {};

  function* outsideSets({ realms, peers }: Partner) {
    const gates = [
      { name: 'AppIdWL' as const, set: s6aSet, of: 'S6a in AppIdWL_Config' },
      ...realms.map(({ realm, peerSet }) => ({ name: 'RealmWLScr' as const, set: peerSet, of: realm })),
      ...homeRealms.map((row) => ({ name: 'RealmWLScr' as const, set: row.Foreign_WL_Peer_Cfg_Set, of: row.Realm })),
    ];
    for (const { name, set = '*', of } of gates) {
      const outside = peers.filter((peer) => sets.get(set)?.has(peer) === false);
      if (outside.length === 0 || !runs(name)) continue;
      yield `${name} will flag its requests from ${alternatives(outside)}: the peer set of ${of} is ${set}. Add the peer to that set.`;
    }
  }

  function* othersRealms({ networks, realms }: Partner) {
    for (const { realm } of realms) {
      const standard = standardRealmIn(realm);
      const strangers = networks.filter((network) => standard && network.realm !== standard).map(({ code }) => code);
      const isOwn = networks.some((network) => network.realm === realm);
      const flagging = (['VplmnORCst', 'RealmIMSICst'] as const).filter(runs);
      if (isOwn || strangers.length === 0 || flagging.length === 0) continue;
      yield `${realm} names another network, so ${flagging.join(' and ')} will flag its requests about ${alternatives(strangers)}.`;
    }
  }

  function* forbiddenValues({ networks, realms }: Partner) {
    const values = [
      ...realms.map(({ realm }) => `Origin-Realm ${realm}`),
      ...networks.map(({ code }) => `Visited-PLMN-Id ${vplmnIdOf(code).toLowerCase()}`),
    ];
    for (const value of runs('SpecAVPScr') ? values : []) {
      const row = forbidden.get(value);
      if (row) yield `SpecAVPScr will flag it: SpecAVPScr_Config forbids ${row}. Delete that row.`;
    }
  }

  function* untimedPlaces({ networks }: Partner) {
    const byNetwork = options.MCC_Or_VPLMNID === 'VPLMNID_Based';
    const needRows = networks.filter(({ code }) => !options.Use_Builtin_Travel_Times || placeOfCode(code) === UNKNOWN);
    const places = new Set(needRows.map(({ code }) => (byNetwork ? vplmnIdOf(code) : code.slice(0, 3))));
    const untimed = [...places].filter((place) => !timedPlaces.has(place));
    if (untimed.length === 0 || !runs('TimeDistChk')) return;
    const effect = options.Vulnerable_If_TimeNotConfigured ? 'will flag every' : 'cannot judge a';
    const otherWay = options.Use_Builtin_Travel_Times ? '' : ', or turn on Use_Builtin_Travel_Times';
    yield `TimeDistChk ${effect} move to or from ${alternatives(untimed)}. Add its travel times to TimeDistChk_Config${otherWay}.`;
  }

  return (partner) => [outsideSets, othersRealms, forbiddenValues, untimedPlaces].flatMap((find) => [...find(partner)]);
}
