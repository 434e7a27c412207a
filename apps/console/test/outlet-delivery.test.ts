import { spawnSync } from 'node:child_process';
import { createHmac, timingSafeEqual } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { silentLog } from '@roamwall/host';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { needsCommand } from '../../../test/support/needs';
import { AuditService } from '../src/features/audit/service';
import { mibText } from '../src/features/outlets/formats/mib';
import { AUTH_PROTOCOLS, EXAMPLE_MIB_ROOT, PRIV_PROTOCOLS, settingsSchema } from '../src/features/outlets/schemas';
import { OutletService } from '../src/features/outlets/service';
import { openDatabase } from '../src/server/database/open';
import { eventually } from './harness';
import {
  BASE_MIBS,
  COMMUNITY,
  fromManual,
  listen,
  LOOPBACK,
  newAuthority,
  newFolder,
  SNMP_SECRETS,
  startRsyslog,
  startSnmptrapd,
  startWebhook,
} from './outlet-receivers';
import { MIGRATIONS, startPostgres } from './postgres';
import { sampleFinding } from './samples';

const START = Date.UTC(2026, 2, 1, 10);
const IMSI = '262101234567890';
const AWKWARD = 'a\r\n44 <13>1 - - - - - - b" ,"c":"|d\\ act=e] [f \0 \x85\u2028 é🚫\\';

let postgres, opened, service, notices, findings, now;

function newFeed() {
  const items = [];
  return {
    add: (item) => items.push({ ...item, id: items.length + 1 }),
    latestId: async () => items.length,
    after: async (id, limit) => items.slice(id, id + limit),
  };
}

function newService() {
  const { database } = opened;
  const foundation = { database, audit: new AuditService(database), log: silentLog, dataDir: postgres.folder };
  return new OutletService(foundation, notices, findings, () => new Date(now));
}

beforeAll(async () => {
  postgres = await startPostgres();
  opened = await openDatabase(await postgres.newDatabase(), MIGRATIONS, silentLog);
});
afterAll(async () => {
  await opened?.close();
  await postgres?.stop();
});
beforeEach(async () => {
  await opened.database.outlet.deleteMany();
  [notices, findings, now] = [newFeed(), newFeed(), START];
  service = newService();
  return () => service.stop();
});

const notify = (changes = {}) =>
  notices.add({
    ...{ time: '2026-03-01T10:00:00.250Z', change: 'raised', alarmId: 7, code: null, severity: 'major' },
    ...{ name: 'PeerDown', engine: 'dea-1', subject: 'ipx', text: 'It is down.', advice: 'Call them.', ...changes },
  });

const find = (changes = {}) =>
  findings.add({
    ...sampleFinding(1),
    ...{ engine: 'dea-1', foreignPeer: 'ipx', imsi: IMSI, visitedPlmn: '21401' },
    ...{ snapshot: { number: 3, version: 'live' }, rule: { table: 'Realm_List', row: 2 }, ...changes },
  });

let made = 0;
const add = (settings, secrets = {}, name = `outlet ${++made}`) =>
  service.create('admin', { name, enabled: true, settings: settingsSchema.parse(settings), secrets });
const addHook = ({ url }, settings = {}, secrets = {}) => add({ kind: 'webhook', url, ...settings }, secrets);
const tryOut = async (...outlet) => service.test('admin', (await add(...outlet)).id);
const stateOf = async ({ id }) => (await service.list()).find((outlet) => outlet.id === id);
const answering = (status, headers?) => (response) => response.writeHead(status, 'private', headers).end('private');

