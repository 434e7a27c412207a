import type { Socket } from 'node:net';
import { plainAddress } from './address-list';
import type { Transport } from './endpoint';
import { InPlaceSocket } from './in-place-socket';
import { explainTls } from './tls-failure';

/** What a certificate says of its holder. */
export interface CertificateFacts {
  /** The hosts that it names, in lower case. */
  readonly names: readonly string[];
  /** In milliseconds since 1970. */
  readonly expiresAt: number;
}

/** A connected socket of any transport, on which nothing has been read yet. */
export interface Channel {
  readonly transport: Transport;
  readonly socket: Socket;
  /** An SCTP association may have several. */
  readonly localAddresses: readonly string[];
  /** Those that the handshake has proved, and not the others that an SCTP peer says it has. */
  readonly remoteAddresses: readonly string[];
  /** The other end's, over TLS. A trusted CA vouches for it. */
  readonly certificate?: CertificateFacts;
  /** Sends what has been written, then closes. */
  end(): void;
}

/** An accepted socket that becomes a channel once its TLS handshake is over. */
export interface Handshake {
  readonly remoteAddress: string;
  /** Rejects with the cause in plain words. */
  readonly done: Promise<Channel>;
  close(): void;
}

export const tcpChannel = (socket: Socket): Channel => channelOver(InPlaceSocket.takeOver(socket));

export function channelOver(socket: Socket): Channel {
  socket.setNoDelay(true);
  return {
    transport: 'tcp',
    socket,
    localAddresses: [plainAddress(socket.localAddress ?? '0.0.0.0')],
    remoteAddresses: [remoteAddressOf(socket)],
    end: () => socket.end(),
  };
}

/** Empty if the other end has reset it already. */
export const remoteAddressOf = ({ remoteAddress }: Socket): string =>
  remoteAddress ? plainAddress(remoteAddress) : '';

export function causeOf(error: NodeJS.ErrnoException): string {
  // A name with several addresses fails with one error for each, and no message of its own.
  if (error instanceof AggregateError) return (error.errors as Error[]).map(causeOf).join(', ');
  return error.code?.startsWith('ERR_SSL_') ? explainTls(error) : error.message;
}
