// frozen/first-release holds what the first release stored: a backup with a row in every table and a value in every JSON
// column, a capture's file and a log archive. Every later release must open it, so the sample is never rewritten; a
// release that stores something new adds a folder beside it. Its secrets open nothing else, and its outlets and its
// export job are off.
import { hash } from 'node:crypto';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { silentLog } from '@roamwall/host';
import { expect, onTestFinished, test, vi } from 'vitest';
import { BackupReader } from '../src/server/backup/file-reader';
import { readManifest } from '../src/server/backup/manifest';
import { restore } from '../src/server/backup/restore';
import { readMigrations } from '../src/server/database/migrate';
import { bearer, eventually, useConsoles } from './harness';
import { fetchBytes } from './live-border';
import { scratch, unpack } from './log-files';
import { MIGRATIONS } from './postgres';
import { statuses } from './rollouts';

const { start, newDatabase } = useConsoles();

const SAMPLE = fileURLToPath(new URL('frozen/first-release', import.meta.url));
const BACKUP = join(SAMPLE, 'console.backup');
const KNOWN = JSON.parse(readFileSync(join(SAMPLE, 'known.json'), 'utf8'));
const FRANCE = 'epc.mnc001.mcc208.3gppnetwork.org';
const IMSI = '234150000000007';

async function manifest() {
  const reader = await BackupReader.open(BACKUP);
  return readManifest(reader).finally(() => reader.close());
}

/** The console's clock stands just after the backup, so that nothing in it has expired, whatever the year. */
async function openSample() {
  vi.setSystemTime(Date.parse((await manifest()).takenAt) + 1000);
  onTestFinished(() => void vi.useRealTimers());
  const [dataDir, databaseUrl] = [scratch(), await newDatabase()];
  for (const folder of ['captures', 'log-archives'])
    cpSync(join(SAMPLE, folder), join(dataDir, folder), { recursive: true });
  await restore({ file: BACKUP, databaseUrl, dataDir, log: silentLog }, MIGRATIONS);
  const server = await start({ databaseUrl, dataDir });
  const get = (path) => server.ok('GET', path);
  return { ...server, get, list: async (path) => (await get(path)).items };
}

const having = (fields) => expect.objectContaining(fields);

async function checkAccess({ http, signIn, list }) {
  const me = async (headers) => (await http('GET', '/api/v1/me', { headers })).body;
  const { cookie } = await signIn(KNOWN.password, {}, 'night-shift');
  expect(await me({ cookie })).toMatchObject({ name: 'night-shift', role: 'engineer' });
  expect(await me(bearer(KNOWN.apiKey))).toMatchObject({ name: 'API key monitoring', role: 'viewer' });
  expect(await list('/audit?action=settings.update&limit=1')).toMatchObject([
    { before: { approvalRequired: false }, after: { approvalRequired: true } },
  ]);
}

async function checkVersions(server) {
  const { get, list, ok } = server;
  expect(await statuses(server)).toMatchObject({ first: 'Archived', live: 'Production', lenient: 'Trial' });
  expect(await get('/versions/every-table/export')).toMatchObject(KNOWN.exported);
  expect(await get('/versions/every-table/check')).toMatchObject({ valid: true });
  expect(await list('/promotions')).toMatchObject([
    { kind: 'Trial', version: 'lenient', engines: ['e1'] },
    { version: 'live', replaced: 'first', confirmation: 'Confirmed', comment: 'Start to reject' },
    { version: 'first' },
  ]);
  const { rates } = (await get('/trial')).trial;
  const rateOf = (name) => rates.find(({ countermeasure }) => countermeasure === name);
  expect([rateOf('DrOrMatch').trial.findings, rateOf('AppIdWL').production.stopped]).toEqual([1, 40]);
  expect(await get('/settings')).toMatchObject({ approvalRequired: true });
  expect(await list('/approvals')).toMatchObject([{ version: 'lenient', state: 'Pending', confirmWithinMinutes: 15 }]);
  // A deleted draft had this name.
  expect(await ok('POST', '/versions', { name: 'broken' })).toMatchObject({ revision: 2 });
}

