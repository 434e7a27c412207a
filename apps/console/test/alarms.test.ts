import { randomUUID } from 'node:crypto';
import { reportSchema } from '@roamwall/link';
import { ALARM_TYPES, DEFAULT_LEVELS } from '@roamwall/meal/alarms';
import { expect, test } from 'vitest';
import { eventually, useConsoles } from './harness';
import { withClient } from './postgres';
import { batchOf, newRun, SEED, sendIntervals } from './samples';

const { start } = useConsoles();

const START = Date.UTC(2026, 2, 1, 10);
const DAY = 86_400;
const at = (second) => new Date(START + second * 1000);
const refusal = (status, words) => ({ status, body: { message: expect.stringContaining(words) } });
const condition = (name, subject, text = 'refused') => ({ name, engine: null, subject, text });

const lastSecond = (counters, now) =>
  batchOf('a', [
    {
      ...{ run: randomUUID(), sequence: 1, start: now.getTime() - 1000, milliseconds: 1000, snapshot: null },
      ...{ engine: { counters }, peers: {} },
    },
  ]);

/** Services that look only when told to, at the test's own times. Each `open` is a new start of the console. */
async function onOwnClock(options = {}) {
  const server = await start({ seed: SEED, ...options });
  await server.stop();
  const report = newRun('a');
  let sequence = 0;
  return async function open(second) {
    const services = await server.services();
    const { alarms, engines } = services;
    const noc = {
      ...services,
      url: server.databaseUrl,
      /** What the engine `a` reports; null while it is silent. */
      reports: null,
      conditions: [],
      async run(seconds) {
        for (const end = second + seconds; second < end;) {
          const now = at((second = Math.min(second + 9, end)));
          const snapshot = { number: 1, version: 'live' };
          if (noc.reports)
            await engines.receive(reportSchema.parse(report(++sequence, { snapshot, ...noc.reports })), now);
          await alarms.look(now);
        }
      },
      skip: (seconds) => alarms.look(at((second += seconds))),
      now: () => at(second),
      count: (counters, ago = 0) => alarms.counted(lastSecond(counters, at(second - ago)), at(second)),
      list: async (state = 'active') => (await alarms.list({ state, limit: 1000, offset: 0 }, at(second))).items,
      told: async () => (await alarms.notices.after(0, 1000)).map(({ change, name }) => `${change} ${name}`),
    };
    alarms.watch({ conditions: async () => noc.conditions });
    await alarms.look(at(second));
    return noc;
  };
}

test('what an engine reports of its certificates becomes alarms', async () => {
  const noc = await (await onOwnClock())(0);
  const expiring = [{ holder: 'peer', name: 'ipx', expiresAt: at(3 * DAY).toISOString() }];
  noc.reports = { tls: { refused: 'a.key holds no private key.', expiring } };
  await noc.run(20);
  expect((await noc.list()).map(({ name, subject, severity }) => [name, subject, severity]).sort()).toEqual([
    ['CertificateExpiring', 'peer ipx', 'major'],
    ['CertificateRefused', null, 'major'],
  ]);
});

test('a peer that connects only now and then raises no PeerDown, and the others still do', async () => {
  const noc = await (await onOwnClock({ occasionalPeers: ['spare'] }))(0);
  noc.reports = { peers: ['ipx', 'spare'].map((name) => ({ name, foreign: true, status: 'closed' })) };
  await noc.run(50);
  expect(await noc.list()).toMatchObject([{ name: 'PeerDown', subject: 'ipx' }]);
});

test('alarms, acknowledgements and the quiet hour survive a restart, which itself changes nothing', async () => {
  const open = await onOwnClock();
  const before = await open(0);
  const peers = ['hss', 'ipx'].map((name) => ({ name, foreign: name === 'ipx', status: 'closing' }));
  before.reports = { peers, logSuspended: 'the disk is too slow' };
  await before.controls.takeOutOfService('ann', { peer: 'ipx' });
  before.count({ DroppedByPreLocChk: 1 });
  await before.run(50);
  const alarms = await before.list();
  expect(alarms).toMatchObject([
    { name: 'PeerDown', engine: 'a', subject: 'hss', severity: 'major', countermeasure: null },
    { name: 'FirstFindingByPreLocChk', countermeasure: 'PreLocChk', period: { last: 900 } },
    { name: 'LoggingSuspended', text: 'a writes no log: the disk is too slow' },
  ]);
  await before.alarms.acknowledge('ann', [alarms[0].id], { comment: 'called them' }, before.now());
  const told = await before.told();
  // Counted after the last look, so only the stop can store it.
  before.count({ DroppedByPreLocChk: 1 });
  await before.alarms.stop();

  const after = await open(3630);
  after.reports = before.reports;
  after.count({ DroppedByPreLocChk: 1 });
  await after.run(45);
  expect((await after.told()).slice(told.length)).toEqual(['cleared FirstFindingByPreLocChk']);
  expect(await after.list()).toMatchObject([{ stale: false, acknowledged: { comment: 'called them' } }, {}]);
  expect(await after.list('cleared')).toMatchObject([
    { period: { from: at(-301).toISOString(), to: at(3735).toISOString() } },
  ]);

  after.reports = null;
  await after.run(45);
  expect((await after.list()).map(({ name, stale }) => [name, stale])).toEqual([
    ['EngineSilent', false],
    ['PeerDown', true],
    ['LoggingSuspended', true],
  ]);
  await after.engines.forget('ann', 'a', after.now());
  await after.run(1);
  expect(await after.list()).toEqual([]);
  expect((await after.alarms.history({ limit: 1 })).items).toMatchObject([{ text: 'The engine a was forgotten.' }]);
});

