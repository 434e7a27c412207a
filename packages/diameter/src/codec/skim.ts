import type { AvpId } from '../dictionary';
import { AvpFlag, HEADER_LENGTH, HeaderFlag, HeaderOffset, padded } from './header';

const MAX_MESSAGES = 256;
const MAX_AVPS = 32;

const length24At = (bytes: Uint8Array, at: number): number =>
  (bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!;

/**
 * Shows `visit` the data of an IETF AVP in each request of a stretch of the stream. It is quick and may miss some, so
 * it serves only to prepare for them.
 */
export function skimRequests(
  bytes: Uint8Array,
  start: number,
  end: number,
  { code }: AvpId,
  visit: (bytes: Uint8Array, start: number, end: number) => void,
): void {
  for (let message = start, left = MAX_MESSAGES; message + HEADER_LENGTH <= end && left > 0; left--) {
    const next = message + length24At(bytes, message + 1);
    if (next > end) return;
    const avps = bytes[message + HeaderOffset.Flags]! & HeaderFlag.Request ? MAX_AVPS : 0;
    for (let at = message + HEADER_LENGTH, seen = 0; at + 8 <= next && seen < avps; seen++) {
      const length = length24At(bytes, at + 5);
      if (length24At(bytes, at + 1) === code && !(bytes[at + 4]! & AvpFlag.Vendor)) {
        if (at + length <= next) visit(bytes, at + 8, at + length);
        break;
      }
      at += padded(length);
    }
    message = next;
  }
}
