import type { Endpoint } from './transport/endpoint';

/** Host and realm names are in lower case throughout, but for the node's own, which it sends as written. */
export interface NodeConfig {
  readonly originHost: string;
  readonly originRealm: string;
  readonly peers: readonly PeerConfig[];
  readonly routes: readonly RouteConfig[];
  /** A request for one of these never goes to a foreign peer. */
  readonly homeRealms: ReadonlySet<string>;
}

export interface PeerConfig {
  readonly name: string;
  readonly fqdn: string;
  readonly realm: string;
  readonly foreign: boolean;
  /** The addresses and CIDR blocks that it may connect from. */
  readonly addresses: readonly string[];
  readonly connectTo?: Endpoint;
  /** It may connect only over TLS. */
  readonly requireTls?: boolean;
}

export interface RouteConfig {
  readonly realm: string;
  readonly applicationId: number | '*';
  /** `*` in it stands for any characters. */
  readonly destinationHost?: string;
  readonly peerName: string;
  readonly priority: number;
  readonly weight: number;
}