describe('a webhook', () => {
  test('posts an alarm with a signature that the manual can check, or with a token', async () => {
    const [signed, bearing] = [await startWebhook(), await startWebhook()];
    const key = 'sixteen or more letters';
    await addHook(signed, { authentication: 'signature' }, { signingKey: key });
    await addHook(bearing, { authentication: 'bearer' }, { bearerToken: 'the-token' });
    notify({ text: AWKWARD });
    await service.deliver();

    const [request] = signed.requests;
    expect(request.record).toEqual({
      ...{ format: 1, type: 'alarm', time: '2026-03-01T10:00:00.250Z', id: 1, change: 'raised', severity: 'major' },
      ...{
        name: 'PeerDown',
        engine: 'dea-1',
        subject: 'ipx',
        text: AWKWARD,
        advice: 'Call them.',
        alarmId: 7,
        code: null,
      },
    });
    const isGenuine = (changes = {}) =>
      runInNewContext(`${fromManual('js')} genuine`, {
        ...{ request, body: request.body, key, createHmac, timingSafeEqual, Buffer, Date: { now: () => now } },
        ...changes,
      });
    expect([isGenuine(), isGenuine({ key: 'another' }), isGenuine({ body: '{}' })]).toEqual([true, false, false]);
    expect(request.headers).not.toHaveProperty('authorization');
    expect(bearing.requests[0].headers).toMatchObject({
      authorization: 'Bearer the-token',
      'content-type': 'application/json',
    });
  });

  test("follows no redirect, and shows neither the receiver's words nor the path", async () => {
    const [hook, elsewhere] = [await startWebhook(), await startWebhook()];
    const { id } = await addHook({ url: `${hook.url}/private` });
    const told = async (answer) => {
      hook.answer = answer;
      return Object.values(await service.test('admin', id))
        .join(': ')
        .replace(hook.url, 'it');
    };
    expect(await told(answering(200))).toBe('delivered: it answered 200 OK.');
    expect(await told(answering(500))).toBe('failed: it answered 500 Internal Server Error.');
    expect(await told(answering(307, { location: elsewhere.url }))).toMatch(/^failed: it answered 307 .* not followed/);
    expect(await told((response) => response.socket.end('private\r\n\r\n'))).toBe('failed: it did not answer in HTTP.');
    expect(elsewhere.requests).toEqual([]);
  });

  test("checks the receiver's certificate", async () => {
    const { ca, receiver, client } = newAuthority();
    const [hook, misnamed] = [await startWebhook(receiver), await startWebhook(client)];
    const told = async (url, ca?) => (await tryOut({ kind: 'webhook', url, ca })).message;
    expect(await told(hook.url)).toMatch(/authority that is not trusted/);
    expect(await told(misnamed.url, ca)).toMatch(/certificate for another name/);
    expect([...hook.requests, ...misnamed.requests]).toEqual([]);
    expect(await told(hook.url, ca)).toMatch(/answered 204/);
  });

  test('gives up at its time-out, and closes the socket', async () => {
    const hook = await startWebhook();
    const { id } = await addHook(hook, { timeoutSeconds: 5 });
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const outcome = service.test('admin', id);
    const response = await new Promise((resolve) => (hook.answer = resolve));
    const closed = once(response, 'close');
    vi.advanceTimersByTime(5000).useRealTimers();
    expect(await outcome).toEqual({ result: 'failed', message: `${hook.url} did not answer within 5 s.` });
    await closed;
  });
});

