import { engineNameSchema } from '@roamwall/link';
import { CHANGES, levelProblems, MAX_FULL_RATE, SEVERITIES } from '@roamwall/meal/alarms';
import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { z } from 'zod';
import { lineOfText, wholeNumber } from '../../server/inputs';
import { BACKWARD_PERIOD, isForwardPeriod, pageQuery, periodFields } from '../../server/lists';
import { MAX_ALARMS_PER_CALL, MAX_COMMENT_LENGTH, MAX_SHELF_MINUTES } from './limits';

const MAX_INTEGER = 2 ** 31 - 1;
export const alarmId = z.int().min(1).max(MAX_INTEGER);

const severity = z.enum(SEVERITIES);
const countermeasure = z.enum(COUNTERMEASURE_NAMES);

const identity = {
  name: z.string(),
  engine: z.string().nullable().describe("Null for the console's own"),
  subject: z.string().nullable().describe('The peer, certificate, outlet or export job'),
};

export const alarmSchema = z.object({
  id: z.int().describe('The same each time that it is raised'),
  ...identity,
  title: z.string(),
  countermeasure: countermeasure.nullable(),
  severity: severity.describe('Of a cleared alarm, the last that it had'),
  active: z.boolean(),
  stale: z.boolean().describe('The console cannot tell at present whether it still holds'),
  text: z.string(),
  raisedAt: z.iso.datetime(),
  changedAt: z.iso.datetime().describe('The last raise, clear or new severity'),
  clearedAt: z.iso.datetime().nullable(),
  timesRaised: z.int(),
  period: z
    .object({ last: z.int().optional(), from: z.iso.datetime().optional(), to: z.iso.datetime().optional() })
    .describe('What to chart: the `last` seconds while it is active, and then `from` and `to`'),
  acknowledged: z.object({ by: z.string(), at: z.iso.datetime(), comment: z.string().nullable() }).nullable(),
  shelved: z.object({ by: z.string(), until: z.iso.datetime(), reason: z.string() }).nullable(),
});

const explanation = { meaning: z.string(), advice: z.string(), clears: z.string() };
export const explainedAlarmSchema = alarmSchema.extend(explanation);
export const alarmTypeSchema = alarmSchema
  .pick({ name: true, title: true, countermeasure: true })
  .extend({ severity: severity.describe('The least that it has'), ...explanation });

const filters = { name: lineOfText(100).optional(), engine: engineNameSchema.optional() };

export const alarmQuery = z.strictObject({
  state: z
    .enum(['active', 'cleared', 'shelved', 'all'])
    .default('active')
    .describe('`active` and `cleared` leave out what is shelved'),
  acknowledged: z.enum(['yes', 'no']).optional(),
  ...filters,
  severity: severity.optional(),
  limit: z.int().min(1).max(MAX_ALARMS_PER_CALL).default(MAX_ALARMS_PER_CALL),
  offset: z.int().min(0).max(MAX_INTEGER).default(0),
});
export type AlarmQuery = z.infer<typeof alarmQuery>;

export const countsSchema = z.object({
  critical: z.int(),
  major: z.int(),
  minor: z.int(),
  warning: z.int(),
  unacknowledged: z.int().describe('Of those four'),
  shelved: z.int().describe('Active or not, and in none of the other counts'),
  upToDate: z.boolean().describe('False while the console fails to check the alarms; its log says why'),
});

export const historyQuery = pageQuery
  .extend({ alarm: alarmId.optional().describe("An alarm's id"), ...filters, ...periodFields })
  .refine(isForwardPeriod, BACKWARD_PERIOD);
export type HistoryQuery = z.infer<typeof historyQuery>;

export const entrySchema = z.object({
  id: z.int(),
  time: z.iso.datetime(),
  alarmId: z.int(),
  ...identity,
  change: z.enum(CHANGES),
  severity,
  text: z.string().describe("The alarm's text at a raise or a new severity, or a comment or reason; else often empty"),
  actor: z.string().nullable().describe('Null for what the console did'),
});

export const acknowledgement = z.strictObject({
  comment: lineOfText(MAX_COMMENT_LENGTH).optional(),
  asOf: z.iso
    .datetime()
    .optional()
    .describe('The `changedAt` that you saw. An active alarm with a later one is a 409.'),
});
export type Acknowledgement = z.infer<typeof acknowledgement>;

export const shelfSchema = z.strictObject({
  id: alarmId,
  minutes: wholeNumber(1, MAX_SHELF_MINUTES),
  reason: lineOfText(MAX_COMMENT_LENGTH).min(1, 'Say why, for whoever comes on shift next.'),
});

const percent = wholeNumber(1, 100).describe('A percentage of `fullRate`');
const levels = {
  fullRate: wholeNumber(1, MAX_FULL_RATE).describe('The findings a second, on one engine, that count as 100%'),
  minorSet: percent,
  minorClear: percent,
  majorSet: percent,
  majorClear: percent,
  criticalSet: percent,
  criticalClear: percent,
};

export const levelsSchema = z.object({ countermeasure, ...levels });

export const newLevelsSchema = z
  .strictObject({
    countermeasures: z.array(countermeasure).min(1, 'Name at least one.').max(COUNTERMEASURE_NAMES.length),
    ...levels,
  })
  .superRefine((given, context) => {
    if (context.issues.length > 0) return;
    for (const { field, message } of levelProblems(given)) context.addIssue({ code: 'custom', path: [field], message });
  });
