import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Operator, resultOf, ulr } from '@roamwall/simulator';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startEmbeddedPostgres } from '../../apps/console/src/embedded-postgres';
import { silentLog } from '../../packages/host/src';
import { isPermissive } from '../../scripts/notices.js';
import { eventually, freePort, launch, ROOT, SLOW } from '../lifecycle/processes';
import { API_KEY, connectPeers, policy, whenRunning, writePolicy } from '../lifecycle/product';
import { needsCommand } from '../support/needs';
import { composeFile, localCompose } from './compose';
import { expectDemoToRun } from './demo';
import { buildImage, final, under } from './image';
import { BUILD_MS, newFolder, OUTSIDE, publicFolder, read, succeed, USER } from './outside';
import { startUnit } from './units';

// One file, since all these tests share one `npm pack`: the Dockerfile's.
const manifest = JSON.parse(read('package.json'));
const TARBALL = `roamwall-${manifest.version}.tgz`;
const scratch = publicFolder();
let image, installed, files;

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)));
const bundles = (app = '\\w+') => files.filter((path) => new RegExp(`^apps/${app}/dist/.*\\.js$`).test(path));
/** esbuild heads each file that it bundles with its path. */
const librariesIn = (path) => read(installed, path).match(/(?<=^\/\/ \S*node_modules\/)(@[^/]+\/)?[^/.][^/]*/gm) ?? [];
const tcp = (port) => ({ transport: 'tcp', host: '127.0.0.1', port });

beforeAll(async () => {
  image = await buildImage(scratch);
  installed = join(image.root, 'opt/roamwall/lib/node_modules/roamwall');
  files = filesIn(installed).filter((path) => !path.startsWith('node_modules/'));
}, BUILD_MS);
afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }), BUILD_MS);

