import { HeaderFlag, HeaderOffset, MessageView, VERSION } from '../codec';
import { ResultCode } from '../dictionary';
import type { NodeLimits } from '../limits';
import { isPeerMessage } from '../peer/capabilities';
import type { Link } from '../peer/link';
import type { Refusal, Traffic } from '../traffic';
import { meterAnswer } from './answer-result';
import { HeldMessages, type HeldMessage } from './held-messages';
import type { Inspector, Objection, Preparation } from './inspector';
import { overloadOf, SHARE_USED } from './overload';
import type { PendingRequest } from './pending-requests';
import { fault, faultIn, type Fault } from './request-faults';
import { chooseLink, RoutingTable } from './routing-table';
import type { Tap } from './tap';

type Pending = PendingRequest<Link>;

const CLOSING = fault('requestsUndeliverable', ResultCode.UnableToDeliver, 'This connection is closing');
const NO_ROUTE = fault('requestsWithoutRoute', ResultCode.RealmNotServed, 'No route leads to Destination-Realm');
const NO_OPEN_PEER = fault('requestsUndeliverable', ResultCode.UnableToDeliver, 'No open peer can take the request');
const PEER_DOWN = fault('requestsUndeliverable', ResultCode.UnableToDeliver, 'The next hop went down');
const TIMED_OUT = fault('requestsTimedOut', ResultCode.UnableToDeliver, 'The next hop did not answer in time');

const isAnother = (to: Link, from: Link): boolean => to !== from;

/** Carries requests to their next hop and answers back, as the bytes they came as. */
export class Relay {
  routes = new RoutingTable({ routes: [], homeRealms: new Set() }, []);
  tap: Tap | undefined = undefined;
  /** For looking again at a request that has left. */
  private readonly stored = new MessageView();
  private readonly resumed = new MessageView();

  constructor(
    public inspector: Inspector,
    private readonly limits: NodeLimits,
    private readonly traffic: Traffic,
  ) {}

  foresee(bytes: Buffer, start: number, end: number): void {
    this.inspector.foresee?.(bytes, start, end);
  }

  receive(from: Link, message: MessageView): void {
    const { preparer } = this.inspector;
    const readAt = from.connection.lastHeard;
    if (!preparer) return this.handle(from, message, readAt, undefined);

    const isSound = message.isRequest && !this.faultOf(from, message);
    const preparation = isSound ? preparer.prepare(message, from.peer) : undefined;
    from.held ??= new HeldMessages((held) => this.resume(from, held));
    if (from.held.empty && !preparation?.wait) return this.handle(from, message, readAt, preparation);
    // One that was refused on arrival must not become sound while it waits, unprepared.
    if (message.isRequest && !isSound) return this.handle(from, message, readAt, undefined);
    from.held.add(message, readAt, preparation);
  }

  /** A request stays on its own side of the border, so that what was decided about it still holds. */
  failOver(failed: Link): void {
    // Its last answers may wait behind a request.
    if (!failed.connection.open) {
      failed.held?.drain();
      failed.held = undefined;
    }
    for (const pending of failed.pending.takeDue(Infinity)) {
      const { requester } = pending;
      const request = this.stored.load(pending.slab.bytes, pending.start);
      const allowed = (link: Link): boolean =>
        link.peer.foreign === failed.peer.foreign && !overloadOf(link, requester, this.limits);
      const to = requester.connection.open && chooseLink(this.routes.routesFor(request), request, requester, allowed);
      if (!to) {
        this.giveUp(pending, PEER_DOWN, failed);
        continue;
      }
      to.pending.add(pending);
      const at = copyTo(to, request, pending.hopByHop);
      to.connection.outbox.slab.bytes[at + HeaderOffset.Flags] = request.flags | HeaderFlag.Retransmitted;
      this.traffic.counts.requestsFailedOver++;
      to.meter.requestSent();
      this.tap?.failedOver(pending, to);
    }
  }

  expire(link: Link, now: number): void {
    for (const pending of link.pending.takeDue(now)) this.giveUp(pending, TIMED_OUT, link);
  }

  private resume(from: Link, { slab, start, readAt, preparation }: HeldMessage): void {
    try {
      this.handle(from, this.resumed.load(slab.bytes, start), readAt, preparation);
    } catch (error) {
      from.connection.failed(error);
    }
  }

  private handle(from: Link, message: MessageView, readAt: number, preparation: Preparation | undefined): void {
    this.tap?.received(from, message);
    if (message.isRequest) this.receiveRequest(from, message, readAt, preparation);
    else this.receiveAnswer(from, message, readAt);
  }

  private faultOf(from: Link, request: MessageView): Fault | undefined {
    return from.closing || !from.connection.open ? CLOSING : faultIn(request, from, this.limits.maxMessageBytes);
  }

  private receiveRequest(from: Link, request: MessageView, readAt: number, preparation?: Preparation): void {
    if (!isPeerMessage(request)) from.meter.requestReceived(request, from.peer.foreign);
    const wrong = this.faultOf(from, request);
    if (wrong) return this.refuse(from, request, wrong);

    const early = this.inspector.beforeRouting(request, from.peer, preparation);
    if (early) return object(this.tap, from, request, early);

    const routes = this.routes.routesFor(request);
    if (routes.length === 0) return this.refuse(from, request, NO_ROUTE);
    const to = chooseLink(routes, request, from, isAnother);
    if (!to) return this.refuse(from, request, NO_OPEN_PEER);
    const overload = overloadOf(to, from, this.limits);
    if (overload) return this.refuseBusy(from, request, overload, to);

    const late = this.inspector.afterRouting(request, from.peer, to.peer);
    if (late) return object(this.tap, from, request, late);
    this.forward(request, from, to, readAt);
  }

