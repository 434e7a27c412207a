import type { Point } from './sphere';

export const STEPS_PER_DEGREE = 20;

/** Each text is a run of points in steps: a longitude and a latitude, then each next one's difference from the last. */
export interface StoredOutline {
  readonly name: string;
  /** Largest first. Each is its shore and then its holes. */
  readonly lands: readonly (readonly string[])[];
  /** What is too small to have a shape. */
  readonly islets: string;
}

export function readPoints(text: string): Point[] {
  const steps = text ? text.split(' ').map(Number) : [];
  const points: Point[] = [];
  for (let at = 0, x = 0, y = 0; at < steps.length; at += 2) {
    x += steps[at]!;
    y += steps[at + 1]!;
    points.push([x / STEPS_PER_DEGREE, y / STEPS_PER_DEGREE]);
  }
  return points;
}
