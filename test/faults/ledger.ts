import { Application, decodeMessage, HeaderFlag, type DecodedMessage } from '@roamwall/diameter';
import { resultOf, textOf, type Message, type RawConnection } from '@roamwall/simulator';
import { FATES } from './policy';

/** `unaccounted` is none of the others, and always a fault of the product. */
export type Ending = 'relayed' | 'rejected' | 'undeliverable' | 'dropped' | 'cut' | 'unaccounted';

/** One peer's connection. */
interface Line {
  /** Which of the engine's lives it was made in. */
  readonly run: number;
  /** The engine has read all that was sent until then. */
  readUpTo: number;
  closedAt?: number;
}

/** One request, as its sender and its receiver saw it. Times are on the `performance.now` clock. */
export interface Entry {
  readonly id: string;
  readonly imsi: string | undefined;
  /** The countermeasure that should catch it. */
  readonly abuse: string | undefined;
  readonly foreign: boolean;
  readonly from: Line;
  readonly sentAt: number;
  delivery?: { readonly to: Line; readonly at: number };
  reply?: { readonly at: number; readonly body: Buffer };
  answer?: { readonly at: number; readonly relayed: boolean; readonly result?: number; readonly text?: string };
}

const HEADER_BYTES = 20;
/** Twice the engine's answer time-out. An older request was lost before its connection was. */
const LONGEST_PENDING_MS = 10_000;
const UNABLE_TO_DELIVER = 3002;

/** A retransmission is a request of its own. */
const idOf = ({ endToEnd, flags }) => `${endToEnd}${flags & HeaderFlag.Retransmitted ? 'T' : ''}`;

export function endingOf({ answer, abuse, from, delivery, sentAt }: Entry): Ending {
  if (answer) return answer.relayed ? 'relayed' : answer.result === UNABLE_TO_DELIVER ? 'undeliverable' : 'rejected';
  if (FATES[abuse] === 'dropped' && !delivery && sentAt <= from.readUpTo) return 'dropped';
  return from.closedAt !== undefined && from.closedAt - sentAt < LONGEST_PENDING_MS ? 'cut' : 'unaccounted';
}

/** Follows each request through one engine, from what crosses the simulated peers' sockets and from nothing else. */
export class Ledger {
  /** Goes up when the engine has been killed. */
  run = 0;
  private entries = new Map<string, Entry>();
  private readonly abuses = new Map<string, string>();
  private breaches: string[] = [];

  get all(): Entry[] {
    return [...this.entries.values()];
  }

  expectAbuse(countermeasure: string, request: Message): void {
    this.abuses.set(idOf(request.header), countermeasure);
  }

  watch(connection: Pick<RawConnection, 'tap' | 'closed'>, foreign: boolean): void {
    const line: Line = { run: this.run, readUpTo: -Infinity };
    // Requests by Hop-by-Hop Identifier: those that this peer sent, and those that it has yet to answer.
    const [awaited, owed] = [new Map<number, string>(), new Map<number, string>()];
    void connection.closed.then(() => (line.closedAt = performance.now()));
    connection.tap = {
      sent: (bytes) => {
        const message = decodeMessage(bytes, 0);
        if (message.applicationId === Application.Base) return;
        const [id, at] = [idOf(message), performance.now()];
        if (!message.request) {
          const entry = this.entries.get(owed.get(message.hopByHop));
          owed.delete(message.hopByHop);
          if (entry) entry.reply = { at, body: bytes.subarray(HEADER_BYTES) };
          return;
        }
        const abuse = this.abuses.get(id);
        this.abuses.delete(id);
        this.entries.set(id, { id, imsi: textOf(message, 'User-Name'), abuse, foreign, from: line, sentAt: at });
        if (FATES[abuse] !== 'dropped') awaited.set(message.hopByHop, id);
      },
      received: (message) => {
        if (message.applicationId === Application.Base) return;
        if (message.request) {
          owed.set(message.hopByHop, idOf(message));
          return this.delivered(message, line);
        }
        this.answered(message, this.entries.get(awaited.get(message.hopByHop)));
        awaited.delete(message.hopByHop);
      },
    };
  }

  /** Ends a period. Gives its requests, and what was seen that must never be. */
  turnPage(): { entries: Entry[]; breaches: string[] } {
    const { all: entries, breaches } = this;
    [this.entries, this.breaches] = [new Map(), []];
    const silent = entries.filter((entry) => endingOf(entry) === 'unaccounted');
    return { entries, breaches: [...breaches, ...silent.map(({ id }) => `Request ${id} was never answered.`)] };
  }

  private delivered(request: DecodedMessage, to: Line): void {
    const entry = this.entries.get(idOf(request));
    if (!entry) this.breaches.push(`Request ${idOf(request)} was delivered, and nobody sent it in this period.`);
    else if (entry.delivery) this.breaches.push(`Request ${entry.id} was delivered twice.`);
    else entry.delivery = { to, at: performance.now() };
  }

  private answered(answer: DecodedMessage, entry: Entry | undefined): void {
    if (!entry) return void this.breaches.push(`Request ${answer.endToEnd} got an answer that it did not await.`);
    const text = textOf(answer, 'Error-Message');
    // No simulated node sends an Error-Message, and the engine always does under this policy.
    const relayed = text === undefined;
    if (relayed && !entry.reply?.body.equals(answer.bytes.subarray(HEADER_BYTES)))
      this.breaches.push(`Request ${entry.id} got another answer than its receiver gave.`);
    entry.from.readUpTo = Math.max(entry.from.readUpTo, entry.sentAt);
    entry.answer = { at: performance.now(), relayed, result: resultOf(answer), text };
  }
}
