import { z } from 'zod';
import { procedureFor, route, router } from '../../server/trpc';
import { findingId } from '../evidence/router';
import { rowSchema } from '../tables/router';
import { versionReference } from '../versions/name';

export const exceptionsRouter = router({
  draft: procedureFor('operator')
    .meta(
      route(
        'POST',
        '/vulnerable-messages/{id}/exception',
        'Drafts an exception that lets such a message pass',
        404,
        409,
      ),
    )
    .input(
      z.strictObject({
        id: findingId,
        version: versionReference.optional().describe('The draft; without it, a copy of Production for exceptions'),
      }),
    )
    .output(
      z.object({
        version: z.string(),
        added: z.boolean().describe('False if the draft had the row, unexpired'),
        row: rowSchema,
      }),
    )
    .mutation(({ ctx, input }) => ctx.services.exceptions.draft(ctx.actor, input.id, input.version, new Date())),
});
