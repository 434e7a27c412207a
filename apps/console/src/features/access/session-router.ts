import { z } from 'zod';
import { procedureFor, route, router } from '../../server/trpc';
import { MAX_PASSWORD_LENGTH, newPassword } from './fields';
import { ROLES } from './roles';

export const sessionRouter = router({
  me: procedureFor('viewer')
    .meta(route('GET', '/me', 'Who is asking, as the audit log names them'))
    .output(z.object({ name: z.string(), role: z.enum(ROLES) }))
    .query(({ ctx }) => ({ name: ctx.actor, role: ctx.role })),

  changePassword: procedureFor('viewer')
    .meta(route('PUT', '/me/password', "Changes the signed-in user's password, and ends their other sessions", 429))
    .input(z.strictObject({ currentPassword: z.string().max(MAX_PASSWORD_LENGTH), newPassword }))
    .output(z.object({ name: z.string() }))
    .mutation(async ({ ctx, input }) => {
      await ctx.services.access.changeOwnPassword(ctx, input.currentPassword, input.newPassword);
      return { name: ctx.person };
    }),
});
