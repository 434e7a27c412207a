import { randomUUID } from 'node:crypto';
import type { Survey } from '@roamwall/link';
import type { Transaction } from '../../server/database/open';
import type { Foundation } from '../../server/foundation';
import { Refusal } from '../../server/refusal';
import type { Turns } from '../versions/turns';
import { describeStudy, enginesOf } from './describe';
import { endOf, KEPT_DAYS, MAX_SURVEYS } from './limits';
import { running } from './running-studies';

const SURVEYS = { kind: 'Survey' } as const;
const NEWEST_FIRST = { startedAt: 'desc' } as const;

/** Has the engines note what traffic crosses the border, for rows to be proposed from. */
export class SurveyService {
  constructor(
    private readonly foundation: Foundation,
    private readonly turns: Turns,
  ) {}

  async list(now: Date, transaction: Transaction = this.foundation.database) {
    const include = { parts: { omit: { result: true } } } as const;
    const studies = await transaction.study.findMany({ where: SURVEYS, orderBy: NEWEST_FIRST, include });
    const sums = await transaction.$queryRaw<{ id: string; seen: number; unseen: number }[]>`
      SELECT "studyId" AS id, sum((result->'seen')::float8) AS seen, sum((result->'unseen')::float8) AS unseen
      FROM "StudyPart" JOIN "Study" ON id = "studyId" WHERE kind = 'Survey' GROUP BY "studyId"`;
    return studies.map((study) => {
      const sum = sums.find(({ id }) => id === study.id);
      return {
        ...describeStudy(study, now),
        engines: enginesOf(study.parts),
        seen: sum?.seen ?? 0,
        unseen: sum?.unseen ?? 0,
      };
    });
  }

  /** One for each run of an engine. */
  async partsOf(id: string): Promise<Survey[]> {
    const study = await this.foundation.database.study.findFirst({
      where: { id, ...SURVEYS },
      include: { parts: true },
    });
    if (!study) throw noSuchSurvey();
    return study.parts.flatMap(({ result }) => (result as Survey | null) ?? []);
  }

  start(actor: string, minutes: number, now: Date) {
    return this.turns.take(async (transaction) => {
      if ((await transaction.study.count({ where: { ...running(now), ...SURVEYS } })) > 0)
        throw new Refusal('CONFLICT', 'A survey is running already.');
      const older = await transaction.study.findMany({ where: SURVEYS, orderBy: NEWEST_FIRST, skip: MAX_SURVEYS - 1 });
      await transaction.study.deleteMany({ where: { id: { in: older.map(({ id }) => id) } } });
      const id = randomUUID();
      await transaction.study.create({
        data: { id, ...SURVEYS, startedBy: actor, startedAt: now, endsAt: endOf(now, minutes) },
      });
      const summary = 'Started a survey of live traffic';
      await this.foundation.audit.record(transaction, {
        actor,
        action: 'survey.start',
        summary,
        after: { id, minutes },
      });
      return this.get(transaction, id, now);
    });
  }

  stop(actor: string, id: string, now: Date) {
    return this.turns.take(async (transaction) => {
      if ((await this.get(transaction, id, now)).status !== 'running')
        throw new Refusal('CONFLICT', 'This survey is no longer running.');
      await transaction.study.update({ where: { id }, data: { endsAt: now, endedBecause: `${actor} stopped it.` } });
      const summary = 'Stopped a survey of live traffic';
      await this.foundation.audit.record(transaction, { actor, action: 'survey.stop', summary, after: { id } });
      return this.get(transaction, id, now);
    });
  }

  private async get(transaction: Transaction, id: string, now: Date) {
    const survey = (await this.list(now, transaction)).find((other) => other.id === id);
    if (!survey) throw noSuchSurvey();
    return survey;
  }
}

const noSuchSurvey = () =>
  new Refusal('NOT_FOUND', `There is no such survey. The last ${MAX_SURVEYS} are kept, for ${KEPT_DAYS} days.`);
