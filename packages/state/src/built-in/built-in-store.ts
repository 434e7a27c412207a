import { isPool } from '../hss-pools';
import type { Reset, StateStore, SubscriberRecords } from '../store';
import { Subscriber, type Digits, type Memory, type MemoryName } from '../subscriber';
import type { Changes } from './changes';
import { ExpiryOrder } from './expiry-order';
import { ImsiIndex, NO_ROW } from './imsi-index';
import { RequestRates } from './request-rates';
import { ResetMarks, type SavedMark } from './reset-marks';
import { Rows } from './rows';

export interface StoreLimits {
  maxSubscribers: number;
  /** A peer can name a new host for each subscriber, and a name takes more room than a subscriber. */
  maxHostNames: number;
  /** For each peer. */
  maxResetMarks: number;
}

/** Few enough for one sweep to take a few milliseconds. */
const ROWS_PER_SWEEP = 5_000;

/** The state of one engine, in its own memory. `files/` keeps it on disk. */
export class BuiltInStore implements StateStore, SubscriberRecords {
  latestOrder = 0;
  readonly since = new Map<MemoryName, number>();
  readonly rows = new Rows();
  readonly marks: ResetMarks;
  /** Set once the store is being saved. */
  changes: Changes | undefined;
  /** Whether the files held more subscribers than it has room for. */
  overflowed = false;
  private readonly index = new ImsiIndex();
  private readonly expiry = new ExpiryOrder();
  private readonly rates = new RequestRates();
  private readonly scratch = new Int32Array(256);
  private latestExpiry = 0;
  private subscribersEvicted = 0;

  constructor(readonly limits: StoreLimits) {
    this.marks = new ResetMarks(limits.maxResetMarks);
  }

  get usage() {
    return {
      subscribers: this.index.size,
      subscribersEvicted: this.subscribersEvicted,
      hostNames: this.rows.hosts.size,
      resetMarks: this.marks.size,
      resetMarksEvicted: this.marks.evicted,
    };
  }

  read(imsi: Digits, now: number, into: Subscriber): void {
    const row = this.index.find(imsi);
    if (row === NO_ROW) {
      into.TimeDistChk.forget();
      into.PreLocChk.forget();
      into.SrcHostValHss.forget();
      into.SrcHostValMme.forget();
      return;
    }
    this.rows.read(row, now, into);
    this.marks.apply(imsi, into);
  }

  write(imsi: Digits, subscriber: Subscriber): void {
    const { expiresAt } = subscriber;
    let row = this.index.find(imsi);
    if (expiresAt === 0) {
      if (row !== NO_ROW) this.remove(row);
      return;
    }
    // Evicting others would not help: invented names are the newest, and would go last.
    if (this.rows.hosts.size >= this.limits.maxHostNames && this.bringsNewHost(subscriber)) {
      if (row !== NO_ROW) this.remove(row);
      this.subscribersEvicted++;
      return;
    }
    if (row === NO_ROW) {
      if (this.index.size >= this.limits.maxSubscribers) {
        this.remove(this.expiry.nearest());
        this.subscribersEvicted++;
      }
      row = this.add(imsi);
    }
    this.file(row, expiresAt);
    this.rows.write(row, subscriber);
    this.changes?.written(row);
    this.meetOrdersOf(subscriber.PreLocChk);
    this.meetOrdersOf(subscriber.SrcHostValHss);
    this.meetOrdersOf(subscriber.SrcHostValMme);
  }

  private bringsNewHost({ PreLocChk, SrcHostValHss, SrcHostValMme }: Subscriber): boolean {
    const names = [PreLocChk, SrcHostValHss, SrcHostValMme].flatMap(({ mme, sgsn }) => [mme.node, sgsn.node]);
    names.push(SrcHostValHss.mme.hss, SrcHostValHss.sgsn.hss);
    return names.some((name) => name !== '' && !this.rows.hosts.has(name));
  }

  /** A registration that outlives the mark has been read and written since, and so has been ended for good. */
  reset(reset: Reset): void {
    const { hosts } = this.rows;
    if (reset.at > this.latestOrder) this.latestOrder = reset.at;
    // One that names a host of no registration ends nothing, and must not push out the marks that do.
    const hss = reset.foreignHss ?? reset.node;
    if (hosts.has(reset.node) && (isPool(hss) || hosts.has(hss))) this.marks.add(reset, this.latestExpiry);
  }

