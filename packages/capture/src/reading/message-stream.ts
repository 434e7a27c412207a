import { MAX_FRAME_LENGTH, VERSION } from '@roamwall/diameter/codec';
import { uint24 } from './bytes';
import { Carry } from './carry';
import type { Conversation } from './conversation';
import type { Holder } from './reading';
import { framedLengthAt, isSoundMessage, isUsualHeader } from './recognise';

const CAPABILITIES_EXCHANGE = 257;
/** A segment this long that starts with a usual header hardly does so by chance. */
const FULL_SEGMENT = 500;
const NO_EDGE = -1;

/** Cuts one direction of TCP into messages. In step it trusts each length; out of step it searches for a message. */
export class MessageStream implements Holder {
  /** Of the latest packet that has given bytes. */
  time = 0;
  frame = 0;
  /** The next bytes are the connection's first. */
  opening = false;
  hasDelivered = false;
  private inStep = false;
  /** It opened with something else, so a message within it is only cargo. */
  private foreign = false;
  /** What is left of a message that has lost a part. */
  private remainder = 0;
  /** What the search has passed over, and whether a warning has already told why. */
  private skipped = 0;
  private explained = false;
  private readonly carry: Carry;

  constructor(
    private readonly conversation: Conversation,
    private readonly reversed: boolean,
  ) {
    this.carry = new Carry(conversation.reading, this);
  }

  push(bytes: Buffer, at: number, end: number): void {
    const { carry, conversation } = this;
    if (this.foreign && !conversation.expected) return;
    if (this.remainder > 0) {
      const dropped = Math.min(this.remainder, end - at);
      this.remainder -= dropped;
      at += dropped;
    }
    if (at === end) return;
    if (!this.inStep) {
      if (carry.length === 0 || !this.opening) conversation.noticeTls(bytes, at, end);
      // What only might be a message must not hold up what is one.
      if (carry.length > 0 && !this.opening && isSoundMessage(bytes, at, end)) this.settle();
    }
    if (carry.length === 0) {
      at = this.cut(bytes, at, end, at, false);
      if (at < end) carry.append(bytes, at, end);
    } else {
      carry.append(bytes, at, end);
      carry.keepFrom(this.cut(carry.bytes, carry.start, carry.end, carry.end - (end - at), false));
    }
  }

  /** The next `count` bytes will never come. A loss within one message leaves the stream in step. */
  lose(count: number): void {
    const { carry } = this;
    if (!this.inStep) this.settle();
    if (carry.length >= 4) this.remainder = framedLengthAt(carry.bytes, carry.start) - carry.length;
    carry.clear();
    this.opening = false;
    if (count > this.remainder) {
      this.inStep = false;
      this.explained = this.conversation.expected;
    }
    this.remainder = Math.max(0, this.remainder - count);
  }

  letGo(): void {
    this.lose(0);
  }

  /** Its bytes will be read again, so nothing is lost. */
  discard(): void {
    this.carry.clear();
  }

  close(): void {
    if (!this.inStep) this.settle();
    if (this.carry.length > 0) this.conversation.reading.warnings.add('partial');
    this.carry.clear();
    this.reportSkipped();
  }

  /** Decides on what is carried as if nothing followed. Only the start of a message in step stays. */
  private settle(): void {
    const { carry } = this;
    if (carry.length > 0) carry.keepFrom(this.cut(carry.bytes, carry.start, carry.end, NO_EDGE, true));
  }

  /** `edge` is where the latest segment starts. Returns where the bytes start that must wait for more. */
  private cut(bytes: Buffer, at: number, end: number, edge: number, last: boolean): number {
    const { conversation } = this;
    while (at < end) {
      if (!this.inStep) {
        at = this.search(bytes, at, end, edge, last);
        if (!this.inStep) break;
      }
      if (at + 4 > end) break;
      const length = framedLengthAt(bytes, at);
      if (length === 0) {
        if (!conversation.noticeTls(bytes, at, end)) conversation.reading.warnings.add('header');
        this.inStep = false;
        this.explained = true;
        at++;
      } else if (at + length <= end) {
        this.hasDelivered = true;
        conversation.deliver(this.reversed, bytes, at, this.time, this.frame);
        at += length;
      } else break;
    }
    return at;
  }

  /** Returns where a message starts, and is then in step, or where one still may. */
  private search(bytes: Buffer, from: number, end: number, edge: number, last: boolean): number {
    const { expected } = this.conversation;
    let at = from;
    let found: boolean | undefined = false;
    if (this.opening) {
      if (bytes[at] === VERSION && at + 8 > end && !last) return at;
      const usual = at + 8 <= end && isUsualHeader(bytes, at);
      found =
        (usual && (expected || uint24(bytes, at + 5) === CAPABILITIES_EXCHANGE)) || this.startsAt(bytes, at, end, true);
      if (found === undefined && !last) return at;
      this.opening = false;
      this.foreign = !found && !usual;
      if (this.foreign && !expected) return end;
    }
    // Past the longest message, other traffic is only tried where its segments start.
    const thorough = expected ? !this.conversation.encrypted : this.skipped <= MAX_FRAME_LENGTH;
    while (!found && at < end) {
      if (bytes[at] === VERSION) {
        found = this.startsAt(bytes, at, end, at === edge);
        if (found || (found === undefined && !last)) break;
      }
      if (thorough) at++;
      else at = at < edge ? edge : end;
    }
    this.skipped += at - from;
    if (found) {
      this.inStep = this.conversation.expected = true;
      this.reportSkipped();
      this.explained = false;
    }
    return at;
  }

  private startsAt(bytes: Buffer, at: number, end: number, atEdge: boolean): boolean | undefined {
    if (at + 8 > end) return bytes[at] === VERSION ? undefined : false;
    const next = at + framedLengthAt(bytes, at);
    if (next === at) return false;
    const { expected } = this.conversation;
    const usual = isUsualHeader(bytes, at);
    if (expected && atEdge) {
      // Its AVPs may be malformed, if it lies as only a message would.
      if (next === end) return true;
      if (usual && (next + 8 <= end ? isUsualHeader(bytes, next) : next > end && end - at >= FULL_SEGMENT)) return true;
    }
    if (!usual && !atEdge) return false;
    const sound = isSoundMessage(bytes, at, end);
    if (!sound || expected || next === end) return sound;
    // A message that something else follows is cargo, as in a capture file that is being copied.
    return next + 8 <= end ? framedLengthAt(bytes, next) > 0 : bytes[next] === VERSION;
  }

  private reportSkipped(): void {
    if (!this.conversation.matters) return;
    if (!this.explained) this.conversation.reading.warnings.add('stray', this.skipped);
    this.skipped = 0;
  }
}
