import { z } from 'zod';
import { explanationSchema } from './explanation';
import { keptMessageSchema } from './finding';
import { engineNameSchema } from './snapshot-stream';

/** `POST` `SubscriberNews` with `Authorization: Bearer TOKEN`. It is safe to send twice. */
export const SUBSCRIBERS_PATH = '/engine/v1/subscribers';

export const MAX_TRACE_MINUTES = 60;
export const MAX_RUNNING_TRACES = 5;
export const MAX_TRACED_MESSAGES = 1000;
export const MAX_TRACED_MESSAGES_PER_POST = 50;

export const imsiSchema = z.string().regex(/^\d{6,15}$/, 'An IMSI is 6 to 15 digits.');

/** The countermeasures that remember subscribers, in running order. */
export const REMEMBERING = ['TimeDistChk', 'PreLocChk', 'SrcHostValHss', 'SrcHostValMme'] as const;
export const rememberingSchema = z.enum(REMEMBERING);
export type Remembering = z.infer<typeof rememberingSchema>;

const name = z.string().max(255);
const plmn = z
  .string()
  .regex(/^\d{5,6}$/)
  .describe('MCC and MNC');

/** Goes down one snapshot stream. `id` is that stream's alone, and comes back in the reply. */
export const questionSchema = z.discriminatedUnion('ask', [
  z.object({ id: z.uuid(), ask: z.literal('look-up'), imsi: imsiSchema }),
  z.object({ id: z.uuid(), ask: z.literal('clear'), imsi: imsiSchema, countermeasures: z.array(rememberingSchema) }),
]);
export type Question = z.infer<typeof questionSchema>;

/** It gives the time left and not the end, since the two clocks may differ. */
export const traceOrderSchema = z.object({ id: z.uuid(), imsi: imsiSchema, remainingMs: z.int().nonnegative() });
export type TraceOrder = z.infer<typeof traceOrderSchema>;

/** An engine's `traces.json`. `endsAt` is by its own clock. */
export const savedTracesSchema = z.object({
  format: z.literal(1),
  traces: z.array(z.object({ id: z.uuid(), imsi: imsiSchema, endsAt: z.iso.datetime() })),
});

const registrationSchema = z.object({
  node: name,
  hss: name.nullable().describe("A visitor's HSS"),
  plmn: plmn.nullable(),
  since: z.iso.datetime(),
});

export const memorySchema = z.object({
  expiresAt: z.iso.datetime(),
  plmn: plmn.nullable().describe('For TimeDistChk the last place; for SrcHostValMme the network that authenticated'),
  seenAt: z.iso.datetime().nullable().describe('When TimeDistChk learned the place'),
  mme: registrationSchema.nullable(),
  sgsn: registrationSchema.nullable(),
});
export type HeldMemory = z.infer<typeof memorySchema>;

export const subscriberStateSchema = z.object({
  roamerType: z.enum(['inbound', 'outbound']).nullable().describe('Null while the engine has no policy'),
  countermeasures: z
    .array(
      z.object({
        name: rememberingSchema,
        mode: z.enum(['enforcing', 'detecting', 'disabled', 'absent']).describe('An `absent` one has no row'),
        memory: memorySchema.nullable(),
      }),
    )
    .max(REMEMBERING.length)
    .describe('Those that judge this type of roamer, and any other that holds something'),
});
export type SubscriberState = z.infer<typeof subscriberStateSchema>;

export const replySchema = z.discriminatedUnion('outcome', [
  z.object({ outcome: z.literal('state'), state: subscriberStateSchema }),
  z.object({ outcome: z.literal('cleared'), cleared: z.array(rememberingSchema).max(REMEMBERING.length) }),
  z.object({ outcome: z.literal('failed'), cause: explanationSchema }),
]);
export type Reply = z.infer<typeof replySchema>;

export const tracedMessageSchema = z.object({
  /** Counts up from 1 within one trace and one run of the engine. */
  serial: z.int32().positive(),
  /** The `serial` of the request that began the transaction. */
  transaction: z.int32().positive(),
  time: z.iso.datetime(),
  request: z.boolean(),
  applicationId: z.uint32(),
  commandCode: z.int32().nonnegative(),
  result: z.object({ code: z.uint32(), vendorId: z.uint32() }).nullable().describe('Vendor 0 for a Result-Code'),
  direction: z.enum(['ingress', 'egress', 'internal']).describe('From a foreign peer, to one, or neither'),
  from: name.nullable().describe("The peer that sent it; null for the engine's own answer"),
  to: name.nullable().describe('The peer that it went to; null if it went no further than the engine'),
  verdict: z
    .enum(['relayed', 'rejected', 'dropped', 'refused', 'discarded', 'generated'])
    .describe('Screening rejects or drops; the relay refuses a request, discards an answer, or generates its own'),
  cause: explanationSchema.nullable().describe('What the relay has to say of it'),
  findings: z.array(z.object({ countermeasure: z.string().max(64), reason: explanationSchema })).max(32),
  /** In base64, with its authentication vectors zeroed. An answer has the Hop-by-Hop Identifier of its request. */
  message: keptMessageSchema,
});
export type TracedMessage = z.infer<typeof tracedMessageSchema>;

export const traceProgressSchema = z.object({
  format: z.literal(1),
  type: z.literal('trace'),
  trace: z.uuid(),
  engine: engineNameSchema,
  /** New whenever an engine takes the trace up, as after a restart. */
  run: z.uuid(),
  since: z.iso.datetime(),
  /** Set in the run's last post. */
  until: z.iso.datetime().nullable(),
  /** In all, since the run began. */
  leftOut: z.int().nonnegative(),
  messages: z.array(tracedMessageSchema).max(MAX_TRACED_MESSAGES_PER_POST),
});
export type TraceProgress = z.infer<typeof traceProgressSchema>;

export const subscriberNewsSchema = z.discriminatedUnion('type', [
  z.object({ format: z.literal(1), type: z.literal('reply'), question: z.uuid(), reply: replySchema }),
  traceProgressSchema,
]);
export type SubscriberNews = z.infer<typeof subscriberNewsSchema>;
