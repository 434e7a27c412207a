import { AvpIndex } from './avp-index';
import type { Header } from './encode';
import { HEADER_LENGTH, HeaderFlag, HeaderOffset } from './header';

/** A message read where it lies: its header, and the index of its top-level AVPs. One view serves many messages. */
export class MessageView extends AvpIndex implements Header {
  start = 0;
  length = 0;
  flags = 0;
  commandCode = 0;
  applicationId = 0;
  /** Those of `bytes`. Asking a buffer for them is a call into the runtime. */
  private memory: ArrayBufferLike = this.view.buffer;
  private offset = 0;

  /** `bytes` must hold a whole message at `start`, as the framer hands them out. */
  load(bytes: Buffer, start = 0): this {
    let { view } = this;
    if (bytes !== this.bytes) {
      this.memory = bytes.buffer;
      this.offset = bytes.byteOffset;
      view = new DataView(this.memory, this.offset, bytes.length);
    }
    this.start = start;
    this.length = view.getInt32(start) & 0xffffff;
    this.flags = view.getUint8(start + HeaderOffset.Flags);
    this.commandCode = view.getInt32(start + HeaderOffset.Flags) & 0xffffff;
    this.applicationId = view.getUint32(start + HeaderOffset.Application);
    this.index(bytes, view, start + HEADER_LENGTH, start + this.length);
    return this;
  }

  copyTo(target: Uint8Array, at: number): void {
    target.set(new Uint8Array(this.memory, this.offset + this.start, this.length), at);
  }

  copy(): Buffer {
    return Buffer.from(this.bytes.subarray(this.start, this.start + this.length));
  }

  get isRequest(): boolean {
    return (this.flags & HeaderFlag.Request) !== 0;
  }

  get hopByHop(): number {
    return this.view.getUint32(this.start + HeaderOffset.HopByHop);
  }

  get endToEnd(): number {
    return this.view.getUint32(this.start + HeaderOffset.EndToEnd);
  }
}
