import { REPORT_PATH } from '@roamwall/link';
import { describe, expect, test } from 'vitest';
import { bearer, eventually, useConsoles } from './harness';
import { sql } from './postgres';
import { newRun, samplePolicy, SEED } from './samples';

const { start } = useConsoles();

const items = async (server, path) => (await server.ok('GET', path)).items;
const told = ({ lines }) => lines.findLast(({ type }) => type === 'controls')?.controls;
const screens = (...streams) => streams.map((stream) => told(stream)?.screening);
const keptOut = (...streams) => streams.map((stream) => told(stream)?.peersOutOfService);
const refusal = (status, words) => ({ status, body: { message: expect.stringContaining(words) } });
const PEER = samplePolicy().tables.Peer_Nodes[0].Peer_Name;

describe('screening', () => {
  test('has an alarm from when it is disabled until the engine confirms that it screens', async () => {
    const server = await start({ seed: SEED });
    const [a, b] = [await server.dial('a'), await server.dial('b')];
    const report = newRun('a');
    await server.report(report(1, { screening: true }));
    expect(await items(server, '/alarms')).toEqual([]);

    await server.ok('POST', '/engines/a/disable', { reason: ' false alarms ' });
    await server.ok('POST', '/engines/a/disable', {});
    await eventually(() => screens(a, b)).toEqual([false, true]);
    expect(await items(server, '/engines')).toMatchObject([
      { enabled: false, screening: true, disabled: { scope: 'engine', reason: 'false alarms' } },
      { enabled: true, screening: null, disabled: null },
    ]);
    const alarm = (text) => [
      { name: 'ScreeningDisabled', severity: 'major', engine: 'a', active: true, text: expect.stringMatching(text) },
    ];
    await eventually(() => items(server, '/alarms')).toMatchObject(alarm(/has not confirmed it.*false alarms/));
    await server.report(report(2, { screening: false }));
    await eventually(() => items(server, '/alarms')).toMatchObject(alarm(/relays unscreened/));

    await server.ok('POST', '/engines/a/enable', {});
    await eventually(() => items(server, '/alarms')).toMatchObject(alarm(/screen again, and has not confirmed/));
    await server.report(report(3, { screening: true }));
    await eventually(() => items(server, '/alarms')).toEqual([]);
    expect((await items(server, '/audit')).filter(({ action }) => action.startsWith('engine.'))).toMatchObject([
      { action: 'engine.enable', before: { enabled: false }, after: { enabled: true } },
      { action: 'engine.disable', before: { enabled: true }, after: { enabled: false, reason: 'false alarms' } },
    ]);
    expect(a.snapshots()).toHaveLength(1);
  });

  test('of a site holds for a newcomer before its first snapshot, and through a restart', async () => {
    const first = await start({ seed: SEED });
    await first.dial('a');
    await first.ok('POST', '/engines/a/disable', {});
    await first.ok('POST', '/sites/london/disable', {});

    const server = await first.restart();
    const streams = [await server.dial('a'), await server.dial('new'), await server.dial('far', { site: 'paris' })];
    await eventually(() => streams[1].lines.slice(0, 2).map(({ type }) => type)).toEqual(['controls', 'snapshot']);
    await eventually(() => screens(...streams)).toEqual([false, false, true]);
    expect(await items(server, '/sites')).toMatchObject([
      { name: 'london', enabled: false, engines: ['a', 'new'] },
      { name: 'paris', enabled: true, engines: ['far'] },
    ]);
    expect(await server.rest('POST', '/engines/new/enable', {})).toMatchObject(refusal(409, 'whole site "london"'));

    await server.ok('POST', '/sites/london/enable', {});
    await eventually(() => screens(...streams)).toEqual([true, true, true]);
  });

  test('of a site takes no notice of letter case', async () => {
    const server = await start({ seed: SEED });
    const streams = [await server.dial('a', { site: 'London' }), await server.dial('b', { site: 'london' })];
    await server.ok('POST', '/engines/b/disable', {});
    await server.ok('POST', '/sites/LONDON/disable', {});
    await server.ok('POST', '/sites/london/disable', { reason: 'false alarms' });
    await eventually(() => screens(...streams)).toEqual([false, false]);
    expect(await items(server, '/sites')).toMatchObject([
      { name: 'London', disabled: { reason: 'false alarms' }, engines: ['a', 'b'] },
    ]);
    expect(await server.rest('POST', '/engines/a/enable', {})).toMatchObject(refusal(409, 'whole site'));
    await server.ok('POST', '/sites/London/enable', {});
    await eventually(() => screens(...streams)).toEqual([true, true]);
  });
});

test('a mistyped name or a bad reason is refused, and changes nothing', async () => {
  const server = await start({ seed: SEED });
  await server.dial('a');
  const before = await items(server, '/audit');
  for (const [path, body, status, words] of [
    ['/engines/b/disable', {}, 404, 'no engine named "b"'],
    ['/sites/lodnon/disable', {}, 404, 'site named "lodnon"'],
    ['/engines/a/disable', { reason: 'x'.repeat(201) }, 400, 'at most 200'],
    ['/sites/london/disable', { reason: 'a\0b' }, 400, 'control characters'],
    ['/peers/take-out-of-service', { peer: 'nobody' }, 404, 'no peer named "nobody"'],
    ['/peers/take-out-of-service', { peer: PEER, engine: 'b' }, 404, 'no engine named "b"'],
    ['/peers/take-out-of-service', { peer: PEER, engine: '' }, 400, 'engine: must be'],
    ['/peers/take-out-of-service?engine=a', { peer: PEER }, 400, 'Put "engine" in the JSON body'],
    ['/peers/return-to-service', { peer: '\ud800' }, 400, 'one line of text'],
    ['/engine-tokens', { name: ' ' }, 400, 'Give the token a name'],
  ]) {
    expect(await server.rest('POST', path, body), path).toMatchObject(refusal(status, words));
  }
  expect(await items(server, '/audit')).toEqual(before);
});

