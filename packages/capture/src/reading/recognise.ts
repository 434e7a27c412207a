import { AvpFlag, HEADER_LENGTH, HeaderOffset, MAX_FRAME_LENGTH, VERSION } from '@roamwall/diameter/codec';
import { padded, uint24 } from './bytes';

/** So many sound AVPs in a row are proof enough, which bounds the work for each byte. */
const CONVINCING_AVPS = 32;

/** The length in the four bytes at `at`, or 0 if they would break a stream. The engine asks no more than this. */
export function framedLengthAt(bytes: Buffer, at: number): number {
  const length = uint24(bytes, at + 1);
  return bytes[at] === VERSION && length >= HEADER_LENGTH && length <= MAX_FRAME_LENGTH ? length : 0;
}

/** Whether the eight bytes at `at` start a header as real nodes write it. */
export function isUsualHeader(bytes: Buffer, at: number): boolean {
  const length = framedLengthAt(bytes, at);
  if (length === 0 || length % 4 !== 0 || (bytes[at + HeaderOffset.Flags]! & 0x0f) !== 0) return false;
  const command = uint24(bytes, at + HeaderOffset.Flags + 1);
  // The IETF's codes, the vendors', and the two for experiments.
  return (command >= 256 && command <= 0xffff) || command >> 12 === 0x800 || command >= 0xfffffe;
}

/** Whether a message starts at `at` that AVPs fill exactly, or nothing if that takes bytes past `end` to tell. */
export function isSoundMessage(bytes: Buffer, at: number, end: number): boolean | undefined {
  if (bytes[at] !== VERSION) return false;
  if (at + 8 > end) return undefined;
  const length = framedLengthAt(bytes, at);
  if (length <= HEADER_LENGTH || length % 4 !== 0 || (bytes[at + HeaderOffset.Flags]! & 0x0f) !== 0) return false;
  const last = at + length;
  for (let avp = at + HEADER_LENGTH, count = 0; avp < last && count < CONVINCING_AVPS; count++) {
    if (avp + 8 > last) return false;
    if (avp + 8 > end) return undefined;
    const flags = bytes[avp + 4]!;
    const size = uint24(bytes, avp + 5);
    if ((flags & 0x1f) !== 0 || size < (flags & AvpFlag.Vendor ? 12 : 8) || avp + size > last) return false;
    avp += padded(size);
  }
  return last <= end ? true : undefined;
}
