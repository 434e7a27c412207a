import { geoCentroid, geoDistance } from 'd3-geo';
import data from './data/outlines.json' with { type: 'json' };
import { readPoints, type StoredOutline } from './outline-format';
import { vectorOf, type Point } from './sphere';

export interface Outline {
  readonly name: string;
  readonly lands: Point[][][];
  readonly islets: Point[];
}

/** One end of the line, and the territory that it lies in. */
export interface End {
  readonly point: Point;
  readonly territory: string;
}

/** In radians, about 150 km. Between closer borders a line would be too short to see. */
const SHORTEST_LINE = 0.024;

export const OUTLINES: ReadonlyMap<string, Outline> = new Map(
  Object.entries<StoredOutline>(data.territories).map(([code, { name, lands, islets }]) => [
    code,
    { name, lands: lands.map((rings) => rings.map(readPoints)), islets: readPoints(islets) },
  ]),
);

function middleOf([code]: readonly string[]): End | undefined {
  if (code === undefined) return undefined;
  const { name, lands, islets } = OUTLINES.get(code)!;
  return { territory: name, point: lands[0] ? geoCentroid({ type: 'Polygon', coordinates: lands[0] }) : islets[0]! };
}

const shoresOf = (codes: readonly string[]) =>
  codes.flatMap((code) => {
    const { name, lands, islets } = OUTLINES.get(code)!;
    return [...lands.flat(2), ...islets].map((point) => ({ territory: name, point, vector: vectorOf(point) }));
  });

/** The nearest shores of two sets of territories; of neighbours, or of one set alone, the middle of each. */
export function endsOf(from: readonly string[], to: readonly string[]): { from?: End; to?: End; nearest: boolean } {
  let best: { from: End; to: End } | undefined;
  let closeness = -Infinity;
  const others = shoresOf(to);
  for (const one of shoresOf(from)) {
    const [x, y, z] = one.vector;
    for (const other of others) {
      const cosine = x * other.vector[0] + y * other.vector[1] + z * other.vector[2];
      if (cosine > closeness) [closeness, best] = [cosine, { from: one, to: other }];
    }
  }
  return best && geoDistance(best.from.point, best.to.point) > SHORTEST_LINE
    ? { ...best, nearest: true }
    : { from: middleOf(from), to: middleOf(to), nearest: false };
}
