import { RESULT_CODE } from '../base-avps';
import { MessageView } from '../codec';
import type { PeerConfig } from '../config';
import { ResultCode } from '../dictionary';
import { causeOf, type Channel } from '../transport/channel';
import { Connection, type ConnectionHandler } from '../transport/connection';
import { dial } from '../transport/dial';
import { formatEndpoint, type Endpoint } from '../transport/endpoint';
import { SctpUnavailable } from '../transport/sctp';
import { HandshakeFailure } from '../transport/tls-failure';
import { isCapabilitiesExchange, readCapabilities, type Capabilities } from './capabilities';
import { objectionToCaller } from './entitlement';
import { Link } from './link';
import { SUCCESS, type LocalNode } from './local-node';
import type { NodeContext } from './node-context';
import { OpenConnection, type Ending } from './open-connection';

export type PeerStatus = 'open' | 'suspect' | 'connecting' | 'closing' | 'closed' | 'outOfService';

/** A connection that the peer made, whose CER we have yet to answer. */
interface Responder {
  readonly connection: Connection;
  readonly cer: MessageView;
  readonly capabilities: Capabilities;
}

/**
 * The peer state machine of RFC 6733 §5.6. Each event's rows stand above its method; I is the connection that we
 * dialled and R the one that the peer did. The two election states are the two waiting states with `responder` set,
 * and `OpenConnection` has the rows of the open ones.
 */
export class Peer implements ConnectionHandler {
  private state: 'Closed' | 'Wait-Conn-Ack' | 'Wait-I-CEA' | 'Open' = 'Closed';
  /** I, until it has connected. */
  private dialling: AbortController | undefined;
  /** I is in its TLS handshake. */
  private securing = false;
  private initiator: Connection | undefined;
  private responder: Responder | undefined;
  private open: OpenConnection | undefined;
  /** When to dial, while Closed; when to give up, while waiting. */
  private deadline = 0;
  private redialMs: number;
  /** What this machine lacks to dial it. That is told once, however often it is tried. */
  private lastingFailure: string | undefined;
  private unresponsive = false;
  private stopped = false;
  private inService = true;

  constructor(
    public config: PeerConfig,
    private readonly local: LocalNode,
    private readonly context: NodeContext,
  ) {
    this.redialMs = context.limits.redialMinMs;
  }

  /** Its link, if new requests may be sent on it. */
  get usableLink(): Link | undefined {
    return this.open?.usable ? this.open.link : undefined;
  }

  get status(): PeerStatus {
    if (!this.open && !this.inService) return 'outOfService';
    if (!this.open) return this.state === 'Closed' ? 'closed' : 'connecting';
    if (this.open.link.closing) return 'closing';
    return this.open.usable ? 'open' : 'suspect';
  }

  /** Of its open connection. */
  get channel(): Channel | undefined {
    return this.open?.link.connection.channel;
  }

  get openConnection(): OpenConnection | undefined {
    return this.open;
  }

  get isClosed(): boolean {
    return this.state === 'Closed';
  }

  /** Out of service, it finishes what is pending and disconnects, and is neither dialled nor accepted. */
  setInService(inService: boolean): void {
    if (inService === this.inService) return;
    this.inService = inService;
    if (!inService) return this.disconnect();
    this.open?.resume();
    this.deadline = 0;
    this.redialMs = this.context.limits.redialMinMs;
  }

  /** Takes a new configuration, unless that would not have allowed a connection that it has. */
  adopt(config: PeerConfig, local: LocalNode): boolean {
    const accepted = this.responder?.connection ?? (this.initiator ? undefined : this.open?.link.connection);
    const moved = urlOf(config.connectTo) !== urlOf(this.config.connectTo);
    if (local !== this.local || (moved && (this.dialling ?? this.initiator))) return false;
    if (accepted && objectionToCaller(accepted.channel, config) !== undefined) return false;
    this.config = config;
    if (this.open) {
      this.open.link.peer = config;
      this.open.link.meter = this.context.traffic.meterOf(config.name);
    }
    if (moved) this.deadline = 0;
    return true;
  }

  tick(now: number): void {
    if (this.open) return this.open.tick(now);
    if (now < this.deadline || this.stopped || !this.inService) return;
    if (this.securing) this.handshakeFailed('it did not finish the TLS handshake in time');
    else if (this.state !== 'Closed') this.initiatorFailed('it did not finish the capabilities exchange in time');
    else if (this.config.connectTo) this.start(this.config.connectTo, now);
  }

