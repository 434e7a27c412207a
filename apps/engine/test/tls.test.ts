import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { connect as connectTcp } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { connect, createServer } from 'node:tls';
import { avp } from '@roamwall/diameter';
import { cer, RawConnection, RawListener, resultOf } from '@roamwall/simulator';
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { newAuthority, newCertificate } from '../../../test/support/certificates';
import { mockConsole } from './mock-console';
import { eventually, nodeFor, rawTo } from './network';
import { ENGINE, IDENTITIES, inward, outward, policyWith } from './policy';
import { scratch, start } from './running';

const DAY = 86_400_000;
const IPX = IDENTITIES.ipx_a;
const LISTEN = ['tcp', 'tls'].map((transport) => ({ transport, host: '127.0.0.1', port: 0 }));

const folder = mkdtempSync(join(tmpdir(), 'roamwall-tls-'));
afterAll(() => rmSync(folder, { recursive: true }));
const [root, other] = ['root', 'other'].map((name) => newAuthority(folder, name));
const [own, partner, outsider] = [root.issue(ENGINE.host), root.issue(IPX.host), other.issue(IPX.host)];
const lapsed = root.issueLapsed(IPX.host);

const textOf = (path) => readFileSync(path, 'utf8');
const pemOf = (files) => Object.fromEntries(Object.entries(files).map(([part, path]) => [part, textOf(path)]));
const endOf = ({ cert }) => new Date(new X509Certificate(textOf(cert)).validTo).toISOString();
const untilLapsed = () => eventually(() => Date.now() - Date.parse(endOf(lapsed))).toBeGreaterThan(1000);

/** A whole engine with a plain and a TLS listener, and its own copies of the three files. */
async function tlsEngine({ peers, limits, files = own, source } = {}) {
  const dataDir = scratch();
  const tls = Object.fromEntries(['cert', 'key', 'ca'].map((part) => [part, join(dataDir, part)]));
  function write(parts) {
    // In one step, since the engine may look at any moment.
    for (const [part, pem] of Object.entries(parts)) {
      writeFileSync(`${tls[part]}.new`, pem);
      renameSync(`${tls[part]}.new`, tls[part]);
    }
  }
  write(pemOf(files));
  const file = join(dataDir, 'policy.json');
  const setPeers = (rows) => writeFileSync(file, JSON.stringify(policyWith({ peers: rows })));
  setPeers(peers);
  const running = await start(source ?? { file }, dataDir, { listen: LISTEN, tls: { ...tls, warnDays: 30 }, limits });
  const { host, port } = running.engine.listening[1];

  /** Gives the connection, and the code of its CEA, or `closed`. */
  async function call(identity, options = {}, message = cer(IPX)) {
    const socket = connect({
      host,
      port,
      servername: ENGINE.host,
      ...pemOf({ ...identity, ca: root.cert }),
      ...options,
    });
    const raw = new RawConnection(socket);
    onTestFinished(() => raw.close());
    let session;
    socket.on('session', (given) => (session = given));
    raw.write(message);
    const result = await raw.next().then(resultOf, () => 'closed');
    return { raw, socket, result, session };
  }
  const logged = (msg) => running.lines.filter((line) => line.msg === msg);
  const causes = (msg) => logged(msg).map(({ cause }) => cause);
  const metrics = async () => (await running.get('/metrics')).text();
  async function hangUp({ raw }) {
    await raw.close();
    await eventually(metrics).toContain('roamwall_peer_open{peer="ipx_a"} 0');
  }
  return { ...running, tls, write, setPeers, call, hangUp, logged, causes, metrics };
}

