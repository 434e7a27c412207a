import { geoArea } from 'd3-geo';
import { expect, test } from 'vitest';
import { OUTLINES } from '../src/journey-ends';
import { drawJourney } from '../src/map';
import { PLACE_COUNT, territoriesOf } from '../src/places';

const FRAME = { width: 640, height: 320, margin: 50 };
const draw = (from, to) => drawJourney(from, to, FRAME);

test.each([
  ['far apart', '72405', '40445', 'Brazil', 'India'],
  ['across the antimeridian', '54201', '53901', 'Fiji', 'Tonga'],
  ['at the antipodes', '21401', '53001', 'Spain', 'New Zealand'],
  ['neighbours', '26001', '23001', 'Poland', 'Czechia'],
  ['tiny', '22501', '53602', 'Vatican', 'Nauru'],
  ['nearest by an outlying territory', '53001', '310260', 'New Zealand', 'American Samoa'],
])('places that are %s are both drawn, apart and within the frame', (_, fromCode, toCode, ...names) => {
  const { from, to } = draw(fromCode, toCode);
  expect([from.territory, to.territory]).toEqual(names);
  for (const { x, y, shape } of [from, to]) {
    expect(Math.abs(x - 320)).toBeLessThan(270.1);
    expect(Math.abs(y - 160)).toBeLessThan(110.1);
    expect(shape).toMatch(/^M[^N]+$/);
  }
  expect(Math.hypot(from.x - to.x, from.y - to.y)).toBeGreaterThan(40);
});

test('Tonga lies east of Fiji', () => {
  const { from, to } = draw('54201', '53901');
  expect(to.x).toBeGreaterThan(from.x);
});

test('two networks of one country share the centre', () => {
  const centre = { x: expect.closeTo(320), y: expect.closeTo(160), territory: 'France' };
  expect(draw('20801', '20810')).toMatchObject({ from: centre, to: centre, nearest: false });
});

test('a network with no territory is left off', () => {
  expect(draw('90112', '20801')).toMatchObject({ from: undefined, to: { territory: 'France' } });
  expect(draw('90112', '29901')).toBeUndefined();
});

test('every territory has something to draw, and no shape is inside out', () => {
  const used = [...Array(PLACE_COUNT).keys()].flatMap(territoriesOf);
  expect(used.filter((code) => OUTLINES.get(code).lands.length + OUTLINES.get(code).islets.length === 0)).toEqual([]);
  const area = geoArea({ type: 'MultiPolygon', coordinates: [...OUTLINES.values()].flatMap(({ lands }) => lands) });
  // Land is 29% of the globe.
  expect(area / (4 * Math.PI)).toBeCloseTo(0.29, 1);
});
