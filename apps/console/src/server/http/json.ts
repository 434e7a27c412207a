import type { IncomingMessage, ServerResponse } from 'node:http';
import { messageOf } from '@roamwall/host';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';
import { TRPC_ERROR_CODES_BY_KEY } from '@trpc/server/rpc';
import { Refusal } from '../refusal';

export const MEGABYTE = 1024 * 1024;
/** Most routes take no more. */
export const MAX_BODY_BYTES = 2 * MEGABYTE;

export function sendJson(response: ServerResponse, status: number, body: unknown): void {
  response.writeHead(status, { 'Content-Type': 'application/json' }).end(JSON.stringify(body));
}

export function setHeadersOf(error: unknown, response: ServerResponse): void {
  if (!(error instanceof Refusal) || response.headersSent) return;
  for (const [name, value] of Object.entries(error.headers)) response.setHeader(name, value);
}

export function sendError(response: ServerResponse, refusal: Refusal): void {
  setHeadersOf(refusal, response);
  const { code, message, findings } = refusal;
  sendJson(response, getHTTPStatusCodeFromError(refusal), { code, message, findings });
}

/** The same, in the envelope that a tRPC client can read. */
export function sendTrpcError(response: ServerResponse, refusal: Refusal): void {
  setHeadersOf(refusal, response);
  const { code, message } = refusal;
  const httpStatus = getHTTPStatusCodeFromError(refusal);
  sendJson(response, httpStatus, {
    error: { message, code: TRPC_ERROR_CODES_BY_KEY[code], data: { code, httpStatus } },
  });
}

const largeBodyTurns = new WeakMap<IncomingMessage, () => Promise<void>>();

/** Makes `readBytes` stop reading past `MAX_BODY_BYTES` of this request, until `turn` has resolved. */
export const waitBeforeLargeBody = (request: IncomingMessage, turn: () => Promise<void>): void =>
  void largeBodyTurns.set(request, turn);

/** Refuses as soon as the body is known to be too large: from its declared length, if it has one. */
export async function readBytes(request: IncomingMessage, limit: number): Promise<Buffer<ArrayBuffer>> {
  const size = limit < MEGABYTE ? `${limit / 1024} KB` : `${Math.floor(limit / MEGABYTE)} MB`;
  const tooLarge = () => new Refusal('PAYLOAD_TOO_LARGE', `The request is larger than the limit of ${size}.`);
  const most = Number(request.headers['content-length'] ?? limit);
  if (most > limit) throw tooLarge();

  // One buffer, since a list of one-byte chunks would take a hundred times their size.
  let body = Buffer.alloc(0);
  let length = 0;
  try {
    for await (const chunk of chunksOf(request)) {
      const end = length + chunk.length;
      if (end > limit) throw tooLarge();
      if (length <= MAX_BODY_BYTES && end > MAX_BODY_BYTES) await largeBodyTurns.get(request)?.();
      if (end > body.length) body = Buffer.concat([body], Math.min(2 * end, most));
      length += chunk.copy(body, length);
    }
  } finally {
    // A client that is still sending must not be left waiting for room.
    request.resume();
  }
  return body.subarray(0, length);
}

/** A reader that stops early leaves the connection open, for the answer that says why. */
export async function* chunksOf(request: IncomingMessage): AsyncGenerator<Buffer> {
  try {
    yield* request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>;
  } catch {
    throw cutOff();
  }
}

export async function readText(request: IncomingMessage, limit: number): Promise<string> {
  const bytes = await readBytes(request, limit);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Refusal('PARSE_ERROR', 'The request body is not UTF-8.');
  }
}

export const cutOff = () => new Refusal('CLIENT_CLOSED_REQUEST', 'The request was cut off.');

export function parseJsonObject(text: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    throw new Refusal('PARSE_ERROR', `The request body is not JSON: ${messageOf(error)}.`);
  }
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new Refusal('PARSE_ERROR', 'The request body must be a JSON object.');
  }
  return value as Record<string, unknown>;
}
