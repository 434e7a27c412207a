import { connect, type Socket } from 'node:net';
import { tcpChannel, type Channel } from './channel';
import type { Endpoint } from './endpoint';
import { dialSctp } from './sctp';
import type { Tls } from './tls';

export interface DialOptions {
  /** Gives up, and closes whatever socket there is. It is not aborted once the channel has been taken. */
  readonly signal: AbortSignal;
  readonly maxMessageBytes: number;
  readonly tls: Tls | undefined;
  /** What the other end's certificate must name. */
  readonly fqdn: string;
  /** Is called when a TLS handshake begins. */
  readonly securing: () => void;
}

/** Rejects with an error that says why there is no channel. */
export async function dial(endpoint: Endpoint, options: DialOptions): Promise<Channel> {
  switch (endpoint.transport) {
    case 'tcp':
      return tcpChannel(await dialTcp(endpoint, options.signal));
    case 'tls': {
      if (!options.tls) throw new Error('dialling tls:// needs --tls-cert, --tls-key and --tls-ca on this engine');
      const tcp = await dialTcp(endpoint, options.signal);
      options.securing();
      return options.tls.connect(tcp, options.fqdn);
    }
    case 'sctp':
      return dialSctp(endpoint, options.maxMessageBytes, options.signal);
  }
}

const dialTcp = ({ host, port }: Endpoint, signal: AbortSignal): Promise<Socket> =>
  new Promise((resolve, reject) => {
    const socket = connect({ host, port, signal }, () => resolve(socket)).on('error', reject);
  });
