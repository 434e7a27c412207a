import { isDeepStrictEqual } from 'node:util';
import { inTurn } from '../../../server/database/locks';
import type { Transaction } from '../../../server/database/open';
import type { Foundation } from '../../../server/foundation';
import type { ExportJob, ExportRun } from '../../../server/generated/client';
import { fieldRefusal, Refusal } from '../../../server/refusal';
import { jobInputSchema, type JobInput } from '../schemas';
import { findJob, unsentBy } from './job-store';
import { describeKey, newKeyPair } from './keys';
import { ExportFailure } from './program';
import type { ExportRunner } from './runner';
import { nextRunAfter } from './schedule';
import { scanHostKeys } from './ssh';

const MAX_JOBS = 20;

export class ExportJobService {
  constructor(
    private readonly foundation: Foundation,
    private readonly runner: ExportRunner,
  ) {}

  async list() {
    const jobs = await this.foundation.database.exportJob.findMany({ orderBy: { name: 'asc' } });
    return Promise.all(jobs.map((job) => this.describe(job)));
  }

  /** The enabled jobs whose last whole run failed. */
  failing(): Promise<{ name: string; cause: string }[]> {
    return this.foundation.database.$queryRaw`
      SELECT job.name, run.cause FROM "ExportJob" job,
      LATERAL (
        SELECT outcome, cause FROM "ExportRun"
        WHERE "jobId" = job.id AND outcome IN ('succeeded', 'failed') ORDER BY id DESC LIMIT 1
      ) run
      WHERE job.enabled AND run.outcome = 'failed' ORDER BY job.name`;
  }

  async create(actor: string, after: JobInput, now: Date) {
    const job = await this.inTurn(async (transaction) => {
      if ((await transaction.exportJob.count()) >= MAX_JOBS)
        throw new Refusal('CONFLICT', `There are already ${MAX_JOBS} export jobs, which is the limit.`);
      await refuseTakenName(transaction, after.name);
      const summary = `Created the export job ${after.name}`;
      await this.foundation.audit.record(transaction, { actor, action: 'export-job.create', summary, after });
      return transaction.exportJob.create({ data: { ...after, ...newKeyPair(), nextRunAt: nextRunAfter(now, after) } });
    });
    return this.describe(job);
  }

  update(actor: string, id: number, after: JobInput, now: Date) {
    return this.change(id, async (transaction, job) => {
      const before = inputOf(job);
      if (isDeepStrictEqual(before, after)) return job;
      await refuseTakenName(transaction, after.name, id);
      const changed = (...fields: (keyof JobInput)[]) => fields.some((field) => before[field] !== after[field]);
      if (changed('host', 'port', 'user', 'folder')) await transaction.logExport.deleteMany({ where: { jobId: id } });
      const summary = `Changed the export job ${after.name}`;
      await this.foundation.audit.record(transaction, { actor, action: 'export-job.update', summary, before, after });
      return transaction.exportJob.update({
        where: { id },
        data: {
          ...after,
          ...(changed('host', 'port') && { hostKey: null }),
          ...(changed('enabled', 'everyMinutes', 'at') && { nextRunAt: nextRunAfter(now, after) }),
        },
      });
    });
  }

  delete(actor: string, id: number) {
    return this.runner.whileIdle(id, () =>
      this.inTurn(async (transaction) => {
        const before = inputOf(await findJob(transaction, id));
        await transaction.exportJob.delete({ where: { id } });
        const summary = `Deleted the export job ${before.name}`;
        await this.foundation.audit.record(transaction, { actor, action: 'export-job.delete', summary, before });
        return { name: before.name };
      }),
    );
  }

  async scanHostKeys(id: number) {
    return (await offeredKeys(await findJob(this.foundation.database, id))).map(describeKey);
  }

  async confirmHostKey(actor: string, id: number, fingerprint: string) {
    const asked = await findJob(this.foundation.database, id);
    const hostKey = (await offeredKeys(asked)).find((key) => describeKey(key).fingerprint === fingerprint);
    if (!hostKey) {
      const message = `${asked.host} has no host key with that fingerprint. It may not be the server that you mean.`;
      throw fieldRefusal('UNPROCESSABLE_CONTENT', 'fingerprint', message);
    }
    return this.change(id, async (transaction, job) => {
      if (job.host !== asked.host || job.port !== asked.port)
        throw new Refusal('CONFLICT', "The job's server has just been changed. Check its host key again.");
      await this.foundation.audit.record(transaction, {
        actor,
        action: 'export-job.confirm-host-key',
        summary: `Confirmed the host key of ${job.host} for the export job ${job.name}`,
        before: job.hostKey ? describeKey(job.hostKey) : undefined,
        after: describeKey(hostKey),
      });
      return transaction.exportJob.update({ where: { id }, data: { hostKey } });
    });
  }

  async run(actor: string, id: number, now: Date) {
    return describeRun(await this.runner.start(id, actor, now));
  }

  async runs(id: number) {
    const { database } = this.foundation;
    await findJob(database, id);
    return (await database.exportRun.findMany({ where: { jobId: id }, orderBy: { id: 'desc' } })).map(describeRun);
  }

  private async change(id: number, apply: (transaction: Transaction, job: ExportJob) => Promise<ExportJob>) {
    const work = () => this.inTurn(async (transaction) => apply(transaction, await findJob(transaction, id)));
    return this.describe(await this.runner.whileIdle(id, work));
  }

  private inTurn<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return inTurn(this.foundation.database, 'logs', work);
  }

  private async describe(job: ExportJob) {
    const { database } = this.foundation;
    const lastRun = await database.exportRun.findFirst({ where: { jobId: job.id }, orderBy: { id: 'desc' } });
    return {
      id: job.id,
      ...inputOf(job),
      publicKey: `${job.publicKey} roamwall-export-${job.id}`,
      hostKey: job.hostKey ? describeKey(job.hostKey) : null,
      nextRunAt: job.enabled ? job.nextRunAt.toISOString() : null,
      waiting: await database.logArchive.count({ where: unsentBy(job.id) }),
      lastRun: lastRun && describeRun(lastRun),
    };
  }
}

/** Leaves out the keys, and whatever else an administrator did not type. */
const inputOf = (job: ExportJob): JobInput => jobInputSchema.strip().parse(job);

const describeRun = ({ id, startedAt, startedBy, endedAt, outcome, archives, bytes, cause, output }: ExportRun) => ({
  ...{ id, startedBy, outcome, archives, cause, output },
  startedAt: startedAt.toISOString(),
  endedAt: endedAt?.toISOString() ?? null,
  bytes: Number(bytes),
});

async function refuseTakenName(transaction: Transaction, name: string, ownId?: number): Promise<void> {
  if (await transaction.exportJob.count({ where: { name, id: { not: ownId } } }))
    throw fieldRefusal('CONFLICT', 'name', `There is already an export job named "${name}". Choose another name.`);
}

const offeredKeys = (job: ExportJob) =>
  scanHostKeys(job).catch((error: unknown) => {
    throw error instanceof ExportFailure ? new Refusal('UNPROCESSABLE_CONTENT', error.message) : error;
  });
