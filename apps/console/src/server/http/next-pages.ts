import { existsSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { PlainError, type HostPort } from '@roamwall/host';
import type createNext from 'next';

export interface Pages {
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  stop(): Promise<void>;
}

export async function startNext(appFolder: string, address: HostPort): Promise<Pages> {
  const built = join(appFolder, '.next');
  if (!existsSync(join(built, 'node_modules', 'next'))) {
    throw new PlainError('The pages of the console are not built; run "npm run build".');
  }
  process.env.NEXT_TELEMETRY_DISABLED = '1';
  // The build's own copy of Next has no compiler. Like Next's standalone server, it is handed the settings of the build.
  const settings = join(built, 'required-server-files.json');
  const { config } = JSON.parse(readFileSync(settings, 'utf8')) as { config: unknown };
  process.env.__NEXT_PRIVATE_STANDALONE_CONFIG = JSON.stringify(config);
  const next = createRequire(settings)('next') as typeof createNext;
  // Next takes every request with an Upgrade header from its server, past sign-in and the API. So it gets an idle one.
  const httpServer = createServer();
  const app = next({ dev: false, dir: appFolder, hostname: address.host, port: address.port, httpServer });
  // Next says on standard output, which is for results, how long its settings took to load. No option stops it.
  const { log } = console;
  console.log = () => {};
  await app.prepare().finally(() => (console.log = log));
  const handle = app.getRequestHandler();
  return { handle: (request, response) => handle(request, response), stop: () => app.close() };
}
