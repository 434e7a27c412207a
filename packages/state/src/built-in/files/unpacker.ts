import type { BuiltInStore } from '../built-in-store';
import { NO_ROW } from '../imsi-index';
import { lowestBit, type RowSet } from '../row-set';
import { LAYOUT, startOf } from '../rows';
import { isDigits, isTime, type Body } from './body';

const { words: ROW_WORDS, afterImsi: FIRST_WORD, expiries: EXPIRIES, otherTimes: OTHER_TIMES, hosts: HOSTS } = LAYOUT;

const PREFETCHED = 256;

/** Puts the bodies of blocks into a store. */
export class Unpacker {
  private readonly row = new Int32Array(ROW_WORDS);
  private readonly times = new Float64Array(this.row.buffer);

  constructor(
    private readonly store: BuiltInStore,
    /** Loses each row that is restored. */
    private readonly uncopied: RowSet,
    private readonly now: number,
  ) {}

  /** False if it met a row that makes no sense, and stopped there. */
  restore(body: Body): boolean {
    const { store } = this;
    const { notes } = body;
    store.latestOrder = Math.max(store.latestOrder, notes.latestOrder);
    store.since.clear();
    for (const [memory, since] of notes.since) store.since.set(memory, since);
    for (const mark of notes.marks) store.restoreMark(mark);

    // Held for the length of the block, so that each name is looked up once.
    const hosts = ['', ...notes.hosts].map((name) => store.rows.hosts.replace(0, name));
    const isSound = this.restoreSubscribers(body, hosts);
    for (const host of hosts) store.rows.hosts.exchange(host, 0);
    return isSound;
  }

  private restoreSubscribers({ removals, imsis, words }: Body, hosts: readonly number[]): boolean {
    const { store } = this;
    for (let index = 0, at = 0; index < imsis.length; index++) {
      if (index % PREFETCHED === 0) store.prefetch(imsis.subarray(index, index + PREFETCHED));
      const imsi = imsis[index]!;
      if (!isDigits(imsi)) return false;
      if (index < removals) {
        store.forget(imsi);
        continue;
      }
      at = this.expand(words, at);
      const expiresAt = at <= words.length ? this.checkedExpiry(hosts.length) : 0;
      if (expiresAt === 0) return false;
      const row = store.restoreRow(imsi, expiresAt, this.now);
      if (row !== NO_ROW) this.fill(row, hosts);
    }
    return true;
  }

  /** Returns where the next row starts. */
  private expand(words: Int32Array, start: number): number {
    const { row } = this;
    for (let word = 0; word < ROW_WORDS; word++) row[word] = 0;
    let at = start + 2;
    for (let low = words[start]! | 0; low !== 0; low &= low - 1) row[lowestBit(low)] = words[at++]!;
    for (let high = words[start + 1]! | 0; high !== 0; high &= high - 1) row[32 + lowestBit(high)] = words[at++]!;
    return at;
  }

  /** 0 if any time or host is out of range. */
  private checkedExpiry(hostCount: number): number {
    const { row, times } = this;
    for (let index = 0; index < HOSTS.length; index++) if (row[HOSTS[index]!]! >>> 0 >= hostCount) return 0;
    for (let index = 0; index < OTHER_TIMES.length; index++) if (!isTime(times[OTHER_TIMES[index]! >> 1])) return 0;
    let latest = 0;
    for (let index = 0; index < EXPIRIES.length; index++) {
      const expiresAt = times[EXPIRIES[index]! >> 1];
      if (!isTime(expiresAt)) return 0;
      if (expiresAt > latest) latest = expiresAt;
    }
    return latest;
  }

  private fill(row: number, hosts: readonly number[]): void {
    const { rows } = this.store;
    const into = rows.wordsAround(row);
    const start = startOf(row);
    const from = this.row;
    // A write before any read, since a page of memory that is read first faults twice.
    into[start + ROW_WORDS - 1] = 0;
    for (let index = 0; index < HOSTS.length; index++) {
      const word = HOSTS[index]!;
      from[word] = rows.hosts.exchange(into[start + word]!, hosts[from[word]!]!);
    }
    for (let word = FIRST_WORD; word < ROW_WORDS; word++) into[start + word] = from[word]!;
    this.uncopied.delete(row);
  }
}
