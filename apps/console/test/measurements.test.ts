import { silentLog } from '@roamwall/host';
import { OTHERS } from '@roamwall/link';
import { parse } from 'csv-parse/sync';
import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { describe, expect, onTestFinished, test } from 'vitest';
import { fillMeasurements } from '../../../test/bench/measurement-history';
import { EngineClocks } from '../src/features/measurements/engine-clocks';
import { MeasurementService } from '../src/features/measurements/service';
import { latencyOf, MAX_KEYS } from '../src/features/measurements/tally';
import { openDatabase } from '../src/server/database/open';
import { useConsoles } from './harness';
import { MIGRATIONS, sql } from './postgres';
import { refused } from './rollouts';
import { batchOf, newMeter, samplePolicy, sendIntervals } from './samples';

const { start, newDatabase } = useConsoles();

const [SECOND, MINUTE, HOUR, DAY] = [1000, 60_000, 3_600_000, 86_400_000];
const NOON = Date.UTC(2030, 2, 1, 12);
const iso = (time) => new Date(time).toISOString();

const processed = (count) => ({ counters: { ProcessedByDrOrMatch: count } });
const countIn = ({ counters }) => counters.ProcessedByDrOrMatch ?? 0;

/** The service alone, on a database that no console's own clock has touched. */
async function onOwnClock() {
  const url = await newDatabase();
  const { database, close } = await openDatabase(url, MIGRATIONS, silentLog);
  onTestFinished(close);
  const told = [];
  const audit = { record: async () => {} };
  const service = new MeasurementService({ database, audit, log: silentLog }, (batch) => told.push(batch));
  const clock = { now: NOON };
  return {
    ...{ url, service, told, clock },
    send: (engine, ...intervals) => service.receive(batchOf(engine, intervals, clock.now), new Date(clock.now)),
    moveTo: (time) => service.rollUp(new Date((clock.now = time))),
    summary: (query) => service.summary(query, new Date(clock.now)),
    series: (query) => service.series(query, new Date(clock.now)),
    total: async (query = {}) => (await service.totals(query)).ProcessedByDrOrMatch,
  };
}

const busySteps = ({ items }) => items.filter(countIn).map((item) => [item.time, countIn(item)]);

