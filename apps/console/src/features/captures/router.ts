import { z } from 'zod';
import { listOf } from '../../server/lists';
import { Refusal } from '../../server/refusal';
import { procedureFor, route, router } from '../../server/trpc';
import { DEFAULT_KEEP_HOURS, MAX_KEEP_HOURS } from './limits';

export const CAPTURES_PATH = '/captures';

export const captureId = z.uuid('A capture is named by its `id`, a UUID.');

const HOURS = `A capture is kept for 1 to ${MAX_KEEP_HOURS} whole hours.`;
const NAME = 'A name has 1 to 200 characters, and no control character.';

const captureSchema = z.object({
  id: z.uuid(),
  name: z.string(),
  uploadedBy: z.string(),
  uploadedAt: z.iso.datetime(),
  expiresAt: z.iso.datetime().describe('When it is deleted, and its what-ifs with it'),
  bytes: z.int().describe('Of the Diameter messages that are kept'),
  messages: z.int(),
  firstAt: z.iso.datetime().describe("Of its first request, by the capture's clock"),
  lastAt: z.iso.datetime(),
  warnings: z.array(z.string()),
});

export const capturesRouter = router({
  list: procedureFor('operator')
    .meta(route('GET', CAPTURES_PATH, 'The uploaded captures, newest first'))
    .output(listOf(captureSchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.captures.list(new Date()) })),

  upload: procedureFor('operator')
    .meta(route('POST', CAPTURES_PATH, "Keeps a capture's Diameter messages, with their keys zeroed", 409, 413))
    .input(
      z.strictObject({
        name: z
          .string()
          .trim()
          .regex(/^[^\p{Cc}\p{Cf}]{1,200}$/u, NAME)
          .default('capture'),
        keepHours: z.coerce
          .number(HOURS)
          .int(HOURS)
          .min(1, HOURS)
          .max(MAX_KEEP_HOURS, HOURS)
          .default(DEFAULT_KEEP_HOURS),
      }),
    )
    .output(captureSchema)
    .mutation(({ ctx: { services, actor, file }, input }) => {
      if (!file) throw new Refusal('NOT_FOUND', 'A capture is taken by its REST route only.');
      return services.captures.upload(actor, { ...input, file });
    }),

  delete: procedureFor('operator')
    .meta(route('DELETE', `${CAPTURES_PATH}/{id}`, 'Deletes a capture, and its what-ifs', 404))
    .input(z.strictObject({ id: captureId }))
    .output(z.object({ id: z.uuid() }))
    .mutation(({ ctx, input }) => ctx.services.captures.delete(ctx.actor, input.id, new Date())),
});
