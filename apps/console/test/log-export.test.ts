import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ExportRunner } from '../src/features/logs/export/runner';
import { nextRunAfter } from '../src/features/logs/export/schedule';
import { jobInputSchema } from '../src/features/logs/schemas';
import { eventually, useConsoles } from './harness';
import { archivesIn, collect, logFile, scratch } from './log-files';
import { sql } from './postgres';
import { startSshd } from './sshd';

const consoles = useConsoles();

const at = (time) => new Date(`2126-03-01T${time}Z`);

async function start(context, more = {}) {
  const sshd = await startSshd(context);
  const dataDir = scratch();
  const server = await consoles.start({ dataDir });
  const { logs } = await server.services();
  // Only the test's clock starts runs, and not the console's own.
  logs.runner.tick = logs.runner.tick.bind(logs.runner);
  const ticking = vi.spyOn(ExportRunner.prototype, 'tick').mockResolvedValue();
  onTestFinished(() => ticking.mockRestore());
  const input = (changes) => jobInputSchema.parse({ name: 'vault', ...sshd.destination, ...more, ...changes });
  const { id, publicKey } = await logs.jobs.create('admin', input(), at('10:10:00'));
  const route = `/export-jobs/${id}`;
  const runs = async () => (await server.ok('GET', `${route}/runs`)).items;
  async function lastRun() {
    await eventually(async () => (await runs())[0].outcome).not.toBe('running');
    return (await runs())[0];
  }
  return {
    ...{ ...server, sshd, logs, id, route, runs, lastRun },
    folder: join(dataDir, 'log-archives'),
    inbox: sshd.destination.folder,
    authorize: () => sshd.authorize(`restrict ${publicKey}`),
    confirm: (fingerprint = sshd.fingerprint) => server.rest('PUT', `${route}/host-key`, { fingerprint }),
    change: (changes) => logs.jobs.update('admin', id, input(changes), at('10:10:00')),
    run: () => logs.jobs.run('admin', id, at('10:20:00')).then(lastRun),
  };
}

test.for([
  [15, '00:00', '10:14:59', '2126-03-01T10:15'],
  [15, '00:00', '10:15:00', '2126-03-01T10:30'],
  [60, '23:20', '10:30:00', '2126-03-01T11:20'],
  [1440, '02:30', '10:00:00', '2126-03-02T02:30'],
])('a job of every %i minutes from %s runs after %s at %s', ([everyMinutes, time, now, next]) => {
  expect(nextRunAfter(at(now), { everyMinutes, at: time })).toEqual(new Date(`${next}Z`));
});

test('no field takes an option, a command or a second line, and no answer holds the private key', async () => {
  const { ok, rest } = await consoles.start();
  const job = { name: 'vault', enabled: false, host: '::1', user: 'logs', folder: '/srv/logs' };
  const hostile = [
    '-oProxyCommand=true',
    'a b',
    'a;b',
    '$(a)',
    '`a`',
    'a\nPort 1',
    'a\n',
    "a'",
    '%h',
    '*',
    'a,b',
    ':a',
    '',
  ];
  const cases = [
    ...['host', 'user', 'folder', 'rsyncPath'].flatMap((field) => hostile.map((text) => [field, text])),
    ...Object.entries({ folder: 'a/../b', host: 'a/24', port: 65_536, everyMinutes: 7, at: '24:00' }),
    ...Object.entries({ bandwidthKibPerSecond: '1 -e', timeoutMinutes: 0, name: 'a\nb' }),
  ];
  for (const [field, value] of cases) {
    const { status, body } = await rest('POST', '/export-jobs', { ...job, [field]: value });
    expect([status, body.findings?.[0].field], JSON.stringify([field, value])).toEqual([400, field]);
  }

  const created = await ok('POST', '/export-jobs', job);
  expect(created).toMatchObject({ port: 22, everyMinutes: 60, bandwidthKibPerSecond: null, hostKey: null });
  expect((await rest('POST', '/export-jobs', job)).status).toBe(409);
  const changed = await ok('PUT', `/export-jobs/${created.id}`, { ...job, port: 2222, bandwidthKibPerSecond: null });
  expect(changed).toEqual({ ...created, port: 2222 });
  expect(await ok('POST', `/export-jobs/${created.id}/runs`)).toMatchObject({ outcome: 'running' });
  const jobs = await ok('GET', '/export-jobs');
  await ok('DELETE', `/export-jobs/${created.id}`);
  const audit = (await ok('GET', '/audit?action=export-job')).items;
  expect(audit.map(({ action }) => action.split('.')[1])).toEqual(['delete', 'run', 'update', 'create']);
  expect(JSON.stringify([created, jobs, audit])).not.toMatch(/private/i);
  expect((await rest('POST', `/export-jobs/${created.id}/runs`)).status).toBe(404);
});

