// Writes src/data. The same packages give the same bytes.
import { writeFileSync } from 'node:fs';
import { WORLDWIDE_MCCS } from './corrections';
import { bordersOf, gapKm } from './gaps';
import { listNetworksOffLand, listPlaces, type Place } from './networks';
import { outlineOf } from './outlines';
import { readTerritories } from './territories';

const FORMAT = 1;
const CREDIT =
  'Derived from Natural Earth (public domain), GeoNames (CC BY 4.0) and mcc-mnc-list (MIT). See docs/geography.md.';

const write = (name: string, data: object) =>
  writeFileSync(
    new URL(`../src/data/${name}.json`, import.meta.url),
    JSON.stringify({ format: FORMAT, credit: CREDIT, ...data }),
  );

const territories = readTerritories();
const places = listPlaces();
for (const { mccs, territories: codes } of places) {
  const lacking = codes.length === 0 ? 'any territory' : codes.find((code) => !territories.has(code));
  if (lacking) throw new Error(`The map lacks ${lacking} of MCC ${mccs[0]}. Say where it is in corrections.ts.`);
}

const used = new Set(places.flatMap((place) => place.territories));
const borders = new Map([...used].map((code) => [code, bordersOf(territories.get(code)!)]));
const kmBetween = (a: Place, b: Place) =>
  Math.min(
    ...a.territories.flatMap((one) => b.territories.map((other) => gapKm(borders.get(one)!, borders.get(other)!))),
  );
const rows = places.map((place, index) => places.slice(0, index).map((earlier) => kmBetween(place, earlier)));

write('places', {
  places: places.map((place) => ({ mccs: place.mccs, territories: place.territories })),
  worldwideMccs: WORLDWIDE_MCCS,
  networksOffLand: listNetworksOffLand(),
});
write('distances', { kmToEarlierPlaces: rows.map((row) => row.join(' ')) });
write('longest', { km: Math.max(...rows.flat()) });
write('outlines', {
  territories: Object.fromEntries(
    [...territories.keys()].sort().map((code) => [code, outlineOf(territories.get(code)!)]),
  ),
});
console.log(`${places.length} places in ${used.size} territories`);
