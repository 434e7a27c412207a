import { mkdtemp, readdir, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { silentLog } from '@roamwall/host';
import pg from 'pg';
import { startEmbeddedPostgres } from '../src/embedded-postgres';

export const MIGRATIONS = fileURLToPath(new URL('../../../prisma/migrations', import.meta.url));
const SCHEMA = fileURLToPath(new URL('../../../prisma/schema', import.meta.url));

export async function readSchema() {
  const parts = await Promise.all((await readdir(SCHEMA)).map((name) => readFile(join(SCHEMA, name), 'utf8')));
  return parts.join('\n');
}

export async function withClient(url, work) {
  const client = new pg.Client({ connectionString: url });
  await client.connect();
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export const sql = (url, text, values) => withClient(url, async (client) => (await client.query(text, values)).rows);

/** A server from which each test takes an empty database. */
export async function startPostgres(parent = tmpdir()) {
  const folder = await mkdtemp(join(parent, 'roamwall-console-'));
  const server = await startEmbeddedPostgres({ folder: join(folder, 'postgres'), log: silentLog });
  // Nothing here has to survive a power cut.
  for (const text of ['ALTER SYSTEM SET fsync = off', 'SELECT pg_reload_conf()']) await sql(server.url, text);
  let count = 0;
  return {
    url: server.url,
    folder,
    async newDatabase(settings = '') {
      const name = `test${++count}`;
      await sql(server.url, `CREATE DATABASE ${name} ${settings}`);
      // Far from UTC, so that a time that depends on the server's zone shows.
      await sql(server.url, `ALTER DATABASE ${name} SET timezone = 'Asia/Tokyo'`);
      return server.url.replace(/[^/]*$/, name);
    },
    async stop() {
      await server.stop();
      await rm(folder, { recursive: true, force: true });
    },
  };
}
