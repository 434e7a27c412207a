import { EXPERIMENTAL_RESULT, EXPERIMENTAL_RESULT_CODE, RESULT_CODE, VENDOR_ID } from '../base-avps';
import { ABSENT, type MessageView } from '../codec';
import type { PeerMeter } from '../traffic';

/** Counts a relayed answer under its first Result-Code, or else its first Experimental-Result. */
export function meterAnswer(answer: MessageView, receiver: PeerMeter): void {
  const code = answer.unsigned32(RESULT_CODE);
  const position = code === undefined ? answer.find(EXPERIMENTAL_RESULT) : ABSENT;
  if (position === ABSENT) return receiver.answerSent(code, 0);
  const members = answer.membersOf(position);
  receiver.answerSent(members.unsigned32(EXPERIMENTAL_RESULT_CODE), members.unsigned32(VENDOR_ID) ?? 0);
}
