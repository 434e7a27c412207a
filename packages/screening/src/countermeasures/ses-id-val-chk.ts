import { ABSENT, DESTINATION_HOST, ORIGIN_HOST, SESSION_ID, type AvpIndex } from '@roamwall/diameter';
import { pass, vulnerable, type Countermeasure } from '../countermeasure';
import { optional, required } from '../message/flaw';
import { shownName } from './name-forms';

const SEMICOLON = 0x3b;
/** RAR, ASR and Sy's SNR. A server sends them within a session that its client began, and so named. */
const FROM_SERVER = new Set([258, 274, 8388636]);

/** RFC 6733 §8.8. No reason quotes the Session-Id, which often holds an IMSI. */
export const sesIdValChk: Countermeasure = {
  name: 'SesIdValChk',
  screens: ['ingress requests', 'ingress answers'],
  compile: () => (message) => {
    const { avps } = message;
    const position = optional(avps, SESSION_ID);
    // RFC 6733 §7.2 lets an error answer go without.
    if (position === ABSENT) return message.reportsError ? pass : vulnerable('The message has no Session-Id');
    if (position > 0) return vulnerable(`Session-Id is AVP ${position + 1} of the message, and must be the first`);
    // An answer repeats the Session-Id of its request.
    if (!avps.isRequest) return pass;

    const { originHost } = message;
    if (beginsWith(avps, required(avps, ORIGIN_HOST))) return pass;
    const mayBeReceivers = message.s6aCommand === 0 && FROM_SERVER.has(message.commandCode);
    if (mayBeReceivers && message.destinationHost && beginsWith(avps, required(avps, DESTINATION_HOST))) return pass;
    return vulnerable(`Session-Id does not begin with Origin-Host ${shownName(originHost)} and a semicolon`);
  },
};

/** Whether the first AVP is the name at `position`, in any letter case, up to its end or a semicolon. */
function beginsWith(avps: AvpIndex, position: number): boolean {
  const { view } = avps;
  const id = avps.dataStart(0);
  const name = avps.dataStart(position);
  const length = avps.dataLength(position);
  const rest = avps.dataLength(0) - length;
  if (rest < 0 || (rest > 0 && view.getUint8(id + length) !== SEMICOLON)) return false;
  let at = 0;
  while (at + 4 <= length && view.getInt32(id + at, true) === view.getInt32(name + at, true)) at += 4;
  while (at < length && lowerCase(view.getUint8(id + at)) === lowerCase(view.getUint8(name + at))) at++;
  return at === length;
}

const lowerCase = (byte: number): number => (byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte);
