import { open } from 'node:fs/promises';
import { inTurn } from '../../server/database/locks';
import type { Transaction } from '../../server/database/open';
import type { Download } from '../../server/download';
import { DAY_MS } from '../../server/durations';
import type { Foundation } from '../../server/foundation';
import type { PageQuery } from '../../server/lists';
import { Refusal } from '../../server/refusal';
import { CONSOLE_ACTOR } from '../audit/service';
import type { ArchiveFolder } from './archive-folder';
import type { LogSettingsService } from './settings';

const EXPIRY_BATCH = 200;

interface ArchiveQuery extends PageQuery {
  engine?: string;
  from?: string;
  to?: string;
}

/** The archives that have been collected. Deleting takes the file first, so that none is left that no list shows. */
export class ArchiveService {
  constructor(
    private readonly foundation: Foundation,
    private readonly folder: ArchiveFolder,
    private readonly settings: LogSettingsService,
  ) {}

  async list({ engine, from, to, limit, cursor }: ArchiveQuery) {
    const { database } = this.foundation;
    const rows = await database.logArchive.findMany({
      where: {
        stored: true,
        engine,
        // Not Prisma's cursor, whose row may have been deleted since.
        id: { lte: cursor ?? undefined },
        closedAt: { gte: from && new Date(from) },
        openedAt: { lt: to && new Date(to) },
      },
      include: { exports: true },
      orderBy: { id: 'desc' },
      take: limit + 1,
    });
    const jobs = await database.exportJob.findMany({
      select: { id: true, name: true, enabled: true },
      orderBy: { name: 'asc' },
    });
    const items = rows.slice(0, limit).map(async ({ name, engine, fileName, sha256, bytes, ...archive }) => {
      const sent = new Set(archive.exports.map(({ jobId }) => jobId));
      return {
        ...{ name, engine, fileName, sha256, bytes },
        collectedAt: archive.time.toISOString(),
        openedAt: archive.openedAt.toISOString(),
        closedAt: archive.closedAt.toISOString(),
        missing: !(await this.folder.has(name)),
        sentBy: jobs.filter(({ id }) => sent.has(id)).map((job) => job.name),
        awaitedBy: jobs.filter(({ id, enabled }) => enabled && !sent.has(id)).map((job) => job.name),
      };
    });
    const next = rows[limit];
    return { items: await Promise.all(items), nextCursor: next ? Number(next.id) : null };
  }

  async totals() {
    const { logArchive } = this.foundation.database;
    const totals = await logArchive.aggregate({ where: { stored: true }, _count: true, _sum: { bytes: true } });
    return { archives: totals._count, bytes: totals._sum.bytes ?? 0 };
  }

  async download(actor: string, wanted: string): Promise<Download> {
    const { database, audit } = this.foundation;
    const { name } = await findArchive(database, wanted);
    if (!(await this.folder.has(name)))
      throw new Refusal('NOT_FOUND', `${name} has been removed from the disk by something other than the console.`);
    const summary = `Downloaded the log archive ${name}`;
    await audit.record(database, { actor, action: 'log-archive.download', summary });
    return { name, body: (await open(this.folder.pathOf(name))).createReadStream() };
  }

  delete(actor: string, wanted: string) {
    const { database, audit } = this.foundation;
    return inTurn(database, 'logs', async (transaction) => {
      const { id, name, engine, fileName, sha256 } = await findArchive(transaction, wanted);
      const job = await transaction.exportJob.findFirst({
        where: { enabled: true, exports: { none: { archiveId: id } } },
      });
      if (job && (await this.folder.has(name)))
        throw new Refusal('CONFLICT', `The export job "${job.name}" has yet to send it. Run that job, or disable it.`);
      await transaction.logArchive.delete({ where: { id } });
      await audit.record(transaction, {
        actor,
        action: 'log-archive.delete',
        summary: `Deleted the log archive ${name}`,
        before: { name, engine, fileName, sha256 },
      });
      await this.folder.remove(name);
      return { name };
    });
  }

  /** Deletes what is past its time and has been sent by every enabled job. */
  async expire(now: Date): Promise<void> {
    while ((await this.expireSome(now)) === EXPIRY_BATCH);
  }

  private expireSome(now: Date): Promise<number> {
    const { database, audit } = this.foundation;
    return inTurn(database, 'logs', async (transaction) => {
      const { retentionDays } = await this.settings.get(transaction);
      if (retentionDays === null) return 0;
      const jobs = await transaction.exportJob.findMany({ where: { enabled: true }, select: { id: true } });
      const expired = await transaction.logArchive.findMany({
        where: {
          stored: true,
          time: { lte: new Date(now.getTime() - retentionDays * DAY_MS) },
          AND: jobs.map(({ id }) => ({ exports: { some: { jobId: id } } })),
        },
        select: { name: true },
        take: EXPIRY_BATCH,
      });
      if (expired.length === 0) return 0;
      const names = expired.map(({ name }) => name);
      await transaction.logArchive.deleteMany({ where: { name: { in: names } } });
      await audit.record(transaction, {
        actor: CONSOLE_ACTOR,
        action: 'log-archive.expire',
        summary: `Deleted ${names.length === 1 ? '1 log archive' : `${names.length} log archives`} past the retention`,
        before: { names },
      });
      await Promise.all(names.map((name) => this.folder.remove(name)));
      return names.length;
    });
  }
}

/** A path is only ever made from a name that the database holds. */
async function findArchive(transaction: Transaction, name: string) {
  const archive = await transaction.logArchive.findFirst({ where: { name, stored: true } });
  if (!archive) throw new Refusal('NOT_FOUND', `There is no log archive named "${name}".`);
  return archive;
}
