import { ABSENT, avpNamed, DESTINATION_HOST, ROUTE_RECORD, SESSION_ID, type MessageView } from '@roamwall/diameter';
import { mix } from '../subject';

/** What a relay or a proxy may add or change on the way. */
const OF_THE_PATH = [ROUTE_RECORD, DESTINATION_HOST, avpNamed('Proxy-Info')];

/** The same for a request before and after a relay, whatever the order of its AVPs. */
export function digestOf(request: MessageView): number {
  let high = mix(request.endToEnd);
  let low = mix(request.commandCode ^ mix(request.applicationId));
  for (let position = 0; position < request.count; position++) {
    const { code, vendor } = request.idAt(position);
    if (vendor === 0 && OF_THE_PATH.some((avp) => avp.code === code)) continue;
    const hash = hashAt(request, position, code);
    low = (low + mix(hash)) | 0;
    high = (high + mix(~hash)) | 0;
  }
  return (low >>> 12) * 2 ** 32 + (high >>> 0);
}

/** The same for a request and its answer: of the command, the End-to-End Identifier and the Session-Id. */
export function markOf(message: MessageView): number {
  const seed = mix(message.endToEnd ^ mix(message.commandCode ^ mix(message.applicationId)));
  const position = message.find(SESSION_ID);
  return position === ABSENT ? seed : mix(hashAt(message, position, seed));
}

function hashAt(message: MessageView, position: number, hash: number): number {
  const { view } = message;
  const end = message.dataEnd(position);
  let at = message.dataStart(position);
  for (; at + 4 <= end; at += 4) hash = Math.imul((hash << 5) ^ (hash >>> 27) ^ view.getInt32(at), 0x9e3779b1);
  for (; at < end; at++) hash = Math.imul((hash << 5) ^ (hash >>> 27) ^ view.getUint8(at), 0x9e3779b1);
  return hash;
}
