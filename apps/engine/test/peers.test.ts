import { formatEndpoint, valueOf } from '@roamwall/diameter';
import { answer, cea, cer, dpr, dwr, RawListener, resultOf } from '@roamwall/simulator';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { eventually, hold, network, nodeFor, rawTo } from './network';
import { ENGINE, home, IDENTITIES, inward, policyWith } from './policy';

const { ipx_a: IPX, hss1: HSS } = IDENTITIES;
const isRequest = (code) => (message) => message.request && message.commandCode === code;
const [isCer, isDwr, isDpr] = [257, 280, 282].map(isRequest);
const causes = (engine) => engine.logged.flatMap(({ cause }) => cause ?? []);

async function listening(address) {
  const listener = await RawListener.listen(address);
  onTestFinished(() => listener.close());
  return listener;
}

const hasIpv6 = await RawListener.listen({ host: '::1' }).then(
  (listener) => listener.close().then(() => true),
  () => false,
);

describe('a peer that dials in', () => {
  it('is told of a relay, whatever letter case it names itself in', async () => {
    const { engine } = await network([]);
    const reply = await nodeFor({ ...IPX, host: IPX.host.toUpperCase() }).dial(engine.endpoint);
    expect(Object.fromEntries(reply.avps.map(({ name, value }) => [name, value]))).toEqual({
      'Result-Code': 2001,
      'Origin-Host': ENGINE.host,
      'Origin-Realm': ENGINE.realm,
      'Host-IP-Address': '127.0.0.1',
      'Vendor-Id': 0,
      'Product-Name': 'Roamwall',
      'Auth-Application-Id': 0xffffffff,
    });
  });

  it.each([
    ['an unknown name', cer({ ...IPX, host: `evil.${IPX.host}` }), {}, /no peer has the FQDN evil/],
    ['two names', cer(IPX).add('Origin-Host', HSS.host), {}, /does not name one host/],
    ['no name', cer(IPX).remove('Origin-Host'), {}, /does not name one host/],
    ['an unlisted address', cer(IPX), { IP_Addresses: ['127.0.0.2/31'] }, /not among the IP_Addresses of ipx_a/],
    [
      'the name of a peer that can only be dialled',
      cer(IPX),
      { IP_Addresses: [], Connect_To: 'dial' },
      /not among the IP_Addresses/,
    ],
  ])('with %s gets 3010 and is closed', async (_, greeting, row, cause) => {
    const ipx_a = row.Connect_To ? { ...row, Connect_To: formatEndpoint((await listening()).endpoint) } : row;
    const { engine, hss1 } = await network(['hss1'], { policy: { peers: { ipx_a } } });
    const connection = await rawTo(engine.endpoint);
    connection.write(greeting, inward());
    await connection.closed;
    expect(connection.received.map((reply) => [resultOf(reply), reply.flags])).toEqual([[3010, 0x20]]);
    expect([hss1.requests, causes(engine)]).toEqual([[], [expect.stringMatching(cause)]]);
  });

  it('that demands in-band TLS gets 5017', async () => {
    const connection = await rawTo((await network([])).engine.endpoint);
    connection.write(cer(IPX).add('Inband-Security-Id', 1));
    expect(resultOf(await connection.next())).toBe(5017);
  });

  it.each([
    ['a request', inward().bytes],
    ['a DWR', dwr(IPX).bytes],
    ['HTTP', Buffer.from('GET / HTTP/1.1\r\n\r\n')],
    ['the start of a huge message', Buffer.from('01020000', 'hex')],
  ])('is closed if it starts with %s', async (_, bytes) => {
    const { engine, hss1 } = await network(['hss1']);
    const connection = await rawTo(engine.endpoint);
    connection.write(bytes);
    await connection.closed;
    expect([connection.received, hss1.requests, engine.traffic.connectionsRefused]).toEqual([[], [], 1]);
  });

  it('is closed if it does not finish its CER in time', async () => {
    const { engine } = await network([], { limits: { handshakeTimeoutMs: 100 } });
    const connection = await rawTo(engine.endpoint);
    connection.write(cer(IPX).bytes.subarray(0, 30));
    await connection.closed;
    expect(causes(engine)).toEqual(['it sent no CER in time']);
  });

  it('is not kept out by idle connections', async () => {
    const { engine, connect } = await network([], { limits: { maxHandshakes: 3 } });
    for (let idle = 0; idle < 5; idle++) await rawTo(engine.endpoint);
    expect((await connect('ipx_a')).isConnected).toBe(true);
  });

  it('may send a request in the same segment as its CER', async () => {
    const connection = await rawTo((await network(['hss1'])).engine.endpoint);
    connection.write(cer(IPX), inward());
    expect([resultOf(await connection.next()), resultOf(await connection.next())]).toEqual([2001, 2001]);
  });

  it('is refused a second connection, and keeps the first if that answers', async () => {
    const { engine, ipx_a, connect } = await network(['ipx_a', 'hss1']);
    await expect(connect('ipx_a')).rejects.toThrow(/5012/);
    await ipx_a.next(isDwr);
    expect([resultOf(await ipx_a.request(inward())), engine.statusOf('ipx_a')]).toEqual([2001, 'open']);
  });

  it('is soon back after a restart that left its old connection silent', async () => {
    const { ipx_a, connect } = await network(['ipx_a', 'hss1'], { limits: { probeTimeoutMs: 100 } });
    ipx_a.silent = true;
    await expect(connect('ipx_a')).rejects.toThrow(/5012/);
    await ipx_a.connection.closed;
    expect(resultOf(await (await connect('ipx_a')).request(inward()))).toBe(2001);
  });

  it('has its DWR and DPR answered', async () => {
    const { engine, ipx_a } = await network(['ipx_a']);
    for (const reply of [await ipx_a.ping(), await ipx_a.disconnect()]) {
      expect([reply.flags, resultOf(reply), valueOf(reply, 'Origin-Host')]).toEqual([0, 2001, ENGINE.host]);
    }
    expect(engine.statusOf('ipx_a')).toBe('closed');
  });

  it('is left to close after its DPR, and is closed if it does not', async () => {
    const { engine, ipx_a, connect } = await network(['ipx_a']);
    const { connection } = ipx_a;
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    await ipx_a.request(dpr(ipx_a));
    await connect('ipx_a');
    expect([connection.isOpen, engine.statusOf('ipx_a')]).toEqual([true, 'open']);
    vi.advanceTimersByTime(1000);
    await connection.closed;
    expect(engine.statusOf('ipx_a')).toBe('open');
  });
});

