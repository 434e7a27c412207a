import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PATIENCE_MS = 15_000;

/**
 * Ends a server that an earlier start left on this data, and removes its pid file. The id in that file may have gone
 * to another program since, so a process is signalled only if its command line holds `mark`.
 */
export async function clearOrphan(data: string, mark: string): Promise<void> {
  const pidFile = join(data, 'postmaster.pid');
  const pid = Number.parseInt(attempt(() => readFileSync(pidFile, 'utf8')) ?? '');
  const deadline = performance.now() + PATIENCE_MS;
  while (pid > 0 && commandLineOf(pid)?.includes(mark)) {
    attempt(() => process.kill(pid, performance.now() < deadline ? 'SIGINT' : 'SIGKILL'));
    await sleep(100);
  }
  rmSync(pidFile, { force: true });
}

const commandLineOf = (pid: number) =>
  attempt(() =>
    process.platform === 'linux'
      ? readFileSync(`/proc/${pid}/cmdline`, 'utf8')
      : execFileSync('ps', ['-ww', '-o', 'args=', '-p', String(pid)], { encoding: 'utf8' }),
  );

/** The process and its pid file can vanish at any moment. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
