import type { CountermeasureName } from '@roamwall/policy';
import type { Memory, MemoryName, StateStore } from '@roamwall/state';
import type { Lesson } from './learning/lesson';
import type { Message, RoamerType } from './message/message';
import type { Policy } from './policy';
import type { Rule } from './rule';

/** The message is none of this countermeasure's business, and is not counted as processed. */
export const notApplicable = 'not applicable';
export const pass = 'pass';
/** A row of Exceptions lets the message pass. */
export const exempt = 'exempt';

/** `reason` names the values that clashed, in plain words. It never quotes a key. */
export const vulnerable = (reason: string, rule?: Rule, journey?: Journey): Verdict => ({
  reason,
  rule,
  journey,
  noState: false,
});

/** Nothing that is known contradicts the message, and nothing vouches for it. `If_No_State` says what follows. */
export const noState = (reason: string): Verdict => ({ reason, rule: undefined, journey: undefined, noState: true });

/** A move between two networks, each an MCC and MNC. It has no `neededMinutes` if no time is known for it. */
export interface Journey {
  readonly from: string;
  readonly to: string;
  readonly neededMinutes: number | null;
  readonly takenMinutes: number;
}

export interface Vulnerability {
  readonly reason: string;
  readonly rule: Rule | undefined;
  readonly journey: Journey | undefined;
  readonly noState: boolean;
}

export type Verdict = typeof notApplicable | typeof pass | typeof exempt | Vulnerability;

/** Reading what a message lacks, or what is ambiguous in it, throws a `Flaw`, which the pipeline turns into a verdict. */
export type Judge = (message: Message) => Verdict;

/** An ingress message comes from a foreign peer; an egress request goes from a home peer to a foreign one. */
export type Flow = 'ingress requests' | 'ingress answers' | 'egress requests';

export interface Countermeasure {
  readonly name: CountermeasureName;
  readonly screens: readonly Flow[];
  /** Runs once for each policy. */
  compile(policy: Policy, store: StateStore): Judge;
}

/** One that keeps a memory of each subscriber. It learns whenever it has a row, even while it is disabled. */
export interface LearningCountermeasure extends Countermeasure {
  readonly name: MemoryName;
  readonly learnsAbout: RoamerType;
  /** Returns whether it changed the memory. */
  learn(lesson: Lesson, memory: Memory, policy: Policy): boolean;
}

export const isLearning = (countermeasure: Countermeasure): countermeasure is LearningCountermeasure =>
  'learn' in countermeasure;
