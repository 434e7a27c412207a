import type { Digits } from '../subscriber';
import { merge } from './record';

/**
 * This engine's latest changes. A record may have been fetched before one of them reached Redis, so they are laid over
 * it. They are also sent again after a failure, as a replica may have missed even those that were confirmed.
 */
export class RecentChanges {
  private newer = new Map<Digits, Buffer>();
  private older = new Map<Digits, Buffer>();

  add(imsi: Digits, change: Buffer): void {
    this.newer.set(imsi, merge(this.of(imsi), change));
  }

  of(imsi: Digits): Buffer | undefined {
    return this.newer.get(imsi) ?? this.older.get(imsi);
  }

  /** Forgets what was added before the last call. */
  age(): void {
    this.older = this.newer;
    this.newer = new Map();
  }

  *[Symbol.iterator](): Iterator<[Digits, Buffer]> {
    yield* this.older;
    yield* this.newer;
  }
}
