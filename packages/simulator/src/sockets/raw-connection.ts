import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { decodeMessage, Framer, type DecodedMessage, type Endpoint } from '@roamwall/diameter';
import { bytesOf, type Message } from '../messages/message';
import { DEFAULT_TIMEOUT_MS, Mailbox } from './mailbox';

export class ConnectionClosed extends Error {}

/** Sees each message of a connection before anything else does. */
export interface WireTap {
  sent(bytes: Buffer): void;
  received(message: DecodedMessage): void;
}

/** A TCP connection that sends only the bytes it is given, and answers nothing by itself. */
export class RawConnection {
  readonly received: DecodedMessage[] = [];
  /** Settles when either side has closed it. */
  readonly closed: Promise<void>;
  /** Set it to take over from `received` and `next`. */
  onMessage = (message: DecodedMessage): void => {
    this.received.push(message);
    this.unread.put(message);
  };
  tap: WireTap | undefined;
  private readonly unread = new Mailbox<DecodedMessage>('message');

  /** `socket.pause()` makes a peer that has stopped reading. */
  constructor(readonly socket: Socket) {
    const framer = new Framer((bytes, start, length) => this.deliver(bytes.subarray(start, start + length)));
    socket.setNoDelay(true);
    socket.on('data', (chunk: Buffer) => {
      const fault = framer.push(chunk);
      if (fault !== undefined) socket.destroy(new Error(fault));
    });
    let cause = '';
    socket.on('error', (error) => (cause = `: ${error.message}`));
    this.closed = new Promise((resolve) => {
      socket.once('close', () => {
        this.unread.end(new ConnectionClosed(`The connection closed${cause}.`));
        resolve();
      });
    });
  }

  static async dial(
    { host, port }: Endpoint,
    options: { localAddress?: string; signal?: AbortSignal } = {},
  ): Promise<RawConnection> {
    const socket = connect({ host, port, localAddress: options.localAddress });
    const timer = setTimeout(() => socket.destroy(new Error('the attempt to connect timed out')), DEFAULT_TIMEOUT_MS);
    try {
      await once(socket, 'connect', { signal: options.signal });
    } catch (error) {
      socket.destroy();
      throw error;
    } finally {
      clearTimeout(timer);
    }
    return new RawConnection(socket);
  }

  get isOpen(): boolean {
    return this.socket.writable;
  }

  /** Sends them in one write. */
  write(...messages: (Message | Buffer)[]): void {
    if (!this.isOpen) return;
    const parts = messages.map(bytesOf);
    for (const bytes of parts) this.tap?.sent(bytes);
    this.socket.write(Buffer.concat(parts));
  }

  /** The oldest message that `wants` accepts and no earlier call has taken. */
  next(wants?: (message: DecodedMessage) => boolean, timeoutMs?: number): Promise<DecodedMessage> {
    return this.unread.take(wants, timeoutMs);
  }

  /** Closes at once, as a node that has crashed does. */
  close(): Promise<void> {
    this.socket.destroy();
    return this.closed;
  }

  private deliver(bytes: Buffer): void {
    let message;
    try {
      message = decodeMessage(bytes);
    } catch (error) {
      this.socket.destroy(error as Error);
      return;
    }
    this.tap?.received(message);
    this.onMessage(message);
  }
}

/** Accepts raw connections. */
export class RawListener {
  /** Set it to take over from `next`. */
  onConnection = (connection: RawConnection): void => this.accepted.put(connection);
  private readonly accepted = new Mailbox<RawConnection>('connection');
  private readonly open = new Set<RawConnection>();

  private constructor(
    private readonly server: Server,
    readonly endpoint: Endpoint,
  ) {
    server.on('connection', (socket) => {
      const connection = new RawConnection(socket);
      this.open.add(connection);
      void connection.closed.then(() => this.open.delete(connection));
      this.onConnection(connection);
    });
  }

  static async listen({ host = '127.0.0.1', port = 0 } = {}): Promise<RawListener> {
    const server = createServer().listen(port, host);
    await once(server, 'listening');
    return new RawListener(server, { transport: 'tcp', host, port: (server.address() as AddressInfo).port });
  }

  next(timeoutMs?: number): Promise<RawConnection> {
    return this.accepted.take(undefined, timeoutMs);
  }

  /** Closes its connections too. */
  async close(): Promise<void> {
    this.accepted.end(new ConnectionClosed('The listener closed.'));
    await Promise.all([
      new Promise((resolve) => this.server.close(resolve)),
      ...[...this.open].map((connection) => connection.close()),
    ]);
  }
}
