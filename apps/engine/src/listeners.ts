import { createServer, type AddressInfo, type Server } from 'node:net';
import { formatEndpoint, tcpChannel, type DiameterNode, type Endpoint } from '@roamwall/diameter';
import { listenOn, messageOf, PlainError, type Log } from '@roamwall/host';
import { listenOverSctp } from './sctp-listener';
import type { CertificateKeeper } from './tls/certificate-keeper';

/** Accepts connections of every transport, and hands them to the node. */
export class Listeners {
  private readonly servers: Server[] = [];

  constructor(
    private readonly node: DiameterNode,
    private readonly certificates: CertificateKeeper | undefined,
    private readonly log: Log,
  ) {}

  /** Gives the endpoint with the port that it really has, or throws a `PlainError`. */
  async open(endpoint: Endpoint): Promise<Endpoint> {
    const { server, port } = await this.listen(endpoint);
    this.servers.push(server);
    // Such as running out of file descriptors, which passes.
    server.on('error', (error) => this.log.error({ cause: messageOf(error) }, 'A connection could not be accepted'));
    const bound = { ...endpoint, port };
    this.log.info({ url: formatEndpoint(bound) }, 'Listening for Diameter peers');
    return bound;
  }

  /** Open connections stay. */
  close(): void {
    for (const server of this.servers) server.close();
  }

  private async listen(endpoint: Endpoint): Promise<{ server: Server; port: number }> {
    switch (endpoint.transport) {
      case 'tcp':
        return bind(
          createServer((socket) => this.node.accept(tcpChannel(socket))),
          endpoint,
        );
      case 'tls': {
        const { certificates } = this;
        if (!certificates) throw new PlainError('Listening on tls:// needs --tls-cert, --tls-key and --tls-ca.');
        return bind(
          createServer((socket) => this.node.accept(certificates.tls.accept(socket))),
          endpoint,
        );
      }
      case 'sctp': {
        const server = await listenOverSctp(endpoint, this.node.maxMessageBytes, (channel) =>
          this.node.accept(channel),
        );
        return { server, port: (server.address() as AddressInfo).port };
      }
    }
  }
}

async function bind(server: Server, endpoint: Endpoint): Promise<{ server: Server; port: number }> {
  const { port } = await listenOn(server, endpoint, 'Diameter', '--listen');
  return { server, port };
}
