import { createServer } from 'node:http';
import { createServer as createHttpsServer, type ServerOptions } from 'node:https';
import { formatHostPort } from '@roamwall/diameter/endpoint';
import {
  HttpConnections,
  listenOn,
  messageOf,
  reachable,
  readCertificate,
  watchFiles,
  type CertificateFiles,
  type ExchangeListener,
  type HostPort,
  type HttpLimits,
  type HttpRefusals,
  type Log,
} from '@roamwall/host';

interface ListenerOptions {
  http: HostPort;
  https?: CertificateFiles;
  limits: HttpLimits;
  refusals: HttpRefusals;
  log: Log;
}

export async function openListener({ http, https, limits, refusals, log }: ListenerOptions, handle: ExchangeListener) {
  const connections = new HttpConnections(limits, refusals);
  const { serverOptions } = connections;
  const server = https ? await secureServer(https, log, serverOptions) : createServer(serverOptions);
  connections.serve(server, handle);
  const address = await listenOn(server, http, 'the console', '--http');
  return {
    address,
    url: `${https ? 'https' : 'http'}://${formatHostPort(reachable(address))}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** Takes up a renewed certificate without a restart, and keeps the old one while the files do not make a pair. */
async function secureServer(files: CertificateFiles, log: Log, options: ServerOptions) {
  async function load() {
    const { pair, expiresAt } = await readCertificate(files, 'https');
    if (expiresAt < new Date()) log.warn({ file: files.cert, expiresAt }, 'The HTTPS certificate has expired');
    return pair;
  }
  const server = createHttpsServer({ ...options, ...(await load()) });

  let renewal = Promise.resolve();
  const renew = () => {
    renewal = renewal
      .then(async () => server.setSecureContext(await load()))
      .then(
        () => log.info({ file: files.cert }, 'Took up a new HTTPS certificate'),
        (error: unknown) => log.warn({ cause: messageOf(error) }, 'Keeping the HTTPS certificate that is in use'),
      );
  };
  return server.once('listening', () => server.once('close', watchFiles([files.cert, files.key], renew)));
}
