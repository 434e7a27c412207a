import { DiameterNode } from '@roamwall/diameter';
import { ThrottledLog, type Log } from '@roamwall/host';
import { MAX_EXPLANATION_LENGTH, type Controls, type LearningPeriod, type StoreHealth } from '@roamwall/link';
import type { Snapshot } from '@roamwall/policy';
import { Screener, StoreFailure, type ScreeningObserver, type Steps } from '@roamwall/screening';
import { BuiltInStore, isRemote } from '@roamwall/state';
import type { RedisStore } from '@roamwall/state/redis';
import type { EngineLimits } from './limits';
import { Meters } from './metering/meters';
import { TimedStore } from './metering/timed-store';
import { nodeLog } from './node-log';
import { nodeConfigOf } from './policy/node-config';

const SWEEP_INTERVAL_MS = 100;

export interface FirewallOptions {
  readonly originHost?: string;
  readonly site?: string;
  readonly limits: EngineLimits;
  readonly log: Log;
  /** The clock that screening goes by. */
  readonly now: () => number;
  /** An empty built-in one unless given. */
  readonly store?: BuiltInStore | RedisStore;
}

/** The message path: a relay, the screening that it shows each message to, and the state behind that. */
export class Firewall {
  readonly meters = new Meters();
  readonly store: BuiltInStore | RedisStore;
  readonly node: DiameterNode;
  /** Each hears of every finding. */
  readonly findingListeners: ScreeningObserver['found'][] = [];
  /** Each is called just before a policy takes the place of the last. */
  readonly policyListeners: (() => void)[] = [];
  /** Resolves when the first policy is in force. */
  readonly ready: Promise<void>;
  snapshot: Snapshot | undefined;
  readonly screener: Screener;
  private readonly timedStore: TimedStore | undefined;
  private readonly log: ThrottledLog;
  private readonly sweeper: NodeJS.Timeout;
  private becomeReady = (): void => undefined;
  private evicted = 0;
  private storeErrors = 0;
  private lastStoreError: { failure: StoreFailure; time: number } | undefined;

  constructor(readonly options: FirewallOptions) {
    const { limits, now } = options;
    this.log = new ThrottledLog(options.log);
    this.store = options.store ?? new BuiltInStore(limits);
    const observer: ScreeningObserver = {
      found: (name, describe, scene) => this.findingListeners.forEach((hear) => hear(name, describe, scene)),
      failed: (countermeasure, peer, error) => {
        if (error instanceof StoreFailure) this.countStoreError(error);
        const cause = error.message;
        this.log.write('warn', 'A countermeasure could not judge a message', { countermeasure, peer, cause });
      },
    };
    const latencyOf = (peer: string) => this.meters.of(peer).storeLatency;
    if (!isRemote(this.store)) this.timedStore = new TimedStore(this.store, () => latencyOf(this.screener.peer));
    const fetched = (peer: string, milliseconds: number) => latencyOf(peer).add(milliseconds, 1);
    this.screener = new Screener({ store: this.timedStore ?? this.store, meter: this.meters, observer, now, fetched });
    this.node = new DiameterNode(this.screener, limits, nodeLog(this.log), (peer) => this.meters.of(peer));
    this.sweeper = setInterval(() => this.sweep(), SWEEP_INTERVAL_MS);
    this.ready = new Promise((resolve) => (this.becomeReady = resolve));
  }

  /** Its last step puts the policy into force, between two messages. If it throws, the last policy stays in force. */
  *adopt(snapshot: Snapshot): Steps<void> {
    const config = nodeConfigOf(snapshot, this.options);
    yield;
    const rules = yield* this.screener.compile(snapshot);
    const realms = new Set(snapshot.tables.Realm_List.map(({ Realm }) => Realm.toLowerCase()));
    yield;
    for (const hear of this.policyListeners) hear();
    this.screener.use(rules);
    this.meters.realms.favour(realms);
    this.node.configure(config);
    this.snapshot = snapshot;
    this.becomeReady();
  }

  /** Takes effect between two messages, and outlasts every change of policy. */
  control({ screening, peersOutOfService }: Omit<Controls, 'format'>): void {
    this.screener.setEnabled(screening);
    this.node.keepOutOfService(peersOutOfService);
  }

  get screening(): boolean {
    return this.screener.isEnabled;
  }

  get learning(): LearningPeriod[] {
    return this.screener.learning.all;
  }

  get storeHealth(): StoreHealth {
    const { store, options } = this;
    const { subscribersEvicted, resetMarksEvicted } = store.usage;
    const isBuiltIn = store instanceof BuiltInStore;
    const failure = isBuiltIn ? undefined : store.failure;
    const last = failure ? { failure, time: options.now() } : this.lastStoreError;
    return {
      kind: isBuiltIn ? 'built-in' : 'redis',
      reachable: !failure,
      subscribers: isBuiltIn ? store.usage.subscribers : null,
      capacity: isBuiltIn ? options.limits.maxSubscribers : null,
      evicted: subscribersEvicted + resetMarksEvicted,
      errors: this.storeErrors,
      lastError: last
        ? { time: new Date(last.time).toISOString(), cause: last.failure.message.slice(0, MAX_EXPLANATION_LENGTH) }
        : null,
    };
  }

  async stop(): Promise<void> {
    await this.node.stop();
    clearInterval(this.sweeper);
    this.log.close();
  }

  /** Each countermeasure that needed the store tells of the same failure. */
  private countStoreError(failure: StoreFailure): void {
    if (failure !== this.lastStoreError?.failure) this.storeErrors++;
    this.lastStoreError = { failure, time: this.options.now() };
  }

  private sweep(): void {
    this.timedStore?.renewAllowance();
    this.screener.learning.followClock();
    this.store.sweep(this.options.now());
    const { subscribersEvicted, resetMarksEvicted } = this.store.usage;
    if (subscribersEvicted + resetMarksEvicted === this.evicted) return;
    this.evicted = subscribersEvicted + resetMarksEvicted;
    const limit = this.store instanceof BuiltInStore ? '--max-subscribers' : "Redis's maxmemory or --max-redis-backlog";
    const cause = `so far ${subscribersEvicted} subscribers past ${limit}, and ${resetMarksEvicted} marks past --max-reset-marks`;
    this.log.write('error', 'The state store is full, and forgets what is nearest to expiry', { cause });
  }
}
