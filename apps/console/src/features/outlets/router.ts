import { z } from 'zod';
import { downloadFor } from '../../server/download';
import { trueOrFalse } from '../../server/inputs';
import { listOf } from '../../server/lists';
import { procedureFor, route, router } from '../../server/trpc';
import { MIB_NAME, mibText } from './formats/mib';
import { mibRootSchema, outletName, secretsSchema, settingsSchema } from './schemas';

const id = z.int32().positive();
const time = z.iso.datetime().nullable();

const outletSchema = z.object({
  id: z.int(),
  name: z.string(),
  enabled: z.boolean(),
  settings: settingsSchema,
  storedSecrets: z.array(secretsSchema.keyof()).describe('Their names. No route gives their values'),
  state: z.enum(['off', 'idle', 'working', 'failing']).describe('It is idle until it has had something to send'),
  delivered: z.int().describe('Records, tests apart. Over UDP, those that were sent'),
  lastDeliveryAt: time,
  lastError: z.string().nullable().describe('It stays after the outlet has recovered'),
  lastErrorAt: time,
  failingSince: time,
  retryAt: time,
  oldestWaiting: time.describe('The time of the first record that it has yet to deal with'),
});

const snmpSchema = z.object({ mibRoot: z.string(), engineId: z.string().describe('In hexadecimal. It never changes') });

export const outletsRouter = router({
  list: procedureFor('administrator')
    .meta(route('GET', '/outlets', 'The receivers of alarms and findings'))
    .output(listOf(outletSchema))
    .query(async ({ ctx }) => ({ items: await ctx.services.outlets.list() })),

  create: procedureFor('administrator')
    .meta(route('POST', '/outlets', 'Creates an outlet, which sends what happens from now on', 409))
    .input(
      z.strictObject({
        name: outletName,
        enabled: trueOrFalse.default(true),
        settings: settingsSchema,
        secrets: secretsSchema.default({}),
      }),
    )
    .output(outletSchema)
    .mutation(({ ctx, input }) => ctx.services.outlets.create(ctx.actor, input)),

  update: procedureFor('administrator')
    .meta(route('PATCH', '/outlets/{id}', 'Changes an outlet, or switches it on or off', 404, 409))
    .input(
      z.strictObject({
        id,
        name: outletName.optional(),
        enabled: trueOrFalse.optional().describe('Switched on, it starts from now'),
        settings: settingsSchema.optional().describe('Replaces all of the settings'),
        secrets: secretsSchema.optional().describe('One that is left out is kept, unless the destination changes'),
      }),
    )
    .output(outletSchema)
    .mutation(({ ctx, input: { id, ...changes } }) => ctx.services.outlets.update(ctx.actor, id, changes)),

  delete: procedureFor('administrator')
    .meta(route('DELETE', '/outlets/{id}', 'Deletes an outlet and its secrets', 404))
    .input(z.strictObject({ id }))
    .output(z.object({}))
    .mutation(({ ctx, input }) => ctx.services.outlets.delete(ctx.actor, input.id).then(() => ({}))),

  test: procedureFor('administrator')
    .meta(route('POST', '/outlets/{id}/test', 'Sends a test message, and says what happened', 404))
    .input(z.strictObject({ id }))
    .output(
      z.object({
        result: z.enum(['delivered', 'sent', 'failed']).describe('`sent` is all that UDP can tell'),
        message: z.string(),
      }),
    )
    .mutation(({ ctx, input }) => ctx.services.outlets.test(ctx.actor, input.id)),

  snmp: procedureFor('viewer')
    .meta(route('GET', '/snmp', "The MIB's root, and the console's SNMP engine ID"))
    .output(snmpSchema)
    .query(({ ctx }) => ctx.services.outlets.snmp.engine()),

  setSnmp: procedureFor('administrator')
    .meta(route('PUT', '/snmp', "Sets the MIB's root, for every trap from now on"))
    .input(z.strictObject({ mibRoot: mibRootSchema }))
    .output(snmpSchema)
    .mutation(({ ctx, input }) => ctx.services.outlets.snmp.setRoot(ctx.actor, input.mibRoot)),

  mib: downloadFor('viewer', 'text/plain; charset=utf-8')
    .meta(route('GET', '/snmp/mib', 'The MIB, with its root filled in'))
    .input(z.strictObject({}))
    .query(async ({ ctx }) => ({
      name: `${MIB_NAME}.txt`,
      body: mibText((await ctx.services.outlets.snmp.engine()).mibRoot),
    })),
});
