import { countryMeaning } from '@roamwall/policy/meanings';
import { mccOfRealm } from '../findings/partner';
import type { Counts } from './tally';

/** Findings by realm, summed by the MCC of those in the form of 3GPP TS 23.003. Most findings first. */
export function rankCountries(realms: Counts) {
  const sums = new Map<string | null, number>();
  for (const [realm, findings] of Object.entries(realms)) {
    const mcc = mccOfRealm(realm);
    sums.set(mcc, (sums.get(mcc) ?? 0) + findings);
  }
  return [...sums]
    .map(([mcc, findings]) => ({ mcc, country: mcc ? (countryMeaning(mcc) ?? `MCC ${mcc}`) : 'Unknown', findings }))
    .sort((a, b) => b.findings - a.findings || a.country.localeCompare(b.country));
}
