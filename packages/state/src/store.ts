import type { Digits, MemoryName, Subscriber } from './subscriber';

/** The prefix of every IMSI. */
export const EVERY_IMSI: Digits = 1;

/** An RSR. It ends the registrations at `node` that were made before it, for the IMSIs under its prefixes. */
export interface Reset {
  /** The peer that sent it, against whose limit it counts. */
  readonly sender: string;
  readonly node: string;
  /**
   * A partner's HSS ends only the registrations that it made, or with `everyHostIn` those of its pool. Absent for a home
   * HSS, which ends outbound ones.
   */
  readonly foreignHss?: string;
  readonly prefixes: readonly Digits[];
  readonly at: number;
}

/** What the stateful countermeasures remember. Any call may throw, which is a failure of the store. */
export interface StateStore {
  /** Fills `into`, leaving out what has expired by `now` and the registrations that a reset has ended. */
  read(imsi: Digits, now: number, into: Subscriber): void;
  write(imsi: Digits, subscriber: Subscriber): void;
  /** A hint that these will be read soon. It changes nothing, and any number may be given. */
  prefetch?(imsis: Float64Array): void;
  reset(reset: Reset): void;
  /** Counts one request of a kind, and returns how many the peer has sent in this second of the clock. */
  countRequest(peer: string, kind: string, now: number): number;
  /** What `countRequest` gave for the request in hand, or less if it was not counted so. It counts nothing. */
  requestsSoFar?(peer: string, kind: string, now: number): number;
  /** Is told with each policy which memories are learned. One that was left out starts anew when it comes back. */
  learn(memories: readonly MemoryName[], now: number): void;
  /** When the memory was last added, or the store last turned out to be empty. Nothing if it is not being learned. */
  learnedSince(memory: MemoryName): number | undefined;
  /** The latest `madeAt` or `at` that it has met. What happens next is ordered after it, whatever the clock says. */
  readonly latestOrder: number;
}

/** What an engineer asks of a store. It is off the message path, so a store may take its time, or reject. */
export interface SubscriberRecords {
  /** What a message at `now` would find. It changes nothing, and renews no TTL. */
  lookUp(imsi: Digits, now: number): Promise<Subscriber>;
  /** Forgets these memories in one step, and leaves the others as they are. Gives those that held something. */
  clear(imsi: Digits, memories: readonly MemoryName[], now: number): Promise<MemoryName[]>;
}

/** It always ends, within the store's time-out. */
export interface Wait {
  readonly over: boolean;
  /** Only while it is not over. */
  whenOver(listener: () => void): void;
}

/** What one request will ask of the store. */
export interface Needs {
  readonly imsi: Digits | undefined;
  readonly rate: { readonly peer: string; readonly kind: string; readonly threshold: number } | undefined;
}

/** What a store has fetched, or is fetching, for one transaction. */
export interface Fetch {
  readonly wait: Wait | undefined;
  /** How long the store took to answer, once it has. */
  readonly tookMs: number | undefined;
}

/** A store outside the process. Its calls answer at once, from what was fetched for the message in hand. */
export interface RemoteStore extends StateStore {
  fetch(needs: Needs, now: number): Fetch;
  /** The calls that follow are about this fetch's request. */
  attendRequest(fetch: Fetch | undefined): void;
  /** The calls that follow are about its answer, which teaches even if the fetch failed. */
  attendAnswer(fetch: Fetch | undefined): void;
  /** Whether the subscriber was asked for on behalf of the message in hand. */
  hasFetched(imsi: Digits): boolean;
  /** Ends when other engines can read what was written since the last call. Nothing if that was only a renewal. */
  takeLearning(): Wait | undefined;
}

export const isRemote = (store: StateStore): store is RemoteStore => 'fetch' in store;
