import { constants } from 'node:crypto';
import { isIP, type Socket } from 'node:net';
import { connect, createSecureContext, createServer, type SecureContext, type Server, type TLSSocket } from 'node:tls';
import { channelOver, remoteAddressOf, type Channel, type Handshake } from './channel';
import { explainTls, HandshakeFailure } from './tls-failure';
import { factsOf, misnaming } from './tls-names';

/** In PEM. */
export interface TlsCredentials {
  readonly cert: string;
  readonly key: string;
  /** The only CAs that are trusted. */
  readonly ca: readonly string[];
}

const PROTOCOL = {
  minVersion: 'TLSv1.2',
  // TLS 1.3's own, and those of 1.2 with forward secrecy and authenticated encryption (RFC 9325 §4.2).
  ciphers: 'TLS_AES_128_GCM_SHA256:TLS_AES_256_GCM_SHA384:TLS_CHACHA20_POLY1305_SHA256:ECDHE+AESGCM:ECDHE+CHACHA20',
  // With no tickets and no session cache nothing is resumed, so each connection is checked against today's CAs.
  secureOptions: constants.SSL_OP_NO_TICKET | constants.SSL_OP_NO_RENEGOTIATION,
} as const;

/** Admission times a handshake, so the server's own timer must never be first. */
const NEVER_MS = 2 ** 31 - 1;

/** Node names the accepted socket under a TLS socket in no documented way. */
type Wrapping = TLSSocket & { _parent: Socket };

/** Mutual TLS over connected TCP sockets, with one set of credentials. New credentials make a new one. */
export class Tls {
  private readonly context: SecureContext;
  /** It never listens. A socket with `isServer` alone would not check the caller's certificate. */
  private readonly server: Server;
  private readonly accepting = new WeakMap<Socket, (socket: TLSSocket, error?: Error) => void>();

  /** Throws if OpenSSL will not take them. */
  constructor({ cert, key, ca }: TlsCredentials) {
    const options = { ...PROTOCOL, cert, key, ca: [...ca] };
    this.context = createSecureContext(options);
    // `trustedChannel` does the rejecting: Node's own would not say why.
    this.server = createServer({ ...options, requestCert: true, rejectUnauthorized: false, handshakeTimeout: NEVER_MS })
      .on('secureConnection', (socket) => this.accepting.get((socket as Wrapping)._parent)?.(socket))
      .on('tlsClientError', (error, socket) => this.accepting.get((socket as Wrapping)._parent)?.(socket, error));
  }

  /** The caller's name is checked later, when its CER says who it claims to be. */
  accept(tcp: Socket): Handshake {
    const remoteAddress = remoteAddressOf(tcp);
    const done = new Promise<TLSSocket>((resolve, reject) => {
      this.accepting.set(tcp, (socket, error) =>
        error ? reject(new HandshakeFailure(explainTls(error))) : resolve(socket.on('error', () => undefined)),
      );
      this.server.emit('connection', tcp.setNoDelay(true));
    }).then(trustedChannel);
    return { remoteAddress, done, close: () => tcp.destroy() };
  }

  /** Rejects with a `HandshakeFailure`, and has then sent nothing of Diameter's. */
  async connect(tcp: Socket, fqdn: string): Promise<Channel> {
    const socket = connect({
      socket: tcp.setNoDelay(true),
      secureContext: this.context,
      servername: isIP(fqdn) ? undefined : fqdn,
      // Given, so that NODE_TLS_REJECT_UNAUTHORIZED has no say.
      rejectUnauthorized: true,
      // Node's rule allows wildcards; ours follows.
      checkServerIdentity: () => undefined,
    });
    try {
      await new Promise((resolve, reject) => {
        socket
          .once('secureConnect', resolve)
          .on('error', (error: Error) => reject(new HandshakeFailure(explainTls(error))));
        socket.once('close', () => reject(new HandshakeFailure(explainTls('ECONNRESET'))));
      });
      const channel = trustedChannel(socket);
      const objection = misnaming(channel.certificate, fqdn);
      if (objection !== undefined) throw new HandshakeFailure(`its ${objection}`);
      return channel;
    } catch (error) {
      socket.destroy();
      throw error;
    }
  }
}

function trustedChannel(socket: TLSSocket): Required<Pick<Channel, 'certificate'>> & Channel {
  if (socket.destroyed) throw new HandshakeFailure(explainTls('ECONNRESET'));
  const certificate = socket.getPeerCertificate();
  if (!certificate.raw) throw new HandshakeFailure('it sent no certificate');
  if (!socket.authorized) throw new HandshakeFailure(explainTls(socket.authorizationError));
  return { ...channelOver(socket), transport: 'tls', certificate: factsOf(certificate) };
}
