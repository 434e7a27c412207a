import { MAX_FRAME_LENGTH, type MessageView } from '../codec';
import { ResultCode } from '../dictionary';
import type { Channel, Handshake } from '../transport/channel';
import { Connection } from '../transport/connection';
import { isCapabilitiesExchange, readCapabilities } from './capabilities';
import { objectionToCaller } from './entitlement';
import type { NodeContext } from './node-context';
import type { PeerTable } from './peer-table';

/** Someone who has connected, and has yet to say who it is. */
interface Stranger {
  readonly address: string;
  /** By when it must have sent its CER. */
  readonly deadline: number;
  stage: Handshake | Connection;
}

/** Holds each accepted connection, through its TLS handshake if it has one, until its CER shows which peer it is. */
export class Admission {
  /** Oldest first. */
  private readonly waiting = new Set<Stranger>();

  constructor(
    private readonly peers: PeerTable,
    private readonly context: NodeContext,
  ) {}

  accept(arrival: Channel | Handshake): void {
    const { limits } = this.context;
    // The oldest goes, so that idle connections cannot keep out a peer that sends its CER at once.
    for (const oldest of this.waiting) {
      if (this.waiting.size < limits.maxHandshakes) break;
      this.refuse(oldest, `${limits.maxHandshakes} connections have yet to send a CER, and it is the oldest`);
    }
    const awaitCer = (channel: Channel): Connection => {
      const connection = new Connection(channel, {
        received: (_, message) => this.received(stranger, connection, message),
        lost: (_, cause, broken) => (broken ? this.refuse(stranger, cause) : this.waiting.delete(stranger)),
      });
      connection.framer.maxLength = limits.maxMessageBytes;
      return connection;
    };
    const deadline = performance.now() + limits.handshakeTimeoutMs;
    const stranger: Stranger =
      'done' in arrival
        ? { address: arrival.remoteAddress, deadline, stage: arrival }
        : { address: arrival.remoteAddresses[0] ?? '', deadline, stage: awaitCer(arrival) };
    this.waiting.add(stranger);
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
    for (const { stage } of this.waiting) stage.close();
    this.waiting.clear();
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
  }

  private refuse(stranger: Stranger, cause: string): void {
    this.waiting.delete(stranger);
    stranger.stage.close();
    const kind = stranger.stage instanceof Connection ? 'connectionsRefused' : 'tlsHandshakesFailed';
    this.context.traffic.refuseStranger(stranger.address, cause, kind);
  }
}
