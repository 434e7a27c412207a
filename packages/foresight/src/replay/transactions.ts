import type { Flow, MessageVisitor } from '@roamwall/capture/reading';
import {
  isCapabilitiesExchange,
  isPeerMessage,
  MessageView,
  ORIGIN_HOST,
  ORIGIN_REALM,
  ROUTE_RECORD,
} from '@roamwall/diameter';
import type { DiameterEnd } from '@roamwall/link';
import { MAX_WAITING, OpenRequests, type OpenRequest } from './open-requests';
import { Recent } from './recent';
import { digestOf, markOf } from './request-digest';

/** Where two taps were merged, a second leg can follow the answer to the first. */
const MAX_ANSWERED = 1000;
/** The end of the year 9999. A damaged capture can name any time. */
const LAST_TIME = 253_402_300_799_999;
const FLOW_NUMBERS = 2 ** 21;

/** `Kept` is what the listener wants back with a request's answer. A message holds only during the call. */
export interface TransactionListener<Kept> {
  /** A CER, DWR or DPR, or its answer. */
  peerMessage(message: MessageView, from: DiameterEnd): void;
  request(request: MessageView, from: DiameterEnd, to: DiameterEnd): Kept;
  /** Without `kept`, the capture lacks its request. */
  answer(answer: MessageView, kept: Kept | undefined): void;
  /** A request that was seen before and has since passed a relay, or the answer to one. */
  secondLeg(message: MessageView, from: DiameterEnd, to: DiameterEnd): void;
}

interface Direction {
  readonly number: number;
  /** It is replaced when the node gives its name. */
  sender: DiameterEnd;
}

interface Asked<Kept> extends OpenRequest {
  readonly routeRecords: number;
  /** Absent for a second leg. */
  readonly first: { readonly kept: Kept } | undefined;
}

/** Tells what each message of a capture is: which request an answer belongs to, and which request is another's second leg. */
export class Transactions<Kept> {
  /** Of the message in hand. `index` counts from 1. */
  index = 0;
  frame = 0;
  now = 0;
  /** First legs that came after their second, which had then been taken for a request of its own. */
  private overtaken = 0;
  private readonly view = new MessageView();
  private readonly directions = new WeakMap<Flow, Direction>();
  private flows = 0;
  private readonly open = new OpenRequests<Asked<Kept>>();
  /** How many Route-Records each first leg had, by its digest. */
  private readonly unanswered = new Recent<number>(MAX_WAITING);
  private readonly answered = new Recent<number>(MAX_ANSWERED);

  constructor(private readonly listener: TransactionListener<Kept>) {}

  readonly visit: MessageVisitor = (bytes, start, flow, time, frame) => {
    this.index++;
    this.frame = frame;
    this.now = time > 0 ? Math.min(Math.floor(time), LAST_TIME) : 0;
    const message = this.view.load(bytes, start);
    const [there, back] = [this.directionOf(flow), this.directionOf(flow.reverse)];
    if (isPeerMessage(message)) {
      if (isCapabilitiesExchange(message)) there.sender = endIn(message, flow.source);
      this.listener.peerMessage(message, there.sender);
    } else if (message.isRequest) {
      this.ask(message, there, back);
    } else {
      this.answer(message, there, back);
    }
  };

  get warnings(): string[] {
    if (this.overtaken === 0) return [];
    const count = `${this.overtaken.toLocaleString('en-US')} ${this.overtaken === 1 ? 'request' : 'requests'}`;
    return [`The relayed copy of ${count} comes first, so both legs count. Merge captures by clocks that agree.`];
  }

  private ask(request: MessageView, there: Direction, back: Direction): void {
    const { commandCode, applicationId } = request;
    const digest = digestOf(request);
    const routeRecords = request.countOf(ROUTE_RECORD);
    const earlier = this.unanswered.get(digest) ?? this.answered.get(digest) ?? routeRecords;
    const isOnward = routeRecords > earlier;
    if (routeRecords < earlier) this.overtaken++;
    if (isOnward) this.listener.secondLeg(request, there.sender, back.sender);
    const first = isOnward ? undefined : { kept: this.listener.request(request, there.sender, back.sender) };
    this.open.add(there.number, request, {
      commandCode,
      applicationId,
      digest,
      mark: markOf(request),
      routeRecords,
      first,
    });
    if (first) this.unanswered.set(digest, routeRecords);
  }

  private answer(answer: MessageView, there: Direction, back: Direction): void {
    const asked = this.open.answeredBy(answer, there.number, back.number);
    if (!asked) return this.listener.answer(answer, undefined);
    if (asked.first && !answer.broken) {
      this.unanswered.delete(asked.digest);
      this.answered.set(asked.digest, asked.routeRecords);
    }
    if (asked.first) this.listener.answer(answer, asked.first.kept);
    else this.listener.secondLeg(answer, there.sender, back.sender);
  }

  private directionOf(flow: Flow): Direction {
    let direction = this.directions.get(flow);
    if (!direction) {
      direction = { number: this.flows++ % FLOW_NUMBERS, sender: { host: null, realm: null, address: flow.source } };
      this.directions.set(flow, direction);
    }
    return direction;
  }
}

/** The node that a message of the base protocol names. */
export const endIn = (message: MessageView, address: string | null): DiameterEnd => ({
  host: message.name(ORIGIN_HOST) ?? null,
  realm: message.name(ORIGIN_REALM) ?? null,
  address,
});
