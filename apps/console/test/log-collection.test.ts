import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { silentLog } from '@roamwall/host';
import { LOG_FILES_PATH, MAX_LOG_FILE_BYTES } from '@roamwall/link';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startEngine } from '../../engine/src';
import { ArchiveFolder } from '../src/features/logs/archive-folder';
import { bearer, ENGINE_TOKEN, eventually, useConsoles } from './harness';
import { archivesIn, collect, logFile, scratch, unpack } from './log-files';

const consoles = useConsoles();
const NOW = new Date('2126-03-01T10:00:00Z');
const later = (ms) => new Date(NOW.getTime() + ms);
const DAY = 86_400_000;
const pathFor = (label) => `${LOG_FILES_PATH}?${new URLSearchParams(label)}`;

async function start(more = {}) {
  const dataDir = scratch();
  const server = await consoles.start({ dataDir, ...more });
  const send = ({ label, body }, token = ENGINE_TOKEN) =>
    server.http('POST', pathFor(label), { headers: bearer(token), body });
  const listed = async (query = '') => (await server.ok('GET', `/log-archives${query}`)).items;
  return { ...server, dataDir, folder: join(dataDir, 'log-archives'), send, listed };
}

test("a real engine's file, left open by a crash, reaches an operator and leaves the engine", async () => {
  const server = await start();
  const dataDir = scratch();
  const rows = '"=1+1","a,b","line\nbreak",é😀\n'.repeat(20_000);
  mkdirSync(join(dataDir, 'logs'));
  writeFileSync(join(dataDir, 'logs', 'DSA7_100-open.csv'), `${rows}"torn`);
  const policy = { console: server.url, token: ENGINE_TOKEN };
  await (await startEngine({ name: 'e.1', site: 'north', policy, listen: [], dataDir, log: silentLog })).stop();
  // A stop waits only so long; the next start goes on.
  const engine = await startEngine({ name: 'e.1', site: 'north', policy, listen: [], dataDir, log: silentLog });
  onTestFinished(() => engine.stop());
  await eventually(() => readdirSync(join(dataDir, 'logs'))).toEqual([]);

  const [{ name, fileName, bytes }, ...others] = await server.listed();
  expect([name, others]).toEqual([expect.stringMatching(/^e\.1\d{13}_dsa\.tar\.gz$/), []]);
  const { cookie } = await server.newUser('operator');
  const response = await fetch(`${server.url}/api/v1/log-archives/${name}`, { headers: { cookie } });
  const archive = Buffer.from(await response.arrayBuffer());
  expect([archive.length, ...unpack(archive)]).toEqual([bytes, `${fileName}\n`, rows]);
  expect((await server.ok('GET', '/audit?action=log-archive')).items).toMatchObject([
    { actor: 'operator', action: 'log-archive.download', summary: `Downloaded the log archive ${name}` },
  ]);
  expect([statSync(server.folder).mode & 0o77, statSync(join(server.folder, name)).mode & 0o77]).toEqual([0, 0]);
});

test('a file sent twice is kept once; another of the same name is kept too; lists page and filter', async () => {
  const { send, listed, folder, ok } = await start();
  const receipts = [...(await Promise.all([send(logFile(1)), send(logFile(1))])), await send(logFile(1))];
  const [archive] = archivesIn(folder);
  expect(receipts.map(({ body }) => body)).toEqual(Array(3).fill({ archive, sha256: logFile(1).label.sha256 }));
  await send(logFile(1, 'other rows\n'));
  await send(logFile(5, 'row\n', { engine: 'e2' }));
  expect(archivesIn(folder)).toHaveLength(3);

  const { items, nextCursor } = await ok('GET', '/log-archives?limit=1');
  expect(await listed('?engine=e2')).toEqual(items);
  expect(await listed('?from=2026-03-01T15:30:00Z&to=2026-03-01T15:31:00Z')).toEqual(items);
  await ok('DELETE', `/log-archives/${(await listed())[1].name}`);
  expect(await listed(`?cursor=${nextCursor}`)).toMatchObject([{ name: archive }]);
  expect(archivesIn(folder)).toHaveLength(2);
});

test('what is not a whole, well-named log file is refused, and leaves nothing', async () => {
  const { send, listed, dataDir, folder, rest, url } = await start();
  const refusals = [
    [{ name: '../DSA1_1-2_logs.csv' }, 400, /name: must be/],
    [{ name: 'DSA1_1-2_logs.csv\n' }, 400, /name: must be/],
    [{ name: 'DSA1_1-open.csv' }, 400, /name: must be/],
    [{ engine: '../e1' }, 400, /engine: must be/],
    [{ engine: '..' }, 400, /engine: must be/],
    [{ sha256: '0'.repeat(64) }, 400, /checksum/],
    [{ bytes: 2 }, 400, /size/],
    [{ bytes: 200 }, 400, /size/],
    [{ bytes: MAX_LOG_FILE_BYTES + 1 }, 413, /limit of 180000000 bytes/],
  ];
  for (const [changes, status, message] of refusals) {
    expect(await send(logFile(1, 'a row\n', changes))).toMatchObject({
      status,
      body: { message: expect.stringMatching(message) },
    });
  }
  expect((await send(logFile(1), 'no token')).status).toBe(401);
  expect((await rest('GET', '/log-archives/..%2Fconsole.lock')).status).toBe(400);
  expect((await rest('GET', '/log-archives/.work')).status).toBe(404);

  const dying = request(url + pathFor(logFile(2).label), { method: 'POST', headers: bearer(ENGINE_TOKEN) });
  dying.on('error', () => {}).write('row');
  await eventually(() => readdirSync(join(folder, '.work'))).toHaveLength(1);
  dying.destroy();
  await eventually(() => readdirSync(dataDir, { recursive: true }).sort()).toEqual([
    'captures',
    'console.lock',
    'log-archives',
    'log-archives/.work',
  ]);
  expect(await listed()).toEqual([]);
});

