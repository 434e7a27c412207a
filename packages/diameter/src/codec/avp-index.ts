import type { AvpId } from '../dictionary';
import { AvpFlag, padded } from './header';
import { readName, wasPlainName } from './names';

/** What a search gives in place of a position. */
export const ABSENT = -1;
export const REPEATED = -2;

const CODE = 0;
const VENDOR = 1;
const START = 2;
const DATA = 3;
const END = 4;
const STRIDE = 5;

const BUCKETS = 128;
const MAX_SERIAL = 2 ** 29;

const NOTHING = Buffer.alloc(0);

/** Where in `spans` a code is looked up. */
const bucketOf = (code: number): number => ((code ^ (code >>> 7)) & (BUCKETS - 1)) << 1;

/**
 * Where the AVPs of one level of a message lie in the buffer that it came in. An AVP is addressed by its position,
 * from 0. The index is filled again for each message, so nothing read from it may be kept but the values.
 */
export class AvpIndex {
  bytes: Buffer = NOTHING;
  view: DataView = new DataView(new ArrayBuffer(0));
  count = 0;
  /** The offset of the first AVP whose length does not fit, or `ABSENT`. Those before it are indexed. */
  brokenAt = ABSENT;
  private entries = new Int32Array(32 * STRIDE);
  /**
   * For each bucket of codes, the first and the last AVP that has one. They are counted on from message to message, so
   * what earlier ones left here lies below `firstSerial`, and nothing needs clearing.
   */
  private readonly spans = new Int32Array(2 * BUCKETS);
  private firstSerial = 1;
  /** The names read so far among the first 32 AVPs, and a bit for each. */
  private readonly names = new Array<string | undefined>(32).fill(undefined);
  private named = 0;
  private plain = 0;
  private members: AvpIndex | undefined = undefined;

  protected index(bytes: Buffer, view: DataView, start: number, end: number): void {
    if (view !== this.view) {
      this.bytes = bytes;
      this.view = view;
    }
    this.named = this.plain = 0;
    const { spans } = this;
    const firstSerial = this.nextSerial();
    let serial = firstSerial;
    let entries = this.entries;
    let used = 0;
    let at = start;
    while (at + 8 <= end) {
      const flagsAndLength = view.getInt32(at + 4);
      const hasVendor = ((flagsAndLength >>> 24) & AvpFlag.Vendor) !== 0;
      const length = flagsAndLength & 0xffffff;
      const headerLength = hasVendor ? 12 : 8;
      if (length < headerLength || at + length > end) break;
      if (used === entries.length) entries = this.grow();
      const code = view.getInt32(at);
      const bucket = bucketOf(code);
      if (spans[bucket]! < firstSerial) spans[bucket] = serial;
      spans[bucket + 1] = serial++;
      entries[used + CODE] = code;
      entries[used + VENDOR] = hasVendor ? view.getInt32(at + 8) : 0;
      entries[used + START] = at;
      entries[used + DATA] = at + headerLength;
      entries[used + END] = at + length;
      used += STRIDE;
      at += padded(length);
    }
    this.count = serial - firstSerial;
    this.brokenAt = at < end ? at : ABSENT;
  }

  private nextSerial(): number {
    if (this.firstSerial + this.count < MAX_SERIAL) return (this.firstSerial += this.count);
    this.spans.fill(0);
    return (this.firstSerial = 1);
  }

  private grow(): Int32Array<ArrayBuffer> {
    const larger = new Int32Array(this.entries.length * 2);
    larger.set(this.entries);
    return (this.entries = larger);
  }

  get broken(): boolean {
    return this.brokenAt !== ABSENT;
  }

