/** The built engine, seen from a partner's host. Each check gives what it saw, and they run in this order. */
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { avp, parseEndpoint, valueOf } from '@roamwall/diameter';
import { air, answer, clr, RawConnection, resultOf, SimulatedNode, ulr } from '@roamwall/simulator';
import { ENGINE, home, inward } from '../../../apps/engine/test/policy';
import { bytesOf } from '../../../packages/simulator/src/messages/message';
import { BEHIND, DIALLED, identityOf } from './cast';
import { LISTENERS, startAgent } from './stage';
import { cut, dial, dialFrom, greet, listen, mend, MIB, PATIENCE_MS, until } from './tools';

const CLOSED = 'A peer has closed';

const valuesOf = (message, wanted) => message.avps.flatMap(({ name, value }) => (name === wanted ? value : []));
const summary = (reply) => [resultOf(reply), valueOf(reply, 'Origin-Host')];
const paddedTo = (length, message) =>
  message.append(avp('Class', Buffer.alloc(length - bytesOf(message).length - 8, 'roamwall')));

export async function engineChecks(engine) {
  await until(() => engine.logged('Listening for Diameter peers').length === Object.keys(LISTENERS).length);
  const idleSockets = engine.sockets();
  const hss = new SimulatedNode(home.hss());
  await hss.dial(parseEndpoint(LISTENERS.home));
  const cancel = (to) => clr({ from: home.hss(), to, imsi: home.imsi() });

  const called = {};
  async function awaitCall(name, url) {
    const node = (called[name] = new SimulatedNode(identityOf(name)));
    await listen(url, ({ socket }) => node.adopt(new RawConnection(socket)));
  }
  await awaitCall('refusing_first', 'sctp://198.51.100.2:3901');
  await awaitCall('silent_first', 'sctp://198.51.100.2:3902');
  await awaitCall('named', 'sctp://198.51.100.2:3903');
  await awaitCall('dialled_six', DIALLED.dialled_six);
  let callsOverTcp = 0;
  createServer(() => callsOverTcp++).listen(3903, '198.51.100.2');

  const calling = `ConnectPeer = "${ENGINE.host}" { ConnectTo = "192.0.2.1"; Port = 3868; No_TLS; No_TCP; };`;
  const [ipx_a, ipx_b] = await Promise.all([
    startAgent('ipx_a', 3880, calling),
    startAgent('ipx_b', 3881, 'ListenOn = "192.0.2.2"; ListenOn = "198.51.100.2";'),
  ]);
  const agents = { ipx_a, ipx_b };
  engine.dial(DIALLED);

  /** Runs `check` with a peer that has called, and then takes its leave. */
  async function asCaller(name, channel, check) {
    const { node, cea } = await greet(identityOf(name), await channel);
    try {
      return await check(node, cea);
    } finally {
      await (resultOf(cea) === 2001 ? node.disconnect() : node.connection.closed);
    }
  }

  const greeting = async (node, cea) => ({
    addresses: valuesOf(cea, 'Host-IP-Address').sort(),
    ulr: resultOf(await node.request(inward())),
  });

  async function calledBack(name) {
    await engine.logs('A peer is open', name);
    const [cer] = called[name].received;
    return {
      addresses: valuesOf(cer, 'Host-IP-Address').sort(),
      clr: resultOf(await hss.request(cancel(identityOf(name)))),
      failures: engine.logged('Dialling a peer failed', name).length,
    };
  }

  async function through(name) {
    const { mme } = agents[name];
    const attach = { from: BEHIND[name].mme(), to: home, imsi: home.imsi() };
    await engine.logs('A peer is open', name);
    await until(async () => resultOf(await mme.request(air(attach))) === 2001);
    // In one write, so that the engine has them all in one buffer.
    hss.connection.socket.cork();
    const burst = Array.from({ length: 20 }, () => hss.request(cancel(attach.from)));
    hss.connection.socket.uncork();
    return {
      burst: (await Promise.all(burst)).map(resultOf),
      ulr: summary(await mme.request(ulr(attach))),
      routeRecords: valuesOf(hss.requests.at(-1), 'Route-Record'),
      clr: summary(await hss.request(paddedTo(60_000, cancel(attach.from)))),
      forged: summary(await mme.request(ulr(attach).set('Origin-Realm', home.realm))),
    };
  }

  const claiming = (url) =>
    asCaller('caller', dialFrom(['192.0.2.2', '203.0.113.2'], 0, url), (_, cea) => resultOf(cea));

  let lonely;
  const early = {
    async claimedAddress() {
      const code = await claiming('sctp://203.0.113.1:3871');
      return { code, cause: (await engine.logs('A connection was refused', '203.0.113.2')).cause };
    },
    unlistedSecondAddress: () => claiming('sctp://192.0.2.1:3871'),

    async restartedPeer() {
      const call = async () =>
        greet(identityOf('lonely'), await dialFrom(['203.0.113.2'], 3868, 'sctp://203.0.113.1:3871'));
      const before = await call();
      await cut('c');
      before.node.connection.socket.resetAndDestroy();
      await before.node.connection.closed;
      await mend('c');
      const { node, cea } = await call();
      const seen = { cea: resultOf(cea), clr: resultOf(await hss.request(cancel(node))) };
      // The kernel takes its time to give up, so `everyPathLost` begins here.
      await cut('c');
      node.connection.socket.resetAndDestroy();
      lonely = { since: Date.now(), clr: hss.request(cancel(node), PATIENCE_MS).then(resultOf, String) };
      return seen;
    },

    secondAddress: () => asCaller('caller_b', dial('sctp://198.51.100.1:3868'), greeting),
    listeningOnIpv6: () => asCaller('six', dial('sctp://[2001:db8::1]:3869'), greeting),
    listeningOnName: () => asCaller('caller', dial('sctp://192.0.2.1:3870'), greeting),
    diallingIpv6: () => calledBack('dialled_six'),
    refusingFirst: () => calledBack('refusing_first'),
    silentFirst: () => calledBack('silent_first'),
    diallingName: async () => ({ ...(await calledBack('named')), callsOverTcp }),
    allRefusing: async () => (await engine.logs('Dialling a peer failed', 'refusing')).cause,

    largeMessages: () =>
      asCaller('caller', dial(LISTENERS.twoPaths), async (node) => {
        const routeRecord = avp('Route-Record', hss.host).length;
        node.onRequest = (request) => paddedTo(MIB, answer(request, node));
        const reply = await hss.request(paddedTo(MIB - routeRecord, cancel(node)), PATIENCE_MS);
        node.onRequest = (request) => answer(request, node);
        return {
          lengths: [node.requests[0]?.bytes.length, reply.bytes.length],
          tooLong: resultOf(await node.request(paddedTo(MIB, inward()), PATIENCE_MS)),
          next: resultOf(await hss.request(cancel(node))),
        };
      }),

    backPressure: () =>
      asCaller('caller', dial(LISTENERS.twoPaths), async (node) => {
        node.connection.socket.pause();
        const accepted = [];
        let refusal;
        while (!refusal && accepted.length < 1000) {
          const before = hss.received.length;
          const batch = [500, 30_000, 500, 60_000, 500, 30_000].map((length) =>
            bytesOf(paddedTo(length, cancel(node))),
          );
          hss.send(...batch);
          await hss.ping();
          const refused = hss.received.slice(before).filter((reply) => resultOf(reply) === 3004);
          const ids = batch.map((bytes) => bytes.readUInt32BE(16));
          accepted.push(...ids.filter((id) => !refused.some(({ endToEnd }) => endToEnd === id)));
          if (refused.length > 0) refusal = (await engine.logs('A peer is too busy for a request', 'caller')).cause;
        }
        node.connection.socket.resume();
        await until(() => node.requests.length >= accepted.length);
        const delivered = node.requests.map(({ endToEnd }) => endToEnd);
        return { refusal, accepted, delivered, next: resultOf(await hss.request(cancel(node))) };
      }),
  };

  /** These wait for timers, of the kernel, the engine and freeDiameter, that run during the others. */
  const late = {
    freeDiameterCalls: () => through('ipx_a'),
    freeDiameterIsCalled: () => through('ipx_b'),

    async failover() {
      // A new association uses no second path until a heartbeat has confirmed it. State 3 is "unconfirmed".
      await until(() => !/^198\.51\.100\.1 .* 3$/m.test(readFileSync('/proc/net/sctp/remaddr', 'utf8')));
      const ask = async (name) => {
        const since = performance.now();
        const code = resultOf(await hss.request(cancel(agents[name].mme), PATIENCE_MS));
        return { code, milliseconds: Math.round(performance.now() - since) };
      };
      const both = () => Promise.all([ask('ipx_a'), ask('ipx_b')]);
      await cut('a');
      const [first, later] = [await both(), await both()];
      await mend('a');
      return { first, later, closings: [...engine.logged(CLOSED, 'ipx_a'), ...engine.logged(CLOSED, 'ipx_b')] };
    },

    async everyPathLost() {
      const { cause, time } = await until(() =>
        engine.logged(CLOSED, 'lonely').find((line) => new Date(line.time) > lonely.since),
      );
      return { clr: await lonely.clr, cause, seconds: (new Date(time) - lonely.since) / 1000 };
    },

    async descriptors() {
      for (const leave of ['destroy', 'resetAndDestroy', 'end']) {
        for (let count = 0; count < 5; count++) (await dial(LISTENERS.twoPaths)).socket[leave]();
      }
      await engine.logs('Dialling a peer failed', 'silent');
      engine.dial({ ipx_b: DIALLED.ipx_b });
      // The HSS and the two agents remain.
      await until(() => engine.sockets() === idleSockets + 3).catch(() => undefined);
      return { open: engine.sockets() - idleSockets };
    },

    async stop() {
      engine.child.kill('SIGTERM');
      const status = await engine.ended;
      const heard = (name) => until(() => /sent a DPR with cause: (\w+)/.exec(agents[name].output)?.[1]);
      return {
        status,
        causes: ['ipx_a', 'ipx_b'].flatMap((name) => engine.logged(CLOSED, name).map(({ cause }) => cause)),
        heard: [await heard('ipx_a'), await heard('ipx_b')],
      };
    },
  };
  return { early, late };
}
