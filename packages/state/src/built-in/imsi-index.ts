import { hashOf } from '../imsi-hash';
import type { Digits } from '../subscriber';

export const NO_ROW = -1;

/** Each shard grows by itself, so that growing never stalls traffic for long. */
const SHARD_BITS = 10;
const FIRST_SLOTS = 8;
const MAX_LOAD = 0.75;

/** Finds a subscriber's row. A slot is two numbers, IMSI and row; collisions go to the next free slot. */
export class ImsiIndex {
  size = 0;
  private readonly shards = Array.from({ length: 1 << SHARD_BITS }, () => new Float64Array(2 * FIRST_SLOTS));
  private readonly counts = new Int32Array(1 << SHARD_BITS);

  find(imsi: Digits): number {
    const hash = hashOf(imsi);
    const slots = this.shards[shardOf(hash)]!;
    const at = probe(slots, hash, imsi);
    return slots[at] === 0 ? NO_ROW : slots[at + 1]! | 0;
  }

  /** The row in the first slot that `find` would look at. It has no branch, so many calls can wait for memory at once. */
  guess(imsi: Digits): number {
    const hash = hashOf(imsi);
    const slots = this.shards[shardOf(hash)]!;
    return slots[((hash << 1) & (slots.length - 1)) + 1]! | 0;
  }

  /** The IMSI must be new. */
  add(imsi: Digits, row: number): void {
    const shard = shardOf(hashOf(imsi));
    if (2 * ++this.counts[shard]! > MAX_LOAD * this.shards[shard]!.length) this.grow(shard);
    this.put(this.shards[shard]!, imsi, row);
    this.size++;
  }

  /** The IMSI must be there. */
  remove(imsi: Digits): void {
    const hash = hashOf(imsi);
    const slots = this.shards[shardOf(hash)]!;
    const mask = slots.length - 1;
    let at = probe(slots, hash, imsi);
    slots[at] = 0;
    // Those behind it may have passed over its slot, and would be lost beyond the gap.
    for (at = (at + 2) & mask; slots[at] !== 0; at = (at + 2) & mask) {
      const moved = slots[at]!;
      slots[at] = 0;
      this.put(slots, moved, slots[at + 1]!);
    }
    this.counts[shardOf(hash)]!--;
    this.size--;
  }

  private put(slots: Float64Array, imsi: Digits, row: number): void {
    const at = probe(slots, hashOf(imsi), imsi);
    slots[at] = imsi;
    slots[at + 1] = row;
  }

  private grow(shard: number): void {
    const old = this.shards[shard]!;
    const slots = new Float64Array(old.length * 2);
    for (let at = 0; at < old.length; at += 2) if (old[at] !== 0) this.put(slots, old[at]!, old[at + 1]!);
    this.shards[shard] = slots;
  }
}

const shardOf = (hash: number): number => hash >>> (32 - SHARD_BITS);

/** Where the IMSI is, or the free slot where it would go. */
function probe(slots: Float64Array, hash: number, imsi: Digits): number {
  const mask = slots.length - 1;
  let at = (hash << 1) & mask;
  while (slots[at] !== imsi && slots[at] !== 0) at = (at + 2) & mask;
  return at;
}
