import type { Position } from 'geojson';
import { vectorOf, type Vector } from '../src/sphere';
import type { Territory } from './territories';

/** The Earth's smallest radius of curvature, so that no distance on the sphere exceeds that on the ellipsoid. */
const RADIUS_KM = 6335;
/** A border is measured at points this far apart at most: 2.2 km. */
const STEP_DEGREES = 0.02;
/** Half a step at each end, and the rounding of the map's coordinates. */
const SLACK_KM = 3;
const POINTS_IN_A_LEAF = 16;

/** A ball around some points of a border, split in two until few are left. */
export interface Ball {
  readonly centre: Vector;
  readonly radius: number;
  readonly points?: readonly Vector[];
  readonly halves?: readonly [Ball, Ball];
}

const chord = (a: Vector, b: Vector) => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

function* pointsAlong(ring: Position[]): Generator<Vector> {
  for (const [index, [x = 0, y = 0]] of ring.entries()) {
    const [nextX = x, nextY = y] = ring[index + 1] ?? [];
    // The short way round, where a border crosses the antimeridian.
    const east = ((nextX - x + 540) % 360) - 180;
    const steps = Math.max(1, Math.ceil(Math.hypot(east, nextY - y) / STEP_DEGREES));
    for (let step = 0; step < steps; step++)
      yield vectorOf([x + (east * step) / steps, y + ((nextY - y) * step) / steps]);
  }
}

function ballOf(points: Vector[]): Ball {
  const spans = ([0, 1, 2] as const).map((axis) => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), Infinity);
    const high = points.reduce((most, point) => Math.max(most, point[axis]), -Infinity);
    return { axis, middle: (low + high) / 2, width: high - low };
  });
  const centre: Vector = [spans[0]!.middle, spans[1]!.middle, spans[2]!.middle];
  const radius = points.reduce((most, point) => Math.max(most, chord(centre, point)), 0);
  if (points.length <= POINTS_IN_A_LEAF || radius < 1e-9) return { centre, radius, points };
  const { axis, middle } = spans.reduce((widest, span) => (span.width > widest.width ? span : widest));
  const half = (lower: boolean) => ballOf(points.filter((point) => point[axis] < middle === lower));
  return { centre, radius, halves: [half(true), half(false)] };
}

export const bordersOf = ({ lands, towns }: Territory): Ball =>
  ballOf(
    [...lands.flatMap(({ exact }) => exact), ...towns.map((town) => [town])].flatMap((ring) => [...pointsAlong(ring)]),
  );

function shortestChord(a: Ball, b: Ball, best: number): number {
  if (chord(a.centre, b.centre) - a.radius - b.radius >= best) return best;
  if (a.points && b.points) {
    for (const one of a.points) for (const other of b.points) best = Math.min(best, chord(one, other));
    return best;
  }
  const [split, whole] = a.halves && (!b.halves || a.radius > b.radius) ? [a, b] : [b, a];
  const [one, other] = split.halves!;
  const [near, far] = chord(one.centre, whole.centre) < chord(other.centre, whole.centre) ? [one, other] : [other, one];
  return shortestChord(far, whole, shortestChord(near, whole, best));
}

/** Whole kilometres, never more than the true gap between the borders as they are drawn. */
export function gapKm(a: Ball, b: Ball): number {
  if (a === b) return 0;
  const angle = 2 * Math.asin(Math.min(1, shortestChord(a, b, Infinity) / 2));
  return Math.max(0, Math.floor(angle * RADIUS_KM - SLACK_KM));
}
