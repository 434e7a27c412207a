import { setTimeout as sleep } from 'node:timers/promises';
import type { Fetch, Needs, RemoteStore, Reset, SubscriberRecords, Wait } from '../store';
import { ORDER_STEP, Subscriber, type Digits, type MemoryName } from '../subscriber';
import { Allowances, type Allowance } from './allowances';
import type { RedisAccess } from './client';
import { Evictions } from './evictions';
import { Exchange, type RedisLimits } from './exchange';
import { RedisFetch } from './fetch';
import { shardOfImsi } from './keys';
import type { Lane } from './lane';
import { RecordView } from './record';
import { EMPTY_RECORD, isRenewal } from './record-format';
import { whenOver } from './signal';

export interface RedisStoreOptions extends RedisAccess {
  readonly limits: RedisLimits;
  readonly now: () => number;
  /** Is told why Redis cannot be used, whenever that changes, and nothing once it can. */
  readonly onChange?: (failure: Error | undefined) => void;
}

const SETTLE_MS = 2000;

/** The state that several engines share. */
export class RedisStore implements RemoteStore, SubscriberRecords {
  private readonly exchange: Exchange;
  private readonly allowances = new Allowances();
  private readonly evictions: Evictions;
  /** The subscriber in hand, as Redis has it or soon will. */
  private readonly record = new RecordView();
  /** Whether `record` lacks a change that has since been written. */
  private isOutdated = false;
  private recordFailure: Error | undefined;
  private attended: RedisFetch | undefined;
  private learning: Wait | undefined;
  private order = 0;
  private changesLost = 0;
  private reported: string | undefined = '';

  constructor(private readonly options: RedisStoreOptions) {
    this.exchange = new Exchange(options, options.limits, options.now, {
      failed: (failure) => this.report(failure),
      recovered: () => this.report(undefined),
      changeLost: () => this.changesLost++,
    });
    this.evictions = new Evictions(this.exchange.client);
  }

  /** Why some of Redis, or all of it, cannot be used. */
  get failure(): Error | undefined {
    return this.exchange.failure;
  }

  get usage() {
    const { lanes, marks } = this.exchange;
    return {
      subscribersEvicted: this.evictions.count + this.changesLost,
      resetMarks: marks.copy.size,
      resetMarksEvicted: marks.copy.evicted,
      backlog: lanes.reduce((sum, lane) => sum + lane.backlog.size, 0),
    };
  }

  get latestOrder(): number {
    return Math.max(this.order, this.exchange.marks.latestOrder);
  }

  /** Resolves when Redis is up, or when `ms` have passed. It goes on trying either way. */
  async connected(ms: number): Promise<void> {
    for (const end = performance.now() + ms; this.failure && performance.now() < end;) await sleep(10);
    await this.evictions.poll();
  }

  fetch({ imsi, rate }: Needs, now: number): Fetch {
    const { exchange } = this;
    const fetch = new RedisFetch(imsi);
    if (rate) this.drawTicket(fetch, this.allowances.of(rate, now));
    const lane = imsi === undefined ? undefined : this.laneOf(imsi);
    if (imsi === undefined || !lane || lane.failure) return fetch;

    const round = (fetch.wait = fetch.round = exchange.round);
    fetch.batch = round.batchFor(lane);
    fetch.index = fetch.batch.reads.push(imsi) - 1;
    // Its reply tells whether there are new reset marks.
    if (lane !== exchange.firstLane && !exchange.firstLane.failure) round.batchFor(exchange.firstLane);
    return fetch;
  }

  attendRequest(fetch: Fetch | undefined): void {
    this.attend(fetch as RedisFetch | undefined, false);
  }

  attendAnswer(fetch: Fetch | undefined): void {
    this.attend(fetch as RedisFetch | undefined, true);
  }

  hasFetched(imsi: Digits): boolean {
    return imsi === this.attended?.imsi;
  }

  read(imsi: Digits, now: number, into: Subscriber): void {
    if (this.isOutdated) this.attend(this.attended, true);
    this.recordOf(imsi).read(now, into);
    this.exchange.marks.copy.apply(imsi, into);
  }

  write(imsi: Digits, subscriber: Subscriber): void {
    const record = this.recordOf(imsi);
    this.order = Math.max(this.options.now(), this.order + ORDER_STEP);
    const change = record.changeTo(subscriber, this.order);
    if (!change) return;
    this.isOutdated = true;
    const lane = this.laneOf(imsi);
    if (lane.failure) return lane.postpone(imsi, change);

    const { round } = this.exchange;
    round.batchFor(lane).writes.push({ imsi, change });
    lane.recent.add(imsi, change);
    if (!isRenewal(change)) this.learning = round.stored;
  }

