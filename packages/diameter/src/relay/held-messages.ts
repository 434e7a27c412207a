import type { Wait } from '../wait';
import type { Preparation } from './inspector';

/** A message that has arrived and has yet to be handled. The framer never writes its bytes again. */
export interface HeldMessage {
  readonly bytes: Buffer;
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

  constructor(private readonly handle: (message: HeldMessage) => void) {}

  get empty(): boolean {
    return this.first === undefined;
  }

  add(message: HeldMessage): void {
    if (this.last) this.last.next = message;
    else this.first = message;
    this.last = message;
    if (this.first === message) this.release();
  }

  /** Hands over every message now, ready or not. */
  drain(): void {
    while (this.first) this.handle(this.shift(this.first));
  }

  private readonly release = (): void => {
    while (this.first) {
      const wait = this.first.preparation?.wait;
      if (wait && !wait.over) {
        if (wait !== this.awaited) (this.awaited = wait).whenOver(this.release);
        return;
      }
      this.handle(this.shift(this.first));
    }
  };

  private shift(first: HeldMessage): HeldMessage {
    this.first = first.next;
    if (!this.first) this.last = this.awaited = undefined;
    return first;
  }
}
