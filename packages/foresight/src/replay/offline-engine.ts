import {
  DESTINATION_REALM,
  faultIn,
  ORIGIN_HOST,
  ORIGIN_REALM,
  type Entrance,
  type MessageView,
} from '@roamwall/diameter';
import type { DiameterEnd } from '@roamwall/link';
import type { Snapshot } from '@roamwall/policy';
import { atOnce, type Peer, type Transaction } from '@roamwall/screening';
import { BuiltInStore } from '@roamwall/state';
import { DryRun } from '../dry-run';
import { isStopped, unscreened, type Ruling } from '../ruling';
import { isSuccess } from '../subject';
import { homeRealmsOf, Parties } from './parties';

/** An engine's defaults, but for twice the host names. */
const LIMITS = { maxSubscribers: 10_000_000, maxHostNames: 1_000_000, maxResetMarks: 10_000 };
const MAX_MESSAGE_BYTES = 65_535;
const REQUESTS_PER_SWEEP = 1024;

const TOO_LONG = unscreened('dropped', `The answer is longer than the limit of ${MAX_MESSAGE_BYTES} bytes`);
const BROKEN = unscreened('dropped', 'The lengths in the answer do not fit');
const MOOT = unscreened('relayed', 'Not screened, as its request would have been stopped');
const OWN = unscreened('relayed', 'Not screened, as the engine itself answered');

/** How far a request got. */
export interface Passage {
  readonly from: Peer;
  readonly to: Peer;
  /** Whether the capture was taken at the engine that the policy names, and the request went to that. */
  readonly toEngine: boolean;
  readonly ruling: Ruling;
  readonly transaction: Transaction | undefined;
}

/** What an engine with one policy, and no state to begin with, would have done with a capture's transactions. */
export class OfflineEngine {
  readonly dryRun: DryRun;
  readonly store = new BuiltInStore(LIMITS);
  private readonly parties: Parties;
  private readonly entrance: Entrance;
  private requests = 0;

  constructor(
    private readonly snapshot: Snapshot,
    private readonly now: () => number,
  ) {
    const { tables } = snapshot;
    this.dryRun = new DryRun(this.store, now);
    this.parties = new Parties(tables, homeRealmsOf(tables));
    this.entrance = { routeRecord: { length: 0 }, local: { identity: tables.Local_Node.Origin_Host.toLowerCase() } };
  }

  request(request: MessageView, sender: DiameterEnd, receiver: DiameterEnd): Passage {
    // Not before, since the learning period starts with the capture.
    if (this.requests === 0) atOnce(this.dryRun.adopt(this.snapshot));
    if (++this.requests % REQUESTS_PER_SWEEP === 0) this.store.sweep(this.now());

    const from = this.parties.sender(sender, request.name(ORIGIN_REALM));
    const to = this.parties.receiver(receiver, request.name(DESTINATION_REALM), from);
    const fault = faultIn(request, this.entrance, MAX_MESSAGE_BYTES);
    const ruling = fault ? unscreened('rejected', fault.errorMessage) : this.dryRun.request(request, from, to);
    const transaction = isStopped(ruling) ? undefined : this.dryRun.relay(request, from, to);
    return { from, to, toEngine: receiver.host === this.entrance.local.identity, ruling, transaction };
  }

  answer(answer: MessageView, { to, toEngine, ruling, transaction }: Passage): Ruling {
    if (isStopped(ruling)) return MOOT;
    if (toEngine && answer.name(ORIGIN_HOST) === this.entrance.local.identity && !isSuccess(answer)) return OWN;
    if (answer.length > MAX_MESSAGE_BYTES) return TOO_LONG;
    if (answer.broken || answer.length % 4 !== 0) return BROKEN;
    return this.dryRun.answer(transaction, answer, to);
  }
}