  countRequest(peer: string, kind: string, now: number): number {
    return this.rates.count(peer, kind, now);
  }

  requestsSoFar(peer: string, kind: string, now: number): number {
    return this.rates.soFar(peer, kind, now);
  }

  learn(memories: readonly MemoryName[], now: number): void {
    for (const memory of this.since.keys()) if (!memories.includes(memory)) this.since.delete(memory);
    for (const memory of memories) if (!this.since.has(memory)) this.since.set(memory, now);
  }

  learnedSince(memory: MemoryName): number | undefined {
    return this.since.get(memory);
  }

  lookUp(imsi: Digits, now: number): Promise<Subscriber> {
    const subscriber = new Subscriber();
    this.read(imsi, now, subscriber);
    return Promise.resolve(subscriber);
  }

  clear(imsi: Digits, memories: readonly MemoryName[], now: number): Promise<MemoryName[]> {
    const subscriber = new Subscriber();
    this.read(imsi, now, subscriber);
    const held = memories.filter((name) => subscriber[name].expiresAt > 0);
    for (const name of held) subscriber[name].forget();
    this.write(imsi, subscriber);
    return Promise.resolve(held);
  }

  /** Frees some of what has expired. Call it several times a second. */
  sweep(now: number): void {
    this.marks.sweep(now);
    for (let freed = 0; freed < ROWS_PER_SWEEP; freed++) {
      const row = this.expiry.nearest(now);
      if (row === NO_ROW) return;
      this.remove(row);
    }
  }

  /** The row to fill for a saved subscriber. In a full store the nearest to expiry goes, which may be this one. */
  restoreRow(imsi: Digits, expiresAt: number, now: number): number {
    let row = this.index.find(imsi);
    if (row === NO_ROW) {
      if (this.index.size >= this.limits.maxSubscribers) {
        const nearest = this.expiry.nearest();
        const nearestExpiry = this.expiry.expiryOf(nearest);
        if (Math.min(nearestExpiry, expiresAt) > now) this.subscribersEvicted++;
        this.overflowed = true;
        if (expiresAt <= nearestExpiry) return NO_ROW;
        this.remove(nearest);
      }
      row = this.add(imsi);
    }
    this.file(row, expiresAt);
    return row;
  }

  /** Brings them into the processor's cache. The loops that wait for memory have no branch, so the waits overlap. */
  prefetch(imsis: Float64Array): void {
    if (this.rows.used === 0) return;
    const { scratch } = this;
    const count = Math.min(imsis.length, scratch.length);
    for (let at = 0; at < count; at++) scratch[at] = this.index.guess(imsis[at]!);
    for (let at = 0; at < count; at++) scratch[at] = Math.max(0, this.index.find(imsis[at]!));
    for (let at = 0; at < count; at++) scratch[at] = this.rows.touch(scratch[at]!) ^ this.expiry.touch(scratch[at]!);
  }

  restoreMark(mark: SavedMark): void {
    this.marks.restore(mark);
    this.latestExpiry = Math.max(this.latestExpiry, mark[5]);
  }

  forget(imsi: Digits): void {
    const row = this.index.find(imsi);
    if (row !== NO_ROW) this.remove(row);
  }

  /** Unlike a sweep it takes as long as it needs, so it is not for a store that serves traffic. */
  forgetExpired(by: number): void {
    for (let row = this.expiry.nearest(by); row !== NO_ROW; row = this.expiry.nearest(by)) this.remove(row);
  }

  private add(imsi: Digits): number {
    const row = this.rows.add(imsi);
    this.index.add(imsi, row);
    this.changes?.added(row);
    return row;
  }

  private file(row: number, expiresAt: number): void {
    this.expiry.file(row, expiresAt);
    if (expiresAt > this.latestExpiry) this.latestExpiry = expiresAt;
  }

  private meetOrdersOf({ mme, sgsn }: Memory): void {
    if (mme.madeAt > this.latestOrder) this.latestOrder = mme.madeAt;
    if (sgsn.madeAt > this.latestOrder) this.latestOrder = sgsn.madeAt;
  }

  private remove(row: number): void {
    this.expiry.remove(row);
    const imsi = this.rows.remove(row);
    this.index.remove(imsi);
    this.changes?.removed(row, imsi);
  }
}
