import type { IncomingMessage, ServerResponse } from 'node:http';
import { MAX_CONFIG_BYTES } from '@roamwall/policy';
import { transferRouter } from '../../features/transfer/router';
import { Refusal } from '../refusal';
import type { Context } from '../trpc';
import { readBytes, sendJson } from './json';
import { parametersOf } from './path-pattern';
import { PROCEDURES } from './procedures';
import { describeUpload, optionsIn } from './upload';

const PREFIX = 'transfer.';
type Name = Exclude<keyof typeof transferRouter._def.record, 'exportTable'>;

const ROUTES = PROCEDURES.filter(({ name, method }) => name.startsWith(PREFIX) && method === 'POST');

export const isImport = (procedure: string): boolean => ROUTES.some(({ name }) => name === procedure);

/** A configuration file, and the few bytes of JSON or of a form that wrap it. */
export const MAX_WRAPPED_CONFIG_BYTES = MAX_CONFIG_BYTES + 4096;

async function readUpload(request: IncomingMessage): Promise<Buffer> {
  const type = request.headers['content-type'] ?? '';
  if (!/^multipart\/form-data/i.test(type)) return readBytes(request, MAX_CONFIG_BYTES);
  const body = new Response(await readBytes(request, MAX_WRAPPED_CONFIG_BYTES), {
    headers: { 'content-type': type },
  });
  const [file, other] = (await body.formData().catch(() => undefined))?.values() ?? [];
  if (file instanceof Blob && other === undefined) return Buffer.from(await file.arrayBuffer());
  throw new Refusal('BAD_REQUEST', 'A form must hold one file and nothing else. Put the options in the query.');
}

/** Resolves to whether the path was one of these routes. */
export async function serveImport(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
  query: URLSearchParams,
  context: Context,
) {
  const route = ROUTES.find(({ pattern }) => pattern.test(path));
  if (!route) return false;
  const input = { ...optionsIn(query), ...parametersOf(route.pattern, path) };
  // Each procedure checks its own input.
  const caller = transferRouter.createCaller(context);
  const file = (await readUpload(request)).toString('base64');
  sendJson(response, 200, await caller[route.name.slice(PREFIX.length) as Name]({ ...input, file } as never));
  return true;
}

export function describeImports<Description extends { paths: object }>(description: Description): Description {
  for (const { path } of ROUTES) describeUpload(description, path, { limit: '50 MB', inForm: true });
  return description;
}
