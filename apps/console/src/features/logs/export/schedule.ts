import { MINUTE_MS } from '../../../server/durations';

/** The first of a job's times that is later than `after`. The interval divides a day, so each day has the same times. */
export function nextRunAfter(after: Date, { everyMinutes, at }: { everyMinutes: number; at: string }): Date {
  const offset = Date.parse(`1970-01-01T${at}:00Z`);
  const interval = everyMinutes * MINUTE_MS;
  return new Date(offset + (Math.floor((after.getTime() - offset) / interval) + 1) * interval);
}
