import { procedureFor, route, router } from '../../server/trpc';
import { retentionSchema } from './retention';
import { histogramQuery, histogramSchema, listQuery, listSchema, topValuesQuery, topValuesSchema } from './schemas';

export const findingsRouter = router({
  list: procedureFor('viewer')
    .meta(route('GET', '/vulnerable-messages', 'What the countermeasures found; newest first'))
    .input(listQuery)
    .output(listSchema)
    .query(({ ctx, input }) => ctx.services.findings.explorer.list(ctx.role, input, new Date())),

  histogram: procedureFor('viewer')
    .meta(route('GET', '/vulnerable-messages/histogram', 'Findings over time; of the last hour by default'))
    .input(histogramQuery)
    .output(histogramSchema)
    .query(({ ctx, input }) => ctx.services.findings.explorer.histogram(ctx.role, input, new Date())),

  topValues: procedureFor('viewer')
    .meta(
      route('GET', '/vulnerable-messages/top-values', "Each field's most frequent values; of the last hour by default"),
    )
    .input(topValuesQuery)
    .output(topValuesSchema)
    .query(({ ctx, input }) => ctx.services.findings.explorer.topValues(ctx.role, input, new Date())),

  retention: procedureFor('viewer')
    .meta(route('GET', '/vulnerable-messages/retention', 'How long findings are kept'))
    .output(retentionSchema)
    .query(({ ctx }) => ctx.services.findings.retention.get()),

  setRetention: procedureFor('administrator')
    .meta(route('PUT', '/vulnerable-messages/retention', 'Sets how long findings are kept'))
    .input(retentionSchema)
    .output(retentionSchema)
    .mutation(({ ctx, input }) => ctx.services.findings.retention.set(ctx.actor, input)),
});