describe('a peer that is dialled', () => {
  async function dialled(limits = {}, peer = 'hss1') {
    const listener = await listening();
    const peers = { [peer]: { Connect_To: formatEndpoint(listener.endpoint) } };
    return {
      listener,
      ...(await network([], { policy: { peers }, limits: { redialMinMs: 50, probeTimeoutMs: 100, ...limits } })),
    };
  }

  it('carries requests once its CEA has come, and not before', async () => {
    const { engine, listener, connect } = await dialled();
    const ipx_a = await connect('ipx_a');
    const connection = await listener.next();
    const greeting = await connection.next(isCer);
    expect([valueOf(greeting, 'Auth-Application-Id'), resultOf(await ipx_a.request(inward()))]).toEqual([
      0xffffffff, 3002,
    ]);
    connection.write(cea(greeting, HSS));
    await eventually(() => engine.statusOf('hss1')).toBe('open');
    const awaited = ipx_a.request(inward());
    connection.write(answer(await connection.next(isRequest(316)), HSS));
    expect(resultOf(await awaited)).toBe(2001);
  });

  it.each([
    ['names another host', (greeting) => cea(greeting, home.hss(2)), /its CEA names hss2.* instead of hss1/],
    ['refuses', (greeting) => cea(greeting, HSS, [], 5010), /Result-Code 5010/],
    ['sends something else', () => inward(), /did not send a CEA/],
    ['says nothing', () => Buffer.alloc(0), /in time/],
  ])('is closed and dialled again if it %s', async (_, reply, cause) => {
    const { engine, listener } = await dialled({ handshakeTimeoutMs: 1000 });
    const connection = await listener.next();
    connection.write(reply(await connection.next(isCer)));
    await connection.closed;
    expect(causes(engine)[0]).toMatch(cause);
    await (await listener.next()).next(isCer);
  });

  it('is dialled ever less often while it fails', async () => {
    const { listener } = await dialled({ redialMinMs: 100 });
    const times = [];
    listener.onConnection = (connection) => {
      times.push(performance.now());
      void connection.close();
    };
    await eventually(() => times.length).toBeGreaterThanOrEqual(4);
    for (const [index, wait] of [100, 200, 400].entries())
      expect(times[index + 1] - times[index]).toBeGreaterThanOrEqual(wait);
  });

  // The engine is dea1.…: after dea.ipx-a.…, and before hss1.….
  it("that dials at the same time keeps its own connection if the engine's name is the greater", async () => {
    const { engine, listener, connect } = await dialled({}, 'ipx_a');
    const ours = await listener.next();
    await ours.next(isCer);
    await connect('ipx_a');
    await ours.closed;
    expect(engine.statusOf('ipx_a')).toBe('open');
  });

  it.each(['answers', 'closes'])(
    "that wins the election and %s the engine's connection leaves one open",
    async (how) => {
      const { engine, listener } = await dialled();
      const ours = await listener.next();
      const greeting = await ours.next(isCer);
      const theirs = await rawTo(engine.endpoint);
      theirs.write(cer(HSS));
      await expect(theirs.next(undefined, 300)).rejects.toThrow();

      if (how === 'answers') ours.write(cea(greeting, HSS));
      await (how === 'answers' ? theirs.closed : ours.close());
      await eventually(() => engine.statusOf('hss1')).toBe('open');
      if (how === 'closes') expect(resultOf(await theirs.next())).toBe(2001);
      expect([ours.isOpen, theirs.isOpen]).toEqual([how === 'answers', how === 'closes']);
    },
  );

  it('and one that dials in, both work over IPv6', async (context) => {
    if (!hasIpv6) context.skip('this machine has no IPv6 loopback');
    const hss1 = nodeFor('hss1');
    const peers = { hss1: { Connect_To: formatEndpoint(await hss1.listen({ host: '::1' })) } };
    const { ipx_a } = await network(['ipx_a'], { host: '::1', policy: { peers } });
    expect(valueOf(await hss1.accepted(), 'Host-IP-Address')).toBe('::1');
    expect(resultOf(await ipx_a.request(inward()))).toBe(2001);
  });
});

