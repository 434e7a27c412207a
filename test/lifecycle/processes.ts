import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, vi } from 'vitest';

export { freePort } from '../support/ports';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const SLOW = { timeout: 240_000 };

export const eventually = (check, timeout = 60_000) => vi.waitFor(check, { timeout, interval: 50 });

/** Private to this user, as /root is, and with a space in its name. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'roamwall lifecycle '));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

export async function takenPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

function livingProcesses() {
  const table = execFileSync('ps', ['-A', '-ww', '-o', 'pid=,ppid=,stat=,args='], { encoding: 'utf8' });
  return [...table.matchAll(/^ *(\d+) +(\d+) +([^Z\s]\S*) +(.*)$/gm)].map(([, pid, parent, , args]) => ({
    pid: Number(pid),
    parent: Number(parent),
    args,
  }));
}

export function survivorsOf(family) {
  return livingProcesses().filter(({ pid }) => family.some((member) => member.pid === pid));
}

/** Starts a program, which the test's end stops. `detached` gives it a process group for `signalGroup`. */
export function launch(program, args, { env = {}, ...options } = {}) {
  const inherited = Object.entries(process.env).filter(([name]) => !/^(ROAMWALL_|DATABASE_URL$|NODE_ENV$)/.test(name));
  const child = spawn(program, args, {
    cwd: ROOT,
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
    ...options,
  });
  let over = false;
  const run = {
    pid: child.pid,
    stdout: '',
    stderr: '',
    /** The exit status or the signal, as soon as this one process has ended. */
    exited: once(child, 'exit').then(([status, signal]) => status ?? signal),
    /** The same, once everything that shares its output has ended too. */
    ended: once(child, 'close').then(([status, signal]) => ((over = true), status ?? signal)),
    signal: (name) => child.kill(name),
    signalGroup: (name) => process.kill(-child.pid, name),

    /** It and all its descendants. */
    family() {
      const all = livingProcesses();
      const under = (parent) => all.filter((one) => one.parent === parent).flatMap((one) => [one, ...under(one.pid)]);
      return [...all.filter(({ pid }) => pid === child.pid), ...under(child.pid)];
    },

    async prints(pattern, stream = 'stdout') {
      await eventually(() => expect(over || pattern.test(run[stream]), run.stderr).toBe(true), 120_000);
      expect(run[stream], run.stderr).toMatch(pattern);
      return pattern.exec(run[stream]);
    },
  };
  for (const stream of ['stdout', 'stderr'])
    child[stream].setEncoding('utf8').on('data', (text) => (run[stream] += text));
  onTestFinished(async () => {
    child.kill('SIGTERM');
    await run.ended;
  });
  return run;
}

export const roamwall = (args, options?) => launch(process.execPath, [join(ROOT, 'bin/roamwall.js'), ...args], options);

export async function finish(args, options?) {
  const run = roamwall(args, options);
  return { status: await run.ended, stdout: run.stdout, stderr: run.stderr };
}
