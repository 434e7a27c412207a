import { createReadStream } from 'node:fs';
import { codeOf, messageOf, PlainError } from './plain-error';

const MIB = 1 << 20;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'this user may not read it',
};

export const unreadable = (path: string, error: unknown): PlainError =>
  new PlainError(`Cannot read ${path}: ${CAUSES[codeOf(error) ?? ''] ?? messageOf(error)}.`);

/** Reads as a stream, so that a pipe works and a file of any size is refused as soon as it passes the limit. */
export async function readFileUpTo(path: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: MIB }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > maxBytes) throw new Error(`it is over the limit of ${Math.round(maxBytes / MIB)} MB`);
      chunks.push(chunk);
    }
  } catch (error) {
    throw unreadable(path, error);
  }
  return Buffer.concat(chunks);
}
