import { Command } from '@roamwall/diameter';
import { noState, notApplicable, pass, vulnerable, type LearningCountermeasure } from '../countermeasure';
import { followRegistrations, isRegistered, knowsNothing, namesIn } from '../learning/registrations';

const SCREENED = new Set<number>([Command.IDR, Command.DSR, Command.CLR]);

/** Only the HSS that registered a visitor may change their subscription, ask where they are, or cut them off. */
export const srcHostValHss: LearningCountermeasure = {
  name: 'SrcHostValHss',
  screens: ['ingress requests'],
  compile: (policy) => (message) => {
    if (!SCREENED.has(message.s6aCommand) || message.roamer !== 'inbound') return notApplicable;
    const { originHost } = message;
    const memory = message.subscriber.SrcHostValHss;
    const matching = policy.matchingOf('SrcHostValHss');
    if (matching.same(memory.mme.hss, originHost) || matching.same(memory.sgsn.hss, originHost)) return pass;
    const claim = `Origin-Host is ${originHost}, but the subscriber`;
    if (knowsNothing(memory)) return noState(`${claim} is not registered in the home network`);
    return isRegistered(memory)
      ? vulnerable(`${claim} was registered by ${namesIn(memory, 'hss')}`)
      : vulnerable(`${claim} is no longer registered in the home network`);
  },

  learnsAbout: 'inbound',
  learn: (lesson, memory, policy) =>
    // A registration without its HSS would turn every HSS away.
    lesson.event === 'registered' && lesson.hss === undefined
      ? false
      : followRegistrations(lesson, memory, policy.matchingOf('SrcHostValHss')),
};
