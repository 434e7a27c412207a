import { Batch } from './batch';
import { RedisClient, type RedisAccess } from './client';
import { FIRST_SHARD, TAGS } from './keys';
import { Lane } from './lane';
import { Round } from './round';
import { SharedLearning } from './shared-learning';
import { SharedMarks } from './shared-marks';

export interface RedisLimits {
  /** How long a message waits for Redis. */
  redisTimeoutMs: number;
  /** Subscribers whose changes are kept while Redis is down. */
  maxRedisBacklog: number;
  maxResetMarks: number;
}

export interface ExchangeObserver {
  failed(failure: Error): void;
  /** Everything is up again, or for the first time. */
  recovered(): void;
  changeLost(): void;
}

const TICK_MS = 100;
const HEARTBEAT_MS = 1000;
const MIN_SILENCE_MS = 1000;
const BACKLOG_PER_CALL = 500;
/** The timer runs early by this much, which the turn that sends and the turn that gives up use. */
const TIMER_MARGIN_MS = 5;

/** Sends each turn's batches, gives up on those that are late, and brings lanes back with heartbeats. */
export class Exchange {
  readonly client: RedisClient;
  readonly lanes: readonly Lane[];
  readonly marks: SharedMarks;
  readonly learning: SharedLearning;
  private gathering: Round | undefined;
  private readonly open = new Set<Round>();
  private readonly timer: NodeJS.Timeout;
  /** On the `performance.now` clock. */
  private timedOutAt = -Infinity;
  private agedAt = 0;
  private marksSince = 0;
  private closed = false;

  constructor(
    access: RedisAccess,
    private readonly limits: RedisLimits,
    private readonly now: () => number,
    private readonly observer: ExchangeObserver,
  ) {
    this.client = new RedisClient(access, Math.max(MIN_SILENCE_MS, 2 * limits.redisTimeoutMs), () => {
      for (const lane of this.lanes) lane.nextBeatAt = 0;
      if (!this.closed) this.beatWhereDue();
    });
    const shards = access.address.kind === 'cluster' ? [...TAGS.keys()] : [FIRST_SHARD];
    const maxBacklog = Math.ceil(limits.maxRedisBacklog / shards.length);
    this.lanes = shards.map((shard) => new Lane(shard, maxBacklog, () => observer.changeLost()));
    this.marks = new SharedMarks(this.client, limits.maxResetMarks);
    this.learning = new SharedLearning(this.client);
    this.timer = setInterval(() => this.tick(), TICK_MS);
  }

  get firstLane(): Lane {
    return this.laneOf(FIRST_SHARD);
  }

  get failure(): Error | undefined {
    return this.lanes.find((lane) => lane.failure)?.failure;
  }

  /** The round that this turn of the event loop adds to. */
  get round(): Round {
    if (this.gathering) return this.gathering;
    const round = (this.gathering = new Round());
    this.open.add(round);
    if (performance.now() - this.timedOutAt < this.limits.redisTimeoutMs) round.stored.end();
    setImmediate(() => this.send(round));
    return round;
  }

  /** Nothing that could still reach Redis has yet to. */
  get isSettled(): boolean {
    const isBusy = (lane: Lane): boolean => !lane.failure && (lane.beating || lane.backlog.size > 0);
    return this.open.size === 0 && !this.lanes.some(isBusy) && !(this.marks.hasUnsent && !this.firstLane.failure);
  }

  laneOf(shard: number): Lane {
    return this.lanes[shard % this.lanes.length]!;
  }

  /** Tells Redis at once what the heartbeat would. */
  beatSoon(): void {
    this.firstLane.nextBeatAt = 0;
    if (!this.firstLane.beating) void this.beat(this.firstLane);
  }

  close(): void {
    this.closed = true;
    clearInterval(this.timer);
    this.client.close();
  }

