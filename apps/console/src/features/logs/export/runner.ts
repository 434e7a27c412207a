import { messageOf } from '@roamwall/host';
import { MINUTE_MS } from '../../../server/durations';
import type { Foundation } from '../../../server/foundation';
import type { ExportJob, ExportRun } from '../../../server/generated/client';
import { Refusal } from '../../../server/refusal';
import type { ArchiveFolder } from '../archive-folder';
import { findJob, unsentBy } from './job-store';
import { ExportFailure } from './program';
import { nextRunAfter } from './schedule';
import { prepareSsh, rsync } from './ssh';

/** A daily job should not stay failed for a day because of one bad minute. */
const RETRY_MS = 15 * MINUTE_MS;
const RUNS_KEPT = 100;
/** Each batch is recorded as sent, so a run that fails keeps what it has achieved. */
const BATCH = 100;

/** The end of a run that is no fault of its job. */
class Interruption extends Error {}

interface Running {
  readonly abort: AbortController;
  readonly ended: Promise<void>;
  /** On the `performance.now` clock, which nobody sets. */
  timeLimit?: { minutes: number; at: number };
}

/** Runs export jobs, each at most once at a time. */
export class ExportRunner {
  private readonly running = new Map<number, Running>();
  private readonly changing = new Set<{ jobId: number }>();
  private isStopped = false;

  constructor(
    private readonly foundation: Foundation,
    private readonly folder: ArchiveFolder,
  ) {}

  /** Ends the runs that are out of time, and starts those that are due. */
  async tick(now: Date, steadyNow = performance.now()): Promise<void> {
    for (const { abort, timeLimit } of this.running.values()) {
      if (!timeLimit || steadyNow < timeLimit.at) continue;
      abort.abort(new ExportFailure(`The run did not end within the job's time-out of ${timeLimit.minutes} min.`));
    }
    const { exportJob } = this.foundation.database;
    const jobs = await exportJob.findMany({
      where: { enabled: true, id: { notIn: [...this.running.keys()] } },
      select: { id: true, nextRunAt: true, everyMinutes: true, at: true },
    });
    for (const { id, nextRunAt, ...schedule } of jobs) {
      if (this.isBusy(id)) continue;
      if (nextRunAt <= now) await this.start(id, null, now);
      // No job has to wait longer than its interval, unless the clock was put back.
      else if (nextRunAt.getTime() - now.getTime() > (schedule.everyMinutes + 1) * MINUTE_MS)
        await exportJob.updateMany({ where: { id, nextRunAt }, data: { nextRunAt: nextRunAfter(now, schedule) } });
    }
  }

  /** Resolves once the run is on record, and long before it ends. */
  start(jobId: number, actor: string | null, now: Date): Promise<ExportRun> {
    if (this.isBusy(jobId)) throw new Refusal('CONFLICT', 'The job is running or being changed; try again shortly.');
    const abort = new AbortController();
    const opening = this.open(jobId, actor, now);
    const running: Running = {
      abort,
      ended: opening
        .then(
          ({ job, run }) => {
            running.timeLimit = { minutes: job.timeoutMinutes, at: performance.now() + job.timeoutMinutes * MINUTE_MS };
            return this.perform(job, run, abort.signal);
          },
          // The caller hears of it.
          () => undefined,
        )
        .catch((error) => this.foundation.log.warn({ cause: messageOf(error) }, 'An export run was not recorded'))
        .finally(() => this.running.delete(jobId)),
    };
    this.running.set(jobId, running);
    return opening.then(({ run }) => run);
  }

  /** Ends the job's run and starts no other meanwhile, so that no run marks as sent what went to an old destination. */
  async whileIdle<Result>(jobId: number, change: () => Promise<Result>): Promise<Result> {
    const hold = { jobId };
    this.changing.add(hold);
    try {
      await this.interrupt(jobId, 'The job was changed.');
      return await change();
    } finally {
      this.changing.delete(hold);
    }
  }

  /** Those that a crash, or a database that was away, left on record as running. */
  async closeAbandonedRuns(jobId?: number): Promise<void> {
    await this.foundation.database.exportRun.updateMany({
      where: { jobId, outcome: 'running' },
      data: { outcome: 'interrupted', cause: 'The console stopped or lost its database.' },
    });
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await Promise.all([...this.running.keys()].map((jobId) => this.interrupt(jobId, 'The console was stopped.')));
  }

