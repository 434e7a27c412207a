export interface LatencyMeter {
  /** So many messages were written on, this long after they were read. */
  passedOn(milliseconds: number, messages: number): void;
}

interface Group {
  sender: LatencyMeter;
  readAt: number;
  messages: number;
}

/** When the messages in an outbox were read. Those of one read are timed together, and the entries are used again. */
export class Latencies {
  private readonly groups: Group[] = [];
  private used = 0;

  /** `readAt` is on the `performance.now` clock. */
  add(sender: LatencyMeter, readAt: number): void {
    const last = this.used > 0 ? this.groups[this.used - 1] : undefined;
    if (last?.sender === sender && last.readAt === readAt) {
      last.messages++;
      return;
    }
    const group = (this.groups[this.used++] ??= { sender, readAt, messages: 0 });
    group.sender = sender;
    group.readAt = readAt;
    group.messages = 1;
  }

  end(): void {
    if (this.used === 0) return;
    const now = performance.now();
    for (let index = 0; index < this.used; index++) {
      const { sender, readAt, messages } = this.groups[index]!;
      sender.passedOn(now - readAt, messages);
    }
    this.used = 0;
  }
}