describe('intervals', () => {
  test('are counted once, however they are repeated or raced, and when either side restarts', async () => {
    const first = await start();
    const [a, restarted, b] = [newMeter(), newMeter(), newMeter()];
    const [a1, a2, a3] = [1, 2, 4].map((count) => a(Date.now(), processed(count)));
    const batches = [[a1], [a1, a2], [a1, a1], [a1, a2], [a1]].map((intervals) => batchOf('a', intervals));
    const answers = await Promise.all(batches.map((batch) => sendIntervals(first, batch)));
    expect(answers.map(({ status }) => status)).toEqual([204, 204, 204, 204, 204]);
    await sendIntervals(first, batchOf('b', [b(Date.now(), processed(2 ** 40))]));

    const server = await first.restart();
    const totals = (query = '') => server.ok('GET', `/measurements${query}`);
    const overlapping = [a2, a3, restarted(Date.now(), processed(8))];
    const malformed = [...overlapping, restarted(Date.now(), processed(-1))];
    expect(await sendIntervals(server, batchOf('a', malformed))).toMatchObject(refused('intervals.3.engine', 400));
    expect(await totals('?engine=a')).toMatchObject({ ProcessedByDrOrMatch: 3 });
    await sendIntervals(server, batchOf('a', overlapping));
    expect(await totals('?engine=a')).toMatchObject({ ProcessedByDrOrMatch: 15 });
    // Its name is the host's by default, and a new container with the old data folder has another.
    await sendIntervals(server, batchOf('renamed', [a3, a(Date.now(), processed(16))]));
    expect(await totals('?engine=renamed')).toMatchObject({ ProcessedByDrOrMatch: 16 });
    expect(await totals()).toMatchObject({ ProcessedByDrOrMatch: 2 ** 40 + 31 });
    expect(Object.keys(await totals())).toHaveLength(6 * COUNTERMEASURE_NAMES.length);
  });

  test('count once when an engine is renamed and renamed back, or sends under two names at once', async () => {
    const server = await start();
    const meter = newMeter();
    const [first, second, third] = [1, 10, 100].map((count) => meter(Date.now() - 5 * SECOND, processed(count)));
    await sendIntervals(server, batchOf('old', [first]));
    await sendIntervals(server, batchOf('new', [first, second]));
    await sendIntervals(server, batchOf('old', [first, second]));
    expect(await server.ok('GET', '/measurements')).toMatchObject({ ProcessedByDrOrMatch: 11 });
    expect(await server.ok('GET', '/measurements?engine=old')).toMatchObject({ ProcessedByDrOrMatch: 1 });
    expect(await server.ok('GET', '/measurements?engine=new')).toMatchObject({ ProcessedByDrOrMatch: 10 });

    await Promise.all(['a', 'b', 'c', 'd'].map((name) => sendIntervals(server, batchOf(name, [third]))));
    expect(await server.ok('GET', '/measurements')).toMatchObject({ ProcessedByDrOrMatch: 111 });
  });

  test("are dated by the console's clock, spread if they are long, and passed on only when new", async () => {
    const { service, told, send, series, total } = await onOwnClock();
    const meter = newMeter();
    const off = -3 * HOUR;
    const [old, recent] = [meter(NOON + off - 50 * SECOND, processed(1)), meter(NOON + off - 5 * SECOND, processed(2))];
    for (const intervals of [[old], [old, recent], [old, recent]]) {
      await service.receive(batchOf('behind', intervals, NOON + off - 120), new Date(NOON));
    }
    expect(told).toEqual([
      batchOf('behind', [{ ...old, start: NOON - 50 * SECOND }], NOON),
      batchOf('behind', [{ ...recent, start: NOON - 5 * SECOND }], NOON),
    ]);

    await send('stalled', newMeter()(NOON - 20 * SECOND, processed(10), { milliseconds: 3000 }));
    expect(busySteps(await series({ last: 60 }))).toEqual(
      [
        [50, 1],
        [20, 3],
        [19, 4],
        [18, 3],
        [5, 2],
      ].map(([ago, count]) => [iso(NOON - ago * SECOND), count]),
    );
    const cut = iso(NOON - 18_500);
    expect([await total({ to: cut }), await total({ from: cut })]).toEqual([1 + 3, 4 + 3 + 2]);
  });

  test('are not moved by a slow batch, but are when the clock is set', () => {
    const clocks = new EngineClocks();
    const shiftAt = (lag) => {
      const sent = batchOf('a', [newMeter()(NOON - lag - SECOND, {})], NOON - lag);
      return clocks.correct(sent, NOON).intervals[0].start - sent.intervals[0].start;
    };
    expect([20, 900, 9000, 30, -400].map(shiftAt)).toEqual([0, 0, 0, 0, 0]);
    expect([10_020, 10_040, 10_700, -5020, -4400, DAY].map(shiftAt)).toEqual([0, 10_000, 10_000, -5000, -5000, DAY]);
  });
});

