import { z } from 'zod';
import { explanationSchema } from './explanation';
import { keptMessageSchema } from './finding';

const name = z.string().max(255);
const countermeasure = z.string().max(64);
const count = z.int().nonnegative();

export const VERDICTS = ['passed', 'detected', 'dropped', 'rejected'] as const;
export const verdictSchema = z.enum(VERDICTS);
export type Verdict = z.infer<typeof verdictSchema>;

export const CHANGES = ['stopped', 'released', 'other'] as const;
export const changeSchema = z
  .enum(CHANGES)
  .describe('`stopped` by the candidate alone, `released` by it, or with the same fate and `other` findings');
export type Change = z.infer<typeof changeSchema>;

/** All the hashes of a set of subscribers that lie below a bound. Sets from several engines can be joined so. */
export const sketchSchema = z.object({ below: z.int().positive(), hashes: z.array(count).max(4096) });
export type Sketch = z.infer<typeof sketchSchema>;

/** What the messages whose verdict changed in one way have in common. */
export const causeSchema = z.object({
  realm: name.nullable().describe("The partner's; null if it is unreadable, or one of too many unlisted ones"),
  peer: name,
  countermeasure: countermeasure.nullable().describe('The one that makes the difference, if one does'),
  before: verdictSchema,
  after: verdictSchema,
  noState: z.boolean().describe('Whether its finding rests only on a lack of state'),
});
export type Cause = z.infer<typeof causeSchema>;

export const MAX_CAUSES = 2500;

export const differenceTallySchema = z.object({
  /** Requests that crossed the border, and were judged by both policies or were shed. */
  seen: count,
  unseen: count,
  subscribers: z.record(changeSchema, sketchSchema),
  causes: z.array(causeSchema.extend({ messages: count, subscribers: sketchSchema })).max(MAX_CAUSES),
});
export type DifferenceTally = z.infer<typeof differenceTallySchema>;

export const groundsSchema = z
  .array(z.object({ countermeasure: countermeasure.nullable(), reason: explanationSchema }))
  .max(64);

export const changedMessageSchema = causeSchema.extend({
  /** Counts up, so that what is reported twice is stored once. */
  serial: z.int().positive(),
  time: z.iso.datetime(),
  frame: count.nullable().describe('In the capture as it was uploaded'),
  request: z.boolean(),
  applicationId: count,
  commandCode: count,
  imsi: z
    .string()
    .regex(/^\d{6,15}$/)
    .nullable(),
  groundsBefore: groundsSchema,
  groundsAfter: groundsSchema,
  /** With its authentication vectors zeroed. */
  message: keptMessageSchema,
});
export type ChangedMessage = z.infer<typeof changedMessageSchema>;
