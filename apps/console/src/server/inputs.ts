import { z } from 'zod';

/** The REST adapter coerces a z.boolean(), and would read "false" as true. */
export const trueOrFalse = z.literal([true, false], 'Give true or false.');

export function wholeNumber(least: number, most: number) {
  const message = `Give a whole number from ${least.toLocaleString('en')} to ${most.toLocaleString('en')}.`;
  return z.int(message).min(least, message).max(most, message);
}

export const lineOfText = (max: number) =>
  z
    .string()
    .trim()
    .max(max, `Use at most ${max} characters.`)
    .refine((text) => !/[\p{Cc}\p{Cs}]/u.test(text), 'Use one line of text, without control characters.');
