import type { Survey } from '@roamwall/link';
import { parseRow, type AnyRow } from '@roamwall/policy';
import { LEARNED_TABLES, type LearnedTable } from './accept';
import { Border, type Crossing, type LearningTables } from './border';
import { doubtAbout, evidenceOf, type Evidence } from './evidence';
import { commandKeyOf, peaksOf, thresholdFor } from './thresholds';
import { Wishes, type Wish } from './wishes';

/** A threshold is this many times the peak. */
export const DEFAULT_HEADROOM = 3;

export interface Proposal {
  readonly table: LearnedTable;
  /** Where the table has a row with its key, it stands for what to add to that row. */
  readonly row: AnyRow;
  readonly says: string;
  readonly evidence: Evidence;
  /** Why a person should look twice. */
  readonly doubt: string | null;
}

export interface Proposals {
  readonly items: Proposal[];
  /** Requests that crossed the border, and those of them that no row could admit. */
  readonly requests: number;
  readonly inadmissible: number;
}

/** The rows that `tables` lack for admitting what was surveyed. */
export function propose(surveys: readonly Survey[], tables: LearningTables, headroom = DEFAULT_HEADROOM): Proposals {
  const border = new Border(tables, surveys);
  const parts = surveys.map((survey) => ({ survey, crossings: border.crossingsIn(survey) }));
  const crossings = parts.flatMap((part) => part.crossings);
  const [wishes, peaks] = [new Wishes(tables, border), peaksOf(parts)];
  // Whoever poses as us, or only passes through, is no partner.
  const admissible = crossings.filter(
    ({ ingress, homeRealm, partnerRealm }) =>
      !border.homeRealms.has(partnerRealm) && (!ingress || border.homeRealms.has(homeRealm)),
  );

  const wanted = new Map<string, { wish: Wish; behind: Set<Crossing> }>();
  for (const crossing of admissible) {
    const peak = crossing.ingress ? peaks.get(commandKeyOf(crossing)) : undefined;
    const threshold = peak === undefined ? undefined : thresholdFor(crossing, peak, headroom, tables);
    for (const wish of [...wishes.of(crossing), ...(threshold ? [threshold] : [])]) {
      const key = JSON.stringify([wish.table, wish.row]);
      if (!wanted.get(key)?.behind.add(crossing)) wanted.set(key, { wish, behind: new Set([crossing]) });
    }
  }

  const hasSuccesses = crossings.some(({ succeeded }) => succeeded > 0);
  const refused = new Set<Crossing>();
  const items = [...wanted.values()].flatMap(({ wish: { table, row: given, says, doubt }, behind }) => {
    // A peer can write a realm that no table takes.
    const row: AnyRow | undefined = parseRow(table, given).row;
    if (!row) behind.forEach((crossing) => refused.add(crossing));
    const evidence = evidenceOf([...behind]);
    const doubts = [doubt, doubtAbout(evidence, hasSuccesses)].filter(Boolean).join(' ');
    return row ? [{ table, row, says, evidence, doubt: doubts || null }] : [];
  });
  const requests = requestsIn(crossings);
  return {
    items: items.sort((a, b) => rankOf(a) - rankOf(b) || a.says.localeCompare(b.says, 'en')),
    requests,
    inadmissible: requests - requestsIn(admissible) + requestsIn([...refused]),
  };
}

const rankOf = ({ table }: Proposal): number => LEARNED_TABLES.indexOf(table);

const requestsIn = (crossings: readonly Crossing[]): number => crossings.reduce((sum, one) => sum + one.requests, 0);
