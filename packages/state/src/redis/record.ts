import { MEMORY_NAMES, NO_PLMN, type Memory, type Registration, type Subscriber } from '../subscriber';

/*
 * A subscriber in Redis: the format's number in one byte, then parts. A part is its id (1 byte), the length of its
 * value (2), its stamp (8) and the value, all big-endian. Each memory has four: expiry, place, MME and SGSN.
 *
 * A change is a record of only the parts that changed. Of two parts with one id the later stamp wins, so changes can be
 * merged in any order and any number of times. An empty value is an ended part. It keeps the stamp of what it ended and
 * wins the tie, so it cannot end anything newer. scripts.ts merges by the same rule.
 */
export const RECORD_FORMAT = 1;
export const EMPTY_RECORD: Buffer = Buffer.from([RECORD_FORMAT]);

const Part = { Expiry: 0, Place: 1, Mme: 2, Sgsn: 3 } as const;
const PARTS_PER_MEMORY = 4;
const PART_COUNT = MEMORY_NAMES.length * PARTS_PER_MEMORY;
const Header = { Id: 0, Length: 1, Stamp: 3, Bytes: 11 } as const;
const Place = { SeenAt: 0, Plmn: 8, Bytes: 12 } as const;
const Slot = { MadeAt: 0, Plmn: 8, NodeLength: 12, Names: 13 } as const;
const EXPIRY_BYTES = 8;
const MAX_NAME_BYTES = 255;
/** No part starts there, where the format's number is. */
const ABSENT = 0;
/** Until the year 2109 a stamp keeps the step by which the next one must exceed it. */
const MAX_TIME = 2 ** 42;

const scratch = Buffer.alloc(1 + PART_COUNT * (Header.Bytes + Slot.Names + 2 * MAX_NAME_BYTES));

/** One record, read where it lies. One of these serves many records. */
export class RecordView {
  /** The latest of its stamps, and of the times at which its registrations were made. */
  latestOrder = 0;
  private bytes = EMPTY_RECORD;
  private readonly starts = new Int32Array(PART_COUNT);

  /** Throws if it is no record of this format. */
  load(bytes: Buffer): this {
    this.bytes = EMPTY_RECORD;
    this.starts.fill(ABSENT);
    this.latestOrder = 0;
    if (bytes[0] !== RECORD_FORMAT) throw new Error('A subscriber in Redis has a format that this release cannot read');
    for (let at = 1; at < bytes.length; at = endOf(bytes, at)) {
      if (!isSound(bytes, at)) {
        this.starts.fill(ABSENT);
        throw new Error('A subscriber in Redis is damaged');
      }
      const id = bytes[at]!;
      // A later release may keep more.
      if (id >= PART_COUNT) continue;
      this.starts[id] = at;
      const isRegistration = id % PARTS_PER_MEMORY >= Part.Mme && lengthOf(bytes, at) > 0;
      const madeAt = isRegistration ? bytes.readDoubleBE(at + Header.Bytes + Slot.MadeAt) : 0;
      this.latestOrder = Math.max(this.latestOrder, stampOf(bytes, at), madeAt);
    }
    this.bytes = bytes;
    return this;
  }

  /** Fills `into`, leaving out what has expired by `now`. */
  read(now: number, into: Subscriber): void {
    for (const [index, name] of MEMORY_NAMES.entries()) {
      const first = index * PARTS_PER_MEMORY;
      const memory = into[name];
      memory.forget();
      const expiry = this.valueOf(first + Part.Expiry);
      const expiresAt = expiry === ABSENT ? 0 : this.bytes.readDoubleBE(expiry);
      if (expiresAt <= now) continue;
      memory.expiresAt = expiresAt;
      this.readPlace(this.valueOf(first + Part.Place), memory);
      this.readRegistration(first + Part.Mme, memory.mme);
      this.readRegistration(first + Part.Sgsn, memory.sgsn);
    }
  }

  /** The change that turns this record into `subscriber`, if they differ. */
  changeTo(subscriber: Subscriber, stamp: number): Buffer | undefined {
    scratch[0] = RECORD_FORMAT;
    let at = 1;
    for (let id = 0; id < PART_COUNT; id++) {
      const value = at + Header.Bytes;
      const end = writeValue(subscriber[MEMORY_NAMES[Math.floor(id / PARTS_PER_MEMORY)]!], id, value);
      if (this.holds(id, value, end)) continue;
      scratch[at + Header.Id] = id;
      scratch.writeUInt16BE(end - value, at + Header.Length);
      scratch.writeDoubleBE(end > value ? stamp : stampOf(this.bytes, this.starts[id]!), at + Header.Stamp);
      at = end;
    }
    return at > 1 ? Buffer.from(scratch.subarray(0, at)) : undefined;
  }

  mergedWith(change: RecordView): Buffer {
    scratch[0] = RECORD_FORMAT;
    let at = 1;
    for (let id = 0; id < PART_COUNT; id++) {
      const { bytes, starts } = this.yieldsTo(change, id) ? change : this;
      const start = starts[id]!;
      if (start !== ABSENT) at += bytes.copy(scratch, at, start, endOf(bytes, start));
    }
    return Buffer.from(scratch.subarray(0, at));
  }

