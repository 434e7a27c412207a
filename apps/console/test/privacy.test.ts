import { gunzipSync } from 'node:zlib';
import { avp, rawAvp } from '@roamwall/diameter';
import { idr, ulr } from '@roamwall/simulator';
import { expect, test } from 'vitest';
import { nodeFor } from '../../engine/test/network';
import { france, home, policyWith, rejecting, S6A } from '../../engine/test/policy';
import { appRouter } from '../src/server/router';
import { bearer, eventually, useConsoles } from './harness';
import { engineOf, fetchBytes, findingsOf } from './live-border';

const { start } = useConsoles();

const IMSI = '234159876543217';
const MSISDN = '447700918273';
/** A viewer sees it as they see the planted one. */
const OTHER_IMSI = '234151234567890';

const tbcd = (digits) => Buffer.from(`${digits}f`.replace(/(.)(.)/g, '$2$1'), 'hex');

/** The part of a number that is masked, in each way that an answer could write it. */
function formsOf(number) {
  const raw = { digits: Buffer.from(number.slice(5)), TBCD: tbcd(number).subarray(2, number.length >> 1) };
  // Base64 goes by threes, and the number may start anywhere in one.
  const inBase64 = (bytes) =>
    [0, 1, 2].map((skip) => bytes.toString('base64', skip, bytes.length - ((bytes.length - skip) % 3))).filter(Boolean);
  return Object.entries(raw).flatMap(([name, bytes]) => [
    [name, bytes],
    [`${name} in hex`, bytes.toString('hex')],
    [`${name} as a list of bytes`, bytes.join()],
    ...inBase64(bytes).map((text) => [`${name} in base64`, text]),
  ]);
}

function plantedIn(answer) {
  const bytes = answer[0] === 0x1f && answer[1] === 0x8b ? gunzipSync(answer) : answer;
  return Object.entries({ IMSI, MSISDN }).flatMap(([what, number]) =>
    formsOf(number).flatMap(([name, form]) => (bytes.includes(form) ? `${what} as ${name}` : [])),
  );
}

const forbidding = (Command_Code, AVP_Name, AVP_Value_Type, AVP_Value) => ({
  ...{ Application_ID: S6A, Command_Code, Message_Type: 'Request' },
  ...{ AVP_Name, AVP_Value_Type, AVP_Value },
});
const BARRED = [
  forbidding(316, 'User-Name', 'UTF8String', IMSI),
  forbidding(319, 'Subscription-Data;MSISDN', 'OctetString', tbcd(MSISDN).toString('hex')),
];
const EXEMPT = { Countermeasure_Type: 'OhOrCstChk', Peer_Name: 'ipx_b', IMSI_Prefix: IMSI, Reason: `Calls +${MSISDN}` };
const policy = (SpecAVPScr_Config) =>
  policyWith({
    Security_Countermeasure_Config: [rejecting('OhOrCstChk'), rejecting('SpecAVPScr')],
    System_Config_Options: { Enable_Tracing: true },
    SpecAVPScr_Config,
    Exceptions: SpecAVPScr_Config.length > 2 ? [EXEMPT, EXEMPT] : [],
  });

const why = `Bars ${IMSI}, whose number is +${MSISDN}`;

/** Gives `why` for each thing that takes a reason, and fails a promotion, which is an event. */
async function comment(server) {
  const post = (path, body) => server.ok('POST', path, body);
  const { items: alarms } = await server.ok('GET', '/alarms');
  await post(`/alarms/${alarms[0].id}/shelve`, { minutes: 5, reason: why });
  await post('/engines/e1/disable', { reason: why });
  await post('/sites/london/disable', { reason: why });
  await post('/peers/take-out-of-service', { peer: 'ipx_a', reason: why });
  expect((await server.rest('POST', '/versions/twice/promote', {})).status).toBe(422);
  await post('/versions/imported/promote', { comment: why, confirmWithinMinutes: 5 });
  await post('/versions/imported/rollback', { comment: why });
  await server.ok('PUT', '/settings', { approvalRequired: true });
  const request = () => post('/approvals', { version: 'imported', comment: why });
  const engineer = await server.newUser('second', 'engineer');
  expect((await engineer.rest('POST', `/approvals/${(await request()).id}/reject`, { reason: why })).status).toBe(200);
  await request();
}

