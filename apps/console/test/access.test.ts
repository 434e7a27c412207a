import { REPORT_PATH, SNAPSHOT_STREAM_PATH } from '@roamwall/link';
import { networkOf } from '@roamwall/host';
import { describe, expect, test } from 'vitest';
import { MAX_FAILED_SIGN_INS, SignInThrottle } from '../src/features/access/throttle';
import { API_KEY, bearer, PASSWORD, useConsoles } from './harness';
import { sql } from './postgres';
import { newRun } from './samples';

const { start, newDatabase } = useConsoles();

const me = async (server, cookie) => (await server.http('GET', '/api/v1/me', { headers: { cookie } })).status;

describe('the first start', () => {
  test('makes up a password, shows it once and stores only its hash', async () => {
    const first = await start({ databaseUrl: await newDatabase() });
    const [password] = first.passwords;
    expect(password).toMatch(/^[\w-]{20}$/);
    const { cookie } = await first.signIn(password);
    expect(JSON.stringify(await sql(first.databaseUrl, 'SELECT * FROM "Account"'))).not.toContain(password);

    const second = await first.restart({ adminPassword: PASSWORD });
    expect(second.passwords).toEqual([]);
    expect(await me(second, cookie)).toBe(200);
    expect((await second.signIn(PASSWORD)).status).toBe(401);
  });

  test('takes a given password without showing it, and shares no secret with another console', async () => {
    const [one, other] = [await start({ databaseUrl: await newDatabase(), adminPassword: PASSWORD }), await start()];
    expect(one.passwords).toEqual([undefined]);
    const secretOf = ({ databaseUrl }) => sql(databaseUrl, 'SELECT value FROM "Secret"');
    expect(await secretOf(one)).not.toEqual(await secretOf(other));
    const cookieNameOf = async (server) => (await server.signIn()).cookie.split('=')[0];
    expect(await cookieNameOf(one)).not.toBe(await cookieNameOf(other));
  });

  test('refuses a password that could never sign in', async () => {
    await expect(start({ adminPassword: 'x'.repeat(129) })).rejects.toThrow('longer than the limit of 128');
  });
});

describe('signing in', () => {
  test('works by any name of the machine, and signing out ends the session', async () => {
    const server = await start();
    for (const host of ['127.0.0.1:3000', 'localhost:3000', 'noc-7.example:3000', '[::1]:3000']) {
      const page = { host, origin: `http://${host}` };
      const { cookie, headers } = await server.signIn(PASSWORD, page);
      expect(headers['set-cookie'][0]).toMatch(/; HttpOnly; SameSite=Lax$/);
      expect((await server.http('GET', '/api/v1/me', { headers: { host, cookie } })).body).toEqual({
        name: 'admin',
        role: 'administrator',
      });
      await server.http('POST', '/api/auth/sign-out', { headers: { ...page, cookie }, body: {} });
      expect(await me(server, cookie)).toBe(401);
    }
    const { items } = await server.ok('GET', '/audit?limit=2');
    expect(items.map(({ action }) => action)).toEqual(['session.sign-out', 'session.sign-in']);
  });

  test('through a TLS proxy gives a Secure cookie', async () => {
    const server = await start();
    const { headers } = await server.signIn(PASSWORD, {
      origin: 'https://noc.example',
      'sec-fetch-site': 'same-origin',
    });
    expect(headers['set-cookie'][0]).toMatch(/; Secure$/);
  });

  test('lasts only until the session expires', async () => {
    const server = await start();
    const { cookie } = await server.signIn();
    await sql(server.databaseUrl, `UPDATE "Session" SET "expiresAt" = "expiresAt" - interval '25 hours'`);
    expect(await me(server, cookie)).toBe(401);
  });

  test('says the same of a wrong name as of a wrong password, and is throttled', async () => {
    const server = await start();
    const attempt = (username, index) =>
      server.http('POST', '/api/auth/sign-in/username', {
        body: { username, password: 'wrong' },
        headers: { 'x-forwarded-for': `192.0.2.${index}` },
      });
    const names = ['admin', 'nobody', 'a\0b', ...Array(MAX_FAILED_SIGN_INS).fill('')];
    const answers = [];
    for (const [index, name] of names.entries()) answers.push(await attempt(name, index));
    const refusals = new Set(answers.slice(0, MAX_FAILED_SIGN_INS).map(({ body }) => body.message));
    expect([...refusals]).toEqual(['The user name or the password is wrong.']);
    expect(await server.signIn()).toMatchObject({ status: 429, headers: { 'retry-after': expect.any(String) } });
  });

  test('is throttled by address, for a minute, and by failures alone', () => {
    const throttle = new SignInThrottle();
    for (let count = 0; count < 50; count++) throttle.attempt('a', 0).excuse();
    for (let count = 0; count < MAX_FAILED_SIGN_INS; count++) expect(throttle.attempt('a', 0)).toHaveProperty('excuse');
    expect(throttle.attempt('a', 59_000)).toEqual({ waitSeconds: 1 });
    expect(throttle.attempt('b', 59_000)).toHaveProperty('excuse');
    expect(throttle.attempt('a', 60_000)).toHaveProperty('excuse');
  });

  test('is throttled for a whole IPv6 /64', () => {
    const same = ['2001:db8::1', '2001:db8:0:0:a:b:c:d', '2001:db8::', '2001:db8::9:0:0:1'];
    expect(new Set(same.map(networkOf)).size).toBe(1);
    const apart = ['2001:db8::1', '2001:db8::1:0:0:0:1', '::1', '::ffff:192.0.2.1', '::ffff:192.0.2.2', '192.0.2.3'];
    expect(new Set(apart.map(networkOf)).size).toBe(apart.length);
  });

  test('is the only way in: nobody can sign up', async () => {
    const server = await start();
    const body = { name: 'eve', username: 'eve', email: 'eve@example.org', password: PASSWORD };
    expect((await server.http('POST', '/api/auth/sign-up/email', { body })).status).toBe(404);
    expect(await sql(server.databaseUrl, 'SELECT username FROM "User"')).toEqual([{ username: 'admin' }]);
  });
});

