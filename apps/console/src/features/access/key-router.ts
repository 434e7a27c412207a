import { z } from 'zod';
import { listOf, timeOrDate } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { accessName } from './fields';
import { ROLES } from './roles';

const keySchema = z.object({
  name: z.string(),
  role: z.enum(ROLES),
  effectiveRole: z.enum(ROLES).describe("The lesser of the key's role and its owner's"),
  owner: z.string().describe('The user who made it'),
  state: z.enum(['active', 'expired', 'suspended']).describe('Suspended while its owner is disabled'),
  createdAt: z.iso.datetime(),
  expiresAt: z.iso.datetime(),
  lastUsedAt: z.iso.datetime().nullable().describe('To the minute'),
});

const named = z.strictObject({ name: accessName });

const administrator = procedureFor('administrator');

export const apiKeysRouter = router({
  list: administrator
    .meta(route('GET', '/api-keys', 'Every API key, without its secret'))
    .output(listOf(keySchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.apiKeys.list(new Date()) })),

  create: administrator
    .meta(route('POST', '/api-keys', 'Makes an API key', 409))
    .input(named.extend({ role: z.enum(ROLES), expiresAt: timeOrDate.describe('A date means its start in UTC') }))
    .output(keySchema.extend({ key: z.string().describe('Shown only here') }))
    .mutation(({ ctx, input }) =>
      ctx.services.apiKeys.create(ctx, { ...input, expiresAt: new Date(input.expiresAt) }, new Date()),
    ),

  revoke: administrator
    .meta(route('DELETE', '/api-keys/{name}', 'Revokes an API key', 404))
    .input(named)
    .output(z.object({ name: z.string() }))
    .mutation(async ({ ctx, input }) => {
      await ctx.services.apiKeys.revoke(ctx.actor, input.name);
      return input;
    }),
});
