import { randomUUID } from 'node:crypto';
import { Shedder } from '@roamwall/foresight';
import type { StudyNews, StudyOrder } from '@roamwall/link';

const REPORT_MS = 1000;
/** Writing a report holds up traffic, so a long one goes less often. */
const MS_PER_ROW = 2;

export type Results = Pick<StudyNews, 'failure' | 'differences' | 'examples' | 'survey'>;

/** One engine's part in a study, and when to report on it. Times are on the `performance.now` clock. */
export abstract class Study {
  readonly shedder = new Shedder();
  readonly run = randomUUID();
  endsAt = 0;
  private sequence = 0;
  private reported: number | undefined;
  private nextReportAt = 0;

  constructor(readonly order: StudyOrder) {}

  /** Changes whenever there is something new to report. Nothing while there is nothing at all. */
  protected abstract get progress(): number | undefined;

  protected abstract get results(): Results;

  /** The console has these, or will never take them. */
  protected abstract forget(results: Results): void;

  get isOver(): boolean {
    return performance.now() >= this.endsAt;
  }

  get hasNews(): boolean {
    return this.progress !== this.reported;
  }

  get isDue(): boolean {
    return this.hasNews && performance.now() >= this.nextReportAt;
  }

  /** `send` resolves to whether the report is done with. */
  async report(send: (news: Omit<StudyNews, 'engine'>) => Promise<boolean>): Promise<void> {
    const { progress, results } = this;
    const rows = results.differences?.causes.length ?? results.survey?.sightings.length ?? 0;
    this.nextReportAt = performance.now() + REPORT_MS + rows * MS_PER_ROW;
    if (!(await send({ format: 1, study: this.order.id, run: this.run, sequence: ++this.sequence, ...results })))
      return;
    this.reported = progress;
    this.forget(results);
  }
}
