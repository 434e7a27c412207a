import type { MessageVisitor } from '@roamwall/capture/reading';
import type { MessageView } from '@roamwall/diameter';
import type { Snapshot } from '@roamwall/policy';
import { unscreened, type Ruling } from '../ruling';
import { OfflineEngine, type Passage } from './offline-engine';
import { Transactions } from './transactions';

const BASE_PROTOCOL = unscreened('local');
const SECOND_LEG = unscreened('local', 'The second leg of a relayed transaction');
const UNASKED = unscreened('relayed', 'Not screened, as the capture lacks its request');

export interface ReplayedMessage {
  /** Among the capture's Diameter messages, from 1. */
  readonly index: number;
  readonly frame: number;
  readonly time: number;
  /** It holds only during the call. */
  readonly message: MessageView;
  /** The foreign peer, if the message crosses the border. */
  readonly peer: string | undefined;
  readonly ruling: Ruling;
}

/** Screens a capture on its own clock. */
export class Replay {
  readonly visit: MessageVisitor;
  readonly engine: OfflineEngine;
  private readonly transactions: Transactions<Passage>;

  constructor(snapshot: Snapshot, report: (replayed: ReplayedMessage) => void) {
    const engine = (this.engine = new OfflineEngine(snapshot, () => transactions.now));
    const tell = (message: MessageView, ruling: Ruling, passage?: Passage): void => {
      const { index, frame, now: time } = transactions;
      const abroad = passage && (passage.from.foreign ? passage.from : passage.to);
      report({ index, frame, time, message, peer: abroad?.foreign ? abroad.name : undefined, ruling });
    };
    const transactions: Transactions<Passage> = new Transactions({
      peerMessage: (message) => tell(message, BASE_PROTOCOL),
      secondLeg: (message) => tell(message, SECOND_LEG),
      request(request, from, to) {
        const passage = engine.request(request, from, to);
        tell(request, passage.ruling, passage);
        return passage;
      },
      answer: (answer, passage) => tell(answer, passage ? engine.answer(answer, passage) : UNASKED, passage),
    });
    this.transactions = transactions;
    this.visit = transactions.visit;
  }

  get warnings(): string[] {
    return this.transactions.warnings;
  }
}
