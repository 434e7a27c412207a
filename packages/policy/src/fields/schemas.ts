import { z } from 'zod';
import { quote } from '../wording';
import { plainDigits, spreadsheetCause } from './numbers';

/** Says what is wrong with a value and what to do, or nothing if it is right. */
export type Problem<Value> = (value: Value) => string | undefined;

const refusing =
  <Value>(problem: Problem<Value>) =>
  ({ value, issues }: z.core.ParsePayload<Value>): void => {
    const message = problem(value);
    if (message !== undefined) issues.push({ code: 'custom', message, input: value });
  };

/** Marks of no width that come along with text copied from a page or a mail. */
const INVISIBLE = /[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/g;

/** The one spelling of texts that look alike: accents composed, spaces plain, and none at the ends. */
export const tidy = (text: string): string =>
  (/[^ -~]/.test(text)
    ? text
        .replace(INVISIBLE, '')
        .replace(/[\u00a0\u2007\u202f]/g, ' ')
        .normalize()
    : text
  ).trim();

export const trimmed = (value: unknown): unknown => (typeof value === 'string' ? tidy(value) : value);

const CONTROL = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;

function textProblem(text: string, max: number): string | undefined {
  if (text === '') return 'The text is empty. Write a value.';
  // A character takes one or two UTF-16 units.
  if (text.length > max && (text.length > 2 * max || [...text].length > max)) {
    return `${quote(text)} is too long. Shorten it to ${max} characters.`;
  }
  return CONTROL.test(text) ? `${quote(text)} has a control character. Remove it.` : undefined;
}

export const exactTextSchema = (max: number, problem?: Problem<string>): z.ZodType<string> =>
  z
    .string({ error: ({ input }) => `${quote(input)} is not text. Write one value, in double quotes.` })
    .check(refusing((text) => textProblem(text, max) ?? problem?.(text)));

export const textSchema = (max: number, problem?: Problem<string>): z.ZodType<string> =>
  z.preprocess(trimmed, exactTextSchema(max, problem));

function wholeNumber(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const digits = plainDigits(tidy(value));
  return /^-?\d{1,15}$/.test(digits) ? Number(digits) : digits;
}

export function integerSchema(min: number, max: number, what = 'a whole number'): z.ZodType<number> {
  const refusal = (value: unknown) =>
    `${quote(value)} is not allowed.${spreadsheetCause(value)} Write ${what} from ${min} to ${max}.`;
  return z.preprocess(
    wholeNumber,
    z
      .number({ error: ({ input }) => refusal(input) })
      .check(
        refusing((value) => (Number.isInteger(value) && value >= min && value <= max ? undefined : refusal(value))),
      ),
  );
}

/** A list is an array, or one string with semicolons. */
export function listItems(value: unknown): unknown {
  if (typeof value === 'number') return [value];
  return typeof value === 'string' ? value.split(';').filter((item) => item.trim() !== '') : value;
}

/** Bounds the work that one cell can cause. */
const MAX_ITEMS = 100_000;

export const listSchema = <Item>(item: z.ZodType<Item>, problem?: Problem<Item[]>): z.ZodType<readonly Item[]> =>
  z.preprocess(
    listItems,
    z
      .unknown()
      .check(
        refusing((items) =>
          Array.isArray(items) && items.length > MAX_ITEMS
            ? `The list is too long. Shorten it to ${MAX_ITEMS} items.`
            : undefined,
        ),
      )
      .pipe(
        z
          .array(item, { error: ({ input }) => `${quote(input)} is not a list. Write the items in square brackets.` })
          .check(refusing((items) => problem?.(items))),
      ),
  );

const MAX_LIST_CHARACTERS = 2048;
export const LIST_RANGE = `at most ${MAX_LIST_CHARACTERS} characters when joined with semicolons`;

export const listLengthProblem: Problem<unknown[]> = (items) =>
  items.join(';').length > MAX_LIST_CHARACTERS ? `The list is too long. Keep it to ${LIST_RANGE}.` : undefined;
