import { setTimeout as sleep } from 'node:timers/promises';
import type { Channel } from '../channel';
import { formatHostPort, hostsOf, type Endpoint } from '../endpoint';
import { addressesOf, sourceTowards } from './addresses';
import { sctpChannel } from './association';
import { hasConnected, openDescriptor, startConnecting } from './descriptor';
import { libc, SctpUnavailable } from './libc';

/** Node cannot wait for a connection that it did not begin, and its own `connect` may fall back to TCP. */
const POLL_MS = 10;

interface Path {
  readonly local: string;
  readonly remote: string;
}

/** Succeeds if any of the URL's addresses takes the association. Otherwise it says what was wrong with each. */
export async function dialSctp(endpoint: Endpoint, maxMessageBytes: number, signal: AbortSignal): Promise<Channel> {
  const { port } = endpoint;
  // What this machine lacks is told before anything about the peer.
  libc().close(openDescriptor(['0.0.0.0'], 0, maxMessageBytes));

  const failures: Error[] = [];
  const failedAt = (host: string, error: unknown): [] => {
    if (signal.aborted || error instanceof SctpUnavailable) throw error;
    failures.push(new Error(`${(error as Error).message} ${formatHostPort({ host, port })}`));
    return [];
  };
  const lookups = hostsOf(endpoint).map((host) => addressesOf(host).catch((error: Error) => void failures.push(error)));
  const remotes = new Set((await Promise.all(lookups)).flatMap((addresses) => addresses ?? []));
  const paths = [...remotes].flatMap((remote): Path[] => {
    try {
      return [{ local: sourceTowards(remote, port), remote }];
    } catch (error) {
      return failedAt(remote, error);
    }
  });

  // The kernel passes over an address that is silent, but gives up at one that refuses.
  for (const [first, { remote }] of paths.entries()) {
    try {
      const inTurn = [...paths.slice(first), ...paths.slice(0, first)];
      return sctpChannel(await connect(inTurn, port, maxMessageBytes, signal));
    } catch (error) {
      failedAt(remote, error);
    }
  }
  throw new AggregateError(failures);
}

async function connect(paths: Path[], port: number, maxMessageBytes: number, signal: AbortSignal): Promise<number> {
  signal.throwIfAborted();
  // Unbound, it would tell the peer every address of this machine, those of the home network included.
  const fd = openDescriptor([...new Set(paths.map(({ local }) => local))], 0, maxMessageBytes);
  try {
    const remotes = paths.map(({ remote }) => remote);
    startConnecting(fd, remotes, port);
    while (!hasConnected(fd)) await sleep(POLL_MS, undefined, { signal });
    return fd;
  } catch (error) {
    libc().close(fd);
    throw error;
  }
}
