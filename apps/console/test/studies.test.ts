import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { avp } from '@roamwall/diameter';
import { STUDIES_PATH } from '@roamwall/link';
import { air, answer, resultOf } from '@roamwall/simulator';
import { expect, onTestFinished, test } from 'vitest';
import { Tape } from '../../../packages/foresight/test/captures';
import { nodeFor } from '../../engine/test/network';
import { france, home, inward, policyWith, rejecting, S6A } from '../../engine/test/policy';
import { API_KEY, bearer, ENGINE_TOKEN, eventually, useConsoles } from './harness';
import { engineOf, findingsOf } from './live-border';

const { start } = useConsoles();

const [IPX, HSS] = ['192.0.2.1:5001', '10.0.0.2:3868'];
const KEY = Buffer.from('a key that must never be stored!');
const LAX = policyWith({
  Security_Countermeasure_Config: [rejecting('OhOrCstChk', { Operating_Mode: 'Detection_Only' })],
});
const STRICT = policyWith({ Security_Countermeasure_Config: [rejecting('OhOrCstChk')] });
const stray = (serial = 1) => inward(serial).set('Origin-Host', 'mme.hub.example');

function capture() {
  const request = air({ from: france.mme(), to: home, imsi: home.imsi() });
  const reply = answer(request, home.hss()).set('Authentication-Info', [avp('E-UTRAN-Vector', [avp('KASME', KEY)])]);
  const tape = new Tape().add(request, IPX, HSS).add(reply, HSS, IPX);
  for (const serial of [1, 2, 2]) tape.exchange(stray(serial), IPX, HSS, home.hss());
  return tape.file();
}

async function consoleWith(production = LAX) {
  const dataDir = await mkdtemp(join(tmpdir(), 'roamwall-studies-'));
  onTestFinished(() => rmSync(dataDir, { recursive: true }));
  const server = await start({ dataDir, seed: { name: 'live', config: production } });
  await server.ok('POST', '/versions', { name: 'strict', config: STRICT });
  const folder = join(dataDir, 'captures');
  return { server, folder, files: () => readdirSync(folder).map((name) => readFileSync(join(folder, name))) };
}

async function whatIf(server, id) {
  const run = await server.ok('POST', '/what-ifs', { capture: id, baseline: 'live', candidate: 'strict' });
  await eventually(async () => (await server.ok('GET', `/what-ifs/${run.id}`)).status).not.toBe('running');
  return server.ok('GET', `/what-ifs/${run.id}`);
}

async function border(server) {
  const engine = await engineOf(server);
  const [ipx, hss] = [nodeFor('ipx_a'), nodeFor('hss1')];
  for (const node of [ipx, hss]) await node.dial(engine.listening[0]);
  return { engine, send: async (message) => resultOf(await ipx.request(message)) };
}

test('a capture is kept without its keys, compared down to the message, learned from, and deleted in time', async () => {
  const { server, files, folder } = await consoleWith();
  const { id, ...kept } = await server.ok('POST', '/captures?name=monday.pcap.gz&keepHours=2', gzipSync(capture()));
  expect(kept).toMatchObject({
    name: 'monday.pcap.gz',
    messages: 8,
    warnings: [],
    firstAt: '2026-03-01T10:00:00.000Z',
  });
  expect(files().map((file) => [file.includes(home.imsi()), file.includes(KEY.subarray(0, 8))])).toEqual([
    [true, false],
  ]);

  const { summary, ...run } = await whatIf(server, id);
  expect(summary).toMatchObject({
    seen: 4,
    totals: { stopped: { messages: 3, subscribers: { count: 2 }, partners: 1 } },
  });
  const [cause] = summary.partners[0].causes;
  expect(cause).toMatchObject({
    realm: france.realm,
    countermeasure: 'OhOrCstChk',
    before: 'detected',
    after: 'rejected',
  });
  const page = await server.ok('GET', `/comparisons/${run.id}/messages?cause=${cause.id}&limit=2`);
  expect(page.items).toMatchObject([{ frame: 3, imsi: home.imsi(1), command: 'ULR' }, { frame: 5 }]);
  expect((await server.ok('GET', `/comparisons/${run.id}/messages?cursor=${page.nextCursor}`)).items).toMatchObject([
    { frame: 7 },
  ]);
  const { avps } = await server.ok('GET', `/comparisons/${run.id}/messages/${page.items[0].id}`);
  expect(avps).toContainEqual(expect.objectContaining({ name: 'Origin-Host', value: 'mme.hub.example' }));

  const proposals = () => server.ok('GET', `/versions/strict/proposals?capture=${id}&headroom=2`);
  const { items } = await proposals();
  expect(await server.ok('POST', '/versions/strict/proposals', { items })).toEqual({ changed: items.length - 1 });
  expect((await proposals()).items).toEqual([]);
  expect((await server.ok('GET', '/versions/strict/export')).tables.AppCmdCst_Config).toEqual([
    { Roamer_Type: 'Outbound_Roamer', Application_ID: S6A, Command_Codes: [318, 316] },
  ]);
  expect((await server.rest('POST', '/versions/live/proposals', { items })).status).toBe(409);

  writeFileSync(join(folder, id), 'Roamwall capture, format 2\n');
  expect(await whatIf(server, id)).toMatchObject({
    status: 'failed',
    endedBecause: expect.stringMatching(/newer release/),
  });

  writeFileSync(join(folder, 'left by a crash'), '');
  const { captures } = await server.services();
  await captures.expire(new Date(Date.now() + 3_600_000));
  expect(files()).toHaveLength(1);
  await captures.expire(new Date(Date.now() + 2 * 3_600_000));
  expect([files(), (await server.ok('GET', '/what-ifs')).items]).toEqual([[], []]);
  expect((await server.rest('GET', `/comparisons/${run.id}/messages`)).status).toBe(404);
}, 90_000);

