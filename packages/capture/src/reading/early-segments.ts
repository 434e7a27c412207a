import { copyOf } from './bytes';
import { PIECE_OVERHEAD, type Reading, type Waiter } from './reading';

const MAX_SEGMENTS = 32;
const MAX_BYTES = 32 << 10;

/** What a stream without a handshake has shown before its first message, in case its real start was overtaken. */
export class EarlySegments implements Waiter {
  /** Nothing once it has been given up. */
  segments: { position: number; data: Buffer }[] | undefined = [];
  private bytes = 0;

  constructor(private readonly reading: Reading) {
    reading.startWaiting(this);
  }

  add(position: number, bytes: Buffer, start: number, end: number): void {
    if (!this.segments) return;
    this.bytes += end - start + PIECE_OVERHEAD;
    if (this.segments.length === MAX_SEGMENTS || this.bytes > MAX_BYTES) return this.letGo();
    this.segments.push({ position, data: copyOf(bytes, start, end) });
    this.reading.hold(this, this.bytes);
  }

  expire(): void {
    this.letGo();
  }

  letGo(): void {
    this.segments = undefined;
    this.reading.hold(this, 0);
    this.reading.stopWaiting(this);
  }
}
