import { STATUS_CODES, type IncomingMessage, type RequestListener, type Server, type ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { codeOf } from '../plain-error';
import { networkOf } from './addresses';
import type { HttpLimits } from './limits';
import type { HttpRefusal, HttpRefusals } from './refusals';

const MAX_HEADER_BYTES = 16 * 1024;
/** Node reads on while a handler waits, so one connection could start any number of requests. */
const MAX_PIPELINED = 16;
/** How long the rest of a body is read after its answer. Many clients look at the answer only once they have sent it all. */
const DRAIN_MS = 10_000;

type Limits = Pick<HttpLimits, 'maxConnections' | 'headerTimeoutMs' | 'requestTimeoutMs' | 'idleTimeoutMs'>;

interface Connection {
  readonly socket: Socket;
  readonly ends: string;
  readonly address: string;
  readonly network: string;
  readonly exchanges: Set<Exchange>;
}

/** A request, until its answer has gone or its connection has. */
export interface Exchange {
  readonly request: IncomingMessage;
  readonly response: ServerResponse;
  /** Resolves when it is over. A response that waits behind another gets no `close` from Node. */
  readonly over: Promise<void>;
  /** Until it is over, its connection is not closed to make room for another. */
  protect(): void;
  readonly isProtected: boolean;
  end(): void;
}

export type ExchangeListener = (exchange: Exchange) => void;

/** The same for a TCP socket and the TLS socket on top of it. */
const endsOf = (socket: Socket): string => `${socket.remoteAddress} ${socket.remotePort} ${socket.localAddress}`;

/** Bounds the connections of one HTTP or HTTPS server: their number, their headers and their patience. */
export class HttpConnections {
  private readonly all = new Map<string, Connection>();
  /** Those that may be closed to make room, by network, the longest without a request first. */
  private readonly expendable = new Map<string, Set<Connection>>();

  constructor(
    private readonly limits: Limits,
    private readonly refusals: HttpRefusals,
  ) {}

  /** For `createServer`. */
  get serverOptions() {
    const { headerTimeoutMs, requestTimeoutMs } = this.limits;
    const headersTimeout = Math.min(headerTimeoutMs, requestTimeoutMs);
    return {
      maxHeaderSize: MAX_HEADER_BYTES,
      handshakeTimeout: headersTimeout,
      headersTimeout,
      requestTimeout: requestTimeoutMs,
      connectionsCheckingInterval: Math.min(headersTimeout, 1000),
    };
  }

  serve(server: Server, listener: ExchangeListener): void {
    const begin: RequestListener = (request, response) => {
      const exchange = this.begin(request, response);
      if (exchange) listener(exchange);
    };
    server.on('connection', (socket) => this.accept(socket));
    server.on('request', begin);
    server.on('clientError', (error, socket) => this.refuseBroken(error, socket as Socket));
    server.setTimeout(this.limits.idleTimeoutMs, (socket) => this.closeIfStalled(socket));
  }

  private accept(socket: Socket): void {
    const address = socket.remoteAddress;
    if (address === undefined) return void socket.destroy();
    const ends = endsOf(socket);
    const connection: Connection = { socket, ends, address, network: networkOf(address), exchanges: new Set() };
    this.all.set(ends, connection);
    this.rank(connection);
    socket.once('close', () => this.forget(connection));
    if (this.all.size > this.limits.maxConnections) this.makeRoom();
  }

  /** The client with the most connections pays, and a newcomer gets in even if it shares that client's address. */
  private makeRoom(): void {
    let most = new Set<Connection>();
    for (const connections of this.expendable.values()) if (connections.size > most.size) most = connections;
    const oldest = most.values().next().value!;
    const cause = `${this.limits.maxConnections} connections are open, and its address has the most`;
    this.refusals.note('tooManyConnections', oldest.address, cause);
    this.forget(oldest);
    oldest.socket.destroy();
  }

  private forget(connection: Connection): void {
    if (this.all.get(connection.ends) === connection) this.all.delete(connection.ends);
    this.spare(connection);
    for (const exchange of connection.exchanges) exchange.end();
  }

  private spare(connection: Connection): void {
    const others = this.expendable.get(connection.network);
    if (others?.delete(connection) && others.size === 0) this.expendable.delete(connection.network);
  }

  private rank(connection: Connection): void {
    const { network, exchanges, ends } = connection;
    this.spare(connection);
    if (this.all.get(ends) !== connection || [...exchanges].some(({ isProtected }) => isProtected)) return;
    this.expendable.set(network, (this.expendable.get(network) ?? new Set()).add(connection));
  }

  private begin(request: IncomingMessage, response: ServerResponse): Exchange | undefined {
    const { socket } = request;
    const connection = this.all.get(endsOf(socket));
    if (!connection || socket.destroyed) return void socket.destroy();
    const { exchanges, address } = connection;
    if (exchanges.size >= MAX_PIPELINED) {
      this.refusals.note('tooManyAtOnce', address, `over ${MAX_PIPELINED} requests wait on one connection`);
      return void socket.destroy();
    }

    let resolve = () => {};
    const exchange = {
      request,
      response,
      over: new Promise<void>((done) => (resolve = done)),
      isProtected: false,
      protect: () => {
        exchange.isProtected = true;
        this.rank(connection);
      },
      end: () => {
        if (!exchanges.delete(exchange)) return;
        resolve();
        this.rank(connection);
      },
    };
    exchanges.add(exchange);
    this.rank(connection);
    response.once('close', () => {
      exchange.end();
      if (!request.complete && !socket.destroyed) setTimeout(closeIfUnfinished, DRAIN_MS, request).unref();
    });
    return exchange;
  }

  private closeIfStalled(socket: Socket): void {
    const [first] = this.all.get(endsOf(socket))?.exchanges ?? [];
    if (first) {
      const isUnread = socket.writableLength > 0;
      // The server is the slow one, or holds a stream open.
      if (!isUnread && (first.request.complete || first.request.readableLength > 0)) return;
      const cause = isUnread ? 'it has stopped reading its answer' : 'it has stopped sending its body';
      this.refusals.note('tooSlow', socket.remoteAddress ?? '', cause);
    }
    socket.destroy();
  }

  private refuseBroken(error: Error, socket: Socket): void {
    const refusal = refusalOf(codeOf(error) ?? '');
    const connection = this.all.get(endsOf(socket));
    // A browser opens connections that it may never use.
    if (refusal && connection && socket.bytesRead > 0) {
      const [status, kind, cause] = refusal;
      this.refusals.note(kind, connection.address, cause);
      const isAnswering = [...connection.exchanges].some(({ response }) => response.headersSent);
      if (socket.writable && !isAnswering) {
        socket.write(`HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`);
      }
    }
    socket.destroy();
  }
}

function closeIfUnfinished(request: IncomingMessage): void {
  if (!request.complete) request.socket.destroy();
}

/** Nothing for a client that has merely gone. */
function refusalOf(code: string): [status: number, kind: HttpRefusal, cause: string] | undefined {
  if (code === 'ERR_HTTP_REQUEST_TIMEOUT') return [408, 'tooSlow', 'its request did not arrive in time'];
  if (code === 'HPE_HEADER_OVERFLOW') return [431, 'headersTooLarge', `its headers are over ${MAX_HEADER_BYTES} bytes`];
  if (code === 'HPE_CHUNK_EXTENSIONS_OVERFLOW') return [413, 'bodyTooLarge', "its chunks' extensions are too long"];
  if (code.startsWith('HPE_') && code !== 'HPE_INVALID_EOF_STATE') return [400, 'malformed', `it is not HTTP: ${code}`];
  return undefined;
}
