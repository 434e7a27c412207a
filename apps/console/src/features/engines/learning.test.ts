import { expect, test } from 'vitest';
import { fleetTimeLeft, timeLeft } from './learning';

test.each([
  [0, 'over'],
  [1, '1 min left'],
  [3600, '1 h left'],
  [86_339, '23 h 59 min left'],
  [86_399, '24 h left'],
  [2 * 86_400 + 1, '2 d 1 h left'],
  [7 * 86_400 - 1, '7 d left'],
])('%i seconds are "%s"', (seconds, words) => expect(timeLeft(seconds)).toBe(words));

test.each([
  [[], undefined],
  [[0, 0], undefined],
  [[0, 60, 3600, 59], '1 h left on e2; 1 min left on e1, e3; over on e0'],
  [[0, 60, 3600, 0, 0], 'up to 1 h left on 2 of 5 engines'],
  [[60, 60, 60, 60, 60], '1 min left on 5 of 5 engines'],
])('a fleet with %j seconds left is "%s"', (seconds, words) => {
  expect(fleetTimeLeft(seconds.map((secondsLeft, at) => ({ name: `e${at}`, secondsLeft })))).toBe(words);
});
