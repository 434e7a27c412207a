import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const ENVIRONMENT = {
  PATH: [join(ROOT, 'node_modules', '.bin'), dirname(process.execPath), process.env.PATH].join(delimiter),
  DO_NOT_TRACK: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  CHECKPOINT_DISABLE: '1',
  npm_config_update_notifier: 'false',
  // The flags of the npm that runs us, as in `npm pack --dry-run`, are not meant for the npx that fetches pnpm.
  npm_config_dry_run: undefined,
  npm_config_global: undefined,
  pnpm_config_update_notifier: 'false',
  // Dependencies are installed once, from the lockfile, and not again before each script.
  pnpm_config_verify_deps_before_run: 'false',
  // A build needs the development dependencies and makes production pages, whatever the shell says.
  NODE_ENV: undefined,
};

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

/** Becomes the tool, leaving a watcher that ends its process group when our end of its standard input closes. */
const TETHER = 'exec 9<&0; { trap "" TERM; read -r _ <&9; kill -TERM 0; } >/dev/null 2>&1 & exec "$@" 9<&- </dev/null';

/**
 * Runs a tool in the project's root and resolves to its exit status. It and its children end when this process does,
 * even by `kill -9`. A stop signal ends the tool and then this process.
 */
export async function run(tool, args, { output = process.stderr, env } = {}) {
  const child = spawn('/bin/sh', ['-c', TETHER, 'roamwall-tether', tool, ...args], {
    cwd: ROOT,
    env: { ...process.env, ...ENVIRONMENT, ...env },
    detached: true,
    stdio: ['pipe', output, 'inherit'],
  });
  let stoppedBy;
  const stop = (signal) => {
    stoppedBy = signal;
    child.stdin.end();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  const [status] = await once(child, 'exit');
  for (const signal of STOP_SIGNALS) process.off(signal, stop);
  if (stoppedBy) process.exit(128 + constants.signals[stoppedBy]);
  return status ?? 1;
}

export function fail(sentence) {
  console.error(sentence);
  process.exit(1);
}

/** npm passes signals on to its script, but cannot pass on `kill -9`. */
export function stopWithNpm() {
  if (!process.env.npm_lifecycle_event) return;
  const npm = process.ppid;
  const watch = setInterval(() => {
    if (process.ppid === npm) return;
    clearInterval(watch);
    process.kill(process.pid, 'SIGTERM');
  }, 100).unref();
}
