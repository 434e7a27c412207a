import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { finish, launch, ROOT, scratchFolder } from './processes';

const COMMANDS = ['up', 'console', 'engine', 'check', 'backup', 'restore', 'simulate'];

test('--help lists the commands, and --version is the version of the package', async () => {
  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  expect(await finish(['--version'])).toEqual({ status: 0, stdout: `${version}\n`, stderr: '' });
  const { status, stdout } = await finish(['--help']);
  expect(status).toBe(0);
  for (const name of COMMANDS) expect(stdout).toMatch(new RegExp(`^ {2}${name} `, 'm'));
});

test.for(COMMANDS)('%s --help names the variable of each flag', async (name) => {
  const { status, stdout, stderr } = await finish([name, '--help']);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const flags = [...stdout.matchAll(/^ {2}--([\w-]+)/gm)].map(([, flag]) => flag);
  expect(flags).not.toEqual([]);
  for (const flag of flags) expect(stdout).toContain(`ROAMWALL_${flag.toUpperCase().replaceAll('-', '_')}`);
});

test.for([
  ['', {}, 'Usage: roamwall'],
  ['engin', {}, 'Did you mean engine?'],
  ['up --dmeo', {}, 'Did you mean --demo?'],
  ['up policy.json', {}, 'too many arguments'],
  ['up --http 3000', {}, 'HOST:PORT'],
  ['up --listen tcp://127.0.0.1:70000', {}, 'at most 65535'],
  ['up --data-dir=', {}, 'Give a path'],
  ['up --log-min-free-percent 101', {}, 'from 0 to 100'],
  ['up', { ROAMWALL_DEMO: 'perhaps' }, 'ROAMWALL_DEMO is invalid. Give true or false'],
  ['console', { ROAMWALL_HTTP: 'everywhere' }, 'ROAMWALL_HTTP'],
  ['console --trusted-proxy 10.0.0.0/33', {}, 'Give an IP address'],
  ['backup', {}, "missing required argument 'file'"],
  ['engine', {}, '--config FILE or --console URL'],
  ['engine --config a.json --console http://127.0.0.1:1', {}, 'not both'],
  ['engine --console http://127.0.0.1:1', { ROAMWALL_CONFIG: 'a.json' }, 'ROAMWALL_ENGINE_TOKEN'],
  ['engine --console 127.0.0.1:1', {}, 'http://HOST:PORT'],
  ['engine --config a.json --name a/b', {}, 'letters, digits'],
  ['engine --config a.json --origin-host a..b', {}, 'host name'],
  ['engine --config a.json --listen tls://127.0.0.1:0', {}, 'needs --tls-cert'],
  ['up --tls-cert a.crt --tls-key a.key', {}, 'give all of'],
  ['simulate --engine tls://127.0.0.1:1', {}, 'only plain TCP'],
  ['engine --config a.json --listen udp://127.0.0.1:3868', {}, 'Write the URL as tcp://'],
  ['engine --config a.json --redis redis://:hush@127.0.0.1:1/a', {}, 'The database must be a number'],
  ['engine --config a.json --redis-ca ca.pem', { ROAMWALL_REDIS: 'redis://:hush@127.0.0.1:1' }, 'starts with rediss'],
])('`roamwall %s` with %o is wrong usage', async ([line, env, complaint]) => {
  const { status, stdout, stderr } = await finish(line.split(' ').filter(Boolean), { env, cwd: scratchFolder() });
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain(complaint);
  expect(stderr).not.toMatch(/^\s+at |hush/m);
});

test.for([
  ['false', '/proc/roamwall because'],
  ['0', '/proc/roamwall because'],
  ['true', '/proc/roamwall/demo because'],
])('ROAMWALL_DEMO=%s means what it says', async ([value, folder]) => {
  const { stderr } = await finish(['up', '--data-dir', '/proc/roamwall'], { env: { ROAMWALL_DEMO: value } });
  expect(stderr).toContain(folder);
});

/** A checkout with nothing but these paths in it. */
function partOfCheckout(...paths) {
  const folder = scratchFolder();
  for (const path of ['package.json', 'bin', ...paths])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  return async (...args) => {
    const run = launch(process.execPath, ['bin/roamwall.js', ...args], { cwd: folder });
    return { status: await run.ended, stderr: run.stderr };
  };
}

test('a checkout that is not built says how to build it', async () => {
  expect(await partOfCheckout()('up')).toEqual({
    status: 1,
    stderr: 'Roamwall is not built yet; run `npm run build` first.\n',
  });
});

test('engine and check need neither the console nor any installed library', async () => {
  const bare = partOfCheckout('apps/cli/dist');
  const file = join(scratchFolder(), 'empty.json');
  writeFileSync(file, '{"format": 1, "tables": {}}');
  expect(await bare('check', file)).toMatchObject({ status: 1, stderr: expect.not.stringContaining('Cannot find') });
  expect(await bare('engine', '--config', file)).toEqual({ status: 1, stderr: expect.stringContaining('Local_Node') });
});
