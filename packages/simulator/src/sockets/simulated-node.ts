import { Application, Command, HeaderOffset, ResultCode, type DecodedMessage, type Endpoint } from '@roamwall/diameter';
import { answer, cea, cer, describeResult, dpr, dwr, resultOf, textOf, type Identity } from '../messages';
import { bytesOf, type Message } from '../messages/message';
import { DEFAULT_TIMEOUT_MS, Mailbox, TimedOut } from './mailbox';
import { ConnectionClosed, RawConnection, RawListener } from './raw-connection';

/** Gives the answer, or nothing to leave the request unanswered. */
export type RequestHandler = (
  request: DecodedMessage,
) => Message | Buffer | undefined | Promise<Message | Buffer | undefined>;

export interface NodeOptions {
  /** What it advertises; the relay application unless given. */
  readonly applications?: readonly number[];
  readonly onRequest?: RequestHandler;
  /** Off for a long run: `received` then stays empty, and `next` gives nothing. */
  readonly record?: boolean;
  /** Called before anything is sent on a new connection. */
  readonly onConnection?: (connection: RawConnection) => void;
}

/** The other side said no in its CEA. */
export class Refused extends Error {
  constructor(
    host: string,
    readonly answer: DecodedMessage,
  ) {
    super(`${host} was refused with ${describeResult(answer)}.`);
  }
}

/** A Diameter peer with one connection at a time. Unless told otherwise it answers every request with success. */
export class SimulatedNode implements Identity {
  readonly host: string;
  readonly realm: string;
  /** Every message that came, over all its connections, base protocol included. */
  readonly received: DecodedMessage[] = [];
  /** Called for every request but CER, DWR and DPR. */
  onRequest: RequestHandler;
  /** While set it answers nothing, not even a DWR. */
  silent = false;
  connection: RawConnection | undefined;
  private awaitsCea = false;
  private listener: RawListener | undefined;
  private readonly unread = new Mailbox<DecodedMessage>('message');
  private readonly awaited = new Map<number, (outcome: DecodedMessage | Error) => void>();

  constructor(
    { host, realm }: Identity,
    private readonly options: NodeOptions = {},
  ) {
    this.host = host;
    this.realm = realm;
    this.onRequest = options.onRequest ?? ((request) => answer(request, this.addressee(request)));
  }

  /** Connects and exchanges capabilities. Gives the CEA, or throws `Refused`. */
  async dial(
    endpoint: Endpoint,
    options: { localAddress?: string; signal?: AbortSignal } = {},
  ): Promise<DecodedMessage> {
    const connection = await RawConnection.dial(endpoint, options);
    this.adopt(connection);
    this.awaitsCea = true;
    try {
      const reply = await this.request(cer(this, this.options.applications));
      if (resultOf(reply) !== ResultCode.Success) throw new Refused(this.host, reply);
      return reply;
    } catch (error) {
      await connection.close();
      throw error;
    } finally {
      this.awaitsCea = false;
    }
  }

  /** Listens, on a free port of 127.0.0.1 unless told otherwise. A new connection replaces the last. */
  async listen(address?: { host?: string; port?: number }): Promise<Endpoint> {
    this.listener = await RawListener.listen(address);
    this.listener.onConnection = (connection) => this.adopt(connection);
    return this.listener.endpoint;
  }

  /** For a node that listens: waits for the next CER, then for a watchdog round trip, so both sides are open. */
  async accepted(): Promise<DecodedMessage> {
    const greeting = await this.next(({ request, commandCode }) => request && commandCode === Command.CER);
    await this.ping();
    return greeting;
  }

  get isConnected(): boolean {
    return this.connection?.isOpen ?? false;
  }

  /** Connected, and not waiting for a CEA. */
  get isReady(): boolean {
    return this.isConnected && !this.awaitsCea;
  }

  /** The requests that came, without those of the base protocol. */
  get requests(): DecodedMessage[] {
    return this.received.filter(isApplicationRequest);
  }

  /** Sends the bytes as they are, and waits for nothing. */
  send(...messages: (Message | Buffer)[]): void {
    this.connection?.write(...messages);
  }

