import { swallowedSecretIn } from '@roamwall/capture';
import {
  DESTINATION_HOST,
  DESTINATION_REALM,
  ORIGIN_HOST,
  ORIGIN_REALM,
  SESSION_ID,
  type AvpId,
  type AvpIndex,
} from '@roamwall/diameter';
import type { VulnerableMessage } from '@roamwall/meal';
import type { CountermeasureName } from '@roamwall/policy';
import { unlessFlawed } from './message/flaw';
import type { Message } from './message/message';
import type { Scene } from './scene';

export interface ScreeningObserver {
  /** `describe` and `scene` hold only until this returns. In a flood, most findings are counted and never described. */
  found(countermeasure: CountermeasureName, describe: () => VulnerableMessage, scene: Scene): void;
  failed(countermeasure: CountermeasureName, peer: string, cause: Error): void;
  exempted?(countermeasure: CountermeasureName): void;
}

const MAX_NAME_BYTES = 255;
const MAX_SESSION_ID_BYTES = 512;

/** Names are given as the peer wrote them. */
export function describeFinding(
  message: Message,
  { countermeasure, action, reason }: Pick<VulnerableMessage, 'countermeasure' | 'action' | 'reason'>,
): VulnerableMessage {
  const { avps } = message;
  return {
    time: new Date(message.now).toISOString(),
    countermeasure,
    action,
    reason,
    peer: message.sender,
    request: avps.isRequest,
    applicationId: message.applicationId,
    commandCode: message.commandCode,
    sessionId: textOf(avps, SESSION_ID, MAX_SESSION_ID_BYTES),
    originHost: textOf(avps, ORIGIN_HOST, MAX_NAME_BYTES),
    originRealm: textOf(avps, ORIGIN_REALM, MAX_NAME_BYTES),
    destinationHost: textOf(avps, DESTINATION_HOST, MAX_NAME_BYTES),
    destinationRealm: textOf(avps, DESTINATION_REALM, MAX_NAME_BYTES),
    roamerType: unlessFlawed(() => message.roamer) ?? null,
  };
}

/** Stops short of a key that too great a length took in. An AVP's header always holds a NUL. */
export function textOf(avps: AvpIndex, id: AvpId, maxBytes: number): string | null {
  const text = avps.text(id, maxBytes) ?? null;
  if (!text?.includes('\0')) return text;
  const data = avps.dataAt(avps.find(id)).subarray(0, maxBytes);
  return data.toString('utf8', 0, swallowedSecretIn(data, 0, data.length));
}
