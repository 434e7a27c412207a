import { expect, test } from 'vitest';
import { eventually, useConsoles } from './harness';
import { LOOPBACK, newAuthority, startRsyslog, startWebhook } from './outlet-receivers';
import { newRun, sampleFinding, samplePolicy } from './samples';

const { start } = useConsoles();

const TOKEN = 'a-token-that-stays-secret';
const IMSI = '262101234567890';

test('a secret is write-only, and is not carried over to a changed destination', async () => {
  const server = await start();
  expect(await server.ok('GET', '/outlets')).toEqual({ items: [] });
  const [hook, other] = [await startWebhook(), await startWebhook()];
  const settings = { kind: 'webhook', url: `${hook.url}/private-path`, authentication: 'bearer' };
  const created = await server.ok('POST', '/outlets', { name: 'pager', settings, secrets: { bearerToken: TOKEN } });
  expect(created).toMatchObject({ enabled: true, state: 'idle', storedSecrets: ['bearerToken'] });
  const route = `/outlets/${created.id}`;

  const edited = await server.ok('PATCH', route, { enabled: false, settings: { ...settings, timeoutSeconds: 20 } });
  for (const url of [other.url, `${hook.url}/another-path`]) {
    expect((await server.rest('PATCH', route, { settings: { ...settings, url } })).body).toMatchObject({
      findings: [{ field: 'secrets.bearerToken', message: expect.stringContaining('not carried over') }],
    });
  }
  expect(await server.ok('POST', `${route}/test`)).toMatchObject({ result: 'delivered' });
  expect(hook.requests).toMatchObject([{ headers: { authorization: `Bearer ${TOKEN}` }, record: { type: 'test' } }]);
  expect(JSON.stringify([created, edited, await server.ok('GET', '/outlets')])).not.toContain(TOKEN);

  // Nor does it come back after a spell without it.
  await server.ok('PATCH', route, { settings: { ...settings, authentication: 'none' } });
  expect((await server.rest('PATCH', route, { settings })).status).toBe(400);
  await server.ok('PATCH', route, { settings: { ...settings, url: other.url }, secrets: { bearerToken: `${TOKEN}2` } });
  await server.ok('DELETE', route);
  expect((await server.rest('POST', `${route}/test`)).status).toBe(404);

  const { items } = await server.ok('GET', '/audit?action=outlet');
  expect(items.map(({ summary }) => summary).reverse()).toEqual([
    `Created the outlet pager, to ${hook.url}`,
    'Changed the outlet pager: switched off, new settings',
    'Tested the outlet pager: delivered',
    'Changed the outlet pager: new settings',
    'Changed the outlet pager: new destination, new bearerToken',
    'Deleted the outlet pager',
  ]);
  expect(JSON.stringify(items)).not.toMatch(/stays-secret|private-path/);
});

