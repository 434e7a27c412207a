import { createGunzip } from 'node:zlib';

/** Deflate expands about a thousandfold at most, so this bounds what one write gives. */
const MAX_SLICE = 32 * 1024;
const MIN_SLICE = 64;
const TRAILER_LENGTH = 8;

/** Passes a file on, unpacked if it is gzip. */
export class Unpacker {
  gzipped = false;
  /** Why the gzip data ended early. */
  fault: 'cut off' | 'damaged' | undefined;

  async *unpack(source: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
    let head: Buffer | undefined = Buffer.alloc(0);
    let inflater: Inflater | undefined;
    try {
      for await (let chunk of source) {
        if (head) {
          chunk = head = Buffer.concat([head, chunk]);
          if (head.length < 2) continue;
          this.gzipped = head[0] === 0x1f && head[1] === 0x8b;
          if (this.gzipped) inflater = new Inflater();
          head = undefined;
        }
        if (inflater) yield* inflater.push(chunk);
        else yield chunk;
        if (inflater?.fault) break;
      }
      if (head) yield head;
      if (inflater) yield* inflater.finish();
      this.fault = inflater?.fault;
    } finally {
      inflater?.close();
    }
  }
}

/** zlib drops the output of a write that fails, and a piped stream drops more. This loses as little as it can. */
class Inflater {
  fault: Unpacker['fault'];
  private readonly gunzip = createGunzip({ chunkSize: 256 * 1024 });
  private readonly output: Buffer[] = [];
  /** The last bytes are written on their own, so that a wrong checksum costs no data. */
  private tail: Buffer = Buffer.alloc(0);
  private written = 0;
  private wake = (): void => {};

  constructor() {
    this.gunzip.on('data', (chunk: Buffer) => this.output.push(chunk));
    this.gunzip.on('error', ({ code }: NodeJS.ErrnoException) => {
      this.fault = code === 'Z_BUF_ERROR' ? 'cut off' : 'damaged';
    });
    this.gunzip.on('close', () => this.wake());
  }

  async *push(chunk: Uint8Array): AsyncGenerator<Buffer> {
    const input = Buffer.concat([this.tail, chunk]);
    const end = Math.max(0, input.length - TRAILER_LENGTH);
    this.tail = input.subarray(end);
    for (let at = 0; at < end && !this.fault;) {
      // Small at first, so that damage to a small file costs only a small part of it.
      const length = Math.min(end - at, MAX_SLICE, MIN_SLICE + (this.written >>> 3));
      const done = this.write(input.subarray(at, at + length));
      at += length;
      // The next slice is unpacked on another thread meanwhile.
      yield* this.output.splice(0);
      await done;
    }
    yield* this.output.splice(0);
  }

  async *finish(): AsyncGenerator<Buffer> {
    for (const byte of this.tail) await this.write(Buffer.of(byte));
    if (!this.gunzip.closed) {
      await new Promise<void>((resolve) => {
        this.wake = resolve;
        this.gunzip.end();
      });
    }
    yield* this.output.splice(0);
  }

  close(): void {
    this.gunzip.destroy();
  }

  private write(slice: Buffer): Promise<void> {
    this.written = Math.min(this.written + slice.length, 8 * MAX_SLICE);
    return new Promise((resolve) => {
      if (this.gunzip.closed) return resolve();
      this.wake = resolve;
      this.gunzip.write(slice, () => resolve());
    });
  }
}
