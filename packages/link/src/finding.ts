import { z } from 'zod';
import { explanationSchema } from './explanation';
import { snapshotLabelSchema } from './snapshot-stream';

/** Of a longer message, only the start is kept. */
export const MAX_KEPT_MESSAGE_BYTES = 16_384;
export const keptMessageSchema = z.base64().max(Math.ceil(MAX_KEPT_MESSAGE_BYTES / 3) * 4);

const peerText = z.string().max(2000);
const peerName = z.string().max(255);
const countermeasure = z.string().max(64);

/** Counts up within one run of the engine, so what is reported twice is stored once. */
const serial = z.int().positive();

const mccMnc = z.string().regex(/^\d{5,6}$/);

/** A move between two networks. `neededMinutes` is null if no time is known for it. */
export const journeySchema = z.object({
  from: mccMnc,
  to: mccMnc,
  neededMinutes: z.int().nonnegative().nullable(),
  takenMinutes: z.int().nonnegative(),
});
export type ReportedJourney = z.infer<typeof journeySchema>;

export const reportedFindingSchema = z.object({
  serial,
  time: z.iso.datetime(),
  countermeasure,
  action: z.enum(['detected', 'dropped', 'rejected']),
  reason: explanationSchema,
  /** The peer that sent the message. */
  peer: peerName,
  /** The sender of an ingress message, and the receiver of an egress one. */
  foreignPeer: peerName.nullable().default(null),
  request: z.boolean(),
  applicationId: z.int().nonnegative(),
  commandCode: z.int().nonnegative(),
  sessionId: peerText.nullable(),
  originHost: peerText.nullable(),
  originRealm: peerText.nullable(),
  destinationHost: peerText.nullable(),
  destinationRealm: peerText.nullable(),
  roamerType: z.enum(['inbound', 'outbound']).nullable(),
  imsi: z
    .string()
    .regex(/^\d{6,15}$/)
    .nullable()
    .default(null),
  visitedPlmn: mccMnc.nullable().default(null),
  /** The policy that judged the message. */
  snapshot: snapshotLabelSchema.nullable().default(null),
  /** The table behind the finding, and its row, counted from 1. A null row means that none admits the message. */
  rule: z
    .object({ table: z.string().max(64), row: z.int().positive().nullable() })
    .nullable()
    .default(null),
  /** The move that TimeDistChk found. */
  journey: journeySchema.nullable().default(null),
  /** In base64, with its authentication vectors zeroed. Its header says how long it was. */
  message: keptMessageSchema.nullable().default(null),
});
export type ReportedFinding = z.infer<typeof reportedFindingSchema>;

/** Findings that were counted but not reported, from `time` on: they came in a flood, or the console was away too long. */
export const findingGapSchema = z.object({ serial, time: z.iso.datetime(), countermeasure, count: z.int().positive() });
export type FindingGap = z.infer<typeof findingGapSchema>;
