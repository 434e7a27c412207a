import { imsiSchema } from '@roamwall/link';
import { z } from 'zod';
import { BACKWARD_PERIOD, isForwardPeriod, pageOf, pageQuery, periodFields } from '../../server/lists';
import { Refusal } from '../../server/refusal';
import { procedureFor, route, router } from '../../server/trpc';
import { seesSubscribers } from '../evidence/masking';
import { versionReference } from '../versions/name';
import { withoutSubscribers } from './masking';

const values = z.record(z.string(), z.unknown()).nullable();

const auditEventSchema = z.object({
  id: z.int(),
  time: z.iso.datetime(),
  actor: z.string(),
  action: z.string(),
  summary: z.string(),
  version: z.string().nullable(),
  table: z.string().nullable(),
  imsi: z.string().nullable().describe('The subscriber that it was about; always null for a viewer'),
  before: values,
  after: values,
});

const querySchema = pageQuery.extend({
  version: versionReference.optional(),
  actor: z.string().max(100).optional(),
  action: z
    .string()
    .regex(/^[a-z-]{1,50}(\.[a-z-]{1,50})?$/, 'Give an action such as version.promote, or its first word.')
    .optional()
    .describe('Such as `version.promote`, or `version` for all that are done to one'),
  imsi: imsiSchema.optional().describe('Not for viewers'),
  ...periodFields,
});

export const auditRouter = router({
  list: procedureFor('viewer')
    .meta(route('GET', '/audit', 'Who changed what, and when; newest first'))
    .input(querySchema.refine(isForwardPeriod, BACKWARD_PERIOD))
    .output(pageOf(auditEventSchema))
    .query(async ({ ctx, input }) => {
      if (seesSubscribers(ctx.role)) return ctx.services.audit.list(input);
      if (input.imsi) throw new Refusal('FORBIDDEN', 'Searching by IMSI needs the role operator.');
      const page = await ctx.services.audit.list(input);
      return { ...page, items: page.items.map(withoutSubscribers) };
    }),
});