test('bad input is refused by its field, and so is a 21st outlet', async () => {
  const server = await start();
  const { ca, client, stranger } = newAuthority();
  const { url } = await startWebhook();
  const address = { host: LOOPBACK, port: Number(new URL(url).port) };
  const webhook = { kind: 'webhook', url };
  const tls = { kind: 'syslog', ...address, transport: 'tls' };
  const v3 = { kind: 'snmp', ...address, version: '3', user: 'noc' };
  const passwords = { authPassword: 'long enough', privPassword: 'long enough' };
  const create = (name, settings, secrets?) =>
    server.rest('POST', '/outlets', { name, enabled: false, settings, secrets });

  for (const [field, message, settings, secrets] of [
    ['settings.kind', /webhook, syslog, snmp or siem/, { kind: 'mail' }],
    ['settings.url', /starts with https/, { ...webhook, url: url.replace('http', 'ftp') }],
    ['settings.url', /starts with https/, { ...webhook, url: '' }],
    ['settings.url', /password out/, { ...webhook, url: url.replace('//', '//me:word@') }],
    ['settings.timeoutSeconds', /1 to 30/, { ...webhook, timeoutSeconds: 31 }],
    ['settings.ca', /only over TLS/, { ...webhook, ca }],
    ['secrets.bearerToken', /without spaces/, { ...webhook, authentication: 'bearer' }, { bearerToken: 'a\r\nB: c' }],
    ['secrets.signingKey', /Give the signing key/, { ...webhook, authentication: 'signature' }],
    ['secrets.community', /uses no community/, webhook, { community: 'public' }],
    ['settings.host', /without a scheme, a port/, { ...tls, host: `${LOOPBACK}:${address.port}` }],
    ['settings.port', /1 to 65,535/, { ...tls, port: 65536 }],
    ['settings.ca', /PEM/, { ...tls, ca: 'ca.crt' }],
    ['settings.ca', /2 of 2 is cut off/, { ...tls, ca: `${ca}\n${ca.slice(0, 200)}` }],
    ['settings.clientCertificate', /key out/, { ...tls, clientCertificate: `${client.cert}\n${client.key}` }],
    ['secrets.clientKey', /does not belong/, { ...tls, clientCertificate: client.cert }, { clientKey: stranger.key }],
    ['settings.user', /Give the user/, { ...v3, user: null }, passwords],
    ['secrets.privPassword', /8 to 128/, v3, { ...passwords, privPassword: 'short' }],
  ]) {
    expect(await create('new', settings, secrets), `${field} ${message}`).toMatchObject({
      status: 400,
      body: { findings: [{ field, message: expect.stringMatching(message) }] },
    });
  }

  const { id } = (await create('first', webhook)).body;
  expect((await create('first', webhook)).body.message).toMatch(/already an outlet named "first"/);
  expect((await server.rest('PATCH', `/outlets/${id}`, { settings: tls })).body.message).toMatch(/keeps its kind/);
  for (let count = 2; count <= 20; count++) expect((await create(`outlet ${count}`, webhook)).status).toBe(200);
  expect(await create('one more', webhook)).toMatchObject({
    status: 409,
    body: { message: expect.stringMatching(/20/) },
  });
});

test("the MIB has the root that was set, and the engine's ID outlasts both that and a restart", async () => {
  let server = await start();
  const { engineId } = await server.ok('GET', '/snmp');
  expect(engineId).toMatch(/^80007ed905[0-9a-f]{24}$/);
  for (const mibRoot of [
    '',
    '1.3.6.1.4.1',
    '1.3.6.1.2.1.5',
    '1.3.6.1.4.1.01',
    '1.3.6.1.4.1.5 }',
    '1.3.6.1.4.1.9999999999',
  ]) {
    expect((await server.rest('PUT', '/snmp', { mibRoot })).status, mibRoot).toBe(400);
  }
  await server.ok('PUT', '/snmp', { mibRoot: '.1.3.6.1.4.1.32473.44' });
  server = await server.restart();
  expect(await server.ok('GET', '/snmp')).toEqual({ engineId, mibRoot: '1.3.6.1.4.1.32473.44' });
  expect(await server.ok('GET', '/snmp/mib')).toContain(
    '::= { roamwallParent1 44 }\n\nroamwallParent1 OBJECT IDENTIFIER ::= { enterprises 32473 }',
  );
  expect((await server.ok('GET', '/audit?action=snmp')).items).toHaveLength(1);
});

test("an engine's finding reaches the SIEM, and an event the webhook, with nothing but the console's timer", async (context) => {
  const [server, hook, rsyslog] = [await start(), await startWebhook(), await startRsyslog(context)];
  const [settings, secrets] = rsyslog.by('tls', { kind: 'siem', format: 'cef' });
  await server.ok('POST', '/outlets', { name: 'siem', settings, secrets });
  await server.ok('POST', '/outlets', { name: 'pager', settings: { kind: 'webhook', url: hook.url } });

  const findings = [sampleFinding(1, { imsi: IMSI, reason: `No state for ${IMSI}.` })];
  expect((await server.report(newRun('dea-1')(1, { findings }))).status).toBeLessThan(300);
  const config = samplePolicy();
  config.tables.Routes[0].Peer_Name = 'nobody';
  await server.ok('POST', '/versions', { name: 'broken', config });
  expect((await server.rest('POST', '/versions/broken/promote', {})).status).toBe(422);

  await eventually(rsyslog.lines).toEqual([
    expect.stringMatching(/\|DrOrMatch\|.* deviceExternalId=dea-1 .* duser=26210/),
  ]);
  expect(rsyslog.lines()[0]).not.toContain(IMSI);
  await eventually(() => hook.requests.map(({ record }) => record)).toContainEqual(
    expect.objectContaining({ type: 'event', code: 33309 }),
  );
});
