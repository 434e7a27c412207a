import { NO_ROW } from './imsi-index';

/** A set of rows, at one bit each. */
export class RowSet {
  size = 0;
  private readonly bits: Int32Array;
  /** No word from here on has ever been set. */
  private end = 0;

  constructor(capacity: number) {
    this.bits = new Int32Array((capacity >>> 5) + 1);
  }

  has(row: number): boolean {
    return (this.bits[row >>> 5]! & (1 << row)) !== 0;
  }

  add(row: number): void {
    if (this.has(row)) return;
    const word = row >>> 5;
    this.bits[word]! |= 1 << row;
    this.size++;
    if (word >= this.end) this.end = word + 1;
  }

  /** Says whether it was there. */
  delete(row: number): boolean {
    if (!this.has(row)) return false;
    this.bits[row >>> 5]! &= ~(1 << row);
    this.size--;
    return true;
  }

  /** Makes it the rows below `count`. */
  fill(count: number): void {
    const word = count >>> 5;
    this.bits.fill(-1, 0, word).fill(0, word, this.end);
    this.bits[word] = ~(-1 << count);
    this.size = count;
    this.end = word + 1;
  }

  /** The first that is not below `row`. */
  from(row: number): number {
    let word = row >>> 5;
    if (this.size === 0 || word >= this.end) return NO_ROW;
    let bits = this.bits[word]! & (-1 << row);
    while (bits === 0) {
      if (++word === this.end) return NO_ROW;
      bits = this.bits[word]!;
    }
    return (word << 5) + lowestBit(bits);
  }
}

export const lowestBit = (bits: number): number => 31 - Math.clz32(bits & -bits);
