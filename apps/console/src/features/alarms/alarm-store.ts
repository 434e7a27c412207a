import { keyOf, type Alarm, type Step } from '@roamwall/meal/alarms';
import type { Transaction } from '../../server/database/open';
import { DAY_MS } from '../../server/durations';
import { Refusal } from '../../server/refusal';
import { RETENTION_DAYS } from './limits';

export async function findAlarm(transaction: Transaction, id: number) {
  const alarm = await transaction.alarm.findUnique({ where: { id } });
  if (!alarm) throw noSuchAlarm(id);
  return alarm;
}

export async function readAlarms(transaction: Transaction, keys: readonly string[]): Promise<Map<string, Alarm>> {
  const rows = await transaction.$queryRaw<(Alarm & { key: string })[]>`
    SELECT * FROM "Alarm" WHERE key IN (SELECT jsonb_array_elements_text(${JSON.stringify(keys)}::jsonb))`;
  return new Map(rows.map((row) => [row.key, row]));
}

export const noSuchAlarm = (id: number) =>
  new Refusal('NOT_FOUND', `There is no alarm ${id}. One that is cleared is kept for ${RETENTION_DAYS} days.`);

/**
 * The caller has the turn. One fault can take down every peer of every engine, and `createMany` would hold up the console
 * for many seconds with that many rows, so they go as JSON.
 */
export async function saveSteps(transaction: Transaction, steps: readonly Step[], time: Date): Promise<void> {
  if (steps.length === 0) return;
  const latest = new Map(steps.map(({ alarm }) => [keyOf(alarm), alarm]));
  const ids = await saveAlarms(transaction, latest);
  const entries = [];
  const notices = [];
  for (const { alarm, entry, notice } of steps) {
    const { name, engine, subject, severity, text } = alarm;
    const common = { time, severity, alarmId: ids.get(keyOf(alarm)) ?? 0 };
    if (entry) entries.push({ ...common, ...entry });
    if (notice) notices.push({ ...common, change: notice, name, engine, subject, text });
  }
  if (entries.length > 0) {
    await transaction.$executeRaw`
      INSERT INTO "AlarmEntry" (time, "alarmId", change, severity, text, actor)
      SELECT time, "alarmId", change, severity, text, actor
      FROM jsonb_populate_recordset(NULL::"AlarmEntry", ${JSON.stringify(entries)}::jsonb)`;
  }
  if (notices.length > 0) {
    await transaction.$executeRaw`
      INSERT INTO "AlarmNotice" (time, "alarmId", change, name, engine, subject, severity, text)
      SELECT time, "alarmId", change, name, engine, subject, severity, text
      FROM jsonb_populate_recordset(NULL::"AlarmNotice", ${JSON.stringify(notices)}::jsonb)`;
  }
}

/** Resolves to their ids, by key. An upsert would use up an id at each new text. */
async function saveAlarms(transaction: Transaction, alarms: Map<string, Alarm>): Promise<Map<string, number>> {
  const rows = [...alarms].map(([key, alarm]) => ({ ...alarm, key }));
  const updated = await transaction.$queryRaw<{ key: string; id: number }[]>`
    UPDATE "Alarm" SET
      severity = next.severity, text = next.text, active = next.active, stale = next.stale, since = next.since,
      "raisedAt" = next."raisedAt", "changedAt" = next."changedAt", "timesRaised" = next."timesRaised",
      "acknowledgedAt" = next."acknowledgedAt", "acknowledgedBy" = next."acknowledgedBy", comment = next.comment,
      "shelvedUntil" = next."shelvedUntil", "shelvedBy" = next."shelvedBy", "shelfReason" = next."shelfReason",
      announced = next.announced
    FROM jsonb_populate_recordset(NULL::"Alarm", ${JSON.stringify(rows)}::jsonb) AS next
    WHERE "Alarm".key = next.key
    RETURNING "Alarm".key, "Alarm".id`;
  const ids = new Map(updated.map(({ key, id }) => [key, id]));
  const newcomers = rows.filter(({ key }) => !ids.has(key));
  if (newcomers.length === 0) return ids;
  const inserted = await transaction.$queryRaw<{ key: string; id: number }[]>`
    INSERT INTO "Alarm"
      (key, name, engine, subject, severity, text, active, stale, since, "raisedAt", "changedAt", "timesRaised", announced)
    SELECT key, name, engine, subject, severity, text, active, stale, since, "raisedAt", "changedAt", "timesRaised", announced
    FROM jsonb_populate_recordset(NULL::"Alarm", ${JSON.stringify(newcomers)}::jsonb)
    RETURNING key, id`;
  for (const { key, id } of inserted) ids.set(key, id);
  return ids;
}

/** An active or shelved alarm stays, with its history since it was raised. The caller has the turn. */
export async function purge(transaction: Transaction, now: Date): Promise<void> {
  const old = { lt: new Date(now.getTime() - RETENTION_DAYS * DAY_MS) };
  await transaction.alarm.deleteMany({
    where: { active: false, shelvedUntil: null, history: { every: { time: old } } },
  });
  await transaction.$executeRaw`
    DELETE FROM "AlarmEntry" AS entry USING "Alarm" AS alarm
    WHERE alarm.id = entry."alarmId" AND entry.time < ${old.lt.toISOString()}::timestamp
      AND (NOT alarm.active OR entry.time < alarm."raisedAt")`;
  // The last one stays, so that the feed's latest id never goes down.
  const last = (await transaction.alarmNotice.aggregate({ _max: { id: true } }))._max.id ?? 0;
  await transaction.alarmNotice.deleteMany({ where: { time: old, id: { lt: last } } });
}
