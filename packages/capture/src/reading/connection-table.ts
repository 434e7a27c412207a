import { randomInt } from 'node:crypto';
import type { Ends, Flow } from './flow';
import { Limit } from './limits';
import type { Warnings } from './warnings';

/** Those of the packet at hand, which the next one overwrites. */
export interface PacketEnds extends Ends {
  readonly addresses: number[];
  sourcePort: number;
  destinationPort: number;
}

/** What is known of the traffic between two addresses and ports. */
export abstract class Entry implements Ends {
  readonly addresses: readonly number[];
  readonly sourcePort: number;
  readonly destinationPort: number;
  hash = 0;
  sameHash: Entry | undefined = undefined;
  queue: Queue | undefined = undefined;
  older: Entry | undefined = undefined;
  newer: Entry | undefined = undefined;

  constructor(
    readonly transport: Flow['transport'],
    ends: Ends,
  ) {
    this.addresses = ends.addresses.slice();
    this.sourcePort = ends.sourcePort;
    this.destinationPort = ends.destinationPort;
  }

  abstract get carriesDiameter(): boolean;
  /** Its ends have closed it, so nothing is lost by forgetting it. */
  abstract get ended(): boolean;
  abstract close(): void;
}

/** Entries in the order of their last packets. */
class Queue {
  oldest: Entry | undefined;
  newest: Entry | undefined;
  size = 0;

  add(entry: Entry): void {
    entry.queue = this;
    entry.older = this.newest;
    entry.newer = undefined;
    if (this.newest) this.newest.newer = entry;
    else this.oldest = entry;
    this.newest = entry;
    this.size++;
  }

  remove({ older, newer }: Entry): void {
    if (older) older.newer = newer;
    else this.oldest = newer;
    if (newer) newer.older = older;
    else this.newest = older;
    this.size--;
  }
}

/** Finds a packet's connection without making a key. Other traffic, however much, never pushes Diameter out. */
export class ConnectionTable {
  /** Whether the packet last found goes against its entry's direction. */
  reversed = false;
  private readonly entries = new Map<number, Entry>();
  private readonly diameter = new Queue();
  private readonly others = new Queue();
  /** So that no file can be made to collide. */
  private readonly seed = randomInt(2 ** 30);

  constructor(private readonly warnings: Warnings) {}

  find(transport: Flow['transport'], ends: Ends): Entry | undefined {
    for (let entry = this.entries.get(this.hashOf(ends)); entry; entry = entry.sameHash) {
      if (entry.transport !== transport) continue;
      this.reversed = !matches(entry, ends, false);
      if (!this.reversed || matches(entry, ends, true)) return entry;
    }
    return undefined;
  }

  add(entry: Entry): void {
    entry.hash = this.hashOf(entry);
    entry.sameHash = this.entries.get(entry.hash);
    this.entries.set(entry.hash, entry);
    this.touch(entry);
  }

  /** After each of its packets. */
  touch(entry: Entry): void {
    const queue = entry.carriesDiameter ? this.diameter : this.others;
    if (queue.newest === entry) return;
    entry.queue?.remove(entry);
    queue.add(entry);
    if (queue.size <= Limit.Connections) return;
    if (!queue.oldest!.ended) this.warnings.add('connections');
    this.close(queue.oldest!);
  }

  close(entry: Entry): void {
    entry.queue!.remove(entry);
    let before = this.entries.get(entry.hash)!;
    if (before !== entry) {
      while (before.sameHash !== entry) before = before.sameHash!;
      before.sameHash = entry.sameHash;
    } else if (entry.sameHash) this.entries.set(entry.hash, entry.sameHash);
    else this.entries.delete(entry.hash);
    entry.older = entry.newer = entry.sameHash = undefined;
    entry.close();
  }

  closeAll(): void {
    for (const queue of [this.diameter, this.others]) while (queue.oldest) this.close(queue.oldest);
  }

  /** The same for both directions. */
  private hashOf({ addresses, sourcePort, destinationPort }: Ends): number {
    const words = addresses.length >> 1;
    let source = mixed(this.seed ^ sourcePort);
    let destination = mixed(this.seed ^ destinationPort);
    for (let word = 0; word < words; word++) {
      source = mixed(source ^ addresses[word]!);
      destination = mixed(destination ^ addresses[words + word]!);
    }
    return (source + destination) & 0x3fffffff;
  }
}

function mixed(word: number): number {
  const product = Math.imul(word ^ (word >>> 16), 0x9e3779b1);
  return product ^ (product >>> 15);
}

function matches(entry: Ends, { addresses, sourcePort, destinationPort }: Ends, reversed: boolean): boolean {
  if (entry.sourcePort !== (reversed ? destinationPort : sourcePort)) return false;
  if (entry.destinationPort !== (reversed ? sourcePort : destinationPort)) return false;
  if (entry.addresses.length !== addresses.length) return false;
  const swap = reversed ? addresses.length >> 1 : 0;
  for (let word = 0; word < addresses.length; word++)
    if (entry.addresses[word ^ swap] !== addresses[word]) return false;
  return true;
}
