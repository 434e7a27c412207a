import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { surveySchema, type Survey } from '@roamwall/link';
import type { Transaction } from '../../server/database/open';
import { storable } from '../../server/database/storable';
import { HOUR_MS } from '../../server/durations';
import type { Foundation, Worker } from '../../server/foundation';
import type { Capture } from '../../server/generated/client';
import { Refusal } from '../../server/refusal';
import { repeat } from '../../server/repeat';
import { inGigabytes, MAX_CAPTURES, MAX_TOTAL_KEPT_BYTES } from './limits';
import { runJob } from './run-job';

const EXPIRY_INTERVAL_MS = 60_000;
/** Each takes a thread. */
const MAX_UPLOADS = 2;

interface Upload {
  readonly name: string;
  readonly keepHours: number;
  readonly file: AsyncIterable<Buffer>;
}

/** A capture is gone for readers as soon as it expires, even if it has not been deleted yet. */
export const unexpired = (now: Date) => ({ expiresAt: { gt: now } });

/** Uploaded captures: a row for each, and a file with its messages. */
export class CaptureService implements Worker {
  private readonly folder: string;
  /** The ids of those under way, which have a file and no row. */
  private readonly uploads = new Set<string>();
  private readonly stopping = new AbortController();
  private stopExpiring: (() => Promise<void>) | undefined;

  constructor(private readonly foundation: Foundation) {
    this.folder = join(foundation.dataDir, 'captures');
  }

  async start(): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 });
    const expire = () => this.expire(new Date());
    await expire();
    this.stopExpiring = repeat(EXPIRY_INTERVAL_MS, expire, this.foundation.log, 'Could not delete expired captures');
  }

  async stop(): Promise<void> {
    this.stopping.abort(new Refusal('SERVICE_UNAVAILABLE', 'The console is stopping.'));
    await this.stopExpiring?.();
  }

  pathOf(id: string): string {
    return join(this.folder, id);
  }

  async list(now: Date) {
    const { capture } = this.foundation.database;
    const rows = await capture.findMany({
      where: unexpired(now),
      orderBy: { uploadedAt: 'desc' },
      omit: { survey: true },
    });
    return rows.map(describe);
  }

  async get(id: string, now: Date, transaction: Transaction = this.foundation.database) {
    const row = await transaction.capture.findFirst({ where: { id, ...unexpired(now) }, omit: { survey: true } });
    if (!row) throw noSuchCapture();
    return describe(row);
  }

  async surveyOf(id: string, now: Date): Promise<Survey> {
    const row = await this.foundation.database.capture.findFirst({ where: { id, ...unexpired(now) } });
    if (!row) throw noSuchCapture();
    return surveySchema.parse(row.survey);
  }

  async upload(actor: string, upload: Upload) {
    if (this.uploads.size >= MAX_UPLOADS)
      throw new Refusal('SERVICE_UNAVAILABLE', 'The console is busy with other uploads. Try again shortly.');
    const id = randomUUID();
    this.uploads.add(id);
    try {
      await this.refuseIfFull(this.foundation.database, 0);
      return await this.keep(actor, id, upload);
    } catch (error) {
      await rm(this.pathOf(id), { force: true });
      throw error;
    } finally {
      this.uploads.delete(id);
    }
  }

  async delete(actor: string, id: string, now: Date) {
    await this.foundation.database.$transaction(async (transaction) => {
      const { name } = await this.get(id, now, transaction);
      await transaction.capture.deleteMany({ where: { id } });
      const summary = `Deleted the capture ${name}`;
      await this.foundation.audit.record(transaction, {
        actor,
        action: 'capture.delete',
        summary,
        before: { id, name },
      });
    });
    await rm(this.pathOf(id), { force: true });
    return { id };
  }

  /** Also removes the files that no row names, which a crash or a restore leaves behind. */
  async expire(now: Date): Promise<void> {
    const { capture } = this.foundation.database;
    const files = (await readdir(this.folder)).filter((name) => !this.uploads.has(name));
    await capture.deleteMany({ where: { NOT: unexpired(now) } });
    const kept = new Set((await capture.findMany({ select: { id: true } })).map(({ id }) => id));
    for (const name of files) if (!kept.has(name)) await rm(this.pathOf(name), { force: true, recursive: true });
  }

  private async keep(actor: string, id: string, { name, keepHours, file }: Upload) {
    const kept = await runJob('keep', [this.pathOf(id)], { input: file, signal: this.stopping.signal });
    const { sightings } = kept.survey;
    if (sightings.length === 0) {
      const causes = kept.warnings.join(' ');
      throw new Refusal(
        'BAD_REQUEST',
        `The capture holds no Diameter request that could be screened. ${causes}`.trim(),
      );
    }
    const uploadedAt = new Date();
    const data = {
      ...storable({ ...kept, id, name, uploadedBy: actor }),
      uploadedAt,
      expiresAt: new Date(uploadedAt.getTime() + keepHours * HOUR_MS),
      firstAt: new Date(Math.min(...sightings.map(({ firstAt }) => firstAt))),
      lastAt: new Date(Math.max(...sightings.map(({ lastAt }) => lastAt))),
    };
    return this.foundation.database.$transaction(async (transaction) => {
      await this.refuseIfFull(transaction, kept.bytes);
      const capture = describe(await transaction.capture.create({ data, omit: { survey: true } }));
      const after = { id, name, messages: capture.messages, expiresAt: capture.expiresAt };
      const summary = `Uploaded the capture ${name}`;
      await this.foundation.audit.record(transaction, { actor, action: 'capture.upload', summary, after });
      return capture;
    });
  }

  private async refuseIfFull(transaction: Transaction, bytes: number): Promise<void> {
    const { _count, _sum } = await transaction.capture.aggregate({
      where: unexpired(new Date()),
      _count: true,
      _sum: { bytes: true },
    });
    if (_count < MAX_CAPTURES && Number(_sum.bytes ?? 0) + bytes <= MAX_TOTAL_KEPT_BYTES) return;
    const most = `${MAX_CAPTURES} captures, or ${inGigabytes(MAX_TOTAL_KEPT_BYTES)} of their messages`;
    throw new Refusal('CONFLICT', `The console keeps at most ${most}. Delete one first.`);
  }
}

const noSuchCapture = () => new Refusal('NOT_FOUND', 'There is no such capture; it may have expired.');

const describe = ({ bytes, uploadedAt, expiresAt, firstAt, lastAt, ...capture }: Omit<Capture, 'survey'>) => ({
  ...capture,
  bytes: Number(bytes),
  uploadedAt: uploadedAt.toISOString(),
  expiresAt: expiresAt.toISOString(),
  firstAt: firstAt.toISOString(),
  lastAt: lastAt.toISOString(),
});
