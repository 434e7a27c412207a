import { claimDataFolder, isClaimed, messageOf, PlainError, type Log } from '@roamwall/host';
import type pg from 'pg';
import { postgresFolderIn, startEmbeddedPostgres } from '../../embedded-postgres';
import { withConnection } from '../database/connection';
import { appliedOf, applyPending, MIGRATION_LOCK, readMigrations, type Migration } from '../database/migrate';
import { excludeConsoles } from '../database/presence';
import { prepareSession, readTables } from './catalog';
import { readConsequences } from './consequences';
import { BackupReader } from './file-reader';
import { load } from './load';
import { readManifest, type Manifest } from './manifest';
import { prepareToResume } from './resume';

export interface RestoreOptions {
  file: string;
  dataDir: string;
  databaseUrl?: string;
  log: Log;
}

export interface RestoreResult {
  takenAt: string;
  tables: number;
  rows: number;
  /** How many migrations the backup lacked. */
  migrated: number;
  /** Sentences to read before the console is started. */
  notes: string[];
}

const CONSOLE_RUNS = 'A console is running on this database; stop it, and restore into an empty one.';

/** All of it or none. A file that is refused is refused before the database is opened, or a built-in one created. */
export async function restore(options: RestoreOptions, migrationsFolder: string): Promise<RestoreResult> {
  const migrations = await readMigrations(migrationsFolder);
  const reader = await BackupReader.open(options.file);
  try {
    const manifest = await readManifest(reader);
    const itsMigrations = migrationsOf(manifest, migrations, options.file);
    return await withTarget(options, async (client) => {
      const { tables, rows, notes } = await inTransaction(client, async () => {
        await refuseUnlessEmpty(client, migrations);
        await applyPending(client, itsMigrations);
        const { leftOut, ...loaded } = await load(client, manifest, reader);
        await applyPending(client, migrations);
        await prepareToResume(client, new Date(manifest.takenAt), new Date());
        const strangers = leftOut.map((name) => `The table ${name} is not Roamwall's, and was left out.`);
        return { ...loaded, notes: [...(await readConsequences(client, options.dataDir)), ...strangers] };
      });
      return { takenAt: manifest.takenAt, tables, rows, migrated: migrations.length - itsMigrations.length, notes };
    });
  } finally {
    await reader.close();
  }
}

function migrationsOf(manifest: Manifest, migrations: Migration[], file: string): Migration[] {
  return manifest.migrations.map(({ name, checksum }) => {
    const ours = migrations.find((migration) => migration.name === name);
    if (ours?.checksum === checksum) return ours;
    throw new PlainError(
      ours
        ? `${file} was made with another text of the migration ${name}; restore it with the release that made it.`
        : `${file} comes from a newer release of Roamwall (it has the migration ${name}); upgrade Roamwall.`,
    );
  });
}

async function withTarget<Result>(options: RestoreOptions, work: (client: pg.Client) => Promise<Result>) {
  const { dataDir, databaseUrl, log } = options;
  if (databaseUrl) return withConnection(databaseUrl, work);
  if (isClaimed(dataDir, 'console')) throw new PlainError(CONSOLE_RUNS);
  const folder = await claimDataFolder(dataDir, 'console');
  try {
    const postgres = await startEmbeddedPostgres({ folder: postgresFolderIn(folder.path), log });
    return await withConnection(postgres.url, work).finally(() => postgres.stop());
  } finally {
    folder.release();
  }
}

/** After a failure the connection is closed, which rolls back. One that failed in a COPY may take no more queries. */
async function inTransaction<Result>(client: pg.ClientBase, work: () => Promise<Result>): Promise<Result> {
  await prepareSession(client);
  await client.query('BEGIN ISOLATION LEVEL READ COMMITTED');
  const result = await work().catch((error: unknown) => {
    if (PlainError.is(error)) throw error;
    throw new PlainError(`The restore failed (${messageOf(error)}), and the database is as it was.`);
  });
  await client.query('COMMIT');
  return result;
}

async function refuseUnlessEmpty(client: pg.ClientBase, migrations: Migration[]): Promise<void> {
  // A console that starts meanwhile waits here, and so does another restore.
  await client.query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
  if (!(await excludeConsoles(client))) throw new PlainError(CONSOLE_RUNS);
  const tables = await readTables(client);
  if (!tables[0]) return;
  // That of a newer release is refused as such, so that nobody empties it by mistake.
  if (tables.some(({ name }) => name === '_prisma_migrations')) await appliedOf(client, migrations);
  throw new PlainError(
    `The database is not empty (it has the table ${tables[0].name}); restore into a new --data-dir, or give DATABASE_URL an empty database.`,
  );
}
