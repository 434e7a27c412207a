import { expect, onTestFinished, test, vi } from 'vitest';
import { eventually, useConsoles } from './harness';
import { sql } from './postgres';
import { passDeadline, refused, sentTo, statuses, withDrafts } from './rollouts';
import { samplePolicy } from './samples';

const { start, newDatabase } = useConsoles();

const promote = (server, name, confirmWithinMinutes) =>
  server.rest('POST', `/versions/${name}/promote`, { confirmWithinMinutes });

const ROLLED_BACK = { live: 'Production', next: 'Archived' };

test('a promotion that is not confirmed in time is rolled back, with an event and an audit entry', async () => {
  const server = await withDrafts(start, 'next');
  await server.ok('DELETE', '/versions/next/tables/Routes/rows/1?revision=1');
  const stream = await server.dial('a');
  const { confirmBy } = (await promote(server, 'next', 0.02)).body;
  await eventually(() => stream.snapshots().at(-1)?.number).toBe(3);
  expect(stream.snapshots().at(-1)).toEqual({ ...stream.snapshots()[0], number: 3 });

  expect(await statuses(server)).toEqual(ROLLED_BACK);
  const { items: history } = await server.ok('GET', '/promotions?limit=2');
  expect(history).toMatchObject([
    { kind: 'Rollback', version: 'live', replaced: 'next', actor: 'the console' },
    { version: 'next', confirmation: 'RolledBack', confirmBy },
  ]);
  expect(Date.parse(history[0].time)).toBeGreaterThanOrEqual(Date.parse(confirmBy));
  expect((await server.ok('GET', '/events')).items).toMatchObject([{ code: 1001, version: 'next' }]);
  expect((await server.ok('GET', '/audit?limit=1')).items).toMatchObject([
    { action: 'version.rollback', before: { production: 'next' }, after: { production: 'live' } },
  ]);
  expect(await server.rest('POST', '/versions/next/confirm')).toMatchObject(refused('nothing to confirm'));
});

test('the deadline outlasts a restart, and a confirmed promotion outlasts its deadline', async () => {
  const first = await withDrafts(start, 'next');
  const { confirmBy } = (await promote(first, 'next', 10)).body;
  const second = await first.restart();
  const { confirmation } = await second.ok('GET', '/pending');
  expect(confirmation).toMatchObject({ version: 'next', previous: 'live', confirmBy });
  expect(confirmation.secondsLeft / 60).toBeCloseTo(10, 0);

  for (let twice = 0; twice < 2; twice++) await second.ok('POST', '/versions/next/confirm');
  await passDeadline(second);
  const third = await second.restart();
  expect(await statuses(third)).toEqual({ live: 'Archived', next: 'Production' });
  expect(await third.rest('POST', '/versions/next/rollback')).toMatchObject(refused('does not await'));
});

test('a clock that is put back gives no more time to confirm', async () => {
  const server = await withDrafts(start, 'next');
  const { confirmations } = await server.services();
  await promote(server, 'next', 10);
  await confirmations.rollBackIfOverdue();

  const trueNow = Date.now;
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => trueNow() - 3 * 3_600_000);
  onTestFinished(() => clock.mockRestore());
  await confirmations.rollBackIfOverdue();
  expect((await server.ok('GET', '/pending')).confirmation.secondsLeft / 60).toBeCloseTo(10, 0);
});

test('a deadline that passes while the console is down is met before any engine is served', async () => {
  const first = await withDrafts(start, 'next');
  await promote(first, 'next', 10);
  await first.stop();
  await passDeadline(first);
  const server = await first.restart();
  expect(await statuses(server)).toEqual(ROLLED_BACK);
  await sentTo(await server.dial('a')).toEqual(['live']);
});

test('a deadline that passes while the database is away is met when it is back', async () => {
  const server = await withDrafts(start, 'next');
  const stream = await server.dial('a');
  const [name, elsewhere] = [server.databaseUrl.split('/').pop(), await newDatabase()];
  const { confirmBy } = (await promote(server, 'next', 0.03)).body;
  await sql(elsewhere, `ALTER DATABASE ${name} ALLOW_CONNECTIONS false`);
  await sql(elsewhere, 'SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = $1', [name]);
  await eventually(Date.now).toBeGreaterThan(Date.parse(confirmBy) + 1100);
  expect((await server.rest('GET', '/versions')).status).toBe(503);

  await sql(elsewhere, `ALTER DATABASE ${name} ALLOW_CONNECTIONS true`);
  await eventually(() => stream.snapshots().at(-1)).toMatchObject({ number: 3, version: 'live' });
});

test('past its deadline a promotion is neither served nor confirmed, though the rollback cannot be stored', async () => {
  const server = await withDrafts(start, 'next');
  await promote(server, 'next', 10);
  await sql(server.databaseUrl, 'ALTER TABLE "Event" ADD CHECK (false)');
  await passDeadline(server);
  await sentTo(await server.dial('a')).toEqual(['live']);
  expect(await server.rest('POST', '/versions/next/confirm')).toMatchObject(refused('is over'));
});

test('while a promotion awaits confirmation, only the way back is open', async () => {
  const server = await withDrafts(start, 'next', 'other');
  const stream = await server.dial('a');
  const { confirmBy } = (await promote(server, 'next', 10)).body;
  expect(await promote(server, 'other')).toMatchObject(refused('"next" awaits confirmation'));
  expect(await promote(server, 'next', 20)).toMatchObject(refused('already Production'));
  expect((await promote(server, 'next')).body).toMatchObject({ confirmBy });
  expect(await server.rest('POST', '/versions/live/trial', { engines: ['a'] })).toMatchObject(refused('comes back'));
  expect(await server.rest('POST', '/versions/other/rollback')).toMatchObject(refused('does not await'));

  expect(await server.ok('POST', '/versions/next/rollback', { comment: 'ULRs fail' })).toMatchObject({ name: 'live' });
  await promote(server, 'other', 10);
  expect((await promote(server, 'live')).body).toMatchObject({ status: 'Production', confirmBy: null });
  await sentTo(stream).toEqual(['live', 'next', 'live', 'other', 'live']);
  expect((await server.ok('GET', '/pending')).confirmation).toBeNull();
  expect((await server.ok('GET', '/promotions?version=live')).items[1].comment).toBe('ULRs fail');
});

test('a time to confirm needs a version to go back to, and a sensible length', async () => {
  const server = await start();
  await server.ok('POST', '/versions', { name: 'first', config: samplePolicy() });
  expect(await promote(server, 'first', 5)).toMatchObject(refused('no Production version to go back to'));
  for (const minutes of [0, -1, 1441, 'soon', null]) {
    expect(await promote(server, 'first', minutes)).toMatchObject(refused('number of minutes', 400));
  }
  expect(await statuses(server)).toEqual({ first: 'Development' });
});
