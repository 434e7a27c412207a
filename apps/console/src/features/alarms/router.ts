import { ALARM_TYPES } from '@roamwall/meal/alarms';
import { z } from 'zod';
import { listOf, pageOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { MAX_ALARMS_PER_CALL } from './limits';
import {
  acknowledgement,
  alarmId,
  alarmQuery,
  alarmSchema,
  alarmTypeSchema,
  countsSchema,
  entrySchema,
  explainedAlarmSchema,
  historyQuery,
  levelsSchema,
  newLevelsSchema,
  shelfSchema,
} from './schemas';

const oneAlarm = z.strictObject({ id: alarmId });

export const alarmsRouter = router({
  list: procedureFor('viewer')
    .meta(route('GET', '/alarms', 'The active alarms, worst first; or those in another state'))
    .input(alarmQuery)
    .output(listOf(alarmSchema).extend({ total: z.int().describe('Without `limit` and `offset`') }))
    .query(({ ctx, input }) => ctx.services.alarms.list(input, new Date())),

  get: procedureFor('viewer')
    .meta(route('GET', '/alarms/{id}', 'One alarm, with what it means and what to do', 404))
    .input(oneAlarm)
    .output(explainedAlarmSchema)
    .query(({ ctx, input }) => ctx.services.alarms.get(input.id, new Date())),

  counts: procedureFor('viewer')
    .meta(route('GET', '/alarm-counts', 'How many alarms are active, by severity'))
    .output(countsSchema)
    .query(({ ctx }) => ctx.services.alarms.counts(new Date())),

  history: procedureFor('viewer')
    .meta(route('GET', '/alarm-history', 'What happened to alarms; newest first'))
    .input(historyQuery)
    .output(pageOf(entrySchema))
    .query(({ ctx, input }) => ctx.services.alarms.history(input)),

  types: procedureFor('viewer')
    .meta(route('GET', '/alarm-types', 'Every alarm that can be raised'))
    .output(listOf(alarmTypeSchema))
    .query(() => ({ items: [...ALARM_TYPES] })),

  acknowledge: procedureFor('viewer')
    .meta(
      route('POST', '/alarms/{id}/acknowledge', 'Says that you have seen an alarm. It does not clear it.', 404, 409),
    )
    .input(acknowledgement.extend(oneAlarm.shape))
    .output(explainedAlarmSchema)
    .mutation(async ({ ctx: { services, actor }, input }) => {
      await services.alarms.acknowledge(actor, [input.id], input, new Date());
      return services.alarms.get(input.id, new Date());
    }),

  acknowledgeMany: procedureFor('viewer')
    .meta(route('POST', '/alarms/acknowledge', 'Acknowledges several alarms, all or none', 404, 409))
    .input(acknowledgement.extend({ ids: z.array(alarmId).min(1).max(MAX_ALARMS_PER_CALL) }))
    .output(z.object({ acknowledged: z.int().describe('Without those that were already') }))
    .mutation(async ({ ctx, input }) => ({
      acknowledged: await ctx.services.alarms.acknowledge(ctx.actor, input.ids, input, new Date()),
    })),

  shelve: procedureFor('operator')
    .meta(route('POST', '/alarms/{id}/shelve', 'Hides an alarm from counts and outlets for a time', 404))
    .input(shelfSchema)
    .output(explainedAlarmSchema)
    .mutation(async ({ ctx: { services, actor }, input: { id, minutes, reason } }) => {
      await services.alarms.shelve(actor, id, minutes, reason, new Date());
      return services.alarms.get(id, new Date());
    }),

  unshelve: procedureFor('operator')
    .meta(route('POST', '/alarms/{id}/unshelve', 'Takes an alarm off the shelf before its time', 404))
    .input(oneAlarm)
    .output(explainedAlarmSchema)
    .mutation(async ({ ctx: { services, actor }, input: { id } }) => {
      await services.alarms.unshelve(actor, id, new Date());
      return services.alarms.get(id, new Date());
    }),

  levels: procedureFor('viewer')
    .meta(route('GET', '/alarm-levels', "The levels of each countermeasure's VulnerableBy alarm"))
    .output(listOf(levelsSchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.alarms.levels.list() })),

  setLevels: procedureFor('operator')
    .meta(route('PUT', '/alarm-levels', 'Replaces the levels of the named countermeasures'))
    .input(newLevelsSchema)
    .output(listOf(levelsSchema))
    .mutation(async ({ ctx: { services, actor }, input: { countermeasures, ...levels } }) => {
      await services.alarms.levels.set(actor, countermeasures, levels);
      return { items: await services.alarms.levels.list() };
    }),
});
