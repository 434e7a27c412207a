import { randomUUID } from 'node:crypto';
import type { DifferenceSummary } from '@roamwall/foresight';
import { messageOf } from '@roamwall/host';
import type { ConfigFile } from '@roamwall/policy';
import { ONE_MOMENT } from '../../server/database/open';
import type { Foundation, Worker } from '../../server/foundation';
import type { Prisma } from '../../server/generated/client';
import { Refusal } from '../../server/refusal';
import type { Role } from '../access/roles';
import { runJob } from '../captures/run-job';
import { unexpired, type CaptureService } from '../captures/service';
import { findVersion } from '../versions/version-store';
import { storeChangedMessages } from './changed-messages';
import { compiledConfigOf } from './compiled-version';
import { describeStudy, sidesOf, summaryFor, WITHOUT_BULK } from './describe';

/** Each holds two policies in memory. */
const MAX_WAITING = 4;
/** For each capture; an older one makes room. */
const MAX_KEPT = 10;
const INTERRUPTED = 'The console stopped before it had ended. Run it again.';

const WITH_CAPTURE = { capture: { select: { id: true, name: true } } } as const;
type Stored = Prisma.StudyGetPayload<{ include: typeof WITH_CAPTURE; omit: typeof WITHOUT_BULK }>;

/** Runs two versions over a capture, one what-if at a time, so that they never take more than one core. */
export class WhatIfService implements Worker {
  /** Of those that wait or run, from 0 to 1. */
  private readonly progress = new Map<string, number>();
  private readonly stopping = new AbortController();
  private last = Promise.resolve();

  constructor(
    private readonly foundation: Foundation,
    private readonly captures: CaptureService,
  ) {}

  async start(): Promise<void> {
    const data = { endsAt: new Date(), endedBecause: INTERRUPTED };
    await this.foundation.database.study.updateMany({ where: { kind: 'WhatIf', endsAt: null }, data });
  }

  async stop(): Promise<void> {
    this.stopping.abort(new Refusal('SERVICE_UNAVAILABLE', INTERRUPTED));
    await this.last;
  }

  async list(now: Date) {
    const studies = await this.foundation.database.study.findMany({
      where: { capture: unexpired(now) },
      orderBy: { startedAt: 'desc' },
      include: WITH_CAPTURE,
      omit: WITHOUT_BULK,
    });
    return studies.map((study) => this.describe(study, now));
  }

  async get(role: Role, id: string, now: Date) {
    const where = { id, capture: unexpired(now) };
    const study = await this.foundation.database.study.findFirst({ where, include: WITH_CAPTURE });
    if (!study) throw new Refusal('NOT_FOUND', 'There is no such what-if. One is deleted with its capture.');
    const summary = study.summary as DifferenceSummary | null;
    return { ...this.describe(study, now), summary: summary && summaryFor(role, summary) };
  }

  /** Resolves as soon as it is waiting for its turn. */
  async run(actor: string, captureId: string, names: { baseline: string; candidate: string }, now: Date) {
    if (this.progress.size >= MAX_WAITING)
      throw new Refusal('SERVICE_UNAVAILABLE', 'The console is busy with other what-ifs. Try again shortly.');
    const id = randomUUID();
    this.progress.set(id, 0);
    try {
      const { study, bytes, configs } = await this.record(id, actor, captureId, names, now);
      this.last = this.last.then(() => this.carryOut(id, captureId, bytes, configs));
      return this.describe(study, now);
    } catch (error) {
      this.progress.delete(id);
      throw error;
    }
  }

  private record(
    id: string,
    actor: string,
    captureId: string,
    names: { baseline: string; candidate: string },
    now: Date,
  ) {
    const { database, audit } = this.foundation;
    return database.$transaction(async (transaction) => {
      const { name, bytes } = await this.captures.get(captureId, now, transaction);
      const baseline = await findVersion(transaction, names.baseline);
      const candidate = await findVersion(transaction, names.candidate);
      const configs = [
        await compiledConfigOf(transaction, baseline),
        await compiledConfigOf(transaction, candidate),
      ] as const;
      const study = await transaction.study.create({
        data: {
          ...{ id, kind: 'WhatIf', startedBy: actor, startedAt: now, captureId },
          ...{ baseline: baseline.name, baselineRevision: baseline.revision },
          ...{ candidate: candidate.name, candidateRevision: candidate.revision },
        },
        include: WITH_CAPTURE,
      });
      const summary = `Compared ${candidate.name} with ${baseline.name} over the capture ${name}`;
      await audit.record(transaction, { actor, action: 'capture.what-if', summary, after: { id, capture: captureId } });
      return { study, bytes, configs };
    }, ONE_MOMENT);
  }

  /** Never rejects. */
  private async carryOut(id: string, captureId: string, bytes: number, configs: readonly [ConfigFile, ConfigFile]) {
    const { database, log } = this.foundation;
    try {
      const { summary, examples } = await runJob('compare', [this.captures.pathOf(captureId), ...configs], {
        signal: this.stopping.signal,
        progress: (read) => this.progress.set(id, Math.min(1, read / bytes)),
      });
      await database.$transaction(async (transaction) => {
        const data = { endsAt: new Date(), summary: summary as object };
        if ((await transaction.study.updateMany({ where: { id }, data })).count === 0) return;
        await storeChangedMessages(transaction, { studyId: id, run: id, engine: null }, examples);
        const older = await transaction.study.findMany({
          ...{ where: { captureId }, select: { id: true } },
          ...{ orderBy: { startedAt: 'desc' }, skip: MAX_KEPT },
        });
        await transaction.study.deleteMany({ where: { id: { in: older.map((study) => study.id) } } });
      });
    } catch (error) {
      if (!(error instanceof Refusal)) log.error({ err: error }, 'A what-if failed');
      const endedBecause = error instanceof Refusal ? error.message : "It failed; the console's log has the cause.";
      await database.study
        .updateMany({ where: { id }, data: { endsAt: new Date(), endedBecause } })
        .catch((cause: unknown) => log.warn({ cause: messageOf(cause) }, 'Could not store that a what-if failed'));
    } finally {
      this.progress.delete(id);
    }
  }

  private describe(study: Stored, now: Date) {
    return {
      ...describeStudy(study, now),
      ...sidesOf(study),
      capture: study.capture!,
      progress: this.progress.get(study.id) ?? Number(study.endsAt !== null),
    };
  }
}
