import { createHash, randomUUID } from 'node:crypto';
import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { messageOf, PlainError } from '@roamwall/host';
import type pg from 'pg';

export interface Migration {
  name: string;
  sql: string;
  checksum: string;
}

/** Prisma Migrate takes the same lock and keeps the same table, so its tools agree with this runner. */
export const MIGRATION_LOCK = 72707369;
const HISTORY_TABLE = `CREATE TABLE IF NOT EXISTS _prisma_migrations (
  id VARCHAR(36) PRIMARY KEY,
  checksum VARCHAR(64) NOT NULL,
  finished_at TIMESTAMPTZ,
  migration_name VARCHAR(255) NOT NULL,
  logs TEXT,
  rolled_back_at TIMESTAMPTZ,
  started_at TIMESTAMPTZ NOT NULL DEFAULT now(),
  applied_steps_count INTEGER NOT NULL DEFAULT 0
)`;

export async function readMigrations(folder: string): Promise<Migration[]> {
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => {
      // A checkout with other line ends is still the same migration.
      const sql = (await readFile(join(folder, name, 'migration.sql'), 'utf8')).replaceAll('\r\n', '\n');
      return { name, sql, checksum: createHash('sha256').update(sql).digest('hex') };
    }),
  );
}

/** Applies what the database lacks: all of it or none. */
export async function migrate(client: pg.ClientBase, migrations: Migration[]): Promise<void> {
  await client.query('BEGIN');
  try {
    await applyPending(client, migrations);
    await client.query('COMMIT');
  } catch (error) {
    await client.query('ROLLBACK').catch(() => {});
    throw error;
  }
}

/** Within the caller's transaction. */
export async function applyPending(client: pg.ClientBase, migrations: Migration[]): Promise<void> {
  await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
  await client.query(HISTORY_TABLE);
  const applied = await appliedOf(client, migrations);
  for (const migration of migrations) if (!applied.includes(migration)) await apply(client, migration);
}

/** Those that the database has had. Refuses a history that this release could not have written. */
export async function appliedOf(client: pg.ClientBase, migrations: Migration[]): Promise<Migration[]> {
  const { rows: applied } = await client.query<{ name: string; checksum: string; finished: boolean }>(
    `SELECT migration_name AS name, checksum, finished_at IS NOT NULL AS finished
     FROM _prisma_migrations WHERE rolled_back_at IS NULL ORDER BY migration_name`,
  );
  for (const { name, checksum, finished } of applied) {
    const ours = migrations.find((migration) => migration.name === name);
    if (!ours) {
      throw new PlainError(
        `The database belongs to a newer release of Roamwall or to another program (it has the migration ${name}); upgrade Roamwall or use another database.`,
      );
    }
    if (ours.checksum !== checksum) {
      throw new PlainError(
        `The migration ${name} has changed since it was applied to this database; restore the original file or use another database.`,
      );
    }
    if (!finished) {
      throw new PlainError(`The migration ${name} was left half applied; restore the database from a backup.`);
    }
  }
  return migrations.filter(({ name }) => applied.some((row) => row.name === name));
}

async function apply(client: pg.ClientBase, { name, sql, checksum }: Migration): Promise<void> {
  try {
    await client.query(sql);
  } catch (error) {
    throw new PlainError(`The migration ${name} failed (${messageOf(error)}), and the database is as it was.`);
  }
  await client.query(
    `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  );
}