  /**
   *   Closed         R-Conn-CER  R-Accept, R-Snd-CEA  R-Open
   *   Wait-Conn-Ack  R-Conn-CER  R-Accept             Wait-Conn-Ack/Elect
   *   Wait-I-CEA     R-Conn-CER  R-Accept, Elect      Wait-Returns
   *   any other      R-Conn-CER  R-Reject             the same
   */
  offer(connection: Connection, cer: MessageView, capabilities: Capabilities): void {
    if (!this.inService) return this.reject(connection, cer, 'out of service');
    if (this.open || this.responder) {
      this.reject(connection, cer, 'connected already');
      this.open?.probe(performance.now());
      return;
    }
    connection.handler = this;
    const responder = { connection, cer: new MessageView().load(cer.copy()), capabilities };
    this.responder = responder;
    if (this.state === 'Closed') this.acceptResponder(responder);
    else if (this.state === 'Wait-I-CEA') this.elect();
  }

  foresee(bytes: Buffer, start: number, end: number): void {
    this.context.relay.foresee(bytes, start, end);
  }

  received(connection: Connection, message: MessageView): void {
    if (this.open) this.open.receive(message);
    else if (connection === this.initiator) this.receivedCea(connection, message);
    else this.dropResponder();
  }

  /**
   *   Wait-Conn-Ack/Elect  R-Peer-Disc  R-Disc  Wait-Conn-Ack
   *   Wait-Returns         R-Peer-Disc  R-Disc  Wait-I-CEA
   *   Open                 Peer-Disc    Disc    Closed
   */
  lost(connection: Connection, cause: string, broken: boolean): void {
    if (broken) this.context.traffic.refuse('connectionsBroken', this.config.name, cause);
    if (this.open) this.closeOpen(cause, 'ordinary');
    else if (connection !== this.initiator) this.dropResponder();
    else if (broken || this.responder || connection.channel.transport !== 'tls') this.initiatorFailed(cause);
    // In TLS 1.3 a caller's handshake is over before the listener has judged its certificate.
    else this.handshakeFailed(`it hung up before its CEA, as if it refused our certificate (${cause})`);
  }

  /** Finishes what is pending and disconnects for good. `isClosed` says when it has. */
  stop(): void {
    this.stopped = true;
    this.disconnect();
  }

  private reject(connection: Connection, cer: MessageView, why: string): void {
    const errorMessage = `This peer is ${why}`;
    connection.outbox.send(this.local.cea(connection, cer, { code: ResultCode.UnableToComply, errorMessage }));
    connection.close();
    this.context.traffic.refuse('connectionsRefused', this.config.name, `it is ${why}`);
  }

  private disconnect(): void {
    if (this.open) return this.open.stop();
    this.dropResponder();
    this.dropInitiator();
    this.state = 'Closed';
  }

  /**
   *   Closed               Start           I-Snd-Conn-Req    Wait-Conn-Ack
   *   Wait-Conn-Ack        I-Rcv-Conn-Ack  I-Snd-CER         Wait-I-CEA
   *   Wait-Conn-Ack/Elect  I-Rcv-Conn-Ack  I-Snd-CER, Elect  Wait-Returns
   */
  private start(endpoint: Endpoint, now: number): void {
    this.state = 'Wait-Conn-Ack';
    this.deadline = now + this.context.limits.handshakeTimeoutMs;
    const { signal } = (this.dialling = new AbortController());
    const { tls, limits } = this.context;
    const securing = () => (this.securing = !signal.aborted);
    dial(endpoint, { signal, maxMessageBytes: limits.maxMessageBytes, tls, fqdn: this.config.fqdn, securing }).then(
      (channel) => {
        if (signal.aborted) return void channel.socket.destroy();
        this.dialling = undefined;
        this.securing = false;
        this.initiator = new Connection(channel, this);
        this.state = 'Wait-I-CEA';
        this.local.sendCer(this.initiator);
        this.elect();
      },
      (error: Error) => {
        if (signal.aborted) return;
        if (error instanceof HandshakeFailure) this.handshakeFailed(error.message);
        else this.initiatorFailed(causeOf(error), error instanceof SctpUnavailable);
      },
    );
  }

