import { createHash } from 'node:crypto';
import { open, stat, type FileHandle } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { messageOf, PlainError } from '@roamwall/host';
import { fileCauseOf } from './file-errors';
import { ANY_HEADER, ANY_TRAILER, FORMAT, HEADER, LENGTH_BYTES, MAX_FRAME_BYTES, TRAILER_BYTES } from './file-format';

/** Reads a backup's sections in order. The whole file has been checked before the first is read. */
export class BackupReader {
  private readonly chunks: AsyncIterator<Buffer, undefined>;
  private unread: Buffer = Buffer.alloc(0);

  private constructor(
    readonly path: string,
    private readonly file: FileHandle,
    private readonly content: Readable,
  ) {
    this.chunks = content[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  }

  static async open(path: string): Promise<BackupReader> {
    let file: FileHandle | undefined;
    try {
      if (!(await stat(path)).isFile()) throw new PlainError(`${path} is not a plain file.`);
      file = await open(path);
      const packed = rangeOf(file, HEADER.length, await verify(path, file));
      // A failure reaches whoever reads.
      return new BackupReader(
        path,
        file,
        pipeline(packed, createGunzip({ chunkSize: MAX_FRAME_BYTES }), () => {}),
      );
    } catch (error) {
      await file?.close();
      throw PlainError.is(error) ? error : new PlainError(`Cannot read ${path} because ${fileCauseOf(error)}.`);
    }
  }

  /** It must be read to its end before the next. */
  async *nextSection(): AsyncGenerator<Buffer> {
    for (;;) {
      const length = (await this.take(LENGTH_BYTES)).readUInt32BE();
      if (length === 0) return;
      if (length > MAX_FRAME_BYTES) throw this.damaged('a frame is too long');
      yield await this.take(length);
    }
  }

  /** Reading to the end also has gzip's own check find a change that was made since the file was opened. */
  async expectEnd(): Promise<void> {
    if (this.unread.length > 0 || (await this.nextChunk())) throw this.damaged('it goes on after its last table');
  }

  damaged(how: string): PlainError {
    return new PlainError(`${this.path} is damaged (${how}); use another backup.`);
  }

  async close(): Promise<void> {
    this.content.destroy();
    await this.file.close();
  }

  private async take(count: number): Promise<Buffer> {
    while (this.unread.length < count) {
      const chunk = await this.nextChunk();
      if (!chunk) throw this.damaged('it ends too early');
      this.unread = Buffer.concat([this.unread, chunk]);
    }
    const taken = this.unread.subarray(0, count);
    this.unread = this.unread.subarray(count);
    return taken;
  }

  private async nextChunk(): Promise<Buffer | undefined> {
    try {
      return (await this.chunks.next()).value;
    } catch (error) {
      throw this.damaged(messageOf(error));
    }
  }
}

/** Resolves to where the gzip stream ends. */
async function verify(path: string, file: FileHandle): Promise<number> {
  const format = ANY_HEADER.exec(await textAt(file, 0, 2 * HEADER.length))?.[1];
  if (format === undefined || Number(format) < FORMAT) throw new PlainError(`${path} is not a Roamwall backup.`);
  if (Number(format) > FORMAT) {
    throw new PlainError(`${path} comes from a newer release of Roamwall (it has format ${format}); upgrade Roamwall.`);
  }
  const end = (await file.stat()).size - TRAILER_BYTES;
  const sha256 = end > HEADER.length ? ANY_TRAILER.exec(await textAt(file, end, TRAILER_BYTES))?.[1] : undefined;
  if (!sha256) throw new PlainError(`${path} is cut off, or its end has been altered; use another backup.`);
  const hash = createHash('sha256');
  for await (const bytes of rangeOf(file, 0, end)) hash.update(bytes);
  if (hash.digest('hex') !== sha256) {
    throw new PlainError(`${path} has been altered, since its checksum does not match; use another backup.`);
  }
  return end;
}

async function bytesAt(file: FileHandle, position: number, count: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(count), 0, count, position);
  return buffer.subarray(0, bytesRead);
}

const textAt = async (file: FileHandle, position: number, count: number) =>
  (await bytesAt(file, position, count)).toString('latin1');

async function* rangeOf(file: FileHandle, start: number, end: number): AsyncGenerator<Buffer> {
  for (let at = start; at < end; at += MAX_FRAME_BYTES)
    yield await bytesAt(file, at, Math.min(MAX_FRAME_BYTES, end - at));
}
