import { setImmediate as nextTurn } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Framer } from '@roamwall/diameter';
import { answer, cer, resultOf, textOf, ulr } from '@roamwall/simulator';
import { describe, expect, it } from 'vitest';
import { FLOODS, padding, repeated, UNFINISHED_CER } from './floods';
import { eventually, hold, network, rawTo } from './network';
import { france, home, IDENTITIES, inward, outward } from './policy';

const MIB = 1 << 20;
const PATIENT = { answerTimeoutMs: 120_000, handshakeTimeoutMs: 120_000 };

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

/** The engine shares the test's process, so the peers here must keep nothing. */
async function memory() {
  for (let round = 0; round < 2; round++) await nextTurn(collect());
  const { arrayBuffers, heapUsed } = process.memoryUsage();
  return arrayBuffers + heapUsed;
}

/** Takes over a node's socket, and counts what comes without decoding it. */
function counting({ connection: { socket } }, each = () => {}) {
  const seen = { messages: 0 };
  const framer = new Framer((bytes, start) => each(bytes, start, ++seen.messages));
  socket.removeAllListeners('data').on('data', (chunk) => framer.push(chunk));
  return seen;
}

const refusals = (engine) => engine.logged.filter(({ level }) => level === 'warn');

describe('connections that never finish a CER', () => {
  it('get no more time for trickling', async () => {
    const { engine } = await network([], { limits: { handshakeTimeoutMs: 200 } });
    const connection = await rawTo(engine.endpoint);
    let sent = 0;
    const trickle = setInterval(() => connection.write(UNFINISHED_CER.subarray(sent, ++sent)), 5);
    await connection.closed.finally(() => clearInterval(trickle));
    expect(refusals(engine)).toMatchObject([{ cause: 'it sent no CER in time', counter: 'connectionsRefused' }]);
  });

  it.each([
    ['addresses that no peer has', (index) => `127.0.1.${index + 1}`, 'at an address that no peer has'],
    ["another peer's address", () => '127.0.0.2', 'at the address with the most'],
  ])("from %s do not push out a peer's handshake", async (_, addressOf, why) => {
    const policy = { peers: { ipx_b: { IP_Addresses: ['127.0.0.2/32'] } } };
    const { engine } = await network([], { policy, limits: { ...PATIENT, maxHandshakes: 4 } });
    const lawful = await rawTo(engine.endpoint);
    for (let index = 0; index < 23; index++) await rawTo(engine.endpoint, { localAddress: addressOf(index) });
    await eventually(() => engine.traffic.connectionsRefused).toBe(20);
    lawful.write(cer(IDENTITIES.ipx_a));
    expect(resultOf(await lawful.next())).toBe(2001);
    expect(refusals(engine)[0].cause).toBe(`4 connections have yet to send a CER, and it is the oldest ${why}`);
  });

  it('hold 64 KiB each at most, and only 1,024 of them do', async () => {
    const { engine, connect } = await network([], { limits: { ...PATIENT, maxMessageBytes: MIB } });
    const greedy = await rawTo(engine.endpoint);
    greedy.write(Buffer.from('01010000', 'hex'));
    await greedy.closed;

    const before = await memory();
    for (let batch = 0; batch < 15; batch++) {
      const connections = await Promise.all(Array.from({ length: 100 }, () => rawTo(engine.endpoint)));
      for (const { socket } of connections) socket.write(UNFINISHED_CER);
    }
    await (await connect('ipx_a')).ping();
    expect(engine.traffic.connectionsRefused).toBe(1 + 1501 - 1024);
    expect((await memory()) - before).toBeLessThan(84 * MIB);
  });

  it('cannot pile up after their refusal either', async () => {
    const { engine } = await network([], { limits: { ...PATIENT, maxHandshakes: 2 } });
    const accepted = [];
    const { node } = engine.firewall;
    const accept = node.accept.bind(node);
    node.accept = (channel) => accept((accepted.push(channel.socket), channel));
    for (let count = 0; count < 10; count++) {
      const connection = await rawTo(engine.endpoint);
      connection.socket.allowHalfOpen = true;
      connection.write(cer({ host: 'nobody.example', realm: 'example' }));
      expect(resultOf(await connection.next())).toBe(3010);
      expect(accepted.filter(({ destroyed }) => !destroyed).length).toBeLessThanOrEqual(2);
    }
  });
});

