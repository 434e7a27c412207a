import { createServer, type IncomingMessage, type Server } from 'node:http';
import { pipeline } from 'node:stream/promises';
import {
  HTTP_LIMITS,
  HttpConnections,
  HttpRefusals,
  limitsWithDefaults,
  networkOf,
  RateLimiter,
  ThrottledLog,
  type Exchange,
  type HttpRefusal,
  type Log,
} from '@roamwall/host';
import type { Firewall } from './firewall';
import type { StatusLimits } from './limits';
import { counter, exposition, EXPOSITION_TYPE, type Family } from './prometheus/exposition';

/** A scrape takes time from the thread that relays: it counts as this many requests, and an address has few at once. */
const SCRAPE_COST = 10;
const MAX_SCRAPES_AT_ONCE = 4;

interface Reply {
  readonly status: number;
  readonly body: string | AsyncIterable<string>;
  readonly type?: string;
  readonly headers?: Record<string, string | number>;
}

interface StatusOptions {
  firewall: Firewall;
  metrics: readonly Family[];
  isReady: () => boolean;
  limits: StatusLimits;
  log: Log;
}

/** The routes for probes and monitoring. They only read, and the probes have no rate. */
export function createStatusServer({ firewall, metrics, isReady, limits, log }: StatusOptions): Server {
  const refusalLog = new ThrottledLog(log);
  const refusals = new HttpRefusals(refusalLog);
  const rates = new RateLimiter(limits.maxHttpRate);
  const scrapes = new Set<Exchange>();
  const families = [
    ...metrics,
    counter('roamwall_http_refusals_total', 'HTTP requests and connections that were past a limit.', () =>
      Object.entries(refusals.counts).map(([event, count]) => [{ event }, count]),
    ),
  ];

  const routes = new Map<string, (exchange: Exchange) => Reply>([
    ['/healthz', () => ({ status: 200, body: 'ok\n' })],
    ['/readyz', () => (isReady() ? { status: 200, body: 'ready\n' } : { status: 503, body: 'not ready\n' })],
    ['/metrics', scrape],
    [
      '/measurements',
      ({ request }) =>
        charge(request, 1) ?? { status: 200, body: JSON.stringify(firewall.meters.totals()), type: 'application/json' },
    ],
  ]);

  function refuse(request: IncomingMessage, kind: HttpRefusal, cause: string, waitSeconds?: number): Reply {
    refusals.note(kind, request.socket.remoteAddress ?? '', cause);
    const body = `${cause}.\n`;
    if (waitSeconds === undefined) return { status: 413, body, headers: { connection: 'close' } };
    return { status: 429, body, headers: { 'retry-after': waitSeconds } };
  }

  function charge(request: IncomingMessage, cost: number): Reply | undefined {
    const wait = rates.take(clientOf(request), performance.now(), cost);
    if (wait === 0) return undefined;
    return refuse(request, 'tooFrequent', `This address makes over ${limits.maxHttpRate} requests a second`, wait);
  }

  function scrape(exchange: Exchange): Reply {
    const { request } = exchange;
    if ([...scrapes].filter((other) => clientOf(other.request) === clientOf(request)).length >= MAX_SCRAPES_AT_ONCE)
      return refuse(request, 'tooManyAtOnce', `This address has ${MAX_SCRAPES_AT_ONCE} scrapes under way`, 1);
    const refusal = charge(request, SCRAPE_COST);
    if (refusal) return refusal;
    scrapes.add(exchange);
    void exchange.over.then(() => scrapes.delete(exchange));
    return { status: 200, body: exposition(families), type: EXPOSITION_TYPE };
  }

  function replyTo(exchange: Exchange): Reply {
    const { method, url = '', headers } = exchange.request;
    const route = routes.get(url.replace(/\?.*/s, ''));
    if (!route) return { status: 404, body: `The routes are ${[...routes.keys()].join(', ')}.\n` };
    if (method !== 'GET' && method !== 'HEAD') return { status: 405, body: 'Use GET.\n' };
    const hasBody = Number(headers['content-length']) > 0 || headers['transfer-encoding'] !== undefined;
    return hasBody ? refuse(exchange.request, 'bodyTooLarge', 'These routes take no body') : route(exchange);
  }

  async function serve(exchange: Exchange): Promise<void> {
    const { response } = exchange;
    const { status, body, type = 'text/plain; charset=utf-8', headers } = replyTo(exchange);
    response.writeHead(status, { 'content-type': type, 'cache-control': 'no-store', allow: 'GET, HEAD', ...headers });
    if (typeof body === 'string') response.end(body);
    else await pipeline(body, response);
  }

  const connections = new HttpConnections(
    limitsWithDefaults(HTTP_LIMITS, { maxConnections: limits.maxHttpConnections }),
    refusals,
  );
  const server = createServer(connections.serverOptions);
  connections.serve(server, (exchange) => void serve(exchange).catch(() => exchange.response.destroy()));
  return server.once('close', () => refusalLog.close());
}

const clientOf = ({ socket }: IncomingMessage): string => networkOf(socket.remoteAddress ?? '');
