import { Command } from '@roamwall/diameter';
import { COUNTERMEASURES } from '@roamwall/policy';
import type { Digits, Needs } from '@roamwall/state';
import type { ByCommand } from './by-command';
import { exempt, pass } from './countermeasure';
import { rateLimitsOf, type RateLimit } from './countermeasures/rate-limits';
import { teaches } from './learning/lesson';
import type { Teacher } from './learning/teacher';
import { unlessFlawed } from './message/flaw';
import type { Message } from './message/message';
import { verdictOf, type Foreseen } from './pipeline';
import type { Policy } from './policy';
import type { Step } from './step';

const NOTHING: Needs = { imsi: undefined, rate: undefined };

/** Tells, as a request arrives, what screening it will ask of the store. It counts nothing and reports nothing. */
export class Forecast implements Foreseen {
  /** Of the last request. */
  passed = 0;
  inapplicable = 0;
  exempted = 0;
  private readonly stateless: readonly Step[];
  private readonly rateMonitor: Step | undefined;
  private readonly rateLimits: ByCommand<RateLimit>;

  constructor(
    private readonly policy: Policy,
    steps: readonly Step[],
    private readonly teacher: Teacher,
  ) {
    const screening = steps.filter((step) => step.enabled && step.countermeasure.screens.includes('ingress requests'));
    this.stateless = screening.filter((step) => !COUNTERMEASURES[step.countermeasure.name].stateful);
    this.rateMonitor = screening.find((step) => step.countermeasure.name === 'MsgRateMon');
    this.rateLimits = rateLimitsOf(policy);
  }

  /** A request from a home peer counts as egress here, as it has yet to be routed. */
  needsOf(request: Message, isScreened: boolean): Needs {
    this.passed = this.inapplicable = this.exempted = 0;
    if (request.egress || !isScreened) return { imsi: this.subscriberOf(request), rate: undefined };
    // What a stateless countermeasure stops must cost Redis nothing, and must not use up the peer's threshold.
    const fate = this.statelessFateOf(request);
    if (fate === 'stopped') return NOTHING;
    return { imsi: this.subscriberOf(request), rate: fate === 'goes on' ? this.rateOf(request) : undefined };
  }

  private rateOf(request: Message): Needs['rate'] {
    const { rateMonitor } = this;
    const { peer } = request;
    const limit = rateMonitor?.scope.has(peer) && this.rateLimits.get(request);
    if (!rateMonitor || !limit) return undefined;
    if (rateMonitor.exceptions?.cover(request)) {
      this.exempted |= rateMonitor.bit;
      return undefined;
    }
    // A request whose Origin-Realm is ambiguous is vulnerable without being counted.
    const kind = unlessFlawed(() => limit.kindOf(request));
    return kind === undefined ? undefined : { peer, kind, threshold: limit.threshold };
  }

  private statelessFateOf(request: Message): 'stopped' | 'relayed' | 'goes on' {
    for (const step of this.stateless) {
      if (!step.scope.has(request.peer)) continue;
      const verdict = verdictOf(step, request);
      if (typeof verdict === 'string') {
        if (verdict === pass) this.passed |= step.bit;
        else if (verdict === exempt) this.exempted |= step.bit;
        else this.inapplicable |= step.bit;
      } else if (verdict instanceof Error) {
        if (this.policy.options.Error_Action_for_CmExec_Failure === 'Drop') return 'stopped';
      } else if (!step.continues) {
        return step.objection ? 'stopped' : 'relayed';
      }
    }
    return 'goes on';
  }

  subscriberOf(request: Message): Digits | undefined {
    if (request.s6aCommand === 0 || request.s6aCommand === Command.RSR) return undefined;
    const roamer = unlessFlawed(() => request.roamer);
    const matters = roamer && this.teacher.learnsAbout(roamer) && (!request.egress || teaches(request, roamer));
    return matters ? request.imsi.digits : undefined;
  }
}
