import { randomUUID } from 'node:crypto';
import { logTo } from '@roamwall/host';
import { REPORT_PATH, SNAPSHOT_STREAM_PATH } from '@roamwall/link';
import { expect, test } from 'vitest';
import { head, rawHttp } from '../../../test/support/raw-http';
import { MAX_FAILED_SIGN_INS } from '../src/features/access/throttle';
import { API_KEY, bearer, ENGINE_TOKEN, eventually, PASSWORD, useConsoles } from './harness';

const consoles = useConsoles();

const WITH_KEY = { ...bearer(API_KEY), 'content-type': 'application/json' };
const TOO_MANY = { status: 429, headers: { 'retry-after': expect.stringMatching(/^[1-9]\d*$/) } };
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

async function start(options = {}) {
  const lines = [];
  const log = logTo({ write: (line) => void lines.push(JSON.parse(line)) }, 'test');
  const server = await consoles.start({ log, ...options });
  const expiresAt = new Date(Date.now() + 86_400_000).toISOString();
  return {
    ...server,
    raw: (text, from?) => rawHttp(new URL(server.url).port, text, from),
    refusals: (counter) => lines.filter((line) => line.counter === counter),
    newKey: async (name) => bearer((await server.ok('POST', '/api-keys', { name, role: 'operator', expiresAt })).key),
  };
}

/** Asks until it is refused. */
async function exhaust(ask) {
  for (let served = 0; served < 500; served++) {
    const response = await ask();
    if (response.status === 429) return { ...response, served };
  }
  throw new Error('It was never refused.');
}

test('a wrong method gets 405 and the right ones', async () => {
  const server = await start();
  for (const [method, path, allow] of [
    ['PUT', '/api/v1/versions', 'GET, HEAD, POST'],
    ['GET', '/api/v1/versions/a/promote', 'POST'],
    ['OPTIONS', '/api/v1/users/admin', 'DELETE, PATCH'],
    ['POST', '/api/v1/openapi.json', 'GET, HEAD'],
    ['DELETE', '/api/v1/snmp/mib', 'GET, HEAD'],
    ['POST', '/api/trpc/versions.list', 'GET'],
    ['GET', '/api/trpc/versions.create', 'POST'],
    ['GET', '/api/auth/sign-in/username', 'POST'],
    ['GET', REPORT_PATH, 'POST'],
    ['POST', SNAPSHOT_STREAM_PATH, 'GET'],
    ['POST', '/healthz', 'GET, HEAD'],
    ['POST', '/overview', 'GET, HEAD'],
  ]) {
    const response = await server.http(method, path, { headers: WITH_KEY });
    expect(response, `${method} ${path}`).toMatchObject({ status: 405, headers: { allow } });
  }
  expect((await server.rest('PUT', '/version')).status).toBe(404);
});

test('a stranger past its rate gets 429, and keeps out no key, engine or probe at its own address', async () => {
  const server = await start({ httpLimits: { maxAnonymousRate: 1 } });
  const unused = await server.newKey('unused');
  const guess = () => server.http('GET', '/api/v1/versions', { headers: bearer(randomUUID()) });
  expect(await exhaust(guess)).toMatchObject({ ...TOO_MANY, body: { code: 'TOO_MANY_REQUESTS' } });
  for (const [method, path] of [
    ['GET', '/sign-in'],
    ['GET', '/overview'],
    ['GET', '/api/trpc/versions.list'],
    ['POST', '/api/auth/sign-in/username'],
    ['POST', REPORT_PATH],
  ])
    expect(await exhaust(() => server.http(method, path)), path).toMatchObject(TOO_MANY);

  const flood = times(40, guess);
  expect((await server.http('GET', '/api/v1/versions', { headers: unused })).status).toBe(200);
  expect((await server.rest('GET', '/versions')).status).toBe(200);
  const engine = await server.dial('a');
  await eventually(() => engine.lines[0]).toHaveProperty('type');
  for (const path of ['/healthz', '/readyz']) expect((await server.http('GET', path)).status).toBe(200);
  expect((await server.http('GET', '/sign-in', { localAddress: '127.0.0.2' })).status).toBe(200);
  await flood;
  expect(server.refusals('tooFrequent')[0]).toMatchObject({
    client: '127.0.0.1',
    cause: expect.stringContaining('without a valid key'),
  });
});

