import type { Alarm } from './alarm';
import type { GeneralAlarmName } from './general-alarms';
import type { Condition, Severity } from './notice';

/** A condition that a rule sees at this look. */
export interface Observation extends Condition {
  /** The catalogue's, if left out. */
  readonly severity?: Severity;
  /** When its cause began, if the rule knows. */
  readonly since?: number;
  /** Raises it without the catalogue's wait. */
  readonly isCertain?: boolean;
  /** Raises it anew, even if it is active. */
  readonly isNew?: boolean;
  /** When this changes, the wait begins again. */
  readonly episode?: number;
}

/** What a rule sees of one engine. */
export type Seen = Omit<Observation, 'name' | 'engine' | 'subject'> & { name: GeneralAlarmName; subject?: string };

export type ActiveAlarm = Pick<Alarm, keyof Condition | 'severity' | 'stale' | 'since' | 'raisedAt'>;

/** Finds one engine's active alarm that has no subject. */
export type FindActive = (name: string) => ActiveAlarm | undefined;
