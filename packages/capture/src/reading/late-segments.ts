import type { Conversation } from './conversation';
import { MessageStream } from './message-stream';

const MAX_HOLES = 8;

/**
 * Finds the messages in segments that come after the stream has gone on without them: those overtaken by the first that
 * was captured, or by their own acknowledgement, as when two taps are merged.
 */
export class LateSegments {
  private readonly holes: { from: number; to: number }[] = [];
  private messages: MessageStream | undefined = undefined;
  private next = 0;

  constructor(
    private readonly conversation: Conversation,
    private readonly reversed: boolean,
  ) {}

  expect(from: number, to: number): void {
    if (from < to && this.holes.push({ from, to }) > MAX_HOLES) this.holes.shift();
  }

  take(position: number, bytes: Buffer, start: number, end: number): void {
    const last = position + end - start;
    for (;;) {
      const index = this.holes.findIndex(({ from, to }) => Math.max(from, position) < Math.min(to, last));
      if (index < 0) return;
      const hole = this.holes.splice(index, 1)[0]!;
      const from = Math.max(hole.from, position);
      const to = Math.min(hole.to, last);
      this.expect(hole.from, from);
      this.expect(to, hole.to);
      if (from !== this.next) this.close();
      const messages = (this.messages ??= new MessageStream(this.conversation, this.reversed));
      messages.time = this.conversation.reading.time;
      messages.frame = this.conversation.reading.frame;
      messages.push(bytes, start + from - position, start + to - position);
      this.next = to;
    }
  }

  close(): void {
    this.messages?.close();
    this.messages = undefined;
  }
}
