import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { geographySources } from '../scripts/notices.js';

test('the notices give the licence and the links of each source in docs/geography.md', () => {
  const page = readFileSync(new URL('../docs/geography.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\|.*\| `([\w-]+)` \((?:MIT|ISC)\).*/gm)];
  const sections = geographySources();
  expect(sections).toHaveLength(rows.length);
  for (const [row, carrier] of rows) {
    const [, text] = sections.find(([title]) => title.includes(` ${carrier} `));
    for (const part of ['Copyright', ...(row.match(/https:[^)]+/g) ?? [])]) expect(text).toContain(part);
  }
});
