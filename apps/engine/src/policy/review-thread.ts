/** The entry point of a thread that reviews one policy. */
import { parentPort, workerData } from 'node:worker_threads';
import { sliceSnapshot, type SnapshotSlice } from '@roamwall/policy';
import { review, type Review, type Submission } from './review';

export type SlicedReview = Omit<Review, 'snapshot'> & { readonly slices?: SnapshotSlice[] };

const { snapshot, ...rest } = review(workerData as Submission);
parentPort?.postMessage({ ...rest, slices: snapshot && sliceSnapshot(snapshot) } satisfies SlicedReview);