describe('the cursor', () => {
  test('starts from now, for a new outlet and for one that is switched on', async () => {
    const hook = await startWebhook();
    notify();
    const outlet = await addHook(hook);
    expect(outlet.state).toBe('idle');
    notify();
    await service.deliver();
    expect((await service.update('admin', outlet.id, { enabled: false })).state).toBe('off');
    notify();
    await service.deliver();
    await service.update('admin', outlet.id, { enabled: true });
    notify();
    await service.deliver();
    expect(hook.ids()).toEqual([2, 4]);
  });

  test('passes over lesser alarms, but follows one that was sent until it clears, across a restart', async () => {
    const hook = await startWebhook();
    await addHook(hook, { minimumSeverity: 'major' });
    for (let count = 0; count < 300; count++) notify({ alarmId: 1, severity: 'minor' });
    notify({ alarmId: 2, severity: 'critical' });
    await service.deliver();
    service = newService();
    notify({ alarmId: 2, severity: 'minor', change: 'changed' });
    notify({ alarmId: 1, severity: 'minor', change: 'cleared' });
    notify({ alarmId: 2, severity: 'minor', change: 'cleared' });
    notify({ alarmId: null, severity: 'warning', change: 'event' });
    notify({ alarmId: null, severity: 'major', change: 'event', code: 33309 });
    await service.deliver();
    expect(hook.ids()).toEqual([301, 302, 304, 306]);
  });

  test('raises an alarm that grows to the minimum, since the receiver has never heard of it', async () => {
    const hook = await startWebhook();
    await addHook(hook, { minimumSeverity: 'major' });
    notify({ severity: 'minor' });
    notify({ severity: 'major', change: 'changed' });
    notify({ severity: 'critical', change: 'changed' });
    await service.deliver();
    expect(hook.requests.map(({ record }) => record)).toMatchObject([
      { id: 2, change: 'raised', severity: 'major' },
      { id: 3, change: 'changed', severity: 'critical' },
    ]);
  });

  test('backs off in an outage, raises OutletFailing, and catches up in order after a restart', async () => {
    const hook = await startWebhook();
    const outlet = await add({ kind: 'webhook', url: hook.url }, {}, 'pager');
    hook.answer = answering(503);
    for (let count = 0; count < 3; count++) notify();
    for (const [index, seconds] of [1, 2, 4, 8, 16, 32, 60, 60].entries()) {
      await service.deliver();
      now += seconds * 1000 - 1;
      await service.deliver();
      expect(hook.ids()).toEqual(Array(index + 1).fill(1));
      now += 1;
      expect(await service.conditions(new Date(now))).toHaveLength(now - START >= 60_000 ? 1 : 0);
    }
    const lastError = `${hook.url} answered 503 Service Unavailable.`;
    expect(await service.conditions(new Date(now))).toEqual([
      { name: 'OutletFailing', engine: null, subject: 'pager', text: `The outlet pager cannot deliver. ${lastError}` },
    ]);
    expect(await stateOf(outlet)).toMatchObject({
      state: 'failing',
      lastError,
      oldestWaiting: '2026-03-01T10:00:00.250Z',
    });

    await service.stop();
    service = newService();
    hook.answer = answering(200);
    await service.deliver();
    expect(hook.ids().slice(8)).toEqual([1, 2, 3]);
    expect(await service.conditions(new Date(now))).toEqual([]);
    const lastDeliveryAt = new Date(now).toISOString();
    expect(await stateOf(outlet)).toMatchObject({
      state: 'working',
      delivered: 3,
      lastDeliveryAt,
      oldestWaiting: null,
    });
  });

  test('raises OutletFailing a minute after the clock is put back, at the latest', async () => {
    const hook = await startWebhook();
    await addHook(hook);
    hook.answer = answering(503);
    notify();
    await service.deliver();
    now -= 3_600_000;
    await service.deliver();
    now += 60_000;
    await service.deliver();
    expect(await service.conditions(new Date(now))).toMatchObject([{ name: 'OutletFailing' }]);
  });

  test('gives the backlog to a corrected destination at once', async () => {
    const [wrong, right] = [await startWebhook(), await startWebhook()];
    wrong.answer = answering(404);
    const { id, settings } = await addHook(wrong);
    notify();
    await service.deliver();
    await service.update('admin', id, { settings: { ...settings, url: right.url } });
    await service.deliver();
    expect(right.ids()).toEqual([1]);
  });

  test('gets past a backlog that the receiver cannot take at once', async () => {
    const taken = [];
    const receiver = createServer({ allowHalfOpen: true }, (socket) => {
      let stream = '';
      socket.on('data', (chunk) => (stream += chunk));
      socket.on('end', () => {
        const ids = [...stream.matchAll(/"id":(\d+)/g)].map(([, id]) => Number(id));
        if (ids.length > 250) return socket.resetAndDestroy();
        taken.push(...ids);
        socket.end();
      });
    });
    await add({ kind: 'siem', host: LOOPBACK, port: await listen(receiver), transport: 'tcp' });
    for (let count = 0; count < 300; count++) find();
    await service.deliver();
    expect(taken).toEqual([]);
    now += 1000;
    await service.deliver();
    expect(taken).toEqual(Array.from({ length: 300 }, (_, index) => index + 1));
  });

  test('of a receiver that never answers holds up neither another outlet nor a stop, and stays where it was', async () => {
    const [stuck, quick] = [await startWebhook(), await startWebhook()];
    stuck.answer = () => {};
    await addHook(stuck, { timeoutSeconds: 30 });
    await addHook(quick);
    notify();
    const first = service.deliver();
    await eventually(() => [stuck.ids(), quick.ids()]).toEqual([[1], [1]]);
    notify();
    await eventually(() => service.deliver().then(quick.ids)).toEqual([1, 2]);

    vi.useFakeTimers({ toFake: ['setTimeout'] });
    const stopped = service.stop();
    await new Promise(setImmediate);
    vi.advanceTimersByTime(2000).useRealTimers();
    await Promise.all([first, stopped]);
    stuck.answer = answering(200);
    service = newService();
    await service.deliver();
    expect([stuck.ids(), quick.ids()]).toEqual([
      [1, 1, 2],
      [1, 2],
    ]);
  });
});

