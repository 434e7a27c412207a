import { once } from 'node:events';
import { connect } from 'node:net';
import { onTestFinished } from 'vitest';

/** A connection to a local HTTP port that sends just what it is told to. `from` is a loopback address. */
export async function rawHttp(port, text = '', from = '127.0.0.1') {
  const socket = connect({ host: '127.0.0.1', port: Number(port), localAddress: from }).on('error', () => {});
  onTestFinished(() => void socket.destroy());
  const client = {
    socket,
    received: '',
    /** Resolves to all that it received. */
    closed: new Promise((resolve) => socket.on('close', () => resolve(client.received))),
    statuses: () => [...client.received.matchAll(/HTTP\/1\.1 (\d{3}) /g)].map(([, status]) => Number(status)),
  };
  socket.on('data', (chunk) => (client.received += chunk.toString('latin1')));
  await once(socket, 'connect');
  socket.write(text);
  return client;
}

export const head = (method, path, headers = {}) =>
  `${method} ${path} HTTP/1.1\r\n${Object.entries({ host: 'x', ...headers })
    .map(([name, value]) => `${name}: ${value}\r\n`)
    .join('')}\r\n`;
