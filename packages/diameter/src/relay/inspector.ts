import type { MessageView } from '../codec';
import type { PeerConfig } from '../config';
import type { Result } from '../peer/local-node';
import type { Wait } from '../wait';

/** Stops a message: silently, or with an answer of the node's own to the requester. */
export type Objection = 'drop' | Result;

/** What an inspector has begun to gather for a request. */
export interface Preparation {
  readonly wait: Wait | undefined;
}

/** For an inspector whose knowledge is kept outside the process. */
export interface Preparer {
  /** Is shown a request as it arrives. The request, and all behind it on its connection, wait as this says. */
  prepare(request: MessageView, from: PeerConfig): Preparation;
  /** What the message just let through must wait for before it leaves, so that all it taught is known by then. */
  takeLearning(): Wait | undefined;
}

/** Is shown each request in up to three steps, with no other message between them. */
export interface Inspector {
  readonly preparer?: Preparer;
  /** A hint: the messages that start here come next. Their lengths have not been checked. */
  foresee?(bytes: Buffer, start: number, end: number): void;
  beforeRouting(request: MessageView, from: PeerConfig, preparation?: Preparation): Objection | undefined;
  afterRouting(request: MessageView, from: PeerConfig, to: PeerConfig): Objection | undefined;
  /** The request has left. What this returns is shown its answer. */
  relayed(request: MessageView, from: PeerConfig, to: PeerConfig): AnswerInspector | undefined;
}

export interface AnswerInspector {
  /** Without an objection, the answer is relayed. */
  answered(answer: MessageView, from: PeerConfig): Objection | undefined;
}
