import type {
  AnswerInspector,
  Inspector,
  MessageView,
  Objection,
  PeerConfig,
  Preparation,
  Preparer,
} from '@roamwall/diameter';
import { MAX_SHADOW_EXAMPLES } from '@roamwall/link';
import { appliesAt, type Snapshot } from '@roamwall/policy';
import type { Peer, Screener, Steps, Transaction } from '@roamwall/screening';
import { OverlayStore, type StateStore } from '@roamwall/state';
import { Differences } from '../differences/differences';
import { DryRun } from '../dry-run';
import { Clerk, isStopped, unscreened, type Ruling } from '../ruling';
import { imsiOf, subjectOf, type Subject } from '../subject';
import type { Shedder } from './shedder';

const MAX_DIVERGED_SUBSCRIBERS = 200_000;
const KEEPING = {
  hashesInAll: 2048,
  hashesByCause: 64,
  firstExamples: 100,
  examplesByCause: 3,
  examples: MAX_SHADOW_EXAMPLES,
};

/** What a shadow runs beside. */
export interface LiveScreening {
  readonly screener: Screener;
  readonly snapshot: Snapshot;
  readonly store: StateStore;
  readonly site: string | undefined;
  readonly now: () => number;
}

/** A request that both policies have judged. */
interface Followed {
  readonly subject: Subject;
  /** As the draft knows the sender; absent if the draft would have stopped the request, or has it on the other side. */
  readonly passedFrom: Peer | undefined;
}

/** Stands in for the screener in force, and has a draft judge the same messages. Only the screener's word counts. */
export class Shadow implements Inspector {
  readonly preparer: Preparer | undefined;
  readonly differences: Differences;
  readonly overlay: OverlayStore;
  /** Must hear of the findings of the screener in force. */
  readonly liveClerk = new Clerk();
  /** A fault of its own, after which it only passes messages on. */
  failure: unknown = undefined;
  private readonly draft: DryRun;
  private readonly peers: ReadonlyMap<string, Peer>;
  /** The FQDNs of the home peers that the draft has as foreign. */
  private readonly turned: ReadonlySet<string>;
  private followed: Followed | undefined = undefined;

  constructor(
    private readonly live: LiveScreening,
    private readonly candidate: Snapshot,
    private readonly shedder: Shedder,
  ) {
    this.preparer = live.screener.preparer;
    this.differences = new Differences([live.snapshot, candidate], KEEPING);
    this.overlay = new OverlayStore(live.store, MAX_DIVERGED_SUBSCRIBERS);
    this.draft = new DryRun(this.overlay, live.now);
    this.peers = new Map(
      candidate.tables.Peer_Nodes.filter((row) => appliesAt(row.Sites, live.site)).map((row) => [
        row.FQDN.toLowerCase(),
        { name: row.Peer_Name, foreign: row.Network_Type === 'Foreign_Network' },
      ]),
    );
    this.turned = new Set(
      live.snapshot.tables.Peer_Nodes.filter((row) => row.Network_Type === 'Home_Network')
        .map((row) => row.FQDN.toLowerCase())
        .filter((fqdn) => this.peers.get(fqdn)?.foreign),
    );
  }

  /** Must have ended before it is shown a message. */
  compile(): Steps<void> {
    return this.draft.adopt(this.candidate);
  }

  foresee(bytes: Buffer, start: number, end: number): void {
    this.live.screener.foresee(bytes, start, end);
  }

  beforeRouting(request: MessageView, from: PeerConfig, preparation?: Preparation): Objection | undefined {
    this.followed = undefined;
    this.liveClerk.begin();
    const objection = this.live.screener.beforeRouting(request, from, preparation);
    if (from.foreign) this.offer(request, from, undefined, objection);
    return objection;
  }

  afterRouting(request: MessageView, from: PeerConfig, to: PeerConfig): Objection | undefined {
    const objection = this.live.screener.afterRouting(request, from, to);
    if (!from.foreign && (to.foreign || this.isTurned(from) || this.isTurned(to)))
      this.offer(request, from, to, objection);
    return objection;
  }

  relayed(request: MessageView, from: PeerConfig, to: PeerConfig): AnswerInspector | undefined {
    const { followed, live } = this;
    if (!followed) return live.screener.relayed(request, from, to);
    const { passedFrom, subject } = followed;
    const own = this.safely(() => {
      this.open(subject);
      return passedFrom && this.draft.relay(request, passedFrom, this.peerFor(to));
    });
    const transaction = live.screener.relayed(request, from, to);
    this.safely(() => this.overlay.close(live.now()));
    return { answered: (answer, peer) => this.answered(answer, peer, followed, transaction, own) };
  }

  private answered(answer: MessageView, from: PeerConfig, followed: Followed, real?: Transaction, own?: Transaction) {
    const { live, liveClerk } = this;
    // The draft goes first, while the live state is still as both must find it.
    const after = this.safely(() => {
      live.screener.attendAnswerTo(real);
      this.open(followed.subject);
      return followed.passedFrom && this.draft.answer(own, answer, this.peerFor(from));
    });
    liveClerk.begin();
    const objection = real?.answered(answer, from);
    this.safely(() => {
      this.overlay.close(live.now());
      if (after) this.differences.compare(answer, followed.subject, liveClerk.close(objection), after, live.now());
    });
    return objection;
  }

  private offer(request: MessageView, from: PeerConfig, to: PeerConfig | undefined, objection?: Objection): void {
    if (this.shedder.isClosed && this.overlay.size === 0) this.differences.unseen++;
    else this.safely(() => this.judge(request, from, to, this.liveClerk.close(objection)));
  }

  private judge(request: MessageView, from: PeerConfig, to: PeerConfig | undefined, before: Ruling): void {
    const { differences, live } = this;
    const imsi = imsiOf(request);
    if (!live.screener.isEnabled || live.screener.lacksSubscriber || !this.shedder.admits(imsi)) {
      differences.unseen++;
      if (imsi !== undefined && !isStopped(before)) this.overlay.forget(imsi);
      return;
    }
    const sender = this.peers.get(from.fqdn);
    const after = sender
      ? this.draft.request(request, sender, to && this.peerFor(to))
      : unscreened('rejected', `The draft has no peer ${from.fqdn} at this site, so it could not connect`);
    const subject = subjectOf(request, sender?.foreign ? sender : from, to, imsi);
    differences.seen++;
    differences.compare(request, subject, before, after, live.now());
    this.followed = { subject, passedFrom: isStopped(after) || sender?.foreign !== from.foreign ? undefined : sender };
  }

  private isTurned({ fqdn }: PeerConfig): boolean {
    return this.turned.size > 0 && this.turned.has(fqdn);
  }

  private open({ imsi }: Subject): void {
    if (imsi !== undefined) this.overlay.open(imsi, this.live.now());
  }

  /** The draft would route past a peer that it lacks, to some other on the same side. */
  private peerFor(peer: PeerConfig): Peer {
    return this.peers.get(peer.fqdn) ?? peer;
  }

  private safely<Result>(work: () => Result): Result | undefined {
    try {
      return this.failure === undefined ? work() : undefined;
    } catch (error) {
      this.failure = error;
      return undefined;
    }
  }
}
