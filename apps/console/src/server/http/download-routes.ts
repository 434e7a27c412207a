import type { ServerResponse } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { callTRPCProcedure } from '@trpc/server';
import type { OpenAPIObject } from 'trpc-to-openapi';
import type { Download } from '../download';
import { appRouter } from '../router';
import type { Context } from '../trpc';
import { parametersOf } from './path-pattern';
import { PROCEDURES } from './procedures';

const ROUTES = PROCEDURES.flatMap(({ download, ...route }) => (download ? [{ ...route, download }] : []));

/** Resolves to whether the path was that of a download. */
export async function serveDownload(response: ServerResponse, path: string, query: URLSearchParams, context: Context) {
  const route = ROUTES.find(({ pattern }) => pattern.test(path));
  if (!route) return false;
  const given = [...query.keys()].map((name) => {
    const values = query.getAll(name);
    return [name, values.length > 1 ? values : values[0]] as const;
  });
  const input = { ...Object.fromEntries(given), ...parametersOf(route.pattern, path) };
  const { name, body } = (await callTRPCProcedure({
    router: appRouter,
    path: route.name,
    type: 'query',
    ctx: { ...context, takesFile: true },
    getRawInput: () => Promise.resolve(input),
    signal: undefined,
    batchIndex: 0,
  })) as Download;

  const ascii = name.replace(/[^\w .-]/gu, '_');
  response.writeHead(200, {
    'Content-Type': route.download,
    'Content-Disposition': `attachment; filename="${ascii}"; filename*=UTF-8''${encodeURIComponent(name)}`,
  });
  // A reader that hangs up is no fault of ours, and a source that fails cuts the answer off.
  if (body instanceof Readable) await pipeline(body, response).catch(() => undefined);
  else response.end(body);
  return true;
}

/** Makes the description say what `serveDownload` does. */
export function describeDownloads<Description extends { paths: object }>(description: Description): Description {
  const paths = description.paths as OpenAPIObject['paths'];
  for (const { path, download } of ROUTES) {
    const responses = paths?.[path]?.get?.responses;
    const content = { [download.replace(/;.*/, '')]: { schema: { type: 'string', format: 'binary' } } } as const;
    if (responses) responses[200] = { description: 'The file', content };
  }
  return description;
}
