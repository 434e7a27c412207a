import { ABSENT, Application, avpNamed, USER_NAME, type AvpIndex, type MessageView } from '@roamwall/diameter';
import { NO_PLMN, textOfDigits, type Digits } from '@roamwall/state';
import type { Plmn } from '../plmn';
import { Flaw, membersOf, optional } from './flaw';

const USER_ID = avpNamed('User-Id');
const USER_IDENTIFIER = avpNamed('User-Identifier');
const SUBSCRIPTION_ID = avpNamed('Subscription-Id');
const SUBSCRIPTION_ID_TYPE = avpNamed('Subscription-Id-Type');
const SUBSCRIPTION_ID_DATA = avpNamed('Subscription-Id-Data');
const END_USER_IMSI = 1;

const MIN_DIGITS = 6;
const MAX_DIGITS = 15;
const LONG_PLMN_DIGITS = 6;

/** An IMSI, or the leading digits of many that an RSR's User-Id gives. */
export interface Imsi {
  readonly digits: Digits;
  /** Its first five digits and its first six, or `NO_PLMN` if it has fewer. */
  readonly shortPlmn: Plmn;
  readonly longPlmn: Plmn;
}

/** As much of an IMSI as a reason may show. */
export const leadingDigitsOf = (imsi: Imsi): string => textOfDigits(imsi.longPlmn || imsi.digits);

export function readImsi(message: MessageView): Imsi {
  if (message.applicationId !== Application.S6a) return readImsiOutsideS6a(message);
  const position = optional(message, USER_NAME);
  if (position === ABSENT) throw Flaw.missing('IMSI');
  return digitsAt(message, position, MIN_DIGITS) ?? notAnImsi(USER_NAME.name);
}

export const readUserIds = (message: MessageView): Imsi[] =>
  message.findAll(USER_ID).map((position) => {
    const prefix = digitsAt(message, position, 1);
    if (!prefix) throw Flaw.ambiguous('A User-Id is not 1 to 15 digits');
    return prefix;
  });

/** Here a User-Name may be something else than an IMSI, and the IMSI may be in other AVPs. */
function readImsiOutsideS6a(message: MessageView): Imsi {
  const [imsi, ...others] = [
    imsiInUserName(message),
    ...message.findAll(USER_IDENTIFIER).map((at) => imsiInUserName(membersOf(message, at, USER_IDENTIFIER))),
    ...message.findAll(SUBSCRIPTION_ID).map((at) => imsiInSubscriptionId(membersOf(message, at, SUBSCRIPTION_ID))),
  ].filter((found) => found !== undefined);
  if (!imsi) throw Flaw.missing('IMSI');
  if (others.some((other) => other.digits !== imsi.digits)) throw Flaw.ambiguous('The message names different IMSIs');
  return imsi;
}

/** TS 23.003 §13.3, §14.3 and §19.3: the IMSI, perhaps behind a digit for the EAP method, at its own network's realm. */
const NAI = /^(?:[^!@]*!)?(?<user>\d{6,16})@(?<realm>[^@]*)$/;
const REALM_OF_NAI = /mnc(?<mnc>\d{3})\.mcc(?<mcc>\d{3})\.3gppnetwork\.org/i;
const METHOD_AND_IMSI = /^[016]\d{6,15}$/;

function imsiInUserName(avps: AvpIndex): Imsi | undefined {
  const position = optional(avps, USER_NAME);
  if (position === ABSENT) return undefined;
  const bare = digitsAt(avps, position, MIN_DIGITS);
  if (bare) return bare;

  const text = avps.dataAt(position).toString('latin1');
  if (text.includes('\0')) throw Flaw.ambiguous('User-Name holds a NUL');
  const { user } = NAI.exec(text)?.groups ?? {};
  // In a decorated NAI the home realm stands first.
  const { mcc, mnc = '' } = REALM_OF_NAI.exec(text)?.groups ?? {};
  if (user === undefined || mcc === undefined) return undefined;
  const ofRealm = user.startsWith(mcc + mnc) || user.startsWith(mcc + mnc.replace(/^0/, ''));
  const hasMethod = METHOD_AND_IMSI.test(user) && (user.length > MAX_DIGITS || !ofRealm);
  const digits = Buffer.from(hasMethod ? user.slice(1) : user);
  return digitsIn(digits, 0, digits.length, MIN_DIGITS);
}

function imsiInSubscriptionId(members: AvpIndex): Imsi | undefined {
  const typeAt = optional(members, SUBSCRIPTION_ID_TYPE);
  if (typeAt === ABSENT) return undefined;
  const type = members.unsigned32At(typeAt);
  if (type === undefined) throw Flaw.ambiguous('Subscription-Id-Type is not four bytes long');
  if (type !== END_USER_IMSI) return undefined;
  const position = optional(members, SUBSCRIPTION_ID_DATA);
  return (position !== ABSENT && digitsAt(members, position, MIN_DIGITS)) || notAnImsi(SUBSCRIPTION_ID_DATA.name);
}

function notAnImsi(avpName: string): never {
  throw Flaw.ambiguous(`${avpName} is not an IMSI of 6 to 15 digits`);
}

const digitsAt = (avps: AvpIndex, position: number, minDigits: number): Imsi | undefined =>
  digitsIn(avps.bytes, avps.dataStart(position), avps.dataEnd(position), minDigits);

function digitsIn(bytes: Uint8Array, start: number, end: number, minDigits: number): Imsi | undefined {
  if (end - start < minDigits || end - start > MAX_DIGITS) return undefined;
  // In two whole numbers, which is faster than one that needs a double.
  let shortPlmn = NO_PLMN;
  let head = 1;
  let tail = 0;
  let scale = 1;
  for (let at = start; at < end; at++) {
    const digit = bytes[at]! - 0x30;
    if (digit < 0 || digit > 9) return undefined;
    if (at - start < LONG_PLMN_DIGITS) {
      head = head * 10 + digit;
    } else {
      tail = tail * 10 + digit;
      scale *= 10;
    }
    if (at - start === 4) shortPlmn = head;
  }
  return { digits: head * scale + tail, shortPlmn, longPlmn: end - start < LONG_PLMN_DIGITS ? NO_PLMN : head };
}