describe('the watchdog', () => {
  const limits = { watchdogMs: 500, answerTimeoutMs: 60_000 };

  it('asks a silent peer again and again, and keeps one that answers', async () => {
    const { engine, hss1 } = await network(['hss1'], { limits });
    for (let round = 0; round < 3; round++) await hss1.next(isDwr);
    expect(engine.statusOf('hss1')).toBe('open');
  });

  it('fails over from a peer that does not answer, closes it, and wants three DWAs before it trusts it again', async () => {
    const { engine, ipx_a, hss1, hss2 } = await network(['ipx_a', 'hss1', 'hss2'], { limits });
    hss1.silent = true;
    expect(resultOf(await ipx_a.request(inward()))).toBe(2001);
    expect([hss1.requests.length, hss2.requests[0].flags]).toEqual([1, 0xd0]);
    await hss1.connection.closed;

    const restarted = await rawTo(engine.endpoint);
    restarted.write(cer(HSS));
    for (let round = 0; round < 3; round++) {
      const asked = await restarted.next(isDwr);
      expect(engine.statusOf('hss1')).toBe('suspect');
      restarted.write(answer(asked, HSS));
    }
    await eventually(() => engine.statusOf('hss1')).toBe('open');
  });
});

describe('a new policy', () => {
  it('keeps the connections and the pending requests of unchanged peers', async () => {
    const { engine, ipx_a, hss1 } = await network(['ipx_a', 'hss1']);
    hss1.onRequest = hold;
    const awaited = ipx_a.request(inward());
    const held = await hss1.nextRequest();
    engine.usePolicy(policyWith({ peers: { mme1: null, hss1: { IP_Addresses: ['127.0.0.0/8'] } } }));
    hss1.send(answer(held, HSS));
    expect(resultOf(await awaited)).toBe(2001);
    expect([...hss1.received, ...ipx_a.received].filter(isDpr)).toEqual([]);
  });

  it.each([
    ['is removed', null],
    ['may no longer connect from its address', { IP_Addresses: ['192.0.2.1'] }],
  ])(
    'disconnects a peer that %s, once its requests are answered, and lets it back after a rollback',
    async (_, ipx_b) => {
      const { engine, ipx_b: node, hss1, connect } = await network(['ipx_b', 'hss1']);
      hss1.onRequest = hold;
      const awaited = node.request(inward());
      const held = await hss1.nextRequest();
      engine.usePolicy(policyWith({ peers: { ipx_b } }));
      expect(resultOf(await node.request(inward()))).toBe(3002);
      hss1.send(answer(held, HSS));
      expect(resultOf(await awaited)).toBe(2001);
      expect(valueOf(await node.next(isDpr), 'Disconnect-Cause')).toBe(0);
      await node.connection.closed;
      await expect(connect('ipx_b')).rejects.toThrow(/3010/);
      engine.usePolicy(policyWith({}));
      expect(resultOf(await (await connect('ipx_b')).ping())).toBe(2001);
    },
  );

  it('screens a peer from the moment that it becomes foreign', async () => {
    const { engine, mme1 } = await network(['mme1', 'hss1']);
    const internal = () => inward().set('Origin-Realm', home.realm);
    expect(resultOf(await mme1.request(internal()))).toBe(2001);
    engine.usePolicy(policyWith({ peers: { mme1: { Network_Type: 'Foreign_Network' } } }));
    expect(resultOf(await mme1.request(internal()))).toBe(5012);
  });
});

describe('a stop', () => {
  it('finishes what is pending, and then sends each peer a DPR', async () => {
    const { engine, ipx_a, hss1 } = await network(['ipx_a', 'hss1']);
    hss1.onRequest = hold;
    const awaited = ipx_a.request(inward());
    const held = await hss1.nextRequest();
    const stopped = engine.stop();
    await hss1.ping();
    expect([...hss1.received, ...ipx_a.received].filter(isDpr)).toEqual([]);
    hss1.send(answer(held, HSS));
    expect(resultOf(await awaited)).toBe(2001);
    await stopped;
    for (const node of [ipx_a, hss1]) expect(valueOf(await node.next(isDpr), 'Disconnect-Cause')).toBe(0);
  });

  it('does not wait for ever for a peer that has hung', async () => {
    const { engine, ipx_a, hss1 } = await network(['ipx_a', 'hss1'], {
      limits: { answerTimeoutMs: 300, probeTimeoutMs: 100 },
    });
    hss1.silent = true;
    const awaited = ipx_a.request(inward());
    await hss1.nextRequest();
    await engine.stop();
    expect(resultOf(await awaited)).toBe(3002);
  });
});
