import type { Sketch } from '@roamwall/link';
import type { Digits } from '@roamwall/state';
import { HASH_RANGE, hashOf } from '../subject';

export interface Headcount {
  readonly count: number;
  readonly exact: boolean;
}

/** Counts distinct subscribers: exactly up to `most`, and beyond that from those whose hash is lowest. */
export class SubscriberSet {
  private hashes = new Set<number>();
  private below = HASH_RANGE;

  constructor(private readonly most: number) {}

  add(imsi: Digits): void {
    const hash = hashOf(imsi);
    if (hash >= this.below || this.hashes.add(hash).size <= this.most) return;
    const lowest = Float64Array.from(this.hashes).sort();
    const kept = Math.ceil(this.most * 0.75);
    this.below = lowest[kept]!;
    this.hashes = new Set(lowest.subarray(0, kept));
  }

  get sketch(): Sketch {
    return { below: this.below, hashes: [...this.hashes] };
  }
}

/** Of all who are in any of the sets. */
export function headcountOf(sketches: readonly Sketch[]): Headcount {
  const below = sketches.reduce((least, sketch) => Math.min(least, sketch.below), HASH_RANGE);
  const { size } = new Set(sketches.flatMap(({ hashes }) => hashes.filter((hash) => hash < below)));
  return { count: Math.round((size * HASH_RANGE) / below), exact: below === HASH_RANGE };
}
