import { poolsOf } from '../hss-pools';
import type { Reset } from '../store';
import type { Digits, Memory, Registration, Subscriber } from '../subscriber';

/** A mark as the state files hold it. */
export type SavedMark = [sender: string, node: string, hss: string, prefix: Digits, at: number, expiresAt: number];

/** One prefix of one reset. A later reset of the same prefix replaces it. */
interface Mark {
  readonly queue: Queue;
  readonly node: string;
  readonly hss: string;
  readonly prefix: Digits;
  readonly at: number;
  readonly expiresAt: number;
  older: Mark | undefined;
  newer: Mark | undefined;
}

/** One sender's marks, oldest first, which is also nearest to expiry first. A `Set` is slow to give its first. */
interface Queue {
  size: number;
  oldest: Mark | undefined;
  newest: Mark | undefined;
  /** It and those after it have yet to be saved. */
  unsaved: Mark | undefined;
}

/** Resets, kept as marks that a look-up compares against, so that an RSR never scans the subscribers. */
export class ResetMarks {
  size = 0;
  evicted = 0;
  /** By node, then HSS or pool (empty for the home network's), then prefix. */
  private readonly byNode = new Map<string, Map<string, Map<Digits, Mark>>>();
  private readonly bySender = new Map<string, Queue>();
  /** When the last reset came from a home HSS, and from a partner's. */
  private latestOfHome = 0;
  private latestOfPartners = 0;

  constructor(private readonly maxPerSender: number) {}

  /** `expiresAt` is when every registration that it could end has expired. It must never fall. */
  add({ sender, node, foreignHss: hss = '', prefixes, at }: Reset, expiresAt: number): void {
    if (hss === '') this.latestOfHome = Math.max(this.latestOfHome, at);
    else this.latestOfPartners = Math.max(this.latestOfPartners, at);
    const queue = entryOf(this.bySender, sender, emptyQueue);
    for (const prefix of prefixes) {
      const replaced = this.byNode.get(node)?.get(hss)?.get(prefix);
      // Engines may store their resets in another order than they met them.
      if (replaced && replaced.at > at) continue;
      if (replaced) this.remove(replaced);
      if (queue.oldest && queue.size >= this.maxPerSender) {
        this.remove(queue.oldest);
        this.evicted++;
      }

      const mark: Mark = { queue, node, hss, prefix, at, expiresAt, older: queue.newest, newer: undefined };
      const byHss = entryOf(this.byNode, node, () => new Map<string, Map<Digits, Mark>>());
      entryOf(byHss, hss, () => new Map<Digits, Mark>()).set(prefix, mark);
      if (queue.newest) queue.newest.newer = mark;
      else queue.oldest = mark;
      queue.newest = mark;
      queue.unsaved ??= mark;
      queue.size++;
      this.size++;
    }
  }

  /** Ends each registration that a later reset covers. */
  apply(imsi: Digits, { PreLocChk, SrcHostValHss, SrcHostValMme }: Subscriber): void {
    if (this.size === 0) return;
    this.applyToMemory(imsi, PreLocChk);
    this.applyToMemory(imsi, SrcHostValHss);
    this.applyToMemory(imsi, SrcHostValMme);
  }

  sweep(now: number): void {
    for (const queue of this.bySender.values()) {
      while (queue.oldest && queue.oldest.expiresAt <= now) this.remove(queue.oldest);
    }
  }

  /** The files may hold a mark twice, and the second must not change its place in the queue. */
  restore([sender, node, hss, prefix, at, expiresAt]: SavedMark): void {
    if ((this.byNode.get(node)?.get(hss)?.get(prefix)?.at ?? -1) >= at) return;
    this.add({ sender, node, foreignHss: hss, prefixes: [prefix], at }, expiresAt);
  }

  /** Each counts as saved once it has been given. It ends even if a flood adds marks meanwhile. */
  *takeUnsaved(): Generator<SavedMark> {
    for (const [sender, queue] of this.bySender) {
      for (let left = queue.size; left > 0 && queue.unsaved; left--) {
        const { node, hss, prefix, at, expiresAt, newer } = queue.unsaved;
        queue.unsaved = newer;
        yield [sender, node, hss, prefix, at, expiresAt];
      }
    }
  }

  setAllSaved(saved: boolean): void {
    for (const queue of this.bySender.values()) queue.unsaved = saved ? undefined : queue.oldest;
  }

  private applyToMemory(imsi: Digits, { mme, sgsn }: Memory): void {
    if (mme.present && this.ends(imsi, mme)) mme.end();
    if (sgsn.present && this.ends(imsi, sgsn)) sgsn.end();
  }

  private ends(imsi: Digits, { node, hss, madeAt }: Registration): boolean {
    // Only an inbound roamer's registration has an HSS, and the marks of one kind never end the other.
    if (madeAt >= (hss === '' ? this.latestOfHome : this.latestOfPartners)) return false;
    const byHss = this.byNode.get(node);
    if (!byHss) return false;
    return covers(byHss.get(hss), imsi, madeAt) || poolsOf(hss).some((pool) => covers(byHss.get(pool), imsi, madeAt));
  }

  private remove(mark: Mark): void {
    const byHss = this.byNode.get(mark.node);
    const byPrefix = byHss?.get(mark.hss);
    byPrefix?.delete(mark.prefix);
    if (byPrefix?.size === 0) byHss?.delete(mark.hss);
    if (byHss?.size === 0) this.byNode.delete(mark.node);

    const { queue, older, newer } = mark;
    if (queue.unsaved === mark) queue.unsaved = newer;
    if (older) older.newer = newer;
    else queue.oldest = newer;
    if (newer) newer.older = older;
    else queue.newest = older;
    queue.size--;
    this.size--;
  }
}

function covers(marks: Map<Digits, Mark> | undefined, imsi: Digits, madeAt: number): boolean {
  if (!marks) return false;
  for (let prefix = imsi; prefix >= 1; prefix = Math.floor(prefix / 10)) {
    if ((marks.get(prefix)?.at ?? 0) > madeAt) return true;
  }
  return false;
}

const emptyQueue = (): Queue => ({ size: 0, oldest: undefined, newest: undefined, unsaved: undefined });

function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => Value): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
