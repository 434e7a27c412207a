import { existsSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { until } from './wait';

export const LIBFAKETIME = readdirSync('/usr/lib')
  .map((folder) => `/usr/lib/${folder}/faketime/libfaketimeMT.so.1`)
  .find(existsSync);

/** The time of day of the processes that run with `variables`. Their monotonic clock, and the machine's, stay true. */
export class WallClock {
  readonly variables: Record<string, string>;

  constructor(private readonly file: string) {
    this.write(0);
    this.variables = LIBFAKETIME
      ? {
          LD_PRELOAD: LIBFAKETIME,
          FAKETIME_TIMESTAMP_FILE: file,
          FAKETIME_CACHE_DURATION: '1',
          FAKETIME_DONT_FAKE_MONOTONIC: '1',
          FAKETIME_FORCE_MONOTONIC_FIX: '0',
        }
      : {};
  }

  /** Sets it so far from the true time, and waits until the Date header at `url` shows that. */
  async set(hours: number, url: string): Promise<void> {
    this.write(hours * 3600);
    await until(`the clock of ${url} has jumped`, async () => {
      const { headers } = await fetch(url, { method: 'HEAD' });
      return Math.round((Date.parse(headers.get('date')) - Date.now()) / 3_600_000) === hours;
    });
  }

  private write(seconds: number): void {
    writeFileSync(`${this.file}.new`, `${seconds < 0 ? '' : '+'}${seconds}\n`);
    renameSync(`${this.file}.new`, this.file);
  }
}

/** libfaketime leaves these behind a process that was killed, and stumbles on them when the id is used again. */
export function clearUpAfter(pid: number): void {
  for (const name of ['faketime_shm', 'sem.faketime_sem']) rmSync(`/dev/shm/${name}_${pid}`, { force: true });
}
