import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { NotACapture, readCapture, type CaptureReport, type MessageVisitor } from '@roamwall/capture/reading';
import { PlainError, unreadable } from '@roamwall/host';
import { ProgressBar } from './progress-bar';

const CHUNK_BYTES = 1 << 20;

export const STANDARD_INPUT = '-';

/** Nothing for what can be read only once, such as a pipe. */
export async function sizeOfFile(path: string): Promise<number | undefined> {
  if (path === STANDARD_INPUT) return undefined;
  const stats = await stat(path).catch((error: unknown) => Promise.reject(unreadable(path, error)));
  return stats.isFile() || stats.isDirectory() ? stats.size : undefined;
}

interface Reading {
  /** Stands before the progress bar. Without it there is none. */
  readonly label?: string;
  readonly pause?: () => Promise<void>;
}

export async function readCaptureFile(
  path: string,
  visit: MessageVisitor,
  { label, pause }: Reading,
): Promise<CaptureReport> {
  const bar = label === undefined ? undefined : new ProgressBar(label, await sizeOfFile(path), process.stderr);
  async function* chunks(): AsyncGenerator<Buffer> {
    const stream = path === STANDARD_INPUT ? process.stdin : createReadStream(path, { highWaterMark: CHUNK_BYTES });
    let bytes = 0;
    try {
      for await (const chunk of stream as AsyncIterable<Buffer>) {
        bar?.show((bytes += chunk.length));
        yield chunk;
      }
    } catch (error) {
      throw unreadable(path, error);
    }
  }
  try {
    return await readCapture(chunks(), visit, { pause });
  } catch (error) {
    throw error instanceof NotACapture ? new PlainError(`${path}: ${error.message}`) : error;
  } finally {
    bar?.clear();
  }
}

export function warnOf(...sources: Pick<CaptureReport, 'warnings'>[]): void {
  for (const warning of sources.flatMap(({ warnings }) => warnings)) console.error(`warning: ${warning}`);
}
