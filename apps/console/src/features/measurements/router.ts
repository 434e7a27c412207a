import { engineNameSchema } from '@roamwall/link';
import { measurementTotals, type MeasurementName } from '@roamwall/meal/measurements';
import { z } from 'zod';
import { CSV, downloadFor } from '../../server/download';
import { BACKWARD_PERIOD, isForwardPeriod, periodFields } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { realmsFor } from '../evidence/masking';
import {
  exportQuerySchema,
  kpisSchema,
  reportQuerySchema,
  reportSchema,
  scopeSchema,
  seriesQuerySchema,
  seriesSchema,
  settingsSchema,
  summarySchema,
} from './schemas';

const names = Object.keys(measurementTotals(() => 0)) as MeasurementName[];
const querySchema = z.strictObject({ ...periodFields, engine: engineNameSchema.optional() });

export const measurementsRouter = router({
  totals: procedureFor('viewer')
    .meta(route('GET', '/measurements', "The countermeasures' counters, summed over engines", 404))
    .input(querySchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .output(z.record(z.enum(names), z.number()))
    .query(({ ctx, input }) => ctx.services.measurements.totals(input)),

  series: procedureFor('viewer')
    .meta(route('GET', '/measurements/series', 'What was counted in each step of a period', 404))
    .input(seriesQuerySchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .output(seriesSchema)
    .query(({ ctx, input }) => ctx.services.measurements.series(input, new Date())),

  summary: procedureFor('viewer')
    .meta(
      route('GET', '/measurements/summary', "A period's sums, and its peers, realms and countries by findings", 404),
    )
    .input(scopeSchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .output(summarySchema)
    .query(async ({ ctx, input }) => {
      const summary = await ctx.services.measurements.summary(input, new Date());
      return { ...summary, realms: realmsFor(ctx.role, summary.realms) };
    }),

  kpis: procedureFor('viewer')
    .meta(route('GET', '/measurements/kpis', 'Rates of findings and of requests, over the last minute by default', 404))
    .input(
      scopeSchema
        .extend({ last: scopeSchema.shape.last.describe('In place of `from`: this many seconds before `to`') })
        .refine(isForwardPeriod, BACKWARD_PERIOD),
    )
    .output(kpisSchema)
    .query(({ ctx, input }) => ctx.services.measurements.kpis(input, new Date())),

  report: procedureFor('viewer')
    .meta(route('GET', '/measurements/report', 'A report by interval, newest first', 404))
    .input(reportQuerySchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .output(reportSchema)
    .query(({ ctx, input }) => ctx.services.measurements.report(input, new Date())),

  exportReport: downloadFor('viewer', CSV)
    .meta(route('GET', '/measurements/report/export', 'A report as a CSV file, oldest first', 404))
    .input(exportQuerySchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .query(({ ctx, input }) => ctx.services.measurements.exportReport(input, new Date())),

  settings: procedureFor('viewer')
    .meta(route('GET', '/measurements/settings', 'How long measurements are kept'))
    .output(settingsSchema)
    .query(({ ctx }) => ctx.services.measurements.settings()),

  setSettings: procedureFor('administrator')
    .meta(route('PUT', '/measurements/settings', 'Sets how long measurements are kept, and deletes older ones'))
    .input(settingsSchema)
    .output(settingsSchema)
    .mutation(({ ctx, input }) => ctx.services.measurements.setSettings(ctx.actor, input)),
});
