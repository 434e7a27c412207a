import { all } from 'mcc-mnc-list';
import { describe, expect, test } from 'vitest';
import {
  ANYWHERE,
  isOnLand,
  loadDistances,
  longestMinutes,
  minutesToTravel,
  placeOfCode,
  placeOfMcc,
  UNKNOWN,
} from '../src';
import { PLACE_COUNT } from '../src/places';

const distances = loadDistances();
const km = (a, b) => distances(placeOfMcc(a), placeOfMcc(b));

/** The haversine formula on the mean sphere, which shares nothing with the script. Latitude first. */
function between([lat1, lon1], [lat2, lon2]) {
  const hav = (degrees) => Math.sin((degrees * Math.PI) / 360) ** 2;
  const cos = (degrees) => Math.cos((degrees * Math.PI) / 180);
  return 2 * 6371 * Math.asin(Math.sqrt(hav(lat2 - lat1) + cos(lat1) * cos(lat2) * hav(lon2 - lon1)));
}

describe('a distance', () => {
  test.each([
    ['the Strait of Dover', 234, 208, 33],
    ['the Strait of Gibraltar, from the Rock', 266, 604, 21],
    ['the Diomede Islands', 310, 250, 4],
    ['the La Pérouse Strait or less', 440, 250, 42],
    ['the Sicilian Channel, from Pantelleria', 222, 605, 71],
    ['the Malta Channel', 278, 222, 82],
  ])('is no more than the width of %s', (_, a, b, width) => expect(km(a, b)).toBeLessThanOrEqual(width));

  test.each([
    ['Singapore and Malta', 525, 278, [1.35, 103.65], [35.86, 14.57]],
    ['Bermuda and Barbados', 350, 342, [32.25, -64.83], [13.33, -59.62]],
    ['the Faroes and Scotland, by Foula', 288, 234, [61.39, -6.68], [60.14, -2.11]],
    ['Nauru and Niue, across the antimeridian', 536, 555, [-0.55, 166.95], [-18.97, -169.89]],
    ['Portugal, by the Azores, and Canada', 268, 302, [39.43, -31.27], [47.52, -52.62]],
    ['Chile, by Easter Island, and French Polynesia', 730, 547, [-27.15, -109.44], [-23.12, -134.9]],
    ['Brazil, by Saint Paul Rocks, and India', 724, 404, [0.92, -29.35], [23.6, 68.2]],
    ['Mauritius, by Agaléga, and Bahrain', 617, 426, [-10.35, 56.6], [25.56, 50.8]],
  ])('is just short of the way between the nearest inhabited points of %s', (_, a, b, one, other) => {
    const way = between(one, other);
    expect(km(a, b)).toBeLessThanOrEqual(way);
    expect(km(a, b)).toBeGreaterThan(way * 0.98 - 50);
  });

  test.each([
    ['Poland and Czechia', 260, 230],
    ['an enclave and what surrounds it', 651, 655],
    ['the Vatican and Italy', 225, 222],
    ['Kaliningrad and Lithuania', 250, 246],
    ['Ceuta and Morocco', 214, 604],
    ['Kastellorizo and Turkey', 202, 286],
    ['Guam under its own MCC and an American one', 535, 313],
    ['American Samoa likewise', 544, 316],
    ['Puerto Rico likewise', 330, 312],
    ['Bermuda likewise', 350, 310],
    ['French Guiana and Brazil', 340, 724],
    ['the halves of Saint Martin', 340, 362],
    ['Kosovo and Monaco, whose MCC it used', 221, 212],
    ['Kosovo and Slovenia likewise', 221, 293],
    ['Abkhazia and Russia', 289, 250],
    ['northern Cyprus and the rest', 286, 280],
    ['Western Sahara and Mauritania', 604, 609],
    ["Grenada and Digicel's Jamaican MCC", 352, 338],
    ["Nauru and Digicel's Fijian MCC", 536, 542],
    ["India's MCCs", 404, 406],
    ["the Emirates' MCCs", 424, 431],
  ])('is next to nothing between %s', (_, a, b) => expect(km(a, b)).toBeLessThan(5));

  test.each([
    ['Jersey and France', 235, 208, 30],
    ['Mayotte and the Comoros', 647, 654, 80],
    ['Christmas Island and Java', 505, 510, 360],
    ['Fiji and Tonga', 542, 539, 400],
  ])('is short between %s', (_, a, b, most) => expect(km(a, b)).toBeLessThan(most));

  test.each([
    ['France and Brazil', 208, 724, 5000],
    ['France and Madagascar', 208, 646, 7000],
    ['the Netherlands and Venezuela', 204, 734, 7000],
    ['New Zealand and Samoa', 530, 549, 1500],
    ['Ukraine and Japan', 255, 440, 6000],
  ])('leaves out what has an MCC of its own: %s', (_, a, b, least) => expect(km(a, b)).toBeGreaterThan(least));

  test('is the same both ways, zero to itself, and never takes longer than the longest time', () => {
    const places = [...Array(PLACE_COUNT).keys()];
    const table = places.map((a) => places.map((b) => distances(a, b)));
    expect(table.every((row, a) => row[a] === 0 && row.every((km, b) => km === table[b][a]))).toBe(true);
    const longest = table.flat().reduce((a, b) => Math.max(a, b));
    expect(longest).toBeLessThan(20_004);
    expect(minutesToTravel(longest, 1000)).toBe(longestMinutes(1000));
  });
});

test('a time allows for the reach of both networks, and is rounded down', () => {
  expect([0, 216, 217, 1200].map((km) => minutesToTravel(km, 1000))).toEqual([0, 0, 1, 60]);
});

describe('a place', () => {
  test('is on land for every MCC of the list but the worldwide ones', () => {
    const mccs = [...new Set(all().map(({ mcc }) => mcc))].sort();
    const placeless = mccs.filter((mcc) => !isOnLand(placeOfMcc(Number(mcc))));
    expect(placeless).toEqual(['001', '901', '902', '991', '999']);
    expect(placeless.map((mcc) => placeOfMcc(Number(mcc)))).toEqual(placeless.map(() => ANYWHERE));
    expect([placeOfMcc(0), placeOfMcc(299), placeOfMcc(1000)]).toEqual([UNKNOWN, UNKNOWN, UNKNOWN]);
  });

  test("is anywhere for every satellite network of the list, and not for the MCC's others", () => {
    const satellites = all().filter(({ bands }) => /satellite/i.test(bands));
    expect(new Set(satellites.map(({ mcc, mnc }) => placeOfCode(mcc + mnc)))).toEqual(new Set([ANYWHERE]));
    expect(['27407', '27408', '274008', '27409'].map((code) => isOnLand(placeOfCode(code)))).toEqual([
      true,
      false,
      false,
      true,
    ]);
  });
});
