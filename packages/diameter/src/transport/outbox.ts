import type { Socket } from 'node:net';
import type { Wait } from '../wait';
import { Backlog } from './backlog';
import { Waits } from './waits';

const SLAB_BYTES = 64 * 1024;

/** What was gathered in one turn, and may leave once `wait` is over. */
interface Detained {
  readonly parts: readonly Buffer[];
  readonly bytes: number;
  readonly wait: Wait | undefined;
}

/**
 * Gathers what is sent to one socket, and writes it once per turn of the event loop. A slab is never reused, so a
 * pending request can point into it instead of keeping a copy.
 */
export class Outbox {
  slab: Buffer = Buffer.alloc(0);
  readonly waits = new Waits();
  private written = 0;
  private used = 0;
  private sealed: Buffer[] = [];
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
    if (this.gathered === 0) setImmediate(this.endTurn);
    this.gathered += length;
    if (this.used + length > this.slab.length) {
      this.seal();
      this.slab = Buffer.allocUnsafeSlow(Math.max(SLAB_BYTES, length));
      this.written = this.used = 0;
    }
    this.used += length;
    return this.used - length;
  }

  send(message: Buffer): void {
    const at = this.reserve(message.length);
    this.slab.set(message, at);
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
    for (const { parts } of this.detained.splice(0)) this.backlog.write(parts);
    this.backlog.flush();
    this.detainedBytes = 0;
    this.waits.end();
  }

  private readonly endTurn = (): void => {
    if (this.wait || this.detained.length > 0) {
      this.detain();
      this.release();
    } else {
      this.backlog.write(this.take());
    }
    this.waits.end();
  };

  private readonly release = (): void => {
    for (let next = this.detained[0]; next && next.wait?.over !== false; next = this.detained[0]) {
      this.detained.shift();
      this.detainedBytes -= next.bytes;
      this.backlog.write(next.parts);
    }
  };

  private detain(): void {
    const { gathered: bytes, wait } = this;
    this.detained.push({ parts: this.take(), bytes, wait });
    this.detainedBytes += bytes;
    this.wait = undefined;
  }

  private take(): Buffer[] {
    this.seal();
    const parts = this.sealed;
    this.sealed = [];
    this.gathered = 0;
    return parts;
  }

  private seal(): void {
    if (this.used > this.written) this.sealed.push(this.slab.subarray(this.written, this.used));
    this.written = this.used;
  }
}
