import { TABLE_NAMES } from '@roamwall/policy';
import { DECIMAL_MARKS, ENCODING_NAMES, IMPORT_MODES, SEPARATORS } from '@roamwall/policy/transfer/options';
import { z } from 'zod';
import { CSV, downloadFor } from '../../server/download';
import { procedureFor, route, router } from '../../server/trpc';
import { newVersionName, versionReference } from '../versions/name';

const problems = z.array(
  z.object({
    severity: z.enum(['error', 'warning']),
    table: z.string().optional(),
    sheet: z.string().optional(),
    line: z.int().optional().describe('In the file, from 1'),
    row: z.int().optional().describe('In the table after the import, from 1'),
    field: z.string().optional(),
    message: z.string(),
  }),
);

const values = z.record(z.string(), z.unknown()).optional();

const report = z.object({
  tables: z.array(
    z.object({
      table: z.enum(TABLE_NAMES),
      sheet: z.string().optional(),
      ...{ added: z.int(), changed: z.int(), removed: z.int(), unchanged: z.int(), bad: z.int() },
      changes: z
        .array(z.object({ name: z.string(), line: z.int().optional(), before: values, after: values }))
        .describe('The first 100 of each kind'),
      skipped: z.object({ name: z.string(), text: z.string() }).optional().describe('A file of all the bad rows'),
    }),
  ),
  problems: problems.describe('Why each bad row is bad; the first 10,000'),
  notes: problems.describe('What was assumed or left out'),
  findings: problems.describe("What the version's check would newly find; the first 1,000"),
  findingCount: z.int(),
});

const revision = z.int().describe("The draft's revision");

const upload = z.strictObject({
  // REST sends the file as the body. It comes here in Base64, as it does from the browser.
  file: z.string(),
  table: z.enum(TABLE_NAMES).optional().describe('Read only this table. By default, those that the file holds'),
  sheet: z.string().max(255).optional().describe('Read only this sheet of a workbook'),
  encoding: z.enum(ENCODING_NAMES).optional().describe('The code page of a file that is not Unicode'),
  decimal: z.enum(DECIMAL_MARKS).optional().describe('The decimal mark, which settles a number like 1.234'),
});

const intoDraft = upload.extend({
  version: versionReference,
  mode: z
    .enum(IMPORT_MODES)
    .default('merge')
    .describe('merge adds and updates by key; replace also removes the other rows'),
});

const onError = z
  .enum(['abort', 'skip'])
  .default('abort')
  .describe('With a bad row, import nothing, or import the others');

const withBytes = <Input extends { file: string }>(input: Input) => ({
  ...input,
  file: Buffer.from(input.file, 'base64'),
});

export const transferRouter = router({
  exportTable: downloadFor('viewer', CSV)
    .meta(route('GET', '/versions/{version}/tables/{table}/export', 'A table as a CSV file', 404))
    .input(
      z.strictObject({
        version: versionReference,
        table: z.enum(TABLE_NAMES),
        separator: z.enum(SEPARATORS).optional(),
      }),
    )
    .query(async ({ ctx, input }) => ({
      name: `${input.version}-${input.table}.csv`,
      body: await ctx.services.transfer.exportTable(ctx.role, input),
    })),

  preview: procedureFor('operator')
    .meta(
      route(
        'POST',
        '/versions/{version}/import/preview',
        'What a file would change in a draft, and its bad rows',
        404,
        409,
        413,
      ),
    )
    .input(intoDraft)
    .output(report.extend({ revision }))
    .mutation(({ ctx, input }) => ctx.services.transfer.preview(withBytes(input))),

  import: procedureFor('operator')
    .meta(route('POST', '/versions/{version}/import', 'Imports a JSON, CSV or xlsx file into a draft', 404, 409, 413))
    .input(
      intoDraft.extend({
        onError,
        revision: z.coerce
          .number()
          .int()
          .optional()
          .describe("Refuse if the draft has been edited since the preview's revision"),
      }),
    )
    .output(report.extend({ revision }))
    .mutation(({ ctx, input }) => ctx.services.transfer.import(ctx.actor, withBytes(input))),

  previewVersion: procedureFor('operator')
    .meta(route('POST', '/import/preview', 'What a file would make of a new version, and its bad rows', 404, 409, 413))
    .input(upload)
    .output(report)
    .mutation(({ ctx, input }) => ctx.services.transfer.previewVersion(withBytes(input))),

  importVersion: procedureFor('operator')
    .meta(route('POST', '/import', 'Imports a JSON, CSV or xlsx file as a new Development version', 404, 409, 413))
    .input(upload.extend({ name: newVersionName, onError }))
    .output(report.extend({ name: z.string(), revision }))
    .mutation(({ ctx, input }) => ctx.services.transfer.importVersion(ctx.actor, withBytes(input))),
});
