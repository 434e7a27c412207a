import { TABLE_NAMES } from '@roamwall/policy';
import { z } from 'zod';
import { listOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { versionReference } from '../versions/name';

const ROWS = '/versions/{version}/tables/{table}/rows';
const ROW = `${ROWS}/{id}` as const;

const values = z.record(z.string(), z.unknown()).describe('The whole row, as a configuration file holds it');
export const rowSchema = z.object({ id: z.int(), revision: z.int(), values });

const table = z.strictObject({ version: versionReference, table: z.enum(TABLE_NAMES) });
const row = table.extend({ id: z.int32(), revision: z.int32().describe("The row's revision when it was read") });

export const tablesRouter = router({
  rows: procedureFor('viewer')
    .meta(route('GET', ROWS, "A table's rows, in order", 404))
    .input(table)
    .output(listOf(rowSchema))
    .query(async ({ ctx, input }) => ({ items: await ctx.services.tables.rows(input) })),

  insert: procedureFor('operator')
    .meta(route('POST', ROWS, 'Adds a row at the end', 404, 409))
    .input(table.extend({ values }))
    .output(rowSchema)
    .mutation(({ ctx, input }) => ctx.services.tables.insert(ctx.actor, input, input.values)),

  loadS6aAvpLists: procedureFor('operator')
    .meta(
      route(
        'POST',
        '/versions/{version}/s6a-avp-lists',
        'Adds the rows for S6a/S6d that AVPWLScr_Config lacks',
        404,
        409,
      ),
    )
    .input(z.strictObject({ version: versionReference }))
    .output(z.object({ added: z.int() }))
    .mutation(({ ctx, input }) => ctx.services.tables.loadS6aAvpLists(ctx.actor, input.version)),

  update: procedureFor('operator')
    .meta(route('PUT', ROW, 'Replaces a row', 404, 409))
    .input(row.extend({ values }))
    .output(rowSchema)
    .mutation(({ ctx, input }) => ctx.services.tables.update(ctx.actor, input, input.values)),

  delete: procedureFor('operator')
    .meta(route('DELETE', ROW, 'Deletes a row', 404, 409))
    .input(row)
    .output(z.object({ id: z.int() }))
    .mutation(({ ctx, input }) => ctx.services.tables.delete(ctx.actor, input)),
});
