import type { Flow, MessageVisitor } from './flow';
import { Limit } from './limits';
import { Warnings } from './warnings';

/** What keeps bytes from one packet to a later one. */
export interface Holder {
  /** Gives up all that it keeps. */
  letGo(): void;
}

/** What has waited too long for a missing piece is asked to go on without it. */
export interface Waiter extends Holder {
  expire(): void;
}

/** About what the objects around a kept piece take. */
export const PIECE_OVERHEAD = 400;

const SWEEP_MS = 1000;

/** What all layers share while one file is read: the packet at hand, the counts and the memory. */
export class Reading {
  readonly warnings = new Warnings();
  frame = 0;
  time = 0;
  messages = 0;
  /** Buffers for messages that span segments. */
  readonly spares: Buffer[] = [];
  /** Both have the oldest first. */
  private readonly holders = new Map<Holder, number>();
  private readonly waiters = new Map<Waiter, number>();
  private held = 0;
  private swept = 0;

  constructor(private readonly visit: MessageVisitor) {}

  deliver(bytes: Buffer, start: number, flow: Flow, time: number, frame: number): void {
    this.messages++;
    this.visit(bytes, start, flow, time, frame);
  }

  /** Notes how much `holder` keeps now. */
  hold(holder: Holder, bytes: number): void {
    this.held += bytes - (this.holders.get(holder) ?? 0);
    if (bytes > 0) this.holders.set(holder, bytes);
    else this.holders.delete(holder);
  }

  startWaiting(waiter: Waiter): void {
    this.waiters.delete(waiter);
    this.waiters.set(waiter, this.time);
  }

  stopWaiting(waiter: Waiter): void {
    this.waiters.delete(waiter);
  }

  /** Limits are applied between packets, when no holder is at work. */
  beginPacket(time: number): void {
    this.frame++;
    this.time = time;
    if (this.held > Limit.HeldBytes) this.makeRoom();
    if (Math.abs(time - this.swept) >= SWEEP_MS) this.sweep();
  }

  /** At the end of the file, nothing more will come. */
  finish(): void {
    for (const waiter of [...this.waiters.keys()]) waiter.letGo();
  }

  private makeRoom(): void {
    this.warnings.add('held');
    for (const holder of this.holders.keys()) {
      holder.letGo();
      if (this.held <= Limit.HeldBytes * 0.75) return;
    }
  }

  private sweep(): void {
    this.swept = this.time;
    for (const [waiter, since] of this.waiters) {
      if (this.time - since <= Limit.PatienceMs) return;
      this.waiters.delete(waiter);
      waiter.expire();
    }
  }
}
