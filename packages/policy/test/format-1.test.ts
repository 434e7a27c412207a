// The samples in format-1 are never rewritten: every later release must read them as the first one did.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compileFile } from '../src';

const bytesOf = (name) => readFileSync(new URL(`format-1/${name}.json`, import.meta.url));
const sample = (name) => JSON.parse(bytesOf(name));
const errorsIn = ({ findings }) => findings.filter(({ severity }) => severity === 'error');

// A later release may add tables and fields, which is why the match is not exact.
test.each([
  ['with every table and field', 'full', 'full'],
  ['that leaves all it can to the defaults', 'sparse', 'sparse-as-read'],
])('a file %s keeps its meaning', (_, file, meaning) => {
  const compilation = compileFile(bytesOf(file));
  expect(errorsIn(compilation)).toEqual([]);
  expect(compilation.snapshot.tables).toMatchObject(sample(meaning).tables);
});

test('the same file in a later format is refused', () => {
  const later = Buffer.from(JSON.stringify({ ...sample('full'), format: 99 }));
  expect(errorsIn(compileFile(later))).toEqual([
    { severity: 'error', message: expect.stringMatching(/format 99, which is newer .* Upgrade Roamwall/) },
  ]);
});
