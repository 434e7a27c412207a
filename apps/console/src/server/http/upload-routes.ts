import type { IncomingMessage, ServerResponse } from 'node:http';
import { MAX_CONFIG_BYTES } from '@roamwall/policy';
import type { OpenAPIObject } from 'trpc-to-openapi';
import { inGigabytes, MAX_UPLOAD_BYTES } from '../../features/captures/limits';
import { CAPTURES_PATH, capturesRouter } from '../../features/captures/router';
import { transferRouter } from '../../features/transfer/router';
import { Refusal } from '../refusal';
import type { Context, Meta } from '../trpc';
import { chunksOf, readBytes, sendJson } from './json';
import { parametersOf, pathPattern } from './path-pattern';

// The library that serves our procedures over REST speaks only JSON. These are procedures like any other, but their
// body is a file, and their options are in the query.

type Name = Exclude<keyof typeof transferRouter._def.record, 'exportTable'>;

const ROUTES = Object.entries(transferRouter._def.record).flatMap(([name, procedure]) => {
  const { openapi } = procedure._def.meta as Meta;
  if (openapi?.method !== 'POST') return [];
  return [{ name: name as Name, path: openapi.path, pattern: pathPattern(openapi.path) }];
});

export const isUpload = (path: string): boolean => ROUTES.some(({ name }) => path === `transfer.${name}`);

/** What a form adds around its file. */
const FORM_BYTES = 4096;

async function readUpload(request: IncomingMessage): Promise<Buffer> {
  const type = request.headers['content-type'] ?? '';
  if (!/^multipart\/form-data/i.test(type)) return readBytes(request, MAX_CONFIG_BYTES);
  const body = new Response(await readBytes(request, MAX_CONFIG_BYTES + FORM_BYTES), {
    headers: { 'content-type': type },
  });
  const [file, other] = (await body.formData().catch(() => undefined))?.values() ?? [];
  if (file instanceof Blob && other === undefined) return Buffer.from(await file.arrayBuffer());
  throw new Refusal('BAD_REQUEST', 'A form must hold one file and nothing else. Put the options in the query.');
}

/** A capture is too large to hold, and is read as it comes. */
async function* streamCapture(request: IncomingMessage): AsyncGenerator<Buffer> {
  if (/^multipart\//i.test(request.headers['content-type'] ?? ''))
    throw new Refusal('UNSUPPORTED_MEDIA_TYPE', 'Send the capture itself as the body, and not in a form.');
  const tooLarge = new Refusal(
    'PAYLOAD_TOO_LARGE',
    `The capture is larger than the limit of ${inGigabytes(MAX_UPLOAD_BYTES)}.`,
  );
  if (Number(request.headers['content-length']) > MAX_UPLOAD_BYTES) throw tooLarge;
  let bytes = 0;
  for await (const chunk of chunksOf(request)) {
    if ((bytes += chunk.length) > MAX_UPLOAD_BYTES) throw tooLarge;
    yield chunk;
  }
}

function optionsIn(query: URLSearchParams): Record<string, string> {
  const repeated = [...query.keys()].find((name) => query.getAll(name).length > 1);
  if (repeated) throw new Refusal('BAD_REQUEST', `The parameter "${repeated}" is given twice. Keep one.`);
  return Object.fromEntries(query);
}

/** Resolves to whether the path was one of these routes. */
export async function serveUpload(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
  query: URLSearchParams,
  context: Context,
) {
  if (path === CAPTURES_PATH) {
    const caller = capturesRouter.createCaller({ ...context, file: streamCapture(request) });
    // A client that is still sending must not be left waiting for room.
    sendJson(response, 200, await caller.upload(optionsIn(query)).finally(() => request.on('data', () => undefined)));
    return true;
  }
  const route = ROUTES.find(({ pattern }) => pattern.test(path));
  if (!route) return false;
  const input = { ...optionsIn(query), ...parametersOf(route.pattern, path) };
  // Each procedure checks its own input.
  const caller = transferRouter.createCaller(context);
  const file = (await readUpload(request)).toString('base64');
  sendJson(response, 200, await caller[route.name]({ ...input, file } as never));
  return true;
}

type Body = { properties?: Record<string, { description?: string }>; required?: string[] };

const FILE = { type: 'string', format: 'binary' } as const;
const FORM = { type: 'object' as const, properties: { file: FILE }, required: ['file'] };

/** Makes the description say what `serveUpload` does. */
export function describeUploads<Description extends { paths: object }>(description: Description): Description {
  const paths = description.paths as OpenAPIObject['paths'];
  for (const path of [...ROUTES.map((route) => route.path), CAPTURES_PATH]) {
    const isCapture = path === CAPTURES_PATH;
    const { post } = paths?.[path] ?? {};
    if (!post?.requestBody || !('content' in post.requestBody)) continue;
    const { properties = {}, required = [] } = post.requestBody.content['application/json']?.schema as Body;
    const options = Object.entries(properties)
      .filter(([name]) => name !== 'file')
      .map(([name, schema]) => ({
        name,
        in: 'query' as const,
        required: required.includes(name),
        description: schema.description,
        schema,
      }));
    post.parameters = [...(post.parameters ?? []), ...options];
    post.requestBody = {
      description: `The file itself, of at most ${isCapture ? inGigabytes(MAX_UPLOAD_BYTES) : '50 MB'}. Its kind is told from its bytes.`,
      required: true,
      content: {
        'application/octet-stream': { schema: FILE },
        ...(!isCapture && { 'multipart/form-data': { schema: FORM } }),
      },
    };
  }
  return description;
}
