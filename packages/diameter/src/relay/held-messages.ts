import type { MessageView } from '../codec';
import { Slab } from '../transport/slab';
import type { Wait } from '../wait';
import type { Preparation } from './inspector';

/** A message that has arrived and has yet to be handled. It holds the slab with its copy. */
export interface HeldMessage {
  readonly slab: Slab;
  readonly start: number;
  /** On the `performance.now` clock. */
  readonly readAt: number;
  readonly preparation: Preparation | undefined;
  next: HeldMessage | undefined;
}

/** The messages of one connection that wait for the inspector, or behind one that does. They keep their order. */
export class HeldMessages {
  private first: HeldMessage | undefined = undefined;
  private last: HeldMessage | undefined = undefined;
  private awaited: Wait | undefined = undefined;
  private slab = new Slab(0);
  private used = 0;

  constructor(private readonly handle: (message: HeldMessage) => void) {}

  get empty(): boolean {
    return this.first === undefined;
  }

  add(view: MessageView, readAt: number, preparation: Preparation | undefined): void {
    if (this.slab.hasOneHolder) this.used = 0;
    if (this.used + view.length > this.slab.bytes.length) {
      this.slab.release();
      this.slab = Slab.take(view.length);
      this.used = 0;
    }
    const message = { slab: this.slab.hold(), start: this.used, readAt, preparation, next: undefined };
    view.copyTo(this.slab.bytes, this.used);
    this.used += view.length;

    if (this.last) this.last.next = message;
    else this.first = message;
    this.last = message;
    if (this.first === message) this.release();
  }

  /** Hands over every message now, ready or not. */
  drain(): void {
    while (this.first) this.handOver(this.first);
  }

  private readonly release = (): void => {
    while (this.first) {
      const wait = this.first.preparation?.wait;
      if (wait && !wait.over) {
        if (wait !== this.awaited) (this.awaited = wait).whenOver(this.release);
        return;
      }
      this.handOver(this.first);
    }
  };

  private handOver(first: HeldMessage): void {
    this.first = first.next;
    if (!this.first) this.last = this.awaited = undefined;
    this.handle(first);
    first.slab.release();
  }
}
