import { NONE, OTHERS } from '@roamwall/link';
import type { TallySum } from './tally-sum';

/** In one interval. The policy's realms come on top, so invented ones cannot hide them. */
export const MAX_UNLISTED_REALMS = 50;

/** Printable, but not safe as keys: the first would pass for ours, and a JSON reader may drop the second. */
const RESERVED = new Set([NONE, '__proto__']);

/** Findings by realm since the last cut. */
export class RealmCounts {
  private readonly counts = new Map<string, number>();
  private listed: ReadonlySet<string> = new Set();
  private unlisted = 0;

  favour(realms: ReadonlySet<string>): void {
    this.listed = realms;
  }

  count(realm: string | undefined): void {
    const key = realm === undefined ? NONE : this.admits(realm) ? realm : OTHERS;
    this.counts.set(key, (this.counts.get(key) ?? 0) + 1);
  }

  cut(into: TallySum): void {
    for (const [realm, count] of this.counts) into.add('realms', realm, count);
    this.counts.clear();
    this.unlisted = 0;
  }

  private admits(realm: string): boolean {
    if (RESERVED.has(realm)) return false;
    return this.counts.has(realm) || this.listed.has(realm) || this.unlisted++ < MAX_UNLISTED_REALMS;
  }
}
