import type { CountermeasureName } from '@roamwall/policy';
import type { Severity } from './notice';

export interface AlarmType {
  readonly name: string;
  readonly title: string;
  /** The least that it has. */
  readonly severity: Severity;
  readonly countermeasure: CountermeasureName | null;
  readonly meaning: string;
  readonly advice: string;
  /** When the console clears it. */
  readonly clears: string;
  /** How long its condition must last before it is raised. */
  readonly raiseAfterMs: number;
  /** How long its condition must be gone before it is cleared. */
  readonly clearAfterMs: number;
}

export const AT_ONCE = { raiseAfterMs: 0, clearAfterMs: 0 };