test('runs that a crash left open are closed at the next start, and the last 100 are kept', async () => {
  const crashed = await consoles.start();
  const { id } = await crashed.ok('POST', '/export-jobs', {
    name: 'v',
    enabled: false,
    host: '127.0.0.1',
    user: 'u',
    folder: 'f',
  });
  await sql(
    crashed.databaseUrl,
    'INSERT INTO "ExportRun" ("jobId", "startedAt") SELECT $1, now() FROM generate_series(1, 100)',
    [id],
  );
  const { ok } = await crashed.restart();
  const runs = async () => (await ok('GET', `/export-jobs/${id}/runs`)).items;
  expect((await runs()).at(-1)).toMatchObject({ id: 1, outcome: 'interrupted' });
  await ok('POST', `/export-jobs/${id}/runs`);
  expect(await runs()).toHaveLength(100);
});

test('a job sends each archive once, on its schedule, and all again to a new folder', async (context) => {
  const { logs, ok, route, sshd, folder, inbox, runs, lastRun, ...job } = await start(context);
  expect((await ok('POST', `${route}/host-key-scan`)).items).toEqual([
    { type: 'ssh-ed25519', fingerprint: sshd.fingerprint },
  ]);
  expect((await job.confirm()).body.hostKey.fingerprint).toBe(sshd.fingerprint);
  job.authorize();
  const first = await collect(logs, logFile(1), at('10:30:00'));

  await logs.runner.tick(at('10:59:59'));
  expect(await runs()).toEqual([]);
  await logs.runner.tick(at('11:00:00'));
  const sent = readFileSync(join(folder, first));
  expect(await lastRun()).toMatchObject({ outcome: 'succeeded', startedBy: null, archives: 1, bytes: sent.length });
  expect(readFileSync(join(inbox, first))).toEqual(sent);

  // The server may take files away as they come.
  rmSync(join(inbox, first));
  const second = await collect(logs, logFile(2), at('11:30:00'));
  expect((await ok('GET', '/log-archives')).items).toMatchObject([
    { sentBy: [], awaitedBy: ['vault'] },
    { sentBy: ['vault'], awaitedBy: [] },
  ]);
  await logs.runner.tick(at('11:59:59'));
  // Five times have been missed.
  await logs.runner.tick(at('16:30:00'));
  await lastRun();
  await logs.runner.tick(at('16:59:59'));
  expect([(await runs()).length, readdirSync(inbox)]).toEqual([2, [second]]);

  expect(await job.change({ folder: `${inbox}2` })).toMatchObject({ waiting: 2 });
  await job.run();
  expect(readdirSync(`${inbox}2`).sort()).toEqual([first, second]);

  const third = await collect(logs, logFile(3), at('17:30:00'));
  await logs.archives.expire(new Date('2127-01-01'));
  expect(archivesIn(folder)).toEqual([third]);
  expect(await job.change({ host: 'localhost' })).toMatchObject({ hostKey: null });
});

test('a job keeps to its times when the clock is put back', async (context) => {
  const { logs, runs, lastRun } = await start(context);
  await logs.runner.tick(at('03:10:00'));
  expect([await runs(), (await logs.jobs.list())[0].nextRunAt]).toEqual([[], at('04:00:00').toISOString()]);
  await logs.runner.tick(at('04:00:00'));
  expect(await lastRun()).toMatchObject({ startedAt: at('04:00:00').toISOString(), startedBy: null });
});

