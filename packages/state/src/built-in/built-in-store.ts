import { isPool } from '../hss-pools';
import type { Reset, StateStore, SubscriberRecords } from '../store';
import { Subscriber, type Digits, type Memory, type MemoryName } from '../subscriber';
import { ExpiryOrder } from './expiry-order';
import { ImsiIndex, NO_ROW } from './imsi-index';
import { RequestRates } from './request-rates';
import { ResetMarks } from './reset-marks';
import { Rows } from './rows';

export interface StoreLimits {
  maxSubscribers: number;
  /** For each peer. */
  maxResetMarks: number;
}

/** Few enough for one sweep to take a few milliseconds. */
const ROWS_PER_SWEEP = 5_000;

/** The state of one engine, in its own memory. */
export class BuiltInStore implements StateStore, SubscriberRecords {
  latestOrder = 0;
  private readonly since = new Map<MemoryName, number>();
  private readonly index = new ImsiIndex();
  private readonly rows = new Rows();
  private readonly expiry = new ExpiryOrder();
  private readonly rates = new RequestRates();
  private readonly marks: ResetMarks;
  private latestExpiry = 0;
  private subscribersEvicted = 0;

  constructor(private readonly limits: StoreLimits) {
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
    if (this.marks.size === 0) return;
    this.applyResets(imsi, into.PreLocChk);
    this.applyResets(imsi, into.SrcHostValHss);
    this.applyResets(imsi, into.SrcHostValMme);
  }

  write(imsi: Digits, subscriber: Subscriber): void {
    const { expiresAt } = subscriber;
    let row = this.index.find(imsi);
    if (expiresAt === 0) {
      if (row !== NO_ROW) this.remove(row);
      return;
    }
    if (row === NO_ROW) {
      if (this.index.size >= this.limits.maxSubscribers) {
        this.remove(this.expiry.nearest());
        this.subscribersEvicted++;
      }
      row = this.rows.add(imsi);
      this.index.add(imsi, row);
    }
    this.expiry.file(row, expiresAt);
    this.rows.write(row, subscriber);
    if (expiresAt > this.latestExpiry) this.latestExpiry = expiresAt;
  }

  /** A registration that outlives the mark has been read and written since, and so has been ended for good. */
  reset(reset: Reset): void {
    const { hosts } = this.rows;
    // One that names a host of no registration ends nothing, and must not push out the marks that do.
    const hss = reset.foreignHss ?? reset.node;
    if (hosts.has(reset.node) && (isPool(hss) || hosts.has(hss))) this.marks.add(reset, this.latestExpiry);
  }

  countRequest(peer: string, kind: string, now: number): number {
    return this.rates.count(peer, kind, now);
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

  private applyResets(imsi: Digits, memory: Memory): void {
    this.marks.apply(imsi, memory.mme);
    this.marks.apply(imsi, memory.sgsn);
  }

  private remove(row: number): void {
    this.expiry.remove(row);
    this.index.remove(this.rows.remove(row));
  }
}
