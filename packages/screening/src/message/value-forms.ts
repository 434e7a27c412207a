import type { AvpType } from '@roamwall/diameter';

const MAX_NAME_LENGTH = 255;
const MAX_E164_DIGITS = 15;
const HIGH_BITS = 0x80808080 | 0;
/** IANA's address family numbers. */
const IPV4 = 1;
const IPV6 = 2;
const E164 = 8;
const COLON_SLASH_SLASH = 0x3a2f2f;

/** What the data of an AVP must be like. Small numbers, so that a table of integers can hold them. */
export const ANY_BYTES = 1;
export const TEXT = 2;
export const NAME = 3;
/** These two are their own lengths. */
export const FOUR_BYTES = 4;
export const EIGHT_BYTES = 8;
export const ADDRESS = 5;
export const URI = 6;
export const GROUP = 7;

export const FORM_OF: Readonly<Record<AvpType, number>> = {
  OctetString: ANY_BYTES,
  Integer32: FOUR_BYTES,
  Unsigned32: FOUR_BYTES,
  Float32: FOUR_BYTES,
  Time: FOUR_BYTES,
  // Any number, since each release of a specification adds some.
  Enumerated: FOUR_BYTES,
  Integer64: EIGHT_BYTES,
  Unsigned64: EIGHT_BYTES,
  Float64: EIGHT_BYTES,
  Address: ADDRESS,
  UTF8String: TEXT,
  DiameterIdentity: NAME,
  DiameterURI: URI,
  Grouped: GROUP,
};

/** Whether the data of an AVP that is not grouped has the form (RFC 6733 §4.2, §4.3.1). */
export function hasForm(form: number, view: DataView, start: number, end: number): boolean {
  switch (form) {
    case TEXT:
      return isAsciiFrom(0x01, 0, view, start, end) || isText(view, start, end);
    case NAME:
      return end > start && end - start <= MAX_NAME_LENGTH && isPrintable(view, start, end);
    case ADDRESS:
      return isAddress(view, start, end);
    case URI:
      return isPrintable(view, start, end) && hasScheme(view, start, end);
    default:
      return form === ANY_BYTES || end - start === form;
  }
}

/** Ends a sentence that begins with the AVP's name. It quotes no data, which may be a key. */
export function misfitOf(type: AvpType, length: number): string {
  const form = FORM_OF[type];
  if (form === TEXT) return 'is not UTF-8, or holds a NUL';
  if (form === NAME) return `is not 1 to ${MAX_NAME_LENGTH} printable ASCII characters`;
  if (form === ADDRESS) return 'is not an IPv4, IPv6 or E.164 address';
  if (form === URI) return 'is not a URI';
  return `is ${length} ${length === 1 ? 'byte' : 'bytes'} long, and its type ${type} takes ${form}`;
}

const isPrintable = (view: DataView, start: number, end: number): boolean => isAsciiFrom(0x21, 1, view, start, end);

/** Whether each byte is from `least` to 0x7f less `spare`. It takes four at a time: one out of range sets a high bit. */
function isAsciiFrom(least: number, spare: number, view: DataView, start: number, end: number): boolean {
  if (end - start < 4) {
    for (let at = start; at < end; at++) if (view.getInt8(at) < least || view.getInt8(at) > 0x7f - spare) return false;
    return true;
  }
  const below = Math.imul(least, 0x01010101);
  const above = Math.imul(spare, 0x01010101);
  const last = view.getInt32(end - 4, true);
  let bits = last | (last - below) | (last + above);
  for (let at = start; at < end - 4; at += 4) {
    const word = view.getInt32(at, true);
    bits |= word | (word - below) | (word + above);
  }
  return (bits & HIGH_BITS) === 0;
}

/** By the number of bytes that follow the first, the least code point that needs so many. NUL is left out. */
const LEAST_CODE_POINT = [0x01, 0x80, 0x800, 0x10000];

/** UTF-8 as RFC 3629 has it, read where it lies. */
function isText(view: DataView, start: number, end: number): boolean {
  for (let at = start; at < end;) {
    const first = view.getUint8(at++);
    const ones = Math.clz32(~(first << 24));
    const following = Math.max(0, ones - 1);
    if (ones === 1 || ones > 4 || at + following > end) return false;
    let point = first & (0x7f >> ones);
    for (const stop = at + following; at < stop; at++) {
      if (view.getUint8(at) >> 6 !== 2) return false;
      point = (point << 6) | (view.getUint8(at) & 0x3f);
    }
    if (point < LEAST_CODE_POINT[following]! || point > 0x10ffff || (point >= 0xd800 && point <= 0xdfff)) return false;
  }
  return true;
}

function isAddress(view: DataView, start: number, end: number): boolean {
  const length = end - start - 2;
  const family = length > 0 ? view.getUint16(start) : 0;
  if (family !== E164) return (family === IPV4 && length === 4) || (family === IPV6 && length === 16);
  for (let at = start + 2; at < end; at++) if (view.getUint8(at) < 0x30 || view.getUint8(at) > 0x39) return false;
  return length <= MAX_E164_DIGITS;
}

/** Any scheme, since TS 29.272 gives this type to the address of a trace collector too. */
function hasScheme(view: DataView, start: number, end: number): boolean {
  let at = start;
  while (at < end && (view.getUint8(at) | 0x20) >= 0x61 && (view.getUint8(at) | 0x20) <= 0x7a) at++;
  return at > start && at + 4 <= end && view.getInt32(at) >>> 8 === COLON_SLASH_SLASH;
}
