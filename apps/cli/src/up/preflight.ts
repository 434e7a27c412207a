import { once } from 'node:events';
import { createServer, type Server } from 'node:net';
import { listenOverSctp } from '@roamwall/engine/sctp-listener';
import { claimDataFolder, listenOn, type HostPort } from '@roamwall/host';
import type { EngineAddresses } from './engine-messages';

/** Finds an unusable folder or a taken port before anything has been started. */
export async function preflight(dataDir: string, consoleAddress: HostPort, engine: EngineAddresses): Promise<void> {
  // First, because claiming waits for the processes of a start that was just killed, and they hold the ports.
  for (const holder of ['console', 'engine']) (await claimDataFolder(dataDir, holder)).release();

  // All are held together, which also finds one port that was given twice.
  const probes: Server[] = [];
  async function probe(address: HostPort, purpose: string, flag: string) {
    const server = createServer((socket) => socket.destroy());
    await listenOn(server, address, purpose, flag);
    probes.push(server);
  }
  try {
    await probe(consoleAddress, 'the console', '--http');
    for (const endpoint of engine.listen) {
      if (endpoint.transport === 'sctp')
        probes.push(await listenOverSctp(endpoint, 0, ({ socket }) => socket.destroy()));
      else await probe(endpoint, 'Diameter', '--listen');
    }
    if (engine.http) await probe(engine.http, "the engine's HTTP routes", '--engine-http');
  } finally {
    await Promise.all(probes.map((server) => once(server.close(), 'close')));
  }
}
