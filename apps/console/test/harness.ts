import { randomUUID } from 'node:crypto';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { silentLog } from '@roamwall/host';
import { REPORT_PATH, SNAPSHOT_STREAM_PATH } from '@roamwall/link';
import { afterAll, beforeAll, expect, inject, onTestFinished, vi } from 'vitest';
import { openDatabase } from '../src/server/database/open';
import { createServices } from '../src/server/services';
import { startServer } from '../src/server/start';
import { MIGRATIONS, startPostgres, withClient } from './postgres';

export const PASSWORD = randomUUID();
export const API_KEY = randomUUID();
export const ENGINE_TOKEN = randomUUID();

export const bearer = (secret) => ({ authorization: `Bearer ${secret}` });

/** Stands in for Next, and says which page it was asked for. */
const pages = {
  handle: async (request, response) => void response.end(`page ${request.url} ${request.headers['x-nonce']}`),
  stop: async () => {},
};

/** Not `fetch`, which tidies paths and forbids some headers. */
function send(url, method, path, { headers = {}, body, localAddress }) {
  const isRaw = typeof body === 'string' || Buffer.isBuffer(body);
  const type = body === undefined ? {} : { 'content-type': 'application/json' };
  return new Promise((resolve, reject) => {
    const options = { method, path, headers: { ...type, ...headers }, localAddress, agent: false };
    const request = httpRequest(url, options, (response) => {
      const chunks = [];
      response.on('data', (chunk) => chunks.push(chunk));
      response.on('end', () => {
        const text = Buffer.concat(chunks).toString();
        const isJson = text !== '' && response.headers['content-type']?.startsWith('application/json');
        resolve({ status: response.statusCode, headers: response.headers, body: isJson ? JSON.parse(text) : text });
      });
    });
    request.on('error', reject).end(isRaw ? body : JSON.stringify(body));
  });
}

function clientOf(url) {
  const http = (method, path, options = {}) => send(url, method, path, options);
  const rest = (method, path, body) => http(method, `/api/v1${path}`, { headers: bearer(API_KEY), body });
  return {
    http,
    rest,
    /** The body of a REST call that must succeed. */
    async ok(method, path, body) {
      const response = await rest(method, path, body);
      expect(response.status, JSON.stringify(response.body).slice(0, 1000)).toBe(200);
      return response.body;
    },
    async signIn(password = PASSWORD, headers = {}, username = 'admin') {
      const body = { username, password };
      const response = await http('POST', '/api/auth/sign-in/username', { body, headers });
      return { ...response, cookie: response.headers['set-cookie']?.[0].split(';')[0] };
    },
    /** Adds a user and signs them in. `rest` then calls with their cookie. */
    async newUser(name, role = name) {
      await this.ok('POST', '/users', { name, role, password: PASSWORD });
      const { cookie } = await this.signIn(PASSWORD, {}, name);
      return { cookie, rest: (method, path, body) => http(method, `/api/v1${path}`, { headers: { cookie }, body }) };
    },
    report: (body) => http('POST', REPORT_PATH, { headers: bearer(ENGINE_TOKEN), body }),
    /** Opens the snapshot stream as an engine does. */
    dial: (engine, { site = 'london', token = ENGINE_TOKEN } = {}) =>
      new Promise((resolve, reject) => {
        const path = `${SNAPSHOT_STREAM_PATH}?engine=${engine}&site=${site}`;
        const request = httpRequest(url, { path, headers: bearer(token), agent: false }, (response) => {
          const lines = [];
          createInterface({ input: response })
            .on('line', (line) => lines.push(JSON.parse(line)))
            .on('error', () => {});
          const snapshots = () => lines.filter(({ type }) => type === 'snapshot').map(({ snapshot }) => snapshot);
          resolve({ lines, snapshots, hangUp: () => request.destroy() });
        });
        request.on('error', reject).end();
      }),
  };
}

const nameIn = (databaseUrl) => databaseUrl.split('/').pop();

// These serve one file after another, and never two at once, since some tests read the whole server's locks.
let postgres;
let template;

/** Each console gets its own database, as a first start leaves it, and stops with its test. */
export function useConsoles() {
  const databases = [];
  async function newDatabase(settings?) {
    const url = await postgres.newDatabase(settings);
    databases.push(nameIn(url));
    return url;
  }
  beforeAll(async () => {
    if (template) return;
    postgres = await startPostgres(inject('scratchFolder'));
    const databaseUrl = await postgres.newDatabase();
    const first = await startServer({ ...defaults(), databaseUrl, adminPassword: PASSWORD }, installation);
    await first.stop();
    template = `TEMPLATE ${nameIn(databaseUrl)}`;
  });
  afterAll(async () => {
    vi.restoreAllMocks();
    await withClient(postgres.url, async (client) => {
      for (const name of databases) await client.query(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`);
    });
  });

  const installation = { migrationsFolder: MIGRATIONS, startPages: async () => pages };
  const defaults = () => ({
    dataDir: join(postgres.folder, randomUUID()),
    http: { host: '127.0.0.1', port: 0 },
    adminApiKey: API_KEY,
    engineTokens: [ENGINE_TOKEN],
    collectionMinFreePercent: 0,
    log: silentLog,
    onAdminCreated: () => {},
  });

  async function start(overrides = {}) {
    const passwords = [];
    const options = {
      ...defaults(),
      databaseUrl: 'databaseUrl' in overrides ? undefined : await newDatabase(template),
      ...overrides,
      onAdminCreated: (password) => passwords.push(password),
    };
    const running = await startServer(options, installation);
    onTestFinished(() => running.stop());
    return {
      ...running,
      ...clientOf(running.url),
      databaseUrl: options.databaseUrl,
      passwords,
      async restart(changes = {}) {
        await running.stop();
        return start({ ...options, ...changes });
      },
      /** A second set of services on the same database, for tests that set the clock. */
      async services() {
        const { database, close } = await openDatabase(options.databaseUrl, MIGRATIONS, silentLog);
        const services = await createServices(database, options);
        onTestFinished(async () => {
          await services.stop();
          await close();
        });
        return services;
      },
    };
  }

  return { start, newDatabase };
}

export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 20 });
