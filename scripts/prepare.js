import { createHash } from 'node:crypto';
import { accessSync, constants, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fail, ROOT, run } from './run.js';

const { packageManager, engines } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

export const WORKSPACES = ['apps', 'packages'].flatMap((group) =>
  readdirSync(join(ROOT, group)).map((name) => `${group}/${name}`),
);

/** What no build reads: tools' own folders, their output, and tests. */
const NOT_SOURCE = /^\.|^(node_modules|dist|generated|test|next-env\.d\.ts)$|\.(test\.tsx?|tsbuildinfo)$/;

const INSTALL = {
  name: 'install',
  announcement: 'Installing dependencies…',
  inputs: ['pnpm-lock.yaml', 'pnpm-workspace.yaml', ...['.', ...WORKSPACES].map((path) => `${path}/package.json`)],
  outputs: ['node_modules/.bin/turbo', 'apps/cli/node_modules', 'apps/console/node_modules'],
  run: () =>
    run('npx', ['--yes', packageManager, 'install', '--frozen-lockfile', '--reporter=append-only'], {
      env: { pnpm_config_confirm_modules_purge: 'false' },
    }),
};

const BUNDLES = [
  ...['apps/cli/dist', 'apps/console/dist'],
  ...['server', 'static', 'node_modules'].map((name) => `apps/console/.next/${name}`),
];

const BUILD = {
  name: 'build',
  announcement: 'Building Roamwall; this takes about a minute…',
  inputs: [
    ...['apps', 'packages', 'prisma', 'scripts/bundle-options.js', 'scripts/embed-next.js'],
    ...['package.json', 'pnpm-lock.yaml', 'tsconfig.base.json', 'turbo.json'],
  ],
  outputs: [
    'apps/cli/dist/main.js',
    'apps/console/dist/index.js',
    'apps/console/.next/BUILD_ID',
    'apps/console/src/server/generated',
  ],
  run() {
    // Turbo unpacks its cache over what is there, and the leftovers of another build would be packed.
    for (const path of BUNDLES) rmSync(join(ROOT, path), { recursive: true, force: true });
    return turbo('build');
  },
};

export const turbo = (...args) => run('turbo', ['run', ...args, '--output-logs=errors-only', '--concurrency=3']);

export async function install() {
  const needed = engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(needed, 'en', { numeric: true }) < 0) {
    fail(`Roamwall needs Node ${needed} or later, and this is Node ${process.versions.node}.`);
  }
  await bringUpToDate(INSTALL);
}

export async function build() {
  await install();
  await bringUpToDate(BUILD);
}

/** Runs a step unless it last succeeded on the same inputs and its outputs are still there. */
async function bringUpToDate(step) {
  const stamp = join(ROOT, 'node_modules', `.roamwall-${step.name}`);
  const inputs = fingerprint(step.inputs);
  const done = existsSync(stamp) && readFileSync(stamp, 'utf8') === inputs;
  if (done && step.outputs.every((path) => existsSync(join(ROOT, path)))) return;

  try {
    accessSync(ROOT, constants.W_OK);
    rmSync(stamp, { force: true });
  } catch {
    fail(`Cannot ${step.name} Roamwall in ${ROOT} because this user may not write there.`);
  }
  console.error(step.announcement);
  if ((await step.run()) !== 0) fail(`The ${step.name} failed; the cause is above.`);
  writeFileSync(stamp, inputs);
}

function fingerprint(paths) {
  const hash = createHash('sha256').update(`${process.platform} ${process.arch}`);
  for (const path of paths.flatMap(filesAt)) hash.update(`\0${path}\0`).update(readFileSync(join(ROOT, path)));
  return hash.digest('hex');
}

function filesAt(path) {
  try {
    const names = readdirSync(join(ROOT, path)).filter((name) => !NOT_SOURCE.test(name));
    return names.sort().flatMap((name) => filesAt(`${path}/${name}`));
  } catch {
    return existsSync(join(ROOT, path)) ? [path] : [];
  }
}
