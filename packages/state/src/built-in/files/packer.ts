import type { Digits } from '../../subscriber';
import type { BuiltInStore } from '../built-in-store';
import type { SavedMark } from '../reset-marks';
import { LAYOUT, startOf } from '../rows';
import type { Body } from './body';

/** A damaged byte costs this many subscribers at most. Smaller blocks would repeat more host names. */
export const IMSIS_PER_BLOCK = 4096;
const MARKS_PER_BLOCK = 1024;
const TEXT_PER_BLOCK = 256 << 10;

const { words: ROW_WORDS, afterImsi: FIRST_WORD } = LAYOUT;
const IS_HOST = Uint8Array.from({ length: ROW_WORDS }, (_, word) => Number(LAYOUT.hosts.includes(word)));

/** Gathers the body of one block after another, in the same buffers. Removals must come before rows. */
export class Packer {
  private readonly imsis = new Float64Array(IMSIS_PER_BLOCK);
  private readonly words = new Int32Array(IMSIS_PER_BLOCK * ROW_WORDS);
  /** By the store's number for a host, its place in this block. */
  private places = new Int32Array(1024);
  private hosts: number[] = [];
  private marks: SavedMark[] = [];
  private imsiCount = 0;
  private removals = 0;
  private wordCount = 0;
  private text = 0;

  constructor(private readonly store: BuiltInStore) {}

  get isEmpty(): boolean {
    return this.imsiCount === 0 && this.marks.length === 0;
  }

  get isFull(): boolean {
    return this.imsiCount === IMSIS_PER_BLOCK || this.marks.length === MARKS_PER_BLOCK || this.text >= TEXT_PER_BLOCK;
  }

  addMark(mark: SavedMark): void {
    this.marks.push(mark);
    this.text += mark[0].length + mark[1].length + mark[2].length;
  }

  addRemoval(imsi: Digits): void {
    this.imsis[this.imsiCount++] = imsi;
    this.removals++;
  }

  addRow(row: number): void {
    const { words } = this;
    const { rows } = this.store;
    const from = rows.wordsAround(row);
    const start = startOf(row);
    let end = this.wordCount + 2;
    let low = 0;
    let high = 0;
    for (let word = FIRST_WORD; word < ROW_WORDS; word++) {
      const value = from[start + word]!;
      if (value === 0) continue;
      words[end++] = IS_HOST[word] ? this.placeOf(value) : value;
      if (word < 32) low |= 1 << word;
      else high |= 1 << (word - 32);
    }
    words[this.wordCount] = low;
    words[this.wordCount + 1] = high;
    this.wordCount = end;
    this.imsis[this.imsiCount++] = rows.imsiOf(row);
  }

  /** The store must not have changed since the first row was added. The body is good until the next is begun. */
  take(): Body {
    const { latestOrder, since, rows } = this.store;
    const hosts = this.hosts.map((host) => rows.hosts.nameOf(host));
    const body = {
      removals: this.removals,
      imsis: this.imsis.subarray(0, this.imsiCount),
      words: this.words.subarray(0, this.wordCount),
      notes: { latestOrder, since: [...since], hosts, marks: this.marks },
    };
    for (const host of this.hosts) this.places[host] = 0;
    this.hosts = [];
    this.marks = [];
    this.imsiCount = this.removals = this.wordCount = this.text = 0;
    return body;
  }

  private placeOf(host: number): number {
    if (host >= this.places.length) {
      const larger = new Int32Array(2 * host);
      larger.set(this.places);
      this.places = larger;
    }
    if (this.places[host] === 0) {
      this.places[host] = this.hosts.push(host);
      this.text += this.store.rows.hosts.nameOf(host).length;
    }
    return this.places[host]!;
  }
}
