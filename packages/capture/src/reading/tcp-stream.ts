import { copyOf, unwrapped } from './bytes';
import type { Conversation } from './conversation';
import { EarlySegments } from './early-segments';
import { FirstMessage } from './first-message';
import { LateSegments } from './late-segments';
import { Limit } from './limits';
import { MessageStream } from './message-stream';
import { PIECE_OVERHEAD, type Waiter } from './reading';

/** No segment of the same connection lies further from the last than this. */
const MAX_LEAP = 64 << 20;
/** Nor further before the first that was captured. */
const MAX_LOOK_BACK = 1 << 20;

interface Segment {
  readonly position: number;
  /** As sent. `data` may have been cut short. */
  readonly length: number;
  readonly data: Buffer;
  readonly time: number;
  readonly frame: number;
}

/** After all that start no later. */
function placeOf(segments: readonly Segment[], position: number): number {
  let low = 0;
  for (let high = segments.length; low < high;) {
    const middle = (low + high) >> 1;
    if (segments[middle]!.position <= position) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Puts one direction's segments in order. A position is a sequence number that does not wrap around. */
export class TcpStream implements Waiter {
  started = false;
  private opened = false;
  private first = 0;
  private next = 0;
  private acknowledged = -Infinity;
  private lastAcknowledgement: number | undefined = undefined;
  private firstMessage: FirstMessage | undefined = undefined;
  private early: EarlySegments | undefined = undefined;
  /** Those behind a gap, by position. */
  private waiting: Segment[] | undefined = undefined;
  private waitingBytes = 0;
  private messages: MessageStream | undefined = undefined;
  private late: LateSegments | undefined = undefined;

  constructor(
    private readonly conversation: Conversation,
    private readonly reversed: boolean,
  ) {}

  get hasData(): boolean {
    return this.messages !== undefined;
  }

  /** Whether a SYN is this stream's own, repeated or overtaken. */
  mayOpenAt(sequence: number): boolean {
    return sequence === (this.first | 0);
  }

  isFarFrom(sequence: number, finished: boolean): boolean {
    if (!this.started) return false;
    const position = unwrapped(sequence, this.next);
    if (position < this.first - (this.opened ? 1 : MAX_LOOK_BACK)) return true;
    return Math.abs(position - this.next) > MAX_LEAP || (finished && position > this.next + MAX_LOOK_BACK);
  }

  open(sequence: number): void {
    if (!this.started) this.start(sequence);
    this.opened = true;
    this.forgetEarly();
  }

  /** The other side has all before `sequence`, so what the capture lacks of that will not be sent again. */
  acknowledge(sequence: number): void {
    const last = this.lastAcknowledgement;
    this.lastAcknowledgement = sequence;
    if (!this.started || sequence === last) return;
    const position = unwrapped(sequence, this.next);
    // A script may write one number throughout, so the first is believed only of what the capture holds.
    const held = this.waiting?.at(-1);
    if (last === undefined && position > (held ? held.position + held.length : this.next)) return;
    if (position <= this.acknowledged || position > this.next + MAX_LEAP) return;
    this.acknowledged = position;
    if (this.waiting) this.drain(position);
  }

  take(sequence: number, bytes: Buffer, start: number, end: number, length: number): void {
    const { reading, expected } = this.conversation;
    if (!this.started) {
      this.start(sequence);
      if (expected) this.early = new EarlySegments(reading);
    }
    const position = unwrapped(sequence, this.next);
    const overtakers = position < this.first ? this.early?.segments : undefined;
    if (overtakers) {
      this.messages?.discard();
      this.messages = this.firstMessage = undefined;
      this.start(position);
    }
    if (position === this.first && (this.firstMessage ??= new FirstMessage()).isReplacedBy(bytes, start, end)) {
      reading.warnings.add('numbers');
      this.letGo();
      this.next = position;
      this.acknowledged = -Infinity;
    }
    this.place(position, bytes, start, end, length);
    for (const { position, data } of overtakers ?? []) this.place(position, data, 0, data.length, data.length);
    if (!this.early) return;
    if (this.messages?.hasDelivered || length > end - start) this.forgetEarly();
    else this.early.add(position, bytes, start, end);
  }

  private forgetEarly(): void {
    this.early?.letGo();
    this.early = undefined;
  }

  private place(position: number, bytes: Buffer, start: number, end: number, length: number): void {
    const { reading } = this.conversation;
    if (position < this.next && (this.late || (!this.opened && position < this.first))) {
      this.lateSegments().take(position, bytes, start, end);
    }
    if (position <= this.next) {
      this.consume(position, bytes, start, end, length, reading.time, reading.frame);
      if (this.waiting) this.drain(this.acknowledged);
      return;
    }
    if (!this.waiting) reading.startWaiting(this);
    const waiting = (this.waiting ??= []);
    const data = copyOf(bytes, start, end);
    waiting.splice(placeOf(waiting, position), 0, { position, length, data, time: reading.time, frame: reading.frame });
    this.waitingBytes += data.length + PIECE_OVERHEAD;
    if (waiting.length > Limit.FlowPieces || this.waitingBytes > Limit.FlowBytes) {
      if (this.conversation.matters) reading.warnings.add('flow');
      this.drain(waiting[waiting.length >> 1]!.position);
    } else this.drain(this.acknowledged);
  }

  /** Where acknowledgements are captured, they tell whether the missing segment is still to come. */
  expire(): void {
    if (this.acknowledged < this.next) this.letGo();
    else this.conversation.reading.startWaiting(this);
  }

  letGo(): void {
    if (this.waiting) this.drain(Infinity);
  }

  close(): void {
    this.letGo();
    this.forgetEarly();
    this.late?.close();
    this.messages?.close();
    // A FIN is acknowledged as one byte.
    if (this.acknowledged > this.next + 1 && this.conversation.matters) this.conversation.reading.warnings.add('gap');
  }

  private start(sequence: number): void {
    this.started = true;
    this.first = this.next = sequence;
  }

  private messageStream(): MessageStream {
    if (!this.messages) {
      this.messages = new MessageStream(this.conversation, this.reversed);
      this.messages.opening = this.opened;
    }
    return this.messages;
  }

  private lateSegments(): LateSegments {
    if (!this.late) {
      this.late = new LateSegments(this.conversation, this.reversed);
      if (!this.opened) this.late.expect(this.first - MAX_LOOK_BACK, this.first);
    }
    return this.late;
  }

  /** Where segments overlap, the bytes that came first count. */
  private consume(
    position: number,
    bytes: Buffer,
    start: number,
    end: number,
    length: number,
    time: number,
    frame: number,
  ): void {
    const fresh = position + length - this.next;
    if (fresh <= 0) return;
    const messages = this.messageStream();
    if (frame > messages.frame) {
      messages.frame = frame;
      messages.time = time;
    }
    const from = Math.min(end, start + length - fresh);
    this.next += fresh;
    messages.push(bytes, from, end);
    const missing = fresh - (end - from);
    if (missing === 0) return;
    messages.lose(missing);
    if (this.conversation.matters) this.conversation.reading.warnings.add('cut');
  }

  /** Consumes what waits, and gives up on each gap that ends by `lostUpTo`. */
  private drain(lostUpTo: number): void {
    const { reading } = this.conversation;
    const waiting = this.waiting!;
    let taken = 0;
    for (const { position, length, data, time, frame } of waiting) {
      const gap = position - this.next;
      if (gap > 0) {
        if (position > lostUpTo) break;
        this.forgetEarly();
        this.lateSegments().expect(this.next, position);
        this.messageStream().lose(gap);
        this.next = position;
      }
      this.consume(position, data, 0, data.length, length, time, frame);
      if (gap > 0 && this.conversation.matters) reading.warnings.add('gap');
      this.waitingBytes -= data.length + PIECE_OVERHEAD;
      taken++;
    }
    reading.hold(this, this.waitingBytes);
    if (taken === waiting.length) {
      this.waiting = undefined;
      reading.stopWaiting(this);
    } else if (taken > 0) {
      waiting.splice(0, taken);
      reading.startWaiting(this);
    }
  }
}
