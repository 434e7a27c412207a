import type { BuiltInStore } from '../built-in-store';
import type { Changes } from '../changes';
import { NO_ROW } from '../imsi-index';
import type { RowSet } from '../row-set';
import type { Generation } from './generation';
import { IMSIS_PER_BLOCK, Packer } from './packer';

/** New changes wait while a save copies. */
const MAX_COPYING_MS = 250;

/** What the newest generation lacks: the store's changes, and the rows that only an older generation holds. */
export class Unsaved {
  private readonly packer: Packer;
  private readonly ahead = new Int32Array(64);
  private savedSince = '';

  constructor(
    private readonly store: BuiltInStore,
    readonly changes: Changes,
    private readonly uncopied: RowSet,
    private readonly elapsed: () => number,
  ) {
    this.packer = new Packer(store);
  }

  /** A new generation lacks everything. */
  beginAgain(): void {
    this.uncopied.fill(this.store.rows.used);
    this.store.marks.setAllSaved(false);
    this.savedSince = '';
  }

  packEmptyBlock(generation: Generation): void {
    generation.add(this.packer.take());
  }

  /** Traffic changes the store at each `yield`, so no block is left half packed there. */
  *packChanges(generation: Generation): Generator<void> {
    const { packer, changes, store } = this;
    for (const mark of store.marks.takeUnsaved()) {
      packer.addMark(mark);
      if (packer.isFull) yield generation.add(packer.take());
    }
    for (let row = 0; row !== NO_ROW; yield) {
      // No row is packed while a removal waits: it may be the same subscriber's, or have made room for them.
      while (changes.removals > 0 && !packer.isFull) packer.addRemoval(changes.takeRemoval());
      row = this.packChangedRows(row);
      const since = JSON.stringify([...store.since]);
      if (!packer.isEmpty || since !== this.savedSince) generation.add(packer.take());
      this.savedSince = since;
    }
  }

  /** Completes the generation, once nothing is left to copy. */
  *packCopies(generation: Generation, most: number): Generator<void> {
    const { packer, uncopied, store } = this;
    const deadline = this.elapsed() + MAX_COPYING_MS;
    for (let row = 0, left = most; row !== NO_ROW && left > 0 && this.elapsed() < deadline; yield) {
      const rest = Math.max(0, left - IMSIS_PER_BLOCK);
      for (; left > rest && !packer.isFull && (row = uncopied.from(row)) !== NO_ROW; row++, left--) {
        // A changed row goes with the next changes, which have a witness.
        if (this.changes.rows.has(row)) continue;
        if (!store.rows.isFree(row)) packer.addRow(row);
        uncopied.delete(row);
      }
      if (!packer.isEmpty) generation.add(packer.take(), true);
    }
    if (uncopied.size > 0) return;
    generation.isComplete = true;
    generation.add(packer.take());
  }

  /** Returns where to go on. */
  private packChangedRows(from: number): number {
    const { packer, changes } = this;
    let row = from;
    for (let touched = 0; !packer.isFull && (row = changes.rows.from(row)) !== NO_ROW; touched--) {
      if (touched === 0) touched = this.touchChangedRows(row);
      packer.addRow(row);
      changes.saved(row);
      this.uncopied.delete(row);
    }
    return row;
  }

  /** Brings the next few into the processor's cache together, and returns how many. */
  private touchChangedRows(first: number): number {
    const { ahead } = this;
    let count = 0;
    for (let row = first; row !== NO_ROW && count < ahead.length; row = this.changes.rows.from(row + 1))
      ahead[count++] = row;
    for (let at = 0; at < count; at++) ahead[at] = this.store.rows.touch(ahead[at]!);
    return count;
  }
}