  /** The first instance at or after `from`, or `ABSENT`. */
  find(id: AvpId, from = 0): number {
    const { entries, spans, firstSerial } = this;
    const code = id.code | 0;
    const vendor = id.vendor | 0;
    const bucket = bucketOf(code);
    const last = spans[bucket + 1]! - firstSerial;
    for (let position = Math.max(from, spans[bucket]! - firstSerial); position <= last; position++) {
      if (entries[position * STRIDE + CODE] === code && entries[position * STRIDE + VENDOR] === vendor) return position;
    }
    return ABSENT;
  }

  /** For an AVP that may occur once: its position, `ABSENT` or `REPEATED`. */
  findOnly(id: AvpId): number {
    const position = this.find(id);
    return position === ABSENT || this.find(id, position + 1) === ABSENT ? position : REPEATED;
  }

  findAll(id: AvpId): number[] {
    const positions: number[] = [];
    for (let at = this.find(id); at !== ABSENT; at = this.find(id, at + 1)) positions.push(at);
    return positions;
  }

  countOf(id: AvpId): number {
    let instances = 0;
    for (let at = this.find(id); at !== ABSENT; at = this.find(id, at + 1)) instances++;
    return instances;
  }

  /** Indexes a grouped AVP. The result holds until the next call on this index. */
  membersOf(position: number): AvpIndex {
    this.members ??= new AvpIndex();
    this.members.index(this.bytes, this.view, this.dataStart(position), this.dataEnd(position));
    return this.members;
  }

  idAt(position: number): AvpId {
    return { code: this.field(position, CODE) >>> 0, vendor: this.field(position, VENDOR) >>> 0 };
  }

  flagsAt(position: number): number {
    return this.view.getUint8(this.field(position, START) + 4);
  }

  dataStart(position: number): number {
    return this.field(position, DATA);
  }

  dataEnd(position: number): number {
    return this.field(position, END);
  }

  dataLength(position: number): number {
    return this.dataEnd(position) - this.dataStart(position);
  }

  dataAt(position: number): Buffer {
    return this.bytes.subarray(this.dataStart(position), this.dataEnd(position));
  }

  /** The whole AVP as it came, padded with zeros. */
  copyAt(position: number): Buffer {
    const whole = this.bytes.subarray(this.field(position, START), this.dataEnd(position));
    return Buffer.concat([whole], padded(whole.length));
  }

  /** Nothing unless the data is four bytes long. */
  unsigned32At(position: number): number | undefined {
    return this.dataLength(position) === 4 ? this.view.getUint32(this.dataStart(position)) : undefined;
  }

  /** A host or realm name in lower case; nothing if it is not readable as one. */
  nameAt(position: number): string | undefined {
    const bit = position < this.names.length ? 1 << position : 0;
    if (this.named & bit) return this.names[position];
    const name = readName(this.view, this.dataStart(position), this.dataEnd(position));
    this.named |= bit;
    if (bit) this.names[position] = name;
    if (name !== undefined && wasPlainName()) this.plain |= bit;
    return name;
  }

  /** Whether `nameAt` has found an ordinary DNS name there. It cannot tell past the first 32 AVPs. */
  hasPlainNameAt(position: number): boolean {
    return position < this.names.length && (this.plain & (1 << position)) !== 0;
  }

  /** The first instance as a name; nothing if there is none or it is not readable. */
  name(id: AvpId): string | undefined {
    const position = this.find(id);
    return position === ABSENT ? undefined : this.nameAt(position);
  }

  /** The first instance as a number; nothing if there is none or it is not readable. */
  unsigned32(id: AvpId): number | undefined {
    const position = this.find(id);
    return position === ABSENT ? undefined : this.unsigned32At(position);
  }

  /** The start of the first instance, for people to read. */
  text(id: AvpId, maxBytes: number): string | undefined {
    const position = this.find(id);
    if (position === ABSENT) return undefined;
    const start = this.dataStart(position);
    return this.bytes.toString('utf8', start, Math.min(this.dataEnd(position), start + maxBytes));
  }

  private field(position: number, field: number): number {
    return this.entries[position * STRIDE + field]!;
  }
}
