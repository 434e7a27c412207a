import { parentPort, workerData } from 'node:worker_threads';
import { NotACapture } from '@roamwall/capture/reading';
import { PlainError } from '@roamwall/host';
import { JOBS, type JobContext, type JobNews, type Jobs } from './jobs';

const tell = (news: JobNews) => parentPort?.postMessage(news);

const { name, given } = workerData as { name: keyof Jobs; given: unknown[] };
const job = JOBS[name] as (context: JobContext, ...given: unknown[]) => Promise<unknown>;

// Any other error ends the thread, and reaches its parent so.
void job({ input: process.stdin, progress: (progress) => tell({ progress }) }, ...given).then(
  (result) => tell({ result }),
  (error: unknown) => {
    if (!(error instanceof NotACapture || PlainError.is(error))) throw error;
    tell({ refusal: error.message });
  },
);
