import { canonicalName, parseEndpoint, type NodeConfig } from '@roamwall/diameter';
import { PlainError } from '@roamwall/host';
import { appliesAt, type Snapshot } from '@roamwall/policy';

/** The three router tables, as far as they apply at the engine's site, and as the relay wants them. */
export function nodeConfigOf({ tables }: Snapshot, engine: { originHost?: string; site?: string }): NodeConfig {
  const { originHost = tables.Local_Node.Origin_Host, site } = engine;
  const peers = tables.Peer_Nodes.filter((row) => appliesAt(row.Sites, site)).map((row) => ({
    name: row.Peer_Name,
    fqdn: canonicalName(row.FQDN),
    realm: canonicalName(row.Realm),
    foreign: row.Network_Type === 'Foreign_Network',
    addresses: row.IP_Addresses,
    connectTo: row.Connect_To === undefined ? undefined : parseEndpoint(row.Connect_To),
    // Whoever could call in its name without a certificate would undo the TLS that it is dialled with.
    requireTls: row.Require_TLS || /^tls:/i.test(row.Connect_To ?? ''),
  }));
  const namesake = peers.find((peer) => peer.fqdn === originHost.toLowerCase());
  if (namesake)
    throw new PlainError(`The peer ${namesake.name} has the same FQDN as --origin-host; change one of them.`);

  // A route to a peer of another site would win over a broader one that works here.
  const names = new Set(peers.map(({ name }) => name));
  const routes = tables.Routes.filter((row) => appliesAt(row.Sites, site) && names.has(row.Peer_Name));
  const homeRealms = tables.Realm_List.filter((row) => row.Network_Type === 'Home_Network');
  return {
    originHost,
    originRealm: tables.Local_Node.Origin_Realm,
    peers,
    routes: routes.map((row) => ({
      realm: canonicalName(row.Realm),
      applicationId: row.Application_ID,
      destinationHost: row.Destination_Host?.toLowerCase(),
      peerName: row.Peer_Name,
      priority: row.Priority,
      weight: row.Weight,
    })),
    homeRealms: new Set(homeRealms.map((row) => canonicalName(row.Realm))),
  };
}