test('a shelf hides an alarm from counts and outlets, ends by itself, and history is kept for 90 days', async () => {
  const noc = await (await onOwnClock())(0);
  const [stays, goes] = [condition('OutletFailing', 'siem', 'a\0b'), condition('ExportFailed', 'nightly')];
  noc.conditions = [stays, goes];
  await noc.run(1);
  const ids = (await noc.list()).map(({ id }) => id);
  for (const id of ids) await noc.alarms.shelve('ann', id, 1, 'known', noc.now());
  noc.conditions = [stays];
  await noc.run(59);
  expect(await noc.alarms.counts(noc.now())).toMatchObject({ major: 0, minor: 0, shelved: 2, upToDate: true });
  expect([await noc.list(), await noc.told()]).toEqual([[], ['raised OutletFailing', 'raised ExportFailed']]);

  await noc.run(1);
  expect((await noc.alarms.notices.after(2, 10)).sort((a, b) => a.alarmId - b.alarmId)).toMatchObject([
    { change: 'raised', alarmId: ids[0], subject: 'siem', text: 'a␀b', advice: expect.stringContaining('test button') },
    { change: 'cleared', alarmId: ids[1], severity: 'minor', time: at(61).toISOString() },
  ]);
  expect(await noc.alarms.counts(at(100))).toMatchObject({ major: 1, unacknowledged: 1, shelved: 0, upToDate: false });
  const audit = (await noc.audit.list({ action: 'alarm', limit: 10 })).items;
  expect(audit.map(({ actor }) => actor)).toEqual(['the console', 'the console', 'ann', 'ann']);

  const changesOf = async (alarm) => (await noc.alarms.history({ alarm, limit: 10 })).items.map(({ change }) => change);
  await noc.skip(89 * DAY);
  expect(await changesOf(ids[1])).toEqual(['unshelved', 'cleared', 'shelved', 'raised']);
  await noc.skip(2 * DAY);
  expect((await noc.list('all')).map(({ id }) => id)).toEqual([ids[0]]);
  expect(await changesOf(ids[0])).toEqual(['unshelved', 'shelved', 'raised']);
  expect([await noc.alarms.notices.latestId(), (await noc.told()).length]).toEqual([4, 1]);
});

test('events reach outlets in order, and a source that fails or hangs stops nothing', async () => {
  const noc = await (await onOwnClock())(0);
  noc.alarms.watch({ conditions: () => Promise.reject(new Error('broken')) });
  noc.reports = {};
  noc.count({ FailedExecPreLocChk: 2 }, 3600);
  await noc.run(18);
  expect((await noc.events.list({ code: 1002, limit: 10 })).items).toMatchObject([
    { engine: 'a', message: expect.stringContaining('PreLocChkExecFailed') },
  ]);

  // An event whose transaction is slow to commit must not be overtaken by a later notice.
  let written, commit;
  const hasWritten = new Promise((resolve) => (written = resolve));
  const slow = noc.events.database.$transaction(async (transaction) => {
    await noc.events.rolledBack(transaction, 'next', 'not confirmed');
    await new Promise((resolve) => written((commit = resolve)));
  });
  await hasWritten;
  const later = noc.events.compileFailed('broken', 'no such peer');
  await withClient(noc.url, (client) =>
    eventually(async () => (await client.query('SELECT 1 FROM pg_locks WHERE NOT granted')).rowCount).toBe(1),
  );
  expect(await noc.alarms.notices.latestId()).toBe(1);
  commit();
  await Promise.all([slow, later]);
  expect(await noc.alarms.notices.after(1, 10)).toMatchObject([
    { change: 'event', code: 1001 },
    { change: 'event', code: 33309, name: 'CompileFailed', subject: 'broken', alarmId: null, text: 'no such peer' },
  ]);

  noc.alarms.watch({ conditions: () => new Promise(() => {}) });
  noc.conditions = Array.from({ length: 300 }, (_, index) => condition('ExportFailed', `job ${index}`));
  await noc.run(18);
  expect(await noc.alarms.counts(noc.now())).toMatchObject({ minor: 300, upToDate: true });
});

