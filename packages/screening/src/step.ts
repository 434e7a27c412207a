import { ResultCode, type Objection } from '@roamwall/diameter';
import type { Tally, VulnerableMessage } from '@roamwall/meal';
import { COUNTERMEASURE_NAMES, type Row, type Steps } from '@roamwall/policy';
import type { StateStore } from '@roamwall/state';
import type { Countermeasure, Judge, Verdict } from './countermeasure';
import { COUNTERMEASURES } from './countermeasures';
import type { Exceptions } from './exceptions';
import type { PeerSet, Policy } from './policy';

type Settings = Row<'Security_Countermeasure_Config'>;

/** A countermeasure with its row of Security_Countermeasure_Config. */
export class Step {
  readonly enabled: boolean;
  /** Stands for it in a set of steps. */
  readonly bit: number;
  /** What happens to a message that it finds vulnerable. */
  readonly action: VulnerableMessage['action'];
  readonly objection: Objection | undefined;
  readonly continues: boolean;
  readonly ifNoState: Settings['If_No_State'];
  /** What it made of the present message, if it has seen it. */
  outcome: Verdict | 'failed' | undefined = undefined;

  constructor(
    readonly countermeasure: Countermeasure,
    settings: Settings,
    readonly scope: PeerSet,
    readonly judge: Judge,
    readonly exceptions: Exceptions | undefined,
  ) {
    this.bit = 1 << COUNTERMEASURE_NAMES.indexOf(countermeasure.name);
    this.enabled = settings.Admin_Status === 'Enable';
    this.objection = objectionOf(settings);
    this.action = !this.objection ? 'detected' : this.objection === 'drop' ? 'dropped' : 'rejected';
    this.continues = !this.objection && settings.Continue_If_Vulnerable;
    this.ifNoState = settings.If_No_State;
  }

  countFinding(tally: Tally): void {
    if (this.action === 'detected') tally.DetectedBy++;
    else if (this.action === 'dropped') tally.DroppedBy++;
    else tally.RejectedBy++;
  }
}

/** One for each countermeasure that has a row, enabled or not, in their running order. It pauses before each. */
export function* stepsOf(policy: Policy, store: StateStore): Steps<Step[]> {
  const steps: Step[] = [];
  for (const name of COUNTERMEASURE_NAMES) {
    const row = policy.settingsOf(name);
    if (!row) continue;
    yield;
    const countermeasure = COUNTERMEASURES[name];
    const scope = policy.peerSet(row.Foreign_WL_Peer_Cfg_Set);
    steps.push(new Step(countermeasure, row, scope, countermeasure.compile(policy, store), policy.exceptionsTo(name)));
  }
  return steps;
}

function objectionOf({ Operating_Mode, Result_Code, Vendor_ID, Error_Message }: Settings): Objection | undefined {
  switch (Operating_Mode) {
    case 'Detection_Only':
      return undefined;
    case 'Detection_And_Correction_By_Drop':
      return 'drop';
    case 'Detection_And_Correction_By_Send_Answer':
      return { code: Result_Code ?? ResultCode.UnableToComply, vendorId: Vendor_ID, errorMessage: Error_Message };
  }
}
