import { engineNameSchema } from '@roamwall/link';
import { COUNTERMEASURE_NAMES, type CountermeasureName } from '@roamwall/policy';
import { SEPARATORS } from '@roamwall/policy/transfer/options';
import { z } from 'zod';
import { pageOf, pageQuery, timeOrDate } from '../../server/lists';
import { UNITS } from './report-columns';
import { GROUPINGS, MEASUREMENT_SETS, USUAL_SETS } from './report-options';
import { RETENTION_DAYS } from './retention';

const counts = z.record(z.string(), z.number());

const seconds = z
  .int()
  .positive()
  .max(RETENTION_DAYS.most * 86_400);

export const scopeSchema = z.strictObject({
  from: timeOrDate.optional().describe('From this time on (ISO 8601)'),
  to: timeOrDate.optional().describe('Until just before this time (ISO 8601); now by default'),
  last: seconds.optional().describe('In place of `from`: this many seconds before `to`. An hour by default'),
  engine: engineNameSchema.optional(),
  peer: z.string().max(255).optional(),
});

export const seriesQuerySchema = scopeSchema.extend({
  step: seconds.optional().describe('In seconds. It grows if the period is no longer stored that finely'),
});

const latencySchema = z
  .object({ p50: z.number(), p99: z.number() })
  .nullable()
  .describe('In microseconds; null if nothing was timed');

/** The parts of a link `Tally`, summed. A key that is missing counts zero. */
const sumSchema = z.object({
  counters: counts,
  traffic: counts,
  results: counts,
  requests: counts,
  addedLatency: latencySchema,
  storeLatency: latencySchema,
});

/** The period that the counts are really of: the one asked for, widened to whole stored intervals. */
const covered = { from: z.iso.datetime(), to: z.iso.datetime() };

export const seriesSchema = z.object({
  ...covered,
  step: z.int().describe('In seconds'),
  items: z
    .array(
      sumSchema.extend({ time: z.iso.datetime(), seconds: z.number().describe('Less than `step` while it lasts') }),
    )
    .describe('One for each step, empty ones too'),
});

const ranking = <Item extends z.ZodRawShape>(item: Item) => z.array(z.object({ ...item, findings: z.number() }));

export const summarySchema = sumSchema.extend({
  ...covered,
  peers: ranking({ peer: z.string(), requests: z.number(), stopped: z.number() }).describe('Most findings first'),
  realms: ranking({ realm: z.string() }),
  countries: ranking({ mcc: z.string().nullable().describe('Null for realms that name none'), country: z.string() }),
});

const vulnerableBy = Object.fromEntries(
  COUNTERMEASURE_NAMES.map((name) => [`VulnerableBy${name}`, z.number().describe('Findings a second')]),
) as Record<`VulnerableBy${CountermeasureName}`, z.ZodNumber>;

export const kpisSchema = z.object({
  ...covered,
  ...vulnerableBy,
  MsgRatePerPeer: z
    .array(
      z.object({
        peer: z.string(),
        applicationId: z.number().nullable().describe('Null for the rest, where a peer sent too many kinds to list'),
        commandCode: z.number().nullable(),
        rate: z.number().describe('Requests a second'),
      }),
    )
    .describe('Highest rate first'),
});

const reportChoices = seriesQuerySchema.extend({
  groupBy: z.enum(GROUPINGS).optional(),
  measurements: z
    .string()
    .default(USUAL_SETS.join())
    .transform((names) => names.split(','))
    .pipe(z.array(z.enum(MEASUREMENT_SETS)))
    .describe(`Sets of columns, with commas between: ${MEASUREMENT_SETS.join(', ')}`),
  countermeasure: z
    .enum(COUNTERMEASURE_NAMES)
    .optional()
    .describe('Narrows the findings, the counters and VulnerableBy'),
});

export const reportQuerySchema = reportChoices.extend(pageQuery.shape);

const secondsAsText = z.coerce.number().pipe(seconds).optional();

export const exportQuerySchema = reportChoices.extend({
  last: secondsAsText.describe('In place of `from`: this many seconds before `to`. An hour by default'),
  step: secondsAsText.describe('In seconds'),
  separator: z.enum(SEPARATORS).optional().describe('With semicolons, the decimal mark is a comma'),
});

export const reportSchema = pageOf(
  z.object({
    time: z.iso.datetime(),
    seconds: z.number().describe('Less than `step` while it lasts'),
    group: z.string().nullable().describe('The engine or the peer'),
    values: z.array(z.number().nullable()).describe('One for each column; null where nothing was timed'),
  }),
).extend({
  ...covered,
  step: z.int().describe('In seconds'),
  columns: z.array(z.object({ name: z.string(), unit: z.enum(UNITS) })),
  total: z.int().describe('The rows of all pages'),
});

export const settingsSchema = z.strictObject({
  retentionDays: z.int().min(RETENTION_DAYS.least).max(RETENTION_DAYS.most).describe('Whole UTC days before today'),
});
