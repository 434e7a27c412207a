import { HEADER_LENGTH, HeaderOffset } from '@roamwall/diameter/codec';
import { int32, padded, uint16 } from './bytes';
import type { Ends } from './flow';
import type { Reading } from './reading';
import { Chunk, COMMON_HEADER_LENGTH, DataFlag, dataStartOf } from './sctp-chunks';
import { Association, SctpDirection } from './sctp-direction';

/** Of the associations on the same ports that have been seen in one direction only, the latest are tried. */
const MAX_UNNAMED = 64;

const keyOf = (ports: number, tag: number): string => `${ports} ${tag}`;

/** Knows a direction by its ports and verification tag, which are the same on every path. */
export class Associations {
  private readonly named = new Map<string, SctpDirection>();
  /** By their ports, the directions whose tag has yet to be seen. */
  private readonly unnamed = new Map<number, SctpDirection[]>();

  constructor(private readonly reading: Reading) {}

  /** For a packet whose path is new, or was last used by `onPath` with another tag or none. */
  directionOf(ends: Ends, onPath: SctpDirection | undefined, bytes: Buffer, start: number, end: number): SctpDirection {
    const ports = int32(bytes, start);
    const tag = int32(bytes, start + 4);
    const known = this.named.get(keyOf(ports, tag));
    // Both directions may have the same ports and, in a made-up capture, the same tag.
    if (known && known !== onPath?.reverse) {
      if (!onPath || onPath.tag !== undefined || known.reverse.tag !== undefined) return known;
      // The two directions were first seen on different paths, and taken for two associations.
      known.handOverTo(onPath);
    }
    const direction =
      (onPath?.tag === undefined ? onPath : undefined) ??
      this.unnamed.get(ports)?.findLast(({ reverse }) => repliesTo(reverse, bytes, start, end)) ??
      this.open(ends, ports);
    this.name(direction, tag);
    return direction;
  }

  name(direction: SctpDirection, tag: number): void {
    if (direction.tag !== undefined) return;
    this.unlist(direction);
    direction.tag = tag;
    direction.reverse.requests = undefined;
    // Only tools that make packets up, such as text2pcap, use 0, and for every association.
    if (tag !== 0) this.named.set(keyOf(direction.ports, tag), direction);
  }

  close(forward: SctpDirection): void {
    for (const direction of [forward, forward.reverse]) {
      if (direction.tag === undefined) this.unlist(direction);
      else if (this.named.get(keyOf(direction.ports, direction.tag)) === direction) {
        this.named.delete(keyOf(direction.ports, direction.tag));
      }
      direction.close();
    }
    forward.association.close();
  }

  private open(ends: Ends, ports: number): SctpDirection {
    const association = new Association(this.reading, 'sctp', { ...ends, addresses: ends.addresses.slice() });
    const direction = new SctpDirection(association, ports);
    const { reverse } = direction;
    const unnamed = this.unnamed.get(reverse.ports) ?? [];
    if (unnamed.push(reverse) > MAX_UNNAMED) unnamed.shift();
    this.unnamed.set(reverse.ports, unnamed);
    return direction;
  }

  private unlist(direction: SctpDirection): void {
    const unnamed = this.unnamed.get(direction.ports);
    const index = unnamed?.indexOf(direction) ?? -1;
    if (index >= 0) unnamed!.splice(index, 1);
    if (unnamed?.length === 0) this.unnamed.delete(direction.ports);
  }
}

/** Whether the packet acknowledges a chunk of `sender`, or answers one of its requests. */
function repliesTo(sender: SctpDirection, bytes: Buffer, start: number, end: number): boolean {
  for (let at = start + COMMON_HEADER_LENGTH; at + 8 <= end; at += padded(Math.max(4, uint16(bytes, at + 2)))) {
    const type = bytes[at];
    if (type === Chunk.Sack && sender.received.spans(int32(bytes, at + 4))) return true;
    if ((type !== Chunk.Data && type !== Chunk.InterleavedData) || !(bytes[at + 1]! & DataFlag.First)) continue;
    const message = dataStartOf(bytes, at);
    if (message + HEADER_LENGTH > end || bytes[message + HeaderOffset.Flags]! >= 0x80) continue;
    if (sender.hasAsked(bytes, message)) return true;
  }
  return false;
}
