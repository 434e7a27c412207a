import { hash } from 'node:crypto';
import { keyOfCause, type DifferenceSummary } from '@roamwall/foresight';
import type { Cause } from '@roamwall/link';
import type { Study, StudyPart } from '../../server/generated/client';
import type { Role } from '../access/roles';
import { seesSubscribers, textFor } from '../evidence/masking';
import type { Summary } from './schemas';

type Stored = Omit<Study, 'config' | 'summary'>;

export const WITHOUT_BULK = { config: true, summary: true } as const;

export function describeStudy({ id, kind, startedBy, startedAt, endsAt, endedBecause }: Stored, now: Date) {
  const hasFailed = kind === 'WhatIf' && endedBecause !== null;
  const isRunning = endsAt === null || (kind !== 'WhatIf' && endsAt > now);
  return {
    ...{ id, startedBy, startedAt: startedAt.toISOString(), endsAt: endsAt?.toISOString() ?? null, endedBecause },
    status: isRunning ? ('running' as const) : hasFailed ? ('failed' as const) : ('ended' as const),
  };
}

export const sidesOf = (study: Stored) => ({
  baseline: { version: study.baseline ?? '', revision: study.baselineRevision ?? 0 },
  candidate: { version: study.candidate ?? '', revision: study.candidateRevision ?? 0 },
});

/** Each engine's latest run speaks for it. */
export const enginesOf = (parts: readonly Omit<StudyPart, 'result'>[]) =>
  [
    ...new Map(
      parts.toSorted((a, b) => Number(a.heardAt) - Number(b.heardAt)).map((part) => [part.engine, part]),
    ).values(),
  ]
    .map(({ engine, heardAt, failure }) => ({ engine, heardAt: heardAt.toISOString(), failure }))
    .sort((a, b) => a.engine.localeCompare(b.engine));

export const idOfCause = (cause: Cause): string => hash('sha256', keyOfCause(cause)).slice(0, 24);

/** A peer writes the realms, and may have put an IMSI into one. */
export function summaryFor(role: Role, summary: DifferenceSummary): Summary {
  const partners = summary.partners.map(({ realm: written, causes, ...partner }) => {
    const realm = written && textFor(role, written);
    return {
      ...partner,
      realm,
      causes: causes.map((cause) => ({ ...cause, realm, id: seesSubscribers(role) ? idOfCause(cause) : '' })),
    };
  });
  return { ...summary, partners };
}
