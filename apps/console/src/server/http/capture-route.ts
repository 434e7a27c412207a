import type { IncomingMessage, ServerResponse } from 'node:http';
import { inGigabytes, MAX_UPLOAD_BYTES } from '../../features/captures/limits';
import { CAPTURES_PATH, capturesRouter } from '../../features/captures/router';
import { Refusal } from '../refusal';
import type { Context } from '../trpc';
import { chunksOf, sendJson } from './json';
import { describeUpload, optionsIn } from './upload';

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

/** Resolves to whether the path was this route's. */
export async function serveCaptureUpload(
  request: IncomingMessage,
  response: ServerResponse,
  path: string,
  query: URLSearchParams,
  context: Context,
) {
  if (path !== CAPTURES_PATH) return false;
  const caller = capturesRouter.createCaller({ ...context, file: streamCapture(request) });
  // A client that is still sending must not be left waiting for room.
  sendJson(response, 200, await caller.upload(optionsIn(query)).finally(() => request.on('data', () => undefined)));
  return true;
}

export function describeCaptureUpload<Description extends { paths: object }>(description: Description): Description {
  describeUpload(description, CAPTURES_PATH, { limit: inGigabytes(MAX_UPLOAD_BYTES), inForm: false });
  return description;
}
