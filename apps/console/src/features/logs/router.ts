import { engineNameSchema } from '@roamwall/link';
import { z } from 'zod';
import { downloadFor } from '../../server/download';
import { BACKWARD_PERIOD, isForwardPeriod, pageOf, pageQuery, periodFields } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { exportJobsRouter } from './export/router';
import { archiveSchema, collectionSchema, logSettingsSchema } from './schemas';

const archiveName = z.strictObject({
  name: z.string().regex(/^[\w.-]{1,100}$/, 'Give a name that GET /log-archives lists.'),
});

export const logsRouter = router({
  list: procedureFor('operator')
    .meta(route('GET', '/log-archives', 'Collected log files, newest first; with a period, those that were open in it'))
    .input(
      pageQuery
        .extend({ engine: engineNameSchema.optional(), ...periodFields })
        .refine(isForwardPeriod, BACKWARD_PERIOD),
    )
    .output(pageOf(archiveSchema))
    .query(({ ctx, input }) => ctx.services.logs.archives.list(input)),

  download: downloadFor('operator', 'application/gzip')
    .meta(route('GET', '/log-archives/{name}', 'An archive, unmasked. The download is audited', 404))
    .input(archiveName)
    .query(({ ctx, input }) => ctx.services.logs.archives.download(ctx.actor, input.name)),

  delete: procedureFor('administrator')
    .meta(
      route(
        'DELETE',
        '/log-archives/{name}',
        'Deletes an archive, unless an enabled export job has yet to send it',
        404,
        409,
      ),
    )
    .input(archiveName)
    .output(z.object({ name: z.string() }))
    .mutation(({ ctx, input }) => ctx.services.logs.archives.delete(ctx.actor, input.name)),

  collection: procedureFor('operator')
    .meta(route('GET', '/log-collection', 'How the collection of log files stands'))
    .output(collectionSchema)
    .query(async ({ ctx: { services } }) => ({
      ...(await services.logs.collector.state(new Date())),
      ...(await services.logs.archives.totals()),
    })),

  settings: procedureFor('operator')
    .meta(route('GET', '/log-settings', 'The retention and disk floor of archives'))
    .output(logSettingsSchema)
    .query(({ ctx }) => ctx.services.logs.settings.get()),

  setSettings: procedureFor('administrator')
    .meta(route('PUT', '/log-settings', 'Replaces the retention and disk floor of archives'))
    .input(logSettingsSchema)
    .output(logSettingsSchema)
    .mutation(({ ctx, input }) => ctx.services.logs.settings.set(ctx.actor, input)),

  jobs: exportJobsRouter,
});
