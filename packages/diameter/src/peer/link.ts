import { ROUTE_RECORD } from '../base-avps';
import { rawAvp } from '../codec';
import type { PeerConfig } from '../config';
import { Application } from '../dictionary';
import type { HeldMessages } from '../relay/held-messages';
import { PendingRequests } from '../relay/pending-requests';
import type { PeerMeter } from '../traffic';
import type { Connection } from '../transport/connection';
import type { Capabilities } from './capabilities';
import type { LocalNode } from './local-node';

/** About what the node remembers of a pending request, beside its bytes. */
export const PENDING_OVERHEAD_BYTES = 512;

/** A connection that has passed the capabilities exchange. A peer that reconnects gets a new one. */
export class Link {
  /** The requests that left by this link and await their answers. */
  readonly pending: PendingRequests<Link>;
  /** Appended to each request that comes by this link. */
  readonly routeRecord: Buffer;
  /** How many of the requests that came by this link are pending on others. */
  awaiting = 0;
  /** Only with an inspector that makes messages wait. */
  held: HeldMessages | undefined = undefined;
  /** It is being taken down, and only finishes what is pending. */
  closing = false;
  /** Set while the node's buffers are full. */
  maxHeldBytes = Infinity;
  private readonly applications: ReadonlySet<number>;
  private readonly relays: boolean;

  constructor(
    public peer: PeerConfig,
    public meter: PeerMeter,
    readonly connection: Connection,
    /** The name that the peer knows us by. */
    readonly local: LocalNode,
    capabilities: Capabilities,
  ) {
    this.pending = new PendingRequests(connection);
    this.routeRecord = rawAvp(ROUTE_RECORD, capabilities.originHost);
    this.applications = capabilities.applications;
    this.relays = this.applications.has(Application.Relay);
  }

  /** Nothing that came by it or left by it is unfinished. */
  get idle(): boolean {
    return this.pending.count === 0 && this.awaiting === 0 && this.held?.empty !== false;
  }

  /** The memory that waits for this peer to read or to answer. */
  get heldBytes(): number {
    return this.connection.outbox.unsentBytes + this.pending.bytes + this.pending.count * PENDING_OVERHEAD_BYTES;
  }

  carries(applicationId: number): boolean {
    return this.relays || this.applications.has(applicationId);
  }
}
