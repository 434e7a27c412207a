/** The entry point of a thread that reviews one policy. */
import { constants, getPriority, setPriority } from 'node:os';
import { parentPort, workerData } from 'node:worker_threads';
import { sliceSnapshot, type SnapshotSlice } from '@roamwall/policy';
import { review, type Review, type Submission } from './review';

export type SlicedReview = Omit<Review, 'snapshot'> & { readonly slices?: SnapshotSlice[] };

// On Linux this is the thread's own. Where it shares a core with the relay, it gets a quarter of a busy one.
setPriority(Math.min(getPriority() + 5, constants.priority.PRIORITY_LOW));

const { snapshot, ...rest } = review(workerData as Submission);
parentPort?.postMessage({ ...rest, slices: snapshot && sliceSnapshot(snapshot) } satisfies SlicedReview);
