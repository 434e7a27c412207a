import { NO_PLMN, type Memory, type Registration } from '@roamwall/state';
import { noState, pass, vulnerable, type Verdict } from '../countermeasure';
import type { Lesson } from './lesson';
import type { Matching } from './pools';

/** Makes or ends a registration as the lesson says. Returns whether anything changed. */
export function followRegistrations(lesson: Lesson, memory: Memory, matching: Matching): boolean {
  switch (lesson.event) {
    case 'authenticated':
      return false;
    case 'registered':
      return register(lesson, memory);
    case 'deregistered':
      return deregister(lesson, memory, matching);
  }
}

function register({ node, nodeType, hss, plmn, order }: Lesson, memory: Memory): boolean {
  if (node === undefined || nodeType === undefined) return false;
  const registration = memory[nodeType];
  registration.node = node;
  registration.hss = hss ?? '';
  registration.plmn = plmn ?? NO_PLMN;
  registration.madeAt = order;
  return true;
}

/**
 * The HSS cancels the old node, often after the new one has registered, and both may be in one realm. So only the named
 * node's registration ends, and only a partner's sender may stand for another host.
 */
function deregister(lesson: Lesson, memory: Memory, matching: Matching): boolean {
  const { node, nodeType } = lesson;
  if (node === undefined) return false;
  const { mme, sgsn } = memory;
  const standsIn = lesson.fromForeignNode && node !== mme.node && node !== sgsn.node;
  const atMme = standsIn ? matching.same(mme.node, node) : mme.node === node;
  const atSgsn = standsIn ? matching.same(sgsn.node, node) : sgsn.node === node;
  // A stand-in that names one half is believed, even if only the other is known.
  const half = standsIn || (atMme && atSgsn) ? nodeType : undefined;
  const mmeEnded = atMme && half !== 'sgsn' && end(lesson, mme, matching);
  return (atSgsn && half !== 'mme' && end(lesson, sgsn, matching)) || mmeEnded;
}

function end({ hss, order }: Lesson, registration: Registration, matching: Matching): boolean {
  const ends = registration.madeAt < order && (hss === undefined || matching.same(registration.hss, hss));
  if (ends) registration.end();
  return ends;
}

export const isRegistered = ({ mme, sgsn }: Memory): boolean => mme.present || sgsn.present;

/** A memory outlives its registrations until its TTL, and then knows that they have ended. */
export const knowsNothing = (memory: Memory): boolean => memory.expiresAt === 0;

/** Passes the node of either registration. */
export function judgeNode(originHost: string, memory: Memory, matching: Matching): Verdict {
  if (matching.same(memory.mme.node, originHost) || matching.same(memory.sgsn.node, originHost)) return pass;
  const claim = `Origin-Host is ${originHost}, but the subscriber`;
  if (knowsNothing(memory)) return noState(`${claim} is not registered abroad`);
  return isRegistered(memory)
    ? vulnerable(`${claim} is registered at ${namesIn(memory, 'node')}`)
    : vulnerable(`${claim} is no longer registered abroad`);
}

/** For a reason: `mme1.example.net and sgsn1.example.net`. */
export const namesIn = ({ mme, sgsn }: Memory, role: 'node' | 'hss'): string =>
  mme.present && sgsn.present && mme[role] !== sgsn[role] ? `${mme[role]} and ${sgsn[role]}` : mme[role] || sgsn[role];
