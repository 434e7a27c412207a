import { keepMessage } from '@roamwall/capture';
import {
  ABSENT,
  EXPERIMENTAL_RESULT,
  EXPERIMENTAL_RESULT_CODE,
  HeaderOffset,
  RESULT_CODE,
  VENDOR_ID,
  type MessageView,
  type PeerConfig,
} from '@roamwall/diameter';
import { MAX_KEPT_MESSAGE_BYTES, type TracedMessage } from '@roamwall/link';

/** What a message says of itself. With `hopByHop`, its request's, an answer is what the requester would get. */
export function contentsOf(message: MessageView, hopByHop: number) {
  const { bytes, start, length, isRequest: request, applicationId, commandCode } = message;
  const kept = keepMessage(bytes.subarray(start, start + length), MAX_KEPT_MESSAGE_BYTES);
  kept.writeUInt32BE(hopByHop, HeaderOffset.HopByHop);
  const result = request ? null : resultOf(message);
  return { request, applicationId, commandCode, result, message: kept.toString('base64') };
}

function resultOf(answer: MessageView): TracedMessage['result'] {
  const plain = answer.unsigned32(RESULT_CODE);
  if (plain !== undefined) return { code: plain, vendorId: 0 };
  const position = answer.find(EXPERIMENTAL_RESULT);
  if (position === ABSENT) return null;
  const members = answer.membersOf(position);
  const code = members.unsigned32(EXPERIMENTAL_RESULT_CODE);
  return code === undefined ? null : { code, vendorId: members.unsigned32(VENDOR_ID) ?? 0 };
}

/** An absent peer is the engine itself. */
export const pathOf = (from?: PeerConfig, to?: PeerConfig): Pick<TracedMessage, 'direction' | 'from' | 'to'> => ({
  direction: from?.foreign ? 'ingress' : to?.foreign ? 'egress' : 'internal',
  from: from?.name ?? null,
  to: to?.name ?? null,
});
