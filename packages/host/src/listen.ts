import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { codeOf, messageOf, PlainError } from './plain-error';

export interface HostPort {
  host: string;
  port: number;
}

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'another program has that port',
  EACCES: 'this user may not open that port',
  EADDRNOTAVAIL: 'this machine has no such address',
  ENOTFOUND: 'that host name is unknown',
  EAI_AGAIN: 'that host name could not be looked up',
};

const LOOPBACK_OF_WILDCARD: Record<string, string> = { '0.0.0.0': '127.0.0.1', '::': '::1' };

/** Where this machine reaches a listener of its own. */
export const reachable = <Address extends HostPort>(address: Address): Address => ({
  ...address,
  host: LOOPBACK_OF_WILDCARD[address.host] ?? address.host,
});

export function cannotServe(error: unknown, address: string, purpose: string, flag: string): PlainError {
  const cause = CAUSES[codeOf(error) ?? ''] ?? messageOf(error);
  return new PlainError(`Cannot serve ${purpose} on ${address} because ${cause}; choose another with ${flag}.`);
}

/** Resolves to the bound address. `flag` is the option that chooses another one. */
export async function listenOn(server: Server, at: HostPort, purpose: string, flag: string): Promise<HostPort> {
  try {
    await once(server.listen(at.port, at.host), 'listening');
  } catch (error) {
    const address = `${at.host.includes(':') ? `[${at.host}]` : at.host}:${at.port}`;
    throw cannotServe(error, address, purpose, flag);
  }
  return { host: at.host, port: (server.address() as AddressInfo).port };
}
