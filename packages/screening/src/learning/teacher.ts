import { Command } from '@roamwall/diameter';
import { DEFAULT_TTL_SECONDS } from '@roamwall/policy';
import { EVERY_IMSI, type Memory, type MemoryName, type StateStore } from '@roamwall/state';
import { isLearning, pass, type LearningCountermeasure } from '../countermeasure';
import { unlessFlawed } from '../message/flaw';
import type { Message, RoamerType } from '../message/message';
import { verdictOf, type Pipeline } from '../pipeline';
import type { Policy } from '../policy';
import type { Step } from '../step';
import { inStore, StoreFailure } from '../store-failure';
import { lessonIn, type Lesson } from './lesson';
import type { SubscriberAccess } from './subscriber-access';

interface Learner {
  readonly step: Step;
  readonly countermeasure: LearningCountermeasure;
  readonly ttlMs: number;
  /** Of whichever subscriber was read last. */
  readonly memory: Memory;
}

/** Hands the stateful countermeasures what the messages that really crossed the border have shown. */
export class Teacher {
  private readonly inbound: Learner[] = [];
  private readonly outbound: Learner[] = [];

  constructor(
    private readonly policy: Policy,
    private readonly pipeline: Pipeline,
    private readonly store: StateStore,
    private readonly subscribers: SubscriberAccess,
  ) {
    for (const step of pipeline.steps) {
      const { countermeasure } = step;
      if (!isLearning(countermeasure)) continue;
      const row = policy.tables.TTL_Config.find((row) => row.Countermeasure_Type === countermeasure.name);
      const ttlMs = 1000 * (row?.State_Data_TTL ?? DEFAULT_TTL_SECONDS);
      this.learnersAbout(countermeasure.learnsAbout).push({
        step,
        countermeasure,
        ttlMs,
        memory: subscribers.subscriber[countermeasure.name],
      });
    }
  }

  get memories(): MemoryName[] {
    return [...this.inbound, ...this.outbound].map(({ countermeasure }) => countermeasure.name);
  }

  learnsAbout(roamer: RoamerType): boolean {
    return this.learnersAbout(roamer).length > 0;
  }

  /** Returns the lesson that a successful answer will teach, if there is one. */
  requestRelayed(request: Message, roamer: RoamerType, order: number): Lesson | undefined {
    if (request.s6aCommand === 0) return undefined;
    if (request.s6aCommand === Command.RSR) return void this.reset(request, order);
    const learners = this.learnersAbout(roamer);
    if (learners.length === 0) return undefined;

    const lesson = lessonIn(request, roamer, order, this.pipeline.flaggedBy);
    try {
      const renewed = !request.egress && this.renew(learners, request);
      const taught = lesson?.awaitsSuccess === false && this.teach(lesson);
      if (renewed || taught) this.subscribers.write(request.imsi.digits);
    } catch (error) {
      this.fail(learners, request, error);
    }
    return lesson?.awaitsSuccess ? lesson : undefined;
  }

  answerRelayed(answer: Message, lesson: Lesson, order: number): void {
    if (!answer.reportsSuccess) return;
    lesson.now = answer.now;
    if (lesson.event === 'registered') {
      lesson.order = order;
      if (lesson.roamer === 'inbound') lesson.hss = unlessFlawed(() => answer.originHost);
    }
    try {
      if (this.teach(lesson)) this.subscribers.write(lesson.imsi);
    } catch (error) {
      const learners = this.learnersAbout(lesson.roamer);
      for (const { step } of learners) step.outcome = undefined;
      this.fail(learners, answer, error);
    }
  }

  private learnersAbout(roamer: RoamerType): Learner[] {
    return roamer === 'inbound' ? this.inbound : this.outbound;
  }

  /** A phone can stay attached for days without a ULR, so a memory that lets a message pass lives on. */
  private renew(learners: readonly Learner[], request: Message): boolean {
    let renewed = false;
    for (const { step, memory, ttlMs } of learners) {
      // One that did not screen the request judges it off the record, so that enabling it finds the same state.
      if ((step.outcome ?? verdictOf(step, request)) !== pass) continue;
      this.subscribers.read(request.imsi.digits);
      memory.expiresAt = request.now + ttlMs;
      renewed = true;
    }
    return renewed;
  }

  private teach(lesson: Lesson): boolean {
    this.subscribers.read(lesson.imsi);
    let taught = false;
    for (const { countermeasure, memory, ttlMs } of this.learnersAbout(lesson.roamer)) {
      if (!countermeasure.learn(lesson, memory, this.policy)) continue;
      memory.expiresAt = lesson.now + ttlMs;
      taught = true;
    }
    return taught;
  }

  private reset(rsr: Message, order: number): void {
    const learners = this.learnersAbout(rsr.egress ? 'outbound' : 'inbound');
    if (learners.length === 0 || !(rsr.egress || this.policy.options.Process_Foreign_RSR_Msg)) return;
    try {
      unlessFlawed(() => {
        const { sender, destinationHost: node, userIds } = rsr;
        if (node === undefined) return;
        const foreignHss = rsr.egress ? undefined : this.policy.matchingOf('SrcHostValHss').resetBy(rsr.originHost);
        const prefixes = userIds.length === 0 ? [EVERY_IMSI] : userIds.map((prefix) => prefix.digits);
        inStore(() => this.store.reset({ sender, node, foreignHss, prefixes, at: order }));
      });
    } catch (error) {
      this.fail(learners, rsr, error);
    }
  }

  /** The message has been let through already, so no error action applies. */
  private fail(learners: readonly Learner[], message: Message, error: unknown): void {
    if (!(error instanceof StoreFailure)) throw error;
    for (const { step } of learners) this.pipeline.fail(step, message, error);
  }
}
