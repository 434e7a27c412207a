import { identityFormOf, maskNumber, maskText } from '@roamwall/capture';
import { findAvp } from '@roamwall/diameter/dictionary';

/** The tables that can hold a subscriber's number. */
const TABLES: unknown[] = ['SpecAVPScr_Config', 'Exceptions'];
/** What people write in their own words. */
const PROSE = new Set(['comment', 'reason', 'Reason', 'summary', 'text']);
/** Beside `table`, these quote its rows: in the audit log, and in what a check finds. */
const QUOTING = new Set(['before', 'after', 'message']);

/** Longer than any 32-bit value, of which a policy is full. */
const LONG_NUMBER = /\+\d(?:[ ().-]{0,2}\d){6,}|\d{11,}/g;
/** Ten digits or more as people write them, such as `234 15 9876543217`. Not a date, nor a part of a host's name. */
const GROUPED_NUMBER = /(?<![\w.-])(?!\d{4}-\d\d-\d\d\b)(?=\d+[ )-]{1,2}\d)\d(?:[ )-]{0,2}\d){9,}/g;

const maskProse = (text: string): string => text.replace(GROUPED_NUMBER, maskNumber).replace(LONG_NUMBER, maskNumber);

/** The types in which any AVP can hold a subscriber's number. */
const STRING_TYPES: unknown[] = ['OctetString', 'UTF8String'];
const UP_TO_32_BITS = /^(0x)?[\da-f]{0,8}$/i;

function maskForbiddenValue({ AVP_Name, AVP_Value_Type }: Record<string, unknown>, value: string): string {
  const avp = findAvp(String(AVP_Name).replace(/.*;/, ''));
  const isString = STRING_TYPES.includes(AVP_Value_Type) && !UP_TO_32_BITS.test(value);
  return isString || (avp && identityFormOf(avp)) ? maskText(value) : maskProse(value);
}

const isPlainObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** A copy of any answer, without the subscribers' numbers that staff have typed into policy rows and comments. */
export function maskTypedNumbers<Value>(value: Value, quotesRows = false): Value {
  if (typeof value === 'string') return (quotesRows ? maskText(value) : value) as Value;
  if (Array.isArray(value)) return value.map((item: unknown) => maskTypedNumbers(item, quotesRows)) as Value;
  if (!isPlainObject(value)) return value;

  const maskField = (key: string, inner: unknown): unknown => {
    if (typeof inner === 'string' && key === 'AVP_Value') return maskForbiddenValue(value, inner);
    if (typeof inner === 'string' && key === 'IMSI_Prefix') return maskText(inner);
    if (typeof inner === 'string' && PROSE.has(key)) return maskProse(inner);
    return maskTypedNumbers(inner, quotesRows || (TABLES.includes(value.table) && QUOTING.has(key)));
  };
  const masked = new Map<string, unknown>();
  for (const [key, inner] of Object.entries(value)) {
    let name = quotesRows ? maskText(key) : key;
    // An import's audit entry names each row by its values, and two may now read the same.
    while (masked.has(name)) name += '′';
    masked.set(name, maskField(key, inner));
  }
  return Object.fromEntries(masked) as Value;
}