test.for(['before', 'after'])('a console that dies %s it puts an archive in place gave no receipt', async (when) => {
  const server = await start();
  const { put } = ArchiveFolder.prototype;
  const dying = vi.spyOn(ArchiveFolder.prototype, 'put').mockImplementation(async function (...args) {
    if (when === 'after') await put.apply(this, args);
    throw new Error('This is as far as it gets.');
  });
  onTestFinished(() => dying.mockRestore());
  const statuses = [(await server.send(logFile(1))).status, (await server.send(logFile(2))).status];
  expect([statuses, await server.listed()]).toEqual([[503, 503], []]);
  dying.mockRestore();

  // One is sent again before the next start, and one after it.
  expect((await server.send(logFile(1))).status).toBe(200);
  writeFileSync(join(server.folder, '.work', 'half'), 'half a file');
  const { logs } = await server.services();
  await logs.collector.recover();
  expect(await server.listed()).toHaveLength(when === 'after' ? 2 : 1);
  expect((await server.send(logFile(2))).status).toBe(200);

  const names = (await server.listed()).map(({ name }) => name).reverse();
  expect(archivesIn(server.folder).sort()).toEqual(names);
  expect(existsSync(join(server.folder, '.work', 'half'))).toBe(false);
  expect(names.map((name) => unpack(readFileSync(join(server.folder, name)))[1])).toEqual(['row 1\n', 'row 2\n']);
});

test('collection is suspended below its floor, and by a failure, and resumes', async () => {
  const server = await start({ collectionMinFreePercent: 100 });
  const { logs } = await server.services();
  const suspension = (text) => [{ name: 'CollectionSuspended', engine: null, subject: null, text }];
  const text = "Less than 100% of the console's disk is free.";
  expect(await logs.conditions(NOW)).toEqual(suspension(text));
  expect(await server.send(logFile(1))).toMatchObject({
    status: 503,
    body: { message: `Collection is suspended. ${text}` },
  });

  await server.ok('PUT', '/log-settings', { retentionDays: null, minFreePercent: 0 });
  expect(await server.ok('GET', '/log-settings')).toEqual({ retentionDays: null, minFreePercent: 0 });
  expect(await logs.conditions(NOW)).toEqual([]);

  rmSync(server.folder, { recursive: true });
  writeFileSync(server.folder, '');
  expect(await logs.conditions(NOW)).toEqual(suspension(expect.stringContaining('that is not a folder')));
  rmSync(server.folder);

  await expect(collect(logs, logFile(1, 'a\n', { bytes: 1 }), NOW)).rejects.toThrow();
  expect(await logs.conditions(later(59_999))).toEqual(suspension(expect.stringContaining('checksum')));
  expect(await logs.conditions(later(60_000))).toEqual([]);
  await collect(logs, logFile(1), NOW);
  expect(await logs.conditions(NOW)).toEqual([]);
  expect(await server.ok('GET', '/log-collection')).toMatchObject({ suspended: null, minFreePercent: 0, archives: 1 });
});

test('archives expire after 90 days or the time that is set, but not while an enabled job awaits them', async () => {
  const { services, ok, rest, folder } = await start();
  const { logs } = await services();
  const names = [];
  for (const number of [0, 1, 2]) names.push(await collect(logs, logFile(number), later(number * DAY)));
  const leftAfter = (ms) => logs.archives.expire(later(ms)).then(() => archivesIn(folder).sort());
  expect(await leftAfter(90 * DAY - 1)).toEqual(names);
  expect(await leftAfter(90 * DAY)).toEqual(names.slice(1));
  await ok('PUT', '/log-settings', { retentionDays: null, minFreePercent: null });
  expect(await leftAfter(9000 * DAY)).toEqual(names.slice(1));

  await ok('PUT', '/log-settings', { retentionDays: 1, minFreePercent: null });
  const job = { name: 'vault', host: '127.0.0.1', user: 'logs', folder: 'in' };
  const { id } = await ok('POST', '/export-jobs', job);
  expect(await leftAfter(2 * DAY)).toEqual(names.slice(1));
  expect(await rest('DELETE', `/log-archives/${names[1]}`)).toMatchObject({
    status: 409,
    body: { message: expect.stringContaining('"vault" has yet to send it') },
  });
  await ok('PUT', `/export-jobs/${id}`, { ...job, enabled: false });
  expect(await leftAfter(2 * DAY)).toEqual(names.slice(2));
  expect((await ok('GET', '/audit?action=log-archive')).items.map(({ before }) => before.names)).toEqual([
    [names[1]],
    [names[0]],
  ]);
});
