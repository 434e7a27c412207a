import data from './data/distances.json' with { type: 'json' };
import { PLACE_COUNT, type Place } from './places';

/** The shortest way between the territories of two places on land, in whole kilometres. */
export type Distances = (a: Place, b: Place) => number;

let table: Uint16Array | undefined;

function unpack(): Uint16Array {
  const km = new Uint16Array(PLACE_COUNT * PLACE_COUNT);
  data.kmToEarlierPlaces.forEach((row, a) =>
    row.split(' ').forEach((text, b) => (km[a * PLACE_COUNT + b] = km[b * PLACE_COUNT + a] = Number(text))),
  );
  return km;
}

/** The first call unpacks the table, so that neither a start without it nor a message waits for that. */
export function loadDistances(): Distances {
  const km = (table ??= unpack());
  return (a, b) => km[a * PLACE_COUNT + b]!;
}
