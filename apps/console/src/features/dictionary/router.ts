import { MAX_IMPORT_FILES, PATH_TABLES, searchAvps } from '@roamwall/policy/dictionary';
import { STANDINGS, type Candidate } from '@roamwall/policy/wireshark';
import { z } from 'zod';
import { storableText } from '../../server/database/storable';
import { listOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { versionReference } from '../versions/name';

const DICTIONARY = '/versions/{version}/dictionary';

const origin = z.enum(['builtIn', 'added']);

const entry = z.object({
  name: z.string(),
  code: z.int(),
  vendor: z.int(),
  vendorName: z.string().nullable(),
  type: z.string(),
  origin,
  rowId: z.int().nullable().describe('Its row of Vendor_AVPs'),
  members: z.array(z.string()),
  values: z.array(z.object({ number: z.int(), name: z.string() })),
  groups: z.array(z.string()).describe('The groups that are defined to hold it'),
  messages: z.array(z.string()).describe('The messages that are defined to hold it at their top level'),
  uses: z.array(z.object({ table: z.enum(PATH_TABLES), row: z.int(), rowId: z.int(), path: z.string() })),
});

const candidate = z.object({
  name: z.string().describe('The name that it has, or would get, in the dictionary'),
  code: z.int().nullable(),
  vendor: z.int().nullable(),
  type: z.string().nullable(),
  standing: z.enum(STANDINGS).describe('Only `new` and `differs` can be imported'),
  members: z.array(z.string()),
  namedValues: z.array(z.string()),
  notes: z.array(z.string()),
});

const file = z.strictObject({
  name: z.string().min(1).max(255).overwrite(storableText),
  content: z
    .string()
    .refine((text) => !/[^A-Za-z\d+/=\s]/.test(text), "Must be the file's bytes in base64.")
    .describe("The file's bytes, in base64"),
});

const upload = z.strictObject({ version: versionReference, files: z.array(file).min(1).max(MAX_IMPORT_FILES) });

const decoded = (files: z.infer<typeof file>[]) =>
  files.map(({ name, content }) => ({ name, bytes: Buffer.from(content, 'base64') }));

const described = ({ name, code, vendor, type, standing, notes, row }: Candidate) => ({
  ...{ name, standing, code: code ?? null, vendor: vendor ?? null, type: type ?? null },
  members: [...(row?.Members ?? [])],
  namedValues: [...(row?.Named_Values ?? [])],
  notes: [...notes],
});

export const dictionaryRouter = router({
  list: procedureFor('viewer')
    .meta(route('GET', DICTIONARY, "A version's AVPs, built in and added, with where each is used", 404))
    .input(
      z.strictObject({
        version: versionReference,
        search: z.string().max(300).optional().describe('Words of a name, a code, a vendor or a type'),
        origin: origin.optional(),
      }),
    )
    .output(listOf(entry))
    .query(async ({ ctx, input }) => {
      const found = searchAvps(await ctx.services.dictionary.entries(input.version), input.search ?? '');
      return { items: found.filter((avp) => avp.origin === (input.origin ?? avp.origin)) };
    }),

  preview: procedureFor('operator')
    .meta(
      route(
        'POST',
        `${DICTIONARY}/preview`,
        'Sets the AVPs of Wireshark dictionary files against a version, and changes nothing',
        404,
        413,
      ),
    )
    .input(upload)
    .output(listOf(candidate).extend({ revision: z.int(), notes: z.array(z.string()) }))
    .mutation(async ({ ctx, input }) => {
      const { candidates, ...rest } = await ctx.services.dictionary.preview({ ...input, files: decoded(input.files) });
      return { ...rest, items: candidates.map(described) };
    }),

  import: procedureFor('operator')
    .meta(
      route(
        'POST',
        `${DICTIONARY}/import`,
        "Adds AVPs of Wireshark dictionary files to a draft's Vendor_AVPs",
        404,
        409,
        413,
      ),
    )
    .input(
      upload.extend({
        names: z.array(z.string().max(255)).optional().describe('As the preview gives them. Without it, every new AVP'),
        revision: z.int32().optional().describe("The preview's. Needed to replace an AVP that differs"),
      }),
    )
    .output(z.object({ added: z.int(), replaced: z.int() }))
    .mutation(({ ctx, input }) => ctx.services.dictionary.import(ctx.actor, { ...input, files: decoded(input.files) })),
});
