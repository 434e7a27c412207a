import { DAMAGED, INCOMPLETE, type Format } from './format';
import { Limit } from './limits';
import type { Packets } from './packets';

const FILE_HEADER_LENGTH = 24;
const DAY_SECONDS = 86_400;
/** Some writers leave the link's header out of a packet's original length. */
const LENGTH_SLACK = 64;

const VARIANTS = new Map([
  [0xa1b2c3d4, { ticksPerMs: 1e3, headerLength: 16 }],
  [0xa1b23c4d, { ticksPerMs: 1e6, headerLength: 16 }],
  // Of a patched tcpdump, which some routers still have.
  [0xa1b2cd34, { ticksPerMs: 1e3, headerLength: 24 }],
]);

export class PcapFormat implements Format {
  private linkType = -1;
  /** Of the last packet. */
  private seconds = -1;

  private constructor(
    private readonly bytes: Buffer,
    private readonly view: DataView,
    private readonly packets: Packets,
    private readonly little: boolean,
    private readonly ticksPerMs: number,
    private readonly headerLength: number,
  ) {}

  static of(bytes: Buffer, packets: Packets): PcapFormat | undefined {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const little = bytes[0] !== 0xa1;
    const variant = VARIANTS.get(view.getUint32(0, little));
    return variant && new PcapFormat(bytes, view, packets, little, variant.ticksPerMs, variant.headerLength);
  }

  read(at: number, end: number): number {
    const { view, little } = this;
    if (this.linkType < 0) {
      if (at + FILE_HEADER_LENGTH > end) return INCOMPLETE;
      // The upper bits tell of frame checksums, which IP's own length leaves out.
      this.linkType = view.getUint32(at + 20, little) & 0xffff;
      return FILE_HEADER_LENGTH;
    }
    const start = at + this.headerLength;
    if (start > end) return INCOMPLETE;
    const kept = view.getUint32(at + 8, little);
    const original = view.getUint32(at + 12, little) || kept;
    if (original === 0 || original >= 2 ** 28 || kept > Limit.PacketBytes || kept > original + LENGTH_SLACK) {
      return DAMAGED;
    }
    const seconds = view.getUint32(at, little);
    const ticks = view.getUint32(at + 4, little);
    if (ticks > 1000 * this.ticksPerMs && Math.abs(seconds - this.seconds) > DAY_SECONDS && this.seconds >= 0) {
      return DAMAGED;
    }
    if (start + kept > end) return INCOMPLETE;
    this.seconds = seconds;
    const time = seconds * 1000 + ticks / this.ticksPerMs;
    this.packets.read(this.linkType, this.bytes, start, start + kept, Math.max(0, original - kept), time);
    return this.headerLength + kept;
  }

  /** Nothing marks a record, so several in a row must look like one: two if they are near the last in time, else four. */
  resumesAt(start: number, end: number, last: boolean): boolean | undefined {
    const { view, little } = this;
    if (this.linkType < 0) return false;
    let needed = 2;
    for (let at = start, count = 0, before = this.seconds; count < needed; count++) {
      if (last && at === end) return needed === 2 || count > 1;
      if (at + this.headerLength > end) return undefined;
      const seconds = view.getUint32(at, little);
      const kept = view.getUint32(at + 8, little);
      const original = view.getUint32(at + 12, little);
      if (kept < 20 || kept > original || view.getUint32(at + 4, little) >= 1000 * this.ticksPerMs) return false;
      if (Math.abs(seconds - before) > DAY_SECONDS) {
        if (count > 0) return false;
        needed = 4;
      }
      before = seconds;
      at += this.headerLength + kept;
      if (original > Limit.PacketBytes || at - start > Limit.PacketBytes) return false;
    }
    return true;
  }
}
