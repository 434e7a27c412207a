import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { z } from 'zod';
import { procedureFor, route, router } from '../../server/trpc';
import {
  assignedEngines,
  findingsSchema,
  named,
  proposalFields,
  trialEngines,
  trialSchema,
  versionSchema,
} from './schemas';

const rateSchema = z.object({
  processed: z.number(),
  findings: z.number().describe('Detected, dropped or rejected'),
  stopped: z.number().describe('Dropped or rejected'),
  rate: z.number().nullable().describe('Findings for each message processed; null without any'),
});

const reportSchema = trialSchema.extend({
  production: z.string().describe('The version that it is compared with'),
  measuredOn: z
    .object({ trial: z.array(z.string()), production: z.array(z.string()) })
    .describe('The engines that have reported running each version during the trial'),
  rates: z.array(z.object({ countermeasure: z.enum(COUNTERMEASURE_NAMES), trial: rateSchema, production: rateSchema })),
});

export const trialsRouter = router({
  report: procedureFor('viewer')
    .meta(route('GET', '/trial', "The running trial, with its finding rates and Production's"))
    .output(z.object({ trial: reportSchema.nullable() }))
    .query(async ({ ctx }) => ({ trial: await ctx.services.trials.report() })),

  run: procedureFor('engineer')
    .meta(
      route('POST', '/versions/{name}/trial', 'Compiles it and runs it on these engines and no others', 404, 409, 422),
    )
    .input(named.extend({ ...proposalFields, engines: trialEngines, assigned: assignedEngines }))
    .output(versionSchema.extend({ engines: z.array(z.string()), findings: findingsSchema }))
    .mutation(({ ctx, input }) => ctx.services.trials.run(ctx.actor, input)),

  end: procedureFor('engineer')
    .meta(route('DELETE', '/versions/{name}/trial', 'Ends the trial, and returns its engines to Production', 404, 409))
    .input(named)
    .output(versionSchema)
    .mutation(({ ctx, input }) => ctx.services.trials.end(ctx.actor, input.name)),
});