  private yieldsTo(change: RecordView, id: number): boolean {
    const ours = this.starts[id]!;
    const theirs = change.starts[id]!;
    if (ours === ABSENT || theirs === ABSENT) return ours === ABSENT;
    const lead = stampOf(change.bytes, theirs) - stampOf(this.bytes, ours);
    return lead > 0 || (lead === 0 && lengthOf(this.bytes, ours) > 0);
  }

  /** Where the value of a part starts, unless the part is absent or ended. */
  private valueOf(id: number): number {
    const start = this.starts[id]!;
    return start === ABSENT || lengthOf(this.bytes, start) === 0 ? ABSENT : start + Header.Bytes;
  }

  /** Whether the part has the value that stands in `scratch`. */
  private holds(id: number, start: number, end: number): boolean {
    const value = this.valueOf(id);
    if (value === ABSENT) return end === start;
    if (lengthOf(this.bytes, value - Header.Bytes) !== end - start) return false;
    for (let at = 0; at < end - start; at++) if (this.bytes[value + at] !== scratch[start + at]) return false;
    return true;
  }

  private readPlace(value: number, memory: Memory): void {
    if (value === ABSENT) return;
    memory.seenAt = this.bytes.readDoubleBE(value + Place.SeenAt);
    memory.plmn = this.bytes.readInt32BE(value + Place.Plmn);
  }

  private readRegistration(id: number, registration: Registration): void {
    const { bytes } = this;
    const value = this.valueOf(id);
    if (value === ABSENT) return;
    const nodeEnd = value + Slot.Names + bytes[value + Slot.NodeLength]!;
    registration.madeAt = bytes.readDoubleBE(value + Slot.MadeAt);
    registration.plmn = bytes.readInt32BE(value + Slot.Plmn);
    registration.node = bytes.toString('latin1', value + Slot.Names, nodeEnd);
    registration.hss = bytes.toString('latin1', nodeEnd, endOf(bytes, value - Header.Bytes));
  }
}

const earlierView = new RecordView();
const laterView = new RecordView();

export const merge = (record: Buffer | undefined, change: Buffer): Buffer =>
  record ? earlierView.load(record).mergedWith(laterView.load(change)) : change;

/** It moves nothing but expiries, so no verdict on the next message hangs on it. */
export function isRenewal(change: Buffer): boolean {
  for (let at = 1; at < change.length; at = endOf(change, at)) {
    if (change[at]! % PARTS_PER_MEMORY !== Part.Expiry) return false;
  }
  return true;
}

const lengthOf = (bytes: Buffer, part: number): number => bytes.readUInt16BE(part + Header.Length);
const stampOf = (bytes: Buffer, part: number): number => bytes.readDoubleBE(part + Header.Stamp);
const endOf = (bytes: Buffer, part: number): number => part + Header.Bytes + lengthOf(bytes, part);
const isTime = (time: number): boolean => time >= 0 && time < MAX_TIME;

function isSound(bytes: Buffer, part: number): boolean {
  const value = part + Header.Bytes;
  if (value > bytes.length || endOf(bytes, part) > bytes.length || !isTime(stampOf(bytes, part))) return false;
  const length = lengthOf(bytes, part);
  if (length === 0 || bytes[part]! >= PART_COUNT) return true;
  // Every value starts with a time.
  if (length < EXPIRY_BYTES || !isTime(bytes.readDoubleBE(value))) return false;
  const kind = bytes[part]! % PARTS_PER_MEMORY;
  if (kind === Part.Expiry) return length === EXPIRY_BYTES;
  if (kind === Part.Place) return length === Place.Bytes;
  const nodeLength = bytes[value + Slot.NodeLength] ?? 0;
  const hssLength = length - Slot.Names - nodeLength;
  return nodeLength > 0 && hssLength >= 0 && hssLength <= MAX_NAME_BYTES;
}

/** Puts the value of one part into `scratch`, and returns where it ends. */
function writeValue(memory: Memory, id: number, at: number): number {
  if (memory.expiresAt === 0) return at;
  const kind = id % PARTS_PER_MEMORY;
  if (kind === Part.Expiry) return scratch.writeDoubleBE(memory.expiresAt, at);
  if (kind === Part.Place) {
    if (memory.plmn === NO_PLMN) return at;
    scratch.writeDoubleBE(memory.seenAt, at + Place.SeenAt);
    return scratch.writeInt32BE(memory.plmn, at + Place.Plmn);
  }
  const { present, madeAt, plmn, node, hss } = kind === Part.Mme ? memory.mme : memory.sgsn;
  if (!present) return at;
  scratch.writeDoubleBE(madeAt, at + Slot.MadeAt);
  scratch.writeInt32BE(plmn, at + Slot.Plmn);
  scratch[at + Slot.NodeLength] = node.length;
  return at + Slot.Names + scratch.write(node + hss, at + Slot.Names, 'latin1');
}
