import { Application } from '@roamwall/diameter';
import type { Sighting, Survey } from '@roamwall/link';
import { parseRow, type Row } from '@roamwall/policy';
import { isForHss } from './border';

/** A node with more than this share of its requests on the other side is no single peer. */
const MAX_STRAY_SHARE = 0.1;
const MAX_NAME_LENGTH = 56;

type End = Survey['nodes'][number];

export interface Topology {
  /** The relay at which the capture was taken, if it gave its name. */
  readonly relay: Row<'Local_Node'> | undefined;
  readonly peers: Row<'Peer_Nodes'>[];
  readonly routes: Row<'Routes'>[];
  /** The addresses of the peers whose names the capture does not hold, and of those left out. */
  readonly nameless: string[];
  readonly mixed: string[];
  /** The names of the home peers that gave a realm that is not home, or had foreign traffic too. */
  readonly doubted: string[];
}

interface Node {
  readonly ends: End[];
  home: number;
  foreign: number;
  isRelay: boolean;
  peer?: Row<'Peer_Nodes'>;
}

/** The peers and routes that a capture shows. */
export function topologyOf({ nodes: ends, sightings }: Survey, homeRealms: ReadonlySet<string>): Topology {
  const nodes = nodesOf(ends);
  const nodeAt = (index: number | null) => nodes.get(identityOf(ends[index ?? -1]));
  for (const { sender, receiver, onward, originRealm, destinationRealm, requests } of sightings) {
    const [from, to] = [nodeAt(sender), nodeAt(receiver)];
    if (from) from[homeRealms.has(originRealm) ? 'home' : 'foreign'] += requests;
    if (to) to[homeRealms.has(destinationRealm) ? 'home' : 'foreign'] += requests;
    if (from && onward) from.isRelay = true;
  }

  const [nameless, mixed, names] = [[] as string[], [] as string[], new Set<string>()];
  const doubted: string[] = [];
  const all = [...nodes.values()];
  const hosts = all.flatMap((node) => nameOf(node).host ?? []);
  for (const node of all.filter(({ isRelay, home, foreign }) => !isRelay && home + foreign > 0)) {
    const addresses = [...new Set(node.ends.flatMap(({ address }) => address ?? []))];
    const { host, realm } = nameOf(node);
    if (Math.min(node.home, node.foreign) > MAX_STRAY_SHARE * (node.home + node.foreign) && !node.ends[0]?.host) {
      mixed.push(...addresses);
      continue;
    }
    // A home peer is not screened, so a carrier must not become one by sending much in our name.
    const isStranger = realm !== null && !homeRealms.has(realm);
    const isHome = node.home > node.foreign && !(isStranger && node.foreign > 0);
    const side = { Network_Type: isHome ? 'Home_Network' : 'Foreign_Network', IP_Addresses: addresses };
    const isFree =
      host !== null &&
      !all.some((other) => other.peer?.FQDN === host || (other.isRelay && nameOf(other).host === host));
    const named = isFree
      ? parseRow('Peer_Nodes', { Peer_Name: unusedName(stemOf(host, hosts), names), FQDN: host, Realm: realm, ...side })
          .row
      : undefined;
    const Peer_Name = named?.Peer_Name ?? unusedName(`peer-${nameless.push(addresses.join(', '))}`, names);
    node.peer =
      named ?? parseRow('Peer_Nodes', { Peer_Name, FQDN: `${Peer_Name}.invalid`, Realm: 'invalid', ...side }).row;
    if (isHome && (isStranger || node.foreign > 0)) doubted.push(Peer_Name);
  }

  const routes = sightings.flatMap((one) => [
    ...routesFor(one, nodeAt(one.sender)?.peer, nodeAt(one.receiver)?.peer, homeRealms),
  ]);
  const relay = all.filter(({ isRelay }) => isRelay).map(nameOf)[0];
  return {
    relay: relay && parseRow('Local_Node', { Origin_Host: relay.host, Origin_Realm: relay.realm }).row,
    peers: all.flatMap(({ peer }) => peer ?? []),
    routes: [...new Map(routes.map((route) => [JSON.stringify(route), route])).values()].flatMap(
      (route) => parseRow('Routes', route).row ?? [],
    ),
    nameless,
    mixed,
    doubted,
  };
}

const identityOf = (end: End | undefined): string => end?.host ?? `@${end?.address}`;

function nodesOf(ends: readonly End[]): Map<string, Node> {
  const nodes = new Map<string, Node>();
  for (const end of ends) {
    if (!nodes.get(identityOf(end))?.ends.push(end))
      nodes.set(identityOf(end), { ends: [end], home: 0, foreign: 0, isRelay: false });
  }
  return nodes;
}

function nameOf({ ends: [end] }: Node): { host: string | null; realm: string | null } {
  return (end?.host ? end : end?.calls) ?? { host: null, realm: null };
}

/** The host's first label, or as many as it takes to tell it from the others. */
function stemOf(host: string, hosts: readonly string[]): string {
  const stems = host.split('.').map((_, at, labels) => labels.slice(0, at + 1).join('.'));
  return stems.find((stem) => !hosts.some((other) => other !== host && other.startsWith(`${stem}.`))) ?? host;
}

function unusedName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/[^\w.-]/g, '_').slice(0, MAX_NAME_LENGTH);
  const name = taken.has(stem) ? `${stem}-${taken.size}` : stem;
  taken.add(name);
  return name;
}

/** A partner is reached the way that it calls. A request for an MME names it, and needs no route if that is a peer. */
function* routesFor(
  sighting: Sighting,
  from: Row<'Peer_Nodes'> | undefined,
  to: Row<'Peer_Nodes'> | undefined,
  homeRealms: ReadonlySet<string>,
): Generator<object> {
  const { originRealm, destinationRealm: Realm, applicationId: Application_ID } = sighting;
  if (from?.Network_Type === 'Foreign_Network' && !homeRealms.has(originRealm))
    yield { Realm: originRealm, Peer_Name: from.Peer_Name };
  if (!to || (to.Network_Type === 'Home_Network') !== homeRealms.has(Realm)) return;
  if (!homeRealms.has(Realm)) yield { Realm, Peer_Name: to.Peer_Name };
  else if (Application_ID !== Application.S6a || isForHss(sighting))
    yield { Realm, Application_ID, Peer_Name: to.Peer_Name };
}
