import type { AnswerInspector, MessageView, Objection, PeerConfig } from '@roamwall/diameter';
import type { Fetch } from '@roamwall/state';
import type { Lesson } from './learning/lesson';
import type { Imsi } from './message/imsi';
import type { RoamerType } from './message/message';

export type Peer = Pick<PeerConfig, 'name' | 'foreign'>;

/** What is kept of a request until its answer comes. */
export class Transaction implements AnswerInspector {
  constructor(
    private readonly judge: (answer: MessageView, from: Peer, transaction: Transaction) => Objection | undefined,
    readonly requester: Peer,
    readonly roamer: RoamerType | undefined,
    readonly imsi: Imsi | undefined,
    readonly lesson: Lesson | undefined,
    readonly fetch: Fetch | undefined,
  ) {}

  answered(answer: MessageView, from: Peer): Objection | undefined {
    return this.judge(answer, from, this);
  }
}
