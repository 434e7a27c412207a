import { once } from 'node:events';
import type { Worker } from 'node:worker_threads';
import { codeOf } from '@roamwall/host';
import { Refusal } from '../../server/refusal';
import { startThread } from '../../server/threads';
import type { JobAnswer, JobRequest, Jobs } from './jobs';
import { refusalFor } from './refusals';

const IDLE_MS = 20_000;
const JOB_MS = 120_000;
/** Each one holds its file in memory. */
const MAX_WAITING = 8;
const resourceLimits = { maxOldGenerationSizeMb: 1536 };

// One thread for the process takes the jobs in turn, so that imports never take more than one core.
let worker: Worker | undefined;
let idle: NodeJS.Timeout | undefined;
let last: Promise<unknown> = Promise.resolve();
let waiting = 0;

function stopWorker(): void {
  void worker?.terminate();
  worker = undefined;
}

async function ask(request: JobRequest): Promise<JobAnswer> {
  clearTimeout(idle);
  worker ??= startThread('transfer-worker', import.meta.url, { resourceLimits });
  worker.postMessage(request);
  try {
    const answered = once(worker, 'message', { signal: AbortSignal.timeout(JOB_MS) });
    worker.unref();
    const [answer] = (await answered) as [JobAnswer];
    idle = setTimeout(stopWorker, IDLE_MS).unref();
    return answer;
  } catch (error) {
    stopWorker();
    if (codeOf(error) !== 'ABORT_ERR' && codeOf(error) !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    throw new Refusal('PAYLOAD_TOO_LARGE', 'The file needs more time or memory than an import has. Split it.');
  }
}

export async function offThread<Name extends keyof Jobs>(name: Name, ...input: Parameters<Jobs[Name]>) {
  if (waiting >= MAX_WAITING) {
    throw new Refusal('SERVICE_UNAVAILABLE', 'The console is busy with other imports and exports. Try again shortly.');
  }
  waiting++;
  const turn = last.then(() => ask({ name, input })).finally(() => waiting--);
  last = turn.then(
    () => undefined,
    () => undefined,
  );
  const answer = await turn;
  if ('problems' in answer)
    throw refusalFor(
      answer.tooLarge ? 'PAYLOAD_TOO_LARGE' : 'BAD_REQUEST',
      'The file cannot be imported',
      answer.problems,
    );
  return answer.result as ReturnType<Jobs[Name]>;
}