  /**
   * The greater name wins, and drops the connection that it dialled (§5.6.4).
   *
   *   Wait-Returns  Win-Election  I-Disc, R-Snd-CEA  R-Open
   */
  private elect(): void {
    if (this.responder && this.local.identity > this.config.fqdn) this.acceptResponder(this.responder);
  }

  /**
   *   Wait-I-CEA    I-Rcv-CEA      Process-CEA  I-Open
   *   Wait-I-CEA    I-Rcv-Non-CEA  Error        Closed
   *   Wait-Returns  I-Rcv-CEA      R-Disc       I-Open
   */
  private receivedCea(initiator: Connection, message: MessageView): void {
    if (message.isRequest || !isCapabilitiesExchange(message)) return this.initiatorFailed('it did not send a CEA');
    const code = message.unsigned32(RESULT_CODE) ?? 0;
    if (code < 2000 || code > 2999) return this.initiatorFailed(`it refused our CER with Result-Code ${code}`);
    const capabilities = readCapabilities(message);
    if (capabilities?.identity !== this.config.fqdn) {
      const name = capabilities?.identity ?? 'no readable host';
      return this.initiatorFailed(`its CEA names ${name} instead of ${this.config.fqdn}`);
    }
    this.dropResponder();
    this.enterOpen(initiator, capabilities);
  }

  /**
   * A time-out counts as the loss of I, so that a sound R is kept where the RFC would drop both.
   *
   *   Wait-Conn-Ack        I-Rcv-Conn-Nack  Cleanup            Closed
   *   Wait-I-CEA           I-Peer-Disc      I-Disc             Closed
   *   Wait-Conn-Ack/Elect  I-Rcv-Conn-Nack  R-Snd-CEA          R-Open
   *   Wait-Returns         I-Peer-Disc      I-Disc, R-Snd-CEA  R-Open
   */
  private initiatorFailed(cause: string, lasting = false): void {
    if (this.responder) return this.acceptResponder(this.responder);
    this.enterClosed();
    if (cause !== this.lastingFailure) this.context.observer.dialFailed(this.config.name, cause);
    this.lastingFailure = lasting ? cause : undefined;
  }

  /** As `initiatorFailed`, and counted. */
  private handshakeFailed(cause: string): void {
    this.context.traffic.refuse('tlsHandshakesFailed', this.config.name, cause);
    if (this.responder) this.acceptResponder(this.responder);
    else this.enterClosed();
  }

  private acceptResponder({ connection, cer, capabilities }: Responder): void {
    this.dropInitiator();
    this.responder = undefined;
    connection.outbox.send(this.local.cea(connection, cer, SUCCESS));
    this.enterOpen(connection, capabilities);
  }

  private enterOpen(connection: Connection, capabilities: Capabilities): void {
    const meter = this.context.traffic.meterOf(this.config.name);
    const link = new Link(this.config, meter, connection, this.local, capabilities);
    this.state = 'Open';
    this.open = new OpenConnection(link, this.context, this.unresponsive, (cause, ending) =>
      this.closeOpen(cause, ending),
    );
    this.redialMs = this.context.limits.redialMinMs;
    this.context.observer.peerUp(this.config.name);
  }

  private closeOpen(cause: string, ending: Ending): void {
    const link = this.open?.link;
    if (!link) return;
    link.connection.close();
    this.open = undefined;
    this.unresponsive = ending === 'unresponsive';
    if (ending === 'unwanted') this.redialMs = this.context.limits.redialMaxMs;
    this.enterClosed();
    this.context.observer.peerDown(this.config.name, cause);
    this.context.relay.failOver(link);
  }

  private enterClosed(): void {
    this.dropInitiator();
    this.state = 'Closed';
    this.deadline = performance.now() + this.redialMs;
    this.redialMs = Math.min(this.redialMs * 2, this.context.limits.redialMaxMs);
  }

  private dropInitiator(): void {
    this.dialling?.abort();
    this.securing = false;
    this.dialling = undefined;
    this.initiator?.close();
    this.initiator = undefined;
  }

  private dropResponder(): void {
    this.responder?.connection.close();
    this.responder = undefined;
  }
}

const urlOf = (endpoint: Endpoint | undefined): string => (endpoint ? formatEndpoint(endpoint) : '');