describe('rsyslog', () => {
  test('takes alarms over UDP, TCP and TLS, and misses none across its own outage', async (context) => {
    const rsyslog = await startRsyslog(context);
    const transports = { udp: 'local0', tcp: 'local1', tls: 'daemon' };
    const outlets = [];
    for (const [transport, facility] of Object.entries(transports)) {
      outlets.push(await add(...rsyslog.by(transport, { kind: 'syslog', facility })));
    }
    expect(await Promise.all(outlets.map(({ id }) => service.test('admin', id)))).toEqual([
      { result: 'sent', message: expect.stringContaining('UDP cannot confirm receipt') },
      { result: 'delivered', message: expect.stringContaining('over TCP') },
      { result: 'delivered', message: expect.stringContaining('over TLS') },
    ]);
    await eventually(rsyslog.lines).toHaveLength(3);

    await rsyslog.stop();
    notify({ severity: 'critical', text: AWKWARD });
    notify({ change: 'cleared' });
    notify({ change: 'event', alarmId: null, code: 33309 });
    await service.deliver();
    for (const { lastError } of await service.list()) expect(lastError).toMatch(/nothing listens on that port/);
    await rsyslog.start();
    now += 1000;
    await service.deliver();

    await eventually(rsyslog.lines).toHaveLength(12);
    for (const facility of Object.values(transports)) {
      const messages = rsyslog.messages().filter(({ priority }) => priority.startsWith(facility));
      expect(messages.map(({ priority, id }) => `${id} ${priority.split('.')[1]}`)).toEqual([
        'test notice',
        'alarm crit',
        'alarm notice',
        'event err',
      ]);
      expect(messages[1].time).toBe('2026-03-01T10:00:00.250Z');
      expect(JSON.parse(messages[1].message)).toMatchObject({ format: 1, id: 1, text: AWKWARD });
    }
  });

  test('is not taken to have a message when either side refuses the other', async (context) => {
    const rsyslog = await startRsyslog(context);
    const { stranger } = rsyslog;
    const [settings, secrets] = rsyslog.by('tls', { kind: 'syslog' });
    const outcomes = await Promise.all([
      tryOut({ ...settings, ca: stranger.cert }, secrets),
      tryOut({ ...settings, clientCertificate: null }),
      tryOut({ ...settings, clientCertificate: stranger.cert }, { clientKey: stranger.key }),
      tryOut({ kind: 'syslog', host: LOOPBACK, port: settings.port, transport: 'tcp' }),
      tryOut({
        kind: 'syslog',
        host: LOOPBACK,
        port: await listen(createServer((socket) => socket.end())),
        transport: 'tcp',
      }),
    ]);
    expect(outcomes).toEqual(
      [/not trusted/, /client certificate/, /client certificate/, /its transport/, /closed the connection early/].map(
        (cause) => ({ result: 'failed', message: expect.stringMatching(cause) }),
      ),
    );
    expect(rsyslog.lines()).toEqual([]);
  });

  /** Reads CEF as its specification says: a key is a word before an equals sign that is not escaped. */
  function parseCef(message) {
    const [, header, extension] = /^((?:(?:[^|\\]|\\.)*\|){7})(.*)$/s.exec(message);
    const pairs = [...extension.matchAll(/(\w+)=((?:[^=\\]|\\.)*)(?: (?=\w+=)|$)/gsy)];
    expect(pairs.map(([whole]) => whole).join('')).toBe(extension);
    const unescaped = (value) => value.replace(/\\(.)/g, (_, letter) => ({ n: '\n', r: '\r' })[letter] ?? letter);
    const fields = Object.fromEntries(pairs.map(([, key, value]) => [key, unescaped(value)]));
    expect(Object.keys(fields)).toHaveLength(pairs.length);
    return { header, ...fields };
  }

  test("takes findings as JSON and CEF, in which a peer's text stays one field of one record", async (context) => {
    const rsyslog = await startRsyslog(context);
    const facilities = ['local0', 'local1', 'local2', 'local3', 'local4', 'local5'];
    for (const [index, facility] of facilities.entries()) {
      const settings = { kind: 'siem', facility, format: index < 3 ? 'json' : 'cef', maskSubscribers: false };
      await add(...rsyslog.by(['udp', 'tcp', 'tls'][index % 3], settings));
    }
    const fields = ['reason', 'sessionId', 'originHost', 'originRealm', 'destinationHost', 'destinationRealm'];
    const filledWith = (text) => Object.fromEntries(fields.map((field) => [field, text]));
    find({ ...filledWith(AWKWARD), countermeasure: 'a|b\\' });
    find(filledWith('🚫=\0'.repeat(500)));
    await service.deliver();
    await eventually(rsyslog.lines).toHaveLength(12);

    for (const [index, facility] of facilities.entries()) {
      const [awkward, long] = rsyslog
        .messages()
        .filter(({ priority, id }) => priority === `${facility}.warning` && id === 'finding')
        .map(({ message }) => (index < 3 ? JSON.parse(message) : parseCef(message)));
      expect(long.reason ?? long.msg).toMatch(/^(🚫=[\0␀]){20,}(🚫=?)?…$/u);
      if (index < 3) {
        expect(awkward).toEqual({
          ...{
            format: 1,
            type: 'finding',
            time: '2026-03-01T10:00:01.000Z',
            id: 1,
            engine: 'dea-1',
            action: 'rejected',
          },
          ...{ countermeasure: 'a|b\\', peer: 'ipx', foreignPeer: 'ipx', request: true, applicationId: 16777251 },
          ...{ commandCode: 316, roamerType: 'outbound', imsi: IMSI, visitedPlmn: '21401', version: 'live' },
          ...{ table: 'Realm_List', row: 2, ...filledWith(AWKWARD) },
        });
        continue;
      }
      const text = AWKWARD.replace('\0 \x85\u2028', '␀ \uFFFD\uFFFD');
      expect(awkward).toMatchObject({
        header: 'CEF:0|Roamwall|Roamwall|1|a\\|b\\\\|Vulnerable message rejected|7|',
        ...{ rt: String(START + 1000), externalId: '1', act: 'rejected', duser: IMSI, cs2Label: 'sessionId' },
        ...{ msg: text, cs2: text, shost: text, cs3: text, dhost: text, cs4: text },
      });
      expect(Object.keys(awkward)).toEqual(Object.keys(long));
    }
  });

  test('takes a backlog of several batches whole and in order, with subscribers masked by default', async (context) => {
    const rsyslog = await startRsyslog(context);
    await add(...rsyslog.by('tls', { kind: 'siem' }));
    for (let count = 0; count < 2100; count++) find({ reason: `No state for ${IMSI}.`, sessionId: `mme;${IMSI};1` });
    await service.deliver();
    await eventually(() => rsyslog.lines().length).toBe(2100);
    const ids = rsyslog.messages().map(({ message }) => JSON.parse(message).id);
    expect(ids).toEqual(Array.from({ length: 2100 }, (_, index) => index + 1));
    expect(rsyslog.lines().filter((line) => line.includes(IMSI))).toHaveLength(0);
  });
});

