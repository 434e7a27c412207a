import { hashOf } from '../imsi-hash';
import type { Digits } from '../subscriber';
import type { RecordView } from './record';

const Slot = { Imsi: 0, Span: 1, Size: 2 } as const;
const FIRST_SLOTS = 16;
/** A span is a change's start times this, plus its length. */
const LENGTHS = 2 ** 14;

/** One change for each subscriber, packed, since the collector would copy each object that lives this long twice. */
export class ChangeTable {
  private slots = new Float64Array(Slot.Size * FIRST_SLOTS);
  private bytes = Buffer.alloc(0);
  private used = 0;
  private count = 0;

  /** Says whether it had a change for the subscriber. */
  layOver(imsi: Digits, record: RecordView): boolean {
    const at = this.slotOf(imsi);
    if (this.slots[at] === 0) return false;
    const start = Math.floor(this.slots[at + Slot.Span]! / LENGTHS);
    record.overlay(this.bytes, start, start + (this.slots[at + Slot.Span]! - start * LENGTHS));
    return true;
  }

  /** Copies it, in place of any earlier one. */
  set(imsi: Digits, change: Buffer): void {
    if (2 * Slot.Size * this.count >= this.slots.length) this.growSlots();
    if (this.used + change.length > this.bytes.length)
      this.bytes = Buffer.concat([this.bytes], 2 * (this.used + change.length));
    const at = this.slotOf(imsi);
    if (this.slots[at] === 0) this.count++;
    this.slots[at] = imsi;
    this.slots[at + Slot.Span] = this.used * LENGTHS + change.length;
    this.bytes.set(change, this.used);
    this.used += change.length;
  }

  /** It keeps its memory, unless it used little of it. */
  emptied(): ChangeTable {
    if (8 * this.used < this.bytes.length) return new ChangeTable();
    this.slots.fill(0);
    this.used = this.count = 0;
    return this;
  }

  /** Each change holds until the table is emptied. */
  *[Symbol.iterator](): Iterator<[Digits, Buffer]> {
    for (let at = 0; at < this.slots.length; at += Slot.Size) {
      const span = this.slots[at + Slot.Span]!;
      const start = Math.floor(span / LENGTHS);
      if (this.slots[at] !== 0) yield [this.slots[at]!, this.bytes.subarray(start, start + (span % LENGTHS))];
    }
  }

  /** Where the IMSI is, or would go. */
  private slotOf(imsi: Digits): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let at = (hashOf(imsi) << 1) & mask;
    while (slots[at] !== imsi && slots[at] !== 0) at = (at + Slot.Size) & mask;
    return at;
  }

  private growSlots(): void {
    const old = this.slots;
    this.slots = new Float64Array(2 * old.length);
    for (let from = 0; from < old.length; from += Slot.Size) {
      if (old[from] === 0) continue;
      const at = this.slotOf(old[from]!);
      this.slots[at] = old[from]!;
      this.slots[at + Slot.Span] = old[from + Slot.Span]!;
    }
  }
}
