import { z } from 'zod';
import { BACKWARD_PERIOD, isForwardPeriod, pageOf, pageQuery, periodFields } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { versionReference } from './name';
import { approvalSchema, trialSchema } from './schemas';

const entrySchema = z.object({
  id: z.int(),
  time: z.iso.datetime(),
  kind: z.enum(['Promotion', 'Rollback', 'Trial', 'TrialEnd']),
  version: z.string(),
  snapshot: z.int(),
  replaced: z.string().nullable().describe('The Production version that it took the place of'),
  engines: z.array(z.string()).describe("A trial's engines"),
  actor: z.string(),
  approvedBy: z.string().nullable(),
  comment: z.string(),
  confirmation: z.enum(['Awaited', 'Confirmed', 'RolledBack']).nullable(),
  confirmBy: z.iso.datetime().nullable(),
  settledBy: z.string().nullable().describe('Who confirmed it or rolled it back'),
});

const confirmationSchema = z.object({
  version: z.string(),
  previous: z.string().describe('The version that comes back'),
  promotedBy: z.string(),
  confirmBy: z.iso.datetime(),
  secondsLeft: z.number().describe("By the console's clock"),
});

export const promotionsRouter = router({
  history: procedureFor('viewer')
    .meta(route('GET', '/promotions', 'Promotions, rollbacks and trials; newest first'))
    .input(
      pageQuery
        .extend({ version: versionReference.optional(), ...periodFields })
        .refine(isForwardPeriod, BACKWARD_PERIOD),
    )
    .output(pageOf(entrySchema))
    .query(({ ctx, input }) => ctx.services.promotions.history(input)),

  pending: procedureFor('viewer')
    .meta(
      route(
        'GET',
        '/pending',
        'The promotion that awaits confirmation, the running trial, and the requests that await approval',
      ),
    )
    .output(
      z.object({
        confirmation: confirmationSchema.nullable(),
        trial: trialSchema.nullable(),
        approvals: z.array(approvalSchema),
      }),
    )
    .query(({ ctx }) => ctx.services.pending.read()),
});
