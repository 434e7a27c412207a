import { readFileSync } from 'node:fs';
import { ENGINE_LIMITS } from '@roamwall/engine/limits';
import { expect, test } from 'vitest';
import { CONSOLE_LIMITS } from './console-limits';

test('docs/limits.md has each limit once, with its default and what happens past it, and no other', () => {
  const page = readFileSync(new URL('../../../docs/limits.md', import.meta.url), 'utf8');
  const rows = [...page.matchAll(/^\| `(--[\w-]+)` +\| (\S+) +\| [^|\s][^|]*\| [^|\s][^|]*\|$/gm)];
  const limits = [...Object.values(ENGINE_LIMITS), ...Object.values(CONSOLE_LIMITS)];
  expect(rows.map(([, flag, value]) => `${flag} ${value}`).sort()).toEqual(
    limits.map((limit) => `${limit.flag} ${limit.default.toLocaleString('en')}`).sort(),
  );
});
