// The samples in format-1 are what an engine of the first release posted. They are never rewritten: a console is
// upgraded before its engines, so every later one must take them.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { intervalBatchSchema, reportSchema, studyNewsSchema, subscriberNewsSchema } from '../src';

describe.each([
  ['report', reportSchema],
  ['report-without-policy', reportSchema],
  ['intervals', intervalBatchSchema],
  ['subscriber-state', subscriberNewsSchema],
  ['subscriber-cleared', subscriberNewsSchema],
  ['subscriber-trace', subscriberNewsSchema],
  ['study-shadow', studyNewsSchema],
  ['study-survey', studyNewsSchema],
])('%s', (name, schema) => {
  const sample = JSON.parse(readFileSync(new URL(`format-1/${name}.json`, import.meta.url), 'utf8'));

  test('is accepted, and none of it is left out', () => {
    expect(schema.parse(sample)).toMatchObject(sample);
  });

  test('is refused for its format, if that is a later one', () => {
    expect(schema.safeParse({ ...sample, format: 99 }).error.issues.map(({ path }) => path)).toEqual([['format']]);
  });
});
