import { z } from 'zod';
import { explanationSchema } from './explanation';
import { findingGapSchema, reportedFindingSchema } from './finding';
import { engineNameSchema, snapshotLabelSchema } from './snapshot-stream';

/** `POST` with `Authorization: Bearer TOKEN`. A 2xx status means that the report is stored. */
export const REPORT_PATH = '/engine/v1/reports';
export const REPORT_INTERVAL_MS = 1_000;

/** A flood is sampled; the counters stay exact. */
export const MAX_FINDINGS_PER_REPORT = 200;

const counts = z.record(z.string().max(64), z.int().nonnegative());

export const reportedPeerSchema = z.object({
  name: z.string().max(255),
  foreign: z.boolean(),
  status: z.enum(['open', 'suspect', 'connecting', 'closing', 'closed', 'outOfService']),
  /** Of its connection, if it has one. */
  transport: z.enum(['tcp', 'tls', 'sctp']).optional(),
});
export type ReportedPeer = z.infer<typeof reportedPeerSchema>;

const storeFilesSchema = z.object({
  bytes: z.int().nonnegative(),
  unsaved: explanationSchema.nullable().describe('Why the engine cannot save its state'),
  damage: z
    .object({ cause: explanationSchema, lost: z.boolean().describe('Whether state went with it') })
    .nullable()
    .describe('What the engine found wrong with the files, for an hour from its start'),
});
export type StoreFiles = z.infer<typeof storeFilesSchema>;

export const storeHealthSchema = z.object({
  kind: z.string().max(64).describe('`built-in` or `redis`'),
  reachable: z.boolean(),
  subscribers: z.int().nonnegative().nullable().describe('Null if the store cannot tell'),
  capacity: z.int().positive().nullable().describe('In subscribers; null if the engine sets no limit'),
  evicted: z.int().nonnegative().describe('Subscribers and reset marks forgotten early, since the engine started'),
  errors: z.int().nonnegative().describe('Failed reads and writes, since the engine started'),
  lastError: z.object({ time: z.iso.datetime(), cause: explanationSchema }).nullable(),
  files: storeFilesSchema.optional().describe('Only the built-in store has files'),
});
export type StoreHealth = z.infer<typeof storeHealthSchema>;

export const learningPeriodSchema = z.object({
  countermeasure: z.string().max(64),
  since: z.iso
    .datetime()
    .nullable()
    .describe('When it was added or the store was found empty; null if the store cannot say'),
  secondsLeft: z.int().nonnegative().describe('0 once findings that rest on a lack of state follow its mode'),
});
export type LearningPeriod = z.infer<typeof learningPeriodSchema>;

export const MAX_CERTIFICATE_NAME = 255;
export const MAX_EXPIRING_CERTIFICATES = 200;

const reportedCertificateSchema = z.object({
  holder: z.enum(['engine', 'authority', 'peer']).describe("`engine` also for the rest of the engine's chain"),
  name: z.string().max(MAX_CERTIFICATE_NAME).describe("The peer's name, or else the certificate's subject"),
  expiresAt: z.iso.datetime(),
});
export type ReportedCertificate = z.infer<typeof reportedCertificateSchema>;

export const tlsHealthSchema = z.object({
  refused: explanationSchema.nullable().describe('Why a TLS file is not in force, and its last good content is'),
  expiring: z
    .array(reportedCertificateSchema)
    .max(MAX_EXPIRING_CERTIFICATES)
    .describe('Those within --tls-warn-days, soonest first'),
});
export type TlsHealth = z.infer<typeof tlsHealthSchema>;

/** How an engine stands, and its latest findings. A report is safe to send twice. */
export const reportSchema = z.object({
  format: z.literal(1),
  engine: engineNameSchema,
  site: engineNameSchema,
  /** New at each start of the engine. */
  run: z.uuid(),
  sequence: z.int().positive(),
  /** What the engine really runs. */
  snapshot: snapshotLabelSchema.nullable(),
  /** The latest snapshot, if the engine would not run it. */
  refused: snapshotLabelSchema.extend({ reason: explanationSchema }).nullable(),
  /** Whether it really screens. */
  screening: z.boolean().default(true),
  store: storeHealthSchema.nullable().default(null),
  /** One for each countermeasure with Detect_While_Learning. */
  learning: z.array(learningPeriodSchema).max(64).default([]),
  /** Why it cannot keep its snapshot or its controls on disk. */
  unsaved: explanationSchema.nullable().default(null),
  /** Why it writes no vulnerable-message log, though it should. */
  logSuspended: explanationSchema.nullable().default(null),
  /** Null if it has no certificate. */
  tls: tlsHealthSchema.nullable().default(null),
  /** The relay's counters since the run began, by name: `requestsRelayed`, `answersRelayed` and one for each kind of refusal. */
  traffic: counts,
  peers: z.array(reportedPeerSchema),
  findings: z.array(reportedFindingSchema).max(MAX_FINDINGS_PER_REPORT),
  gaps: z.array(findingGapSchema).max(MAX_FINDINGS_PER_REPORT).default([]),
});
export type Report = z.infer<typeof reportSchema>;
