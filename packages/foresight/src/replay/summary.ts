import type { CountermeasureName } from '@roamwall/policy';
import { isStopped, type Finding, type Ruling } from '../ruling';
import type { ReplayedMessage } from './replay';

/** For each countermeasure. A sender can make any number of reasons differ. */
const MAX_REASONS = 1000;
const OTHER_REASONS = 'Other reasons';

/** The figure that differs from one finding to the next, although the cause is the same. */
const RUNNING_FIGURES: Partial<Record<CountermeasureName, RegExp>> = {
  MsgRateMon: /(?<= )\d+(?= from )/,
  TimeDistChk: /(?<= in )\d+(?= min)/,
};

/** Messages by their fate. One that is `detected` is `relayed` too. */
export type Outcomes = Record<Ruling['action'] | 'messages' | 'detected', number>;

const noOutcomes = (): Outcomes => ({ messages: 0, relayed: 0, detected: 0, dropped: 0, rejected: 0, local: 0 });

/** Adds up a replay. */
export class ReplaySummary {
  readonly outcomes = noOutcomes();
  readonly byPeer = new Map<string, Outcomes>();
  /** Under null are the messages that were stopped without a finding. */
  readonly reasons = new Map<CountermeasureName | null, Map<string, number>>();
  /** The findings that rest only on a lack of state, and the time of the last. */
  readonly withoutState = new Map<CountermeasureName, { findings: number; lastAt: number }>();
  firstAt = Infinity;
  lastAt = -Infinity;

  readonly add = ({ time, peer, ruling }: ReplayedMessage): void => {
    this.firstAt = Math.min(this.firstAt, time);
    this.lastAt = Math.max(this.lastAt, time);
    count(this.outcomes, ruling);
    if (peer !== undefined) {
      if (!this.byPeer.has(peer)) this.byPeer.set(peer, noOutcomes());
      count(this.byPeer.get(peer)!, ruling);
    }
    for (const finding of ruling.findings) this.addFinding(finding, time);
    if (ruling.note !== undefined && isStopped(ruling)) this.addReason(null, ruling.note);
  };

  private addFinding({ countermeasure, reason, noState }: Finding, time: number): void {
    const figure = RUNNING_FIGURES[countermeasure];
    this.addReason(countermeasure, figure ? reason.replace(figure, 'N') : reason);
    if (!noState) return;
    const findings = (this.withoutState.get(countermeasure)?.findings ?? 0) + 1;
    this.withoutState.set(countermeasure, { findings, lastAt: time });
  }

  private addReason(countermeasure: CountermeasureName | null, given: string): void {
    const reasons = this.reasons.get(countermeasure) ?? new Map<string, number>();
    const reason = reasons.has(given) || reasons.size < MAX_REASONS ? given : OTHER_REASONS;
    this.reasons.set(countermeasure, reasons.set(reason, (reasons.get(reason) ?? 0) + 1));
  }
}

function count(outcomes: Outcomes, { action, findings }: Ruling): void {
  outcomes.messages++;
  outcomes[action]++;
  if (action === 'relayed' && findings.length > 0) outcomes.detected++;
}
