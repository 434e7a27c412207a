import { mkdirSync, readFileSync, rmSync, writeFileSync, linkSync } from 'node:fs';
import { open, rename } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, messageOf, PlainError } from './plain-error';

export interface DataFolder {
  readonly path: string;
  release(): void;
}

/** Long enough for a holder that is already on its way out. */
const PATIENCE_MS = 2_000;

const CAUSES: Record<string, string> = {
  EACCES: 'this user may not write there',
  EPERM: 'this user may not write there',
  EROFS: 'the file system is read-only',
  ENOTDIR: 'part of that path is a file',
  EEXIST: 'it is a file',
  ENOENT: 'it cannot be created',
  ENOSPC: 'the disk is full',
};

/** Creates the folder and locks it for one `holder` ("console", "engine"). A dead holder's lock is taken over. */
export async function claimDataFolder(folder: string, holder: string): Promise<DataFolder> {
  const path = resolve(folder);
  const lock = lockOf(path, holder);
  const deadline = performance.now() + PATIENCE_MS;
  for (;;) {
    let owner: number | undefined;
    try {
      makeFolder(path);
      owner = takeLock(lock);
    } catch (error) {
      const cause = CAUSES[codeOf(error) ?? ''] ?? messageOf(error);
      throw new PlainError(`Cannot use the data folder ${path} because ${cause}; choose another with --data-dir.`);
    }
    if (owner === undefined) return { path, release: () => rmSync(lock, { force: true }) };
    if (performance.now() > deadline) {
      throw new PlainError(
        `Another Roamwall ${holder} (process ${owner}) is using ${path}; stop it or choose another --data-dir.`,
      );
    }
    await sleep(100);
  }
}

export function isClaimed(folder: string, holder: string): boolean {
  try {
    return livingOwnerOf(lockOf(folder, holder)) !== undefined;
  } catch {
    return false;
  }
}

const lockOf = (folder: string, holder: string) => join(folder, `${holder}.lock`);

/** Not `recursive`, with which Node spins for ever on a file system such as /proc. */
function makeFolder(path: string): void {
  const parent = resolve(path, '..');
  if (parent !== path) makeFolder(parent);
  try {
    mkdirSync(path);
  } catch (error) {
    if (codeOf(error) !== 'EEXIST') throw error;
  }
}

/** Returns the living process that holds the lock, or nothing once it is ours. */
function takeLock(lock: string): number | undefined {
  // Linked into place whole, so that a rival never reads half a lock.
  const draft = `${lock}.${process.pid}`;
  writeFileSync(draft, `${process.pid} ${birthOf(process.pid) ?? ''}`);
  try {
    for (;;) {
      try {
        linkSync(draft, lock);
        return undefined;
      } catch (error) {
        if (codeOf(error) !== 'EEXIST') throw error;
      }
      const owner = livingOwnerOf(lock);
      if (owner !== undefined) return owner;
      rmSync(lock, { force: true });
    }
  } finally {
    rmSync(draft, { force: true });
  }
}

function livingOwnerOf(lock: string): number | undefined {
  const [pid, birth] = readFileSync(lock, 'utf8').split(' ');
  return Number(pid) > 0 && birthOf(Number(pid)) === birth ? Number(pid) : undefined;
}

/** Tells a process from a later one with the same id; nothing if it is dead. */
function birthOf(pid: number): string | undefined {
  try {
    if (process.platform !== 'linux') return process.kill(pid, 0) && 'alive';
    const stat = readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return undefined;
  }
}

/** After a crash the file is whole, old or new. Only its owner can read it. */
export async function writeFileAtomically(path: string, content: string): Promise<void> {
  const draft = `${path}.new`;
  const file = await open(draft, 'w', 0o600);
  try {
    await file.writeFile(content);
    await file.sync();
  } finally {
    await file.close();
  }
  await rename(draft, path);
}
