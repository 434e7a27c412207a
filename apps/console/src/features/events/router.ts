import { z } from 'zod';
import { pageOf, pageQuery } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';

const eventSchema = z.object({
  id: z.int(),
  time: z.iso.datetime(),
  code: z.int(),
  name: z.string(),
  severity: z.string(),
  version: z.string().nullable(),
  engine: z.string().nullable(),
  message: z.string(),
  advice: z.string().describe('What to do about it'),
});

export const eventsRouter = router({
  list: procedureFor('viewer')
    .meta(route('GET', '/events', 'Events, such as a failed compile; newest first'))
    .input(pageQuery.extend({ code: z.int().min(1).max(99_999).optional() }))
    .output(pageOf(eventSchema))
    .query(({ ctx, input }) => ctx.services.events.list(input)),
});