/** Puts both numbers wherever peers and staff can, and returns the path parameters that lead to them. */
async function plant(server) {
  await server.ok('POST', '/versions', { name: 'barring', config: policy(BARRED.slice(1)) });
  await server.ok('POST', '/versions/barring/tables/SpecAVPScr_Config/rows', { values: BARRED[0] });
  await server.ok('POST', '/versions/barring/tables/Exceptions/rows', { values: EXEMPT });
  await server.ok('POST', '/versions/barring/promote', { comment: why });
  await server.ok('POST', '/versions', { name: 'twice', config: policy([...BARRED, ...BARRED]) });
  await server.ok('POST', '/versions', { name: 'imported', config: policy([]) });
  const { bytes: csv } = await fetchBytes(server, '/versions/barring/tables/SpecAVPScr_Config/export');
  expect((await server.rest('POST', '/versions/imported/import?table=SpecAVPScr_Config', csv)).status).toBe(200);
  const { bytes: exempt } = await fetchBytes(server, '/versions/barring/tables/Exceptions/export');
  expect((await server.rest('POST', '/versions/imported/import?table=Exceptions', exempt)).status).toBe(200);

  const engine = await engineOf(server);
  const trace = await server.ok('POST', '/subscriber-traces', { imsi: IMSI, minutes: 5 });
  await eventually(() => server.ok('GET', `/subscriber-traces/${trace.id}`)).toMatchObject({ runs: [{}] });
  const ipx = nodeFor('ipx_a');
  await ipx.dial(engine.listening[0]);
  const update = ulr({ from: france.mme(), to: home, imsi: IMSI })
    .set('Session-Id', `mme;${IMSI};+${MSISDN};${btoa(IMSI)}`)
    .add('Proxy-Info', [avp('Proxy-Host', `${MSISDN}.example.net`), avp('Proxy-State', tbcd(IMSI))])
    .append(rawAvp({ code: 1, vendor: 32473 }, avp('MSISDN', tbcd(MSISDN))));
  const realm = `${IMSI}.example.net`;
  for (const message of [
    update,
    idr({ from: france.hss(), to: home.mme(), imsi: IMSI }).set('Subscription-Data;MSISDN', tbcd(MSISDN)),
    update.set('Origin-Host', `${MSISDN}.example.org`).set('Origin-Realm', realm).set('Destination-Realm', realm),
    update.set('Origin-Host', 'example.org').set('User-Name', `${IMSI}x`).set('Destination-Host', realm),
  ]) {
    await ipx.request(message);
  }
  const findings = await findingsOf(server, 4);
  await server.ok('POST', '/subscribers/look-up', { imsi: IMSI });
  await server.ok('POST', '/subscribers/clear', { imsi: IMSI });
  // It now sends all that it has left: counts, traced messages and its log.
  await engine.stop();

  const alarms = async () => (await server.ok('GET', '/alarms')).items.map(({ id }) => id);
  await eventually(alarms).not.toEqual([]);
  await server.ok('POST', '/alarms/acknowledge', { ids: await alarms(), comment: why });
  await comment(server);
  const messages = await server.ok('GET', `/subscriber-traces/${trace.id}/messages`);
  const versions = ['barring', 'twice', 'imported'];
  return {
    'versions/{name}': versions,
    'versions/{version}': versions,
    'tables/{table}': ['SpecAVPScr_Config', 'Exceptions'],
    'vulnerable-messages/{id}': findings.map(({ id }) => id),
    'alarms/{id}': await alarms(),
    'subscriber-traces/{id}': [trace.id],
    'messages/{message}': messages.items.slice(0, 1).map(({ id }) => id),
  };
}

/** For the routes that cannot be called without a query. */
const QUERIES = { '/operators': { query: 'Orange' } };

const GETS = Object.values(appRouter._def.procedures)
  .map(({ _def: { meta } }) => ({ ...meta.openapi, role: meta.role }))
  .filter(({ method }) => method === 'GET');

function pathsOf(route, known) {
  const [step, parameter] = /[^/]+\/(\{\w+\})/.exec(route) ?? [];
  if (!step) return [route];
  return (known[step] ?? [1]).flatMap((value) => pathsOf(route.replace(parameter, value), known));
}

/** Each path of a route bare, and with each value of each parameter that offers a choice. */
function callsOf(path, known, parameters) {
  const choices = parameters.flatMap(({ name, schema }) => (schema.enum ?? []).map((value) => ({ [name]: value })));
  return pathsOf(path, known).flatMap((filled) =>
    [{}, ...choices].map((choice) => `${filled}?${new URLSearchParams({ ...QUERIES[path], ...choice })}`),
  );
}

