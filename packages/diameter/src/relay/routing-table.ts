import { DESTINATION_HOST, DESTINATION_REALM } from '../base-avps';
import type { MessageView } from '../codec';
import type { NodeConfig, RouteConfig } from '../config';
import type { Link } from '../peer/link';
import type { Peer } from '../peer/peer';
import { hasVisited } from './request-faults';

/** One way for a request to go. */
export interface Route {
  readonly peer: Peer;
  readonly priority: number;
  readonly weight: number;
  /** A peer that Destination-Host names is sent the request whatever applications it advertised. */
  readonly direct: boolean;
  credit: number;
}

const NONE: readonly Route[] = [];
/** Scratch space for choosing. */
const candidates: Route[] = [];

/** Finds the routes that are the most specific for a request. */
export class RoutingTable {
  private readonly direct = new Map<string, [Route]>();
  /** A realm's rows become routes with its first request, so that a large table takes effect without a pause. */
  private readonly byRealm: Map<string, RealmRoutes | RouteConfig[]>;
  private readonly peers: ReadonlyMap<string, Peer>;
  private readonly homeRealms: ReadonlySet<string>;
  private readonly anyRealm: RealmRoutes;
  private readonly anyHomeRealm: RealmRoutes;

  constructor({ routes, homeRealms }: Pick<NodeConfig, 'routes' | 'homeRealms'>, peers: readonly Peer[]) {
    this.homeRealms = homeRealms;
    this.peers = new Map(peers.map((peer) => [peer.config.name, peer]));
    for (const peer of peers) {
      const route = { peer, priority: 1, weight: 1, direct: true, credit: 0 };
      if (this.mayServe(peer, peer.config.realm)) this.direct.set(peer.config.fqdn, [route]);
    }

    const rows = new Map<string, RouteConfig[]>([...homeRealms].map((realm) => [realm, []]));
    for (const row of routes) append(rows, row.realm, row);
    const defaults = rows.get('*') ?? [];
    rows.delete('*');
    this.byRealm = rows;
    this.anyRealm = this.routesOf(defaults);
    this.anyHomeRealm = this.routesOf(defaults.filter(({ peerName }) => !this.peers.get(peerName)?.config.foreign));
  }

  routesFor(request: MessageView): readonly Route[] {
    const realm = request.name(DESTINATION_REALM);
    if (realm === undefined) return NONE;
    const host = request.name(DESTINATION_HOST);
    const direct = host === undefined ? undefined : this.direct.get(host);
    if (direct?.[0].peer.config.realm === realm) return direct;
    return this.routesOfRealm(realm).routesFor(host, request.applicationId);
  }

  private routesOfRealm(realm: string): RealmRoutes {
    const known = this.byRealm.get(realm) ?? this.anyRealm;
    if (known instanceof RealmRoutes) return known;
    const routes = this.routesOf(known, this.homeRealms.has(realm) ? this.anyHomeRealm : this.anyRealm);
    this.byRealm.set(realm, routes);
    return routes;
  }

  private routesOf(rows: readonly RouteConfig[], fallback?: RealmRoutes): RealmRoutes {
    const routes = new RealmRoutes(fallback);
    for (const row of rows) {
      const peer = this.peers.get(row.peerName);
      if (peer && this.mayServe(peer, row.realm)) routes.add(row, peer);
    }
    return routes;
  }

  private mayServe(peer: Peer, realm: string): boolean {
    return !(peer.config.foreign && this.homeRealms.has(realm));
  }
}

/** The routes of one realm: a matching Destination_Host comes before none, and then an application before `*`. */
class RealmRoutes {
  private readonly byHost: { pattern: string[]; applicationId: number | '*'; route: Route }[] = [];
  private readonly byApplication = new Map<number | '*', Route[]>();

  constructor(private readonly fallback?: RealmRoutes) {}

  add({ destinationHost, applicationId, priority, weight }: RouteConfig, peer: Peer): void {
    const route = { peer, priority, weight, direct: false, credit: 0 };
    if (destinationHost === undefined) append(this.byApplication, applicationId, route);
    else this.byHost.push({ pattern: destinationHost.split('*'), applicationId, route });
  }

  routesFor(host: string | undefined, applicationId: number): readonly Route[] {
    if (host !== undefined && this.byHost.length > 0) {
      const matching = this.byHost.filter(({ pattern }) => matches(pattern, host));
      for (const wanted of [applicationId, '*']) {
        const found = matching.filter((row) => row.applicationId === wanted);
        if (found.length > 0) return found.map(({ route }) => route);
      }
    }
    return (
      this.byApplication.get(applicationId) ??
      this.byApplication.get('*') ??
      this.fallback?.routesFor(host, applicationId) ??
      NONE
    );
  }
}

/** `pattern` is the text between the stars. Not a regular expression, which a peer's host name could make backtrack. */
function matches(pattern: readonly string[], host: string): boolean {
  const first = pattern[0] ?? '';
  if (pattern.length === 1) return host === first;
  if (!host.startsWith(first)) return false;
  let at = first.length;
  for (const part of pattern.slice(1, -1)) {
    at = host.indexOf(part, at);
    if (at < 0) return false;
    at += part.length;
  }
  const last = pattern.at(-1) ?? '';
  return host.length - at >= last.length && host.endsWith(last);
}

function append<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/**
 * The open link of the best priority that the request has not been through, and that `allowed` accepts. Equals take
 * turns, each as often as its weight.
 */
export function chooseLink(
  routes: readonly Route[],
  request: MessageView,
  from: Link,
  allowed: (to: Link, from: Link) => boolean,
): Link | undefined {
  let count = 0;
  let priority = Infinity;
  for (const route of routes) {
    const link = route.peer.usableLink;
    if (!link || route.priority > priority || !(route.direct || link.carries(request.applicationId))) continue;
    if (!allowed(link, from) || hasVisited(request, link.peer.fqdn)) continue;
    if (routes.length === 1) return link;
    if (route.priority < priority) count = 0;
    candidates[count++] = route;
    priority = route.priority;
  }

  let chosen: Route | undefined;
  let total = 0;
  for (let at = 0; at < count; at++) {
    const route = candidates[at]!;
    route.credit += route.weight;
    total += route.weight;
    if (!chosen || route.credit > chosen.credit) chosen = route;
  }
  if (chosen) chosen.credit -= total;
  return chosen?.peer.usableLink;
}
