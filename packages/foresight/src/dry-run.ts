import type { MessageView } from '@roamwall/diameter';
import { Measurements } from '@roamwall/meal';
import type { Snapshot } from '@roamwall/policy';
import { Screener, type Peer, type Steps, type Transaction } from '@roamwall/screening';
import type { StateStore } from '@roamwall/state';
import { Clerk, type Ruling } from './ruling';

/** The screening of an engine, with no relay to obey it. */
export class DryRun {
  readonly measurements = new Measurements();
  private readonly clerk = new Clerk();
  private readonly screener: Screener;

  constructor(store: StateStore, now: () => number) {
    const meter = { measurementsOf: () => this.measurements, foundIn: () => undefined };
    this.screener = new Screener({ store, meter, observer: this.clerk, now, strangersInEverySet: true });
  }

  *adopt(snapshot: Snapshot): Steps<void> {
    this.screener.use(yield* this.screener.compile(snapshot));
  }

  /** An ingress request needs no receiver, as it is screened before it is routed. */
  request(request: MessageView, from: Peer, to: Peer | undefined): Ruling {
    const { screener, clerk } = this;
    clerk.begin();
    return clerk.close(screener.beforeRouting(request, from) ?? (to && screener.afterRouting(request, from, to)));
  }

  /** For the request that was let through last. What this returns is needed for its answer. */
  relay(request: MessageView, from: Peer, to: Peer): Transaction | undefined {
    return this.screener.relayed(request, from, to);
  }

  answer(transaction: Transaction | undefined, answer: MessageView, from: Peer): Ruling {
    this.clerk.begin();
    return this.clerk.close(transaction?.answered(answer, from));
  }
}
