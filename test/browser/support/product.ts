import { randomBytes } from 'node:crypto';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseEndpoint } from '@roamwall/diameter/endpoint';
import { launch, roamwall } from './launch';

export { roamwall };

const API_KEY = randomBytes(24).toString('hex');
export const PASSWORD = randomBytes(12).toString('hex');
export const ENGINE_TOKEN = randomBytes(12).toString('hex');
const SECRETS = {
  ROAMWALL_ADMIN_PASSWORD: PASSWORD,
  ROAMWALL_ADMIN_API_KEY: API_KEY,
  ROAMWALL_ENGINE_TOKEN: ENGINE_TOKEN,
};

export const NPM_START = ['npm', 'start', '--'];
export const FREE_DIAMETER_PORT = ['--listen', 'tcp://127.0.0.1:0', '--log-min-free-percent', '0'];

/** Runs the real product on a free port and in a new data folder, until its banner is printed. */
export async function startProduct(command, config?, variables = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'roamwall-browser-'));
  // Under root, PostgreSQL runs as another user, who must reach its data.
  chmodSync(folder, 0o711);
  const args = [...command, '--data-dir', join(folder, 'data')];
  if (config) {
    writeFileSync(join(folder, 'policy.json'), JSON.stringify(config));
    args.push('--config', join(folder, 'policy.json'));
  }
  const serveAt = (address) =>
    launch(
      [...args, '--http', address, '--collection-min-free-percent', '0'],
      { ...SECRETS, ...variables },
      'Press Ctrl-C to stop',
    );
  let running = await serveAt('127.0.0.1:0');
  const banner = (label) => new RegExp(`^ {2}${label} +(\\S+)`, 'm').exec(running.output())?.[1];
  const url = banner('Console');
  const engines = [];

  return {
    url,
    pid: () => running.pid,
    output: () => running.output(),
    diameter: () => parseEndpoint(banner('Diameter')),
    /** The REST API, for setting up, for being a second person, and for reading back what a page stored. */
    async api(method, path, body?, key = API_KEY) {
      const response = await fetch(`${url}/api/v1${path}`, {
        method,
        headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
        body: body && JSON.stringify(body),
      });
      const text = await response.text();
      if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${text}`);
      return JSON.parse(text);
    },
    /** One more engine, in a process of its own. The same name finds the same data folder again. */
    async startEngine(name, { site = 'default', token = ENGINE_TOKEN, more = [] } = {}) {
      const dataDir = join(folder, `engine-${name}`);
      const flags = ['--console', url, '--name', name, '--site', site, '--data-dir', dataDir];
      const engine = await launch(
        [...roamwall('engine'), ...flags, ...more, ...FREE_DIAMETER_PORT],
        { ROAMWALL_ENGINE_TOKEN: token },
        'Listening for Diameter peers',
      );
      engines.push(engine);
      return { ...engine, dataDir, diameter: parseEndpoint(/tcp:\/\/127\.0\.0\.1:\d+/.exec(engine.output())[0]) };
    },
    /** An outage, until `resume`. Engines from `startEngine` go on. */
    halt: (signal?) => running.stop(signal),
    async resume() {
      running = await serveAt(new URL(url).host);
    },
    async stop() {
      await Promise.all(engines.map((engine) => engine.stop()));
      await running.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
