import { geoArea, geoCentroid, geoDistance } from 'd3-geo';
import type { Position } from 'geojson';
import { STEPS_PER_DEGREE, type StoredOutline } from '../src/outline-format';
import type { Point } from '../src/sphere';
import type { Territory } from './territories';

/** Of the islets in one square of this many degrees, one is drawn. */
const ISLET_GRID_DEGREES = 0.75;
/** In radians, about 60 km. An islet nearer than this to its country's drawn shore would only blur that. */
const OFFSHORE = 0.01;

const rounded = (point: Position) => point.map((degrees) => Math.round(degrees * STEPS_PER_DEGREE));
const inDegrees = ([x = 0, y = 0]: Position): Point => [x / STEPS_PER_DEGREE, y / STEPS_PER_DEGREE];
const areaOf = (ring: Position[]) => geoArea({ type: 'Polygon', coordinates: [ring.map(inDegrees)] });

/** Thinning can flatten a small ring, or turn it inside out so that it holds all the rest of the globe. */
const encloses = (ring: Position[]) =>
  new Set(ring.map(String)).size > 2 && areaOf(ring) > 1e-7 && areaOf(ring) < Math.PI;

const written = (points: Position[]): string =>
  points.flatMap((point, index) => point.map((steps, axis) => steps - (points[index - 1]?.[axis] ?? 0))).join(' ');

export function outlineOf({ name, lands }: Territory): StoredOutline {
  const shapes: Position[][][] = [];
  const islets = new Map<string, Position>();
  for (const { exact, coarse } of lands) {
    const [shore, ...holes] = coarse.map((ring) => ring.map(rounded));
    if (shore && encloses(shore)) {
      shapes.push([shore, ...holes.filter((hole) => encloses(hole.toReversed()))]);
    } else {
      const centre = geoCentroid({ type: 'MultiPoint', coordinates: exact[0]! });
      islets.set(String(centre.map((degrees) => Math.floor(degrees / ISLET_GRID_DEGREES))), rounded(centre));
    }
  }
  shapes.sort(([a], [b]) => areaOf(b!) - areaOf(a!));
  const shores = shapes.flat(2).map(inDegrees);
  const remote = [...islets.values()].filter((islet) =>
    shores.every((point) => geoDistance(point, inDegrees(islet)) > OFFSHORE),
  );
  return { name, lands: shapes.map((rings) => rings.map(written)), islets: written(remote) };
}
