import { TABLE_NAMES } from '@roamwall/policy';
import { z } from 'zod';
import { listOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { newVersionName, versionReference } from './name';
import { commentSchema, confirmWithinMinutes, findingsSchema, named, proposalFields, versionSchema } from './schemas';

const rowSchema = z.record(z.string(), z.unknown());

const tableDiffSchema = z.object({
  table: z.enum(TABLE_NAMES),
  removed: z.int(),
  changed: z.int(),
  added: z.int(),
  unchanged: z.int(),
  reordered: z.boolean().describe('The rows that both have stand in another order'),
  changes: z.array(
    z.object({
      kind: z.enum(['removed', 'changed', 'added']),
      row: z.int().describe('Counts from 1; for a removed row, in the version compared against'),
      before: rowSchema.optional(),
      after: rowSchema.optional(),
      fields: z.array(z.string()).optional().describe('The fields that changed'),
    }),
  ),
});

export const versionsRouter = router({
  list: procedureFor('viewer')
    .meta(route('GET', '/versions', 'Every version; newest first'))
    .output(listOf(versionSchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.versions.list() })),

  get: procedureFor('viewer')
    .meta(route('GET', '/versions/{name}', 'A version and the size of its tables', 404))
    .input(named)
    .output(versionSchema.extend({ rowCounts: z.record(z.enum(TABLE_NAMES), z.int()) }))
    .query(({ ctx, input }) => ctx.services.versions.get(input.name)),

  create: procedureFor('operator')
    .meta(route('POST', '/versions', 'A new Development version, from a configuration file or blank', 409, 413))
    .input(z.strictObject({ name: newVersionName, config: z.unknown().optional().describe('A configuration file') }))
    .output(versionSchema)
    .mutation(({ ctx, input }) => ctx.services.versions.create(ctx.actor, input.name, input.config)),

  copy: procedureFor('operator')
    .meta(route('POST', '/versions/{name}/copy', 'A new Development version with the same rows', 404, 409))
    .input(named.extend({ newName: newVersionName }))
    .output(versionSchema)
    .mutation(({ ctx, input }) => ctx.services.versions.copy(ctx.actor, input.name, input.newName)),

  delete: procedureFor('operator')
    .meta(route('DELETE', '/versions/{name}', 'Deletes a Development version', 404, 409))
    .input(named)
    .output(z.object({ name: z.string() }))
    .mutation(({ ctx, input }) => ctx.services.versions.delete(ctx.actor, input.name)),

  export: procedureFor('viewer')
    .meta(route('GET', '/versions/{name}/export', 'The configuration file', 404))
    .input(named)
    .output(z.object({ format: z.literal(1), tables: z.record(z.string(), z.unknown()) }))
    .query(({ ctx, input }) => ctx.services.versions.export(input.name)),

  check: procedureFor('viewer')
    .meta(route('GET', '/versions/{name}/check', 'Applies every provisioning rule', 404))
    .input(named)
    .output(z.object({ valid: z.boolean(), revision: z.int(), findings: findingsSchema }))
    .query(({ ctx, input }) => ctx.services.versions.check(input.name)),

  diff: procedureFor('viewer')
    .meta(route('GET', '/versions/{name}/diff', 'How its rows differ from another version', 404))
    .input(
      named.extend({
        against: versionReference.optional().describe('The Production version by default'),
        table: z.enum(TABLE_NAMES).optional(),
        offset: z.int().min(0).default(0).describe("The number of each table's changes to skip"),
        limit: z.int().min(0).max(1000).default(100).describe('The most changes to list for each table'),
      }),
    )
    .output(
      z.object({
        name: z.string(),
        revision: z.int(),
        against: z.string().nullable().describe('Null if there is no Production version; then every row is added'),
        tables: z.array(tableDiffSchema).describe('Only those that differ'),
      }),
    )
    .query(({ ctx, input }) => ctx.services.diffs.diff(input)),

  promote: procedureFor('engineer')
    .meta(
      route(
        'POST',
        '/versions/{name}/promote',
        'Compiles it, makes it Production and sends it to the engines',
        404,
        409,
        422,
      ),
    )
    .input(named.extend({ ...proposalFields, confirmWithinMinutes }))
    .output(
      versionSchema.extend({
        findings: findingsSchema,
        confirmBy: z.iso.datetime().nullable().describe('When it is rolled back, unless it is confirmed first'),
      }),
    )
    .mutation(({ ctx, input }) => ctx.services.promotions.promote(ctx.actor, input)),

  confirm: procedureFor('engineer')
    .meta(route('POST', '/versions/{name}/confirm', 'Keeps a promotion that awaits confirmation', 404, 409))
    .input(named)
    .output(versionSchema)
    .mutation(({ ctx, input }) => ctx.services.confirmations.confirm(ctx.actor, input.name)),

  rollBack: procedureFor('engineer')
    .meta(
      route(
        'POST',
        '/versions/{name}/rollback',
        'Undoes a promotion that awaits confirmation, and gives the version that came back',
        404,
        409,
      ),
    )
    .input(named.extend({ comment: commentSchema.default('') }))
    .output(versionSchema)
    .mutation(({ ctx, input }) => ctx.services.confirmations.rollBack(ctx.actor, input.name, input.comment)),
});
