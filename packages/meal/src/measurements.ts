import { COUNTERMEASURE_NAMES, type CountermeasureName } from '@roamwall/policy';

export const MEASUREMENT_KINDS = [
  'ProcessedBy',
  'DetectedBy',
  'DroppedBy',
  'RejectedBy',
  'FailedExec',
  'ExemptFrom',
] as const;
export type MeasurementKind = (typeof MEASUREMENT_KINDS)[number];
export type MeasurementName = `${MeasurementKind}${CountermeasureName}`;
export type MeasurementTotals = Record<MeasurementName, number>;

/** The counters of one countermeasure. */
export type Tally = Record<MeasurementKind, number>;

/** Builds the object of all the counters. */
export const measurementTotals = (
  count: (name: MeasurementName, kind: MeasurementKind, countermeasure: CountermeasureName) => number,
): MeasurementTotals =>
  Object.fromEntries(
    MEASUREMENT_KINDS.flatMap((kind) =>
      COUNTERMEASURE_NAMES.map((name) => [`${kind}${name}`, count(`${kind}${name}`, kind, name)]),
    ),
  ) as MeasurementTotals;

/** An engine's counters since it started. They outlive each policy. */
export class Measurements {
  private readonly tallies = new Map<CountermeasureName, Tally>();

  tallyOf(countermeasure: CountermeasureName): Tally {
    let tally = this.tallies.get(countermeasure);
    if (!tally) {
      tally = { ProcessedBy: 0, DetectedBy: 0, DroppedBy: 0, RejectedBy: 0, FailedExec: 0, ExemptFrom: 0 };
      this.tallies.set(countermeasure, tally);
    }
    return tally;
  }

  totals(): MeasurementTotals {
    return measurementTotals((_name, kind, countermeasure) => this.tallyOf(countermeasure)[kind]);
  }
}
