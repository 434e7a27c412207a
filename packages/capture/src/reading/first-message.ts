import { framedLengthAt, isSoundMessage } from './recognise';

function fingerprintOf(bytes: Buffer, start: number, end: number): number | undefined {
  if (!isSoundMessage(bytes, start, end)) return undefined;
  let hash = 0;
  for (let at = start, last = start + framedLengthAt(bytes, start); at < last; at++)
    hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return hash;
}

/** Tells a repeat of a direction's first message from another that bears its number, as in captures that a script made. */
export class FirstMessage {
  private fingerprint: number | undefined = undefined;

  /** For each segment or chunk that has the first one's number. */
  isReplacedBy(bytes: Buffer, start: number, end: number): boolean {
    const [earlier, present] = [this.fingerprint, fingerprintOf(bytes, start, end)];
    this.fingerprint = present ?? earlier;
    return earlier !== undefined && this.fingerprint !== earlier;
  }
}
