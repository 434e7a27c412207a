import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:net';

let lastPort = randomInt(10_000, 30_000);

/** Below the range that the system hands out, so that no other test gets it while it is not in use. */
export async function freePort() {
  const port = ++lastPort;
  const server = createServer().listen(port, '127.0.0.1');
  try {
    await once(server, 'listening');
  } catch {
    return freePort();
  }
  await once(server.close(), 'close');
  return port;
}
