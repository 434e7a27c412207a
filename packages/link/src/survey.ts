import { z } from 'zod';

const name = z.string().max(255);
const count = z.int().nonnegative();
/** Milliseconds since 1970. */
const time = z.number().nonnegative().max(8e15);
const digits = z.string().regex(/^\d{5,6}$/);

export const MAX_SIGHTINGS = 20_000;
export const MAX_SURVEYED_NODES = 2000;

/** One end of a connection. `host` and `realm` are from its capabilities exchange, in lower case. */
export const nodeSchema = z.object({ host: name.nullable(), realm: name.nullable(), address: name.nullable() });
export type DiameterEnd = z.infer<typeof nodeSchema>;

/** Requests that are alike. Nodes are given by their place in the survey's list. */
export const sightingSchema = z.object({
  sender: count,
  /** Null if the request was never routed. */
  receiver: count.nullable(),
  /** Whether a relay sent it on. The request has then been counted before, on its way in. */
  onward: z.boolean(),
  originRealm: name,
  destinationRealm: name,
  applicationId: count,
  commandCode: count,
  /** How its IMSI, or each of its User-Ids, starts. Five digits where a realm shows that the MNC has two. */
  networks: z.array(digits).max(16),
  visitedPlmn: digits.nullable(),
  requests: count,
  succeeded: count,
  stopped: count,
  firstAt: time,
  lastAt: time,
});
export type Sighting = z.infer<typeof sightingSchema>;

export const peakSchema = z.object({ sender: count, applicationId: count, commandCode: count, perSecond: count });
export type Peak = z.infer<typeof peakSchema>;

/** What traffic was seen. It names no subscriber, and depends on no policy. */
export const surveySchema = z.object({
  format: z.literal(1),
  seen: count,
  /** Requests that were shed, or were of one kind too many. */
  unseen: count,
  /** `calls` is what a node without a capabilities exchange called itself in a watchdog message. */
  nodes: z.array(nodeSchema.extend({ calls: nodeSchema.nullable() })).max(MAX_SURVEYED_NODES),
  sightings: z.array(sightingSchema).max(MAX_SIGHTINGS),
  peaks: z.array(peakSchema).max(MAX_SIGHTINGS),
});
export type Survey = z.infer<typeof surveySchema>;
