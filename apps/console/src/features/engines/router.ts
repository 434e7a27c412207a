import {
  engineNameSchema,
  learningPeriodSchema,
  reportSchema,
  storeHealthSchema,
  tlsHealthSchema,
} from '@roamwall/link';
import { z } from 'zod';
import { listOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { controlSchema, reasonSchema } from './schemas';

const engineSchema = z.object({
  name: z.string(),
  site: z.string(),
  connected: z.boolean(),
  tokenRevoked: z.boolean().describe('The token that it last connected with has been revoked'),
  nameShared: z.boolean().describe('Several processes report under this name, and the rest describes only one'),
  enabled: z.boolean().describe('Whether it is asked to screen'),
  disabled: controlSchema
    .extend({ scope: z.enum(['engine', 'site']) })
    .nullable()
    .describe('Why `enabled` is false'),
  screening: z.boolean().nullable().describe('Whether it last reported that it screens'),
  version: z.string().nullable().describe('The version that it last reported running'),
  snapshot: z.int().nullable().describe('The number of the snapshot that it last reported running'),
  assigned: reportSchema.shape.snapshot.describe('The snapshot that it should run'),
  onTrial: z.boolean().describe('Whether `assigned` is of a Trial version'),
  refused: reportSchema.shape.refused.describe('The last snapshot that it was sent, if it would not run it'),
  unsaved: z.string().nullable().describe('Why it cannot keep its snapshot or its controls on disk'),
  logSuspended: z.string().nullable().describe('Why it writes no vulnerable-message log'),
  tls: tlsHealthSchema.nullable().describe('Null if it has no certificate for Diameter'),
  lastReportAt: z.iso.datetime().nullable(),
  store: storeHealthSchema.nullable(),
  learning: z.array(learningPeriodSchema).describe('Each countermeasure with Detect_While_Learning, at `lastReportAt`'),
  peerCounts: z.object({ all: z.int(), open: z.int(), outOfService: z.int() }).describe('`GET /peers` lists them'),
  traffic: reportSchema.shape.traffic.describe("The relay's counters since the engine started"),
});

const named = z.strictObject({ name: engineNameSchema });

const screeningProcedures = (scope: 'engine' | 'site', where: string) => {
  const procedure = (verb: string, summary: string, ...errors: number[]) =>
    procedureFor('engineer')
      .meta(route('POST', `/${scope}s/{name}/${verb}`, summary, 404, ...errors))
      .output(z.object({ name: z.string(), enabled: z.boolean() }));
  return {
    disable: procedure('disable', `Stops screening on ${where}; messages are still relayed`)
      .input(named.extend({ reason: reasonSchema }))
      .mutation(async ({ ctx, input: { name, reason } }) => {
        await ctx.services.controls.disableScreening(ctx.actor, scope, name, reason);
        return { name, enabled: false };
      }),
    enable: procedure('enable', `Screens again on ${where}`, ...(scope === 'engine' ? [409] : []))
      .input(named)
      .mutation(async ({ ctx, input: { name } }) => {
        await ctx.services.controls.enableScreening(ctx.actor, scope, name);
        return { name, enabled: true };
      }),
  };
};

export const enginesRouter = router({
  list: procedureFor('viewer')
    .meta(route('GET', '/engines', 'Every engine that has connected, by name'))
    .output(listOf(engineSchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.engines.list(new Date()) })),

  ...screeningProcedures('engine', 'one engine'),

  forget: procedureFor('engineer')
    .meta(
      route(
        'DELETE',
        '/engines/{name}',
        'Takes a disconnected engine off the list until it connects again, and lifts its own controls',
        404,
        409,
      ),
    )
    .input(named)
    .output(z.object({ name: z.string() }))
    .mutation(({ ctx, input }) => ctx.services.engines.forget(ctx.actor, input.name, new Date())),
});

const siteSchema = z.object({
  name: z.string(),
  enabled: z.boolean(),
  disabled: controlSchema.nullable(),
  engines: z.array(z.string()),
});

export const sitesRouter = router({
  list: procedureFor('viewer')
    .meta(route('GET', '/sites', 'Every site that has an engine, or is disabled'))
    .output(listOf(siteSchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.engines.sites() })),

  ...screeningProcedures('site', 'every engine of a site'),
});
