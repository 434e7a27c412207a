import type { Server } from 'node:net';
import { formatEndpoint, listenSctp, SctpUnavailable, type Channel, type Endpoint } from '@roamwall/diameter';
import { cannotServe, PlainError } from '@roamwall/host';

/** Throws a `PlainError` if this machine has no SCTP, or no such address. */
export async function listenOverSctp(
  endpoint: Endpoint,
  maxMessageBytes: number,
  accept: (channel: Channel) => void,
): Promise<Server> {
  try {
    return await listenSctp(endpoint, maxMessageBytes, accept);
  } catch (error) {
    const url = formatEndpoint(endpoint);
    if (!(error instanceof SctpUnavailable)) throw cannotServe(error, url, 'Diameter', '--listen');
    throw new PlainError(`Cannot serve Diameter on ${url} because ${error.message}.`);
  }
}
