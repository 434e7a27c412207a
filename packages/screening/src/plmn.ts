import type { Digits } from '@roamwall/state';

/** An MCC and a two- or three-digit MNC. */
export type Plmn = Digits;

/** A PLMN as a realm names it, with the MNC padded to three digits: 234/15 is 234015. */
export type RealmCode = number;

const hasLongMnc = (plmn: Plmn): boolean => plmn >= 1_000_000;

export const plmnOfCode = (mccMnc: string): Plmn => Number(`1${mccMnc}`);

export const mccOf = (plmn: Plmn): number => Math.floor(plmn / (hasLongMnc(plmn) ? 1000 : 100)) - 1000;

export const realmCodeOf = (plmn: Plmn): RealmCode => mccOf(plmn) * 1000 + (plmn % (hasLongMnc(plmn) ? 1000 : 100));

/** `234/15` */
export const formatPlmn = (plmn: Plmn): string => `${String(plmn).slice(1, 4)}/${String(plmn).slice(4)}`;

/** Reads the three TBCD bytes of TS 29.272 §7.3.9, given as one number. Gives nothing if a digit is not one. */
export function plmnOfTbcd(bytes: number): Plmn | undefined {
  let plmn = 1;
  for (const shift of TBCD_DIGITS) {
    const digit = (bytes >>> shift) & 0xf;
    if (digit === 0xf && shift === THIRD_MNC_DIGIT) break;
    if (digit > 9) return undefined;
    plmn = plmn * 10 + digit;
  }
  return plmn;
}

const THIRD_MNC_DIGIT = 12;
const TBCD_DIGITS = [16, 20, 8, 0, 4, THIRD_MNC_DIGIT];

const REALM_FORM = /(?:^|\.)mnc\d{3}\.mcc\d{3}\.3gppnetwork\.org$/;
const MNC_FROM_END = '015.mcc234.3gppnetwork.org'.length;
const MCC_FROM_END = '234.3gppnetwork.org'.length;

/** Gives nothing unless the realm, in lower case, has the form of TS 23.003 §19.2. */
export function codeOfRealm(realm: string): RealmCode | undefined {
  if (!REALM_FORM.test(realm)) return undefined;
  return threeDigitsAt(realm, realm.length - MCC_FROM_END) * 1000 + threeDigitsAt(realm, realm.length - MNC_FROM_END);
}

const threeDigitsAt = (text: string, at: number): number =>
  (text.charCodeAt(at) & 0xf) * 100 + (text.charCodeAt(at + 1) & 0xf) * 10 + (text.charCodeAt(at + 2) & 0xf);
