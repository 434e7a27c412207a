import { MEASUREMENT_KINDS } from '@roamwall/meal/measurements';

// The browser imports this file.

/** These have a column for each countermeasure. */
const COUNTERMEASURE_SETS = [...MEASUREMENT_KINDS, 'VulnerableBy'] as const;

/** A report's columns are chosen in sets. */
export const MEASUREMENT_SETS = [
  'traffic',
  'findings',
  'results',
  'latency',
  'MsgRatePerPeer',
  ...COUNTERMEASURE_SETS,
] as const;
export type MeasurementSet = (typeof MEASUREMENT_SETS)[number];

export const USUAL_SETS: MeasurementSet[] = ['traffic', 'findings'];

export const GROUPINGS = ['engine', 'peer'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export const MAX_EXPORTED_ROWS = 50_000;
