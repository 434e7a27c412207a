import { HeaderFlag, HeaderOffset, VERSION } from '@roamwall/diameter/codec';
import { int32, uint16 } from './bytes';
import { Conversation } from './conversation';
import { FirstMessage } from './first-message';
import { framedLengthAt, isSoundMessage } from './recognise';
import { Chunk, DataFlag, dataStartOf } from './sctp-chunks';
import { SctpFragments } from './sctp-fragments';
import { TsnSet } from './tsn-set';

const Ppid = { Unspecified: 0, Diameter: 46, DiameterInDtls: 47 } as const;
const WHOLE = DataFlag.First | DataFlag.Last;
const REMEMBERED_REQUESTS = 32;

export class Association extends Conversation {
  paths = 0;
  ended = false;
}

const identifiersOf = (bytes: Buffer, message: number): number =>
  Math.imul(int32(bytes, message + HeaderOffset.HopByHop), 0x9e3779b1) ^ int32(bytes, message + HeaderOffset.EndToEnd);

/** One direction of an association. A message is delivered when it is whole, and waits for no other. */
export class SctpDirection {
  readonly reverse: SctpDirection;
  tag: number | undefined = undefined;
  received: TsnSet;
  /** The first and the latest, while no packet has been seen to come back. */
  requests: number[] | undefined = undefined;
  private readonly reversed: boolean;
  private firstTsn: number | undefined = undefined;
  private readonly firstMessage = new FirstMessage();
  private fragments: SctpFragments | undefined = undefined;

  /** `ports` are the source's and the destination's in one word. */
  constructor(
    readonly association: Association,
    readonly ports: number,
    reverse?: SctpDirection,
  ) {
    this.received = new TsnSet(association);
    this.reversed = reverse !== undefined;
    this.reverse = reverse ?? new SctpDirection(association, (ports << 16) | (ports >>> 16), this);
  }

  /** A DATA or I-DATA chunk, as far as it was captured. */
  take(bytes: Buffer, at: number, end: number, cut: boolean): void {
    const { association } = this;
    const start = dataStartOf(bytes, at);
    if (start > end) return;
    const flags = bytes[at + 1]!;
    const interleaved = bytes[at] === Chunk.InterleavedData;
    const first = (flags & DataFlag.First) !== 0;
    // In I-DATA, later fragments have their number where the first has the PPID.
    const ppid = interleaved && !first ? Ppid.Unspecified : int32(bytes, start - 4);
    if (ppid === Ppid.Diameter || ppid === Ppid.DiameterInDtls) association.expected = true;
    if (end < at + uint16(bytes, at + 2)) {
      if (!cut && association.matters) association.reading.warnings.add('partial');
      return;
    }
    const tsn = int32(bytes, at + 4);
    const isFirst = tsn === (this.firstTsn ??= tsn) && (flags & WHOLE) === WHOLE;
    const isRenumbered = isFirst && this.firstMessage.isReplacedBy(bytes, start, end);
    if (isRenumbered) {
      association.reading.warnings.add('numbers');
      this.received.letGo();
      this.received = new TsnSet(association);
    }
    if (!this.received.add(tsn)) return;
    if ((flags & WHOLE) === WHOLE) return this.read(bytes, start, end, ppid);

    const message = interleaved
      ? `${uint16(bytes, at + 8)} ${flags & DataFlag.Unordered} ${int32(bytes, at + 12)}`
      : '';
    const number = interleaved ? (first ? 0 : int32(bytes, start - 4)) : tsn;
    this.fragments ??= new SctpFragments(association);
    const whole = this.fragments.add(message, number, flags, bytes, start, end);
    if (whole) this.read(whole, 0, whole.length, ppid);
  }

  /** Without its tag, this one's paths will find `heir` at their next packets. */
  handOverTo(heir: SctpDirection): void {
    [heir.received, this.received] = [this.received, heir.received];
    [heir.fragments, this.fragments] = [this.fragments, heir.fragments];
    this.tag = undefined;
  }

  hasAsked(bytes: Buffer, answer: number): boolean {
    return this.requests?.includes(identifiersOf(bytes, answer)) ?? false;
  }

  close(): void {
    this.fragments?.letGo();
    this.received.letGo();
    if (this.association.matters) this.association.reading.warnings.add('chunks', this.received.missing);
  }

  /** One of SCTP's messages is one of Diameter's, or from some stacks several. */
  private read(bytes: Buffer, at: number, end: number, ppid: number): void {
    const { association } = this;
    const { reading } = association;
    const meant = ppid === Ppid.Diameter || ppid === Ppid.Unspecified;
    for (const start = at; at < end;) {
      const length = at + 4 <= end ? framedLengthAt(bytes, at) : 0;
      const fits = length > 0 && at + length <= end;
      const trusted = association.expected && (meant || at + length === end);
      if (!fits || !(trusted || isSoundMessage(bytes, at, end))) {
        if (association.noticeTls(bytes, at, end) || !association.matters) return;
        if (length > 0 && meant) reading.warnings.add('partial');
        else if (at > start || ppid === Ppid.Diameter || (meant && bytes[at] === VERSION))
          reading.warnings.add('header');
        else if (meant) reading.warnings.add('stray', end - at);
        return;
      }
      if (this.reverse.tag === undefined && bytes[at + HeaderOffset.Flags]! & HeaderFlag.Request) {
        if ((this.requests ??= []).push(identifiersOf(bytes, at)) > REMEMBERED_REQUESTS) this.requests.splice(1, 1);
      }
      association.deliver(this.reversed, bytes, at, reading.time, reading.frame);
      at += length;
    }
  }
}
