import { randomInt } from 'node:crypto';
import { Framer, MessageView } from '../codec';
import { causeOf, type Channel } from './channel';
import { InPlaceSocket } from './in-place-socket';
import { Outbox } from './outbox';
import { Slab } from './slab';

/** How long a closing connection may take to hand over its last message. */
const LINGER_MS = 1_000;
/** A short message takes about as long to handle as one of this length. */
const LEAST_COST_BYTES = 256;
/** Looking ahead pays only over several messages. */
const PREVIEWED_BYTES = 2048;

/** One serves every connection, and so stays in the processor's cache. */
const message = new MessageView();

export interface ConnectionHandler {
  /** The messages that start here are about to be received. Their lengths have not been checked. */
  foresee?(bytes: Buffer, start: number, end: number): void;
  /** The view and its bytes hold only until this returns. */
  received(connection: Connection, message: MessageView): void;
  /** The other side, the network or a broken stream has ended it. Not called after `close`. */
  lost(connection: Connection, cause: string, broken: boolean): void;
}

/** One transport connection, as whole messages. */
export class Connection {
  readonly outbox: Outbox;
  framer: Framer;
  /** When the last whole message came, on the `performance.now` clock. */
  lastHeard = performance.now();
  open = true;
  /** Node would read up to 2 MiB from one socket before it turns to the next. */
  maxTurnBytes = 64 * 1024;
  /** Since it last gave way. */
  private spentBytes = 0;
  private hopByHop = randomInt(2 ** 32) | 0;
  private chunkTime = 0;

  constructor(
    readonly channel: Channel,
    public handler: ConnectionHandler,
  ) {
    const { socket } = channel;
    this.outbox = new Outbox(socket);
    this.framer = new Framer((bytes, start, length) => {
      if (!this.open) return;
      this.lastHeard = this.chunkTime;
      this.spentBytes += Math.max(length, LEAST_COST_BYTES);
      this.handler.received(this, message.load(bytes, start));
      if (this.spentBytes >= this.maxTurnBytes) this.framer.interrupt();
    });
    socket.on('data', (chunk: Buffer) => this.take(chunk, chunk.length, false));
    if (socket instanceof InPlaceSocket) socket.reader = (chunk, length) => this.take(chunk, length, true);
    socket.on('error', (error) => this.lose(causeOf(error), false));
    socket.on('end', () => this.lose('the peer closed the connection', false));
    socket.on('close', () => this.lose('the connection closed', false));
    socket.on('close', () => this.dropBuffers());
  }

  /** As a signed number, which the runtime holds without allocating. */
  nextHopByHop(): number {
    return (this.hopByHop = (this.hopByHop + 1) | 0);
  }

  /** An answer that was asked for costs no turn: one HSS answers many partners, and must keep up with them all. */
  excuse(answer: MessageView): void {
    this.spentBytes = Math.max(0, this.spentBytes - Math.max(answer.length, LEAST_COST_BYTES));
  }

  /** Closes at once, and sends nothing more. */
  abort(): void {
    this.open = false;
    this.channel.socket.destroy();
  }

  /** Sends what is gathered, then closes. */
  close(): void {
    if (!this.open) return;
    this.awaitClose();
    this.channel.end();
  }

  /** Sends what is gathered, and gives the other side a moment to close first. */
  awaitClose(): void {
    this.open = false;
    this.outbox.flush();
    const { socket } = this.channel;
    const linger = setTimeout(() => socket.destroy(), LINGER_MS).unref();
    socket.once('close', () => clearTimeout(linger));
  }

  /** A fault of ours costs one peer its connection, and not every peer the node. */
  failed(error: unknown): void {
    this.lose(`handling a message failed: ${error instanceof Error ? error.stack : String(error)}`, true);
  }

  private take(chunk: Buffer, length: number, isLent: boolean): void {
    if (this.open) this.read(chunk, length);
    else this.spentBytes += length;
    if (this.spentBytes < this.maxTurnBytes) return;
    const rest = chunk.subarray(length - (this.open ? this.framer.unread : 0), length);
    this.giveWay(isLent ? Buffer.from(rest) : rest);
  }

  private read(chunk: Buffer, length: number): void {
    this.chunkTime = performance.now();
    try {
      const start = this.framer.nextStart ?? length;
      if (length - start > PREVIEWED_BYTES) this.handler.foresee?.(chunk, start, length);
      const fault = this.framer.push(chunk, length);
      if (fault !== undefined) this.lose(fault, true);
    } catch (error) {
      this.failed(error);
    }
  }

  /** Reads on once every other socket has had its turn. */
  private giveWay(rest: Buffer): void {
    const { socket } = this.channel;
    this.spentBytes = 0;
    socket.pause();
    if (rest.length > 0) socket.unshift(rest);
    setImmediate(this.readOn);
  }

  private readonly readOn = (): void => void this.channel.socket.resume();

  /** Its pending requests keep a connection alive after it has closed, and a peer can connect again and again. */
  private dropBuffers(): void {
    this.framer = new Framer(() => {});
    this.outbox.moveTo(new Slab(0));
  }

  private lose(cause: string, broken: boolean): void {
    if (!this.open) return;
    this.close();
    this.handler.lost(this, cause, broken);
  }
}
