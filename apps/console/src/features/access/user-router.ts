import { z } from 'zod';
import { trueOrFalse } from '../../server/inputs';
import { listOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { accessName, newPassword } from './fields';
import { ROLES } from './roles';
import { randomPassword } from './secret';

const userSchema = z.object({
  name: z.string(),
  role: z.enum(ROLES),
  enabled: z.boolean(),
  createdAt: z.iso.datetime(),
  lastSignInAt: z.iso.datetime().nullable(),
});

const named = z.strictObject({ name: accessName });
const givenPassword = { password: newPassword.optional().describe('Without one, the console makes one up') };
const madeUpPassword = { password: z.string().optional().describe('Only if the console made it up; shown only here') };

const administrator = procedureFor('administrator');

export const usersRouter = router({
  list: administrator
    .meta(route('GET', '/users', 'Every user'))
    .output(listOf(userSchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.users.list() })),

  create: administrator
    .meta(route('POST', '/users', 'Adds a user', 409))
    .input(named.extend({ role: z.enum(ROLES), ...givenPassword }))
    .output(userSchema.extend(madeUpPassword))
    .mutation(async ({ ctx, input }) => {
      const password = input.password ?? randomPassword();
      const user = await ctx.services.users.create(ctx.actor, { ...input, password });
      return input.password ? user : { ...user, password };
    }),

  update: administrator
    .meta(route('PATCH', '/users/{name}', "Changes a user's role, or disables or enables them", 404, 409))
    .input(named.extend({ role: z.enum(ROLES).optional(), enabled: trueOrFalse.optional() }))
    .output(userSchema)
    .mutation(({ ctx, input: { name, ...changes } }) => ctx.services.users.update(ctx.actor, name, changes)),

  resetPassword: administrator
    .meta(route('PUT', '/users/{name}/password', "Replaces a user's password, and ends their sessions", 404))
    .input(named.extend(givenPassword))
    .output(z.object({ name: z.string(), ...madeUpPassword }))
    .mutation(async ({ ctx, input: { name, password: given } }) => {
      const password = given ?? randomPassword();
      await ctx.services.users.setPassword(ctx, name, password);
      return given ? { name } : { name, password };
    }),

  delete: administrator
    .meta(route('DELETE', '/users/{name}', 'Deletes a user, with their sessions and API keys', 404, 409))
    .input(named)
    .output(z.object({ name: z.string() }))
    .mutation(async ({ ctx, input }) => {
      await ctx.services.users.delete(ctx.actor, input.name);
      return input;
    }),
});
