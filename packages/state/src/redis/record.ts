import { Memory, NO_PLMN, type Registration, type Subscriber } from '../subscriber';
import {
  EMPTY_RECORD,
  fits,
  Header,
  isTime,
  lengthOf,
  Part,
  PART_COUNT,
  PARTS_PER_MEMORY,
  Place,
  RECORD_FORMAT,
  Slot,
  timeAt,
  wordAt,
} from './record-format';
import { RecordWriter } from './record-writer';

/** The id of each memory's first part. */
const First = { TimeDistChk: 0, PreLocChk: 4, SrcHostValHss: 8, SrcHostValMme: 12 } as const;
const NOTHING = new Memory();

const writer = new RecordWriter();

/** One part, as the record has it that won. */
class HeldPart {
  bytes = EMPTY_RECORD;
  start = 0;
  length = 0;
  stamp = 0;
  /** The time that every value starts with. */
  time = 0;
  /** A registration's, once they have been read. */
  node = '';
  hss = '';
}

/** One record, read where it lies, with changes laid over it. One of these serves many records. */
export class RecordView {
  /** The latest of its stamps, and of the times at which its registrations were made. */
  latestOrder = 0;
  private readonly parts = Array.from({ length: PART_COUNT }, () => new HeldPart());
  /** A bit for each part that it has, ended or not. */
  private held = 0;

  /** Throws if it is no record of this format, and is then empty. */
  load(bytes: Buffer): this {
    return this.clear().overlay(bytes);
  }

  clear(): this {
    this.held = this.latestOrder = 0;
    return this;
  }

  overlay(bytes: Buffer, from = 0, to = bytes.length): this {
    if (bytes[from] !== RECORD_FORMAT) this.refuse('has a format that this release cannot read');
    for (let start = from + 1; start < to;) {
      const value = start + Header.Bytes;
      if (value > to) this.refuse('is damaged');
      const id = bytes[start + Header.Id]!;
      const length = lengthOf(bytes, start);
      const stamp = timeAt(bytes, start + Header.Stamp);
      if (value + length > to || !isTime(stamp)) this.refuse('is damaged');
      // A later release may keep more.
      if (id < PART_COUNT) this.meet(id, bytes, start, length, stamp);
      start = value + length;
    }
    return this;
  }

  /** Fills `into`, leaving out what has expired by `now`. */
  read(now: number, into: Subscriber): void {
    this.readMemory(First.TimeDistChk, now, into.TimeDistChk);
    this.readMemory(First.PreLocChk, now, into.PreLocChk);
    this.readMemory(First.SrcHostValHss, now, into.SrcHostValHss);
    this.readMemory(First.SrcHostValMme, now, into.SrcHostValMme);
  }

  /** The change that turns this record into `subscriber`, if they differ. */
  changeTo(subscriber: Subscriber, stamp: number): Buffer | undefined {
    writer.begin();
    this.changeMemory(First.TimeDistChk, subscriber.TimeDistChk, stamp);
    this.changeMemory(First.PreLocChk, subscriber.PreLocChk, stamp);
    this.changeMemory(First.SrcHostValHss, subscriber.SrcHostValHss, stamp);
    this.changeMemory(First.SrcHostValMme, subscriber.SrcHostValMme, stamp);
    return writer.isEmpty ? undefined : writer.take();
  }

  toRecord(): Buffer {
    writer.begin();
    for (let id = 0; id < PART_COUNT; id++) {
      if (this.held & (1 << id)) writer.copy(this.parts[id]!.bytes, this.parts[id]!.start);
    }
    return writer.take();
  }

  private meet(id: number, bytes: Buffer, start: number, length: number, stamp: number): void {
    if (length > 0 && !fits(bytes, start, length)) this.refuse('is damaged');
    const time = length > 0 ? timeAt(bytes, start + Header.Bytes) : 0;
    if (!isTime(time)) this.refuse('is damaged');
    this.latestOrder = Math.max(this.latestOrder, stamp, id % PARTS_PER_MEMORY >= Part.Mme ? time : 0);

    const part = this.parts[id]!;
    if (this.held & (1 << id) && (stamp < part.stamp || (stamp === part.stamp && part.length === 0))) return;
    this.held |= 1 << id;
    part.bytes = bytes;
    part.start = start;
    part.length = length;
    part.stamp = stamp;
    part.time = time;
    part.node = '';
  }

  private refuse(fault: string): never {
    this.clear();
    throw new Error(`A subscriber in Redis ${fault}`);
  }

  /** Nothing if it is absent or ended. */
  private valued(id: number): HeldPart | undefined {
    const part = this.parts[id]!;
    return this.held & (1 << id) && part.length > 0 ? part : undefined;
  }

  private readMemory(first: number, now: number, memory: Memory): void {
    memory.forget();
    const expiry = this.valued(first + Part.Expiry);
    if (!expiry || expiry.time <= now) return;
    memory.expiresAt = expiry.time;
    const place = this.valued(first + Part.Place);
    if (place) {
      memory.seenAt = place.time;
      memory.plmn = plmnOf(place);
    }
    readRegistration(this.valued(first + Part.Mme), memory.mme);
    readRegistration(this.valued(first + Part.Sgsn), memory.sgsn);
  }

  private changeMemory(first: number, given: Memory, stamp: number): void {
    const memory = given.expiresAt === 0 ? NOTHING : given;
    const expiry = this.valued(first + Part.Expiry);
    if (memory === NOTHING) end(first + Part.Expiry, expiry);
    else if (expiry?.time !== memory.expiresAt) writer.expiry(first + Part.Expiry, stamp, memory);

    const place = this.valued(first + Part.Place);
    if (memory.plmn === NO_PLMN) end(first + Part.Place, place);
    else if (place?.time !== memory.seenAt || plmnOf(place) !== memory.plmn)
      writer.place(first + Part.Place, stamp, memory);

    this.changeRegistration(first + Part.Mme, memory.mme, stamp);
    this.changeRegistration(first + Part.Sgsn, memory.sgsn, stamp);
  }

  private changeRegistration(id: number, registration: Registration, stamp: number): void {
    const part = this.valued(id);
    if (!registration.present) return end(id, part);
    const { madeAt, plmn, node, hss } = registration;
    const isSame = part?.time === madeAt && plmnOf(part) === plmn && named(part).node === node && part.hss === hss;
    if (!isSame) writer.registration(id, stamp, registration);
  }
}

/** A place and a registration have it at the same offset. */
const plmnOf = ({ bytes, start }: HeldPart): number => wordAt(bytes, start + Header.Bytes + Place.Plmn);

function end(id: number, part: HeldPart | undefined): void {
  if (part) writer.ended(id, part.stamp);
}

function named(part: HeldPart): HeldPart {
  if (part.node !== '') return part;
  const { bytes, length } = part;
  const value = part.start + Header.Bytes;
  const nodeEnd = value + Slot.Names + bytes[value + Slot.NodeLength]!;
  part.node = bytes.toString('latin1', value + Slot.Names, nodeEnd);
  part.hss = nodeEnd < value + length ? bytes.toString('latin1', nodeEnd, value + length) : '';
  return part;
}

function readRegistration(part: HeldPart | undefined, registration: Registration): void {
  if (!part) return;
  registration.madeAt = part.time;
  registration.plmn = plmnOf(part);
  registration.node = named(part).node;
  registration.hss = part.hss;
}

const merger = new RecordView();

export const merge = (record: Buffer | undefined, change: Buffer): Buffer =>
  record ? merger.load(record).overlay(change).toRecord() : change;