describe('roll-up', () => {
  test('keeps every count in its place, in ever longer intervals, until the retention ends', async () => {
    const { url, service, clock, send, moveTo, series, total } = await onOwnClock();
    const meter = newMeter();
    const happened = NOON + 100 * MINUTE + 77 * SECOND;
    clock.now = happened + SECOND;
    await send('a', meter(happened, processed(1)));

    let count = 1;
    for (const [age, step, time] of [
      [9 * MINUTE, 1, '13:41:17'],
      [11 * MINUTE, 10, '13:41:10'],
      [3 * HOUR, 60, '13:41:00'],
      [25 * HOUR, 600, '13:40:00'],
      [8 * DAY, 3600, '13:00:00'],
      [36 * DAY, 21_600, '12:00:00'],
      [101 * DAY, 86_400, '00:00:00'],
      [400 * DAY, 86_400, '00:00:00'],
    ]) {
      await moveTo(happened + age);
      await send('a', meter(happened, processed(1)));
      const found = await series({ from: iso(happened), to: iso(happened + SECOND), step: 1 });
      expect([found.step, ...busySteps(found)]).toEqual([step, [`2030-03-01T${time}.000Z`, ++count]]);
      expect(await total()).toBe(count);
    }
    expect(await sql(url, 'SELECT seconds FROM "MeasurementBucket"')).toEqual([{ seconds: 86_400 }]);
    await moveTo(happened + 401 * DAY);
    expect(await total()).toBe(0);

    await send('a', meter(clock.now - 3 * DAY, processed(1)), meter(clock.now - 2 * DAY, processed(2)));
    await service.setSettings('admin', { retentionDays: 2 });
    await moveTo(clock.now);
    expect(await total()).toBe(2);
    expect(await sql(url, 'SELECT DISTINCT counters::text FROM "MeasurementBucket"')).toEqual([
      { counters: '{"ProcessedByDrOrMatch":2}' },
    ]);
  });

  test('agrees with the intervals themselves for any period, while late ones race it', async () => {
    const { clock, send, moveTo, summary, series } = await onOwnClock();
    let seed = 7;
    const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
    const upTo = (most) => Math.floor(most ** random());
    const meters = { a: newMeter(), b: newMeter() };
    const sent = [];
    const sendSome = (engine) => {
      const some = [1, 2, 3].map(() => ({ engine, time: clock.now - upTo(3 * DAY), count: upTo(1000) }));
      sent.push(...some);
      const intervalOf = ({ time, count }) =>
        meters[engine](time, processed(count), { peers: { ipx: processed(count) } });
      return send(engine, ...some.map(intervalOf));
    };
    const expected = ({ engine }, from, to) =>
      sent
        .filter((it) => (engine ?? it.engine) === it.engine && it.time >= from && it.time < to)
        .reduce((sum, { count }) => sum + count, 0);

    for (let round = 0; round < 24; round++) {
      await Promise.all([sendSome('a'), moveTo(clock.now + upTo(30 * DAY)), sendSome('b')]);
      const from = clock.now - 2 * SECOND - upTo(60 * DAY);
      const to = round % 2 ? clock.now : from + upTo(clock.now - from);
      const query = { from: iso(from), to: iso(to), ...[{}, { engine: 'a' }, { peer: 'ipx' }][round % 3] };
      const sum = await summary(query);
      expect(countIn(sum)).toBe(expected(query, Date.parse(sum.from), Date.parse(sum.to)));
      expect(Date.parse(sum.from)).toBeLessThanOrEqual(from);
      expect(Date.parse(sum.to)).toBeGreaterThanOrEqual(Math.min(to, clock.now - 2 * SECOND));
      const { items } = await series(query);
      expect(items.map(countIn)).toEqual(
        items.map(({ time, seconds }) => expected(query, Date.parse(time), Date.parse(time) + seconds * SECOND)),
      );
    }
  });

  test("loses nothing, and counts seconds again, after the console's clock ran ahead", async () => {
    const { clock, send, moveTo, series, total } = await onOwnClock();
    const meter = newMeter();
    await send('a', meter(NOON - MINUTE, processed(1)));
    await moveTo(NOON + 20 * DAY);
    clock.now = NOON + 30 * SECOND;
    await send('a', meter(NOON + 20 * SECOND, processed(2)));
    await moveTo(NOON + MINUTE);
    await send('a', meter(NOON + MINUTE, processed(4)));
    await moveTo(NOON + 2 * MINUTE);
    const found = await series({ from: iso(NOON + MINUTE) });
    expect([found.step, ...busySteps(found)]).toEqual([1, [iso(NOON + MINUTE), 4]]);
    await moveTo(NOON + 200 * DAY);
    expect(await total()).toBe(7);
  });

  test('keeps the worst of endless realms by name, and the sum of the rest', async () => {
    const { send, moveTo, summary } = await onOwnClock();
    const meter = newMeter();
    const realmsOf = (second) => ({
      ...Object.fromEntries(Array.from({ length: 150 }, (_, index) => [`${index}.${second}.example`, 1])),
      constructor: 5,
    });
    await send('a', ...[1, 2, 3].map((second) => meter(NOON - second * SECOND, { realms: realmsOf(second) })));
    await moveTo(NOON + DAY);
    const { realms, countries } = await summary({ last: 2 * 86_400 });
    expect(realms).toHaveLength(MAX_KEYS);
    expect(realms.slice(0, 2)).toEqual([
      { realm: OTHERS, findings: 450 - (MAX_KEYS - 2) },
      { realm: 'constructor', findings: 15 },
    ]);
    expect(countries).toEqual([{ mcc: null, country: 'Unknown', findings: 465 }]);
  });

  test("would have left what the benchmark's history holds", async () => {
    const { url, clock, moveTo, summary, series } = await onOwnClock();
    clock.now = NOON + 3_725_000;
    await fillMeasurements(url, new Date(clock.now), { days: 2, engines: ['a'], peers: ['ipx', 'hub'] });
    for (const last of [300, 900, 3600, 6 * 3600, 86_400, 7 * 86_400, 30 * 86_400, 90 * 86_400, 400 * 86_400]) {
      const { length } = (await series({ last })).items;
      expect(length >= 60 && length <= 201, `${length} steps in ${last} s`).toBe(true);
    }
    const { peers, traffic } = await summary({ last: 3 * 86_400 });
    expect(peers[0].requests + peers[1].requests).toBe(traffic.requestsReceived);

    // The newest buckets of each tier, of which the finer ones are all still there.
    const newest = 'seconds > 1 AND time >= "rolledTo" - seconds * interval \'1 second\'';
    const read = () =>
      sql(
        url,
        `SELECT to_jsonb(bucket) FROM "MeasurementBucket" AS bucket JOIN "MeasurementTier" USING (seconds)
         WHERE ${newest} ORDER BY seconds, peer`,
      );
    const state = () => sql(url, 'SELECT seconds, count(*) FROM "MeasurementBucket" GROUP BY 1 ORDER BY 1');
    const [filled, sizes] = [await read(), await state()];
    expect(filled).toHaveLength(6 * 3);
    await sql(
      url,
      `DELETE FROM "MeasurementBucket" WHERE (seconds, time) IN (
         SELECT seconds, time FROM "MeasurementBucket" JOIN "MeasurementTier" USING (seconds) WHERE ${newest});
       UPDATE "MeasurementTier" SET "rolledTo" = "rolledTo" - seconds * interval '1 second'`,
    );
    await moveTo(clock.now);
    expect([await read(), await state()]).toEqual([filled, sizes]);
  });
});

