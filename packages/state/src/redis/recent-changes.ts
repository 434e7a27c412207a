import type { Digits } from '../subscriber';
import { ChangeTable } from './change-table';
import { RecordView } from './record';

const merger = new RecordView();

/**
 * This engine's latest changes. A record may have been fetched before one of them reached Redis, so they are laid over
 * it. They are also sent again after a failure, as a replica may have missed even those that were confirmed.
 */
export class RecentChanges {
  private newer = new ChangeTable();
  private older = new ChangeTable();

  add(imsi: Digits, change: Buffer): void {
    const hasEarlier = this.newer.layOver(imsi, merger.clear());
    this.newer.set(imsi, hasEarlier ? merger.overlay(change).toRecord() : change);
  }

  layOver(imsi: Digits, record: RecordView): void {
    this.older.layOver(imsi, record);
    this.newer.layOver(imsi, record);
  }

  /** Forgets what was added before the last call. */
  age(): void {
    [this.older, this.newer] = [this.newer, this.older.emptied()];
  }

  *[Symbol.iterator](): Iterator<[Digits, Buffer]> {
    yield* this.older;
    yield* this.newer;
  }
}
