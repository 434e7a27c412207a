import { z } from 'zod';
import { lineOfText, trueOrFalse, wholeNumber } from '../../server/inputs';

const PERCENT = 'Give a number from 0 to 100.';

export const logSettingsSchema = z.strictObject({
  retentionDays: wholeNumber(1, 3650).nullable().describe('Null keeps archives for ever'),
  minFreePercent: z
    .number(PERCENT)
    .min(0, PERCENT)
    .max(100, PERCENT)
    .nullable()
    .describe('The disk floor of collection. Null leaves it to --collection-min-free-percent'),
});
export type LogSettings = z.infer<typeof logSettingsSchema>;

export const collectionSchema = z.object({
  suspended: z.string().nullable().describe('Why no log file is being collected'),
  freePercent: z.number().nullable().describe('Of the disk that holds the archives; null if it cannot be read'),
  minFreePercent: z.number().describe('The floor in force'),
  archives: z.int(),
  bytes: z.int(),
});

export const archiveSchema = z.object({
  name: z.string(),
  collectedAt: z.iso.datetime(),
  bytes: z.int(),
  engine: z.string(),
  fileName: z.string().describe('The log file that it holds'),
  sha256: z.string().describe('Of the log file'),
  openedAt: z.iso.datetime(),
  closedAt: z.iso.datetime(),
  missing: z.boolean().describe('Whether something other than the console has removed it from the disk'),
  sentBy: z.array(z.string()).describe('The export jobs that have sent it'),
  awaitedBy: z.array(z.string()).describe('The enabled export jobs that have yet to send it'),
});

// These reach ssh's configuration and the remote login shell, so each allows only characters that mean nothing there.
const HOST_NAME = /^[A-Za-z0-9][A-Za-z0-9._-]{0,252}$/;
const host = z
  .string()
  .refine(
    (text) => HOST_NAME.test(text) || (/^[\da-f:.]+$/i.test(text) && z.ipv6().safeParse(text).success),
    'Give a host name, or an IP address without brackets or a port.',
  );
const user = z
  .string()
  .regex(/^\w[\w.@-]{0,63}$/, 'Use up to 64 letters, digits and . _ @ -, and begin with a letter, a digit or _.');
const remotePath = z
  .string()
  .regex(/^[\w./][\w./-]{0,254}$/, 'Use up to 255 letters, digits and / . _ -, and do not begin with a dash.')
  .refine((path) => !path.split('/').includes('..'), 'Give the path without "..".');

export const jobInputSchema = z.strictObject({
  name: lineOfText(64).min(1, 'Give the job a name.'),
  enabled: trueOrFalse.default(true),
  host,
  port: wholeNumber(1, 65_535).default(22),
  user,
  folder: remotePath.describe("Absolute, or from the user's home"),
  rsyncPath: remotePath.nullable().default(null).describe("Where rsync is, if it is not on the server's PATH"),
  everyMinutes: wholeNumber(5, 1440)
    .refine((minutes) => 1440 % minutes === 0, 'Give a number that divides a day, such as 15, 60 or 1440.')
    .default(60),
  at: z
    .string()
    .regex(/^([01]\d|2[0-3]):[0-5]\d$/, 'Give a time such as 02:30.')
    .default('00:00')
    .describe('One of the times of day at which it runs, in UTC'),
  bandwidthKibPerSecond: wholeNumber(1, 10_000_000).nullable().default(null),
  timeoutMinutes: wholeNumber(1, 1440).default(60),
});
export type JobInput = z.infer<typeof jobInputSchema>;

export const fingerprintSchema = z
  .string()
  .regex(/^SHA256:[A-Za-z0-9+/]{43}$/, 'Give the fingerprint as ssh-keygen -l prints it: SHA256: and 43 characters.');

export const hostKeySchema = z.object({ type: z.string(), fingerprint: z.string() });

export const runSchema = z.object({
  id: z.int(),
  startedAt: z.iso.datetime(),
  startedBy: z.string().nullable().describe('Null for the schedule'),
  endedAt: z.iso.datetime().nullable(),
  outcome: z.enum(['running', 'succeeded', 'failed', 'interrupted']),
  archives: z.int().describe('How many it has sent'),
  bytes: z.int(),
  cause: z.string().nullable(),
  output: z.string().nullable().describe('The end of what rsync and ssh wrote in a run that failed'),
});

export const jobSchema = z.object({
  id: z.int(),
  ...jobInputSchema.shape,
  publicKey: z.string().describe("For the user's authorized_keys on the server"),
  hostKey: hostKeySchema.nullable().describe('Nothing is sent until one is confirmed'),
  nextRunAt: z.iso.datetime().nullable(),
  waiting: z.int().describe('Archives that it has yet to send'),
  lastRun: runSchema.nullable(),
});
