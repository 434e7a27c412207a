import { matcherOf } from '@roamwall/diameter';
import type { DiameterEnd } from '@roamwall/link';
import type { DraftTables } from '@roamwall/policy';
import type { Peer } from '@roamwall/screening';

const MAX_ADDRESSES = 1000;

const HOME: Peer = { name: 'unlisted home node', foreign: false };
const ABROAD: Peer = { name: 'unknown peer', foreign: true };

/** Tells which of a policy's peers sent or received a captured message. */
export class Parties {
  private readonly ownName: string | undefined;
  private readonly byHost: ReadonlyMap<string, Peer>;
  private readonly listed: readonly { peer: Peer; holds: (address: string) => boolean }[];
  private readonly byAddress = new Map<string, Peer | undefined>();
  private readonly strangers = new Map<string | null, Peer>();

  constructor(
    { Local_Node, Peer_Nodes }: Pick<DraftTables, 'Local_Node' | 'Peer_Nodes'>,
    private readonly homeRealms: ReadonlySet<string>,
  ) {
    this.ownName = Local_Node?.Origin_Host.toLowerCase();
    const peers = Peer_Nodes.map((row) => ({
      host: row.FQDN.toLowerCase(),
      peer: { name: row.Peer_Name, foreign: row.Network_Type === 'Foreign_Network' },
      holds: matcherOf(row.IP_Addresses),
    }));
    this.listed = peers;
    // Sites may each have a peer of one FQDN, and the first stands for them.
    this.byHost = new Map(peers.toReversed().map(({ host, peer }) => [host, peer]));
  }

  sender(end: DiameterEnd, originRealm: string | undefined): Peer {
    return this.peerAt(end) ?? (this.isHome(originRealm) ? HOME : this.strangerAt(end.address));
  }

  receiver(end: DiameterEnd | undefined, destinationRealm: string | undefined, sender: Peer): Peer {
    const peer = end && this.peerAt(end);
    // A block of addresses may hold the relay too, and nothing goes back to its sender.
    return peer && peer !== sender ? peer : this.isHome(destinationRealm) ? HOME : ABROAD;
  }

  peerAt({ host, address }: DiameterEnd): Peer | undefined {
    if (host === this.ownName) return undefined;
    return (host === null ? undefined : this.byHost.get(host)) ?? (address === null ? undefined : this.onlyAt(address));
  }

  private isHome(realm: string | undefined): boolean {
    return realm !== undefined && this.homeRealms.has(realm);
  }

  private onlyAt(address: string): Peer | undefined {
    if (!this.byAddress.has(address)) {
      if (this.byAddress.size >= MAX_ADDRESSES) this.byAddress.clear();
      const holders = this.listed.filter(({ holds }) => holds(address));
      this.byAddress.set(address, holders.length === 1 ? holders[0]!.peer : undefined);
    }
    return this.byAddress.get(address);
  }

  /** Each address has a rate of its own, up to a limit. */
  private strangerAt(address: string | null): Peer {
    if (address !== null && !this.strangers.has(address) && this.strangers.size < MAX_ADDRESSES)
      this.strangers.set(address, { name: `unlisted ${address}`, foreign: true });
    return this.strangers.get(address) ?? ABROAD;
  }
}

export const homeRealmsOf = ({ Realm_List }: Pick<DraftTables, 'Realm_List'>): Set<string> =>
  new Set(Realm_List.filter((row) => row.Network_Type === 'Home_Network').map(({ Realm }) => Realm.toLowerCase()));
