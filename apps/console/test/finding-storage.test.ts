import { expect, test } from 'vitest';
import { reportSchema } from '@roamwall/link';
import { eventually, useConsoles } from './harness';
import { sql, withClient } from './postgres';
import { newRun, sampleFinding } from './samples';

const { start } = useConsoles();

const EVIDENCE = {
  foreignPeer: 'ipx',
  imsi: '262101234567890',
  visitedPlmn: '21401',
  snapshot: { number: 7, version: 'live' },
  rule: { table: 'Realm_List', row: 2 },
  journey: { from: '72405', to: '405857', neededMinutes: 690, takenMinutes: 240 },
};
const gap = (serial, count) => ({ serial, time: '2026-03-01T10:00:00.000Z', countermeasure: 'DrOrMatch', count });

test('every field, the message and each gap are stored once, however often they are reported', async () => {
  const server = await start();
  const { findings } = await server.services();
  expect(await findings.feed.latestId()).toBe(0);

  const message = Buffer.from([1, 0, 0, 20, 255, 0]);
  const { serial, ...first } = sampleFinding(1, EVIDENCE);
  const report = newRun('a')(1, {
    findings: [
      { ...first, serial, message: message.toString('base64') },
      sampleFinding(2, { rule: { table: 'AppIdWL_Config', row: null } }),
    ],
    gaps: [gap(3, 40), gap(4, 2)],
  });
  const answers = await Promise.all([report, report, report].map(server.report));
  expect(answers.map(({ status }) => status < 300)).toEqual([true, true, true]);

  const [one, two, ...more] = await findings.feed.after(0, 10);
  expect([one, more]).toEqual([{ ...first, id: expect.any(Number), engine: 'a' }, []]);
  expect(await findings.find(one.id)).toEqual({ ...one, message });
  expect(await findings.find(two.id)).toMatchObject({
    message: null,
    snapshot: null,
    rule: { row: null },
    journey: null,
  });
  expect([await findings.feed.latestId(), await findings.feed.after(one.id, 10)]).toEqual([two.id, [two]]);
  await expect(findings.find(two.id + 1)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  expect(await sql(server.databaseUrl, 'SELECT sum(count)::int FROM "FindingGap"')).toEqual([{ sum: 42 }]);
});

test('the feed shows no finding while one with a lower id is still being stored', async () => {
  const server = await start();
  const { findings, engines } = await server.services();
  const [slow, quick] = [newRun('slow'), newRun('quick')];
  const receive = (report) => engines.receive(reportSchema.parse(report), new Date());
  const waiting = async () => (await sql(server.databaseUrl, 'SELECT FROM pg_locks WHERE NOT granted')).length;
  await receive(slow(1));

  await withClient(server.databaseUrl, async (client) => {
    // The slow engine's report sticks after its finding has been given an id.
    await client.query(`BEGIN; SELECT FROM "EngineRun" WHERE engine = 'slow' FOR UPDATE`);
    const first = receive(slow(2, { findings: [sampleFinding(1)] }));
    await eventually(waiting).toBe(1);
    const second = receive(quick(1, { findings: [sampleFinding(1)] }));
    await Promise.race([second, eventually(waiting).toBe(2)]);
    expect(await findings.feed.after(0, 10)).toEqual([]);
    await client.query('COMMIT');
    await Promise.all([first, second]);
  });
  expect((await findings.feed.after(0, 10)).map(({ engine }) => engine)).toEqual(['slow', 'quick']);
});

test('findings are kept for the days and up to the number that an administrator sets, with their messages and gaps', async () => {
  const server = await start();
  const { retention } = (await server.services()).findings;
  const route = '/vulnerable-messages/retention';
  expect(await server.ok('GET', route)).toEqual({ days: 30, maxFindings: 20_000_000 });
  // By the engine's clock they are decades old, which does not count.
  await sql(
    server.databaseUrl,
    `INSERT INTO "VulnerableMessage"
       (engine, run, serial, time, "storedAt", countermeasure, action, reason, peer, request, "applicationId", "commandCode")
     SELECT 'a', gen_random_uuid(), serial, '2001-01-01', CASE WHEN serial <= 5100 THEN '2126-03-01'::date ELSE '2126-03-05' END,
       'DrOrMatch', 'dropped', '', '', true, 0, 0
     FROM generate_series(1, 6300) AS serial;
     INSERT INTO "KeptMessage" SELECT id, 'bytes' FROM "VulnerableMessage" WHERE serial % 100 = 0;
     INSERT INTO "FindingGap" SELECT engine, run, serial, time, "storedAt", countermeasure, 1
     FROM "VulnerableMessage" WHERE serial IN (1, 6300)`,
  );
  const keptOn = async (day) => {
    await retention.prune(new Date(day));
    const [kept] = await sql(
      server.databaseUrl,
      `SELECT count(*)::int AS findings, min(serial)::int AS oldest,
         (SELECT count(*)::int FROM "KeptMessage") AS messages, (SELECT count(*)::int FROM "FindingGap") AS gaps
       FROM "VulnerableMessage"`,
    );
    return kept;
  };
  expect(await keptOn('2126-03-31T00:00:00Z')).toEqual({ findings: 6300, oldest: 1, messages: 63, gaps: 2 });
  expect(await keptOn('2126-03-31T00:00:01Z')).toEqual({ findings: 1200, oldest: 5101, messages: 12, gaps: 1 });

  const limits = { days: 60, maxFindings: 1000 };
  await server.ok('PUT', route, limits);
  expect(await keptOn('2126-04-30')).toEqual({ findings: 1000, oldest: 5301, messages: 10, gaps: 1 });
  expect(await keptOn('2126-05-30')).toEqual({ findings: 0, oldest: null, messages: 0, gaps: 0 });

  const { status, body } = await server.rest('PUT', route, { ...limits, days: 0 });
  expect([status, body.message]).toEqual([400, expect.stringContaining('days: Give a whole number from 1 to 3,650')]);
  const [latest] = (await server.ok('GET', '/audit')).items;
  expect(latest).toMatchObject({ action: 'settings.update', before: { days: 30 }, after: limits });
});
