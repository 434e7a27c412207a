import { z } from 'zod';
import { engineNameSchema } from './snapshot-stream';

/** `POST` an `IntervalBatch` with `Authorization: Bearer TOKEN`. A 2xx status means that all of it is stored. */
export const INTERVALS_PATH = '/engine/v1/intervals';
export const MAX_INTERVALS_PER_BATCH = 300;
export const MAX_BATCH_BYTES = 16 * 1024 * 1024;

/** The upper bounds of a latency histogram's buckets. One more bucket holds all that took longer. */
export const LATENCY_BOUNDS_MICROSECONDS = [
  1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000, 100_000, 200_000, 500_000, 1_000_000,
] as const;

/** The key that takes in what is past a limit on the number of keys that peers can cause. */
export const OTHERS = '(others)';
/** The key of a message that lacks the value. */
export const NONE = '(none)';

/** A key that is missing counts zero. */
const counts = z.record(z.string().max(255), z.int().nonnegative());

const tallySchema = z
  .object({
    /** The countermeasures' counters, by name. A peer's are those of the messages for which it is the foreign peer. */
    counters: counts,
    /**
     * An engine's and a peer's: `requestsReceived`, `requestsSent`, `answersReceived` and `answersSent`, of all but the
     * base protocol. Also the relay's counters; a peer's are the refusals that name it.
     */
    traffic: counts,
    /**
     * Answers sent to requesters, relayed or the engine's own, by `CODE`, or `VENDOR/CODE` for an Experimental-Result.
     * A peer's are those sent to it.
     */
    results: counts,
    /** MsgRatePerPeer: requests from foreign peers, by `APPLICATION/COMMAND`. */
    requests: counts,
    /** Findings by Origin-Realm, in lower case; for an egress request, by Destination-Realm. Only an engine has them. */
    realms: counts,
    /** From reading a message to writing it on, by the index of its bucket. A peer's are of those that it sent. */
    addedLatency: counts,
    /** Calls to the state store, by the index of their bucket; sampled under load. A peer's go as its counters do. */
    storeLatency: counts,
  })
  .partial();
export type Tally = z.infer<typeof tallySchema>;

/** What one engine counted in one second, or in less where a snapshot changed or it stopped. Each is counted once. */
export const intervalSchema = z.object({
  /** New at each start of the engine. */
  run: z.uuid(),
  /** Rises within a run, and intervals are sent in that order. */
  sequence: z.int().positive(),
  /** Milliseconds since 1970, by the engine's clock. */
  start: z.int().nonnegative(),
  /** Longer than a second if the engine stalled, or merged intervals that waited for the console. */
  milliseconds: z.int().nonnegative(),
  /** The number of the snapshot that ran throughout. */
  snapshot: z.int().positive().nullable(),
  engine: tallySchema,
  /** By Peer_Name. */
  peers: z.record(z.string().max(255), tallySchema),
});
export type Interval = z.infer<typeof intervalSchema>;

export const intervalBatchSchema = z.object({
  format: z.literal(1),
  engine: engineNameSchema,
  /** By the engine's clock, so the console can tell how far off that is. */
  sentAt: z.int().nonnegative(),
  /** Oldest first, and possibly of several runs. An interval in which nothing was counted is left out. */
  intervals: z.array(intervalSchema).max(MAX_INTERVALS_PER_BATCH),
});
export type IntervalBatch = z.infer<typeof intervalBatchSchema>;