  reset(reset: Reset): void {
    const { exchange } = this;
    exchange.marks.add(reset);
    if (exchange.firstLane.failure) return;
    exchange.round.batchFor(exchange.firstLane);
    this.learning = exchange.round.stored;
  }

  takeLearning(): Wait | undefined {
    const { learning } = this;
    this.learning = undefined;
    return learning;
  }

  /** Without Redis it still knows that a peer is past its threshold on this engine alone. */
  countRequest(): number {
    const { allowance, ticket = 0 } = this.attended ?? {};
    if (!allowance) throw new Error('The rate was not fetched');
    const count = allowance.countOf(ticket);
    if (count === undefined) throw this.failureOf(this.exchange.laneOf(allowance.shard));
    return count;
  }

  requestsSoFar(_peer: string, kind: string): number {
    const { allowance, ticket = 0 } = this.attended ?? {};
    return (allowance?.kind === kind && allowance.countOf(ticket)) || 0;
  }

  learn(memories: readonly MemoryName[], now: number): void {
    this.exchange.learning.learn(memories, now);
    this.exchange.beatSoon();
  }

  learnedSince(memory: MemoryName): number | undefined {
    const { lanes, learning } = this.exchange;
    const since = learning.of(memory);
    return since === undefined ? undefined : lanes.reduce((latest, lane) => Math.max(latest, lane.since), since);
  }

  async lookUp(imsi: Digits, now: number): Promise<Subscriber> {
    const fetch = this.fetch({ imsi, rate: undefined }, now);
    await whenOver(fetch.wait);
    return this.subscriberOf(fetch, imsi, now);
  }

  async clear(imsi: Digits, memories: readonly MemoryName[], now: number): Promise<MemoryName[]> {
    const fetch = this.fetch({ imsi, rate: undefined }, now);
    await whenOver(fetch.wait);
    const subscriber = this.subscriberOf(fetch, imsi, now);
    const held = memories.filter((name) => subscriber[name].expiresAt > 0);
    for (const name of held) subscriber[name].forget();
    this.write(imsi, subscriber);
    this.takeLearning();
    await whenOver(this.exchange.round);
    const { failure } = this.laneOf(imsi);
    if (failure) throw new Error(`${failure.message}. The subscriber will be cleared when it is back`);
    return held;
  }

  sweep(now: number): void {
    this.exchange.marks.copy.sweep(now);
  }

  /** Sends what Redis can still take, then disconnects. */
  async close(): Promise<void> {
    this.evictions.stop();
    for (const end = performance.now() + SETTLE_MS; !this.exchange.isSettled && performance.now() < end;)
      await sleep(5);
    this.exchange.close();
  }

  private drawTicket(fetch: RedisFetch, allowance: Allowance): void {
    const lane = this.exchange.laneOf(allowance.shard);
    fetch.allowance = allowance;
    fetch.ticket = ++allowance.tickets;
    if (lane.failure || allowance.countOf(fetch.ticket) !== undefined) return;
    if (allowance.shortfall > 0) {
      allowance.wait = fetch.round = this.exchange.round;
      fetch.round.batchFor(lane).allowances.add(allowance);
    }
    fetch.wait = allowance.wait;
  }

  private attend(fetch: RedisFetch | undefined, mayBeBlind: boolean): void {
    this.attended = fetch;
    this.isOutdated = false;
    if (fetch?.imsi === undefined) return;
    const lane = this.laneOf(fetch.imsi);
    const fetched = fetch.batch?.records?.[fetch.index];
    this.recordFailure = fetched === undefined && !mayBeBlind ? this.failureOf(lane) : undefined;
    try {
      lane.update(fetch.imsi, this.record.load(fetched ?? EMPTY_RECORD));
    } catch (error) {
      if (!mayBeBlind) this.recordFailure = error as Error;
    }
    this.order = Math.max(this.order, this.record.latestOrder);
  }

  private recordOf(imsi: Digits): RecordView {
    if (!this.hasFetched(imsi)) throw new Error('The subscriber was not fetched');
    if (this.recordFailure) throw this.recordFailure;
    return this.record;
  }

  private subscriberOf(fetch: Fetch, imsi: Digits, now: number): Subscriber {
    const subscriber = new Subscriber();
    this.attendRequest(fetch);
    this.read(imsi, now, subscriber);
    return subscriber;
  }

  private laneOf(imsi: Digits): Lane {
    return this.exchange.laneOf(shardOfImsi(imsi));
  }

  private failureOf(lane: Lane): Error {
    return lane.failure ?? new Error('Redis did not answer in time');
  }

  private report(failure: Error | undefined): void {
    if (failure?.message === this.reported) return;
    this.reported = failure?.message;
    this.options.onChange?.(failure);
  }
}
