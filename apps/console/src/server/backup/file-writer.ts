import { createHash, randomBytes } from 'node:crypto';
import { lstat, open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { constants, createGzip } from 'node:zlib';
import { PlainError } from '@roamwall/host';
import { syncFolder } from '@roamwall/meal/log';
import { fileCauseOf } from './file-errors';
import { HEADER, LENGTH_BYTES, MAX_FRAME_BYTES, trailerOf, type Section } from './file-format';

export async function refuseTaken(path: string, overwrite: boolean): Promise<void> {
  const existing = await lstat(path).catch(() => undefined);
  if (!existing) return;
  if (!existing.isFile()) throw new PlainError(`${path} is a folder, a link or a device; name a plain file.`);
  if (!overwrite) throw new PlainError(`${path} exists already; choose another name, or add --overwrite.`);
}

/** The file gets its name once it is whole and on the disk, and only its owner can read it. Resolves to its size. */
export async function writeBackupFile(
  path: string,
  sections: Iterable<Section> | AsyncIterable<Section>,
  overwrite: boolean,
): Promise<number> {
  const explain = (error: unknown): never => {
    throw new PlainError(`Cannot write ${path} because ${fileCauseOf(error)}.`);
  };
  const draft = `${path}.unfinished-${randomBytes(4).toString('hex')}`;
  const file = await open(draft, 'wx', 0o600).catch(explain);
  try {
    const hash = createHash('sha256');
    const write = (bytes: Buffer) => (hash.update(bytes), file.writeFile(bytes).catch(explain));
    await write(HEADER);
    const gzip = createGzip({ level: constants.Z_BEST_SPEED, chunkSize: MAX_FRAME_BYTES });
    let failure: Error | undefined;
    await pipeline(framesOf(sections), gzip, async (packed: AsyncIterable<Buffer>) => {
      for await (const bytes of packed) await write(bytes).catch((error: Error) => Promise.reject((failure = error)));
    }).catch((error: Error) => {
      // A failed write aborts the streams before it, which would be reported in its place.
      throw failure ?? error;
    });
    await file.writeFile(trailerOf(hash.digest('hex'))).catch(explain);
    await file.sync().catch(explain);
    const { size } = await file.stat();
    await refuseTaken(path, overwrite);
    await rename(draft, path).catch(explain);
    await syncFolder(dirname(path)).catch(explain);
    return size;
  } finally {
    await rm(draft, { force: true });
    await file.close();
  }
}

async function* framesOf(sections: Iterable<Section> | AsyncIterable<Section>): AsyncGenerator<Buffer> {
  for await (const section of sections) {
    for await (const bytes of section) {
      for (let at = 0; at < bytes.length; at += MAX_FRAME_BYTES)
        yield frameOf(bytes.subarray(at, at + MAX_FRAME_BYTES));
    }
    yield frameOf(Buffer.alloc(0));
  }
}

function frameOf(bytes: Buffer): Buffer {
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(bytes.length);
  return Buffer.concat([length, bytes]);
}
