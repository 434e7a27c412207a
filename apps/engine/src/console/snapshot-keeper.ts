import { join } from 'node:path';
import type { Log } from '@roamwall/host';
import { MAX_EXPLANATION_LENGTH, type Report } from '@roamwall/link';
import type { PolicyInstaller } from '../policy/installer';
import type { Review, Submission } from '../policy/review';
import { KeptFile } from './kept-file';

/** Runs the console's snapshots, and keeps the last good one on disk, so that the engine can start without it. */
export class SnapshotKeeper {
  running: Report['snapshot'] = null;
  refused: Report['refused'] = null;
  readonly file: KeptFile;
  private runningText = '';

  constructor(
    dataDir: string,
    private readonly installer: PolicyInstaller,
    private readonly log: Log,
  ) {
    this.file = new KeptFile(join(dataDir, 'snapshot.json'), log);
  }

  restore(): Promise<void> {
    return this.file.restore(async (saved) => {
      const { refusal } = await this.run({ saved });
      if (refusal !== undefined) throw new Error(refusal);
    }, 'The saved snapshot is unusable; waiting for the console');
  }

  /** Takes a line of the console's stream. Keeps the running snapshot if this one is bad. */
  async offer(line: string): Promise<void> {
    const { refusal, label } = await this.run({ line, running: this.runningText });
    const reason = refusal?.slice(0, MAX_EXPLANATION_LENGTH);
    this.refused = label && reason !== undefined ? { ...label, reason } : null;
    if (reason !== undefined)
      this.log.error({ ...label, reason }, 'A snapshot was refused, and the last one stays in force');
    await this.file.save(this.runningText);
  }

  private async run(submission: Submission): Promise<Review> {
    const outcome = await this.installer.install(submission);
    if (outcome.label && outcome.text !== undefined) {
      this.running = outcome.label;
      this.runningText = outcome.text;
      this.log.info(this.running, 'The policy is in force');
    }
    return outcome;
  }
}
