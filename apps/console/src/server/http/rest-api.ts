import type { IncomingMessage, ServerResponse } from 'node:http';
import { scanJson } from '@roamwall/policy';
import type { TRPCError } from '@trpc/server';
import { createOpenApiHttpHandler } from 'trpc-to-openapi';
import { offThread } from '../../features/transfer/off-thread';
import { allowOnly, Refusal, summarise } from '../refusal';
import { appRouter } from '../router';
import type { Context } from '../trpc';
import { describeCaptureUpload, serveCaptureUpload } from './capture-route';
import { describeDownloads, serveDownload } from './download-routes';
import { describeImports, MAX_WRAPPED_CONFIG_BYTES, serveImport } from './import-routes';
import { MAX_BODY_BYTES, parseJsonObject, readText, sendJson } from './json';
import { describeApi } from './openapi';
import { pathPattern } from './path-pattern';
import { PROCEDURES } from './procedures';

export const REST_ROOT = '/api/v1';

const ROUTES = [...PROCEDURES, { method: 'GET', pattern: pathPattern('/openapi.json') }];

/** None if there is no such route. */
function methodsOf(path: string): string[] {
  const methods = ROUTES.filter(({ pattern }) => pattern.test(path)).map(({ method }) => method);
  return [...new Set(methods.includes('GET') ? [...methods, 'HEAD'] : methods)].sort();
}

const NO_SUCH_ROUTE = `There is no such route; GET ${REST_ROOT}/openapi.json lists them.`;

/** The same procedures, with errors as `{code, message, findings}` and none of tRPC's envelope. */
const restRouter = {
  ...appRouter,
  _def: {
    ...appRouter._def,
    _config: {
      ...appRouter._def._config,
      errorFormatter: ({ error }: { error: TRPCError }) =>
        error instanceof Refusal
          ? { message: error.message, findings: error.findings }
          : { message: error.code === 'NOT_FOUND' ? NO_SUCH_ROUTE : error.message },
    },
  },
} as unknown as typeof appRouter;

/** JSON.parse keeps the last of two equal keys, and so would drop a whole table without a word. */
async function checkJson(json: string): Promise<void> {
  const isLarge = json.length > MAX_BODY_BYTES;
  if (!isLarge || !json.trimStart().startsWith('{')) parseJsonObject(json);
  const findings = isLarge ? await offThread('scanJson', json) : scanJson(json);
  if (findings.length > 0) throw new Refusal('BAD_REQUEST', `The request has ${summarise(findings)}`, findings);
}

/** The library would drop these without a word, and a change without its parameter is often a wider one. */
function refuseMisplaced(method: string, query: URLSearchParams, body: string): void {
  const readsQuery = method === 'GET' || method === 'DELETE';
  const [name] = readsQuery ? Object.keys(parseJsonObject(body)) : query.keys();
  if (name === undefined) return;
  throw new Refusal(
    'BAD_REQUEST',
    readsQuery
      ? `A ${method} takes no body. If the route has a parameter "${name}", put it in the query.`
      : `This ${method} takes no query. Put "${name}" in the JSON body.`,
  );
}

export const describeRestApi = () => describeDownloads(describeImports(describeCaptureUpload(describeApi(REST_ROOT))));

export function createRestApi() {
  let description: object | undefined;
  const contexts = new WeakMap<ServerResponse, Context>();
  const handle = createOpenApiHttpHandler({
    router: restRouter,
    createContext: ({ res }) => contexts.get(res) as Context,
    responseMeta: ({ errors: [error] }) => (error instanceof Refusal ? { headers: error.headers } : {}),
  });

  return async (request: IncomingMessage, response: ServerResponse, url: URL, context: Context) => {
    const path = url.pathname.slice(REST_ROOT.length);
    const methods = methodsOf(path);
    if (methods.length > 0) allowOnly(methods, request);
    // The library answers any HEAD with 204. Node still leaves the body out.
    if (request.method === 'HEAD') request.method = 'GET';
    if (request.method === 'GET' && path === '/openapi.json') {
      return sendJson(response, 200, (description ??= describeRestApi()));
    }

    // The library keeps parameters in a plain object, and trips over a name that every object has.
    const stray = [...url.searchParams.keys()].find((name) => name in {});
    if (stray) throw new Refusal('BAD_REQUEST', `There is no parameter "${stray}".`);

    if (request.method === 'GET' && (await serveDownload(response, path, url.searchParams, context))) return;
    if (request.method === 'POST' && (await serveCaptureUpload(request, response, path, url.searchParams, context)))
      return;
    if (request.method === 'POST' && (await serveImport(request, response, path, url.searchParams, context))) return;

    // Read here, because the library answers 500 to a body that is not JSON, and 415 to an empty one.
    const body = (await readText(request, path === '/versions' ? MAX_WRAPPED_CONFIG_BYTES : MAX_BODY_BYTES)) || '{}';
    if (body !== '{}' && !request.headers['content-type']?.startsWith('application/json')) {
      throw new Refusal('UNSUPPORTED_MEDIA_TYPE', 'Send the body with "Content-Type: application/json".');
    }
    await checkJson(body);
    refuseMisplaced(request.method ?? '', url.searchParams, body);
    request.headers['content-type'] = 'application/json';
    contexts.set(response, context);
    await handle(Object.assign(request, { body, url: path + url.search }), response);
  };
}
