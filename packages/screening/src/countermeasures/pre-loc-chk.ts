import { Command } from '@roamwall/diameter';
import { notApplicable, type LearningCountermeasure } from '../countermeasure';
import { followRegistrations, judgeNode } from '../learning/registrations';

/** Only the node where a subscriber is registered may purge them, or report on them. */
export const preLocChk: LearningCountermeasure = {
  name: 'PreLocChk',
  screens: ['ingress requests'],
  compile: (policy) => (message) => {
    const { s6aCommand } = message;
    if ((s6aCommand !== Command.PUR && s6aCommand !== Command.NOR) || message.roamer !== 'outbound')
      return notApplicable;
    return judgeNode(message.originHost, message.subscriber.PreLocChk, policy.matchingOf('PreLocChk'));
  },

  learnsAbout: 'outbound',
  learn: (lesson, memory, policy) => followRegistrations(lesson, memory, policy.matchingOf('PreLocChk')),
};