  private forward(request: MessageView, from: Link, to: Link, readAt: number): void {
    const inspector = this.inspector.relayed(request, from.peer, to.peer);
    this.awaitLearning(to);
    const { outbox } = to.connection;
    const length = request.length + from.routeRecord.length;
    const start = outbox.reserve(length);
    const { slab } = outbox;
    const pending: Pending = {
      requester: from,
      requesterHopByHop: request.hopByHop | 0,
      hopByHop: 0,
      commandCode: request.commandCode,
      applicationId: request.applicationId,
      slab: slab.hold(),
      start,
      length,
      serial: this.traffic.counts.requestsRelayed++,
      deadline: readAt + this.limits.answerTimeoutMs,
      inspector,
    };
    to.pending.add(pending);
    from.awaiting++;
    to.meter.requestSent();
    outbox.latencies.add(from.meter, readAt);

    request.copyTo(slab.bytes, start);
    slab.bytes.set(from.routeRecord, start + request.length);
    slab.view.setInt32(start, (VERSION << 24) | length);
    slab.view.setInt32(start + HeaderOffset.HopByHop, pending.hopByHop);
    this.tap?.forwarded(pending, to);
  }

  private receiveAnswer(from: Link, answer: MessageView, readAt: number): void {
    if (!isPeerMessage(answer)) from.meter.answerReceived();
    if (answer.length > this.limits.maxMessageBytes) {
      return this.discard(
        from,
        'answersTooLong',
        `An answer is ${answer.length} bytes long, and the limit is ${this.limits.maxMessageBytes}`,
      );
    }
    if (answer.broken || answer.length % 4 !== 0)
      return this.discard(from, 'answersMalformed', 'The lengths in an answer do not fit');
    const pending = from.pending.find(answer.hopByHop);
    if (pending?.commandCode !== answer.commandCode || pending.applicationId !== answer.applicationId) {
      return this.discard(from, 'answersUnexpected', 'An answer matches no request that is pending on its connection');
    }

    const { requester, requesterHopByHop } = pending;
    from.pending.remove(pending);
    from.connection.excuse(answer);
    requester.awaiting--;
    if (!requester.connection.open)
      return this.discard(from, 'answersUndeliverable', `The requester, ${requester.peer.name}, has gone`);

    const objection = pending.inspector?.answered(answer, from.peer);
    if (objection) return this.answerInstead(pending, objection);
    pending.slab.release();
    this.awaitLearning(requester);
    copyTo(requester, answer, requesterHopByHop);
    this.traffic.counts.answersRelayed++;
    meterAnswer(answer, requester.meter);
    requester.connection.outbox.latencies.add(from.meter, readAt);
  }

  private discard(from: Link, kind: Refusal, cause: string): void {
    this.traffic.refuse(kind, from.peer.name, cause);
    this.tap?.discarded(cause);
  }

  private awaitLearning(to: Link): void {
    const learning = this.inspector.preparer?.takeLearning();
    if (learning) to.connection.outbox.detainUntil(learning);
  }

  /** It counts against the next hop, and the log names the sender whose share is used up. */
  private refuseBusy(from: Link, request: MessageView, reason: Fault, to: Link): void {
    const cause = reason === SHARE_USED ? `${reason.errorMessage}: ${from.peer.name}` : reason.errorMessage;
    this.traffic.refuse(reason.kind, to.peer.name, cause);
    object(this.tap, from, request, reason);
  }

  private refuse(from: Link, request: MessageView, reason: Fault): void {
    this.traffic.refuse(reason.kind, from.peer.name, reason.errorMessage);
    object(this.tap, from, request, reason);
  }

  private giveUp(pending: Pending, reason: Fault, culprit: Link): void {
    pending.requester.awaiting--;
    this.traffic.refuse(reason.kind, culprit.peer.name, reason.errorMessage);
    this.answerInstead(pending, reason);
  }

  private answerInstead(pending: Pending, objection: Objection): void {
    object(this.tap, pending.requester, this.stored.load(pending.slab.bytes, pending.start), objection, pending);
  }
}

function object(tap: Tap | undefined, requester: Link, request: MessageView, objection: Objection, pending?: Pending) {
  if (objection === 'drop' || !requester.connection.open) return tap?.objected(objection, undefined, pending);
  const answer = requester.local.answer(request, objection, pending && pending.requesterHopByHop >>> 0);
  requester.connection.outbox.send(answer);
  if (!isPeerMessage(request)) requester.meter.answerSent(objection.code, objection.vendorId ?? 0);
  tap?.objected(objection, answer, pending);
}

/** Returns where in the link's slab the copy starts. */
function copyTo(link: Link, message: MessageView, hopByHop: number): number {
  const { outbox } = link.connection;
  const at = outbox.reserve(message.length);
  message.copyTo(outbox.slab.bytes, at);
  outbox.slab.view.setInt32(at + HeaderOffset.HopByHop, hopByHop);
  return at;
}
