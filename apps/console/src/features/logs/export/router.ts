import { z } from 'zod';
import { listOf } from '../../../server/lists';
import { procedureFor, route, router } from '../../../server/trpc';
import { fingerprintSchema, hostKeySchema, jobInputSchema, jobSchema, runSchema } from '../schemas';

const jobId = z.strictObject({ id: z.int32().positive() });

/** A job sends every subscriber's findings to wherever it points, so all of this is an administrator's. */
const administrator = procedureFor('administrator');

export const exportJobsRouter = router({
  list: administrator
    .meta(route('GET', '/export-jobs', 'The jobs that send log archives to other servers'))
    .output(listOf(jobSchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.logs.jobs.list() })),

  create: administrator
    .meta(route('POST', '/export-jobs', 'Creates an export job, with a key pair of its own', 409))
    .input(jobInputSchema)
    .output(jobSchema)
    .mutation(({ ctx, input }) => ctx.services.logs.jobs.create(ctx.actor, input, new Date())),

  update: administrator
    .meta(
      route('PUT', '/export-jobs/{id}', 'Replaces an export job. A new destination is sent every archive', 404, 409),
    )
    .input(jobInputSchema.extend(jobId.shape))
    .output(jobSchema)
    .mutation(({ ctx, input: { id, ...job } }) => ctx.services.logs.jobs.update(ctx.actor, id, job, new Date())),

  delete: administrator
    .meta(route('DELETE', '/export-jobs/{id}', 'Deletes an export job, its key and its history', 404))
    .input(jobId)
    .output(z.object({ name: z.string() }))
    .mutation(({ ctx, input }) => ctx.services.logs.jobs.delete(ctx.actor, input.id)),

  scanHostKeys: administrator
    .meta(
      route('POST', '/export-jobs/{id}/host-key-scan', 'Asks the server for its host keys, and trusts none', 404, 422),
    )
    .input(jobId)
    .output(listOf(hostKeySchema))
    .mutation(async ({ ctx, input }) => ({ items: await ctx.services.logs.jobs.scanHostKeys(input.id) })),

  confirmHostKey: administrator
    .meta(route('PUT', '/export-jobs/{id}/host-key', "Pins the server's host key of this fingerprint", 404, 409, 422))
    .input(jobId.extend({ fingerprint: fingerprintSchema }))
    .output(jobSchema)
    .mutation(({ ctx, input }) => ctx.services.logs.jobs.confirmHostKey(ctx.actor, input.id, input.fingerprint)),

  run: administrator
    .meta(route('POST', '/export-jobs/{id}/runs', 'Starts a run now, and does not wait for its end', 404, 409))
    .input(jobId)
    .output(runSchema)
    .mutation(({ ctx, input }) => ctx.services.logs.jobs.run(ctx.actor, input.id, new Date())),

  runs: administrator
    .meta(route('GET', '/export-jobs/{id}/runs', 'The last 100 runs, newest first', 404))
    .input(jobId)
    .output(listOf(runSchema))
    .query(async ({ ctx, input }) => ({ items: await ctx.services.logs.jobs.runs(input.id) })),
});
