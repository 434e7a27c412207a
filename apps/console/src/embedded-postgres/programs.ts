import { execFile } from 'node:child_process';
import { existsSync, readdirSync, realpathSync } from 'node:fs';
import { delimiter, dirname, isAbsolute, join } from 'node:path';
import { promisify } from 'node:util';
import { PlainError } from '@roamwall/host';
import type { Account } from './account';
import { packagedFolders } from './packaged-copy';

const OLDEST_MAJOR = 15;
const DEBIAN_FOLDER = '/usr/lib/postgresql';

export interface Programs {
  readonly initdb: string;
  readonly postgres: string;
  readonly major: number;
  /** Whether they came from npm, for want of any on the machine. */
  readonly packaged: boolean;
}

export interface Search {
  readonly account: Account | undefined;
  /** Names the temporary copy, if one is needed. */
  readonly label: string;
  /** That of the existing database, which no other can open. */
  readonly major: number | undefined;
  /** Where to look for the machine's own. */
  readonly folders: readonly string[];
}

/** Those on PATH, such as a conda environment's, and then Debian's, newest first. */
export function installedFolders(): string[] {
  const debian = existsSync(DEBIAN_FOLDER) ? readdirSync(DEBIAN_FOLDER).sort((a, b) => Number(b) - Number(a)) : [];
  return [...(process.env.PATH ?? '').split(delimiter), ...debian.map((major) => join(DEBIAN_FOLDER, major, 'bin'))]
    .filter((folder) => isAbsolute(folder) && existsSync(join(folder, 'postgres')))
    .map((folder) => dirname(realpathSync(join(folder, 'postgres'))));
}

/** The machine's own come first: they are built and patched by its distribution, and the npm package by a third party. */
export async function findPrograms({ account, label, major, folders }: Search): Promise<Programs> {
  const fits = (found: number) => (major === undefined ? found >= OLDEST_MAJOR : found === major);
  for (const folder of folders) {
    const programs = await programsIn(folder, account, false);
    if (programs && fits(programs.major)) return programs;
  }
  for await (const folder of packagedFolders(label)) {
    const programs = await programsIn(folder, account, true);
    if (programs && fits(programs.major)) return programs;
    if (programs) break;
  }
  throw new PlainError(
    major === undefined
      ? `No PostgreSQL ${OLDEST_MAJOR} or later runs on this machine; install one, or set DATABASE_URL.`
      : `The database in the data folder needs PostgreSQL ${major}; install that version, or put its programs on PATH.`,
  );
}

async function programsIn(folder: string, account: Account | undefined, packaged: boolean) {
  const [initdb, postgres] = [join(folder, 'initdb'), join(folder, 'postgres')];
  if (!existsSync(initdb)) return undefined;
  try {
    const { stdout } = await promisify(execFile)(postgres, ['--version'], { ...account, cwd: '/', timeout: 30_000 });
    return { initdb, postgres, packaged, major: Number(/\(PostgreSQL\) (\d+)/.exec(stdout)?.[1]) };
  } catch {
    return undefined;
  }
}
