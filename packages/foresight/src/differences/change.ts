import type { Cause, Change, Verdict } from '@roamwall/link';
import { isStopped, type Finding, type Ruling } from '../ruling';

const stops = (verdict: Verdict): boolean => verdict === 'dropped' || verdict === 'rejected';

export const changeOf = ({ before, after }: Pick<Cause, 'before' | 'after'>): Change =>
  stops(before) === stops(after) ? 'other' : stops(after) ? 'stopped' : 'released';

const verdictOf = ({ action, findings }: Ruling): Verdict =>
  action === 'dropped' || action === 'rejected' ? action : findings.length > 0 ? 'detected' : 'passed';

/** Nothing if the message was let through, or stopped without a finding. */
const stopperOf = (ruling: Ruling): Finding | undefined => ruling.findings.find(({ action }) => action !== 'detected');

const onlyIn = (one: Ruling, other: Ruling): Finding | undefined =>
  one.findings.find(
    ({ countermeasure, action }) =>
      !other.findings.some((finding) => finding.countermeasure === countermeasure && finding.action === action),
  );

/** Nothing if the message has the same fate under both, and the same countermeasures find it. Reasons may differ. */
export function differenceOf(before: Ruling, after: Ruling): Omit<Cause, 'realm' | 'peer'> | undefined {
  if (before === after) return undefined;
  const odd = onlyIn(after, before) ?? onlyIn(before, after);
  if (!odd && before.action === after.action) return undefined;
  const finding = isStopped(before) === isStopped(after) ? odd : stopperOf(isStopped(after) ? after : before);
  return {
    countermeasure: finding?.countermeasure ?? null,
    before: verdictOf(before),
    after: verdictOf(after),
    noState: finding?.noState ?? false,
  };
}