/** The partner as a TLS listener, and an engine that dials it once. */
async function dialling(identity, options = {}, limits = {}) {
  const node = nodeFor('ipx_a');
  const sockets = [];
  const server = createServer({ ...pemOf({ ca: root.cert, ...identity }), requestCert: true, ...options }, (socket) => {
    sockets.push(socket);
    node.adopt(new RawConnection(socket));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const peers = { ipx_a: { Connect_To: `tls://127.0.0.1:${server.address().port}` } };
  return { node, sockets, ...(await tlsEngine({ peers, limits: { redialMinMs: 30_000, ...limits } })) };
}

const FAILED = 'A TLS handshake failed';
const REFUSED = 'A connection was refused';
const failures = (count) => `roamwall_relay_events_total{event="tlsHandshakesFailed"} ${count}\n`;

describe('a peer that calls over TLS', () => {
  it.each(['TLSv1.2', 'TLSv1.3'])('is relayed and screened over %s', async (maxVersion) => {
    const { call, connect } = await tlsEngine();
    await connect('hss1');
    const { raw, socket, result } = await call(partner, { maxVersion });
    expect([result, socket.getProtocol()]).toEqual([2001, maxVersion]);
    const long = inward().add('MSISDN', Buffer.alloc(60_000));
    for (const [request, code] of [
      [long, 2001],
      [inward().set('Origin-Realm', ENGINE.realm), 5012],
    ]) {
      raw.write(request);
      expect(resultOf(await raw.next())).toBe(code);
    }
  });

  it('must be named by its certificate', async () => {
    const { call, hangUp, causes } = await tlsEngine();
    for (const [naming, expected] of [
      [{ hosts: ['a.example', IPX.host.toUpperCase()], commonName: 'Some Partner' }, 2001],
      [{ hosts: [] }, 2001],
      [{ hosts: [IDENTITIES.ipx_b.host] }, 3010],
      [{ hosts: [`*.${IPX.realm}`] }, 3010],
      [{ hosts: [`${IPX.host}.example`, `x${IPX.host}`] }, 3010],
      [{ hosts: [], commonName: `a.example, DNS:${IPX.host}` }, 3010],
    ]) {
      const caller = await call(root.issue(IPX.host, naming));
      expect(caller.result, JSON.stringify(naming)).toBe(expected);
      await hangUp(caller);
    }
    expect(causes(REFUSED)).toEqual([
      `its certificate names ${IDENTITIES.ipx_b.host} instead of ${IPX.host}`,
      `its certificate names *.${IPX.realm} instead of ${IPX.host}; a wildcard does not count`,
      `its certificate names ${IPX.host}.example, x${IPX.host} instead of ${IPX.host}`,
      `its certificate names no host instead of ${IPX.host}`,
    ]);
  });

  it('must still call from its IP_Addresses, and may offer in-band TLS as well', async () => {
    const { call, causes } = await tlsEngine({ peers: { ipx_b: { IP_Addresses: ['192.0.2.1'] } } });
    expect((await call(root.issue(IDENTITIES.ipx_b.host), {}, cer(IDENTITIES.ipx_b))).result).toBe(3010);
    expect(causes(REFUSED)).toEqual(['this address is not among the IP_Addresses of ipx_b']);
    expect((await call(partner, {}, cer(IPX).append(avp('Inband-Security-Id', 1)))).result).toBe(2001);
  });

  it('is counted when its handshake fails, and the log says why', async () => {
    const { call, causes, metrics, engine } = await tlsEngine();
    const middle = newAuthority(folder, 'middle', { parent: root });
    const below = middle.issue(IPX.host);
    await untilLapsed();
    const old = { minVersion: 'TLSv1', maxVersion: 'TLSv1.1', ciphers: 'DEFAULT@SECLEVEL=0' };
    const cases = [
      [{}, {}, 'it sent no certificate'],
      [newCertificate(folder, 'alone', [], { hosts: [IPX.host] }), {}, 'self-signed'],
      [outsider, { cert: textOf(outsider.cert) + textOf(other.cert) }, /not signed by a CA of --tls-ca$/],
      [below, {}, 'does not send its intermediate'],
      [lapsed, {}, 'has expired'],
      [root.issue(IPX.host, { extensions: ['extendedKeyUsage=serverAuth'] }), {}, 'needs clientAuth'],
      [partner, old, 'neither TLS 1.2 nor 1.3'],
      [partner, { maxVersion: 'TLSv1.2', ciphers: 'ECDHE-ECDSA-AES128-SHA' }, 'no cipher suite'],
    ];
    for (const [identity, options, cause] of cases) {
      expect((await call(identity, options)).result).toBe('closed');
      await eventually(() => causes(FAILED).at(-1) ?? '').toMatch(cause);
    }
    const plain = await rawTo(engine.listening[1]);
    plain.write(cer(IPX));
    await eventually(() => causes(FAILED).at(-1)).toBe('it does not speak TLS');
    await (await rawTo(engine.listening[1])).close();
    await eventually(() => causes(FAILED).at(-1)).toBe('it closed the connection during the TLS handshake');
    expect(await metrics()).toContain(failures(cases.length + 2));
    expect((await call(below, { cert: textOf(below.cert) + textOf(middle.cert) })).result).toBe(2001);
  });

  it('shares --max-handshakes with plain callers while its handshake is unfinished', async () => {
    const { engine, call, causes } = await tlsEngine({ limits: { maxHandshakes: 1 } });
    const silent = await rawTo(engine.listening[1]);
    expect((await call(partner)).result).toBe(2001);
    await silent.closed;
    expect(causes(FAILED)).toEqual([expect.stringContaining('oldest')]);
  });

  it('has no more than the handshake time-out', async () => {
    const { engine, causes } = await tlsEngine({ limits: { handshakeTimeoutMs: 100 } });
    const stalled = await rawTo(engine.listening[1]);
    stalled.write(Buffer.of(0x16, 3, 1, 1));
    await stalled.closed;
    expect(causes(FAILED)).toEqual(['it did not finish the TLS handshake in time']);
  });

  it('costs nothing if it resets its connection at any step of the handshake', async () => {
    const { engine, call, metrics } = await tlsEngine();
    const { host, port } = engine.listening[1];
    for (const maxVersion of ['TLSv1.2', 'TLSv1.3']) {
      for (const step of ['connect', 'keylog', 'secureConnect']) {
        const tcp = connectTcp(port, host);
        const socket = connect({ socket: tcp, servername: ENGINE.host, maxVersion, ...pemOf(partner) });
        await once(
          socket.on('error', () => undefined),
          step,
        );
        await new Promise(setImmediate);
        tcp.resetAndDestroy();
      }
    }
    expect((await call(partner)).result).toBe(2001);
    expect(await metrics()).not.toContain(failures(0));
  });

  it('cannot renegotiate', async () => {
    const { socket } = await (await tlsEngine()).call(partner, { maxVersion: 'TLSv1.2' });
    const outcome = await new Promise((resolve) => socket.once('error', resolve).renegotiate({}, resolve));
    expect(outcome?.message).toMatch(/no renegotiation/);
  });
});

describe('a peer that is dialled over TLS', () => {
  it("is shown the engine's certificate and its own name, and carries requests", async () => {
    const { node, sockets, connect } = await dialling(partner);
    await node.accepted();
    expect([sockets[0].getPeerCertificate().subject.CN, sockets[0].servername]).toEqual([ENGINE.host, IPX.host]);
    const mme = await connect('mme1');
    await eventually(async () => resultOf(await mme.request(outward()))).toBe(2001);
  });

  it.each([
    ['another name', () => [root.issue('b.example')], `names b.example instead of ${IPX.host}`],
    ['a wildcard', () => [root.issue(`*.${IPX.realm}`)], 'a wildcard does not count'],
    ['another CA', () => [outsider], 'not signed by a CA of --tls-ca'],
    ['TLS 1.1', () => [partner, { minVersion: 'TLSv1', maxVersion: 'TLSv1.1' }], 'neither TLS 1.2 nor 1.3'],
    ['no trust in our CA', () => [partner, { ca: textOf(other.cert) }], 'refused our certificate'],
  ])('is sent nothing if it has %s', async (_, given, cause) => {
    const { node, logged, metrics } = await dialling(...given());
    await eventually(() => logged(FAILED)).toMatchObject([{ peer: 'ipx_a', cause: expect.stringContaining(cause) }]);
    expect(await metrics()).toContain('roamwall_peer_refusals_total{peer="ipx_a",event="tlsHandshakesFailed"} 1\n');
    expect(node.received).toEqual([]);
  });

  it('is given up if it stalls in the handshake, and an engine with no certificate says what it lacks', async () => {
    const listener = await RawListener.listen();
    onTestFinished(() => listener.close());
    listener.onConnection = ({ socket }) => socket.removeAllListeners('data');
    const peers = { ipx_a: { Connect_To: `tls://127.0.0.1:${listener.endpoint.port}` } };
    const { causes } = await tlsEngine({ peers, limits: { handshakeTimeoutMs: 300 } });
    await eventually(() => causes(FAILED)).toEqual(['it did not finish the TLS handshake in time']);

    const file = join(scratch(), 'policy.json');
    writeFileSync(file, JSON.stringify(policyWith({ peers })));
    const { lines } = await start({ file }, scratch());
    await eventually(() => lines.find(({ peer }) => peer === 'ipx_a')?.cause).toContain('needs --tls-cert');
  });
});

describe('a plain listener', () => {
  it('loses a peer when Require_TLS is set, and turns it away from then on', async () => {
    const { engine, connect, call, setPeers, causes } = await tlsEngine();
    const plain = await connect('ipx_a');
    setPeers({ ipx_a: { Require_TLS: true } });
    await engine.reload();
    await plain.next(({ request, commandCode }) => request && commandCode === 282);
    await expect(connect('ipx_a')).rejects.toThrow('3010');
    expect(causes(REFUSED)).toEqual(['ipx_a must use TLS, and came over plain TCP']);
    expect((await call(partner)).result).toBe(2001);
  });

  it('turns away a peer that is dialled over TLS', async () => {
    const { connect, causes } = await dialling(outsider);
    await expect(connect('ipx_a')).rejects.toThrow('3010');
    expect(causes(REFUSED)).toEqual([expect.stringContaining('must use TLS')]);
  });
});

describe('new files', () => {
  const servedBy = async ({ call, hangUp }) => {
    const caller = await call(partner);
    const { raw } = caller.socket.getPeerCertificate();
    await hangUp(caller);
    return new X509Certificate(raw).toString();
  };

  it('are taken up when they change, and open connections survive', async () => {
    const running = await tlsEngine();
    await running.connect('hss1');
    const { raw } = await running.call(root.issue(IDENTITIES.ipx_b.host), {}, cer(IDENTITIES.ipx_b));
    const renewed = pemOf(root.issue(ENGINE.host));
    running.write(renewed);
    await eventually(() => running.logged('Took up new TLS files')).toHaveLength(1);
    expect(await servedBy(running)).toBe(renewed.cert);
    raw.write(inward());
    expect(resultOf(await raw.next())).toBe(2001);
  });

  it('are used for the next dial', async () => {
    const { node, write, causes } = await dialling(
      outsider,
      { ca: textOf(root.cert) },
      { redialMinMs: 100, redialMaxMs: 100 },
    );
    await eventually(() => causes(FAILED)).toHaveLength(1);
    write({ ca: textOf(other.cert) });
    await eventually(() => node.received.length).toBeGreaterThan(0);
  });

  it('leave the last good ones in force if they are bad', async () => {
    const running = await tlsEngine();
    const { engine, write, tls, causes, metrics } = running;
    const [good, next] = [pemOf(own), pemOf(root.issue(ENGINE.host))];
    await untilLapsed();
    for (const [parts, cause] of [
      [{ cert: next.cert }, `The key in ${tls.key} does not belong`],
      [{ ...next, key: next.key.slice(0, 100) }, `${tls.key} holds no private key`],
      [{ ...next, cert: next.cert + next.ca.slice(0, 200) }, `Certificate 2 in ${tls.cert} is damaged`],
      [{ cert: '' }, `${tls.cert} holds no certificate in PEM form, which --tls-cert needs`],
      [pemOf(lapsed), `The certificate in ${tls.cert} expired at ${endOf(lapsed)}`],
      [{ ca: textOf(other.cert) + good.ca.slice(0, 200) }, `Certificate 2 in ${tls.ca} is damaged`],
      [{ ca: '' }, 'which --tls-ca needs'],
    ]) {
      write({ ...good, ...parts });
      await engine.reload();
      expect(causes('A TLS file was refused, and the last good one stays in force').at(-1)).toContain(cause);
      expect(await metrics()).toContain('\nroamwall_tls_files_refused 1\n');
      expect(await servedBy(running)).toBe(good.cert);
    }
    write(next);
    await engine.reload();
    expect(await metrics()).toContain('\nroamwall_tls_files_refused 0\n');
    expect(await servedBy(running)).toBe(next.cert);
  });

  it.each(['TLSv1.2', 'TLSv1.3'])('withdraw a CA, whatever session of %s its peer kept', async (maxVersion) => {
    const { engine, call, hangUp, write } = await tlsEngine();
    const first = await call(partner, { maxVersion });
    const session = first.session ?? first.socket.getSession();
    await hangUp(first);
    const second = await call(partner, { maxVersion, session });
    expect([second.result, second.socket.isSessionReused()]).toEqual([2001, false]);
    await hangUp(second);

    // Even beside a bad pair.
    write({ ca: textOf(other.cert), key: '' });
    await engine.reload();
    expect((await call(partner, { maxVersion, session })).result).toBe('closed');
    expect((await call(outsider, { maxVersion })).result).toBe(2001);
  });

  it('are refused if they have more CAs than a handshake can name', async () => {
    const { engine, call, hangUp, write, causes } = await tlsEngine();
    // Its name is 75 bytes, and has 2 more for its length. That of the root takes 19.
    const filler = textOf(newAuthority(folder, 'x'.repeat(62)).cert);
    for (const count of [843, 844, 900]) {
      write({ ca: textOf(root.cert) + filler.repeat(count) });
      await engine.reload();
      const caller = await call(partner);
      expect(caller.result).toBe(2001);
      await hangUp(caller);
    }
    expect(causes('A TLS file was refused, and the last good one stays in force')).toEqual([
      expect.stringMatching(/845 CAs .* 65007 bytes/),
      expect.stringContaining('901 CAs'),
    ]);
  });

  it('stop an engine from starting if they are bad from the first', async () => {
    await expect(tlsEngine({ files: { ...own, key: partner.key } })).rejects.toThrow('does not belong');
  });
});

describe('a certificate near its end', () => {
  it('is reported to the console and to Prometheus, with the transports and a refused file', async () => {
    const console = await mockConsole('secret');
    console.issue(policyWith());
    const brief = newAuthority(folder, 'brief', { days: 20 });
    const [ours, theirs] = [root.issue(ENGINE.host, { days: 10 }), brief.issue(IPX.host, { days: 3 })];
    const { engine, call, connect, write, metrics } = await tlsEngine({
      files: ours,
      source: { console: console.url, token: 'secret' },
    });
    await engine.ready;
    write({ ca: textOf(root.cert) + textOf(brief.cert).repeat(2), key: '' });
    await engine.reload();
    await Promise.all([call(theirs), connect('hss1')]);

    await eventually(() => console.reports.at(-1)?.tls).toEqual({
      refused: expect.stringContaining('holds no private key'),
      expiring: [
        { holder: 'peer', name: 'ipx_a', expiresAt: endOf(theirs) },
        { holder: 'engine', name: `CN=${ENGINE.host}`, expiresAt: endOf(ours) },
        { holder: 'authority', name: 'CN=brief', expiresAt: endOf(brief) },
      ],
    });
    const transports = () =>
      console.reports.at(-1).peers.flatMap(({ name, transport }) => (transport ? `${name} ${transport}` : []));
    await eventually(transports).toEqual(['hss1 tcp', 'ipx_a tls']);
    expect(await metrics()).toContain(
      `_expiry_timestamp_seconds{holder="authority",name="CN=root"} ${Date.parse(endOf(root)) / 1000}\n`,
    );
  });

  it('is logged when its time comes, and then daily', async () => {
    vi.useFakeTimers({ toFake: ['Date'] });
    onTestFinished(() => void vi.useRealTimers());
    const { engine, lines } = await tlsEngine();
    const told = [];
    for (const daysLeft of [30.01, 29.99, 29.5, 28.9, -0.01]) {
      vi.setSystemTime(Date.parse(endOf(own)) - daysLeft * DAY);
      lines.length = 0;
      await engine.reload();
      told.push(lines.filter(({ holder }) => holder === 'engine').map(({ msg }) => msg));
    }
    const soon = ['A certificate expires soon'];
    expect(told).toEqual([[], soon, [], soon, ['A certificate has expired']]);
  });
});

it('warns if its own certificate names another host', async () => {
  const { causes } = await tlsEngine({ files: partner });
  expect(causes("The engine's certificate does not name its Origin-Host")).toEqual([
    `our certificate names ${IPX.host} instead of ${ENGINE.host}`,
  ]);
});
