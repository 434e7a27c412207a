import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '../../..');

export const roamwall = (command) => [process.execPath, 'bin/roamwall.js', command];

/** Runs a command until it has printed `readyText`. */
export async function launch([command, ...args], variables, readyText) {
  // The settings of whoever runs the tests must not lead them to a real database.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(ROAMWALL_|DATABASE_URL$)/.test(name));
  const env = { ...Object.fromEntries(inherited), ...variables };
  const child = spawn(command, args, { cwd: ROOT, env, detached: true, stdio: ['ignore', 'pipe', 'pipe'] });

  let running = true;
  const signal = (name) => running && process.kill(-child.pid, name);
  const pressCtrlC = () => signal('SIGINT');
  process.once('exit', pressCtrlC);
  const closed = once(child, 'close').then(() => {
    running = false;
    process.off('exit', pressCtrlC);
  });

  let output = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => (output += text).includes(readyText) && resolve(undefined));
    }
    closed.then(() => reject(new Error(`It ended before it was ready:\n${output}`)), reject);
  });
  return {
    pid: child.pid,
    output: () => output,
    async stop(name = 'SIGINT') {
      signal(name);
      await closed;
    },
  };
}