describe('the package', () => {
  test('is one tarball, and `npm pack --silent` prints only its name', async () => {
    expect(image.printed[0]).toBe(`${TARBALL}\n`);
    const { stdout } = await succeed('/', join(image.root, 'opt/roamwall/bin/roamwall'), '--version');
    expect(stdout).toBe(`${manifest.version}\n`);
  });

  test('installed in an empty folder with no script run, it runs the demo on its own PostgreSQL', SLOW, async () => {
    const project = newFolder(join(scratch, 'project'));
    await succeed(project, 'npm', 'install', '--prefix=.', '--ignore-scripts', join(image.workdir, TARBALL));

    // An empty database of the packaged version, so that the machine's own PostgreSQL is passed over.
    const cwd = newFolder(join(scratch, 'demo'));
    const folder = join(cwd, 'roamwall-data/demo/postgres');
    await (await startEmbeddedPostgres({ folder, log: silentLog, programFolders: [] })).stop();
    if (USER.uid) await succeed(cwd, 'chown', '-R', `${USER.uid}:${USER.gid}`, '.');
    expect(await expectDemoToRun(project, { ...USER, cwd })).toMatch(/\/bin\/postgres -D /);
  });

  test('holds every bundle, migration and page of the manual, and nothing of the machine that built it', () => {
    const built = readdirSync(join(image.workdir, 'apps')).map((app) => `apps/${app}/dist`);
    const wanted = [...built, 'prisma/migrations', 'docs', 'deploy/systemd']
      .filter((folder) => existsSync(join(image.workdir, folder)))
      .flatMap((folder) => filesIn(join(image.workdir, folder)).map((path) => `${folder}/${path}`));
    expect(wanted.filter((path) => !files.includes(path))).toEqual([]);
    expect(files.filter((path) => /\.(map|node|tsx?)$|\.test\.|\.next\/cache\//.test(path))).toEqual([]);
    const namesBuilder = (path) =>
      [scratch, ROOT].some((folder) => read(installed, path).includes(resolve(folder, 'apps')));
    expect(files.filter(namesBuilder)).toEqual([]);
  });

  test('depends on each library that its bundles leave out, in the version that is tested', () => {
    const declared = { ...manifest.dependencies, ...manifest.optionalDependencies };
    const imported = bundles().flatMap(
      (path) => read(installed, path).match(/(?<=^(?:import|export|\})(?: .*from)? ")[^."][^"]*(?=";$)/gm) ?? [],
    );
    expect(imported).toContain('node:fs');
    expect(imported.filter((name) => !isBuiltin(name) && !(name in declared))).toEqual([]);

    const [cli, web] = ['cli', 'console'].map((app) => JSON.parse(read(`apps/${app}/package.json`)));
    // The console's build bundles its devDependencies and leaves these out. Next and React come along in .next.
    const leftOut = Object.entries({ ...web.dependencies, ...cli.optionalDependencies }).filter(
      ([name]) =>
        !name.startsWith('@roamwall/') && !existsSync(join(installed, 'apps/console/.next/node_modules', name)),
    );
    expect(Object.fromEntries(leftOut), 'a library to bundle belongs in devDependencies').toEqual(declared);
  });

  test('gives the notice of each bundled library, and installs only permissive ones', () => {
    const notices = read(installed, 'THIRD-PARTY-NOTICES.txt');
    const bundled = new Set([...bundles().flatMap(librariesIn), 'next', 'react', 'uplot', 'tailwindcss']);
    expect([...bundled].filter((name) => !notices.includes(`=\n${name} `))).toEqual([]);
    expect(notices).toMatch(/^commander .*\n\n[^=]*Copyright/m);
    expect(notices).toContain('GeoNames (CC BY 4.0)');

    const licences = filesIn(join(installed, 'node_modules'))
      .filter((path) => /(^|node_modules\/)(@[^/]+\/)?[^/]+\/package\.json$/.test(path))
      .map((path) => JSON.parse(read(installed, 'node_modules', path)).license);
    expect(licences).toContain('MIT');
    expect(licences.filter((licence) => !isPermissive(licence))).toEqual([]);
    const others = ['LGPL-3.0-or-later', 'Apache-2.0 AND LGPL-3.0-or-later', undefined, '(GPL-2.0 OR MIT)'];
    expect(others.map(isPermissive)).toEqual([false, false, false, true]);
  });

  test('has an engine that loads nothing of Next or Prisma', SLOW, async () => {
    const folder = newFolder(join(scratch, 'engine'));
    const [port, coverage] = [await freePort(), join(folder, 'coverage')];
    const args = ['engine', '--config', writePolicy(folder, policy(5012)), '--listen', `tcp://127.0.0.1:${port}`];
    // On exit, V8 lists every script that each thread ran, however it was loaded.
    const env = { ...OUTSIDE, NODE_V8_COVERAGE: coverage };
    const run = launch(join(installed, 'bin/roamwall.js'), args, { cwd: folder, env });
    await run.prints(new RegExp(`:${port}`), 'stderr');
    expect(await (await connectPeers(tcp(port))).abuse()).toBe(5012);
    run.signal('SIGTERM');
    expect(await run.ended).toBe(0);

    const loaded = readdirSync(coverage)
      .flatMap((name) => JSON.parse(readFileSync(join(coverage, name), 'utf8')).result)
      .filter(({ url }) => url.startsWith('file:'))
      .map(({ url }) => relative(installed, fileURLToPath(url)));
    expect(loaded.filter((path) => !bundles('cli').includes(path))).toEqual(['bin/roamwall.js']);
    const ofConsole = (name) => /^@?(next|prisma|react)\b/.test(name);
    expect(loaded.flatMap(librariesIn)).toContain('pino');
    expect(bundles('cli').flatMap(librariesIn).filter(ofConsole)).toEqual([]);
    expect(bundles('console').flatMap(librariesIn).filter(ofConsole)).toContain('@prisma/client');
  });
});

describe('docker-compose.yml', () => {
  const SECRETS = {
    POSTGRES_PASSWORD: 'data/base#pass?word@1',
    ROAMWALL_REDIS_PASSWORD: '--redis "pass" word',
    ROAMWALL_ENGINE_TOKEN: 'compose-token-0123456789abcdef0123456789',
    ROAMWALL_ADMIN_PASSWORD: 'the first password of admin',
  };
  const VARIABLES = { ...SECRETS, ENGINE_1_ORIGIN_HOST: 'dea1.example.org', ENGINE_2_ORIGIN_HOST: 'dea2.example.org' };
  const ENGINES = ['engine-1', 'engine-2'];

  test.for(Object.keys(VARIABLES))('does not start without %s', (name) => {
    expect(() => composeFile({ ...VARIABLES, [name]: '' })).toThrow(`${name} is missing: set it in .env`);
  });

  test('has no secret of its own, runs Roamwall as no root, and keeps each service on a volume', () => {
    const { services, volumes } = composeFile(VARIABLES);
    expect(Object.keys(services)).toEqual(['postgres', 'redis', 'console', ...ENGINES]);
    expect(final('USER')).toEqual([expect.stringMatching(/^[1-9]\d*:[1-9]\d*$/)]);
    for (const [name, service] of Object.entries(services)) {
      const secrets = Object.entries(service.environment).filter(([key]) => /PASSWORD|TOKEN|KEY|AUTH/.test(key));
      expect(secrets.filter(([, value]) => value && !Object.values(SECRETS).includes(value))).toEqual([]);
      expect([service.user, service.volumes[0].split(':')[0], name in volumes]).toEqual([undefined, name, true]);
    }
    for (const name of ENGINES) {
      expect(JSON.stringify(services[name])).not.toContain(SECRETS.POSTGRES_PASSWORD);
      expect(services[name].networks.filter((network) => services.postgres.networks.includes(network))).toEqual([]);
    }
  });

  test('its two engines sign in, become healthy with the first policy, and share state', SLOW, async (context) => {
    needsCommand(context, 'redis-server');
    needsCommand(context, 'psql', 'postgresql');
    const folder = newFolder(join(scratch, 'compose'));
    const compose = await localCompose(image, folder, { ...VARIABLES, ROAMWALL_ADMIN_API_KEY: API_KEY });
    expect(await Promise.all(['postgres', 'redis', 'console'].map(compose.isHealthy))).toEqual([true, false, false]);
    compose.start('redis');
    const web = await whenRunning(compose.start('console'));
    expect(web.url).toBe(`http://127.0.0.1:${compose.published('console', 3000)}`);
    await compose.healthy('redis');
    await compose.healthy('console');
    const stranger = compose.exec('redis', ['sh', '-c', 'unset REDISCLI_AUTH; redis-cli -u redis://redis:6379 ping']);
    await stranger.prints(/NOAUTH/);

    const engines = ENGINES.map(compose.start);
    const fleetIs = (state) =>
      eventually(async () =>
        expect((await web.api('/engines')).items).toMatchObject(ENGINES.map((name) => ({ name, ...state }))),
      );
    await fleetIs({ connected: true });
    expect(await Promise.all(ENGINES.map(compose.isHealthy))).toEqual([false, false]);

    const config = policy(5012);
    config.tables.Security_Countermeasure_Config[0].Countermeasure_Type = 'TimeDistChk';
    config.tables.TimeDistChk_Config = [{ Node_ID_1: '208', Node_ID_2: '440', Minimum_Transition_Time: 660 }];
    await web.api('/versions', { name: 'first', config });
    await web.api('/versions/first/promote', {});
    await fleetIs({ version: 'first' });
    for (const name of ENGINES) await compose.healthy(name);

    const one = await connectPeers(tcp(compose.published('engine-1', 3868)));
    const two = await connectPeers(tcp(compose.published('engine-2', 3869)));
    const [home, france, japan] = ['23415', '20801', '44010'].map((plmn) => new Operator(plmn));
    const register = async ({ partner }, visited, serial) =>
      resultOf(await partner.request(ulr({ from: visited.mme(), to: home, imsi: home.imsi(serial) })));
    // On a busy machine Redis may miss its time-out, and a message is then not judged.
    let serial = 0;
    await eventually(async () => {
      expect(await register(one, france, ++serial)).toBe(2001);
      expect(await register(two, japan, serial)).toBe(5012);
    });
    expect(await register(two, japan, ++serial)).toBe(2001);

    expect(readdirSync(join(folder, 'redis/data'))).toEqual(['appendonlydir']);
    expect(readdirSync(join(folder, 'engine-2/var/lib/roamwall'))).toContain('snapshot.json');
    for (const run of [...engines, web]) run.signal('SIGTERM');
    expect(await Promise.all([...engines, web].map(({ ended }) => ended))).toEqual([0, 0, 0]);
  });
});

describe('the systemd units', () => {
  test('pass `systemd-analyze verify`', async (context) => {
    needsCommand(context, 'systemd-analyze', 'systemd');
    const folder = newFolder(join(scratch, 'units'));
    const units = readdirSync(join(installed, 'deploy/systemd')).filter((name) => name.endsWith('.service'));
    // It looks for the program that each starts.
    for (const name of units)
      writeFileSync(join(folder, name), under(image.root, read(installed, 'deploy/systemd', name)));
    const paths = units.map((name) => join(folder, name.replace('@', '@dea1')));
    const { stdout, stderr } = await succeed(folder, 'systemd-analyze', 'verify', ...paths);
    // A misspelt setting is only a warning. The machine's own units may get some too.
    expect(`${stdout}${stderr}`.split('\n').filter((line) => line.includes('roamwall'))).toEqual([]);
    expect(units).toHaveLength(2);
  });

  test('start a console', SLOW, async () => {
    const folder = newFolder(join(scratch, 'console-unit'));
    const run = await whenRunning(startUnit(image, folder, 'roamwall-console', { ROAMWALL_HTTP: '127.0.0.1:0' }));
    expect((await fetch(`${run.url}/readyz`)).status).toBe(200);
    run.signal('SIGTERM');
    expect(await run.ended).toBe(0);
  });

  test('start and reload an engine, and do not restart one that lacks its token', SLOW, async () => {
    const folder = newFolder(join(scratch, 'engine-unit'));
    const bare = startUnit(image, folder, 'roamwall-engine@dea1', {});
    expect(read('deploy/systemd/roamwall-engine@.service')).toContain(`RestartPreventExitStatus=${await bare.ended}\n`);
    expect(bare.stderr).toContain('--console needs ROAMWALL_ENGINE_TOKEN to be set');

    const port = await freePort();
    const run = startUnit(image, folder, 'roamwall-engine@dea1', {
      ROAMWALL_CONSOLE: '',
      ROAMWALL_CONFIG: writePolicy(folder, policy(5012)),
      ROAMWALL_LISTEN: `tcp://127.0.0.1:${port}`,
      ROAMWALL_HTTP: '127.0.0.1:0',
    });
    await run.prints(new RegExp(`:${port}`), 'stderr');
    const { abuse } = await connectPeers(tcp(port));
    expect(await abuse()).toBe(5012);
    writePolicy(folder, policy(5003));
    expect(await run.reload()).toBe(0);
    await eventually(async () => expect(await abuse()).toBe(5003));
  });
});
