import { engineNameSchema, reportedPeerSchema } from '@roamwall/link';
import { z } from 'zod';
import { lineOfText } from '../../server/inputs';
import { listOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { controlSchema, reasonSchema } from './schemas';

const peerSchema = z.object({
  name: z.string(),
  foreign: z.boolean().nullable().describe('Null if no engine has such a peer'),
  states: z
    .partialRecord(z.enum([...reportedPeerSchema.shape.status.options, 'unknown']), z.array(z.string()))
    .describe('The engines that report each state; `unknown` has those that are disconnected'),
  transports: z
    .partialRecord(reportedPeerSchema.shape.transport.unwrap(), z.array(z.string()))
    .describe('The engines that it is connected to over each transport'),
  outages: z
    .array(controlSchema.extend({ engine: z.string().nullable().describe('Null for every engine') }))
    .describe('Where it is asked to be out of service'),
});

/** The name is in the body, since it may hold any character. */
const peerOn = z.strictObject({
  peer: lineOfText(255).min(1).describe('Its Peer_Name'),
  engine: engineNameSchema.optional().describe('Without it, on every engine'),
});

const outcome = z.object({ peer: z.string(), engine: z.string().nullable(), inService: z.boolean() });

export const peersRouter = router({
  list: procedureFor('viewer')
    .meta(route('GET', '/peers', 'Each peer with its state on every engine, or on one', 404))
    .input(z.strictObject({ engine: engineNameSchema.optional() }))
    .output(listOf(peerSchema))
    .query(async ({ ctx, input }) => ({ items: await ctx.services.engines.peers(input.engine, new Date()) })),

  takeOutOfService: procedureFor('engineer')
    .meta(
      route(
        'POST',
        '/peers/take-out-of-service',
        'Disconnects a peer once its pending requests are answered, and keeps it out',
        404,
      ),
    )
    .input(peerOn.extend({ reason: reasonSchema }))
    .output(outcome)
    .mutation(async ({ ctx, input }) => {
      await ctx.services.controls.takeOutOfService(ctx.actor, input, input.reason);
      return { peer: input.peer, engine: input.engine ?? null, inService: false };
    }),

  returnToService: procedureFor('engineer')
    .meta(route('POST', '/peers/return-to-service', 'Dials and accepts a peer again', 404, 409))
    .input(peerOn)
    .output(outcome)
    .mutation(async ({ ctx, input }) => {
      await ctx.services.controls.returnToService(ctx.actor, input);
      return { peer: input.peer, engine: input.engine ?? null, inService: true };
    }),
});
