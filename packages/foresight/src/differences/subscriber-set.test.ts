import { digitsOf } from '@roamwall/state';
import { expect, it } from 'vitest';
import { headcountOf, SubscriberSet } from './subscriber-set';

function sketchOf(most, first, count) {
  const set = new SubscriberSet(most);
  for (let serial = first; serial < first + count; serial++)
    set.add(digitsOf(`23415${String(serial).padStart(10, '0')}`));
  return set.sketch;
}

it('counts a subscriber whom two engines saw once', () => {
  expect(headcountOf([sketchOf(2048, 0, 1500), sketchOf(2048, 1000, 1500)])).toEqual({ count: 2500, exact: true });
});

it('estimates a crowd from a bounded sample, and says so', () => {
  const sketches = [sketchOf(2048, 0, 150_000), sketchOf(2048, 100_000, 100_000)];
  const { count, exact } = headcountOf(sketches);
  expect(sketches[0].hashes.length).toBeLessThanOrEqual(2048);
  expect(exact).toBe(false);
  expect(Math.abs(count / 200_000 - 1)).toBeLessThan(0.06);
});
