import type { Inspector, MessageView, Objection, Preparation, Preparer } from '@roamwall/diameter';
import type { Snapshot, Steps } from '@roamwall/policy';
import { isRemote, ORDER_STEP, type Fetch, type RemoteStore, type StateStore } from '@roamwall/state';
import { Forecast } from './forecast';
import { LearningPeriods } from './learning/periods';
import { SubscriberAccess } from './learning/subscriber-access';
import { Teacher } from './learning/teacher';
import { Lookahead } from './lookahead';
import { unlessFlawed } from './message/flaw';
import { Message } from './message/message';
import type { ScreeningMeter } from './meter';
import type { ScreeningObserver } from './observer';
import { Pipeline, type Foreseen } from './pipeline';
import { Policy } from './policy';
import { stepsOf } from './step';
import { Transaction, type Peer } from './transaction';

export interface Surroundings {
  readonly store: StateStore;
  readonly meter: ScreeningMeter;
  readonly observer: ScreeningObserver;
  /** Milliseconds since 1970. */
  readonly now: () => number;
  /** Is told how long a remote store took over a request to or from this foreign peer. */
  readonly fetched?: (peer: string, milliseconds: number) => void;
  /** For traffic from elsewhere, whose peers the policy may not know. */
  readonly strangersInEverySet?: boolean;
}

/** All that is compiled from one snapshot. */
export interface Rules {
  readonly policy: Policy;
  readonly message: Message;
  readonly pipeline: Pipeline;
  readonly teacher: Teacher;
  readonly forecast: Forecast | undefined;
}

/** A request that waits for a remote store. It is judged as things stood when it came, for which its state is fetched. */
interface Prepared extends Preparation, Foreseen {
  readonly fetch: Fetch;
  readonly rules: Rules;
  readonly enabled: boolean;
  readonly lacksSubscriber: boolean;
}

/** Decides which messages are screened and which teach state. Direction comes from the peer, never from a realm. */
export class Screener implements Inspector {
  readonly learning: LearningPeriods;
  readonly preparer: Preparer | undefined;
  /** So many more subscribers are fetched for requests that a stateless countermeasure stops. A shadow may not stop them. */
  spareFetches: number | undefined = undefined;
  private readonly remote: RemoteStore | undefined;
  private readonly lookahead: Lookahead;
  private rules: Rules | undefined;
  /** That of the request in hand. */
  private prepared: Prepared | undefined;
  private order = 0;
  private enabled = true;

  constructor(private readonly surroundings: Surroundings) {
    this.learning = new LearningPeriods(surroundings.store, surroundings.now);
    this.lookahead = new Lookahead(surroundings.store);
    const remote = (this.remote = isRemote(surroundings.store) ? surroundings.store : undefined);
    this.preparer = remote && {
      prepare: (request, from) => this.prepare(remote, request, from),
      takeLearning: () => remote.takeLearning(),
    };
  }

  /** Changes nothing, and may be paused at each `yield`. */
  *compile(snapshot: Snapshot): Steps<Rules> {
    const { store, meter, observer } = this.surroundings;
    const policy = new Policy(snapshot, this.surroundings.strangersInEverySet);
    const steps = yield* stepsOf(policy, store);
    const subscribers = new SubscriberAccess(store);
    const pipeline = new Pipeline(policy, steps, meter, observer, this.learning);
    const teacher = new Teacher(policy, pipeline, store, subscribers);
    const forecast = this.remote && new Forecast(policy, steps, teacher);
    return { policy, message: new Message(policy, subscribers), pipeline, teacher, forecast };
  }

  /** Takes effect with the next message, which may be the answer to a request that the last policy let through. */
  use(rules: Rules): void {
    rules.pipeline.setEnabled(this.enabled);
    this.surroundings.store.learn(rules.teacher.memories, this.surroundings.now());
    this.learning.use(rules.policy);
    this.rules = rules;
  }

  get isEnabled(): boolean {
    return this.enabled;
  }

  /** The foreign peer of the message that is being screened or learned from. */
  get peer(): string {
    return this.inForce.message.peer;
  }

  /** Whether the subscriber of the request in hand was left in the store, because `spareFetches` had run out. */
  get lacksSubscriber(): boolean {
    return this.prepared?.lacksSubscriber === true;
  }

