import { MAX_FRAME_LENGTH, type MessageView } from '../codec';
import type { PeerConfig } from '../config';
import { ResultCode } from '../dictionary';
import type { Channel, Handshake } from '../transport/channel';
import { Connection } from '../transport/connection';
import { isCapabilitiesExchange, readCapabilities } from './capabilities';
import { objectionToCaller } from './entitlement';
import type { NodeContext } from './node-context';
import type { PeerTable } from './peer-table';
import { WaitingRoom } from './waiting-room';

/** Four bytes from a stranger make the node set aside the length that they claim. */
const MAX_CER_BYTES = 65_535;

/** Someone who has connected, and has yet to say who it is. */
interface Stranger {
  readonly address: string;
  /** By when it must have sent its CER. */
  readonly deadline: number;
  stage: Handshake | Connection;
}

/** Holds each accepted connection, through its TLS handshake if it has one, until its CER shows which peer it is. */
export class Admission {
  private readonly waiting = new WaitingRoom<Stranger>();
  /** Refused, and still handing over the CEA that says so. Oldest first. */
  private readonly leaving = new Set<Connection>();

  constructor(
    private readonly peers: PeerTable,
    private readonly context: NodeContext,
  ) {}

  expect(peers: readonly PeerConfig[]): void {
    this.waiting.expect(peers.flatMap(({ addresses }) => addresses));
  }

  accept(arrival: Channel | Handshake): void {
    const { limits } = this.context;
    const awaitCer = (channel: Channel): Connection => {
      const connection = new Connection(channel, {
        received: (_, message) => this.received(stranger, connection, message),
        lost: (_, cause, broken) => (broken ? this.refuse(stranger, cause) : this.waiting.delete(stranger)),
      });
      connection.framer.maxLength = Math.min(limits.maxMessageBytes, MAX_CER_BYTES);
      return connection;
    };
    const deadline = performance.now() + limits.handshakeTimeoutMs;
    const stranger: Stranger =
      'done' in arrival
        ? { address: arrival.remoteAddress, deadline, stage: arrival }
        : { address: arrival.remoteAddresses[0] ?? '', deadline, stage: awaitCer(arrival) };
    this.waiting.add(stranger);
    if (this.waiting.size > limits.maxHandshakes) {
      const [surplus, why] = this.waiting.firstToGo();
      this.refuse(surplus, `${limits.maxHandshakes} connections have yet to send a CER, and it is the oldest ${why}`);
    }
    if (!('done' in arrival)) return;
    arrival.done.then(
      (channel) => (this.waiting.has(stranger) ? (stranger.stage = awaitCer(channel)) : channel.socket.destroy()),
      (error: Error) => this.waiting.has(stranger) && this.refuse(stranger, error.message),
    );
  }

  tick(now: number): void {
    for (const stranger of this.waiting) {
      if (stranger.deadline > now) break;
      const secured = stranger.stage instanceof Connection;
      this.refuse(stranger, secured ? 'it sent no CER in time' : 'it did not finish the TLS handshake in time');
    }
  }

  stop(): void {
    for (const stranger of this.waiting) this.dismiss(stranger);
  }

  private received(stranger: Stranger, connection: Connection, message: MessageView): void {
    const { local } = this.peers;
    if (!local) return this.refuse(stranger, 'no policy is in force yet');
    if (!message.isRequest || !isCapabilitiesExchange(message)) {
      return this.refuse(stranger, 'its first message is not a CER');
    }
    const turnAway = (code: number, cause: string): void => {
      connection.outbox.send(local.cea(connection, message, { code }));
      this.refuse(stranger, cause);
    };

    const capabilities = readCapabilities(message);
    if (!capabilities) return turnAway(ResultCode.UnknownPeer, 'its CER is malformed or does not name one host');
    const peer = this.peers.withFqdn(capabilities.identity);
    if (!peer) return turnAway(ResultCode.UnknownPeer, `no peer has the FQDN ${capabilities.identity}`);
    const objection = objectionToCaller(connection.channel, peer.config);
    if (objection !== undefined) return turnAway(ResultCode.UnknownPeer, objection);
    if (capabilities.demandsInbandTls && connection.channel.transport !== 'tls') {
      return turnAway(ResultCode.NoCommonSecurity, `${peer.config.name} offers only in-band TLS`);
    }
    this.waiting.delete(stranger);
    connection.framer.maxLength = MAX_FRAME_LENGTH;
    peer.offer(connection, message, capabilities);
    if (!connection.open) this.seeOff(connection);
  }

  private refuse(stranger: Stranger, cause: string): void {
    this.dismiss(stranger);
    const kind = stranger.stage instanceof Connection ? 'connectionsRefused' : 'tlsHandshakesFailed';
    this.context.traffic.refuseStranger(stranger.address, cause, kind);
  }

  private dismiss(stranger: Stranger): void {
    const { stage } = stranger;
    this.waiting.delete(stranger);
    if (!(stage instanceof Connection)) stage.close();
    else if (stage.outbox.unsentBytes === 0) stage.abort();
    else this.seeOff(stage);
  }

  /** A closing connection lingers, and a flood of refused CERs must not pile those up. */
  private seeOff(connection: Connection): void {
    connection.close();
    this.leaving.add(connection);
    connection.channel.socket.once('close', () => this.leaving.delete(connection));
    for (const oldest of this.leaving) {
      if (this.leaving.size <= this.context.limits.maxHandshakes) break;
      this.leaving.delete(oldest);
      oldest.abort();
    }
  }
}
