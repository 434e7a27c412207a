import { reportedFindingSchema, snapshotLabelSchema } from '@roamwall/link';
import { z } from 'zod';
import { downloadFor } from '../../server/download';
import { procedureFor, route, router } from '../../server/trpc';
import { decodedMessageSchema } from './message-schema';

const ID = 'A finding is named by its `id`, a whole number from 1.';
export const findingId = z.int(ID).positive(ID);

const ruleSchema = z.object({
  table: z.string(),
  row: z.int().nullable().describe('In the snapshot, from 1. Null if no row admits the message'),
  values: z.record(z.string(), z.unknown()).nullable().describe('The row as it was in the snapshot'),
  rowId: z.int().nullable().describe("Its id in the version's table; null if it has since been changed"),
});

const evidenceSchema = z.object({
  id: z.int(),
  engine: z.string(),
  ...reportedFindingSchema.omit({ serial: true }).shape,
  imsi: z.string().nullable(),
  masked: z.boolean().describe('Whether IMSIs and MSISDNs are masked, as they are for a viewer'),
  snapshot: snapshotLabelSchema.extend({ known: z.boolean().describe('Whether this console has it') }).nullable(),
  rule: ruleSchema.nullable(),
  message: decodedMessageSchema.nullable(),
});

export const evidenceRouter = router({
  get: procedureFor('viewer')
    .meta(
      route(
        'GET',
        '/vulnerable-messages/{id}',
        'One finding, with the policy row behind it and its decoded message',
        404,
      ),
    )
    .input(z.strictObject({ id: findingId }))
    .output(evidenceSchema)
    .query(({ ctx, input }) => ctx.services.evidence.get(ctx.role, input.id)),

  pcap: downloadFor('viewer', 'application/vnd.tcpdump.pcap')
    .meta(route('GET', '/vulnerable-messages/{id}/pcap', "A finding's message as a capture file", 404))
    .input(z.strictObject({ id: z.coerce.number(ID).int(ID).positive(ID) }))
    .query(({ ctx, input }) => ctx.services.evidence.pcap(ctx.role, input.id)),
});
