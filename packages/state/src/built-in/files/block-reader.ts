import { crc32 } from 'node:zlib';
import {
  BLOCK_HEADER_BYTES,
  BLOCK_MAGIC,
  FILE_HEADER_BYTES,
  Flag,
  parseBlockHeader,
  type BlockHeader,
  type FileKind,
} from './format';

/** A file, or bytes that stand for one. */
export interface Source {
  readonly size: number;
  /** Fills all of `into`, which does not reach past the end. */
  read(into: Buffer, position: number): void;
}

export interface Block extends BlockHeader {
  readonly start: number;
  readonly end: number;
  /** Aligned for any typed array, and good until the next block is read. */
  readonly body: Buffer;
}

const WINDOW_BYTES = 4 << 20;
const SEARCH_BYTES = 4096;

export const sourceOf = (bytes: Uint8Array): Source => ({
  size: bytes.length,
  read: (into, position) => into.set(bytes.subarray(position, position + into.length)),
});

export function headerOf(source: Source): Buffer {
  const header = Buffer.alloc(Math.min(FILE_HEADER_BYTES, source.size));
  source.read(header, 0);
  return header;
}

/** Gives the sound blocks of one file in rising order, and passes over whatever lies between them. */
export class BlockReader {
  private buffer = Buffer.alloc(0);
  private window = this.buffer;
  private windowStart = 0;
  private aligned = Buffer.alloc(0);
  private lastNumber = 0;

  constructor(
    private readonly source: Source,
    private readonly generation: number,
    private readonly kind: FileKind,
    private position = 0,
  ) {}

  next(): Block | undefined {
    while (this.position + BLOCK_HEADER_BYTES <= this.source.size) {
      const block = this.blockAt(this.position);
      if (block) {
        this.position = block.end;
        this.lastNumber = block.number;
        return block;
      }
      const found = this.bytesAt(this.position + 1, SEARCH_BYTES + BLOCK_MAGIC.length).indexOf(BLOCK_MAGIC);
      this.position += 1 + (found < 0 ? SEARCH_BYTES : found);
    }
    return undefined;
  }

  private blockAt(start: number): Block | undefined {
    const header = parseBlockHeader(this.bytesAt(start, BLOCK_HEADER_BYTES));
    if (header?.generation !== this.generation || header.number <= this.lastNumber) return undefined;
    const end = start + BLOCK_HEADER_BYTES + header.length;
    if (end > this.source.size || Boolean(header.flags & Flag.Witness) !== (this.kind === 'witness')) return undefined;
    const bytes = this.bytesAt(start + BLOCK_HEADER_BYTES, header.length);
    if (crc32(bytes) !== header.bodySum) return undefined;
    if (this.aligned.length < bytes.length) this.aligned = Buffer.allocUnsafeSlow(2 * bytes.length);
    return { ...header, start, end, body: this.aligned.subarray(0, bytes.copy(this.aligned)) };
  }

  /** Fewer at the end of the file. */
  private bytesAt(start: number, length: number): Buffer {
    const end = Math.min(start + length, this.source.size);
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      const size = Math.min(Math.max(length, WINDOW_BYTES), this.source.size - start);
      if (this.buffer.length < size) this.buffer = Buffer.allocUnsafeSlow(size);
      this.window = this.buffer.subarray(0, size);
      this.windowStart = start;
      this.source.read(this.window, start);
    }
    return this.window.subarray(start - this.windowStart, end - this.windowStart);
  }
}
