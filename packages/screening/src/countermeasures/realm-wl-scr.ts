import { canonicalName } from '@roamwall/diameter';
import { notApplicable, pass, vulnerable, type Countermeasure, type Verdict } from '../countermeasure';
import type { PeerSet, Policy } from '../policy';
import { noRowOf, ruleAt } from '../rule';

const UNLISTED = noRowOf('Realm_List');

/** Requests come only from partners' realms to ours, through the peers that carry them, and go only to partners. */
export const realmWLScr: Countermeasure = {
  name: 'RealmWLScr',
  screens: ['ingress requests', 'egress requests'],
  compile(policy) {
    const { Ingress_Msg_Chk_For_OR_Scr, Ingress_Msg_Chk_For_DR_Scr, Egress_Msg_Chk_For_DR_Scr } = policy.options;
    const home = realmsOf(policy, 'Home_Network');
    const foreign = realmsOf(policy, 'Foreign_Network');
    return (message) => {
      if (message.egress) {
        if (!Egress_Msg_Chk_For_DR_Scr || message.roamer !== 'inbound') return notApplicable;
        const realm = message.destinationRealm;
        return foreign.has(realm)
          ? pass
          : vulnerable(`Destination-Realm ${realm} is not a listed foreign realm`, UNLISTED);
      }
      let verdict: Verdict = notApplicable;
      if (Ingress_Msg_Chk_For_OR_Scr) {
        verdict = judgeRealm('Origin-Realm', message.originRealm, 'foreign', foreign, message.peer);
        if (verdict !== pass) return verdict;
      }
      if (Ingress_Msg_Chk_For_DR_Scr) {
        verdict = judgeRealm('Destination-Realm', message.destinationRealm, 'home', home, message.peer);
      }
      return verdict;
    };
  },
};

type Realms = ReadonlyMap<string, { peers: PeerSet; index: number }>;

function realmsOf(policy: Policy, networkType: 'Home_Network' | 'Foreign_Network'): Realms {
  const realms = new Map<string, { peers: PeerSet; index: number }>();
  policy.tables.Realm_List.forEach((row, index) => {
    if (row.Network_Type !== networkType) return;
    realms.set(canonicalName(row.Realm), { peers: policy.peerSet(row.Foreign_WL_Peer_Cfg_Set), index });
  });
  return realms;
}

function judgeRealm(avpName: string, realm: string, network: string, listed: Realms, peer: string): Verdict {
  const listing = listed.get(realm);
  if (!listing) return vulnerable(`${avpName} ${realm} is not a listed ${network} realm`, UNLISTED);
  return listing.peers.has(peer)
    ? pass
    : vulnerable(`${avpName} ${realm} is not allowed from the peer ${peer}`, ruleAt('Realm_List', listing.index));
}
