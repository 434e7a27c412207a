import { once } from 'node:events';
import { request as httpRequest, type IncomingMessage } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { Readable } from 'node:stream';
import { HEARTBEAT_INTERVAL_MS } from '@roamwall/link';

const SILENCE_MS = 3 * HEARTBEAT_INTERVAL_MS;
const MAX_EXPLANATION_BYTES = 2000;

export class ConsoleRefusal extends Error {
  constructor(
    readonly status: number,
    explanation: string,
  ) {
    const what = status === 401 ? 'does not accept ROAMWALL_ENGINE_TOKEN' : `answered ${status}`;
    super(`The console ${what}. ${explanation}`.trim());
  }

  /** Sending the same again is of no use. */
  static isFinal(error: unknown): boolean {
    return error instanceof ConsoleRefusal && (error.status === 400 || error.status === 413);
  }

  /** The cause lies in the console or the network, and not in what was sent. */
  get mayPass(): boolean {
    return this.status >= 500 || this.status === 408 || this.status === 429;
  }
}

/** Calls the console with the engine's token. */
export class ConsoleClient {
  constructor(
    private readonly url: string,
    private readonly token: string,
  ) {}

  /** Resolves once the console has stored it. */
  async post(path: string, signal: AbortSignal, body: object): Promise<void> {
    (await this.call(path, signal, body)).on('error', () => undefined).resume();
  }

  /** A `POST` if there is a body: a stream as it is, else JSON. Throws unless the status is 2xx, and at silence. */
  async call(path: string, signal: AbortSignal, body?: object): Promise<IncomingMessage> {
    const url = new URL(this.url.replace(/\/+$/, '') + path);
    const type = body instanceof Readable ? 'application/octet-stream' : 'application/json';
    const request = (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${this.token}`, 'content-type': type },
      timeout: SILENCE_MS,
      signal,
    });
    request.on('timeout', () => request.destroy(new Error('The console has fallen silent.')));
    // Once there is a response, its reader hears of a failure.
    request.on('error', () => undefined);
    if (body instanceof Readable) body.on('error', (error) => request.destroy(error)).pipe(request);
    else request.end(body && JSON.stringify(body));
    const [response] = (await once(request, 'response')) as [IncomingMessage];

    const { statusCode = 0 } = response;
    if (statusCode >= 200 && statusCode < 300) return response;
    throw new ConsoleRefusal(statusCode, await explanationIn(response));
  }
}

/** The `message` of the console's error; nothing for a proxy's page. */
async function explanationIn(response: IncomingMessage): Promise<string> {
  try {
    let body = Buffer.alloc(0);
    for await (const chunk of response as AsyncIterable<Buffer>) {
      body = Buffer.concat([body, chunk]);
      if (body.length > MAX_EXPLANATION_BYTES) return '';
    }
    const { message } = JSON.parse(body.toString()) as { message?: unknown };
    return typeof message === 'string' ? message : '';
  } catch {
    return '';
  }
}
