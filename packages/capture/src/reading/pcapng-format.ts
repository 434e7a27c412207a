import { padded } from './bytes';
import { DAMAGED, INCOMPLETE, type Format } from './format';
import { Limit } from './limits';
import type { Packets } from './packets';
import type { Reading } from './reading';

const Block = { Section: 0x0a0d0d0a, Interface: 1, ObsoletePacket: 2, SimplePacket: 3, Packet: 6 } as const;
const Option = { End: 0, Resolution: 9, Offset: 14 } as const;
const BYTE_ORDER_MAGIC = 0x1a2b3c4d;
const MIN_BLOCK_LENGTH = 12;
/** A damaged time must still make a Date. */
const LATEST_TIME = Date.UTC(9999, 0);

/** Of the blocks that are read. */
const MIN_LENGTHS = new Map<number, number>([
  [Block.Section, 28],
  [Block.Interface, 20],
  [Block.ObsoletePacket, 32],
  [Block.SimplePacket, 16],
  [Block.Packet, 32],
]);

/** Journal entries and custom blocks, which Wireshark numbers as frames too. */
const NUMBERED = new Set([9, 0xbad, 0x40000bad]);
/** These and the lists of names and of secrets may be of any length, and are skipped unseen. */
const UNBOUNDED = new Set([...NUMBERED, 4, 10]);

class Interface {
  ticksPerSecond = 1_000_000n;
  offsetSeconds = 0n;
  private high = -1;
  private baseMs = 0;
  private baseTicks = 0;
  private rate = 0;

  constructor(
    readonly linkType: number,
    readonly snapLength: number,
  ) {}

  /** A double cannot hold 64 bits, so the upper half, which seldom changes, is divided exactly. */
  timeOf(high: number, low: number): number {
    if (high !== this.high) {
      const ticks = BigInt(high) << 32n;
      this.high = high;
      this.baseMs = Number(ticks / this.ticksPerSecond + this.offsetSeconds) * 1000;
      this.baseTicks = Number(ticks % this.ticksPerSecond);
      this.rate = Number(this.ticksPerSecond);
    }
    return Math.max(0, Math.min(LATEST_TIME, this.baseMs + ((this.baseTicks + low) * 1000) / this.rate));
  }
}

export class PcapngFormat implements Format {
  private readonly view: DataView;
  private little = true;
  private interfaces: Interface[] = [];

  private constructor(
    private readonly bytes: Buffer,
    private readonly packets: Packets,
    private readonly reading: Reading,
  ) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  static of(bytes: Buffer, packets: Packets, reading: Reading): PcapngFormat | undefined {
    const magic = bytes.readUInt32BE(8) === BYTE_ORDER_MAGIC || bytes.readUInt32LE(8) === BYTE_ORDER_MAGIC;
    return magic && bytes.readUInt32BE(0) === Block.Section ? new PcapngFormat(bytes, packets, reading) : undefined;
  }

  read(at: number, end: number): number {
    if (at + MIN_BLOCK_LENGTH > end) return INCOMPLETE;
    const { view } = this;
    const type = view.getUint32(at, this.little);
    const little = this.orderOf(type, at);
    const length = view.getUint32(at + 4, little);
    const least = MIN_LENGTHS.get(type);
    if (length < (least ?? MIN_BLOCK_LENGTH) || length % 4 !== 0) return DAMAGED;
    if (length > Limit.PacketBytes) {
      if (!UNBOUNDED.has(type)) return DAMAGED;
      if (NUMBERED.has(type)) this.reading.frame++;
      return length;
    }
    if (at + length > end) return INCOMPLETE;
    const last = at + length - 4;
    if (view.getUint32(last, little) !== length) return DAMAGED;

    if (type === Block.Packet || type === Block.ObsoletePacket) {
      const kept = view.getUint32(at + 20, little);
      if (at + 28 + kept > last) return DAMAGED;
      const source =
        this.interfaces[type === Block.Packet ? view.getUint32(at + 8, little) : view.getUint16(at + 8, little)];
      const time = source?.timeOf(view.getUint32(at + 12, little), view.getUint32(at + 16, little));
      this.packet(source, at + 28, kept, view.getUint32(at + 24, little), time);
    } else if (type === Block.SimplePacket) {
      const source = this.interfaces[0];
      const original = view.getUint32(at + 8, little);
      this.packet(source, at + 12, Math.min(original, source?.snapLength || original, length - 16), original);
    } else if (type === Block.Interface) {
      if (this.interfaces.length < Limit.Interfaces) this.interfaces.push(this.interfaceAt(at, last));
    } else if (type === Block.Section) {
      this.little = little;
      this.interfaces = [];
    } else if (NUMBERED.has(type)) this.reading.frame++;
    return length;
  }

  resumesAt(at: number, end: number): boolean | undefined {
    if (at + MIN_BLOCK_LENGTH > end) return undefined;
    const type = this.view.getUint32(at, this.little);
    const least = type <= Block.Packet || type === Block.Section ? MIN_LENGTHS.get(type) : undefined;
    if (least === undefined) return false;
    const little = this.orderOf(type, at);
    const length = this.view.getUint32(at + 4, little);
    if (length < least || length % 4 !== 0 || length > Limit.PacketBytes) return false;
    return at + length > end ? undefined : this.view.getUint32(at + length - 4, little) === length;
  }

  private orderOf(type: number, at: number): boolean {
    return type === Block.Section ? this.view.getUint32(at + 8, true) === BYTE_ORDER_MAGIC : this.little;
  }

  /** A packet without a time has that of the one before. */
  private packet(
    source: Interface | undefined,
    start: number,
    kept: number,
    original: number,
    time = this.reading.time,
  ): void {
    if (source) {
      this.packets.read(source.linkType, this.bytes, start, start + kept, Math.max(0, original - kept), time);
    } else {
      this.reading.frame++;
      this.reading.warnings.add('interfaces');
    }
  }

  private interfaceAt(start: number, end: number): Interface {
    const { view, little } = this;
    const described = new Interface(view.getUint16(start + 8, little), view.getUint32(start + 12, little));
    for (let at = start + 16; at + 4 <= end;) {
      const code = view.getUint16(at, little);
      const length = view.getUint16(at + 2, little);
      at += 4;
      if (code === Option.End || at + length > end) break;
      if (code === Option.Resolution && length === 1) {
        const resolution = view.getUint8(at);
        described.ticksPerSecond = (resolution & 0x80 ? 2n : 10n) ** BigInt(resolution & 0x7f);
      }
      if (code === Option.Offset && length === 8) described.offsetSeconds = view.getBigInt64(at, little);
      at += padded(length);
    }
    return described;
  }
}
