import type { AnswerInspector, Inspector, MessageView, Objection, PeerConfig } from '@roamwall/diameter';
import type { Snapshot } from '@roamwall/policy';
import type { StateStore } from '@roamwall/state';
import type { Lesson } from './learning/lesson';
import { LearningPeriods } from './learning/periods';
import { SubscriberAccess } from './learning/subscriber-access';
import { Teacher } from './learning/teacher';
import { unlessFlawed } from './message/flaw';
import type { Imsi } from './message/imsi';
import { Message, type RoamerType } from './message/message';
import type { ScreeningMeter } from './meter';
import type { ScreeningObserver } from './observer';
import { Pipeline } from './pipeline';
import { Policy } from './policy';

export interface Surroundings {
  readonly store: StateStore;
  readonly meter: ScreeningMeter;
  readonly observer: ScreeningObserver;
  /** Milliseconds since 1970. */
  readonly now: () => number;
}

/** All that is compiled from one snapshot. */
interface Rules {
  readonly message: Message;
  readonly pipeline: Pipeline;
  readonly teacher: Teacher;
}

type Peer = Pick<PeerConfig, 'name' | 'foreign'>;

/** The smallest step that a time of this century keeps in a double. */
const ORDER_STEP = 1 / 2048;

/** Decides which messages are screened and which teach state. Direction comes from the peer, never from a realm. */
export class Screener implements Inspector {
  readonly learning: LearningPeriods;
  private rules: Rules | undefined;
  private order = 0;
  private enabled = true;

  constructor(private readonly surroundings: Surroundings) {
    this.learning = new LearningPeriods(surroundings.store, surroundings.now);
  }

  /** Takes effect with the next message, which may be the answer to a request that the last policy let through. */
  use(snapshot: Snapshot): void {
    const { store, meter, observer } = this.surroundings;
    const policy = new Policy(snapshot);
    const subscribers = new SubscriberAccess(store);
    const pipeline = new Pipeline(policy, store, meter, observer, this.learning);
    pipeline.setEnabled(this.enabled);
    const teacher = new Teacher(policy, pipeline, store, subscribers);
    store.learn(teacher.memories, this.surroundings.now());
    this.learning.use(policy);
    this.rules = { message: new Message(policy, subscribers), pipeline, teacher };
  }

  get isEnabled(): boolean {
    return this.enabled;
  }

  /** The foreign peer of the message that is being screened or learned from. */
  get peer(): string {
    return this.inForce.message.peer;
  }

  /** Disabled, it judges nothing but still learns, so that roamers who move meanwhile are not held to stale state. */
  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
    this.rules?.pipeline.setEnabled(enabled);
  }

  beforeRouting(request: MessageView, from: Peer): Objection | undefined {
    if (!from.foreign) return undefined;
    const { message, pipeline } = this.inForce;
    return pipeline.screen(message.load(request, this.surroundings.now(), from.name), 'ingress requests');
  }

  afterRouting(request: MessageView, from: Peer, to: Peer): Objection | undefined {
    if (from.foreign || !to.foreign) return undefined;
    const { message, pipeline } = this.inForce;
    return pipeline.screen(message.load(request, this.surroundings.now(), from.name, to.name), 'egress requests');
  }

  relayed(_request: MessageView, from: Peer, to: Peer): AnswerInspector | undefined {
    if (!from.foreign && !to.foreign) return undefined;
    const { message, teacher } = this.inForce;
    const roamer = unlessFlawed(() => message.roamer);
    const teaches = roamer !== undefined && from.foreign !== to.foreign;
    const lesson = teaches ? teacher.requestRelayed(message, roamer, this.nextOrder(message.now)) : undefined;
    if (!lesson && !to.foreign) return undefined;
    const imsi = message.imsiIfRead;
    return { answered: (answer, sender) => this.answered(answer, sender, from, roamer, imsi, lesson) };
  }

  private answered(
    answer: MessageView,
    from: Peer,
    to: Peer,
    roamer?: RoamerType,
    imsi?: Imsi,
    lesson?: Lesson,
  ): Objection | undefined {
    const { message, pipeline, teacher } = this.inForce;
    message.load(answer, this.surroundings.now(), from.name, from.foreign ? undefined : to.name, roamer, imsi);
    const objection = from.foreign ? pipeline.screen(message, 'ingress answers') : undefined;
    if (lesson && !objection) teacher.answerRelayed(message, lesson, this.nextOrder(message.now));
    return objection;
  }

  private get inForce(): Rules {
    if (!this.rules) throw new Error('No policy is in force.');
    return this.rules;
  }

  /** The time, but always later than the last: it orders messages within a millisecond, and if the clock is set back. */
  private nextOrder(now: number): number {
    return (this.order = Math.max(now, Math.max(this.order, this.surroundings.store.latestOrder) + ORDER_STEP));
  }
}
