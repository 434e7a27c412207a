import type { NodeConfig } from '../config';
import { shareBuffers } from './buffers';
import { LocalNode } from './local-node';
import type { NodeContext } from './node-context';
import { Peer } from './peer';

/** The configured peers, and those that a new configuration has retired and that are still disconnecting. */
export class PeerTable {
  local: LocalNode | undefined;
  private byFqdn = new Map<string, Peer>();
  private readonly retiring = new Set<Peer>();
  private outOfService: ReadonlySet<string> = new Set();

  constructor(private readonly context: NodeContext) {}

  get peers(): Peer[] {
    return [...this.byFqdn.values()];
  }

  get empty(): boolean {
    return this.byFqdn.size === 0 && this.retiring.size === 0;
  }

  withFqdn(fqdn: string): Peer | undefined {
    return this.byFqdn.get(fqdn);
  }

  /** A peer keeps its connection if the new configuration would have allowed it. */
  configure({ originHost, originRealm, peers }: NodeConfig): void {
    if (
      this.local?.identity !== originHost.toLowerCase() ||
      this.local.originRealm.toLowerCase() !== originRealm.toLowerCase()
    ) {
      this.local = new LocalNode(originHost, originRealm, this.context.limits.maxMessageBytes);
    }
    const previous = this.byFqdn;
    this.byFqdn = new Map();
    for (const config of peers) {
      const existing = previous.get(config.fqdn);
      const kept = existing?.adopt(config, this.local) ? existing : undefined;
      if (kept) previous.delete(config.fqdn);
      this.byFqdn.set(config.fqdn, kept ?? new Peer(config, this.local, this.context));
    }
    for (const peer of previous.values()) this.retire(peer);
    this.keepOutOfService(this.outOfService);
  }

  keepOutOfService(names: ReadonlySet<string>): void {
    this.outOfService = names;
    for (const peer of this.byFqdn.values()) peer.setInService(!names.has(peer.config.name));
  }

  retireAll(): void {
    for (const peer of this.byFqdn.values()) this.retire(peer);
    this.byFqdn.clear();
  }

  tick(now: number): void {
    for (const peer of this.byFqdn.values()) peer.tick(now);
    for (const peer of this.retiring) {
      peer.tick(now);
      if (peer.isClosed) this.retiring.delete(peer);
    }
    const connections = [...this.byFqdn.values(), ...this.retiring].flatMap((peer) => peer.openConnection ?? []);
    shareBuffers(connections, this.context.limits.maxBufferedBytes);
  }

  private retire(peer: Peer): void {
    peer.stop();
    this.retiring.add(peer);
  }
}
