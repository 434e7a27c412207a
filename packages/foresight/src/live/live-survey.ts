import type {
  AnswerInspector,
  Inspector,
  MessageView,
  Objection,
  PeerConfig,
  Preparation,
  Preparer,
} from '@roamwall/diameter';
import type { DiameterEnd, Sighting } from '@roamwall/link';
import { Surveyor } from '../survey/surveyor';
import type { Shedder } from './shedder';

/** Surveys the requests that cross the border, on their way to another inspector. It changes nothing. */
export class LiveSurvey implements Inspector {
  readonly surveyor = new Surveyor();
  readonly preparer: Preparer | undefined;
  private readonly ends = new WeakMap<PeerConfig, DiameterEnd>();
  /** That of the request in hand. */
  private sighting: Sighting | undefined = undefined;

  constructor(
    /** Another may take its place between two messages. */
    public inner: Inspector,
    private readonly now: () => number,
    private readonly shedder: Shedder,
  ) {
    this.preparer = inner.preparer;
  }

  foresee(bytes: Buffer, start: number, end: number): void {
    this.inner.foresee?.(bytes, start, end);
  }

  beforeRouting(request: MessageView, from: PeerConfig, preparation?: Preparation): Objection | undefined {
    this.sighting = undefined;
    const objection = this.inner.beforeRouting(request, from, preparation);
    if (!from.foreign) return objection;
    // Never shed, or the peaks would be missed.
    this.surveyor.countRate(request, this.surveyor.nodeAt(this.endOf(from)), this.now());
    this.note(request, from, undefined, objection);
    return objection;
  }

  afterRouting(request: MessageView, from: PeerConfig, to: PeerConfig): Objection | undefined {
    const objection = this.inner.afterRouting(request, from, to);
    if (!from.foreign && to.foreign) this.note(request, from, to, objection);
    return objection;
  }

  relayed(request: MessageView, from: PeerConfig, to: PeerConfig): AnswerInspector | undefined {
    const { sighting, surveyor } = this;
    const inner = this.inner.relayed(request, from, to);
    if (!sighting) return inner;
    return {
      answered(answer, peer) {
        surveyor.noteAnswer(sighting, answer);
        return inner?.answered(answer, peer);
      },
    };
  }

  private note(request: MessageView, from: PeerConfig, to: PeerConfig | undefined, objection?: Objection): void {
    if (!this.shedder.admits(undefined)) return void this.surveyor.unseen++;
    this.sighting = this.surveyor.note(request, this.endOf(from), to && this.endOf(to), this.now());
    if (this.sighting && objection) this.sighting.stopped++;
  }

  private endOf(peer: PeerConfig): DiameterEnd {
    if (!this.ends.has(peer)) this.ends.set(peer, { host: peer.fqdn, realm: peer.realm, address: null });
    return this.ends.get(peer)!;
  }
}