describe('a peer', () => {
  test('is out of service on one engine or on all, through a promotion and a restart', async () => {
    const first = await start({ seed: SEED });
    const [a, b] = [await first.dial('a'), await first.dial('b')];
    await first.ok('POST', '/peers/take-out-of-service', { peer: PEER, engine: 'a' });
    await eventually(() => keptOut(a, b)).toEqual([[PEER], []]);
    await Promise.all([1, 2].map(() => first.ok('POST', '/peers/take-out-of-service', { peer: PEER, reason: 'loop' })));
    await first.ok('POST', '/versions/live/copy', { newName: 'next' });
    await first.ok('POST', '/versions/next/promote', {});

    const server = await first.restart();
    const streams = [await server.dial('a'), await server.dial('new')];
    await eventually(() => keptOut(...streams)).toEqual([[PEER], [PEER]]);
    expect(await items(server, '/peers')).toMatchObject([
      { name: PEER, foreign: null, outages: [{ engine: null, reason: 'loop' }, { engine: 'a' }] },
    ]);
    expect(await server.rest('POST', '/peers/return-to-service', { peer: PEER, engine: 'a' })).toMatchObject(
      refusal(409, 'on every engine'),
    );
    await server.ok('POST', '/peers/return-to-service', { peer: PEER });
    await eventually(() => keptOut(...streams)).toEqual([[], []]);
    const actions = (await items(server, '/audit')).map(({ action }) => action).filter((one) => /^peer/.test(one));
    expect(actions).toEqual(['peer.enable', 'peer.enable', 'peer.disable', 'peer.disable']);
  });

  test('is listed with its state on each engine, and a disconnected engine vouches for none', async () => {
    const server = await start();
    const reportOf = (run, sequence, status) =>
      server.report(
        run(sequence, {
          peers: [{ name: 'ipx/1', foreign: true, status, transport: status === 'open' ? 'tls' : undefined }],
        }),
      );
    const [a, b, gone] = ['a', 'b', 'gone'].map(newRun);
    await Promise.all([server.dial('a'), server.dial('b')]);
    for (const run of [a, b, gone]) await reportOf(run, 1, 'open');
    await reportOf(a, 2, 'open');
    await reportOf(b, 2, 'outOfService');

    expect(await items(server, '/peers')).toEqual([
      {
        name: 'ipx/1',
        foreign: true,
        outages: [],
        states: { open: ['a'], outOfService: ['b'], unknown: ['gone'] },
        transports: { tls: ['a'] },
      },
    ]);
    expect((await items(server, '/peers?engine=a'))[0].states).toEqual({ open: ['a'] });
    expect((await items(server, '/engines'))[1].peerCounts).toEqual({ all: 1, open: 0, outOfService: 1 });

    await server.ok('POST', '/peers/take-out-of-service', { peer: 'ipx/1', engine: 'gone' });
    await server.ok('POST', '/engines/gone/disable', {});
    await server.ok('DELETE', '/engines/gone');
    const namesake = await server.dial('gone');
    await eventually(() => told(namesake)).toEqual({ format: 1, screening: true, peersOutOfService: [] });
  });
});

test('an engine token is shown once, says who used it, and cuts only its own engines when revoked', async () => {
  const server = await start({ seed: SEED });
  const { id, token } = await server.ok('POST', '/engine-tokens', { name: 'london' });
  const other = await server.ok('POST', '/engine-tokens', { name: 'paris' });
  expect(await server.rest('POST', '/engine-tokens', { name: 'london' })).toMatchObject(refusal(409, 'already'));
  await Promise.all([server.dial('a', { token }), server.dial('b', { token: other.token }), server.dial('c')]);
  const listed = await items(server, '/engine-tokens');
  expect(listed[1]).toMatchObject({ id, lastUsedBy: 'a', lastUsedAt: expect.any(String), engines: ['a'] });
  const stored = await sql(server.databaseUrl, 'SELECT * FROM "EngineToken"');
  expect(JSON.stringify([listed, stored, await items(server, '/audit')])).not.toContain(token);
  expect((await server.http('GET', '/api/v1/engines', { headers: bearer(token) })).status).toBe(401);

  const reportWith = (secret) => server.http('POST', REPORT_PATH, { headers: bearer(secret), body: newRun('a')(1) });
  expect((await reportWith(token)).status).toBe(204);
  expect(await server.ok('DELETE', `/engine-tokens/${id}`)).toMatchObject({
    revokedAt: expect.any(String),
    engines: [],
  });
  await eventually(() => items(server, '/engines')).toMatchObject([
    { connected: false, tokenRevoked: true },
    { connected: true, tokenRevoked: false },
    { connected: true, tokenRevoked: false },
  ]);
  expect(await reportWith(token)).toMatchObject(refusal(401, '"london" was revoked'));
  expect(await reportWith(`${other.token}x`)).toMatchObject(refusal(401, 'unknown'));
  expect(await server.rest('DELETE', '/engine-tokens/99')).toMatchObject(refusal(404, '99'));
  await server.ok('POST', '/engine-tokens', { name: 'london' });
});
