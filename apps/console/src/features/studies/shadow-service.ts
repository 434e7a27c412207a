import { randomUUID } from 'node:crypto';
import { summariseDifferences } from '@roamwall/foresight';
import type { DifferenceTally } from '@roamwall/link';
import { ONE_MOMENT, type Transaction } from '../../server/database/open';
import type { Foundation } from '../../server/foundation';
import { Refusal } from '../../server/refusal';
import type { Caller, Role } from '../access/roles';
import type { Turns } from '../versions/turns';
import { findProduction, findVersion, lockVersion } from '../versions/version-store';
import { compiledConfigOf } from './compiled-version';
import { describeStudy, enginesOf, sidesOf, summaryFor, WITHOUT_BULK } from './describe';
import { endOf } from './limits';
import { endShadow, running } from './running-studies';

/** One version at a time runs in shadow, on every engine that runs Production. Each keeps the result of its last. */
export class ShadowService {
  constructor(
    private readonly foundation: Foundation,
    private readonly turns: Turns,
  ) {}

  of(role: Role, name: string, now: Date) {
    return this.foundation.database.$transaction((transaction) => this.read(transaction, role, name, now), ONE_MOMENT);
  }

  /** It runs as the version is now, whatever is edited later. */
  start({ actor, role }: Caller, name: string, minutes: number, now: Date) {
    return this.turns.take(async (transaction) => {
      const refusal = (cause: string) => new Refusal('CONFLICT', `"${name}" was not run in shadow. ${cause}`);
      const draft = await lockVersion(transaction, name);
      const production = await findProduction(transaction);
      if (!production) throw refusal('There is no Production version to compare it with.');
      if (draft.status === 'Production') throw refusal('It is Production; copy it to a draft to try a change.');
      const other = await findRunning(transaction, now);
      if (other !== null && other !== name) throw refusal(`"${other}" is in shadow; stop that first.`);

      const config = JSON.stringify(await compiledConfigOf(transaction, draft));
      await transaction.study.deleteMany({ where: { draftId: draft.id } });
      await transaction.study.create({
        data: {
          ...{ id: randomUUID(), kind: 'Shadow', startedBy: actor, startedAt: now, endsAt: endOf(now, minutes) },
          ...{
            baseline: production.name,
            baselineRevision: production.revision,
            against: production.snapshots[0]?.number,
          },
          ...{ candidate: name, candidateRevision: draft.revision, draftId: draft.id, config },
        },
        select: { id: true },
      });
      const entry = { action: 'shadow.start', summary: `Started to run ${name} in shadow`, version: name } as const;
      await this.foundation.audit.record(transaction, {
        actor,
        ...entry,
        after: { minutes, against: production.name },
      });
      return this.read(transaction, role, name, now);
    });
  }

  stop({ actor, role }: Caller, name: string, now: Date) {
    return this.turns.take(async (transaction) => {
      await findVersion(transaction, name);
      if ((await findRunning(transaction, now)) !== name) throw new Refusal('CONFLICT', `"${name}" is not in shadow.`);
      await endShadow(transaction, `${actor} stopped it.`, now);
      const summary = `Stopped the shadow of ${name}`;
      await this.foundation.audit.record(transaction, { actor, action: 'shadow.stop', summary, version: name });
      return this.read(transaction, role, name, now);
    });
  }

  private async read(transaction: Transaction, role: Role, name: string, now: Date) {
    const { id: draftId } = await findVersion(transaction, name);
    const study = await transaction.study.findUnique({
      where: { draftId },
      include: { parts: true },
      omit: WITHOUT_BULK,
    });
    const tallies = study?.parts.flatMap(({ result }) => (result as DifferenceTally | null) ?? []) ?? [];
    return {
      inShadow: await findRunning(transaction, now),
      shadow: study && {
        ...describeStudy(study, now),
        ...sidesOf(study),
        engines: enginesOf(study.parts),
        summary: summaryFor(role, summariseDifferences(tallies)),
      },
    };
  }
}

async function findRunning(transaction: Transaction, now: Date): Promise<string | null> {
  const where = { ...running(now), kind: 'Shadow' } as const;
  return (await transaction.study.findFirst({ where, select: { candidate: true } }))?.candidate ?? null;
}