/** What a filter tells of a guess. A refusal tells nothing. */
async function outcomeOf(fetchAsViewer, call, name, guess) {
  const [path, query] = call.split('?');
  const filtered = new URLSearchParams({ ...Object.fromEntries(new URLSearchParams(query)), [name]: guess });
  const { status, bytes } = await fetchAsViewer(`${path}?${filtered}`);
  if (status !== 200) return undefined;
  const { items, total } = String(bytes).startsWith('{') ? JSON.parse(bytes) : { total: bytes.length };
  return { total, items: items?.length };
}

const COMMENTED = '/alarms/{id} /alarm-history /engines /sites /peers /promotions /approvals /pending'.split(' ');

const GUESSES = [(imsi) => imsi, (imsi) => imsi.slice(0, 6), (imsi) => `${imsi}.example.net`];
const takesText = ({ schema }) => (schema.items ?? schema).type === 'string' && !(schema.items ?? schema).enum;

test('a viewer finds no IMSI or MSISDN in any route or download, nor by filtering, and an operator does', async () => {
  const config = policy([forbidding(316, 'RAT-Type', 'Enumerated', '0')]);
  const server = await start({ seed: { name: 'live', config } });
  const known = await plant(server);
  async function fetchAs(role) {
    const { key } = await server.ok('POST', '/api-keys', { name: role, role, expiresAt: '2999-01-01' });
    return (call) => fetchBytes(server, call, bearer(key));
  }
  const [asViewer, asOperator] = [await fetchAs('viewer'), await fetchAs('operator')];
  const { paths } = await server.ok('GET', '/openapi.json');

  const seen = {};
  for (const { path, role } of GETS) {
    const parameters = (paths[path].get.parameters ?? []).filter((parameter) => parameter.in === 'query');
    const calls = callsOf(path, known, role === 'viewer' ? parameters : []);
    const answers = await Promise.all(calls.map(asViewer));
    for (const [index, { headers, bytes }] of answers.entries()) {
      expect.soft([bytes, Buffer.from([...headers].join())].flatMap(plantedIn), calls[index]).toEqual([]);
    }
    // A refusal would prove nothing. A new route may need its parameters in `plant` or `QUERIES`.
    expect
      .soft(
        answers.map(({ status }) => status),
        path,
      )
      .toContain(role === 'viewer' ? 200 : 403);
    const inFull = await Promise.all(callsOf(path, known, []).map(asOperator));
    seen[path] = inFull.flatMap(({ bytes }) => plantedIn(bytes));

    if (role !== 'viewer') continue;
    const probes = parameters.filter(takesText).flatMap(({ name }) => GUESSES.map((guess) => ({ name, guess })));
    await Promise.all(
      probes.map(async ({ name, guess }) => {
        const right = await outcomeOf(asViewer, calls[0], name, guess(IMSI));
        const wrong = right && (await outcomeOf(asViewer, calls[0], name, guess(OTHER_IMSI)));
        expect.soft(right, `${path}?${name}=${guess(IMSI)}`).toEqual(wrong);
      }),
    );
  }

  const both = (imsi, msisdn) => expect.arrayContaining([`IMSI as ${imsi}`, `MSISDN as ${msisdn}`]);
  expect(seen).toMatchObject({
    '/vulnerable-messages': both('digits in base64', 'digits'),
    '/vulnerable-messages/{id}': both('TBCD in hex', 'TBCD in hex'),
    '/vulnerable-messages/{id}/pcap': both('TBCD', 'TBCD'),
    '/vulnerable-messages/top-values': both('digits', 'digits'),
    '/subscriber-traces/{id}/pcap': both('digits', 'TBCD'),
    '/versions/{name}/export': both('digits', 'TBCD in hex'),
    '/versions/{name}/diff': both('digits', 'TBCD in hex'),
    '/versions/{version}/tables/{table}/rows': both('digits', 'TBCD in hex'),
    '/versions/{version}/tables/{table}/export': both('digits', 'TBCD in hex'),
    ...Object.fromEntries(COMMENTED.map((path) => [path, both('digits', 'digits')])),
    '/measurements/summary': expect.arrayContaining(['IMSI as digits']),
    '/audit': both('digits', 'TBCD in hex'),
  });
}, 90_000);
