import { CHANGES, type Cause, type Change, type DifferenceTally } from '@roamwall/link';
import { changeOf } from './change';
import { keyOfCause } from './differences';
import { headcountOf, type Headcount } from './subscriber-set';

interface Extent {
  readonly messages: number;
  readonly subscribers: Headcount;
}

export interface DifferenceSummary {
  readonly seen: number;
  readonly unseen: number;
  readonly totals: Record<Change, Extent & { readonly partners: number }>;
  /** Those that lose most come first. */
  readonly partners: (Extent & { readonly realm: string | null; readonly causes: CauseSummary[] })[];
}

type CauseSummary = Cause & Extent & { readonly change: Change };
type Counted = DifferenceTally['causes'][number];

const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

const extentOf = (causes: readonly Counted[]): Extent => ({
  messages: sum(causes.map(({ messages }) => messages)),
  subscribers: headcountOf(causes.map(({ subscribers }) => subscribers)),
});

function groupsOf(causes: readonly Counted[], keyOf: (cause: Cause) => string | null): [Counted, ...Counted[]][] {
  const groups = new Map<string | null, [Counted, ...Counted[]]>();
  for (const cause of causes) if (!groups.get(keyOf(cause))?.push(cause)) groups.set(keyOf(cause), [cause]);
  return [...groups.values()];
}

const byWeight = (a: CauseSummary, b: CauseSummary): number =>
  CHANGES.indexOf(a.change) - CHANGES.indexOf(b.change) || b.messages - a.messages;

/** Joins what one run, or several engines, have counted. */
export function summariseDifferences(tallies: readonly DifferenceTally[]): DifferenceSummary {
  const all = tallies.flatMap(({ causes }) => causes);
  const totalOf = (change: Change) => {
    const causes = all.filter((cause) => changeOf(cause) === change);
    return {
      messages: sum(causes.map(({ messages }) => messages)),
      subscribers: headcountOf(tallies.map(({ subscribers }) => subscribers[change])),
      partners: new Set(causes.map(({ realm }) => realm)).size,
    };
  };
  const partners = groupsOf(all, ({ realm }) => realm).map((ofPartner) => ({
    realm: ofPartner[0].realm,
    ...extentOf(ofPartner),
    causes: groupsOf(ofPartner, keyOfCause)
      .map((alike) => ({ ...alike[0], ...extentOf(alike), change: changeOf(alike[0]) }))
      .sort(byWeight),
  }));
  return {
    seen: sum(tallies.map(({ seen }) => seen)),
    unseen: sum(tallies.map(({ unseen }) => unseen)),
    totals: { stopped: totalOf('stopped'), released: totalOf('released'), other: totalOf('other') },
    partners: partners.sort((a, b) => byWeight(a.causes[0]!, b.causes[0]!)),
  };
}
