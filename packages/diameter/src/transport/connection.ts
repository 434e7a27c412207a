import { randomInt } from 'node:crypto';
import { Framer, MessageView } from '../codec';
import { causeOf, type Channel } from './channel';
import { Outbox } from './outbox';

/** How long a closing connection may take to hand over its last message. */
const LINGER_MS = 1_000;

export interface ConnectionHandler {
  /** The view holds only until this returns. */
  received(connection: Connection, message: MessageView): void;
  /** The other side, the network or a broken stream has ended it. Not called after `close`. */
  lost(connection: Connection, cause: string, broken: boolean): void;
}

/** One transport connection, as whole messages. */
export class Connection {
  readonly outbox: Outbox;
  readonly framer: Framer;
  /** When the last whole message came, on the `performance.now` clock. */
  lastHeard = performance.now();
  open = true;
  private hopByHop = randomInt(2 ** 32) | 0;
  private chunkTime = 0;

  constructor(
    readonly channel: Channel,
    public handler: ConnectionHandler,
  ) {
    const message = new MessageView();
    const { socket } = channel;
    this.outbox = new Outbox(socket);
    this.framer = new Framer((bytes, start) => {
      if (!this.open) return;
      this.lastHeard = this.chunkTime;
      this.handler.received(this, message.load(bytes, start));
    });
    socket.on('data', (chunk: Buffer) => this.read(chunk));
    socket.on('error', (error) => this.lose(causeOf(error), false));
    socket.on('end', () => this.lose('the peer closed the connection', false));
    socket.on('close', () => this.lose('the connection closed', false));
  }

  /** As a signed number, which the runtime holds without allocating. */
  nextHopByHop(): number {
    return (this.hopByHop = (this.hopByHop + 1) | 0);
  }

  /** Sends what is gathered, then closes. */
  close(): void {
    if (!this.open) return;
    this.open = false;
    this.outbox.flush();
    this.channel.end();
    const { socket } = this.channel;
    const linger = setTimeout(() => socket.destroy(), LINGER_MS).unref();
    socket.once('close', () => clearTimeout(linger));
  }

  /** A fault of ours costs one peer its connection, and not every peer the node. */
  failed(error: unknown): void {
    this.lose(`handling a message failed: ${error instanceof Error ? error.stack : String(error)}`, true);
  }

  private read(chunk: Buffer): void {
    if (!this.open) return;
    this.chunkTime = performance.now();
    try {
      const fault = this.framer.push(chunk);
      if (fault !== undefined) this.lose(fault, true);
    } catch (error) {
      this.failed(error);
    }
  }

  private lose(cause: string, broken: boolean): void {
    if (!this.open) return;
    this.close();
    this.handler.lost(this, cause, broken);
  }
}