describe('a flood from one peer', () => {
  const COUNT = 12_000;

  it.each(Object.keys(FLOODS))('of %s lets a request behind it pass within a few turns', async (kind) => {
    const { engine, ipx_a, ipx_b, hss1 } = await network(['ipx_a', 'ipx_b', 'hss1'], { limits: PATIENT });
    const quiet = inward(2);
    const relayed = counting(hss1, (bytes, start) => {
      if (bytes.compare(quiet.bytes, 16, 20, start + 16, start + 20) === 0) handledBefore = handled();
    });
    const answered = counting(ipx_a);
    const handled = () => answered.messages + relayed.messages + engine.traffic.answersUnexpected;
    let handledBefore;

    ipx_a.connection.socket.write(repeated(FLOODS[kind], COUNT));
    while (handled() === 0) await nextTurn();
    ipx_b.send(quiet);
    await eventually(handled).toBe(COUNT + 1);
    // A turn has 256 of them at most.
    expect(handledBefore).toBeLessThan(6 * 256);
  });

  it('keeps its order and its last messages, wherever a turn ends', async () => {
    const { ipx_a, hss1 } = await network(['ipx_a', 'hss1'], { limits: { ...PATIENT, maxTurnBytes: 1000 } });
    hss1.onRequest = hold;
    const requests = Array.from({ length: 300 }, (_, index) => inward(index).append(padding((index * 52) % 3000)));
    ipx_a.connection.socket.end(Buffer.concat(requests.map(({ bytes }) => bytes)));
    await eventually(() => hss1.requests.length).toBe(300);
    expect(hss1.requests.map((one) => textOf(one, 'User-Name'))).toEqual(requests.map((_, at) => home.imsi(at)));
  });

  it('does not make the answers to it wait their turn, and with them those to others', async () => {
    const { engine, ipx_a, hss1 } = await network(['ipx_a', 'hss1'], { limits: { ...PATIENT, maxTurnBytes: 256 } });
    hss1.onRequest = hold;
    ipx_a.send(repeated(FLOODS.requests, 40));
    await eventually(() => hss1.requests.length).toBe(40);
    hss1.send(...hss1.requests.map((request) => answer(request, home.hss())));
    while (engine.traffic.answersRelayed === 0) await nextTurn();
    expect(engine.traffic.answersRelayed).toBeGreaterThan(10);
  });

  it.each([
    [{ maxPendingRequests: 100 }, inward().bytes],
    [{ maxPendingBytes: MIB }, inward().append(padding(10_000)).bytes],
  ])("leaves others room under the next hop's limit %o, even if it connects again", async (limit, request) => {
    const { engine, connect, ipx_b, hss1 } = await network(['ipx_b', 'hss1'], { limits: { ...PATIENT, ...limit } });
    hss1.onRequest = hold;
    const relayed = [];
    for (let round = 0; round < 2; round++) {
      const flooder = await connect('ipx_a');
      flooder.send(repeated(request, 150));
      await flooder.ping();
      expect(resultOf(flooder.received.at(-2))).toBe(3004);
      relayed.push(engine.traffic.requestsRelayed);
      await flooder.close();
      await eventually(() => engine.statusOf('ipx_a')).toBe('closed');
    }
    expect(relayed[0]).toBeGreaterThanOrEqual(75);
    expect([relayed[1], engine.traffic.requestsTooBusy]).toEqual([relayed[0], 300 - relayed[0]]);
    expect(refusals(engine)[0]).toMatchObject({ peer: 'hss1', cause: expect.stringMatching(/share.*: ipx_a$/) });

    await hss1.ping();
    hss1.onRequest = (received) => answer(received, home.hss());
    const answers = await Promise.all(Array.from({ length: 10 }, () => ipx_b.request(inward())));
    expect(answers.map(resultOf)).toEqual(Array(10).fill(2001));
  });

  it('of invented names and codes fills no table', async () => {
    const { engine, ipx_a } = await network(['ipx_a']);
    const answered = counting(ipx_a);
    const realm = `${'x'.repeat(200)}.########.example`;
    const template = inward()
      .set('Origin-Host', `mme.${realm}`)
      .set('Origin-Realm', realm)
      .set('Destination-Realm', realm).bytes;
    const places = [...template.toString('latin1').matchAll(/#{8}/g)].map(({ index }) => index);
    engine.firewall.findingListeners.length = 0;
    const flood = repeated(template, 3000);
    for (let index = 0, at = 0; index < 3000; index++, at += template.length) {
      for (const place of places) flood.write(String(index).padStart(8, '0'), at + place);
      flood.writeUIntBE(1000 + index, at + 5, 3);
    }
    ipx_a.connection.socket.write(flood);
    await eventually(() => answered.messages).toBe(3000);
    const { engine: tally } = engine.firewall.meters.cut(engine.traffic);
    expect(Object.keys(tally.requests).length).toBe(8 + 1);
    expect(Object.keys(tally.realms).length).toBe(50 + 1);
    expect(engine.logged.length).toBeLessThan(210);
  });
});

describe('a peer that falls behind', () => {
  it('and leaves one request in each slab unanswered does not pin the slabs', async () => {
    const { engine, ipx_a, hss1, hss2 } = await network(['ipx_a', 'hss1', 'hss2'], { limits: PATIENT });
    const [small, large] = [inward(7).bytes, inward().append(padding(60_000)).bytes];
    const answered = counting(ipx_a);
    counting(hss1, (bytes, start) => {
      if (bytes.readUIntBE(start + 1, 3) < large.length) return;
      const header = Buffer.from(bytes.subarray(start, start + 20));
      header.writeUInt32BE(0x01000014);
      hss1.connection.socket.write(header.fill(0x40, 4, 5));
    });
    const before = await memory();
    for (let sent = 0; sent < 500; sent += 10) {
      ipx_a.connection.socket.write(repeated(Buffer.concat([small, large]), 10));
      while (answered.messages < sent + 10) await nextTurn();
    }
    // 500 slabs are 31 MiB.
    expect((await memory()) - before).toBeLessThan(8 * MIB);

    hss2.onRequest = hold;
    await hss1.close();
    await eventually(() => hss2.requests.length).toBe(500);
    const bodies = new Set(hss2.requests.map(({ bytes }) => bytes.toString('hex', 16, small.length)));
    expect([...bodies, engine.traffic.requestsFailedOver]).toEqual([small.toString('hex', 16), 500]);
  });

  it('and reads nothing leaves others room in its unsent bytes, and gets all once it reads again', async () => {
    const limits = { ...PATIENT, maxUnsentBytes: MIB };
    const { engine, ipx_a, ipx_b, hss1 } = await network(['ipx_a', 'ipx_b', 'hss1'], { limits });
    hss1.connection.socket.pause();
    const large = inward().append(padding(30_000)).bytes;
    while (engine.traffic.requestsTooBusy < 40) {
      ipx_a.send(repeated(large, 8));
      await ipx_a.ping();
    }
    const late = ipx_b.request(inward(), 60_000);
    await ipx_b.ping();
    hss1.connection.socket.resume();
    expect(resultOf(await late)).toBe(2001);
    expect(engine.traffic.answersRelayed).toBe(engine.traffic.requestsRelayed);
  });

  it('beside many others is sent no more than its share of the buffers, while a sound peer is', async () => {
    const slow = ['hss1', 'hss2', 'ipx_a'];
    const limits = { ...PATIENT, maxBufferedBytes: 4 * MIB };
    const { engine, ipx_b, mme1, ...nodes } = await network([...slow, 'ipx_b', 'mme1'], { limits });
    const to = (name) => {
      const { host, realm } = IDENTITIES[name];
      return ulr({ from: france.mme(), to: home, imsi: home.imsi(1) })
        .set('Destination-Realm', realm)
        .remove('Destination-Host')
        .add('Destination-Host', host);
    };
    for (const name of slow) nodes[name].connection.socket.pause();
    const round = slow.map((name) => to(name).append(padding(60_000)));
    while (new Set(refusals(engine).map(({ peer }) => peer)).size < slow.length) {
      ipx_b.send(...round);
      await ipx_b.ping();
      await new Promise((resolve) => setTimeout(resolve, 2));
    }
    expect(refusals(engine)[0].cause).toContain("The node's buffers are full");
    // Each would otherwise have taken 48 MiB.
    expect(engine.traffic.requestsRelayed * 60_000).toBeLessThan(16 * MIB);
    expect(resultOf(await mme1.request(to('ipx_b')))).toBe(2001);
  });

  it('beside many others that write and never read is closed, the fullest first', async () => {
    const deaf = ['hss1', 'hss2', 'ipx_b'];
    const { engine, ...nodes } = await network([...deaf, 'ipx_a', 'mme1'], { limits: { maxBufferedBytes: MIB } });
    const refused = repeated(inward().remove('Origin-Host').set('Session-Id', 'x'.repeat(60_000)).bytes, 8);
    for (const name of deaf) nodes[name].connection.socket.pause();
    await eventually(() => {
      for (const name of deaf) nodes[name].send(refused);
      return deaf.map(engine.statusOf);
    }).toEqual(['closed', 'closed', 'closed']);
    const causes = refusals(engine).filter(({ counter }) => counter === 'connectionsBroken');
    expect(causes).toMatchObject(Array(3).fill({ cause: expect.stringContaining("the node's buffers are full") }));
    expect(resultOf(await nodes.mme1.request(outward()))).toBe(2001);
  });
});
