import { execFile, spawnSync } from 'node:child_process';
import { chmodSync, chownSync, mkdirSync, mkdtempSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { parse } from 'yaml';
import { ROOT } from '../lifecycle/processes';

/** Long enough to build from nothing on a busy machine. */
export const BUILD_MS = 600_000;

export const read = (...path) => readFileSync(resolve(ROOT, ...path), 'utf8');

const NOBODY = { uid: 65534, gid: 65534 };

/** Under root, a user who may read what the tests install, but not write to it. */
export const USER = spawnSync(process.execPath, ['--version'], { ...NOBODY, cwd: '/' }).status === 0 ? NOBODY : {};

/** Takes away every way to the checkout's libraries and tools. */
export const OUTSIDE = {
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  NODE_PATH: undefined,
  NODE_ENV: undefined,
  npm_config_loglevel: undefined,
};

/** Spares downloading and compiling again. Each is looked up by a hash of its inputs, so a change is still built. */
function caches() {
  const git = spawnSync('git', ['rev-parse', '--git-common-dir'], { cwd: ROOT, encoding: 'utf8' });
  return {
    TURBO_CACHE_DIR: resolve(ROOT, git.stdout?.trim() || '.git', '../.turbo/cache'),
    pnpm_config_store_dir: dirname(parse(read('node_modules/.modules.yaml')).storeDir),
    npm_config_prefer_offline: 'true',
  };
}

/** Runs a program to its end, and fails with its output unless it succeeds. */
export const succeed = (cwd, program, ...args) =>
  promisify(execFile)(program, args, { cwd, env: { ...process.env, ...OUTSIDE, ...caches() }, maxBuffer: 2 ** 26 });

export function publicFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'roamwall-package-'));
  chmodSync(folder, 0o755);
  return folder;
}

export function newFolder(path, owner = {}) {
  mkdirSync(path, { recursive: true });
  if (owner.uid) chownSync(path, owner.uid, owner.gid);
  return path;
}
