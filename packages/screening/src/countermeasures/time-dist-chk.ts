import { Command } from '@roamwall/diameter';
import { NO_PLMN } from '@roamwall/state';
import { notApplicable, pass, vulnerable, type LearningCountermeasure } from '../countermeasure';
import { formatPlmn, mccOf, plmnOfTbcd, realmCodeOf } from '../plmn';
import { noRowOf, ruleAt } from '../rule';

const MINUTE_MS = 60_000;
const UNLISTED = noRowOf('TimeDistChk_Config');

/** A subscriber cannot be in a second place sooner than they could have travelled there. */
export const timeDistChk: LearningCountermeasure = {
  name: 'TimeDistChk',
  screens: ['ingress requests'],
  compile(policy) {
    const byCountry = policy.options.MCC_Or_VPLMNID === 'MCC_Based';
    // A realm cannot tell 208/01 from 208/001, so neither can a place: the second would be a way round the first's rows.
    const placeOf = byCountry ? mccOf : realmCodeOf;
    const placeOfNode = (id: string): number =>
      byCountry ? Number(id) : placeOf(plmnOfTbcd(parseInt(id, 16)) ?? NO_PLMN);
    /** The same in both directions. */
    const pairOf = (a: number, b: number): number => Math.min(a, b) * (byCountry ? 1e3 : 1e6) + Math.max(a, b);
    const rows = policy.tables.TimeDistChk_Config;
    const journeys = new Map<number, number>();
    rows.forEach((row, index) => journeys.set(pairOf(placeOfNode(row.Node_ID_1), placeOfNode(row.Node_ID_2)), index));

    return (message) => {
      const { s6aCommand } = message;
      if ((s6aCommand !== Command.ULR && s6aCommand !== Command.AIR) || message.roamer !== 'outbound')
        return notApplicable;
      const here = message.visitedPlmn;
      if (policy.isHomeCountry(here)) return notApplicable;
      const { plmn: there, seenAt } = message.subscriber.TimeDistChk;
      if (there === NO_PLMN) return notApplicable;
      if (placeOf(here) === placeOf(there)) return pass;

      const journey = journeys.get(pairOf(placeOf(here), placeOf(there)));
      const move = `from ${formatPlmn(there)} to ${formatPlmn(here)}`;
      if (journey === undefined) {
        return policy.options.Vulnerable_If_TimeNotConfigured
          ? vulnerable(`No time is listed for the move ${move}`, UNLISTED)
          : pass;
      }
      // The clock has been put back since, so the time taken is unknown. Less than a minute is two engines' skew.
      if (seenAt - message.now > MINUTE_MS) return notApplicable;
      const taken = Math.max(0, Math.floor((message.now - seenAt) / MINUTE_MS));
      const minutes = rows[journey]!.Minimum_Transition_Time;
      return taken >= minutes
        ? pass
        : vulnerable(
            `The subscriber moved ${move} in ${taken} min, and that takes ${minutes} min`,
            ruleAt('TimeDistChk_Config', journey),
          );
    };
  },

  learnsAbout: 'outbound',
  learn({ event, plmn, now }, memory, policy) {
    // A claim to be at home is not screened, so it must not erase the last place either.
    if (event !== 'registered' || plmn === undefined || policy.isHomeCountry(plmn)) return false;
    memory.plmn = plmn;
    memory.seenAt = now;
    return true;
  },
};
