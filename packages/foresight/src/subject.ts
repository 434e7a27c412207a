import { Command, DESTINATION_REALM, ORIGIN_REALM, RESULT_CODE, type MessageView } from '@roamwall/diameter';
import { subscribersIn, type Peer } from '@roamwall/screening';
import type { Digits } from '@roamwall/state';

/** Whom a transaction across the border concerns. */
export interface Subject {
  /** The foreign peer, and the partner's realm. */
  readonly peer: string;
  readonly realm: string | undefined;
  readonly imsi: Digits | undefined;
}

/** An RSR is about no one subscriber. */
export const imsiOf = (request: MessageView): Digits | undefined =>
  request.commandCode === Command.RSR ? undefined : subscribersIn(request)[0]?.digits;

export const subjectOf = (request: MessageView, from: Peer, to: Peer | undefined, imsi = imsiOf(request)): Subject =>
  from.foreign || !to
    ? { peer: from.name, realm: request.name(ORIGIN_REALM), imsi }
    : { peer: to.name, realm: request.name(DESTINATION_REALM), imsi };

export const isSuccess = (answer: MessageView): boolean =>
  Math.floor((answer.unsigned32(RESULT_CODE) ?? 0) / 1000) === 2;

export const HASH_RANGE = 2 ** 48;

/** Spreads subscribers evenly over the whole numbers below `HASH_RANGE`, in the same way on every engine. */
export function hashOf(imsi: Digits): number {
  const low = mix((imsi >>> 0) ^ mix(Math.floor(imsi / 2 ** 32)));
  return (mix(low + Math.floor(imsi / 2 ** 32)) >>> 16) * 2 ** 32 + (low >>> 0);
}

export function mix(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35);
  return word ^ (word >>> 16);
}
