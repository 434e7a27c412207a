import type { IncomingMessage, ServerResponse } from 'node:http';
import { networkOf, type Exchange, type ExchangeListener } from '@roamwall/host';
import type { Caller } from '../../features/access/roles';
import { bearerOf } from '../../features/access/secret';
import { SESSION_ROOT } from '../../features/access/sessions';
import { DATABASE_AWAY } from '../database/health';
import { allowOnly, Refusal } from '../refusal';
import type { Services } from '../services';
import { setPagePolicy, setSecurityHeaders } from './browser-guards';
import { engineRouteOf, isEnginePath } from './engine-routes';
import { isUnauthorized, type Gate } from './gate';
import { sendError, sendJson, sendTrpcError } from './json';
import type { Pages } from './next-pages';
import { createRestApi, REST_ROOT } from './rest-api';
import { callsIn, serveTrpc, TRPC_ROOT } from './trpc-api';

const SIGN_IN_PAGE = '/sign-in';
const READING = ['GET', 'HEAD'];
/** A page loads dozens of them, and a whole office may share an address. */
const BUILT_FILE_COST = 0.1;
/** The most work that a stranger can ask for. */
const RENDERING_COST = 5;

/** What pages load, which holds no data. */
const isBuiltFile = (path: string) =>
  ['/icon.svg', '/favicon.ico'].includes(path) || /^\/_next\/static\/(?!.*%(2e|2f|5c))/i.test(path);

export function createRoutes(services: Services, pages: Pages, gate: Gate): ExchangeListener {
  const { access, health } = services;
  const serveRest = createRestApi();
  /** Probes have no rate, so those that come together share one query. */
  let readiness: Promise<boolean> | undefined;

  async function route(exchange: Exchange): Promise<void> {
    const { request, response } = exchange;
    if (!request.url?.startsWith('/')) throw new Refusal('BAD_REQUEST', 'The path must start with a slash.');
    const url = new URL(`http://console${request.url}`);
    const path = url.pathname;
    // Those further on must see the very path that is judged here.
    request.url = path + url.search;

    if (path === '/healthz' || path === '/readyz') return serveProbe(exchange, path);
    if (isEnginePath(path)) return serveEngine(exchange, url);
    if (path.startsWith(`${SESSION_ROOT}/`)) {
      return gate.admitAnyone(exchange, 1, () =>
        access.sessions.serve(request, response, path, gate.addressOf(request)),
      );
    }
    if (path === SIGN_IN_PAGE || isBuiltFile(path)) {
      const cost = path === SIGN_IN_PAGE ? RENDERING_COST : BUILT_FILE_COST;
      return gate.admitAnyone(exchange, cost, () => servePage(request, response));
    }
    await servePerson(exchange, url).catch((error: unknown) => {
      if (isForPrograms(path) || !isUnauthorized(error)) throw error;
      sendToSignIn(response, url);
    });
  }

  async function serveProbe({ request, response }: Exchange, path: string): Promise<void> {
    allowOnly(READING, request);
    if (path === '/healthz') return sendJson(response, 200, { status: 'ok' });
    readiness ??= health.databaseAnswers().finally(() => (readiness = undefined));
    if (!(await readiness)) throw new Refusal('SERVICE_UNAVAILABLE', DATABASE_AWAY);
    sendJson(response, 200, { status: 'ready' });
  }

  /** The token is checked here, so that no route can be left open by mistake. */
  function serveEngine(exchange: Exchange, url: URL): Promise<void> {
    const { request, response } = exchange;
    const serve = engineRouteOf(request, url.pathname);
    return gate.admit(exchange, {
      kind: 'engines',
      cost: 1,
      identify: () => services.engineTokens.admit(bearerOf(request)),
      nameOf: (token) =>
        `The token ${token ? `"${token.name}"` : 'of the environment'} at ${networkOf(gate.addressOf(request))}`,
      serve: (token) => serve({ request, response, url, token, services }),
    });
  }

  function servePerson(exchange: Exchange, url: URL): Promise<void> {
    const { request, response } = exchange;
    const path = url.pathname;
    return gate.admit<Caller>(exchange, {
      kind: 'people',
      cost: path.startsWith(TRPC_ROOT) ? callsIn(path).length : 1,
      async identify() {
        const caller = await access.identify(request);
        if (caller) return caller;
        throw new Refusal('UNAUTHORIZED', 'Sign in, or send a valid API key as "Authorization: Bearer KEY".');
      },
      nameOf: ({ actor, sessionId }) => (sessionId ? `The user ${actor}` : `The ${actor}`),
      serve(caller) {
        if (path.startsWith(TRPC_ROOT)) return serveTrpc(request, response, url, { services, ...caller });
        if (path.startsWith(`${REST_ROOT}/`)) return serveRest(request, response, url, { services, ...caller });
        if (!isForPrograms(path)) return servePage(request, response);
        throw new Refusal('NOT_FOUND', `There is no such route; the API is under ${REST_ROOT}.`);
      },
    });
  }

  function servePage(request: IncomingMessage, response: ServerResponse): Promise<void> {
    allowOnly(READING, request);
    setPagePolicy(request, response);
    return pages.handle(request, response);
  }

  return (exchange) => {
    const { request, response } = exchange;
    setSecurityHeaders(response);
    const send = request.url?.startsWith(TRPC_ROOT) ? sendTrpcError : sendError;
    route(exchange).catch(async (error: unknown) => {
      const refusal = error instanceof Refusal ? error : await health.explain(error);
      if (refusal.code === 'PAYLOAD_TOO_LARGE')
        gate.refusals.note('bodyTooLarge', gate.addressOf(request), refusal.message);
      if (response.headersSent) return response.destroy();
      if (refusal.code === 'UNAUTHORIZED') response.setHeader('WWW-Authenticate', 'Bearer');
      send(response, refusal);
    });
  };
}

export const forEnginesOnly =
  (serve: ExchangeListener): ExchangeListener =>
  (exchange) =>
    isEnginePath(exchange.request.url?.split('?')[0] ?? '')
      ? serve(exchange)
      : sendError(
          exchange.response,
          new Refusal('NOT_FOUND', "This port serves only the link to the console's own engine."),
        );

const isForPrograms = (path: string) => path.startsWith('/api/') || path.startsWith('/engine/');

function sendToSignIn(response: ServerResponse, { pathname, search }: URL): void {
  const query = pathname + search === '/' ? '' : `?next=${encodeURIComponent(pathname.replace(/^\/+/, '/') + search)}`;
  response.writeHead(303, { Location: SIGN_IN_PAGE + query }).end();
}
