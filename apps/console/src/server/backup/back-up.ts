import { messageOf, PlainError, type Log } from '@roamwall/host';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { postgresFolderIn, reachEmbeddedPostgres } from '../../embedded-postgres';
import { withConnection } from '../database/connection';
import { appliedOf, MIGRATION_LOCK, readMigrations, type Migration } from '../database/migrate';
import { prepareSession, quoted, readSequences, readTables, withColumns } from './catalog';
import type { Section } from './file-format';
import { refuseTaken, writeBackupFile } from './file-writer';
import type { Manifest } from './manifest';

export interface BackupOptions {
  file: string;
  overwrite?: boolean;
  dataDir: string;
  databaseUrl?: string;
  signal?: AbortSignal;
  log: Log;
}

export interface BackupResult {
  tables: number;
  rows: number;
  bytes: number;
}

/** Only reads. A database of an earlier release stays as it is, so that release can still run on it. */
export async function backUp(options: BackupOptions, migrationsFolder: string): Promise<BackupResult> {
  const { file, overwrite = false, dataDir, databaseUrl, signal, log } = options;
  await refuseTaken(file, overwrite);
  const migrations = await readMigrations(migrationsFolder);
  const embedded = databaseUrl ? undefined : await reachEmbeddedPostgres({ folder: postgresFolderIn(dataDir), log });
  try {
    return await withConnection(embedded?.url ?? databaseUrl ?? '', async (client) => {
      const hangUp = () => void client.end();
      signal?.addEventListener('abort', hangUp);
      try {
        signal?.throwIfAborted();
        return await copyOut(client, await takeSnapshot(client, migrations), file, overwrite);
      } catch (error) {
        if (PlainError.is(error)) throw error;
        const how = signal?.aborted ? 'was interrupted' : `failed (${messageOf(error)})`;
        throw new PlainError(`The backup ${how}, and ${file} was not written.`);
      } finally {
        signal?.removeEventListener('abort', hangUp);
      }
    });
  } finally {
    await embedded?.stop();
  }
}

/** Leaves a transaction open that sees every table as it was at one moment. */
async function takeSnapshot(client: pg.ClientBase, migrations: Migration[]): Promise<Manifest> {
  await prepareSession(client);
  // No migration may fall between the moment and the tables' locks. Held no longer, since each start waits for it.
  await client.query('SELECT pg_advisory_lock_shared($1)', [MIGRATION_LOCK]);
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const takenAt = new Date().toISOString();
  const tables = await readTables(client);
  const applied = tables.some(({ name }) => name === '_prisma_migrations') ? await appliedOf(client, migrations) : [];
  if (applied.length === 0) throw new PlainError('No console has used this database, so there is nothing to back up.');
  await client.query(`LOCK ${tables.map(({ name }) => quoted(name)).join(', ')} IN ACCESS SHARE MODE`);
  await client.query('SELECT pg_advisory_unlock_shared($1)', [MIGRATION_LOCK]);
  return {
    takenAt,
    migrations: applied.map(({ name, checksum }) => ({ name, checksum })),
    tables,
    // Sequences know no snapshot. Read after it, they are past every row in it.
    sequences: await readSequences(client),
  };
}

async function copyOut(client: pg.ClientBase, manifest: Manifest, file: string, overwrite: boolean) {
  const copies: { rowCount: number }[] = [];
  function* sections(): Generator<Section> {
    yield [Buffer.from(JSON.stringify(manifest))];
    for (const table of manifest.tables) {
      const copy = client.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`));
      // A lost connection is also reported to a copy that is no longer read.
      copies.push(copy.on('error', () => {}));
      yield copy;
    }
  }
  const bytes = await writeBackupFile(file, sections(), overwrite);
  return { tables: copies.length, rows: copies.reduce((sum, { rowCount }) => sum + rowCount, 0), bytes };
}
