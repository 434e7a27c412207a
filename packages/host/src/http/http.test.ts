import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { head, rawHttp } from '../../../../test/support/raw-http';
import { limitsWithDefaults } from '../limit';
import { listenOn } from '../listen';
import { networkOf, TrustedProxies } from './addresses';
import { HttpConnections } from './connections';
import { HTTP_LIMITS } from './limits';
import { BURST_SECONDS, RateLimiter } from './rate-limiter';
import { HttpRefusals } from './refusals';

const eventually = (read) => expect.poll(read, { timeout: 15_000, interval: 10 });

describe('a rate', () => {
  test('allows a burst, says how long to wait, and charges nothing for a refusal', () => {
    const limiter = new RateLimiter(0.5);
    for (let count = 0; count < BURST_SECONDS / 2; count++) expect(limiter.take('a', 0)).toBe(0);
    expect([0, 0, 1000, 2000, 2000].map((now) => limiter.take('a', now))).toEqual([2, 2, 1, 0, 2]);
    expect(limiter.take('b', 2000)).toBe(0);
  });

  test('lets a request that costs more than a burst through after a quiet time', () => {
    const limiter = new RateLimiter(1);
    expect([0, 0, 20_000].map((now) => limiter.take('a', now, 50))).toEqual([0, 20, 0]);
  });

  test('remembers 10,000 clients', () => {
    const limiter = new RateLimiter(1);
    for (let client = 0; client < 10_500; client++) limiter.take(String(client), 0);
    expect(limiter.clients).toBe(10_000);
  });
});

test.for([
  ['192.0.2.1', '198.51.100.1', '192.0.2.1'],
  ['10.0.0.1', undefined, '10.0.0.1'],
  ['::ffff:10.0.0.1', '203.0.113.9, 198.51.100.1', '198.51.100.1'],
  ['10.0.0.1', '203.0.113.9, 198.51.100.1:4711, 10.0.0.2', '198.51.100.1'],
  ['::1', '[2001:db8::7]:4711', '2001:db8::7'],
  ['10.0.0.1', '198.51.100.1, unknown', '10.0.0.1'],
  ['10.0.0.1', 'fe80::1%any', '10.0.0.1'],
])('a request from %s, forwarded for %s, is from %s', ([remoteAddress, forwarded, client]) => {
  const request = { socket: { remoteAddress }, headers: { 'x-forwarded-for': forwarded } };
  expect(new TrustedProxies(['10.0.0.0/24', '::1']).clientOf(request)).toBe(client);
});

test('an IPv4 client is the same one on an IPv6 listener', () => {
  expect(networkOf('::ffff:192.0.2.1')).toBe(networkOf('192.0.2.1'));
});

describe('connections', () => {
  async function serving(limits = {}) {
    const refusals = new HttpRefusals({ write: () => {} });
    const connections = new HttpConnections(limitsWithDefaults(HTTP_LIMITS, limits), refusals);
    const server = createServer(connections.serverOptions);
    const open = new Set();
    connections.serve(server, (exchange) => {
      const { request, response } = exchange;
      open.add(exchange);
      void exchange.over.then(() => open.delete(exchange));
      if (request.url === '/protected') exchange.protect();
      if (request.url === '/large') response.end(Buffer.alloc(32 << 20));
      if (request.url === '/') request.resume().on('end', () => response.end());
    });
    const { port } = await listenOn(server, { host: '127.0.0.1', port: 0 }, 'a test', '');
    onTestFinished(() => server.close().closeAllConnections());
    return { counts: refusals.counts, open, dial: (text?, from?) => rawHttp(port, text, from) };
  }

  test('past their number, the address with the most loses its oldest, but for protected ones', async () => {
    const { counts, open, dial } = await serving({ maxConnections: 8 });
    const other = await dial('', '127.0.0.2');
    const stream = await dial(head('GET', '/protected'));
    await eventually(() => open.size).toBe(1);
    const flood = [];
    for (let count = 0; count < 20; count++) flood.push(await dial('GET / HT'));
    const probe = await dial(head('GET', '/'));
    await eventually(probe.statuses).toEqual([200]);

    await Promise.all(flood.slice(0, 15).map(({ closed }) => closed));
    expect(counts.tooManyConnections).toBe(15);
    expect([other, stream, ...flood.slice(15)].filter(({ socket }) => socket.destroyed)).toEqual([]);
  });

  test('headers that are too large, too slow or not HTTP are refused and counted', async () => {
    const { counts, dial } = await serving();
    expect(await (await dial(head('GET', '/', { padding: 'x'.repeat(17_000) }))).closed).toMatch(/^HTTP\/1.1 431/);
    expect(await (await dial('\x01\x00\x00\x14')).closed).toMatch(/^HTTP\/1.1 400/);
    expect(counts).toMatchObject({ headersTooLarge: 1, malformed: 1 });

    const hasty = await serving({ headerTimeoutMs: 100 });
    const [silent, trickling] = [await hasty.dial(), await hasty.dial('GET / HTTP/1.1\r\nA: ')];
    const trickle = setInterval(() => trickling.socket.write('a'), 10);
    await Promise.all([silent.closed, trickling.closed]).finally(() => clearInterval(trickle));
    expect(hasty.counts.tooSlow).toBe(1);
  });

  test('a body that trickles for ever is cut off', async () => {
    const { counts, dial } = await serving({ requestTimeoutMs: 200 });
    const client = await dial(head('POST', '/', { 'content-length': 1e6 }));
    const trickle = setInterval(() => client.socket.write('a'), 10);
    await client.closed.finally(() => clearInterval(trickle));
    expect(counts.tooSlow).toBe(1);
  });

  test('a client that stalls in its body or its answer is closed, and one that waits for the server is not', async () => {
    const { counts, open, dial } = await serving({ idleTimeoutMs: 150 });
    const waiting = await dial(head('GET', '/held'));
    const sending = await dial(`${head('POST', '/', { 'content-length': 10 })}12345`);
    (await dial(head('GET', '/large'))).socket.pause();
    await sending.closed;
    await eventually(() => [counts.tooSlow, open.size]).toEqual([2, 1]);
    expect(waiting.socket.destroyed).toBe(false);
  });

  test('one connection cannot pile up requests, and each of its requests ends with it', async () => {
    const { counts, open, dial } = await serving();
    const client = await dial(head('GET', '/held').repeat(16));
    await eventually(() => open.size).toBe(16);
    client.socket.write(head('GET', '/held').repeat(100));
    await client.closed;
    await eventually(() => open.size).toBe(0);
    expect(counts.tooManyAtOnce).toBe(1);
  });
});