test('a percentile lies within its bucket, and none lies past the last bound', () => {
  expect(latencyOf({ 4: 98, 6: 2 })).toEqual({ p50: 15.1, p99: 75 });
  expect(latencyOf({ 19: 3 })).toEqual({ p50: 1_000_000, p99: 1_000_000 });
  expect(latencyOf({ 4: 0 })).toBeNull();
});

test('the routes', async () => {
  const server = await start();
  const from = Math.floor(Date.now() / MINUTE) * MINUTE - 5 * MINUTE;
  const period = `from=${iso(from)}&to=${iso(from + 2 * MINUTE)}`;
  const get = (route, query = '') => server.ok('GET', `/measurements/${route}?${period}&${query}`);
  const FORMULA = '=1+1,"x"\n;=2\0';
  const tally = (requests, dropped, detected) => ({
    counters: { DroppedByAppIdWL: dropped, DetectedByDrOrMatch: detected },
    traffic: { requestsReceived: requests },
    requests: { '16777251/316': requests },
    results: { 2001: requests - dropped },
  });
  const realms = {
    'epc.mnc001.mcc214.3gppnetwork.org': 20,
    'epc.mnc007.mcc214.3gppnetwork.org': 10,
    'epc.mnc001.mcc208.3gppnetwork.org.example': 6,
  };
  const peers = { ipx: tally(240, 0, 6), [FORMULA]: tally(60, 30, 0) };
  await sendIntervals(server, batchOf('a', [newMeter()(from, { ...tally(300, 30, 6), realms }, { peers })]));
  const later = newMeter()(
    from + MINUTE,
    { ...tally(120, 0, 0), addedLatency: { 4: 2 } },
    { peers: { ipx: tally(120, 0, 0) } },
  );
  await sendIntervals(server, batchOf('b', [later]));
  const odd = FORMULA.replace('\0', '␀');

  expect(await get('summary')).toMatchObject({
    traffic: { requestsReceived: 420 },
    addedLatency: { p50: 15 },
    peers: [
      { peer: odd, requests: 60, findings: 30, stopped: 30 },
      { peer: 'ipx', requests: 360, findings: 6, stopped: 0 },
    ],
    countries: [
      { mcc: '214', country: 'Spain', findings: 30 },
      { mcc: null, findings: 6 },
    ],
  });
  expect(await get('summary', 'engine=a&peer=ipx')).toMatchObject({ results: { 2001: 240 }, peers: [{ peer: 'ipx' }] });
  expect((await get('series', `step=60&peer=${encodeURIComponent(FORMULA)}`)).items).toMatchObject([
    { seconds: 60, traffic: { requestsReceived: 60 } },
    { seconds: 60, addedLatency: null },
  ]);
  expect(await get('kpis')).toMatchObject({
    ...{ VulnerableByAppIdWL: 0.25, VulnerableByDrOrMatch: 0.05, VulnerableByPreLocChk: 0 },
    MsgRatePerPeer: [{ peer: 'ipx', applicationId: 16777251, commandCode: 316, rate: 3 }, { rate: 0.5 }],
  });

  const byEngine = 'step=60&groupBy=engine&measurements=findings,results';
  const rowsOf = ({ items }) => items.map(({ time, group, values }) => [Date.parse(time) - from, group, ...values]);
  const page = await get('report', `${byEngine}&limit=1`);
  expect(page).toMatchObject({
    total: 4,
    columns: [{ name: 'findings' }, { name: 'stopped' }, { name: 'result 2001' }],
  });
  const rest = await get('report', `${byEngine}&cursor=${page.nextCursor}`);
  expect([...rowsOf(page), ...rowsOf(rest), rest.nextCursor]).toEqual([
    [MINUTE, 'a', 0, 0, 0],
    [MINUTE, 'b', 0, 0, 120],
    [0, 'a', 36, 30, 270],
    [0, 'b', 0, 0, 0],
    null,
  ]);
  await server.ok('POST', '/versions', { name: 'draft', config: samplePolicy() });
  expect(await get('report', 'peer=hss')).toMatchObject({ total: 0, items: [] });

  const byPeer = 'step=60&groupBy=peer&measurements=VulnerableBy,findings&countermeasure=AppIdWL';
  const [first, second] = [from, from + MINUTE].map((time) => iso(time).replace('.000', ''));
  const guarded = `'=1+1,"x"\n;'=2␀`;
  expect(parse(await get('report/export', byPeer), { bom: true })).toEqual([
    ['time', 'seconds', 'peer', 'findings', 'stopped', 'VulnerableByAppIdWL (1/s)'],
    [first, '60', guarded, '30', '30', '0.5'],
    [first, '60', 'ipx', '0', '0', '0'],
    [second, '60', guarded, '0', '0', '0'],
    [second, '60', 'ipx', '0', '0', '0'],
  ]);
  expect(parse(await get('report/export', `${byPeer}&separator=semicolon`), { delimiter: ';' })[1][5]).toBe('0,5');

  const crowd = Object.fromEntries(Array.from({ length: 200 }, (_, index) => [`peer ${index}`, tally(1, 0, 0)]));
  await sendIntervals(server, batchOf('b', [newMeter()(from, {}, { peers: crowd })]));
  const long = parse(await get('report/export', 'step=10&groupBy=peer'), { bom: true, columns: true });
  expect([long.length, long.reduce((sum, row) => sum + Number(row.requestsReceived), 0)]).toEqual([12 * 202, 620]);

  for (const [route, cause, status = 400] of [
    ['report/export?last=500&step=1&groupBy=peer', '101,000 rows, and a file holds at most 50,000'],
    ['report/export?step=soon', 'step: '],
    ['report?measurements=traffic,weather', 'measurements.1: '],
    ['series?from=2001-01-01&step=86400', 'a series has at most 2000'],
    ['series?last=60&from=2001-01-01', 'not both'],
    ['series?step=0', 'step: '],
    ['kpis?from=2001-01-02&to=2001-01-01', 'from: Must not be later'],
    ['summary?engine=c', 'No engine named "c"', 404],
    ['series?peer=nobody', 'no peer named "nobody"', 404],
  ]) {
    expect(await server.rest('GET', `/measurements/${route}`), route).toMatchObject(refused(cause, status));
  }
  expect((await server.ok('GET', '/measurements/series?from=2999-01-01')).items).toEqual([]);
  const always = await server.ok('GET', '/measurements/series?from=1000-01-01&to=8999-01-01');
  expect(always.items.reduce((sum, { traffic }) => sum + (traffic.requestsReceived ?? 0), 0)).toBe(420);

  expect(await server.rest('PUT', '/measurements/settings', { retentionDays: 0 })).toMatchObject({ status: 400 });
  await server.ok('PUT', '/measurements/settings', { retentionDays: 30 });
  expect(await server.ok('GET', '/measurements/settings')).toEqual({ retentionDays: 30 });
  expect((await server.ok('GET', '/audit?action=settings')).items).toMatchObject([
    { before: { retentionDays: 400 }, after: { retentionDays: 30 } },
  ]);
});