test('an upload that is no use is refused with its cause, and leaves nothing', async () => {
  const { server, files } = await consoleWith();
  const upload = (body, headers = {}, query = '') =>
    server.http('POST', `/api/v1/captures${query}`, { headers: { ...bearer(API_KEY), ...headers }, body });
  for (const [response, status, cause] of [
    [await upload(Buffer.from('%PDF-1.7 '.repeat(500_000))), 400, /PDF/],
    [await upload(new Tape().file()), 400, /no Diameter request/],
    [await upload(capture(), {}, '?keepHours=169'), 400, /1 to 168 whole hours/],
    [await upload(capture(), { 'content-type': 'multipart/form-data; boundary=x' }), 415, /not in a form/],
    [await upload('', { 'content-length': String(3 * 1024 ** 3) }), 413, /limit of 2 GB/],
  ]) {
    expect(response).toMatchObject({ status, body: { message: expect.stringMatching(cause) } });
  }
  expect(files()).toEqual([]);
}, 90_000);

test('a shadow reports from a live engine, acts on nothing, and ends with a promotion', async () => {
  const { server } = await consoleWith();
  const { send } = await border(server);
  const read = async (client = server) => (await client.rest('GET', '/versions/strict/shadow')).body.shadow;
  await server.ok('POST', '/versions/strict/shadow', { minutes: 5 });
  await eventually(read).toMatchObject({ status: 'running', engines: [{ engine: 'e1', failure: null }] });

  const leaking = stray().set('Origin-Realm', `${home.imsi()}.example`);
  expect([await send(inward()), await send(stray()), await send(stray(2)), await send(leaking)]).toEqual([
    2001, 2001, 2001, 2001,
  ]);
  await eventually(read).toMatchObject({
    summary: { seen: 4, unseen: 0, totals: { stopped: { messages: 3, partners: 2 } } },
  });
  const { id } = await read();
  expect((await server.ok('GET', `/comparisons/${id}/messages`)).items).toMatchObject([{ engine: 'e1' }, {}, {}]);
  expect(JSON.stringify(await read(await server.newUser('viewer')))).not.toContain(home.imsi());

  await server.ok('POST', '/versions', { name: 'other', config: STRICT });
  await server.ok('POST', '/versions', { name: 'broken', config: policyWith({ Realm_List: [] }) });
  expect((await server.rest('POST', '/versions/other/shadow', {})).body.message).toMatch(/"strict" is in shadow/);
  await server.ok('POST', '/versions/other/promote', {});
  expect(await read()).toMatchObject({ status: 'ended', endedBecause: '"other" became Production.' });
  await eventually(() => send(stray())).toBe(5012);
  expect((await read()).summary.totals).toMatchObject({ released: { messages: 0 }, stopped: { messages: 3 } });
  expect((await server.rest('POST', '/versions/broken/shadow', {})).status).toBe(422);
  expect((await server.rest('POST', '/versions/other/shadow', {})).status).toBe(409);
});

