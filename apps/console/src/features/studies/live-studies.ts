import { MAX_SHADOW_EXAMPLES, type StudyNews } from '@roamwall/link';
import { storable } from '../../server/database/storable';
import { DAY_MS } from '../../server/durations';
import type { Foundation, Worker } from '../../server/foundation';
import { repeat } from '../../server/repeat';
import { storeChangedMessages } from './changed-messages';
import { KEPT_DAYS } from './limits';

const EXPIRY_INTERVAL_MS = 600_000;
/** Each start of an engine is a run. */
const MAX_RUNS = 500;

/** Stores what engines report of shadows and surveys, and deletes it in time. */
export class LiveStudies implements Worker {
  private stopExpiring: (() => Promise<void>) | undefined;

  constructor(private readonly foundation: Foundation) {}

  async start(): Promise<void> {
    const expire = () => this.expire(new Date());
    await expire();
    this.stopExpiring = repeat(EXPIRY_INTERVAL_MS, expire, this.foundation.log, 'Could not delete old studies');
  }

  async stop(): Promise<void> {
    await this.stopExpiring?.();
  }

  /** News of a study that is gone is taken, and dropped, so that the engine does not send it again. */
  async receive(news: StudyNews, now: Date): Promise<void> {
    const { study: studyId, run, engine, sequence, failure, examples } = news;
    await this.foundation.database.$transaction(async (transaction) => {
      const [study] = await transaction.$queryRaw<{ kind: string }[]>`
        SELECT kind::text FROM "Study" WHERE id = ${studyId}::uuid FOR NO KEY UPDATE`;
      if (!study || study.kind === 'WhatIf') return;
      const parts = await transaction.studyPart.findMany({ where: { studyId }, select: { run: true, sequence: true } });
      const earlier = parts.find((part) => part.run === run);
      if (earlier ? earlier.sequence >= sequence : parts.length >= MAX_RUNS) return;

      const result = study.kind === 'Shadow' ? news.differences : news.survey;
      const data = { ...storable({ engine, sequence, failure, result }), heardAt: now };
      const where = { studyId_run: { studyId, run } };
      await transaction.studyPart.upsert({
        where,
        create: { studyId, run, ...data },
        update: data,
        select: { run: true },
      });
      const kept = examples.filter(({ serial }) => serial <= MAX_SHADOW_EXAMPLES);
      await storeChangedMessages(transaction, { studyId, run, engine }, kept);
    });
  }

  async expire(now: Date): Promise<void> {
    const endsAt = { lt: new Date(now.getTime() - KEPT_DAYS * DAY_MS) };
    await this.foundation.database.study.deleteMany({ where: { endsAt } });
  }
}