test('a caller past its rate gets 429 alone, and each call of a batch counts', async () => {
  const server = await start({ httpLimits: { maxRate: 1 } });
  const [script, page] = [await server.newKey('script'), await server.newKey('page')];
  const refused = await exhaust(() => server.http('GET', '/api/v1/me', { headers: script }));
  expect(refused).toMatchObject({ ...TOO_MANY, body: { message: expect.stringContaining('The API key script') } });
  expect(refused.served).toBeGreaterThanOrEqual(20);
  expect((await server.rest('GET', '/me')).status).toBe(200);

  const batch = (calls, headers) =>
    server.http('GET', `/api/trpc/${Array(calls).fill('versions.list').join(',')}?batch=1`, { headers });
  expect((await batch(20, page)).status).toBe(200);
  expect(await batch(20, page)).toMatchObject({ ...TOO_MANY, body: { error: { data: { httpStatus: 429 } } } });
  expect((await batch(51, await server.newKey('long'))).status).toBe(413);
});

test('a caller whose requests stall holds up only itself, and past 256 of them gets 429', async () => {
  const server = await start({ httpLimits: { maxConnections: 280 } });
  const slow = await server.newKey('slow');
  const me = () => server.http('GET', '/api/v1/me', { headers: slow });
  await me();
  const stalled = await times(257, () =>
    server.raw(head('POST', '/api/v1/versions', { ...slow, 'content-length': 9 })),
  );
  await eventually(() => stalled.flatMap((client) => client.statuses())).toEqual([429]);
  expect(await me()).toMatchObject(TOO_MANY);

  const engine = await server.dial('a');
  await times(60, () => server.raw('GET / HT'));
  await eventually(() => server.refusals('tooManyConnections')).not.toEqual([]);
  expect((await server.http('GET', '/readyz')).status).toBe(200);
  await server.ok('POST', '/versions', { name: 'a' });
  expect(await server.ok('GET', '/engines')).toMatchObject({ items: [{ name: 'a', connected: true }] });
  engine.hangUp();

  for (const { socket } of stalled) socket.destroy();
  await eventually(async () => (await me()).status).toBe(200);
});

test('a chunked body is held to its limit on every kind of route, and may come a byte at a time', async () => {
  const server = await start();
  const chunked = { 'transfer-encoding': 'chunked' };
  for (const [path, headers, megabytes] of [
    ['/api/trpc/users.create', WITH_KEY, 3],
    ['/api/v1/versions/a/import', WITH_KEY, 51],
    [REPORT_PATH, bearer(ENGINE_TOKEN), 26],
  ]) {
    const client = await server.raw(`${head('POST', path, { ...headers, ...chunked })}ffffffff\r\n`);
    client.socket.write(Buffer.alloc(megabytes << 20, ' '));
    await eventually(client.statuses).toEqual([413]);
  }
  expect(server.refusals('bodyTooLarge')[0].cause).toContain('limit of 2 MB');

  const bytes = [...`{"name": "bytewise"${' '.repeat(5000)}}`].map((byte) => `1\r\n${byte}\r\n`).join('');
  const client = await server.raw(`${head('POST', '/api/v1/versions', { ...WITH_KEY, ...chunked })}${bytes}0\r\n\r\n`);
  await eventually(client.statuses).toEqual([200]);
});

test('wrong passwords count against the client that a trusted proxy names, and nobody else may name one', async () => {
  const server = await start({ trustedProxies: ['127.0.0.1'] });
  const signIn = (password, client, localAddress = '127.0.0.1') =>
    server.http('POST', '/api/auth/sign-in/username', {
      body: { username: 'admin', password },
      headers: { 'x-forwarded-for': client },
      localAddress,
    });
  // Too long to be worth hashing.
  const wrong = 'x'.repeat(200);
  await times(MAX_FAILED_SIGN_INS, () => signIn(wrong, '192.0.2.1'));
  expect(await signIn(PASSWORD, '192.0.2.1')).toMatchObject(TOO_MANY);
  const { status, headers } = await signIn(PASSWORD, '192.0.2.2');
  expect(status).toBe(200);
  expect((await server.ok('GET', '/audit')).items[0].summary).toBe('Signed in from 192.0.2.2');

  await times(MAX_FAILED_SIGN_INS, (index) => signIn(wrong, `198.51.100.${index}`, '127.0.0.2'));
  expect(await signIn(PASSWORD, '198.51.100.99', '127.0.0.2')).toMatchObject(TOO_MANY);

  const change = () =>
    server.http('PUT', '/api/v1/me/password', {
      headers: { cookie: headers['set-cookie'][0].split(';')[0] },
      body: { currentPassword: 'not the password', newPassword: PASSWORD },
    });
  const changes = await times(MAX_FAILED_SIGN_INS + 1, change);
  expect(changes.filter(({ status }) => status === 429)).toMatchObject([TOO_MANY]);
});
