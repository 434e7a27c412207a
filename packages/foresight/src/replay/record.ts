import { DESTINATION_REALM, ORIGIN_HOST, ORIGIN_REALM, USER_NAME } from '@roamwall/diameter';
import { textOf } from '@roamwall/screening';
import type { ReplayedMessage } from './replay';

const MAX_TEXT_BYTES = 512;

/** A line of `replay --json`. Names are as the sender wrote them. */
export const recordOf = ({ index, frame, time, message, peer, ruling }: ReplayedMessage) => ({
  index,
  time: new Date(time).toISOString(),
  request: message.isRequest,
  commandCode: message.commandCode,
  applicationId: message.applicationId,
  length: message.length,
  originHost: textOf(message, ORIGIN_HOST, MAX_TEXT_BYTES),
  originRealm: textOf(message, ORIGIN_REALM, MAX_TEXT_BYTES),
  destinationRealm: textOf(message, DESTINATION_REALM, MAX_TEXT_BYTES),
  userName: textOf(message, USER_NAME, MAX_TEXT_BYTES),
  action: ruling.action,
  findings: ruling.findings.map(({ countermeasure, reason }) => ({ countermeasure, reason })),
  frame,
  peer: peer ?? null,
  note: ruling.note,
});
