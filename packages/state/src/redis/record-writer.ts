import type { Memory, Registration } from '../subscriber';
import { endOf, EXPIRY_BYTES, Header, MAX_RECORD_BYTES, Place, RECORD_FORMAT, Slot } from './record-format';

const SLAB_BYTES = 64 * 1024;

/** Writes record after record into a slab. Copying a few bytes by hand is faster than a call into the runtime. */
export class RecordWriter {
  private slab = Buffer.alloc(0);
  private view = new DataView(this.slab.buffer);
  private start = 0;
  private at = 0;

  get isEmpty(): boolean {
    return this.at === this.start + 1;
  }

  /** Forgets what has not been taken. */
  begin(): void {
    if (this.start + MAX_RECORD_BYTES > this.slab.length) {
      this.slab = Buffer.allocUnsafeSlow(SLAB_BYTES);
      this.view = new DataView(this.slab.buffer);
      this.start = 0;
    }
    this.slab[this.start] = RECORD_FORMAT;
    this.at = this.start + 1;
  }

  take(): Buffer {
    const { start } = this;
    this.start = this.at;
    return Buffer.from(this.view.buffer, start, this.at - start);
  }

  ended(id: number, stamp: number): void {
    this.part(id, 0, stamp);
  }

  expiry(id: number, stamp: number, { expiresAt }: Memory): void {
    this.view.setFloat64(this.part(id, EXPIRY_BYTES, stamp), expiresAt);
  }

  place(id: number, stamp: number, { seenAt, plmn }: Memory): void {
    const value = this.part(id, Place.Bytes, stamp);
    this.view.setFloat64(value + Place.SeenAt, seenAt);
    this.view.setInt32(value + Place.Plmn, plmn);
  }

  registration(id: number, stamp: number, { madeAt, plmn, node, hss }: Registration): void {
    const { slab, view } = this;
    const value = this.part(id, Slot.Names + node.length + hss.length, stamp);
    view.setFloat64(value + Slot.MadeAt, madeAt);
    view.setInt32(value + Slot.Plmn, plmn);
    slab[value + Slot.NodeLength] = node.length;
    let at = value + Slot.Names;
    for (let index = 0; index < node.length; index++) slab[at++] = node.charCodeAt(index);
    for (let index = 0; index < hss.length; index++) slab[at++] = hss.charCodeAt(index);
  }

  /** The part of another record that starts at `part`. */
  copy(bytes: Buffer, part: number): void {
    const { slab } = this;
    let { at } = this;
    for (let from = part, end = endOf(bytes, part); from < end;) slab[at++] = bytes[from++]!;
    this.at = at;
  }

  /** Returns where its value goes. */
  private part(id: number, length: number, stamp: number): number {
    const { view, at } = this;
    view.setUint8(at + Header.Id, id);
    view.setUint16(at + Header.Length, length);
    view.setFloat64(at + Header.Stamp, stamp);
    this.at += Header.Bytes + length;
    return at + Header.Bytes;
  }
}