test('news of a shadow is safe to send twice, out of order, or too late', async () => {
  const { server } = await consoleWith();
  const { shadow } = await server.ok('POST', '/versions/strict/shadow', {});
  const none = { below: 2 ** 48, hashes: [] };
  const post = async (sequence, seen, run = shadow.id) => {
    const differences = { seen, unseen: 1, causes: [], subscribers: { stopped: none, released: none, other: none } };
    const body = { format: 1, study: shadow.id, engine: 'e1', run, sequence, failure: null, differences };
    expect((await server.http('POST', STUDIES_PATH, { headers: bearer(ENGINE_TOKEN), body })).status).toBe(204);
  };
  for (const [sequence, seen] of [
    [2, 20],
    [2, 20],
    [1, 10],
  ])
    await post(sequence, seen);
  await post(1, 5, crypto.randomUUID());
  expect((await server.ok('DELETE', '/versions/strict/shadow')).shadow).toMatchObject({
    summary: { seen: 25, unseen: 2 },
    engines: [{}],
  });
  await server.ok('DELETE', '/versions/strict');
  await post(3, 30);
});

test('a survey of live traffic gives proposals, and doubts what was stopped', async () => {
  const { server } = await consoleWith(STRICT);
  const { send } = await border(server);
  const { id } = await server.ok('POST', '/surveys', { minutes: 5 });
  const read = async () => (await server.ok('GET', '/surveys')).items[0];
  await eventually(read).toMatchObject({ engines: [{ engine: 'e1' }] });
  expect((await server.rest('POST', '/surveys', {})).status).toBe(409);
  expect([await send(inward()), await send(inward().set('Origin-Realm', 'hub.example'))]).toEqual([2001, 5012]);
  await server.ok('POST', `/surveys/${id}/stop`, {});
  await eventually(read).toMatchObject({ status: 'ended', seen: 2 });
  const { items } = await server.ok('GET', `/versions/strict/proposals?survey=${id}`);
  expect(items.filter(({ table }) => table === 'Realm_List')).toMatchObject([
    { row: { Realm: france.realm }, doubt: null, evidence: { requests: 1, succeeded: 1, peers: ['ipx_a'] } },
    { row: { Realm: 'hub.example' }, doubt: expect.stringMatching(/names no network.*stopped all of these requests/) },
  ]);
});

test('a finding becomes an exception that lets its like pass, and is counted', async () => {
  const { server } = await consoleWith(STRICT);
  const { send } = await border(server);
  const twice = inward().repeat('Origin-Host');
  expect([await send(stray()), await send(twice)]).toEqual([5012, 5012]);
  const [first, second] = await findingsOf(server, 2);
  const draft = ({ id }) => server.ok('POST', `/vulnerable-messages/${id}/exception`, {});
  const clicks = await Promise.all([draft(first), draft(first)]);
  expect(clicks.map(({ version, added }) => [version, added]).sort()).toEqual([
    ['Exceptions', false],
    ['Exceptions', true],
  ]);
  expect(clicks[0].row.values).toEqual({
    ...{ Countermeasure_Type: 'OhOrCstChk', Peer_Name: 'ipx_a', Realm: france.realm, Host: 'mme.hub.example' },
    ...{ Reason: `Drafted from finding ${first.id}: ${first.reason}`, Expires_At: expect.any(String) },
  });
  expect(await send(stray())).toBe(5012);
  await server.ok('POST', '/versions/Exceptions/promote', {});
  await eventually(() => send(stray(2))).toBe(2001);
  expect(await send(stray().set('Origin-Host', 'other.hub.example'))).toBe(5012);
  await eventually(() => server.ok('GET', '/measurements')).toMatchObject({ ExemptFromOhOrCstChk: 1 });

  // A repeated Origin-Host could meet no condition on the host.
  const { version, row } = await draft(second);
  expect([version, row.values.Host]).toEqual(['Exceptions-2', undefined]);

  const expired = { ...row.values, Reason: 'Ours', Expires_At: '2020-01-01' };
  await server.ok('PUT', `/versions/${version}/tables/Exceptions/rows/${row.id}`, {
    revision: row.revision,
    values: expired,
  });
  const renewed = await draft(second);
  expect(renewed).toMatchObject({ added: true, row: { id: row.id, values: { Reason: 'Ours' } } });
  expect(Date.parse(renewed.row.values.Expires_At)).toBeGreaterThan(Date.now());
});
