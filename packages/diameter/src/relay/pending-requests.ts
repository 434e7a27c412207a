import { Slab } from '../transport/slab';
import type { AnswerInspector } from './inspector';

/** A relayed request that awaits its answer. */
export interface PendingRequest<Requester> {
  readonly requester: Requester;
  readonly requesterHopByHop: number;
  /** The identifier that it left with. */
  hopByHop: number;
  readonly commandCode: number;
  readonly applicationId: number;
  /** The request as it left, Route-Record included. It holds the slab, and may be moved while it is pending. */
  slab: Slab;
  start: number;
  readonly length: number;
  /** Rises with each request that the node relays. */
  readonly serial: number;
  readonly deadline: number;
  readonly inspector: AnswerInspector | undefined;
}

/** What is pending for one requester. */
interface Share {
  readonly fqdn: string;
  count: number;
  bytes: number;
}

/** The slabs that may be entered between two compactions: at least this, and enough to pay for going round the ring. */
const MIN_SLACK_BYTES = 1 << 20;
const SLACK_BYTES_PER_SLOT = 64;

/** A ring indexed by the low bits of the Hop-by-Hop Identifier, which is much faster than a `Map`. */
export class PendingRequests<Requester extends { readonly peer: { readonly fqdn: string } }> {
  count = 0;
  bytes = 0;
  private ring = new Array<PendingRequest<Requester> | undefined>(64).fill(undefined);
  /** No request is due before this. */
  private nextDeadline = Infinity;
  /** By FQDN, so that a requester gets no fresh share by connecting again. */
  private readonly shares = new Map<string, Share>();
  private lastShare: Share | undefined = undefined;
  private lastSlab: Slab | undefined = undefined;
  private slabBytesEntered = 0;

  constructor(private readonly identifiers: { nextHopByHop(): number }) {}

  shareOf({ peer }: Requester): Share {
    if (this.lastShare?.fqdn === peer.fqdn) return this.lastShare;
    let share = this.shares.get(peer.fqdn);
    if (!share) this.shares.set(peer.fqdn, (share = { fqdn: peer.fqdn, count: 0, bytes: 0 }));
    return (this.lastShare = share);
  }

  /** Gives the request a Hop-by-Hop Identifier whose slot is free. */
  add(request: PendingRequest<Requester>): void {
    if (request.slab !== this.lastSlab) this.enter(request.slab);
    if (this.count * 2 >= this.ring.length) this.grow();
    const mask = this.ring.length - 1;
    do request.hopByHop = this.identifiers.nextHopByHop();
    while (this.ring[request.hopByHop & mask]);
    this.ring[request.hopByHop & mask] = request;
    this.tally(request, 1);
    if (request.deadline < this.nextDeadline) this.nextDeadline = request.deadline;
  }

  find(hopByHop: number): PendingRequest<Requester> | undefined {
    const request = this.ring[hopByHop & (this.ring.length - 1)];
    return request?.hopByHop === (hopByHop | 0) ? request : undefined;
  }

  remove(request: PendingRequest<Requester>): void {
    this.ring[request.hopByHop & (this.ring.length - 1)] = undefined;
    this.tally(request, -1);
  }

  /** Removes the requests whose deadline is not after `time`, and returns them in the order in which they came. */
  takeDue(time: number): PendingRequest<Requester>[] {
    const due: PendingRequest<Requester>[] = [];
    if (time < this.nextDeadline) return due;
    this.nextDeadline = Infinity;
    for (const request of this.ring) {
      if (!request) continue;
      if (request.deadline <= time) due.push(request);
      else this.nextDeadline = Math.min(this.nextDeadline, request.deadline);
    }
    for (const request of due) this.remove(request);
    return due.sort((a, b) => a.serial - b.serial);
  }

  private tally({ requester, length }: PendingRequest<Requester>, sign: 1 | -1): void {
    const share = this.shareOf(requester);
    share.count += sign;
    share.bytes += sign * length;
    this.count += sign;
    this.bytes += sign * length;
  }

  private enter(slab: Slab): void {
    this.lastSlab = slab;
    this.slabBytesEntered += Math.min(slab.bytes.length, MIN_SLACK_BYTES);
    if (this.slabBytesEntered < Math.max(MIN_SLACK_BYTES, this.ring.length * SLACK_BYTES_PER_SLOT)) return;
    this.slabBytesEntered = 0;
    this.compact();
  }

  /** One unanswered request keeps its whole slab alive. Those in slabs that are mostly answered move to a new one. */
  private compact(): void {
    const requests = this.ring.filter((request) => request !== undefined);
    const inUse = new Map<Slab, number>();
    for (const { slab, length } of requests) inUse.set(slab, (inUse.get(slab) ?? 0) + length);
    const stragglers = requests.filter(({ slab }) => 2 * inUse.get(slab)! < slab.bytes.length);
    const slab = new Slab(stragglers.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const request of stragglers) {
      request.slab.bytes.copy(slab.bytes, at, request.start, request.start + request.length);
      request.slab.release();
      request.slab = slab.hold();
      request.start = at;
      at += request.length;
    }
  }

  private grow(): void {
    const ring = new Array<PendingRequest<Requester> | undefined>(this.ring.length * 2).fill(undefined);
    for (const request of this.ring) if (request) ring[request.hopByHop & (ring.length - 1)] = request;
    this.ring = ring;
  }
}
