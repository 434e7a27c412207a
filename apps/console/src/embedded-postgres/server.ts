import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, PlainError, type Log } from '@roamwall/host';
import type { Account } from './account';
import { clearOrphan } from './orphan';
import { runTethered, type Tethered } from './tethered';

export const HOST = '127.0.0.1';
const RETRY_MS = 500;
const START_PATIENCE_MS = 15_000;
const STOP_PATIENCE_MS = 15_000;

interface ServerOptions {
  program: string;
  folder: string;
  account: Account | undefined;
  /** Shown in the process list, and unique to this folder. */
  label: string;
  port: number;
  log: Log;
}

/** Starts the server, and starts it again on the same port whenever it ends. Resolves to the function that stops it. */
export async function keepServerRunning(options: ServerOptions): Promise<() => Promise<void>> {
  let server = await startServer(options);
  let stopping = false;

  const restarts = (async () => {
    for (let reason = await server.ended; !stopping;) {
      options.log.warn({ reason }, 'PostgreSQL stopped; starting it again');
      await sleep(RETRY_MS);
      try {
        server = await startServer(options);
        if (stopping) server.signal('SIGINT');
        reason = await server.ended;
      } catch (error) {
        reason = messageOf(error);
      }
    }
  })();

  return async () => {
    stopping = true;
    server.signal('SIGINT');
    const impatience = setTimeout(() => server.signal('SIGQUIT'), STOP_PATIENCE_MS);
    await restarts;
    clearTimeout(impatience);
  };
}

async function startServer({ program, folder, account, label, port, log }: ServerOptions): Promise<Tethered> {
  const mark = `--cluster_name=${label}`;
  const deadline = performance.now() + START_PATIENCE_MS;
  for (;;) {
    await clearOrphan(join(folder, 'data'), mark);
    let onReady = () => {};
    const ready = new Promise<true>((resolve) => (onReady = () => resolve(true)));
    const server = runTethered({
      program,
      args: (reachable) => [
        ...['-D', join(reachable, 'data'), mark],
        ...[`--listen_addresses=${HOST}`, `--port=${port}`, '--unix_socket_directories='],
        // Compiling a query takes longer than any of ours runs.
        '--jit=off',
      ],
      folder,
      account,
      onLine: (line) => {
        log.debug({ line }, 'postgres');
        if (line.includes('ready to accept connections')) onReady();
      },
    });
    const outcome = await Promise.race([ready, server.ended]);
    if (outcome === true) return server;

    // The workers of a server that was killed hold its shared memory for a moment longer.
    if (!outcome?.includes('still in use') || performance.now() > deadline) {
      throw new PlainError(`Cannot start the database in ${folder} (${outcome ?? 'it was stopped'}).`);
    }
    await sleep(RETRY_MS);
  }
}
