import type { Socket } from 'node:net';

/**
 * Writes to a socket, and keeps back what a full one cannot take. Node would queue each write by itself, which for a
 * trickle of short messages takes several times the bytes that the limits count.
 */
export class Backlog {
  private parts: Buffer[] = [];
  private keptBytes = 0;

  constructor(private readonly socket: Socket) {}

  get unsentBytes(): number {
    return this.keptBytes + this.socket.writableLength;
  }

  write(parts: readonly Buffer[]): void {
    if (this.parts.length === 0 && !this.socket.writableNeedDrain) return this.handOver(parts);
    if (this.parts.length === 0 && parts.length > 0) this.socket.once('drain', this.flush);
    for (const part of parts) this.keep(part);
  }

  readonly flush = (): void => {
    const { parts } = this;
    this.parts = [];
    this.keptBytes = 0;
    this.handOver(parts);
  };

  /** Neighbours in one slab become one part. */
  private keep(part: Buffer): void {
    this.keptBytes += part.length;
    const last = this.parts.at(-1);
    if (last?.buffer !== part.buffer || last.byteOffset + last.length !== part.byteOffset) this.parts.push(part);
    else this.parts[this.parts.length - 1] = Buffer.from(last.buffer, last.byteOffset, last.length + part.length);
  }

  private handOver(parts: readonly Buffer[]): void {
    if (!this.socket.writable) return;
    if (parts.length === 1) return void this.socket.write(parts[0]!);
    this.socket.cork();
    for (const part of parts) this.socket.write(part);
    this.socket.uncork();
  }
}
