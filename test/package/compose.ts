import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { startEmbeddedPostgres } from '../../apps/console/src/embedded-postgres';
import { silentLog } from '../../packages/host/src';
import { eventually, freePort, launch } from '../lifecycle/processes';
import { final, under } from './image';
import { newFolder, OUTSIDE, read, succeed, USER } from './outside';

/** docker-compose.yml, with the forms of Compose's interpolation that it uses. */
export function composeFile(variables) {
  const fill = (text) =>
    text.replace(/\$\{(\w+)(:[-?])?([^}]*)\}/g, (whole, name, kind, rest) => {
      if (variables[name]) return variables[name];
      if (kind === ':?') throw new Error(`${name} is missing: ${rest}`);
      return rest;
    });
  return parse(read('docker-compose.yml'), (key, value) => (typeof value === 'string' ? fill(value) : value), {
    merge: true,
  });
}

/** What the image `postgres` makes of its variables. Resolves to the port. */
async function standInForPostgres({ POSTGRES_USER, POSTGRES_PASSWORD, POSTGRES_DB }, folder) {
  const { url, stop } = await startEmbeddedPostgres({ folder, log: silentLog });
  onTestFinished(stop);
  const role = `ALTER ROLE ${POSTGRES_USER} PASSWORD $$${POSTGRES_PASSWORD}$$`;
  await succeed('/', 'psql', url, '-v', 'ON_ERROR_STOP=1', '-c', role, '-c', `CREATE DATABASE ${POSTGRES_DB}`);
  return Number(new URL(url).port);
}

/** The services as local processes. Each gets a folder for its files, and a free port for each of its own. */
export async function localCompose(image, folder, variables) {
  const { services } = composeFile(variables);
  const ports = {
    'postgres:5432': await standInForPostgres(services.postgres.environment, join(folder, 'postgres')),
    'redis:6379': await freePort(),
  };
  for (const [name, { environment }] of Object.entries(services)) {
    // A port on a container's loopback is out of everyone's reach, and so gets none.
    for (const [, port] of Object.values(environment)
      .join(' ')
      .matchAll(/0\.0\.0\.0:(\d+)/g)) {
      ports[`${name}:${port}`] = await freePort();
    }
  }

  const addresses = new RegExp(`(0\\.0\\.0\\.0|127\\.0\\.0\\.1|${Object.keys(services).join('|')}):(\\d+)`, 'g');
  const localAddresses = (name, text) =>
    text.replace(addresses, (address, host, port) => {
      const other = host in services ? host : name;
      const isReachable = services[other].networks.some((network) => services[name].networks.includes(network));
      if (!isReachable || !ports[`${other}:${port}`]) throw new Error(`${name} cannot reach ${address}.`);
      return `127.0.0.1:${ports[`${other}:${port}`]}`;
    });

  function exec(name, command) {
    const { build, environment, volumes } = services[name];
    const root = join(folder, name);
    const [volume] = volumes.map((mount) => newFolder(join(root, mount.split(':')[1]), USER));
    const env = { ...OUTSIDE };
    for (const [, key, value] of build ? final('ENV').map((text) => /^(\w+)=(.*)$/.exec(text)) : []) {
      env[key] = key === 'PATH' ? under(image.root, value).replace('$PATH', env.PATH) : under(root, value);
    }
    for (const [key, value] of Object.entries(environment)) env[key] = localAddresses(name, value);
    const [program, ...args] = command.map((word) => localAddresses(name, word));
    return launch(program, args, { ...USER, env, cwd: build ? '/' : volume });
  }

  function isHealthy(name) {
    const [form, ...command] = services[name].healthcheck.test;
    return exec(name, form === 'CMD-SHELL' ? ['sh', '-c', ...command] : command).ended.then((status) => status === 0);
  }

  return {
    services,
    exec,
    isHealthy,
    healthy: (name) => eventually(async () => expect(await isHealthy(name), `${name} is healthy`).toBe(true)),
    start(name) {
      const { build, command } = services[name];
      if (build) return exec(name, [...JSON.parse(final('ENTRYPOINT')[0]), ...command]);
      return exec(name, [...command, '--bind', '127.0.0.1', '--port', String(ports['redis:6379'])]);
    },
    /** The local port behind one that the service publishes. */
    published(name, port) {
      const mapping = services[name].ports.find((one) => one.split(':')[1] === String(port));
      return ports[`${name}:${mapping.split(':')[2]}`];
    },
  };
}
