import type { Socket } from 'node:net';
import type { Wait } from '../wait';
import { Backlog } from './backlog';
import { Slab } from './slab';
import { Latencies } from './latencies';

/** It holds its slab. */
interface Part {
  readonly slab: Slab;
  readonly bytes: Buffer;
}

/** What was gathered in one turn, and may leave once `wait` is over. */
interface Detained {
  readonly parts: readonly Part[];
  readonly bytes: number;
  readonly wait: Wait | undefined;
}

/**
 * Gathers what is sent to one socket, and writes it once per turn of the event loop. A pending request holds the slab
 * that it left from, instead of keeping a copy.
 */
export class Outbox {
  slab = new Slab(0);
  readonly latencies = new Latencies();
  private written = 0;
  private used = 0;
  private sealed: Part[] = [];
  private gathered = 0;
  private wait: Wait | undefined = undefined;
  private readonly detained: Detained[] = [];
  private detainedBytes = 0;
  private readonly backlog: Backlog;

  constructor(socket: Socket) {
    this.backlog = new Backlog(socket);
  }

  get unsentBytes(): number {
    return this.gathered + this.detainedBytes + this.backlog.unsentBytes;
  }

  /** Returns the offset in `slab` at which the caller must now put `length` bytes. */
  reserve(length: number): number {
    if (this.gathered === 0) {
      setImmediate(this.endTurn);
      if (this.slab.hasOneHolder) this.written = this.used = 0;
    }
    this.gathered += length;
    if (this.used + length > this.slab.bytes.length) this.moveTo(Slab.take(length));
    this.used += length;
    return this.used - length;
  }

  moveTo(slab: Slab): void {
    this.seal();
    this.slab.release();
    this.slab = slab;
    this.written = this.used = 0;
  }

  send(message: Buffer): void {
    const at = this.reserve(message.length);
    this.slab.bytes.set(message, at);
  }

  /** What is put in from now on, and so all that follows it, leaves only when the wait is over. */
  detainUntil(wait: Wait): void {
    if (wait === this.wait || wait.over) return;
    if (this.wait) this.detain();
    this.wait = wait;
    wait.whenOver(this.release);
  }

  /** Writes everything now, whatever it waits for. */
  flush(): void {
    this.detain();
    for (const { parts } of this.detained.splice(0)) this.write(parts);
    this.backlog.flush();
    this.detainedBytes = 0;
    this.latencies.end();
  }

  private readonly endTurn = (): void => {
    if (this.wait || this.detained.length > 0) {
      this.detain();
      this.release();
    } else {
      this.write(this.take());
    }
    this.latencies.end();
  };

  private readonly release = (): void => {
    for (let next = this.detained[0]; next && next.wait?.over !== false; next = this.detained[0]) {
      this.detained.shift();
      this.detainedBytes -= next.bytes;
      this.write(next.parts);
    }
  };

  private write(parts: readonly Part[]): void {
    this.backlog.write(parts.map(({ bytes }) => bytes));
    // What a full socket has queued still lies in the slabs.
    if (this.backlog.unsentBytes === 0) for (const { slab } of parts) slab.release();
  }

  private detain(): void {
    const { gathered: bytes, wait } = this;
    this.detained.push({ parts: this.take(), bytes, wait });
    this.detainedBytes += bytes;
    this.wait = undefined;
  }

  private take(): Part[] {
    this.seal();
    const parts = this.sealed;
    this.sealed = [];
    this.gathered = 0;
    return parts;
  }

  private seal(): void {
    const { slab, written, used } = this;
    if (used > written) this.sealed.push({ slab: slab.hold(), bytes: slab.bytes.subarray(written, used) });
    this.written = this.used;
  }
}
