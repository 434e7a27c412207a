/** Longitude and latitude, in degrees. */
export type Point = [number, number];

/** A point of the unit sphere. It has no antimeridian to go wrong at. */
export type Vector = readonly [number, number, number];

const RADIANS = Math.PI / 180;

export function vectorOf([longitude, latitude]: Point): Vector {
  const across = Math.cos(latitude * RADIANS);
  return [across * Math.cos(longitude * RADIANS), across * Math.sin(longitude * RADIANS), Math.sin(latitude * RADIANS)];
}
