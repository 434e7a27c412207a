import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { resultOf } from '@roamwall/simulator';
import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { describe, expect, it } from 'vitest';
import { mockConsole } from './mock-console';
import { eventually } from './network';
import { home, IDENTITIES, inward, policyWith, rejecting } from './policy';
import { scratch, start } from './running';

const forged = () => inward().set('Origin-Realm', home.realm);
const rejectingWith = (Result_Code, tables = {}) =>
  policyWith({ Security_Countermeasure_Config: [rejecting('DrOrMatch', { Result_Code })], ...tables });

describe('an engine with a file', () => {
  async function fromFile(config, more) {
    const folder = scratch();
    const file = join(folder, 'policy.json');
    const write = (next) => writeFileSync(file, JSON.stringify(next));
    write(config);
    return { folder, file, write, ...(await start({ file }, folder, more)) };
  }

  it('serves its health, its counters and its metrics', async () => {
    const { get, connect } = await fromFile(policyWith());
    await (await connect('ipx_a')).request(forged());

    const statuses = await Promise.all([
      get('/healthz'),
      get('/readyz?x'),
      get('/constructor'),
      get('/metrics', { method: 'POST' }),
    ]);
    expect(statuses.map(({ status }) => status)).toEqual([200, 200, 404, 405]);
    const counters = Object.entries(await (await get('/measurements')).json());
    expect(counters).toHaveLength(6 * COUNTERMEASURE_NAMES.length);
    expect(Object.fromEntries(counters.filter(([, count]) => count > 0))).toEqual({
      ProcessedByDrOrMatch: 1,
      RejectedByDrOrMatch: 1,
    });

    await get('/metrics');
    const metrics = await (await get('/metrics')).text();
    expect(metrics).toContain('\nroamwall_messages_rejected_total{countermeasure="DrOrMatch"} 1\n');
    expect(metrics).toContain('\nroamwall_peer_open{peer="ipx_a"} 1\n');
    expect(metrics).not.toContain(home.imsi());
  });

  it('takes a changed file at a reload, and keeps its policy if the file is bad', async () => {
    const { engine, write, connect } = await fromFile(rejectingWith(5001));
    const ipx_a = await connect('ipx_a');
    write(rejectingWith(5002));
    await engine.reload();
    write(rejectingWith(99));
    await expect(engine.reload()).rejects.toThrow(
      /not a valid policy:\n {2}error: Security_Countermeasure_Config, row 1, Result_Code/,
    );
    expect(resultOf(await ipx_a.request(forged()))).toBe(5002);
  });

  it.each([true, false])(
    'with Enable_Tracing %s logs findings or not, and closes the log at a stop',
    async (Enable_Tracing) => {
      const { engine, folder, connect } = await fromFile(policyWith({ System_Config_Options: { Enable_Tracing } }));
      const logs = () => readdirSync(join(folder, 'logs'));
      await (await connect('ipx_a')).request(forged());
      if (Enable_Tracing) await eventually(logs).toHaveLength(1);
      await engine.stop();
      expect(logs().map((name) => [name, readFileSync(join(folder, 'logs', name), 'utf8')])).toEqual(
        Enable_Tracing
          ? [
              [
                expect.stringMatching(/^DSA1_\d+-\d+_logs\.csv$/),
                expect.stringMatching(/^\S+,Rejected,Request,DrOrMatch,\S+\n$/),
              ],
            ]
          : [],
      );
    },
  );

  it('says so when its store is full', async () => {
    const policy = policyWith({ Security_Countermeasure_Config: [rejecting('PreLocChk')] });
    const { lines, connect } = await fromFile(policy, { limits: { maxSubscribers: 1 } });
    const [ipx_a] = await Promise.all([connect('ipx_a'), connect('hss1')]);
    for (const serial of [1, 2]) await ipx_a.request(inward(serial));
    await eventually(() => lines.filter(({ level }) => level === 'error')).toMatchObject([
      { cause: expect.stringContaining('--max-subscribers') },
    ]);
  });

  it('does not start with a bad file, a taken port or the name of a peer, and then holds nothing', async () => {
    const { engine, file } = await fromFile(policyWith());
    const folder = scratch();
    await expect(start({ file: `${file}.absent` }, folder)).rejects.toThrow('there is no such file');
    await expect(start({ file }, folder, { listen: engine.listening })).rejects.toThrow(
      'another program has that port',
    );
    await expect(start({ file }, folder, { http: engine.http })).rejects.toThrow('choose another with --http');
    await expect(start({ file }, folder, { originHost: IDENTITIES.hss1.host })).rejects.toThrow(
      'The peer hss1 has the same FQDN',
    );
    expect((await (await start({ file }, folder)).get('/readyz')).status).toBe(200);
  });
});

