import { z } from 'zod';
import { trueOrFalse } from '../../server/inputs';
import { procedureFor, route, router } from '../../server/trpc';

const settingsSchema = z.strictObject({
  approvalRequired: trueOrFalse.describe('A second person must approve each promotion and trial'),
});

export const settingsRouter = router({
  get: procedureFor('viewer')
    .meta(route('GET', '/settings', "The console's settings"))
    .output(settingsSchema)
    .query(({ ctx }) => ctx.services.settings.get()),

  set: procedureFor('administrator')
    .meta(route('PUT', '/settings', 'Replaces the settings'))
    .input(settingsSchema)
    .output(settingsSchema)
    .mutation(({ ctx, input }) => ctx.services.settings.set(ctx.actor, input)),
});
