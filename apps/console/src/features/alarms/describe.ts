import { alarmType } from '@roamwall/meal/alarms';
import { MINUTE_MS } from '../../server/durations';
import type { Alarm } from '../../server/generated/client';

/** Enough of what came before to show how it began. */
const LEAD_MS = 5 * MINUTE_MS;
const STEP_MS = 15 * MINUTE_MS;

/** An active alarm's period grows in steps, so that its links seldom change. */
function periodOf({ active, since, changedAt }: Alarm, now: Date) {
  const from = since.getTime() - LEAD_MS;
  if (active) return { last: (Math.max(1, Math.ceil((now.getTime() - from) / STEP_MS)) * STEP_MS) / 1000 };
  return { from: new Date(from).toISOString(), to: new Date(changedAt.getTime() + MINUTE_MS).toISOString() };
}

export function describeAlarm(alarm: Alarm, now: Date) {
  const { id, name, engine, subject, severity, active, stale, text, timesRaised, acknowledgedAt, shelvedUntil } = alarm;
  const { title, countermeasure } = alarmType(name);
  return {
    ...{ id, name, title, countermeasure, engine, subject, severity, active, stale, text, timesRaised },
    raisedAt: alarm.raisedAt.toISOString(),
    changedAt: alarm.changedAt.toISOString(),
    clearedAt: active ? null : alarm.changedAt.toISOString(),
    period: periodOf(alarm, now),
    acknowledged: acknowledgedAt && {
      by: alarm.acknowledgedBy ?? '',
      at: acknowledgedAt.toISOString(),
      comment: alarm.comment,
    },
    shelved: shelvedUntil && {
      by: alarm.shelvedBy ?? '',
      until: shelvedUntil.toISOString(),
      reason: alarm.shelfReason ?? '',
    },
  };
}