test('over REST, levels are checked and take hold, and people acknowledge and shelve', async () => {
  const server = await start({ seed: SEED });
  const viewer = await server.newUser('viewer');
  const levels = { countermeasures: ['DrOrMatch'], ...DEFAULT_LEVELS, fullRate: 10 };
  await server.ok('PUT', '/alarm-levels', levels);
  await server.ok('PUT', '/alarm-levels', levels);
  await server.dial('a');
  const send = (count) => sendIntervals(server, lastSecond({ RejectedByDrOrMatch: count }, new Date()));
  const listed = async () => (await viewer.rest('GET', '/alarms?name=VulnerableByDrOrMatch')).body.items;
  await send(20);
  await eventually(listed).toMatchObject([
    { name: 'VulnerableByDrOrMatch', severity: 'minor', engine: 'a', active: true },
  ]);
  const [{ id, changedAt }] = await listed();

  const seen = await viewer.rest('POST', `/alarms/${id}/acknowledge`, { comment: '<b>mine</b>', asOf: changedAt });
  expect(seen.body).toMatchObject({ active: true, acknowledged: { by: 'viewer', comment: '<b>mine</b>' } });
  expect(await server.ok('POST', '/alarms/acknowledge', { ids: [id] })).toEqual({ acknowledged: 0 });
  await send(100);
  await eventually(listed).toMatchObject([{ id, severity: 'critical', acknowledged: null }]);

  for (const [method, path, body, status, words] of [
    ['POST', `/alarms/${id}/acknowledge`, { asOf: changedAt }, 409, 'has changed since you saw it'],
    ['POST', `/alarms/${id}/acknowledge`, { comment: 'a\nb' }, 400, 'one line'],
    ['POST', '/alarms/acknowledge', { ids: [id, 999] }, 404, 'no alarm 999'],
    ['POST', `/alarms/${id}/shelve`, { minutes: 10_081, reason: 'x' }, 400, 'from 1 to 10,080'],
    ['POST', `/alarms/${id}/shelve`, { minutes: 5, reason: ' ' }, 400, 'Say why'],
    ['GET', '/alarms/99999999999', undefined, 400, 'id: '],
    ['GET', '/alarms?state=lost', undefined, 400, 'state: '],
    ['GET', '/alarm-history?from=2026-03-02&to=2026-03-01', undefined, 400, 'later than'],
    ['PUT', '/alarm-levels', { ...levels, minorClear: 40 }, 400, 'minorClear: Must be under the minor set level'],
    ['PUT', '/alarm-levels', { ...levels, majorSet: 80 }, 400, 'majorSet: Must be under the critical set level'],
    ['PUT', '/alarm-levels', { ...levels, fullRate: 0 }, 400, 'fullRate: Give a whole number'],
    ['PUT', '/alarm-levels', { ...levels, countermeasures: ['Nothing'] }, 400, 'countermeasures.0'],
  ]) {
    expect(await server.rest(method, path, body), path).toMatchObject(refusal(status, words));
  }

  await server.ok('POST', `/alarms/${id}/shelve`, { minutes: 5, reason: 'load test' });
  expect(await listed()).toEqual([]);
  expect(await server.ok('GET', '/alarms?state=shelved')).toMatchObject({ total: 1, items: [{ id, active: true }] });
  expect(await server.ok('POST', `/alarms/${id}/unshelve`, {})).toMatchObject({ shelved: null });

  const first = await server.ok('GET', `/alarm-history?alarm=${id}&limit=3`);
  const rest = await server.ok('GET', `/alarm-history?alarm=${id}&cursor=${first.nextCursor}`);
  const changes = [...first.items, ...rest.items].map(({ change }) => change);
  expect(changes).toEqual(['unshelved', 'shelved', 'changed', 'acknowledged', 'raised']);
  expect((await server.ok('GET', '/audit?action=alarm')).items).toMatchObject([
    { action: 'alarm.unshelve' },
    { action: 'alarm.shelve', after: { reason: 'load test' } },
    { action: 'alarm.acknowledge', actor: 'viewer' },
    { action: 'alarm.levels', before: { fullRate: 10_000 }, after: { fullRate: 10 } },
  ]);
  const stored = (await server.ok('GET', '/alarm-levels')).items;
  expect(stored.filter(({ fullRate }) => fullRate !== 10_000)).toMatchObject([{ countermeasure: 'DrOrMatch' }]);
  expect((await server.ok('GET', '/alarm-types')).items).toHaveLength(ALARM_TYPES.length);
});
