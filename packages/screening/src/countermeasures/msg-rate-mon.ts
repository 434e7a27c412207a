import { ByCommand } from '../by-command';
import { exempt, notApplicable, pass, vulnerable, type Countermeasure } from '../countermeasure';
import { inStore } from '../learning/subscriber-access';
import type { Policy } from '../policy';
import { ruleAt, type Rule } from '../rule';

export interface RateLimit {
  readonly kind: string;
  readonly threshold: number;
  readonly rule: Rule;
}

export function rateLimitsOf({ tables }: Policy): ByCommand<RateLimit> {
  const limits = new ByCommand<RateLimit>();
  for (const [index, row] of tables.MsgRateMon_Config.entries()) {
    const { Application_ID, Command_Code, Message_Threshold: threshold } = row;
    const rule = ruleAt('MsgRateMon_Config', index);
    limits.entry(Application_ID, Command_Code, () => ({ kind: `${Application_ID}/${Command_Code}`, threshold, rule }));
  }
  return limits;
}

/** One peer cannot flood the HSS: each second, its requests beyond the threshold are vulnerable. */
export const msgRateMon: Countermeasure = {
  name: 'MsgRateMon',
  screens: ['ingress requests'],
  compile(policy, store) {
    const limits = rateLimitsOf(policy);
    const exceptions = policy.exceptionsTo('MsgRateMon');
    return (message) => {
      const limit = limits.get(message);
      if (!limit) return notApplicable;
      // Before it is counted, or exempt traffic would use up the threshold of the rest.
      if (exceptions?.cover(message)) return exempt;
      const { peer, now } = message;
      const count = inStore(() => store.countRequest(peer, limit.kind, now));
      return count <= limit.threshold
        ? pass
        : vulnerable(
            `This is ${message.commandName} ${count} from ${peer} in one second, and the threshold is ${limit.threshold}`,
            limit.rule,
          );
    };
  },
};
