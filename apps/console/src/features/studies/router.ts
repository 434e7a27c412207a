import { z } from 'zod';
import { listOf, pageOf, pageQuery } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { captureId } from '../captures/router';
import { decodedMessageSchema } from '../evidence/message-schema';
import { versionReference } from '../versions/name';
import { named } from '../versions/schemas';
import {
  listedMessageSchema,
  minutesSchema,
  shadowSchema,
  studyId,
  summarySchema,
  surveyStudySchema,
  whatIfSchema,
} from './schemas';

const study = z.strictObject({ id: studyId });

export const whatIfsRouter = router({
  list: procedureFor('operator')
    .meta(route('GET', '/what-ifs', 'The what-ifs of all captures, newest first'))
    .output(listOf(whatIfSchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.whatIfs.list(new Date()) })),

  run: procedureFor('operator')
    .meta(route('POST', '/what-ifs', 'Starts to run two versions over a capture', 404, 422))
    .input(z.strictObject({ capture: captureId, baseline: versionReference, candidate: versionReference }))
    .output(whatIfSchema)
    .mutation(({ ctx, input }) => ctx.services.whatIfs.run(ctx.actor, input.capture, input, new Date())),

  get: procedureFor('operator')
    .meta(route('GET', '/what-ifs/{id}', 'One what-if, and once it has ended, where the versions differ', 404))
    .input(study)
    .output(whatIfSchema.extend({ summary: summarySchema.nullable() }))
    .query(({ ctx, input }) => ctx.services.whatIfs.get(ctx.role, input.id, new Date())),
});

const SHADOW = '/versions/{name}/shadow';

const shadowingSchema = z.object({
  shadow: shadowSchema.nullable().describe("This version's last"),
  inShadow: z.string().nullable().describe('The version that runs in shadow now'),
});

export const shadowsRouter = router({
  get: procedureFor('viewer')
    .meta(route('GET', SHADOW, 'Where the version differed from Production, in its last shadow', 404))
    .input(named)
    .output(shadowingSchema)
    .query(({ ctx, input }) => ctx.services.shadows.of(ctx.role, input.name, new Date())),

  start: procedureFor('engineer')
    .meta(route('POST', SHADOW, 'Has the engines judge their traffic by it too, and act on nothing', 404, 409, 422))
    .input(named.extend({ minutes: minutesSchema }))
    .output(shadowingSchema)
    .mutation(({ ctx, input }) => ctx.services.shadows.start(ctx, input.name, input.minutes, new Date())),

  stop: procedureFor('engineer')
    .meta(route('DELETE', SHADOW, 'Ends its shadow early; the result stays', 404, 409))
    .input(named)
    .output(shadowingSchema)
    .mutation(({ ctx, input }) => ctx.services.shadows.stop(ctx, input.name, new Date())),
});

export const changedMessagesRouter = router({
  list: procedureFor('operator')
    .meta(route('GET', '/comparisons/{id}/messages', 'The changed messages that a what-if or a shadow has kept', 404))
    .input(
      pageQuery.extend({
        id: studyId,
        cause: z
          .string()
          .regex(/^[\da-f]{1,64}$/)
          .optional()
          .describe("A cause's `id`"),
      }),
    )
    .output(pageOf(listedMessageSchema))
    .query(({ ctx, input }) => ctx.services.changedMessages.list(input.id, input, new Date())),

  decode: procedureFor('operator')
    .meta(route('GET', '/comparisons/{id}/messages/{message}', 'The header and AVPs of a changed message', 404))
    .input(study.extend({ message: z.int().positive() }))
    .output(decodedMessageSchema)
    .query(({ ctx, input }) => ctx.services.changedMessages.decode(ctx.role, input.id, input.message, new Date())),
});

export const surveysRouter = router({
  list: procedureFor('operator')
    .meta(route('GET', '/surveys', 'The surveys of live traffic, newest first'))
    .output(listOf(surveyStudySchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.surveys.list(new Date()) })),

  start: procedureFor('engineer')
    .meta(route('POST', '/surveys', 'Has the engines note what traffic crosses the border', 409))
    .input(z.strictObject({ minutes: minutesSchema }))
    .output(surveyStudySchema)
    .mutation(({ ctx, input }) => ctx.services.surveys.start(ctx.actor, input.minutes, new Date())),

  stop: procedureFor('engineer')
    .meta(route('POST', '/surveys/{id}/stop', 'Ends a survey early; what it saw stays', 404, 409))
    .input(study)
    .output(surveyStudySchema)
    .mutation(({ ctx, input }) => ctx.services.surveys.stop(ctx.actor, input.id, new Date())),
});
