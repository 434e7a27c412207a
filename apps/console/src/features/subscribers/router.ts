import { imsiSchema, MAX_TRACE_MINUTES, REMEMBERING, rememberingSchema } from '@roamwall/link';
import { z } from 'zod';
import { downloadFor } from '../../server/download';
import { listOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { decodedMessageSchema } from '../evidence/message-schema';
import { LISTED_TRACES } from './limits';
import { clearingSchema, lookUpSchema, messageSchema, traceSchema } from './schemas';

const subscriber = z.strictObject({ imsi: imsiSchema });
const trace = z.strictObject({ id: z.uuid('A trace is named by its `id`, a UUID.') });

const MINUTES = `A trace runs for 1 to ${MAX_TRACE_MINUTES} whole minutes.`;
const minutes = z.int(MINUTES).min(1, MINUTES).max(MAX_TRACE_MINUTES, MINUTES);

export const subscribersRouter = router({
  // A POST, since it is audited, and so that no proxy logs the IMSI with the address.
  lookUp: procedureFor('operator')
    .meta(route('POST', '/subscribers/look-up', 'Asks every engine what it holds for an IMSI, and changes none of it'))
    .input(subscriber)
    .output(lookUpSchema)
    .mutation(({ ctx, input }) => ctx.services.subscribers.lookUp(ctx.actor, input.imsi, new Date())),

  clear: procedureFor('engineer')
    .meta(route('POST', '/subscribers/clear', 'Makes every connected engine forget an IMSI, and says which did'))
    .input(
      subscriber.extend({
        countermeasures: z
          .array(rememberingSchema)
          .min(1, 'Choose at least one countermeasure.')
          .default([...REMEMBERING])
          .describe('Whose state to clear'),
      }),
    )
    .output(clearingSchema)
    .mutation(({ ctx, input: { imsi, countermeasures } }) => {
      const chosen = REMEMBERING.filter((name) => countermeasures.includes(name));
      return ctx.services.subscribers.clear(ctx.actor, imsi, chosen, new Date());
    }),

  traces: procedureFor('operator')
    .meta(route('GET', '/subscriber-traces', `The ${LISTED_TRACES} traces that end last`))
    .input(subscriber.partial())
    .output(listOf(traceSchema))
    .query(async ({ ctx, input }) => ({ items: await ctx.services.subscribers.traces.list(input.imsi, new Date()) })),

  startTrace: procedureFor('engineer')
    .meta(route('POST', '/subscriber-traces', "Keeps all of an IMSI's messages for some minutes", 409))
    .input(subscriber.extend({ minutes }))
    .output(traceSchema)
    .mutation(({ ctx, input }) =>
      ctx.services.subscribers.traces.start(ctx.actor, input.imsi, input.minutes, new Date()),
    ),

  trace: procedureFor('operator')
    .meta(route('GET', '/subscriber-traces/{id}', 'One trace, and when each engine took part', 404))
    .input(trace)
    .output(traceSchema)
    .query(({ ctx, input }) => ctx.services.subscribers.traces.get(input.id, new Date())),

  stopTrace: procedureFor('engineer')
    .meta(route('POST', '/subscriber-traces/{id}/stop', 'Ends a trace early; its messages stay', 404, 409))
    .input(trace)
    .output(traceSchema)
    .mutation(({ ctx, input }) => ctx.services.subscribers.traces.stop(ctx.actor, input.id, new Date())),

  messages: procedureFor('operator')
    .meta(route('GET', '/subscriber-traces/{id}/messages', 'All the messages of a trace, oldest first', 404))
    .input(trace)
    .output(listOf(messageSchema))
    .query(async ({ ctx, input }) => ({ items: await ctx.services.subscribers.messages.list(input.id, new Date()) })),

  message: procedureFor('operator')
    .meta(route('GET', '/subscriber-traces/{id}/messages/{message}', 'The header and AVPs of a traced message', 404))
    .input(trace.extend({ message: z.int().positive() }))
    .output(decodedMessageSchema)
    .query(({ ctx, input: { id, message } }) =>
      ctx.services.subscribers.messages.decode(ctx.role, id, message, new Date()),
    ),

  pcap: downloadFor('operator', 'application/vnd.tcpdump.pcap')
    .meta(route('GET', '/subscriber-traces/{id}/pcap', 'The messages of a trace as one capture file', 404))
    .input(trace)
    .query(({ ctx, input }) => ctx.services.subscribers.messages.download(ctx.actor, input.id, new Date())),
});