async function checkFleet({ list, dial }) {
  expect(await list('/engines')).toMatchObject([
    { name: 'e1', site: 'london', version: 'lenient', store: { kind: 'built-in' }, traffic: { requestsRelayed: 3 } },
    { name: 'e2', site: 'paris', version: 'live', disabled: { reason: 'Maintenance' } },
  ]);
  const peers = await list('/peers?engine=e2');
  expect(peers).toContainEqual(having({ name: 'spare', foreign: true }));
  expect(peers).toContainEqual(having({ name: 'ipx', outages: [having({ reason: 'Not yet cabled' })] }));
  const stream = await dial('e1', { token: KNOWN.engineToken });
  await eventually(stream.snapshots).toMatchObject([
    { version: 'lenient', config: { tables: { System_Config_Options: { Enable_Tracing: true } } } },
  ]);
  stream.hangUp();
}

async function checkAlarms({ get, list }) {
  expect(await list('/alarms?name=ScreeningDisabled')).toMatchObject([
    { engine: 'e2', active: true, acknowledged: { comment: 'Seen' } },
  ]);
  expect(await list('/alarms?state=shelved')).toMatchObject([{ engine: 'e1', shelved: { reason: 'Known' } }]);
  expect(await list('/alarm-history?name=FirstFindingByTimeDistChk')).toMatchObject([{ change: 'raised' }]);
  expect(await list('/alarm-levels')).toContainEqual(
    having({ countermeasure: 'DrOrMatch', fullRate: 1, minorSet: 10 }),
  );
  expect(await list('/events')).toMatchObject([{ code: 33309, version: 'broken' }]);
  expect(await list('/outlets')).toMatchObject([
    { name: 'noc', settings: { kind: 'syslog', transport: 'tls', facility: 'local3', minimumSeverity: 'major' } },
    {
      name: 'pager',
      settings: { kind: 'webhook' },
      storedSecrets: ['signingKey'],
      delivered: expect.toSatisfy(Boolean),
    },
    { name: 'siem', settings: { kind: 'siem', format: 'cef', maskSubscribers: false } },
    { name: 'traps', settings: { kind: 'snmp', version: '3', user: 'roamwall', authProtocol: 'SHA-256' } },
  ]);
  expect(await get('/snmp')).toMatchObject({ mibRoot: '1.3.6.1.4.1.32473.7' });
}

async function checkTraffic({ get, list }) {
  const summary = await get('/measurements/summary');
  expect(summary).toMatchObject({
    counters: { ProcessedByAppIdWL: 206, RejectedByAppIdWL: 40, RejectedByTimeDistChk: 1 },
    traffic: { requestsReceived: 206 },
    results: { 2001: 3, 5012: 3 },
    requests: { '16777251/316': 2, '16777251/318': 4 },
    addedLatency: { p50: expect.any(Number) },
    storeLatency: { p50: expect.closeTo(35, 0) },
  });
  expect([summary.peers[0], summary.realms[1]]).toMatchObject([{ peer: 'spare', findings: 4 }, { realm: FRANCE }]);
  expect(await get('/measurements/settings')).toMatchObject({ retentionDays: 200 });

  expect(await get('/vulnerable-messages/histogram')).toMatchObject({ total: 4, missing: 40 });
  expect(await get('/vulnerable-messages/retention')).toMatchObject({ days: 45, maxFindings: 1_000_000 });
  const [{ id }] = await list('/vulnerable-messages?countermeasure=TimeDistChk');
  expect(await get(`/vulnerable-messages/${id}`)).toMatchObject({
    ...{ action: 'rejected', peer: 'spare', visitedPlmn: '44010', snapshot: { version: 'live', known: true } },
    journey: { from: '20801', to: '44010', neededMinutes: 660, takenMinutes: 0 },
    rule: { table: 'TimeDistChk_Config', values: { Node_ID_1: '208', Node_ID_2: '440' } },
    message: { header: { commandCode: 318 }, problem: null },
  });

  const [trace] = await list(`/subscriber-traces?imsi=${IMSI}`);
  const messages = await list(`/subscriber-traces/${trace.id}/messages`);
  expect(messages).toMatchObject([
    { engine: 'e1', from: 'spare', verdict: 'rejected', findings: [{ countermeasure: 'SrcHostValMme' }] },
    { to: 'spare', result: { code: 5012 } },
  ]);
  const { avps } = await get(`/subscriber-traces/${trace.id}/messages/${messages[0].id}`);
  expect(avps).toContainEqual(having({ name: 'User-Name', value: IMSI }));
}

