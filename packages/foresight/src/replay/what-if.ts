import type { MessageVisitor } from '@roamwall/capture/reading';
import type { Snapshot } from '@roamwall/policy';
import { Differences } from '../differences/differences';
import { isStopped } from '../ruling';
import { subjectOf, type Subject } from '../subject';
import { OfflineEngine, type Passage } from './offline-engine';
import { Transactions } from './transactions';

/** Every subscriber is counted. Past the first messages, each cause still gets a few. */
const KEEPING = {
  hashesInAll: Infinity,
  hashesByCause: Infinity,
  firstExamples: 5000,
  examplesByCause: 5,
  examples: 10_000,
};

interface Both {
  readonly before: Passage;
  readonly after: Passage;
  readonly subject: Subject;
}

/** Replays one capture under two policies, each with a state of its own, and notes where they differ. */
export class WhatIf {
  readonly visit: MessageVisitor;
  readonly differences: Differences;

  constructor(baseline: Snapshot, candidate: Snapshot) {
    const now = () => transactions.now;
    const [first, second] = [new OfflineEngine(baseline, now), new OfflineEngine(candidate, now)];
    const differences = (this.differences = new Differences([baseline, candidate], KEEPING));
    const transactions: Transactions<Both> = new Transactions({
      peerMessage: () => undefined,
      secondLeg: () => undefined,
      request(request, from, to) {
        const [before, after] = [first.request(request, from, to), second.request(request, from, to)];
        const crossing = [after, before].find((passage) => passage.from.foreign || passage.to.foreign);
        if (crossing) differences.seen++;
        const subject = subjectOf(request, (crossing ?? after).from, crossing?.to);
        differences.compare(request, subject, before.ruling, after.ruling, now(), transactions.frame);
        return { before, after, subject };
      },
      answer(answer, both) {
        if (!both) return;
        const [before, after] = [first.answer(answer, both.before), second.answer(answer, both.after)];
        // The answer to a request that one of them stops would never have come.
        if (isStopped(both.before.ruling) || isStopped(both.after.ruling)) return;
        differences.compare(answer, both.subject, before, after, now(), transactions.frame);
      },
    });
    this.visit = transactions.visit;
  }
}
