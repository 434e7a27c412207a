import { HEADER_LENGTH, VERSION } from './header';

/** A longer message is taken for a broken stream. */
export const MAX_FRAME_LENGTH = 1 << 20;

const PREFIX_LENGTH = 4;

/** Cuts a byte stream into messages. Only one that straddles two chunks is copied. */
export class Framer {
  private partial: Buffer = Buffer.alloc(PREFIX_LENGTH);
  private filled = 0;
  private interrupted = false;
  /** How much of the last chunk was left for later, because of `interrupt`. */
  unread = 0;
  private fault: string | undefined;

  /** `deliver` is given the chunk or a buffer of the framer's, and where the message lies in it. */
  constructor(
    private readonly deliver: (bytes: Buffer, start: number, length: number) => void,
    public maxLength = MAX_FRAME_LENGTH,
  ) {}

  /** Where the first new message will start in the next chunk, unless the present one's length has yet to come. */
  get nextStart(): number | undefined {
    if (this.filled === 0) return 0;
    return this.filled < PREFIX_LENGTH ? undefined : this.partial.length - this.filled;
  }

  /** Takes the chunk up to `end`. Returns what is wrong if the stream is broken; it then stays so. */
  push(chunk: Buffer, end = chunk.length): string | undefined {
    let at = 0;
    this.interrupted = false;
    while (at < end && this.fault === undefined && !this.interrupted) {
      if (this.filled === 0 && at + PREFIX_LENGTH <= end) {
        const length = this.lengthAt(chunk, at);
        if (length === undefined) break;
        if (at + length <= end) {
          this.deliver(chunk, at, length);
          at += length;
          continue;
        }
      }
      at += this.gather(chunk, at, end);
    }
    this.unread = end - at;
    return this.fault;
  }

  /** Makes `push` return after the message that is being delivered. */
  interrupt(): void {
    this.interrupted = true;
  }

  /** Collects first the prefix that gives the length, then the rest. */
  private gather(chunk: Buffer, at: number, end: number): number {
    const partial = this.partial;
    const copied = chunk.copy(partial, this.filled, at, end);
    this.filled += copied;
    if (this.filled < partial.length) return copied;

    if (partial.length === PREFIX_LENGTH) {
      this.partial = Buffer.allocUnsafe(this.lengthAt(partial, 0) ?? PREFIX_LENGTH);
      partial.copy(this.partial);
    } else {
      this.partial = Buffer.allocUnsafe(PREFIX_LENGTH);
      this.filled = 0;
      this.deliver(partial, 0, partial.length);
    }
    return copied;
  }

  private lengthAt(bytes: Buffer, at: number): number | undefined {
    const length = (bytes[at + 1]! << 16) | (bytes[at + 2]! << 8) | bytes[at + 3]!;
    if (bytes[at] !== VERSION) this.fault = `a message has version ${bytes[at]}, so this is not Diameter`;
    else if (length < HEADER_LENGTH) this.fault = `a message claims ${length} bytes, less than its own header`;
    else if (length > this.maxLength) this.fault = `a message claims ${length} bytes, more than ${this.maxLength}`;
    else return length;
    return undefined;
  }
}
