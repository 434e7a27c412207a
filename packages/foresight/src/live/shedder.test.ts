import { expect, it } from 'vitest';
import { Shedder } from './shedder';

const SUBSCRIBERS = Array.from({ length: 4000 }, (_, serial) => 1_234_150_000_000_000 + serial);

function admittedAfter(shedder, ...loads) {
  for (const load of loads) shedder.review(load);
  return SUBSCRIBERS.filter((imsi) => shedder.admits(imsi));
}

it('admits all at ease, and only a few when the engine is saturated', () => {
  const shedder = new Shedder();
  expect(admittedAfter(shedder, 0.3)).toHaveLength(4000);
  expect(admittedAfter(shedder, 0.95)).toHaveLength(50);
  expect(shedder.isClosed).toBe(true);
  expect(admittedAfter(shedder, ...Array(20).fill(0.1))).toHaveLength(4000);
});

it('keeps to the same subscribers as it halves its share', () => {
  const shedder = new Shedder();
  const half = admittedAfter(shedder, 0.7);
  const quarter = admittedAfter(shedder, 0.7);
  expect(half.length / 4000).toBeCloseTo(0.5, 1);
  expect(quarter.length / 4000).toBeCloseTo(0.25, 1);
  expect(half).toEqual(expect.arrayContaining(quarter));
});
