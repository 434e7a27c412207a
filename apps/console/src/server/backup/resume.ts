import type pg from 'pg';
import { COMMAND_ACTOR } from '../../features/audit/service';
import { quoted } from './catalog';

/**
 * Numbers that engines, outlets' receivers and scripts have seen, and more of each than a console issues in a second.
 * One that came round again would name another policy in an engine's findings, or be dropped by a receiver as a repeat.
 */
const PUBLISHED = [
  { table: 'Snapshot', column: 'number', perSecond: 1 },
  { table: 'Alarm', column: 'id', perSecond: 1 },
  { table: 'AlarmNotice', column: 'id', perSecond: 100 },
  { table: 'Event', column: 'id', perSecond: 100 },
  { table: 'AuditEvent', column: 'id', perSecond: 100 },
  { table: 'VulnerableMessage', column: 'id', perSecond: 10_000 },
];

/** For a burst just after the backup, and for clocks that differ. */
const MARGIN_SECONDS = 3600;
/** So that a wrong clock cannot use up a 32-bit number. */
const MOST_SECONDS = 10 * 365 * 86_400;

/** Makes a restored database fit to go on in a world that has moved since `takenAt`. */
export async function prepareToResume(client: pg.ClientBase, takenAt: Date, now: Date): Promise<void> {
  const age = Math.ceil((now.getTime() - takenAt.getTime()) / 1000);
  const seconds = MARGIN_SECONDS + Math.min(Math.max(age, 0), MOST_SECONDS);
  for (const { table, column, perSecond } of PUBLISHED) {
    const count = seconds * perSecond;
    const { rows } = await client.query<{ first: string }>(
      'SELECT setval(name, nextval(name) + $3 - 1) - $3 + 1 AS first FROM pg_get_serial_sequence($1, $2) AS name',
      [quoted(table), column, count],
    );
    if (table === 'VulnerableMessage') {
      await client.query('INSERT INTO "SkippedFindingIds" (first, count) VALUES ($1, $2)', [rows[0]?.first, count]);
    }
  }
  // Any of them may have been ended since.
  await client.query('DELETE FROM "Session"');
  await client.query(`INSERT INTO "AuditEvent" (time, actor, action, summary) VALUES ($1, $2, 'backup.restore', $3)`, [
    now.toISOString(),
    COMMAND_ACTOR,
    `Restored the backup of ${takenAt.toISOString()}`,
  ]);
}
