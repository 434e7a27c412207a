import { Command } from '@roamwall/diameter';
import { NO_PLMN, textOfDigits } from '@roamwall/state';
import { notApplicable, pass, vulnerable, type Journey, type LearningCountermeasure } from '../countermeasure';
import { formatPlmn, type Plmn } from '../plmn';
import { noRowOf, ruleAt } from '../rule';
import { TravelTimes } from './time-dist-chk-times';

const MINUTE_MS = 60_000;
const UNLISTED = noRowOf('TimeDistChk_Config');

const moveOf = (there: Plmn, here: Plmn): string => `from ${formatPlmn(there)} to ${formatPlmn(here)}`;

const journeyOf = (there: Plmn, here: Plmn, neededMinutes: number | null, takenMinutes: number): Journey => ({
  from: textOfDigits(there),
  to: textOfDigits(here),
  neededMinutes,
  takenMinutes,
});

/** A subscriber cannot be in a second place sooner than they could have travelled there. */
export const timeDistChk: LearningCountermeasure = {
  name: 'TimeDistChk',
  screens: ['ingress requests'],
  compile(policy) {
    const times = TravelTimes.of(policy);
    const rows = policy.tables.TimeDistChk_Config;

    return (message) => {
      const { s6aCommand } = message;
      if ((s6aCommand !== Command.ULR && s6aCommand !== Command.AIR) || message.roamer !== 'outbound')
        return notApplicable;
      const here = message.visitedPlmn;
      if (policy.isHomeCountry(here)) return notApplicable;
      const { plmn: there, seenAt } = message.subscriber.TimeDistChk;
      if (there === NO_PLMN) return notApplicable;
      if (times.isSamePlace(there, here)) return pass;

      const row = times.rowOf(there, here);
      const needed = row === undefined ? times.builtInMinutes(there, here) : rows[row]!.Minimum_Transition_Time;
      const taken = Math.max(0, Math.floor((message.now - seenAt) / MINUTE_MS));
      if (needed === undefined) {
        if (!policy.options.Vulnerable_If_TimeNotConfigured) return pass;
        const reason = `No time is listed for the move ${moveOf(there, here)}`;
        return vulnerable(reason, UNLISTED, journeyOf(there, here, null, taken));
      }
      // The clock has been put back since, so the time taken is unknown. Less than a minute is two engines' skew.
      if (seenAt - message.now > MINUTE_MS) return notApplicable;
      if (taken >= needed) return pass;

      const reason = `The subscriber moved ${moveOf(there, here)} in ${taken} min, and that takes ${needed} min`;
      const journey = journeyOf(there, here, needed, taken);
      return row === undefined
        ? vulnerable(`${reason} at ${policy.options.Builtin_Travel_Speed} km/h`, undefined, journey)
        : vulnerable(reason, ruleAt('TimeDistChk_Config', row), journey);
    };
  },

  learnsAbout: 'outbound',
  learn({ event, plmn, now }, memory, policy) {
    // A claim to be at home is not screened, so it must not erase the last place either.
    if (event !== 'registered' || plmn === undefined || policy.isHomeCountry(plmn)) return false;
    // Nor must a claim to be on a ship, or one ULR would launder any journey.
    const times = TravelTimes.of(policy);
    if (!times.isStartingPoint(plmn) && memory.plmn !== NO_PLMN && times.isStartingPoint(memory.plmn)) return false;
    memory.plmn = plmn;
    memory.seenAt = now;
    return true;
  },
};
