import { TABLE_NAMES } from '@roamwall/policy';
import { z } from 'zod';
import { listOf } from '../../server/lists';
import { procedureFor, router } from '../../server/trpc';
import { versionReference } from '../versions/name';

const ROWS = '/versions/{version}/tables/{table}/rows';
const ROW = `${ROWS}/{id}` as const;
const errorResponses = [400, 401, 404, 409];

const values = z.record(z.string(), z.unknown()).describe('The whole row, as a configuration file holds it');
export const rowSchema = z.object({ id: z.int(), revision: z.int(), values });

const table = z.strictObject({ version: versionReference, table: z.enum(TABLE_NAMES) });
const row = table.extend({ id: z.int32(), revision: z.int32().describe("The row's revision when it was read") });

export const tablesRouter = router({
  rows: procedureFor('viewer')
    .meta({ openapi: { method: 'GET', path: ROWS, summary: "A table's rows, in order" } })
    .input(table)
    .output(listOf(rowSchema))
    .query(async ({ ctx, input }) => ({ items: await ctx.services.tables.rows(input) })),

  insert: procedureFor('operator')
    .meta({ openapi: { method: 'POST', path: ROWS, summary: 'Adds a row at the end', errorResponses } })
    .input(table.extend({ values }))
    .output(rowSchema)
    .mutation(({ ctx, input }) => ctx.services.tables.insert(ctx.actor, input, input.values)),

  loadS6aAvpLists: procedureFor('operator')
    .meta({
      openapi: {
        method: 'POST',
        path: '/versions/{version}/s6a-avp-lists',
        summary: 'Adds the rows for S6a/S6d that AVPWLScr_Config lacks',
        errorResponses,
      },
    })
    .input(z.strictObject({ version: versionReference }))
    .output(z.object({ added: z.int() }))
    .mutation(({ ctx, input }) => ctx.services.tables.loadS6aAvpLists(ctx.actor, input.version)),

  update: procedureFor('operator')
    .meta({ openapi: { method: 'PUT', path: ROW, summary: 'Replaces a row', errorResponses } })
    .input(row.extend({ values }))
    .output(rowSchema)
    .mutation(({ ctx, input }) => ctx.services.tables.update(ctx.actor, input, input.values)),

  delete: procedureFor('operator')
    .meta({ openapi: { method: 'DELETE', path: ROW, summary: 'Deletes a row', errorResponses } })
    .input(row)
    .output(z.object({ id: z.int() }))
    .mutation(({ ctx, input }) => ctx.services.tables.delete(ctx.actor, input)),
});
