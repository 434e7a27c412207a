import { z } from 'zod';
import { lineOfText } from '../../server/inputs';
import { listOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';

const tokenSchema = z.object({
  id: z.int(),
  name: z.string(),
  createdAt: z.iso.datetime(),
  createdBy: z.string(),
  lastUsedAt: z.iso.datetime().nullable().describe('To within 10 s'),
  lastUsedBy: z.string().nullable().describe('The engine that used it then'),
  revokedAt: z.iso.datetime().nullable(),
  revokedBy: z.string().nullable(),
  engines: z.array(z.string()).describe('The engines that are connected with it'),
});

export const engineTokensRouter = router({
  list: procedureFor('engineer')
    .meta(route('GET', '/engine-tokens', 'Engine tokens, with the revoked ones last'))
    .output(listOf(tokenSchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.engineTokens.list() })),

  create: procedureFor('engineer')
    .meta(route('POST', '/engine-tokens', 'Creates a token that engines sign in with', 409))
    .input(z.strictObject({ name: lineOfText(64).min(1, 'Give the token a name.') }))
    .output(tokenSchema.extend({ token: z.string().describe('For ROAMWALL_ENGINE_TOKEN. It is given only this once') }))
    .mutation(({ ctx, input }) => ctx.services.engineTokens.create(ctx.actor, input.name)),

  revoke: procedureFor('engineer')
    .meta(
      route(
        'DELETE',
        '/engine-tokens/{id}',
        'Revokes a token, and cuts off the engines that use it; they go on relaying',
        404,
      ),
    )
    .input(z.strictObject({ id: z.int32().positive() }))
    .output(tokenSchema)
    .mutation(({ ctx, input }) => ctx.services.engineTokens.revoke(ctx.actor, input.id, new Date())),
});
