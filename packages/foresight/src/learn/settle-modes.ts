import { ResultCode } from '@roamwall/diameter';
import { isRegistrationCheck, type CountermeasureName, type Row, type Snapshot } from '@roamwall/policy';
import type { Replay } from '../replay/replay';
import type { ReplaySummary } from '../replay/summary';
import { snapshotOf } from './first-policy';

const DAY_SECONDS = 86_400;
const MAX_LEARNING_SECONDS = 90 * DAY_SECONDS;

const REJECT = {
  Operating_Mode: 'Detection_And_Correction_By_Send_Answer',
  Result_Code: ResultCode.UnableToComply,
  Continue_If_Vulnerable: false,
} as const;

export interface SettledModes {
  readonly snapshot: Snapshot;
  /** Those that still only detect, with how many messages of the capture each flags. */
  readonly detecting: { readonly countermeasure: CountermeasureName; readonly findings: number }[];
  /** Those that stop a subscriber of whom they know nothing, from the first moment. */
  readonly unforgiving: CountermeasureName[];
  /** Messages of the capture that an engine stops under any policy, such as malformed ones. */
  readonly refused: number;
}

/** Has each countermeasure of a policy that only detects reject instead, unless it would have stopped part of the replayed capture. */
export function settleModes({ tables }: Snapshot, replay: Replay, summary: ReplaySummary): SettledModes {
  const detecting: SettledModes['detecting'] = [];
  const unforgiving: CountermeasureName[] = [];
  const lastUnknownAt = Math.max(summary.firstAt, ...[...summary.withoutState.values()].map(({ lastAt }) => lastAt));
  const learningSeconds = DAY_SECONDS + (Math.ceil((lastUnknownAt - summary.firstAt) / 1000) || 0);

  const settle = (row: Row<'Security_Countermeasure_Config'>): Row<'Security_Countermeasure_Config'> => {
    const { Countermeasure_Type: countermeasure } = row;
    const { ProcessedBy, DetectedBy } = replay.engine.dryRun.measurements.tallyOf(countermeasure);
    const unknown = summary.withoutState.get(countermeasure)?.findings ?? 0;
    if (DetectedBy > unknown) {
      detecting.push({ countermeasure, findings: DetectedBy - unknown });
      return row;
    }
    if (!isRegistrationCheck(countermeasure)) return { ...row, ...REJECT };
    if (ProcessedBy > 0 && summary.withoutState.size === 0) unforgiving.push(countermeasure);
    const lenient = learningSeconds > MAX_LEARNING_SECONDS ? 'Detect' : 'Detect_While_Learning';
    return { ...row, ...REJECT, If_No_State: unforgiving.includes(countermeasure) ? 'Enforce' : lenient };
  };

  const snapshot = snapshotOf({
    ...tables,
    Security_Countermeasure_Config: tables.Security_Countermeasure_Config.map(settle),
    System_Config_Options: {
      ...tables.System_Config_Options,
      Learning_Period: Math.min(learningSeconds, MAX_LEARNING_SECONDS),
    },
  });
  return { snapshot, detecting, unforgiving, refused: summary.outcomes.rejected + summary.outcomes.dropped };
}
