import { exempt, notApplicable, pass, vulnerable, type Countermeasure } from '../countermeasure';
import { inStore } from '../store-failure';
import { rateLimitsOf } from './rate-limits';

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
      const kind = limit.kindOf(message);
      const count = inStore(() => store.countRequest(peer, kind, now));
      return count <= limit.threshold
        ? pass
        : vulnerable(
            `This is ${message.commandName} ${count} from ${limit.senderOf(message)} in one second, and the threshold is ${limit.threshold}`,
            limit.rule,
          );
    };
  },
};