test('each failure has a plain cause, and holds ExportFailed until a run succeeds', async (context) => {
  const { logs, sshd, inbox, folder, run, change, confirm, ...job } = await start(context, { everyMinutes: 1440 });
  const name = await collect(logs, logFile(1), at('10:00:00'));
  async function fails(cause) {
    const text = expect.stringContaining(cause);
    expect(await run()).toMatchObject({ outcome: 'failed', cause: text });
    expect(await logs.conditions(at('10:21:00'))).toEqual([
      { name: 'ExportFailed', engine: null, subject: 'vault', text },
    ]);
  }

  expect((await confirm(`SHA256:${'A'.repeat(43)}`)).status).toBe(422);
  await fails('host key has not been confirmed');
  expect((await logs.jobs.list())[0].nextRunAt).toMatch(/^2126-03-01T10:35/);
  await confirm();
  await fails("Put the job's public key in");
  job.authorize();
  await change({ folder: `${inbox}/a/b` });
  await fails('cannot be made there');
  await change({ rsyncPath: `${inbox}/rsync` });
  await fails('127.0.0.1 has no rsync');
  await change({});

  const programs = scratch();
  const ssh = execFileSync('sh', ['-c', 'command -v ssh'], { encoding: 'utf8' }).trim();
  onTestFinished(() => vi.unstubAllEnvs());
  vi.stubEnv('PATH', programs);
  await fails('has no ssh; install the package openssh-client');
  symlinkSync(ssh, join(programs, 'ssh'));
  await fails('has no rsync; install the package rsync');
  vi.unstubAllEnvs();

  await sshd.stop();
  await fails('Nothing listens at 127.0.0.1');
  expect((await confirm()).body.message).toContain('No SSH server answers');
  const fingerprint = await sshd.startWithNewKey();
  await fails('does not have the host key that was confirmed');
  expect(existsSync(inbox)).toBe(false);
  await confirm(fingerprint);

  const other = await collect(logs, logFile(2), at('10:00:00'));
  rmSync(join(folder, name));
  await fails(`${name} is missing from the console's disk`);
  expect(readdirSync(inbox)).toEqual([other]);
  await job.ok('DELETE', `/log-archives/${name}`);
  expect(await run()).toMatchObject({ outcome: 'succeeded', archives: 0 });
  expect(await logs.conditions(at('10:21:00'))).toEqual([]);
  await eventually(() => readdirSync(join(folder, '.work'))).toEqual([]);
});

test('a slow run ends at its time-out, at a change and at a stop, and counts nothing as sent', async (context) => {
  const { logs, id, inbox, lastRun, ...job } = await start(context, { bandwidthKibPerSecond: 1, timeoutMinutes: 5 });
  await job.confirm();
  job.authorize();
  const name = await collect(logs, logFile(1, randomBytes(500_000)), at('10:00:00'));

  await logs.jobs.run('admin', id, at('10:20:00'));
  await eventually(() => existsSync(inbox)).toBe(true);
  // The time-out goes by time that has passed, whatever the clock is set to.
  await logs.runner.tick(at('23:00:00'));
  await expect(logs.jobs.run('admin', id, at('10:24:59'))).rejects.toThrow('The job is running');
  await logs.runner.tick(at('07:00:00'), performance.now() + 5 * 60_000);
  expect(await lastRun()).toMatchObject({ outcome: 'failed', cause: expect.stringContaining('time-out of 5 min') });

  await logs.jobs.run('admin', id, at('10:30:00'));
  await job.change({ enabled: false });
  expect(await lastRun()).toMatchObject({ outcome: 'interrupted', cause: 'The job was changed.' });
  expect(await logs.conditions(at('10:31:00'))).toEqual([]);

  await logs.jobs.run('admin', id, at('10:40:00'));
  await logs.stop();
  expect(await lastRun()).toMatchObject({ outcome: 'interrupted', cause: 'The console was stopped.' });
  expect(await logs.jobs.list()).toMatchObject([{ waiting: 1 }]);
  expect(readdirSync(inbox)).not.toContain(name);
});
