import { Unzip, UnzipInflate } from 'fflate';
import { MAX_CONFIG_BYTES } from '../reading/file';
import { TooLarge, Unreadable } from './problem';
import { checksumOf, directoryOf } from './zip-directory';

/** Deflate grows at most about a thousandfold, so one step passes the limit by 16 MB at most. */
const STEP_BYTES = 16 * 1024;
const MAX_ENTRIES = 10_000;
const ENCRYPTED_FLAG = 1;

export const damaged = () => new Unreadable('The workbook is damaged or cut off. Save it again, and import that.');

const plainName = (name: string) => name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

/** Without this, a changed byte could pass as another value in a cell, and a lost part as an empty one. */
function isWhole(bytes: Uint8Array, entries: ReadonlyMap<string, Uint8Array[]>): boolean {
  const listed = new Map(directoryOf(bytes).map(({ name, checksum }) => [plainName(name), checksum]));
  return (
    listed.size === entries.size && [...entries].every(([name, pieces]) => listed.get(name) === checksumOf(pieces))
  );
}

/** Each entry's bytes, in pieces, by its name in lower case. They are counted as they come: a declared size may lie. */
export function unzip(bytes: Uint8Array): Map<string, Uint8Array[]> {
  if ((bytes[6] ?? 0) & ENCRYPTED_FLAG) throw new Unreadable('The file is an encrypted ZIP archive. Unpack it first.');
  const entries = new Map<string, Uint8Array[]>();
  let [size, started, finished] = [0, 0, 0];
  const reader = new Unzip((entry) => {
    const pieces: Uint8Array[] = [];
    entries.set(plainName(entry.name), pieces);
    started++;
    entry.ondata = (error, piece, final) => {
      if (error) throw error;
      size += piece.length;
      pieces.push(piece);
      if (final) finished++;
    };
    entry.start();
  });
  reader.register(UnzipInflate);

  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    try {
      reader.push(bytes.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= bytes.length);
    } catch {
      throw damaged();
    }
    if (size > MAX_CONFIG_BYTES) {
      throw new TooLarge('Unpacked, the file is over the limit of 50 MB. Save the sheets that you need as CSV.');
    }
    if (started > MAX_ENTRIES)
      throw new TooLarge('The file has over 10,000 parts. Save the sheets that you need as CSV.');
  }
  if (finished < started || !isWhole(bytes, entries)) throw damaged();
  return entries;
}
