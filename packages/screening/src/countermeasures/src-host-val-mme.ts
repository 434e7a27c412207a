import { Command } from '@roamwall/diameter';
import { NO_PLMN } from '@roamwall/state';
import { noState, notApplicable, pass, vulnerable, type LearningCountermeasure, type Verdict } from '../countermeasure';
import { followRegistrations, isRegistered, judgeNode, knowsNothing } from '../learning/registrations';
import type { Message } from '../message/message';
import { codeOfRealm, formatPlmn, realmCodeOf } from '../plmn';
import type { Policy } from '../policy';

/** A network must authenticate a subscriber before it registers them, and register them before it purges them. */
export const srcHostValMme: LearningCountermeasure = {
  name: 'SrcHostValMme',
  screens: ['ingress requests'],
  compile: (policy) => (message) => {
    const { s6aCommand } = message;
    if ((s6aCommand !== Command.ULR && s6aCommand !== Command.PUR) || message.roamer !== 'outbound')
      return notApplicable;
    return s6aCommand === Command.ULR ? judgeUlr(message) : judgePur(message, policy);
  },

  learnsAbout: 'outbound',
  learn(lesson, memory, policy) {
    // One that was let through for lack of state makes a registration, but never stands for an authentication.
    if (lesson.event === 'registered' && lesson.flaggedBy.includes('SrcHostValMme')) return false;
    if (lesson.event !== 'authenticated')
      return followRegistrations(lesson, memory, policy.matchingOf('SrcHostValMme'));
    if (lesson.plmn === undefined) return false;
    memory.plmn = lesson.plmn;
    // A shared store writes only what changed, and another engine may have seen another network meanwhile.
    memory.seenAt = lesson.now;
    return true;
  },
};

function judgeUlr(message: Message): Verdict {
  // All three are read, so that a ULR which leaves its registration ambiguous is vulnerable.
  const { originHost, nodeType, visitedPlmn } = message;
  const memory = message.subscriber.SrcHostValMme;
  // A present registration vouches for its network too: one stray AIR must not lock the real one out.
  if (visitedPlmn === memory.plmn || visitedPlmn === memory.mme.plmn || visitedPlmn === memory.sgsn.plmn) return pass;
  const claim = `The ${nodeType.toUpperCase()} ${originHost} registers the subscriber in ${formatPlmn(visitedPlmn)}`;
  // A registration with no AIR behind it accuses nobody, or whoever claimed the subscriber first would lock the others out.
  return memory.plmn === NO_PLMN
    ? noState(`${claim}, but no network has authenticated them`)
    : vulnerable(`${claim}, but they authenticated in ${formatPlmn(memory.plmn)}`);
}

function judgePur(message: Message, policy: Policy): Verdict {
  const { originHost } = message;
  const memory = message.subscriber.SrcHostValMme;
  if (knowsNothing(memory)) return noState(unauthenticated(originHost));
  if (memory.plmn !== NO_PLMN && !isRegistered(memory)) {
    // A node authenticates its subscribers now and then, so its ULR may be older than all that is known.
    const reason = `Origin-Host is ${originHost}, but the subscriber is not registered abroad`;
    return codeOfRealm(originHost) === realmCodeOf(memory.plmn) ? noState(reason) : vulnerable(reason);
  }
  const verdict = judgeNode(originHost, memory, policy.matchingOf('SrcHostValMme'));
  // A row that lets a node register without an AIR must let it purge too.
  const lacksAir = memory.plmn === NO_PLMN && policy.settingsOf('SrcHostValMme')?.If_No_State === 'Enforce';
  return verdict === pass && lacksAir ? noState(unauthenticated(originHost)) : verdict;
}

function unauthenticated(originHost: string): string {
  return `Origin-Host is ${originHost}, but no network has authenticated the subscriber`;
}
