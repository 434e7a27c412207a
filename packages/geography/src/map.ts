import { geoAzimuthalEquidistant, geoDistance, geoInterpolate, geoPath } from 'd3-geo';
import { endsOf, OUTLINES, type End } from './journey-ends';
import { placeOfCode, territoriesOf } from './places';

export interface Frame {
  readonly width: number;
  readonly height: number;
  /** Kept clear between each end and the edge. */
  readonly margin: number;
}

export interface DrawnPlace {
  /** An SVG path of all its territories. */
  readonly shape: string;
  /** The territory that holds the end of the line. */
  readonly territory: string;
  readonly x: number;
  readonly y: number;
}

export interface JourneyMap {
  /** An SVG path of all land. */
  readonly land: string;
  /** Absent for a network with no territory. */
  readonly from?: DrawnPlace;
  readonly to?: DrawnPlace;
  /** Whether the ends are the nearest shores, and not the middles. */
  readonly nearest: boolean;
}

/** In radians, about 700 km. The outlines are too coarse for a closer look. */
const SMALLEST_VIEW = 0.11;
/** In degrees from the centre. Further out, land is smeared round the rim. */
const HORIZON = 150;
const ISLET_RADIUS = 1.2;

/**
 * Draws a move between two networks, each an MCC and MNC; nothing if neither has a territory. The map is centred between
 * the ends, which makes the great circle through them a straight line, across a pole or the antimeridian too.
 */
export function drawJourney(
  fromCode: string,
  toCode: string,
  { width, height, margin }: Frame,
): JourneyMap | undefined {
  const fromTerritories = territoriesOf(placeOfCode(fromCode));
  const toTerritories = territoriesOf(placeOfCode(toCode));
  const { from, to, nearest } = endsOf(fromTerritories, toTerritories);
  const one = (from ?? to)?.point;
  const other = (to ?? from)?.point;
  if (!one || !other) return undefined;

  const [longitude, latitude] = geoDistance(one, other) > 1e-6 ? geoInterpolate(one, other)(0.5) : one;
  const projection = geoAzimuthalEquidistant().rotate([-longitude, -latitude]).clipAngle(HORIZON);
  // The other end lies opposite, as far from the centre.
  const [x, y] = projection.scale(1).translate([0, 0])(one)!;
  const fit = (side: number, reach: number) => (side / 2 - margin) / Math.abs(reach);
  projection
    .scale(Math.min(fit(width, x), fit(height, y), height / 2 / SMALLEST_VIEW))
    .translate([width / 2, height / 2])
    .clipExtent([
      [-2, -2],
      [width + 2, height + 2],
    ]);

  // Setting the digits resets the radius, so they come first.
  const path = geoPath(projection).digits(1).pointRadius(ISLET_RADIUS);
  const shapeOf = (codes: Iterable<string>) =>
    [...codes]
      .map((code) => OUTLINES.get(code)!)
      .flatMap(({ lands, islets }) => [
        path({ type: 'MultiPolygon', coordinates: lands }),
        path({ type: 'MultiPoint', coordinates: islets }),
      ])
      .join('');
  const drawn = (end: End | undefined, codes: readonly string[]): DrawnPlace | undefined => {
    if (!end) return undefined;
    const [x, y] = projection(end.point)!;
    return { shape: shapeOf(codes), territory: end.territory, x, y };
  };
  return { land: shapeOf(OUTLINES.keys()), from: drawn(from, fromTerritories), to: drawn(to, toTerritories), nearest };
}