describe('an engine with a console', () => {
  async function withConsole(config) {
    const console = await mockConsole('secret');
    const folder = scratch();
    if (config) console.issue(config);
    const source = { console: console.url, token: 'secret' };
    const running = await start(source, folder);
    if (config) await running.engine.ready;
    return { console, folder, source, ...running };
  }

  it('admits nobody until it has a snapshot', async () => {
    const { console, engine, get, connect } = await withConsole();
    await eventually(() => console.reports.at(-1)).toMatchObject({ engine: 'e1', site: 'north', snapshot: null });
    expect([(await get('/healthz')).status, (await get('/readyz')).status]).toEqual([200, 503]);
    await expect(connect('ipx_a')).rejects.toThrow();

    console.issue(policyWith());
    await engine.ready;
    expect([(await get('/readyz')).status, (await connect('ipx_a')).isConnected]).toEqual([200, true]);
  });

  it('runs each snapshot, and says why it refuses a bad one', async () => {
    const { console, connect } = await withConsole(rejectingWith(5001));
    const ipx_a = await connect('ipx_a');
    console.issue(rejectingWith(5002));
    console.issue(rejectingWith(99));
    await eventually(() => console.reports.at(-1)).toMatchObject({
      snapshot: { number: 2, version: 'v2' },
      refused: { number: 3, reason: expect.stringContaining('Result_Code') },
    });
    console.issue(rejectingWith(5004), { format: 2 });
    await eventually(() => console.reports.at(-1).refused).toMatchObject({
      number: 4,
      reason: expect.stringContaining('newer release'),
    });
    expect(resultOf(await ipx_a.request(forged()))).toBe(5002);
  });

  it('goes back to a snapshot with a lower number, as at the end of a trial', async () => {
    const { console, connect } = await withConsole(rejectingWith(5001));
    const ipx_a = await connect('ipx_a');
    console.issue(rejectingWith(5002));
    await eventually(() => console.reports.at(-1)?.snapshot).toEqual({ number: 2, version: 'v2' });
    console.issue(rejectingWith(5001), { number: 1, version: 'v1' });
    await eventually(() => console.reports.at(-1).snapshot).toEqual({ number: 1, version: 'v1' });
    expect(resultOf(await ipx_a.request(forged()))).toBe(5001);
  });

  it('starts from its last good snapshot while the console is away, and then catches up', async () => {
    const { console, engine, source, folder } = await withConsole(rejectingWith(5001));
    await engine.stop();
    console.setAway(true);
    const ipx_a = await (await start(source, folder)).connect('ipx_a');
    expect(resultOf(await ipx_a.request(forged()))).toBe(5001);

    console.issue(rejectingWith(5002));
    console.setAway(false);
    await eventually(() => console.reports.at(-1)).toMatchObject({ snapshot: { number: 2 } });
    await eventually(() => console.counted('RejectedByDrOrMatch')).toBe(1);
    expect(console.findings).toMatchObject([{ serial: 1, countermeasure: 'DrOrMatch', peer: 'ipx_a' }]);
    expect(resultOf(await ipx_a.request(forged()))).toBe(5002);
  });

  it('obeys its controls after a restart while the console is away, and then catches up', async () => {
    const { console, engine, source, folder } = await withConsole(policyWith());
    console.control({ screening: false, peersOutOfService: ['hss1'] });
    await eventually(() => console.reports.at(-1)?.screening).toBe(false);
    await engine.stop();
    console.setAway(true);

    const { connect, get } = await start(source, folder);
    await expect(connect('hss1')).rejects.toThrow('5012');
    const [ipx_a] = await Promise.all([connect('ipx_a'), connect('hss2')]);
    expect(resultOf(await ipx_a.request(forged()))).toBe(2001);
    const metrics = await (await get('/metrics')).text();
    expect(metrics).toContain('\nroamwall_screening_enabled 0\n');
    expect(metrics).toContain('\nroamwall_peer_out_of_service{peer="hss1"} 1\n');

    console.control({});
    console.setAway(false);
    await eventually(() => console.reports.at(-1).screening).toBe(true);
    expect([resultOf(await ipx_a.request(forged())), (await connect('hss1')).isConnected]).toEqual([5012, true]);
  });

  it('screens if its saved controls are from a later release, and says so', async () => {
    const { console, engine, source, folder } = await withConsole(policyWith());
    await engine.stop();
    console.setAway(true);
    writeFileSync(join(folder, 'controls.json'), '{"format": 2, "screening": false, "peersOutOfService": []}');
    const { connect, lines } = await start(source, folder);
    expect(resultOf(await (await connect('ipx_a')).request(forged()))).toBe(5012);
    expect(lines.filter(({ level }) => level === 'error')).toMatchObject([
      { cause: expect.stringContaining('newer release') },
    ]);
  });

  it('obeys controls that it cannot save, reports that, and saves them once it can', async () => {
    const { console, folder } = await withConsole(policyWith());
    const obstacle = join(folder, 'controls.json.new');
    mkdirSync(obstacle);
    console.control({ screening: false });
    await eventually(() => console.reports.at(-1)).toMatchObject({
      screening: false,
      unsaved: expect.stringContaining('controls.json'),
    });
    rmSync(obstacle, { recursive: true });
    console.beat();
    await eventually(() => console.reports.at(-1).unsaved).toBeNull();
    expect(JSON.parse(readFileSync(join(folder, 'controls.json'), 'utf8')).screening).toBe(false);
  });

  it('waits for the console if its saved snapshot is damaged', async () => {
    const { engine, source, folder } = await withConsole(policyWith());
    await engine.stop();
    writeFileSync(join(folder, 'snapshot.json'), '{"format": 1, "numb');
    const restarted = await start(source, folder);
    await restarted.engine.ready;
    expect(restarted.lines.filter(({ level }) => level === 'error')).toMatchObject([
      { msg: expect.stringContaining('unusable') },
    ]);
  });

  it('samples a flood without hiding a rare finding, and reports exact counts before it stops', async () => {
    const rows = [rejecting('OhOrCstChk'), rejecting('DrOrMatch')];
    const { console, engine, connect } = await withConsole(policyWith({ Security_Countermeasure_Config: rows }));
    const ipx_a = await connect('ipx_a');
    const flood = Array.from({ length: 2000 }, () => forged().set('Session-Id', Buffer.alloc(3000, 0xff)));
    ipx_a.send(...flood);
    await ipx_a.request(forged().set('Origin-Host', home.mme().host), 20_000);
    await engine.stop();
    expect([console.counted('RejectedByOhOrCstChk'), console.counted('RejectedByDrOrMatch')]).toEqual([2000, 1]);
    expect(console.findings.length).toBeLessThan(1500);
    expect(console.findings.at(-1).countermeasure).toBe('DrOrMatch');
    const gaps = console.reports.flatMap((report) => report.gaps);
    expect(gaps.reduce((sum, { count }) => sum + count, console.findings.length)).toBe(2001);
  });

  it('gives up findings that the console will not take, and goes on reporting', async () => {
    const { console, connect } = await withConsole(policyWith());
    const ipx_a = await connect('ipx_a');
    await ipx_a.request(forged().set('Session-Id', 'unacceptable'));
    await ipx_a.request(inward());
    await eventually(() => console.reports.at(-1)?.traffic.requestsUndeliverable).toBe(1);
  });

  it('says that its token is wrong, without showing it', async () => {
    const { url } = await mockConsole('secret');
    const { lines } = await start({ console: url, token: 'mistaken' }, scratch());
    await eventually(() => JSON.stringify(lines)).toContain('does not accept ROAMWALL_ENGINE_TOKEN');
    expect(JSON.stringify(lines)).not.toContain('mistaken');
  });
});
