import { Worker } from 'node:worker_threads';
import { messageOf } from '@roamwall/host';
import { joinSnapshot } from '@roamwall/policy';
import type { Firewall } from '../firewall';
import { inTurns } from '../turns';
import { labelOf, review, type Review, type Submission } from './review';
import type { SlicedReview } from './review-thread';

/** A policy up to this size holds up traffic for less time than it takes to start a thread. */
const SMALL_BYTES = 32 * 1024;

/** Checks a policy and puts it into force, while traffic goes on under the last. */
export class PolicyInstaller {
  /** `reviewThread` is the built form of review-thread.ts. Without it, checking holds up traffic. */
  constructor(
    private readonly firewall: Firewall,
    private readonly reviewThread?: URL,
  ) {}

  /** One call at a time. If the review has a `refusal`, the last policy stays in force. */
  async install(submission: Submission): Promise<Review> {
    const outcome = await this.check(submission);
    try {
      if (outcome.snapshot) await inTurns(this.firewall.adopt(outcome.snapshot));
      return outcome;
    } catch (error) {
      return { label: outcome.label, refusal: messageOf(error) };
    }
  }

  /** Puts nothing into force. */
  async check(submission: Submission): Promise<Review> {
    const { reviewThread } = this;
    // The first policy too: a process's first thread is slow to start, and there is no traffic yet.
    const isAside = reviewThread && sizeOf(submission) > SMALL_BYTES;
    try {
      return isAside ? await reviewAside(reviewThread, submission) : review(submission);
    } catch (error) {
      return { label: labelOf(submission), refusal: messageOf(error) };
    }
  }
}

const sizeOf = (submission: Submission): number =>
  ('file' in submission ? submission.bytes : 'line' in submission ? submission.line : submission.saved).length;

async function reviewAside(script: URL, submission: Submission): Promise<Review> {
  // Copied, since transferring any buffer makes V8 discard all compiled code that reads one.
  const thread = new Worker(script, { workerData: submission });
  const { slices, ...rest } = await new Promise<SlicedReview>((resolve, reject) => {
    thread.once('message', resolve).once('error', reject);
    thread.once('exit', () => reject(new Error('The thread that checks the policy ended without a result.')));
  });
  return { ...rest, snapshot: slices && (await inTurns(joinSnapshot(slices))) };
}