  private send(round: Round): void {
    this.gathering = undefined;
    const sentAt = performance.now();
    const awaited = new Set(round.batches.keys());
    const finish = (): void => {
      if (!this.open.delete(round)) return;
      clearTimeout(timer);
      round.tookMs = performance.now() - sentAt;
      round.end();
    };
    const giveUp = (): void => {
      if (round.over) return;
      this.timedOutAt = performance.now();
      const failure = new Error(`Redis did not answer in ${this.limits.redisTimeoutMs} ms`);
      for (const lane of awaited) this.fail(lane, failure);
      for (const other of this.open) other.stored.end();
      finish();
    };
    // After the sockets have been read: if this process has stalled, replies that wait there are not late.
    const timer = setTimeout(() => setImmediate(giveUp), this.limits.redisTimeoutMs - TIMER_MARGIN_MS);

    const carry = async (batch: Batch): Promise<void> => {
      const { lane } = batch;
      try {
        const isFirst = lane === this.firstLane;
        const sending = isFirst && this.marks.hasUnsent ? this.marks.send() : undefined;
        const call = batch.send(this.client, this.now());
        const serial = sending ? (await Promise.all([call, sending]))[0] : await call;
        awaited.delete(lane);
        // It was only late, so there is no need to wait for the next tick.
        if (lane.failure && !lane.beating) void this.beat(lane);
        if (isFirst) await this.readMarks(serial);
      } catch (error) {
        awaited.delete(lane);
        this.fail(lane, error as Error);
      }
      if (--calls === 0) finish();
    };
    let calls = round.batches.size;
    if (calls === 0) finish();
    for (const batch of round.batches.values()) void carry(batch);
  }

  private readMarks(serial: number): Promise<void> | undefined {
    if (this.firstLane.since !== this.marksSince) this.marks.readAgain();
    this.marksSince = this.firstLane.since;
    return this.marks.catchUp(serial);
  }

  private tick(): void {
    const time = performance.now();
    // By ticks as well as by time, so that a stall forgets nothing that a held message still needs.
    if (time - this.agedAt >= 2 * this.limits.redisTimeoutMs) {
      this.agedAt = time;
      for (const lane of this.lanes) lane.recent.age();
    }
    this.beatWhereDue();
  }

  private beatWhereDue(): void {
    const time = performance.now();
    for (const lane of this.lanes) {
      const hasWork = lane.backlog.size > 0 || (lane === this.firstLane && this.marks.hasUnsent);
      if (!lane.beating && (lane.failure || hasWork || time >= lane.nextBeatAt)) void this.beat(lane);
    }
  }

  /** A heartbeat writes, so a Redis that is full or read-only stays down. It carries the backlog. */
  private async beat(lane: Lane): Promise<void> {
    lane.beating = true;
    lane.nextBeatAt = performance.now() + HEARTBEAT_MS;
    try {
      // An empty call first: taking changes out of the backlog and putting them back is work.
      const heartbeat = new Batch(lane);
      // A key of another shard, so that one node of a Cluster cannot pass for a whole Redis.
      if (this.lanes.length === 1) heartbeat.reads.push(FIRST_SHARD + 1);
      const serial = await heartbeat.send(this.client, this.now(), true);
      if (lane === this.firstLane) {
        if (lane.failure) this.marks.readAgain();
        await Promise.all([this.learning.agree(this.now()), this.readMarks(serial), this.marks.send()]);
      }
      this.recover(lane);
      while (lane.backlog.size > 0 && !lane.failure) {
        await new Batch(lane, lane.takeBacklog(BACKLOG_PER_CALL)).send(this.client, this.now());
      }
    } catch (error) {
      this.fail(lane, error as Error);
    } finally {
      lane.beating = false;
    }
  }

  private fail(lane: Lane, failure: Error): void {
    lane.fail(failure);
    if (!this.closed) this.observer.failed(failure);
  }

  private recover(lane: Lane): void {
    if (!lane.failure) return;
    lane.failure = undefined;
    if (!this.failure) this.observer.recovered();
  }
}
