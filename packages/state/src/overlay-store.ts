import { BuiltInStore } from './built-in/built-in-store';
import { isRemote, type Reset, type StateStore } from './store';
import { MEMORY_NAMES, Subscriber, type Digits, type Memory, type MemoryName, type Registration } from './subscriber';

/** The two policies read the clock one after the other. */
const SKEW_MS = 2000;
const MAX_RESET_MARKS = 1000;

/** For each memory that differs from the live one, a stamp of the live one as it was then. */
type Divergence = Partial<Record<MemoryName, number>>;

/**
 * The live state as another policy would have left it. It never writes to the live store, and holds only the memories
 * that differ. Once the live one has learned something unseen, such as from another engine, that one holds again.
 */
export class OverlayStore implements StateStore {
  /** Subscribers whose differences were forgotten for lack of room. */
  evicted = 0;
  private readonly own: BuiltInStore;
  private readonly diverged = new Map<Digits, Divergence>();
  /** Stays at the oldest entry. A new iterator would have to pass all that were deleted before it. */
  private readonly oldest = this.diverged.keys();
  private readonly scratch = new Subscriber();
  /** The subscriber between `open` and `close`. */
  private readonly opened = new Subscriber();
  private openedImsi: Digits | undefined;
  private memories: readonly MemoryName[] = [];

  constructor(
    private readonly live: StateStore,
    private readonly maxSubscribers: number,
  ) {
    this.own = new BuiltInStore({ maxSubscribers, maxHostNames: maxSubscribers, maxResetMarks: MAX_RESET_MARKS });
  }

  get size(): number {
    return this.diverged.size;
  }

  get latestOrder(): number {
    return Math.max(this.live.latestOrder, this.own.latestOrder);
  }

  /** Call it before either policy learns from a message. What is written is kept only between this and `close`. */
  open(imsi: Digits, now: number): void {
    this.openedImsi = undefined;
    try {
      this.read(imsi, now, this.opened);
      this.openedImsi = imsi;
    } catch {
      this.forget(imsi);
    }
  }

  /** Call it once both have. */
  close(now: number): void {
    const { openedImsi: imsi, opened, scratch: live } = this;
    this.openedImsi = undefined;
    if (imsi === undefined) return;
    this.readLive(imsi, now, live);
    const differing = this.memories.filter((name) => !isAlike(opened[name], live[name]));
    if (differing.length === 0) return this.forget(imsi);
    if (!this.diverged.has(imsi) && this.diverged.size >= this.maxSubscribers) {
      this.forget(this.oldest.next().value!);
      this.evicted++;
    }
    this.diverged.set(imsi, Object.fromEntries(differing.map((name) => [name, stampOf(live[name])])));
    this.own.write(imsi, opened);
  }

  /** For a subscriber with a message that only the live policy has seen. */
  forget(imsi: Digits): void {
    if (this.diverged.delete(imsi)) this.own.forget(imsi);
  }

  read(imsi: Digits, now: number, into: Subscriber): void {
    if (imsi === this.openedImsi) return copy(this.opened, into);
    this.readLive(imsi, now, into);
    const divergence = this.diverged.get(imsi);
    if (!divergence) return;
    this.own.read(imsi, now, this.scratch);
    for (const name of this.memories) {
      const [then, present] = [divergence[name], stampOf(into[name])];
      // A live memory that has expired has learned nothing new.
      if (then !== undefined && (present === then || present === 0)) into[name].copy(this.scratch[name]);
    }
  }

  write(imsi: Digits, subscriber: Subscriber): void {
    if (imsi === this.openedImsi) copy(subscriber, this.opened);
  }

  reset(reset: Reset): void {
    this.own.reset(reset);
  }

  /** The live count takes in other engines, and the requests that were not shown here. */
  countRequest(peer: string, kind: string, now: number): number {
    return Math.max(this.own.countRequest(peer, kind, now), this.live.requestsSoFar?.(peer, kind, now) ?? 0);
  }

  learn(memories: readonly MemoryName[], now: number): void {
    this.memories = memories;
    this.own.learn(memories, now);
  }

  learnedSince(memory: MemoryName): number | undefined {
    return this.live.learnedSince(memory) ?? this.own.learnedSince(memory);
  }

  sweep(now: number): void {
    this.own.sweep(now);
  }

  /** A remote store is not asked about a type of roamer that the live policy learns nothing of. */
  private readLive(imsi: Digits, now: number, into: Subscriber): void {
    if (!isRemote(this.live) || this.live.hasFetched(imsi)) this.live.read(imsi, now, into);
    else for (const name of MEMORY_NAMES) into[name].forget();
  }
}

function copy(from: Subscriber, into: Subscriber): void {
  for (const name of MEMORY_NAMES) into[name].copy(from[name]);
}

/** Changes with whatever the memory learns, but not when it is only renewed. Zero while it knows nothing. */
const stampOf = ({ expiresAt, plmn, seenAt, mme, sgsn }: Memory): number =>
  expiresAt === 0 ? 0 : 1 + plmn + seenAt + 2 * mme.madeAt + 3 * sgsn.madeAt;

/** A store keeps a registration's HSS or its PLMN, and not both. */
const isSamePlace = (a: Registration, b: Registration): boolean =>
  a.node === b.node && a.hss === b.hss && (a.hss !== '' || a.plmn === b.plmn);

const isAlike = (a: Memory, b: Memory): boolean =>
  a.plmn === b.plmn &&
  Math.abs(a.expiresAt - b.expiresAt) < SKEW_MS &&
  // The built-in store does not keep the time of an authentication, which nothing is judged by.
  (a.seenAt === 0 || b.seenAt === 0 || Math.abs(a.seenAt - b.seenAt) < SKEW_MS) &&
  isSamePlace(a.mme, b.mme) &&
  isSamePlace(a.sgsn, b.sgsn);
