import { crc32 } from 'node:zlib';

export const FORMAT = 1;

/** In every format a file starts with this, its format, and the checksum of both. */
const SIGNATURE = Buffer.from('RWSTATE\n');
export const FILE_HEADER_BYTES = 16;

/** No UTF-8 text holds its first byte, so a peer cannot plant a block in a host name. */
export const BLOCK_MAGIC = Buffer.from([0xff, 0x52, 0x57, 0xfe]);
const At = { HeaderSum: 4, BodySum: 8, Length: 12, Generation: 16, Number: 20, Committed: 24, Flags: 28 } as const;
export const BLOCK_HEADER_BYTES = 32;
const MAX_BODY_BYTES = 64 << 20;

export const Flag = {
  /** Its subscribers have not changed since an earlier generation, so its loss makes nothing stale. */
  Copy: 1,
  /** Up to this block, the generation holds the whole store. */
  Complete: 2,
  /** It belongs in the witness file. */
  Witness: 4,
} as const;

export interface BlockHeader {
  readonly generation: number;
  /** From 1 in each generation. */
  readonly number: number;
  /** The last block that was safe in both files when this one was made. */
  readonly committed: number;
  readonly flags: number;
}

export function fileHeader(format = FORMAT): Buffer {
  const header = Buffer.alloc(FILE_HEADER_BYTES);
  header.writeUInt32LE(format, SIGNATURE.copy(header));
  header.writeUInt32LE(crc32(header.subarray(0, 12)), 12);
  return header;
}

/** Nothing if these bytes are not a sound header. */
export function formatIn(header: Buffer): number | undefined {
  if (header.length < FILE_HEADER_BYTES) return undefined;
  const format = header.readUInt32LE(SIGNATURE.length);
  return header.equals(fileHeader(format)) ? format : undefined;
}

export function frame(
  { generation, number, committed, flags }: BlockHeader,
  body: readonly (Uint8Array | string)[],
  allocate: (length: number) => Buffer = (length) => Buffer.allocUnsafe(length),
): Buffer {
  const block = allocate(body.reduce((length, part) => length + Buffer.byteLength(part), BLOCK_HEADER_BYTES));
  let at = BLOCK_HEADER_BYTES;
  for (const part of body) {
    if (typeof part !== 'string') block.set(part, at);
    at += typeof part === 'string' ? block.write(part, at) : part.length;
  }
  BLOCK_MAGIC.copy(block);
  block.writeUInt32LE(crc32(block.subarray(BLOCK_HEADER_BYTES)), At.BodySum);
  block.writeUInt32LE(block.length - BLOCK_HEADER_BYTES, At.Length);
  block.writeUInt32LE(generation, At.Generation);
  block.writeUInt32LE(number, At.Number);
  block.writeUInt32LE(committed, At.Committed);
  block.writeUInt32LE(flags, At.Flags);
  block.writeUInt32LE(headerSumOf(block), At.HeaderSum);
  return block;
}

export function parseBlockHeader(bytes: Buffer): (BlockHeader & { length: number; bodySum: number }) | undefined {
  if (bytes.length < BLOCK_HEADER_BYTES || bytes.readUInt32LE(0) !== BLOCK_MAGIC.readUInt32LE(0)) return undefined;
  const length = bytes.readUInt32LE(At.Length);
  if (bytes.readUInt32LE(At.HeaderSum) !== headerSumOf(bytes) || length > MAX_BODY_BYTES) return undefined;
  return {
    length,
    bodySum: bytes.readUInt32LE(At.BodySum),
    generation: bytes.readUInt32LE(At.Generation),
    number: bytes.readUInt32LE(At.Number),
    committed: bytes.readUInt32LE(At.Committed),
    flags: bytes.readUInt32LE(At.Flags),
  };
}

const headerSumOf = (block: Buffer): number => crc32(block.subarray(At.BodySum, BLOCK_HEADER_BYTES));

/** The journal holds the state. For each of its blocks, the witness holds the IMSIs that the block changed. */
export type FileKind = 'journal' | 'witness';
export const FILE_KINDS: readonly FileKind[] = ['journal', 'witness'];

export const fileNameOf = (generation: number, kind: FileKind): string =>
  `${String(generation).padStart(9, '0')}.${kind}`;

export function generationOf(fileName: string): number | undefined {
  return Number(/^(\d{9})\.(?:journal|witness)$/.exec(fileName)?.[1]) || undefined;
}

/** Empty files, which a full disk still takes. They say that the engine ran on while it could not save. */
export const Marker = { Behind: 'behind', FarBehind: 'far-behind' } as const;
