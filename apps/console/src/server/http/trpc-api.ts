import type { IncomingMessage, ServerResponse } from 'node:http';
import { nodeHTTPRequestHandler } from '@trpc/server/adapters/node-http';
import { allowOnly, Refusal } from '../refusal';
import { appRouter } from '../router';
import type { Context } from '../trpc';
import { MAX_BATCH_CALLS } from './batch';
import { isImport, MAX_WRAPPED_CONFIG_BYTES } from './import-routes';
import { MAX_BODY_BYTES, readText, setHeadersOf } from './json';
import { PROCEDURES } from './procedures';

export const TRPC_ROOT = '/api/trpc/';

function bodyLimit(procedures: string[]): number {
  // Base64 makes a file a third longer.
  if (procedures.some(isImport)) return Math.ceil(MAX_WRAPPED_CONFIG_BYTES / 3) * 4;
  return procedures.includes('versions.create') ? MAX_WRAPPED_CONFIG_BYTES : MAX_BODY_BYTES;
}

/** The procedures that a path under `TRPC_ROOT` calls. */
export const callsIn = (path: string): string[] => path.slice(TRPC_ROOT.length).split(/,|%2c/i);

export async function serveTrpc(request: IncomingMessage, response: ServerResponse, url: URL, context: Context) {
  const path = url.pathname.slice(TRPC_ROOT.length);
  const calls = callsIn(url.pathname);
  if (calls.length > MAX_BATCH_CALLS)
    throw new Refusal('PAYLOAD_TOO_LARGE', `The batch has more than the limit of ${MAX_BATCH_CALLS} calls.`);
  for (const { name, isMutation } of PROCEDURES)
    if (calls.includes(name)) allowOnly([isMutation ? 'POST' : 'GET'], request);
  const body = await readText(request, bodyLimit(calls));
  await nodeHTTPRequestHandler({
    router: appRouter,
    req: Object.assign(request, { body }),
    res: response,
    path,
    createContext: () => context,
    onError: ({ error }) => setHeadersOf(error, response),
  });
}
