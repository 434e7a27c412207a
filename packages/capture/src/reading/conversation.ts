import { flowOf, type Ends, type Flow } from './flow';
import type { Reading } from './reading';

/** 5658 is the port that RFC 6733 gave for TLS, 5868 the one that IANA assigned, and 3869 a common choice. */
const isDiameterPort = (port: number): boolean => port === 3868 || port === 3869 || port === 5658 || port === 5868;

/** What the two directions of a connection or an association share. */
export class Conversation {
  carriesDiameter = false;
  /** Diameter is expected here, so less proof is asked of a message, and losses are worth a warning. */
  expected: boolean;
  encrypted = false;
  private flow: Flow | undefined = undefined;

  constructor(
    readonly reading: Reading,
    private readonly transport: Flow['transport'],
    private readonly ends: Ends,
  ) {
    this.expected = isDiameterPort(ends.sourcePort) || isDiameterPort(ends.destinationPort);
  }

  /** Whether what is lost or skipped here may have been a message that could be read. */
  get matters(): boolean {
    return this.expected && !this.encrypted;
  }

  deliver(reversed: boolean, bytes: Buffer, start: number, time: number, frame: number): void {
    const flow = (this.flow ??= flowOf(this.transport, this.ends));
    this.carriesDiameter = this.expected = true;
    this.encrypted = false;
    this.reading.deliver(bytes, start, reversed ? flow.reverse : flow, time, frame);
  }

  /** Notes a TLS or DTLS record where a message might have been. */
  noticeTls(bytes: Buffer, at: number, end: number): boolean {
    if (!this.expected || at + 5 > end || bytes[at]! < 20 || bytes[at]! > 23) return false;
    const tls = bytes[at + 1] === 3 && bytes[at + 2]! <= 4 && bytes[at + 3]! <= 0x48;
    if (!tls && !(bytes[at + 1] === 0xfe && bytes[at + 2]! >= 0xfc)) return false;
    return (this.encrypted = true);
  }

  close(): void {
    if (this.encrypted) this.reading.warnings.add('tls');
  }
}