  /** Has a remote store answer from what was fetched for the transaction, before its answer is shown. */
  attendAnswerTo(transaction: Transaction | undefined): void {
    this.remote?.attendAnswer(transaction?.fetch);
  }

  /** Disabled, it judges nothing but still learns, so that roamers who move meanwhile are not held to stale state. */
  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
    this.rules?.pipeline.setEnabled(enabled);
  }

  foresee(bytes: Buffer, start: number, end: number): void {
    this.lookahead.over(bytes, start, end);
  }

  beforeRouting(request: MessageView, from: Peer, preparation?: Preparation): Objection | undefined {
    this.prepared = preparation as Prepared | undefined;
    if (!from.foreign) return undefined;
    const { message, pipeline } = this.attend(from);
    return pipeline.screen(
      message.load(request, this.surroundings.now(), from.name),
      'ingress requests',
      this.prepared,
    );
  }

  afterRouting(request: MessageView, from: Peer, to: Peer): Objection | undefined {
    if (from.foreign || !to.foreign) return undefined;
    const { message, pipeline } = this.attend(to);
    return pipeline.screen(message.load(request, this.surroundings.now(), from.name, to.name), 'egress requests');
  }

  relayed(_request: MessageView, from: Peer, to: Peer): Transaction | undefined {
    if (!from.foreign && !to.foreign) return undefined;
    const { message, teacher } = this.prepared?.rules ?? this.inForce;
    const roamer = unlessFlawed(() => message.roamer);
    const teaches = roamer !== undefined && from.foreign !== to.foreign;
    const lesson = teaches ? teacher.requestRelayed(message, roamer, this.nextOrder(message.now)) : undefined;
    if (!lesson && !to.foreign) return undefined;
    const fetch = lesson && this.prepared?.fetch;
    return new Transaction(this.answered, from, roamer, message.imsiIfRead, lesson, fetch);
  }

  private prepare(store: RemoteStore, request: MessageView, from: Peer): Prepared {
    const { inForce: rules, enabled } = this;
    const message = rules.message.load(request, this.surroundings.now(), from.name, from.foreign ? undefined : '');
    const forecast = rules.forecast!;
    const needs = forecast.needsOf(message, enabled);
    const spare = this.spareFetches !== undefined && !needs.imsi ? forecast.subscriberOf(message) : undefined;
    const lacksSubscriber = spare !== undefined && this.spareFetches!-- <= 0;
    const fetch = store.fetch(spare && !lacksSubscriber ? { ...needs, imsi: spare } : needs, message.now);
    const { passed, inapplicable, exempted } = forecast;
    return { wait: fetch.wait, fetch, rules, enabled, lacksSubscriber, passed, inapplicable, exempted };
  }

  /** Gives the rules for the request in hand, and has the store answer from what was fetched for it. */
  private attend(foreignPeer: Peer): Rules {
    if (!this.prepared) return this.inForce;
    const { fetch, rules, enabled } = this.prepared;
    this.remote?.attendRequest(fetch);
    if (fetch.tookMs !== undefined) this.surroundings.fetched?.(foreignPeer.name, fetch.tookMs);
    rules.pipeline.setEnabled(enabled);
    return rules;
  }

  private readonly answered = (answer: MessageView, from: Peer, transaction: Transaction): Objection | undefined => {
    const { requester: to, roamer, imsi, lesson } = transaction;
    const { message, pipeline, teacher } = this.inForce;
    pipeline.setEnabled(this.enabled);
    this.attendAnswerTo(transaction);
    message.load(answer, this.surroundings.now(), from.name, from.foreign ? undefined : to.name, roamer, imsi);
    const objection = from.foreign ? pipeline.screen(message, 'ingress answers') : undefined;
    if (lesson && !objection) teacher.answerRelayed(message, lesson, this.nextOrder(message.now));
    return objection;
  };

  private get inForce(): Rules {
    if (!this.rules) throw new Error('No policy is in force.');
    return this.rules;
  }

  /** The time, but always later than the last: it orders messages within a millisecond, and if the clock is set back. */
  private nextOrder(now: number): number {
    return (this.order = Math.max(now, Math.max(this.order, this.surroundings.store.latestOrder) + ORDER_STEP));
  }
}
