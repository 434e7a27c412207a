import { MEMORY_NAMES } from '../subscriber';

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

export const Part = { Expiry: 0, Place: 1, Mme: 2, Sgsn: 3 } as const;
export const PARTS_PER_MEMORY = 4;
export const PART_COUNT = MEMORY_NAMES.length * PARTS_PER_MEMORY;
export const Header = { Id: 0, Length: 1, Stamp: 3, Bytes: 11 } as const;
export const Place = { SeenAt: 0, Plmn: 8, Bytes: 12 } as const;
export const Slot = { MadeAt: 0, Plmn: 8, NodeLength: 12, Names: 13 } as const;
export const EXPIRY_BYTES = 8;
const MAX_NAME_BYTES = 255;
/** Until the year 2109 a stamp keeps the step by which the next one must exceed it. */
const MAX_TIME = 2 ** 42;

export const MAX_RECORD_BYTES = 1 + PART_COUNT * (Header.Bytes + Slot.Names + 2 * MAX_NAME_BYTES);

const time = new DataView(new ArrayBuffer(8));

/** The bytes must be there. It checks nothing, and needs no view of each record. */
export function timeAt(bytes: Buffer, at: number): number {
  time.setInt32(0, wordAt(bytes, at));
  time.setInt32(4, wordAt(bytes, at + 4));
  return time.getFloat64(0);
}

export const wordAt = (bytes: Buffer, at: number): number =>
  (bytes[at]! << 24) | (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;

export const lengthOf = (bytes: Buffer, part: number): number =>
  (bytes[part + Header.Length]! << 8) | bytes[part + Header.Length + 1]!;

export const endOf = (bytes: Buffer, part: number): number => part + Header.Bytes + lengthOf(bytes, part);

export const isTime = (time: number): boolean => time >= 0 && time < MAX_TIME;

/** Whether a value of this length fits the part that starts at `part`. Every value starts with a time. */
export function fits(bytes: Buffer, part: number, length: number): boolean {
  const kind = bytes[part]! % PARTS_PER_MEMORY;
  if (kind === Part.Expiry) return length === EXPIRY_BYTES;
  if (kind === Part.Place) return length === Place.Bytes;
  const nodeLength = length > Slot.NodeLength ? bytes[part + Header.Bytes + Slot.NodeLength]! : 0;
  const hssLength = length - Slot.Names - nodeLength;
  return nodeLength > 0 && hssLength >= 0 && hssLength <= MAX_NAME_BYTES;
}

/** It moves nothing but expiries, so no verdict on the next message hangs on it. */
export function isRenewal(change: Buffer): boolean {
  for (let at = 1; at < change.length; at = endOf(change, at)) {
    if (change[at]! % PARTS_PER_MEMORY !== Part.Expiry) return false;
  }
  return true;
}
