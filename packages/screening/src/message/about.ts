import { Application, avpNamed, Command, USER_NAME, type AvpDefinition, type MessageView } from '@roamwall/diameter';
import { digitsOf } from '@roamwall/state';
import { unlessFlawed } from './flaw';
import { readImsi, readUserIds, type Imsi } from './imsi';

const USER_ID = avpNamed('User-Id');
const MAX_IMSI_DIGITS = 15;

export const isReset = (request: Pick<MessageView, 'applicationId' | 'commandCode'>): boolean =>
  request.applicationId === Application.S6a && request.commandCode === Command.RSR;

/** A request's IMSI, or the User-Ids of an RSR. None if they are missing or ambiguous. */
export const subscribersIn = (request: MessageView): Imsi[] =>
  unlessFlawed(() => (isReset(request) ? readUserIds(request) : [readImsi(request)])) ?? [];

/** Reads a request once, and tells of any IMSI whether the request is about it. */
export function isAbout(request: MessageView): (imsi: string) => boolean {
  if (isReset(request)) {
    const prefixes = shortTextsOf(request, USER_ID);
    return (imsi) => prefixes.some((prefix) => prefix !== '' && imsi.startsWith(prefix));
  }
  const named = unlessFlawed(() => readImsi(request));
  if (named) return (imsi) => digitsOf(imsi) === named.digits;
  // A request that names two subscribers is about both: the node behind us might read either.
  const names = shortTextsOf(request, USER_NAME);
  return (imsi) => names.includes(imsi);
}

const shortTextsOf = (request: MessageView, avp: AvpDefinition): string[] =>
  request
    .findAll(avp)
    .filter((at) => request.dataLength(at) <= MAX_IMSI_DIGITS)
    .map((at) => request.dataAt(at).toString('latin1'));
