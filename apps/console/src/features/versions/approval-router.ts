import { z } from 'zod';
import { pageOf, pageQuery } from '../../server/lists';
import { fieldRefusal } from '../../server/refusal';
import { procedureFor, route, router } from '../../server/trpc';
import { versionReference } from './name';
import {
  approvalSchema,
  assignedEngines,
  commentSchema,
  confirmWithinMinutes,
  proposalFields,
  trialEngines,
} from './schemas';

const numbered = z.strictObject({ id: z.int().positive() });

export const approvalsRouter = router({
  list: procedureFor('viewer')
    .meta(route('GET', '/approvals', 'Requests for approval; newest first'))
    .input(pageQuery.extend({ version: versionReference.optional() }))
    .output(pageOf(approvalSchema))
    .query(({ ctx, input }) => ctx.services.approvals.list(input)),

  request: procedureFor('engineer')
    .meta(
      route(
        'POST',
        '/approvals',
        'Asks a second person to approve a promotion, or with engines a trial',
        404,
        409,
        422,
      ),
    )
    .input(
      z.strictObject({
        version: versionReference,
        engines: trialEngines.optional().describe('Asks for a trial on these engines'),
        assigned: assignedEngines,
        confirmWithinMinutes,
        ...proposalFields,
      }),
    )
    .output(approvalSchema)
    .mutation(({ ctx, input: { version: name, engines, ...terms } }) => {
      if (engines && terms.confirmWithinMinutes !== undefined) {
        throw fieldRefusal('BAD_REQUEST', 'confirmWithinMinutes', 'A trial has no time to confirm; leave that out.');
      }
      if (!engines && terms.assigned) {
        throw fieldRefusal('BAD_REQUEST', 'assigned', 'Only a trial has assigned engines; name its engines too.');
      }
      return ctx.services.approvals.request(ctx, engines ? 'Trial' : 'Promotion', {
        ...terms,
        name,
        engines: engines ?? [],
      });
    }),

  approve: procedureFor('engineer')
    .meta(
      route('POST', '/approvals/{id}/approve', "Approves another person's request, and carries it out", 404, 409, 422),
    )
    .input(numbered)
    .output(approvalSchema)
    .mutation(({ ctx, input }) => ctx.services.approvals.approve(ctx, input.id)),

  reject: procedureFor('engineer')
    .meta(route('POST', '/approvals/{id}/reject', 'Rejects a request, with a reason', 404, 409))
    .input(numbered.extend({ reason: commentSchema.min(1, 'Say why it is rejected.') }))
    .output(approvalSchema)
    .mutation(({ ctx, input }) => ctx.services.approvals.reject(ctx, input.id, input.reason)),

  withdraw: procedureFor('engineer')
    .meta(route('POST', '/approvals/{id}/withdraw', "Withdraws one's own request", 404, 409))
    .input(numbered)
    .output(approvalSchema)
    .mutation(({ ctx, input }) => ctx.services.approvals.withdraw(ctx, input.id)),
});
