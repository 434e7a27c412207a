import { once } from 'node:events';
import { createServer, type Server, type Socket } from 'node:net';
import type { Channel } from '../channel';
import { hostsOf, type Endpoint } from '../endpoint';
import { addressesOf } from './addresses';
import { sctpChannel } from './association';
import { duplicate, openDescriptor } from './descriptor';

const WILDCARDS = ['0.0.0.0', '::'];

/** One SCTP endpoint that has every address of every host in the URL. */
export async function listenSctp(
  endpoint: Endpoint,
  maxMessageBytes: number,
  accept: (channel: Channel) => void,
): Promise<Server> {
  const addresses = [...new Set((await Promise.all(hostsOf(endpoint).map(addressesOf))).flat())];
  const wildcard = addresses.find((address) => WILDCARDS.includes(address));
  if (wildcard && addresses.length > 1) throw new Error(`${wildcard} means every address, and must stand alone`);

  const server = createServer({ pauseOnConnect: true }, (socket) => {
    let fd: number;
    try {
      fd = duplicate(descriptorOf(socket));
    } catch (error) {
      return void server.emit('error', error);
    } finally {
      socket.destroy();
    }
    let channel: Channel;
    try {
      channel = sctpChannel(fd);
    } catch {
      // The caller has left, as a health check does.
      return;
    }
    accept(channel);
  });
  await once(server.listen({ fd: openDescriptor(addresses, endpoint.port, maxMessageBytes) }), 'listening');
  return server;
}

/** Node has no public way to it. */
const descriptorOf = (socket: Socket): number => (socket as Socket & { _handle: { fd: number } })._handle.fd;
