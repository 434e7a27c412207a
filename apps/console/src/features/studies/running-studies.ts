import type { StudyOrder } from '@roamwall/link';
import type { Transaction } from '../../server/database/open';

export type RunningStudy = Awaited<ReturnType<typeof readRunningStudies>>[number];

/** Of those that the engines carry out. */
export const running = (now: Date) => ({ kind: { not: 'WhatIf' }, endsAt: { gt: now } }) as const;

export const readRunningStudies = (transaction: Transaction, now: Date) =>
  transaction.study.findMany({
    where: running(now),
    select: { id: true, kind: true, endsAt: true, against: true },
    orderBy: { startedAt: 'asc' },
  });

export function studyOrdersFor(studies: RunningStudy[], now: Date): StudyOrder[] | undefined {
  if (studies.length === 0) return undefined;
  return studies.map(({ id, kind, endsAt, against }) => ({
    ...{ id, kind: kind === 'Shadow' ? 'shadow' : 'survey', against },
    remainingMs: Math.max(0, Number(endsAt) - now.getTime()),
  }));
}

/** The line that gives engines a shadow's draft. Its text goes out as it is, since it can be many megabytes. */
export async function draftLineOf(transaction: Transaction, id: string): Promise<Buffer | undefined> {
  const { candidate, against, config } = (await transaction.study.findUnique({ where: { id } })) ?? {};
  if (!config) return undefined;
  const label = `"format":1,"number":${against},"version":${JSON.stringify(candidate)}`;
  return Buffer.from(`{"type":"draft","study":"${id}","snapshot":{${label},"config":${config}}}\n`);
}

export async function endShadow(transaction: Transaction, endedBecause: string, now: Date): Promise<void> {
  await transaction.study.updateMany({
    where: { ...running(now), kind: 'Shadow' },
    data: { endsAt: now, endedBecause },
  });
}
