import { pipeline } from 'node:stream/promises';
import { codeOf } from '@roamwall/host';
import { Refusal } from '../../server/refusal';
import { startThread } from '../../server/threads';
import type { JobContext, JobNews, Jobs } from './jobs';

const MAX_MINUTES = 15;
const resourceLimits = { maxOldGenerationSizeMb: 1536 };

const CAUSES: Record<string, () => Refusal> = {
  ERR_WORKER_OUT_OF_MEMORY: () =>
    new Refusal('PAYLOAD_TOO_LARGE', 'The capture needs more memory than it may have. Split it.'),
  ENOSPC: () => new Refusal('SERVICE_UNAVAILABLE', "The disk of the console's data folder is full."),
  ENOENT: () => new Refusal('NOT_FOUND', 'The file of the capture is gone; no backup holds it. Upload it again.'),
};

type Given<Name extends keyof Jobs> = Parameters<Jobs[Name]> extends [JobContext, ...infer Rest] ? Rest : never;

/** Runs a job on a thread of its own, which has ended by the time that this settles. */
export async function runJob<Name extends keyof Jobs>(
  name: Name,
  given: Given<Name>,
  { input, progress, signal }: Partial<JobContext> & { signal: AbortSignal },
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  signal.throwIfAborted();
  const options = { workerData: { name, given }, stdin: input !== undefined, resourceLimits };
  const thread = startThread('capture-worker', import.meta.url, options);
  const over = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  try {
    const result = await new Promise((resolve, reject) => {
      const tooLong = new Refusal('PAYLOAD_TOO_LARGE', `The capture takes more than ${MAX_MINUTES} minutes. Split it.`);
      timer = setTimeout(reject, MAX_MINUTES * 60_000, tooLong);
      signal.addEventListener('abort', () => reject(signal.reason as Error), { signal: over.signal });
      thread.on('error', (error: Error) => reject(CAUSES[codeOf(error) ?? '']?.() ?? error));
      thread.on('exit', () => reject(new Error('The thread that reads the capture ended without a result.')));
      thread.on('message', (news: JobNews) => {
        if ('progress' in news) progress?.(news.progress);
        else if ('refusal' in news) reject(new Refusal('BAD_REQUEST', news.refusal));
        else resolve(news.result);
      });
      if (input && thread.stdin) pipeline(input, thread.stdin, { signal: over.signal }).catch(reject);
    });
    return result as Awaited<ReturnType<Jobs[Name]>>;
  } finally {
    clearTimeout(timer);
    over.abort();
    await thread.terminate();
  }
}
