import { engineNameSchema } from '@roamwall/link';
import { measurementTotals, type MeasurementName } from '@roamwall/meal/measurements';
import { z } from 'zod';
import { CSV, downloadFor } from '../../server/download';
import { BACKWARD_PERIOD, isForwardPeriod, periodFields } from '../../server/lists';
import { procedureFor, router } from '../../server/trpc';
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
    .meta({
      openapi: { method: 'GET', path: '/measurements', summary: "The countermeasures' counters, summed over engines" },
    })
    .input(querySchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .output(z.record(z.enum(names), z.number()))
    .query(({ ctx, input }) => ctx.services.measurements.totals(input)),

  series: procedureFor('viewer')
    .meta({
      openapi: { method: 'GET', path: '/measurements/series', summary: 'What was counted in each step of a period' },
    })
    .input(seriesQuerySchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .output(seriesSchema)
    .query(({ ctx, input }) => ctx.services.measurements.series(input, new Date())),

  summary: procedureFor('viewer')
    .meta({
      openapi: {
        method: 'GET',
        path: '/measurements/summary',
        summary: "A period's sums, and its peers, realms and countries by findings",
      },
    })
    .input(scopeSchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .output(summarySchema)
    .query(async ({ ctx, input }) => {
      const summary = await ctx.services.measurements.summary(input, new Date());
      return { ...summary, realms: realmsFor(ctx.role, summary.realms) };
    }),

  kpis: procedureFor('viewer')
    .meta({
      openapi: {
        method: 'GET',
        path: '/measurements/kpis',
        summary: 'Rates of findings and of requests, over the last minute by default',
      },
    })
    .input(
      scopeSchema
        .extend({ last: scopeSchema.shape.last.describe('In place of `from`: this many seconds before `to`') })
        .refine(isForwardPeriod, BACKWARD_PERIOD),
    )
    .output(kpisSchema)
    .query(({ ctx, input }) => ctx.services.measurements.kpis(input, new Date())),

  report: procedureFor('viewer')
    .meta({ openapi: { method: 'GET', path: '/measurements/report', summary: 'A report by interval, newest first' } })
    .input(reportQuerySchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .output(reportSchema)
    .query(({ ctx, input }) => ctx.services.measurements.report(input, new Date())),

  exportReport: downloadFor('viewer', CSV)
    .meta({
      openapi: { method: 'GET', path: '/measurements/report/export', summary: 'A report as a CSV file, oldest first' },
    })
    .input(exportQuerySchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .query(({ ctx, input }) => ctx.services.measurements.exportReport(input, new Date())),

  settings: procedureFor('viewer')
    .meta({ openapi: { method: 'GET', path: '/measurements/settings', summary: 'How long measurements are kept' } })
    .output(settingsSchema)
    .query(({ ctx }) => ctx.services.measurements.settings()),

  setSettings: procedureFor('administrator')
    .meta({
      openapi: {
        method: 'PUT',
        path: '/measurements/settings',
        summary: 'Sets how long measurements are kept, and deletes older ones',
        errorResponses: [400, 401, 403],
      },
    })
    .input(settingsSchema)
    .output(settingsSchema)
    .mutation(({ ctx, input }) => ctx.services.measurements.setSettings(ctx.actor, input)),
});