  /** Sends the bytes as they are. Gives the answer, or throws `TimedOut` or `ConnectionClosed`. */
  request(message: Message | Buffer, timeoutMs = DEFAULT_TIMEOUT_MS): Promise<DecodedMessage> {
    const bytes = bytesOf(message);
    const hopByHop = bytes.readUInt32BE(HeaderOffset.HopByHop);
    return new Promise((resolve, reject) => {
      if (!this.isConnected) throw new ConnectionClosed(`${this.host} is not connected.`);
      if (this.awaited.has(hopByHop))
        throw new Error(`${this.host} already awaits an answer with this Hop-by-Hop Identifier.`);
      const timer = setTimeout(
        () => settle(new TimedOut(`${this.host} had no answer within ${timeoutMs} ms.`)),
        timeoutMs,
      );
      const settle = (outcome: DecodedMessage | Error): void => {
        clearTimeout(timer);
        this.awaited.delete(hopByHop);
        if (outcome instanceof Error) reject(outcome);
        else resolve(outcome);
      };
      this.awaited.set(hopByHop, settle);
      this.send(bytes);
    });
  }

  /** A watchdog round trip. After it the other side has read all that this node sent before. */
  ping(): Promise<DecodedMessage> {
    return this.request(dwr(this));
  }

  /** The oldest message that `wants` accepts and no earlier call has taken. */
  next(wants: (message: DecodedMessage) => boolean, timeoutMs?: number): Promise<DecodedMessage> {
    return this.unread.take(wants, timeoutMs);
  }

  nextRequest(timeoutMs?: number): Promise<DecodedMessage> {
    return this.next(isApplicationRequest, timeoutMs);
  }

  /** Sends a DPR, and closes once it is answered. Gives the DPA. */
  async disconnect(cause?: number, timeoutMs?: number): Promise<DecodedMessage> {
    try {
      return await this.request(dpr(this, cause), timeoutMs);
    } finally {
      await this.connection?.close();
    }
  }

  /** Stops listening and drops the connection without a DPR. It can dial or listen again. */
  async close(): Promise<void> {
    await Promise.all([this.listener?.close(), this.connection?.close()]);
    this.listener = undefined;
  }

  /** An agent answers in the name of the node behind it: the Destination-Host, or else the realm's first HSS. */
  private addressee(request: DecodedMessage): Identity {
    const realm = textOf(request, 'Destination-Realm') ?? this.realm;
    const ownRealm = realm.toLowerCase() === this.realm.toLowerCase();
    return ownRealm ? this : { host: textOf(request, 'Destination-Host') ?? `hss1.${realm}`, realm };
  }

  private adopt(connection: RawConnection): void {
    this.abandonRequests();
    void this.connection?.close();
    this.connection = connection;
    this.options.onConnection?.(connection);
    connection.onMessage = (message) => this.take(connection, message);
    void connection.closed.then(() => {
      if (this.connection === connection) this.abandonRequests();
    });
  }

  private abandonRequests(): void {
    for (const settle of this.awaited.values()) settle(new ConnectionClosed(`The connection of ${this.host} closed.`));
  }

  private take(connection: RawConnection, message: DecodedMessage): void {
    if (this.options.record ?? true) {
      this.received.push(message);
      this.unread.put(message);
    }
    if (!message.request) return this.awaited.get(message.hopByHop)?.(message);
    if (this.silent) return;

    if (isApplicationRequest(message)) {
      const reply = this.onRequest(message);
      if (reply instanceof Promise) void reply.then((late) => late && connection.write(late));
      else if (reply) connection.write(reply);
    } else {
      connection.write(
        message.commandCode === Command.CER ? cea(message, this, this.options.applications) : answer(message, this),
      );
    }
  }
}

const PEER_COMMANDS: readonly number[] = [Command.CER, Command.DWR, Command.DPR];

const isApplicationRequest = ({ request, applicationId, commandCode }: DecodedMessage): boolean =>
  request && !(applicationId === Application.Base && PEER_COMMANDS.includes(commandCode));
