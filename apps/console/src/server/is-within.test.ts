import { expect, test } from 'vitest';
import { isWithin } from './is-within';

test('a time that was noted before the clock was put back is not recent', () => {
  const recent = [-10_000, -9_999, 500, 3_600_000].map((time) => isWithin(10_000, new Date(time), new Date(0)));
  expect(recent).toEqual([false, true, true, false]);
});
