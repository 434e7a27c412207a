import { AvpFlag, HEADER_LENGTH } from '@roamwall/diameter/codec';
import { findAvpByCode } from '@roamwall/diameter/dictionary';
import { apparentMembersOf, headerAt, levelOf, MAX_DEPTH, paddedEndOf, zero, type AvpSpan, type Level } from './layout';
import { findSecret, isSecret } from './secrets';

const RESERVED_AVP_FLAGS = 0x1f;
const MAX_KEY_BYTES = 64;

/**
 * A copy of at most `maxBytes` of a message, with every authentication vector and key zeroed, and whatever a broken
 * length hides. No length changes, so the header still says how long the message was.
 */
export function keepMessage(bytes: Uint8Array, maxBytes: number): Buffer {
  // Not from the pool, where a copy that is kept for long would pin its neighbours.
  const message = Buffer.alloc(Math.min(bytes.length, maxBytes));
  message.set(bytes.subarray(0, message.length));
  const keys = keysAnywhereIn(message);
  zeroLevel(message, levelOf(message), message.length, false, 0);
  for (const key of keys) zero(message, key.dataStart, key.end);
  return message;
}

/**
 * A byte too many or too few can make a key's header part of AVPs that happen to fit. With its vendor, such a header is
 * too long to occur by chance.
 */
function keysAnywhereIn(message: Buffer): AvpSpan[] {
  const keys: AvpSpan[] = [];
  for (let at = HEADER_LENGTH; at + 12 < message.length; at++) {
    if (message[at] !== 0 || message[at + 1] !== 0 || !(message[at + 4]! & AvpFlag.Vendor)) continue;
    const avp = headerAt(message, at);
    if (avp?.vendor && avp.end - avp.dataStart <= MAX_KEY_BYTES && findSecret(avp)?.kind === 'value') keys.push(avp);
  }
  return keys;
}

function zeroLevel(message: Buffer, { avps, rest }: Level, end: number, inSecret: boolean, depth: number): void {
  for (const avp of avps) zeroAvp(message, avp, inSecret, depth);
  if (!rest) return;
  // A header that names a known AVP shows what was broken. Any other may be the tail of a key.
  const header = headerAt(message, rest.start, Math.min(end, message.length));
  zero(message, header && findAvpByCode(header.code, header.vendor) ? header.dataStart : rest.start, end);
}

function zeroAvp(message: Buffer, avp: AvpSpan, inSecret: boolean, depth: number): void {
  const kind = findSecret(avp)?.kind;
  if (kind === 'value' || (inSecret && !kind) || depth === MAX_DEPTH) {
    return zero(message, avp.dataStart, paddedEndOf(avp));
  }
  const isGroup = kind === 'group' || findAvpByCode(avp.code, avp.vendor)?.type === 'Grouped';
  const members = isGroup ? levelOf(message, avp) : apparentMembersOf(message, avp);
  if (members) zeroLevel(message, members, paddedEndOf(avp), inSecret || kind === 'group', depth + 1);
  else zero(message, swallowedSecretIn(message, avp.dataStart, paddedEndOf(avp)), paddedEndOf(avp));
}

/**
 * Where key material starts in what should be a plain value, or else `end`. An AVP that claims too great a length takes
 * in its neighbours, and an unknown group may be broken.
 */
export function swallowedSecretIn(bytes: Buffer, start: number, end: number): number {
  const limit = Math.min(end, bytes.length);
  for (let at = start; at + 8 < limit; at++) {
    // Every secret's code fits in two bytes.
    if (bytes[at] !== 0 || bytes[at + 1] !== 0) continue;
    const inner = headerAt(bytes, at, limit);
    if (!inner || !isSecret(inner)) continue;
    // The low codes are also common numbers, so there the rest of the header must be sound too.
    const isSound = !(inner.flags & RESERVED_AVP_FLAGS) && inner.end > inner.dataStart;
    if (isSound || inner.code > 0xff) return inner.dataStart;
  }
  return end;
}
