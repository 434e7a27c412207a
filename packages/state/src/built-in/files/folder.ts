import { closeSync, fstatSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { chmod, link, mkdir, open, readdir, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Source } from './block-reader';
import { generationOf, Marker } from './format';

/** The files hold IMSIs. */
export const FILE_MODE = 0o600;
const FOLDER_MODE = 0o700;

export const DAMAGED_FOLDER = 'damaged';
const MAX_DAMAGED_FILES = 4;
const SECTOR_BYTES = 4096;

export const hasCode = (error: unknown, code: string): boolean =>
  error instanceof Error && 'code' in error && error.code === code;

/** Opens each file of the folder for as long as `use` runs. A folder that is not there has none. */
export function withSources<Result>(folder: string, use: (files: Map<string, Source>) => Result): Result {
  const descriptors: number[] = [];
  try {
    const files = new Map<string, Source>();
    for (const name of statSync(folder, { throwIfNoEntry: false }) ? readdirSync(folder) : []) {
      if (!statSync(join(folder, name), { throwIfNoEntry: false })?.isFile()) continue;
      const file = openSync(join(folder, name), 'r');
      descriptors.push(file);
      files.set(name, { size: fstatSync(file).size, read: (into, position) => readAll(file, into, position) });
    }
    return use(files);
  } finally {
    for (const file of descriptors) closeSync(file);
  }
}

/** What the disk cannot read comes as zeros, and so counts as damage. */
function readAll(file: number, into: Buffer, position: number): void {
  for (let done = 0, most = into.length; done < into.length;) {
    const wanted = Math.min(most, into.length - done);
    let read = 0;
    try {
      read = readSync(file, into, done, wanted, position + done);
    } catch (error) {
      if (!hasCode(error, 'EIO')) throw error;
    }
    if (read === 0 && most > SECTOR_BYTES) {
      most = SECTOR_BYTES;
      continue;
    }
    if (read === 0) into.fill(0, done, done + wanted);
    done += read || wanted;
  }
}

export async function makePrivateFolder(folder: string): Promise<void> {
  await mkdir(folder, FOLDER_MODE).catch((error: unknown) => {
    if (!hasCode(error, 'EEXIST')) throw error;
  });
  // Some file systems have no modes to change.
  await chmod(folder, FOLDER_MODE).catch(() => undefined);
}

/** Makes the names in a folder outlast a power cut. */
export async function syncFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

/** Oldest first, so that a crash leaves no gap. */
export async function removeGenerationsBefore(folder: string, generation: number): Promise<void> {
  for (const name of (await readdir(folder)).sort()) {
    if ((generationOf(name) ?? Infinity) < generation) await rm(join(folder, name), { force: true });
  }
}

export async function bytesIn(folder: string): Promise<number> {
  let bytes = 0;
  for (const name of await readdir(folder)) if (generationOf(name)) bytes += (await stat(join(folder, name))).size;
  return bytes;
}

/** By a second name, since a load needs the file where it is until its generation has been replaced. */
export async function setAside(folder: string, names: readonly string[]): Promise<void> {
  const present = (await readdir(folder)).filter((name) => names.includes(name) && generationOf(name));
  if (present.length === 0) return;
  const aside = join(folder, DAMAGED_FOLDER);
  await makePrivateFolder(aside);
  for (const name of present) {
    await rm(join(aside, name), { force: true });
    await link(join(folder, name), join(aside, name));
  }
  const earlier = (await readdir(aside)).filter((name) => generationOf(name) && !present.includes(name));
  for (const name of [...earlier.sort(), ...present.sort()].slice(0, -MAX_DAMAGED_FILES)) await rm(join(aside, name));
}

export const leaveMarker = (folder: string, marker: string): Promise<void> =>
  writeFile(join(folder, marker), '', { mode: FILE_MODE });

export async function removeMarkers(folder: string): Promise<void> {
  for (const marker of Object.values(Marker)) await rm(join(folder, marker), { force: true });
}
