import { z } from 'zod';
import { quote } from '../wording';
import type { About, RequiredField } from './field';
import { exactTextSchema, trimmed } from './schemas';

const ISO_8601 =
  /^(?<day>\d{4}-\d\d-\d\d)(?:[T ](?<clock>\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(?<zone>Z|UTC|[+-]\d\d:?\d\d)?)?$/i;
const EXAMPLE = '2026-03-31T18:00:00Z';

/** In whole seconds and UTC, as a file has it. */
export const writtenTime = (milliseconds: number): string => new Date(milliseconds).toISOString().replace(/\.\d+/, '');

const MONTHS = 'january february march april may june july august september october november december'.split(' ');

/** The dates that a spreadsheet writes, where they have one reading: 2026/3/31, 31.3.2026, 3/31/2026 and 31 Mar 2026. */
function isoDayOf(text: string): string | undefined {
  const [, first = '', mark, second = '', third = ''] = /^(\d+)([-./ ])(\d\d?|[a-z]{3,})\2(\d+)$/i.exec(text) ?? [];
  const named = MONTHS.findIndex((month) => month.startsWith(second.toLowerCase())) + 1;
  const [one, middle, last] = [Number(first), named || Number(second), Number(third)];
  const iso = (...parts: number[]) => parts.map((part) => String(part).padStart(2, '0')).join('-');
  if (first.length === 4) return iso(one, middle, last);
  if (third.length !== 4) return undefined;
  if (named || mark === '.' || one > 12 || one === middle) return iso(last, middle, one);
  return middle > 12 ? iso(last, one, middle) : undefined;
}

/** Milliseconds since 1970, or what is wrong. */
function readTime(text: string): number | string {
  const { day, clock, zone } = (ISO_8601.exec(text) ?? ISO_8601.exec(isoDayOf(text) ?? ''))?.groups ?? {};
  if (day === undefined)
    return `${quote(text)} is not a time. Write it like ${EXAMPLE}, or as the date alone with the year first.`;
  if (clock !== undefined && zone === undefined)
    return `${quote(text)} has no time zone. End it with Z for UTC, or with an offset like +01:00.`;
  const offset = zone?.replace(/^(z|utc)$/i, 'Z').replace(/(\d\d)(\d\d)/, '$1:$2');
  const time = Date.parse(`${day}T${clock ?? '00:00'}${offset ?? 'Z'}`);
  // The parser takes 30 February for a day in March.
  const exists = !Number.isNaN(time) && writtenTime(Date.parse(day)).startsWith(day);
  if (!exists) return `${quote(text)} is not in the calendar. Write year, month and day, like ${EXAMPLE}.`;
  return /^2\d{3}-/.test(writtenTime(time)) ? time : `${quote(text)} is out of range. Write a year from 2000 to 2999.`;
}

const problemOf = (text: string) => [readTime(text)].find((reading) => typeof reading === 'string');

export const time = (about: About): RequiredField<string> => ({
  ...about,
  kind: 'time',
  presence: 'required',
  range: `a time with its zone, like ${EXAMPLE}, or a date, which stands for its start in UTC`,
  schema: z
    .preprocess(trimmed, exactTextSchema(64, problemOf))
    .transform((text) => writtenTime(Number(readTime(text)))),
});
