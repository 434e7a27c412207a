import { DESTINATION_REALM, ORIGIN_REALM, type Objection } from '@roamwall/diameter';
import type { Tally, VulnerableMessage } from '@roamwall/meal';
import type { CountermeasureName } from '@roamwall/policy';
import {
  exempt,
  isLearning,
  notApplicable,
  pass,
  vulnerable,
  type Flow,
  type Verdict,
  type Vulnerability,
} from './countermeasure';
import type { LearningPeriods } from './learning/periods';
import { Flaw } from './message/flaw';
import type { Message } from './message/message';
import type { ScreeningMeter } from './meter';
import { describeFinding, type ScreeningObserver } from './observer';
import type { Policy } from './policy';
import { Scene } from './scene';
import type { Step } from './step';
import { StoreFailure } from './store-failure';

const NOBODY: readonly CountermeasureName[] = [];
const ALWAYS_DETECTED = '; only detected, since state is lacking and If_No_State is Detect';
const STILL_LEARNING = '; only detected, since state is lacking and the countermeasure is still learning';

/** The steps that have judged a request already and found nothing, by their bits. */
export interface Foreseen {
  readonly passed: number;
  readonly inapplicable: number;
  readonly exempted: number;
}

/** A step, with its counters for one peer. */
interface PeerStep {
  readonly step: Step;
  readonly tally: Tally;
}

interface PeerFlows {
  readonly peer: string;
  readonly ingressRequests: readonly PeerStep[];
  readonly ingressAnswers: readonly PeerStep[];
  readonly egressRequests: readonly PeerStep[];
}

/** Runs one policy's countermeasures over a message, in their order, and counts what each makes of it. */
export class Pipeline {
  /** Those that found the present message vulnerable, and did not excuse it for lack of state. */
  flaggedBy = NOBODY;
  private readonly flowsByPeer = new Map<string, PeerFlows>();
  private lastFlows: PeerFlows | undefined = undefined;
  private enabled = true;

  constructor(
    private readonly policy: Policy,
    readonly steps: readonly Step[],
    private readonly meter: ScreeningMeter,
    private readonly observer: ScreeningObserver,
    private readonly periods: LearningPeriods,
  ) {}

  /** Disabled, it is as if every row's Admin_Status were Disable. */
  setEnabled(enabled: boolean): void {
    if (enabled === this.enabled) return;
    this.enabled = enabled;
    this.flowsByPeer.clear();
    this.lastFlows = undefined;
  }

  screen(message: Message, flow: Flow, foreseen?: Foreseen): Objection | undefined {
    const judged = foreseen ? foreseen.passed | foreseen.inapplicable | foreseen.exempted : 0;
    this.flaggedBy = NOBODY;
    for (const step of this.steps) step.outcome = undefined;

    for (const { step, tally } of this.stepsFor(message.peer, flow)) {
      const verdict = judged & step.bit ? foreseenVerdict(foreseen!, step) : verdictOf(step, message);
      if (typeof verdict === 'string') {
        step.outcome = verdict;
        if (verdict === pass) tally.ProcessedBy++;
        else if (verdict === exempt) this.countExempt(step, tally);
        continue;
      }
      if (verdict instanceof Error) {
        if (this.fail(step, message, verdict) === 'Drop' && !step.exceptions?.cover(message)) return 'drop';
        continue;
      }
      step.outcome = verdict;
      tally.ProcessedBy++;

      const excuse = verdict.noState ? this.excuseFor(step) : undefined;
      if (excuse) {
        tally.DetectedBy++;
        this.report(step, message, verdict, 'detected', excuse);
        continue;
      }
      step.countFinding(tally);
      this.flaggedBy = [...this.flaggedBy, step.countermeasure.name];
      this.report(step, message, verdict, step.action);
      if (!step.continues) return step.objection;
    }
    return undefined;
  }

  /** Counts a failure, once for each message, and returns the error action for it. */
  fail(step: Step, message: Message, cause: Error): 'Continue_Processing' | 'Drop' {
    if (step.outcome !== 'failed') {
      step.outcome = 'failed';
      this.meter.measurementsOf(message.peer).tallyOf(step.countermeasure.name).FailedExec++;
      this.observer.failed(step.countermeasure.name, message.peer, cause);
    }
    const { Error_Action_for_USBR_Failure, Error_Action_for_CmExec_Failure } = this.policy.options;
    return cause instanceof StoreFailure ? Error_Action_for_USBR_Failure : Error_Action_for_CmExec_Failure;
  }

  private countExempt({ countermeasure }: Step, tally: Tally): void {
    tally.ProcessedBy++;
    tally.ExemptFrom++;
    this.observer.exempted?.(countermeasure.name);
  }

  /** Why a finding that rests on a lack of state is only detected, if it is. */
  private excuseFor({ ifNoState, countermeasure }: Step): string | undefined {
    if (ifNoState === 'Enforce' || !isLearning(countermeasure)) return undefined;
    if (ifNoState === 'Detect') return ALWAYS_DETECTED;
    return this.periods.isRunning(countermeasure.name) ? STILL_LEARNING : undefined;
  }

  private report(
    step: Step,
    message: Message,
    verdict: Vulnerability,
    action: VulnerableMessage['action'],
    excuse = '',
  ): void {
    const countermeasure = step.countermeasure.name;
    this.meter.foundIn(message.avps.name(message.egress ? DESTINATION_REALM : ORIGIN_REALM));
    const reason = verdict.reason + excuse;
    const describe = () => describeFinding(message, { countermeasure, action, reason });
    this.observer.found(
      countermeasure,
      describe,
      new Scene(message, this.policy, countermeasure, verdict, action, reason),
    );
  }

  private stepsFor(peer: string, flow: Flow): readonly PeerStep[] {
    if (this.lastFlows?.peer !== peer) this.lastFlows = this.flowsByPeer.get(peer) ?? this.addFlowsOf(peer);
    const { ingressRequests, ingressAnswers, egressRequests } = this.lastFlows;
    return flow === 'ingress requests' ? ingressRequests : flow === 'ingress answers' ? ingressAnswers : egressRequests;
  }

  private addFlowsOf(peer: string): PeerFlows {
    const measurements = this.meter.measurementsOf(peer);
    const steps = this.steps
      .filter((step) => this.enabled && step.enabled && step.scope.has(peer))
      .map((step) => ({ step, tally: measurements.tallyOf(step.countermeasure.name) }));
    const screening = (flow: Flow): PeerStep[] =>
      steps.filter(({ step }) => step.countermeasure.screens.includes(flow));
    const flows = {
      peer,
      ingressRequests: screening('ingress requests'),
      ingressAnswers: screening('ingress answers'),
      egressRequests: screening('egress requests'),
    };
    this.flowsByPeer.set(peer, flows);
    return flows;
  }
}

const foreseenVerdict = ({ passed, exempted }: Foreseen, { bit }: Step): Verdict =>
  passed & bit ? pass : exempted & bit ? exempt : notApplicable;

/** An error stands for a failure to execute: something is missing, the store has failed, or the fault is ours. */
export function verdictOf(step: Step, message: Message): Verdict | Error {
  try {
    const verdict = step.judge(message);
    return typeof verdict !== 'string' && step.exceptions?.cover(message) ? exempt : verdict;
  } catch (error) {
    if (!(error instanceof Flaw)) return error instanceof Error ? error : new Error(String(error));
    if (step.exceptions?.cover(message)) return exempt;
    return error.kind === 'ambiguous' ? vulnerable(error.message) : error;
  }
}
