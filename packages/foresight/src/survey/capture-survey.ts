import type { MessageVisitor } from '@roamwall/capture/reading';
import type { Sighting, Survey } from '@roamwall/link';
import { endIn, Transactions } from '../replay/transactions';
import { Surveyor } from './surveyor';

/** Surveys all the requests of a capture. Which of them cross the border is for a policy to say later. */
export class CaptureSurvey {
  readonly visit: MessageVisitor;
  private readonly surveyor = new Surveyor();
  private readonly transactions: Transactions<Sighting | undefined>;

  constructor() {
    const { surveyor } = this;
    const transactions: Transactions<Sighting | undefined> = new Transactions({
      peerMessage(message, from) {
        const node = from.host === null ? surveyor.nodeAt(from) : undefined;
        if (node) node.end.calls ??= endIn(message, from.address);
      },
      request(request, from, to) {
        surveyor.countRate(request, surveyor.nodeAt(from), transactions.now);
        return surveyor.note(request, from, to, transactions.now);
      },
      secondLeg(message, from, to) {
        if (message.isRequest) surveyor.note(message, from, to, transactions.now, true);
      },
      answer: (answer, sighting) => surveyor.noteAnswer(sighting, answer),
    });
    this.transactions = transactions;
    this.visit = transactions.visit;
  }

  get warnings(): string[] {
    return this.transactions.warnings;
  }

  get survey(): Survey {
    return this.surveyor.survey;
  }
}