  private isBusy(jobId: number): boolean {
    return this.isStopped || this.running.has(jobId) || [...this.changing].some((hold) => hold.jobId === jobId);
  }

  private async interrupt(jobId: number, why: string): Promise<void> {
    const running = this.running.get(jobId);
    running?.abort.abort(new Interruption(why));
    await running?.ended;
  }

  private async open(jobId: number, actor: string | null, now: Date) {
    const { database, audit } = this.foundation;
    await this.closeAbandonedRuns(jobId);
    return database.$transaction(async (transaction) => {
      const job = await findJob(transaction, jobId);
      const run = await transaction.exportRun.create({ data: { jobId, startedAt: now, startedBy: actor } });
      const [old] = await transaction.exportRun.findMany({
        where: { jobId },
        orderBy: { id: 'desc' },
        skip: RUNS_KEPT,
      });
      if (old) await transaction.exportRun.deleteMany({ where: { jobId, id: { lte: old.id } } });
      const summary = `Started the export job ${job.name}`;
      if (actor !== null) await audit.record(transaction, { actor, action: 'export-job.run', summary });
      return { job, run };
    });
  }

  private async perform(job: ExportJob, run: ExportRun, signal: AbortSignal): Promise<void> {
    const began = performance.now();
    const ending = await this.folder
      .withScratch((scratch) => this.send(job, run, scratch, signal))
      .then(
        () => ({ outcome: 'succeeded' as const }),
        (error: unknown) => this.endingFor(job, error),
      );
    const endedAt = new Date(run.startedAt.getTime() + performance.now() - began);
    const scheduled = nextRunAfter(endedAt, job);
    const retry = new Date(Math.min(scheduled.getTime(), endedAt.getTime() + RETRY_MS));
    const nextRunAt = { succeeded: scheduled, failed: retry, interrupted: job.nextRunAt }[ending.outcome];
    await this.foundation.database.exportRun.update({
      where: { id: run.id },
      data: { ...ending, endedAt, job: { update: { nextRunAt } } },
    });
  }

  private endingFor(job: ExportJob, error: unknown) {
    if (error instanceof Interruption) return { outcome: 'interrupted' as const, cause: error.message };
    const { message: cause, output } =
      error instanceof ExportFailure ? error : new ExportFailure('The console itself failed; its log has the cause.');
    this.foundation.log.warn({ job: job.name, cause: messageOf(error) }, 'An export job failed');
    return { outcome: 'failed' as const, cause, output };
  }

  private async send(job: ExportJob, run: ExportRun, scratch: string, signal: AbortSignal): Promise<void> {
    const { database } = this.foundation;
    await prepareSsh(scratch, job);
    const missing: string[] = [];
    for (let after = 0n, isFull = true; isFull;) {
      const batch = await database.logArchive.findMany({
        where: { ...unsentBy(job.id), id: { gt: after } },
        orderBy: { id: 'asc' },
        take: BATCH,
      });
      [after, isFull] = [batch.at(-1)?.id ?? after, batch.length === BATCH];
      const [names, ids] = [[] as string[], [] as bigint[]];
      let bytes = 0;
      for (const archive of batch) {
        if (!(await this.folder.has(archive.name))) {
          missing.push(archive.name);
          continue;
        }
        names.push(archive.name);
        ids.push(archive.id);
        bytes += archive.bytes;
      }
      await rsync(scratch, job, this.folder.path, names, signal);
      await database.$transaction([
        // While a disabled job is run by hand, its archives can be deleted.
        database.$executeRaw`
          INSERT INTO "LogExport" ("jobId", "archiveId")
          SELECT ${job.id}::int, id FROM "LogArchive" WHERE id = ANY(${ids}::bigint[]) FOR KEY SHARE`,
        database.exportRun.update({
          where: { id: run.id },
          data: { archives: { increment: ids.length }, bytes: { increment: bytes } },
        }),
      ]);
    }
    if (missing.length === 0) return;
    const others = missing.length > 1 ? `, and so are ${missing.length - 1} more` : '';
    throw new ExportFailure(
      `${missing[0]} is missing from the console's disk${others}. Put back what is missing, or delete it from the list.`,
    );
  }
}
