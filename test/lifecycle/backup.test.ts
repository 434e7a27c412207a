import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { rowsOf } from '../../apps/console/test/database-contents';
import { sql, startPostgres } from '../../apps/console/test/postgres';
import { eventually, finish, scratchFolder, SLOW } from './processes';
import { ANY_PORTS, connectPeers, policy, up, writePolicy } from './product';

test('a running product is backed up, and its restore screens; a newer database is left alone', SLOW, async () => {
  const [here, there] = [scratchFolder(), scratchFolder()];
  const file = join(here, 'console.backup');
  const first = await up(here, [...ANY_PORTS, '--config', writePolicy(here, policy(5003))]);
  const backup = await finish(['backup', file], { env: { ROAMWALL_DATA_DIR: join(here, 'data') } });
  expect(backup).toEqual({ status: 0, stdout: expect.stringMatching(/^Wrote \d+ rows of \d+ tables/), stderr: '' });
  first.signal('SIGTERM');

  const postgres = await startPostgres();
  onTestFinished(() => postgres.stop());
  const env = { DATABASE_URL: await postgres.newDatabase(), ROAMWALL_DATA_DIR: join(there, 'data') };
  const restore = await finish(['restore', file], { env });
  expect(restore).toEqual({ status: 0, stdout: expect.stringContaining('will run "policy"'), stderr: '' });

  const second = await up(there, [...ANY_PORTS, '--engine-http', '127.0.0.1:0'], { env });
  const signIn = await fetch(`${second.url}/api/auth/sign-in/username`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ username: 'admin', password: first.password }),
  });
  expect(signIn.status).toBe(200);
  await eventually(async () => expect((await fetch(`${second.engineUrl}/readyz`)).status).toBe(200));
  expect(await (await connectPeers(second.endpoint)).abuse()).toBe(5003);
  second.signal('SIGTERM');
  await second.ended;

  // The newer release has a migration that this one lacks, and this one has one that it could apply.
  await sql(
    env.DATABASE_URL,
    `UPDATE _prisma_migrations SET migration_name = '99990101000000_future'
     WHERE migration_name = (SELECT max(migration_name) FROM _prisma_migrations)`,
  );
  const before = await rowsOf(env.DATABASE_URL);
  const other = join(there, 'other.backup');
  const commands = [
    ['console', '--http', '127.0.0.1:0'],
    ['up', ...ANY_PORTS],
    ['backup', other],
    ['restore', file],
    ['reset-password'],
  ];
  const results = commands.map((args) => finish([...args, '--data-dir', join(there, args[0])], { env }));
  const refusal = {
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(/^The database belongs to a newer release.*\n$/),
  };
  expect(await Promise.all(results)).toEqual(commands.map(() => refusal));
  expect(await rowsOf(env.DATABASE_URL)).toEqual(before);
  expect(existsSync(other)).toBe(false);
});