describe('a stranger', () => {
  test('has no key to guess when none is set', async () => {
    const server = await start({ adminApiKey: '', engineTokens: [''] });
    for (const headers of [{}, bearer(''), bearer('undefined')]) {
      expect((await server.http('GET', '/api/v1/versions', { headers })).status).toBe(401);
      expect((await server.http('POST', REPORT_PATH, { headers, body: newRun('a')(1) })).status).toBe(401);
    }
  });

  test('cannot pose as an engine, even with the API key', async () => {
    const server = await start();
    for (const headers of [{}, bearer(API_KEY), { cookie: (await server.signIn()).cookie }]) {
      expect((await server.http('GET', `${SNAPSHOT_STREAM_PATH}?engine=a&site=b`, { headers })).status).toBe(401);
      expect((await server.http('POST', REPORT_PATH, { headers, body: newRun('a')(1) })).status).toBe(401);
    }
    expect((await server.ok('GET', '/engines')).items).toEqual([]);
  });

  test('sees the sign-in page and its files, and is sent there from any other', async () => {
    const server = await start();
    for (const path of ['/sign-in?next=%2Fa', '/_next/static/chunks/a.js']) {
      expect((await server.http('GET', path)).body).toContain(`page ${path}`);
    }
    for (const [path, location] of [
      ['/', '/sign-in'],
      ['/versions/a?row=2', '/sign-in?next=%2Fversions%2Fa%3Frow%3D2'],
      ['/_next/static/../../audit', '/sign-in?next=%2Faudit'],
      ['/_next/static/..%2f..%2faudit', '/sign-in?next=%2F_next%2Fstatic%2F..%252f..%252faudit'],
      ['/sign-in/more', '/sign-in?next=%2Fsign-in%2Fmore'],
      ['//other.example/a', '/sign-in?next=%2Fother.example%2Fa'],
    ]) {
      expect(await server.http('GET', path)).toMatchObject({ status: 303, headers: { location } });
    }
    const { cookie } = await server.signIn();
    expect((await server.http('GET', '/audit', { headers: { cookie } })).body).toContain('page /audit');
  });
});

test("another origin's page cannot make a change with the user's cookie", async () => {
  const server = await start();
  const { cookie } = await server.signIn();
  const changes = ['/api/v1/versions', '/api/trpc/versions.create', '/api/auth/sign-out', '/api/auth/sign-in/username'];
  const pages = [{ origin: 'http://127.0.0.1:1' }, { origin: 'null' }, { 'sec-fetch-site': 'same-site' }];
  for (const path of changes) {
    for (const page of pages) {
      const { status } = await server.http('POST', path, { headers: { cookie, ...page }, body: { name: 'a' } });
      expect(status, path).toBe(403);
    }
  }
  const asLink = `/api/trpc/versions.create?input=${encodeURIComponent('{"name":"a"}')}`;
  expect((await server.http('GET', asLink, { headers: { cookie } })).status).toBe(405);
  expect((await server.ok('GET', '/versions')).items).toEqual([]);

  const own = await server.http('POST', changes[1], { headers: { cookie, origin: server.url }, body: { name: 'a' } });
  expect(own.status).toBe(200);
});
