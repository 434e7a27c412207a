import { setTimeout as sleep } from 'node:timers/promises';
import { PrismaPg } from '@prisma/adapter-pg';
import type { Log } from '@roamwall/host';
import pg from 'pg';
import { PrismaClient, type Prisma } from '../generated/client';
import { CONNECT_TIMEOUT_MS, settingsFor, withConnection } from './connection';
import { migrate, readMigrations } from './migrate';

export type Database = PrismaClient;
export type Transaction = Prisma.TransactionClient;

/** For reads that span tables: they all see the same moment. */
export const ONE_MOMENT = { isolationLevel: 'RepeatableRead' } as const;

/** Room to store or compile the largest configuration file. */
const TRANSACTION_TIMEOUT_MS = 180_000;

const CLOSE_TIMEOUT_MS = 3_000;

/** Connects, and brings the schema up to date. */
export async function openDatabase(url: string, migrationsFolder: string, log: Log) {
  const migrations = await readMigrations(migrationsFolder);
  // Prisma would otherwise take the schema that holds the tables to be `public`.
  const schema = await withConnection(url, (client, schema) => migrate(client, migrations).then(() => schema));

  const pool = new pg.Pool({ ...settingsFor(url), query_timeout: TRANSACTION_TIMEOUT_MS });
  // Unheard, either error would end the process. A query on a lost connection fails by itself.
  pool.on('error', (error) => log.debug({ cause: error.message }, 'Lost an idle connection to the database'));
  pool.on('connect', (client) => client.on('error', () => {}));
  const database: Database = new PrismaClient({
    adapter: new PrismaPg(pool, { schema }),
    transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: TRANSACTION_TIMEOUT_MS },
  });
  // A query that hangs must not hold up a stop. PostgreSQL rolls back whatever is left open.
  const close = () =>
    Promise.race([database.$disconnect().then(() => pool.end()), sleep(CLOSE_TIMEOUT_MS, undefined, { ref: false })]);
  return { database, close };
}