async function checkStudies({ get, list, ok }) {
  const { shadow } = await get('/versions/lenient/shadow');
  expect(shadow.summary).toMatchObject({ seen: 5, totals: { released: { messages: 3, subscribers: { count: 3 } } } });
  const [cause] = shadow.summary.partners.find(({ realm }) => realm === FRANCE).causes;
  expect(await list(`/comparisons/${shadow.id}/messages?cause=${cause.id}`)).toMatchObject([
    { imsi: IMSI, countermeasure: 'SrcHostValMme', before: 'rejected', after: 'detected' },
  ]);

  const [[survey], [capture], [stored]] = await Promise.all(['/surveys', '/captures', '/what-ifs'].map(list));
  const realmFrom = async (source) =>
    (await list(`/versions/strict/proposals?${source}`)).find(({ row }) => row.Realm === FRANCE).evidence;
  expect(await realmFrom(`survey=${survey.id}`)).toMatchObject({ requests: 3, succeeded: 2, stopped: 1 });
  expect(await realmFrom(`capture=${capture.id}`)).toMatchObject({ requests: 4, succeeded: 4 });

  const again = await ok('POST', '/what-ifs', { capture: capture.id, baseline: 'lax', candidate: 'strict' });
  await eventually(async () => (await get(`/what-ifs/${again.id}`)).status).not.toBe('running');
  for (const { id } of [stored, again]) {
    expect(await get(`/what-ifs/${id}`)).toMatchObject({
      status: 'ended',
      summary: { seen: 4, totals: { stopped: { messages: 3, subscribers: { count: 2 } } } },
    });
    expect(await list(`/comparisons/${id}/messages`)).toMatchObject([{ frame: 3 }, { frame: 5 }, { frame: 7 }]);
  }
}

async function checkLogs(server) {
  const [archive] = await server.list('/log-archives');
  expect(archive).toMatchObject({ engine: 'e1', missing: false, sentBy: ['vault'] });
  const [names, text] = unpack((await fetchBytes(server, `/log-archives/${archive.name}`)).bytes);
  expect([names.trim(), hash('sha256', text)]).toEqual([archive.fileName, archive.sha256]);
  expect(await server.list('/export-jobs')).toMatchObject([
    { name: 'vault', at: '02:30', hostKey: { type: 'ssh-ed25519' }, lastRun: { outcome: 'succeeded', archives: 1 } },
  ]);
  expect(await server.get('/log-settings')).toMatchObject({ retentionDays: 180 });
}

test('no migration of the first release has been edited, removed, or given one before it', async () => {
  const { migrations } = await manifest();
  expect((await readMigrations(MIGRATIONS)).slice(0, migrations.length)).toMatchObject(migrations);
});

test('all that the first release stored is read back, and ten years on only what expires is gone', async () => {
  const server = await openSample();
  for (const check of [checkAccess, checkVersions, checkFleet, checkAlarms, checkTraffic, checkStudies, checkLogs])
    await check(server);

  vi.setSystemTime(Date.now() + 3653 * 86_400_000);
  const later = await server.restart();
  expect(await later.ok('GET', '/versions/every-table/export')).toMatchObject(KNOWN.exported);
  expect(await later.ok('GET', '/captures')).toEqual({ items: [] });
}, 90_000);