describe('SNMP', () => {
  const OWN_ROOT = '1.3.6.1.4.1.32473.999999999.0.7';

  test.for([EXAMPLE_MIB_ROOT, '1.3.6.1.4.1.32473', OWN_ROOT])('the MIB at %s passes smilint', (root, context) => {
    needsCommand(context, 'smilint', 'smitools');
    const file = join(newFolder(), 'ROAMWALL-MIB');
    const lint = (mib) => {
      writeFileSync(file, mib);
      return spawnSync('smilint', ['-l', '9', file], { env: { ...process.env, SMIPATH: BASE_MIBS }, encoding: 'utf8' })
        .stderr;
    };
    expect(lint(mibText(root))).toBe('');
    expect(lint(mibText(root).replace('Unsigned32, ', ''))).toMatch(/Unsigned32/);
  });

  test('snmptrapd translates each trap, by v2c and by v3', async (context) => {
    const { engineId } = await service.snmp.setRoot('admin', OWN_ROOT);
    const receiver = await startSnmptrapd(context, mibText(OWN_ROOT), engineId);
    const to = { kind: 'snmp', host: LOOPBACK, port: receiver.port };
    await add({ ...to, version: '2c' }, { community: COMMUNITY });
    await add({ ...to, version: '3', user: 'roamwall' }, SNMP_SECRETS);
    notify({ text: AWKWARD, advice: 'é'.repeat(300) });
    notify({ change: 'changed', severity: 'critical', engine: null, subject: null });
    await service.deliver();
    await service.stop();
    now += 86_400_000;
    service = newService();
    notify({ change: 'cleared' });
    notify({ change: 'event', alarmId: null, code: 33309 });
    await service.deliver();

    await eventually(receiver.traps).toHaveLength(8);
    for (const security of [`SNMP v2c, community ${COMMUNITY}`, 'SNMP v3, user roamwall']) {
      expect(receiver.traps().filter((trap) => trap.security.includes(security))).toMatchObject([
        {
          ...{ trap: 'ROAMWALL-MIB::roamwallAlarmRaised', NoticeId: '1', Time: '2026-3-1,10:0:0.2,+0:0', AlarmId: '7' },
          ...{ Name: 'PeerDown', Severity: 'major(4)', Engine: 'dea-1', Subject: 'ipx', Advice: `${'é'.repeat(254)}…` },
          Text: AWKWARD.replace('\r\n', '␍␊').replace('\0 \x85\u2028', '␀ \uFFFD\uFFFD'),
        },
        { trap: 'ROAMWALL-MIB::roamwallAlarmChanged', Severity: 'critical(3)', Engine: '' },
        { trap: 'ROAMWALL-MIB::roamwallAlarmCleared', AlarmId: '7' },
        { trap: 'ROAMWALL-MIB::roamwallEvent', EventCode: '33309' },
      ]);
    }
  });

  test('snmptrapd takes each v3 protocol, and no wrong password', async (context) => {
    const { engineId, mibRoot } = await service.snmp.engine();
    const users = AUTH_PROTOCOLS.flatMap((auth) => PRIV_PROTOCOLS.map((priv) => [`${auth}+${priv}`, auth, priv]));
    const receiver = await startSnmptrapd(context, mibText(mibRoot), engineId, users);
    const to = { kind: 'snmp', host: LOOPBACK, port: receiver.port, version: '3' };
    const wrong = await tryOut({ ...to, user: 'roamwall' }, { ...SNMP_SECRETS, authPassword: 'mistyped' });
    expect(wrong).toEqual({ result: 'sent', message: expect.stringMatching(/UDP cannot confirm.*wrong credentials/) });
    await Promise.all(
      users.map(([user, authProtocol, privProtocol]) =>
        tryOut({ ...to, user, authProtocol, privProtocol }, SNMP_SECRETS),
      ),
    );
    const heard = () => receiver.traps().map(({ security, trap }) => `${/user (\S+),/.exec(security)[1]} ${trap}`);
    await eventually(() => heard().sort()).toEqual(users.map(([user]) => `${user} ROAMWALL-MIB::roamwallTest`));
  });

  test("a v3 trap has the engine's ID and its time, and no text in the clear", async () => {
    const socket = createSocket('udp4').bind(0, LOOPBACK);
    onTestFinished(() => void socket.close());
    await once(socket, 'listening');
    const { engineId, seconds } = await service.snmp.engine();
    now += (0x1234 - seconds) * 1000;
    const to = { kind: 'snmp', host: LOOPBACK, port: socket.address().port, version: '3', user: 'noc' };
    const [[datagram]] = await Promise.all([once(socket, 'message'), tryOut(to, SNMP_SECRETS)]);
    // In BER: the ID, one boot, and the seconds.
    expect(datagram.toString('hex')).toContain(`0411${engineId}020101` + '02021234');
    expect(datagram.includes('This is a test')).toBe(false);
  });
});
