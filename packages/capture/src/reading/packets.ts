import { int32, uint16 } from './bytes';
import { ConnectionTable, type PacketEnds } from './connection-table';
import { IpFragments } from './ip-fragments';
import { ipStartOf, TUNNEL, UNKNOWN_LINK } from './link-layer';
import type { Reading } from './reading';
import { Sctp } from './sctp';
import { Tcp } from './tcp';

const Protocol = { Tcp: 6, Udp: 17, Fragment: 44, Authentication: 51, Sctp: 132 } as const;
/** Hop-by-hop, routing, destination, mobility, HIP and Shim6, which share one layout. */
const EXTENSIONS = new Set([0, 43, 60, 135, 139, 140]);
/** IPv4, IPv6, GRE and ESP. */
const TUNNELS = new Set([4, 41, 47, 50]);
const VXLAN_PORT = 4789;

/** Takes frames apart as far as TCP or SCTP. Throughout, `missing` more bytes were sent than lie before `end`. */
export class Packets {
  private readonly ipv4: PacketEnds = { addresses: [0, 0], sourcePort: 0, destinationPort: 0 };
  private readonly ipv6: PacketEnds = { addresses: [0, 0, 0, 0, 0, 0, 0, 0], sourcePort: 0, destinationPort: 0 };
  private readonly fragments: IpFragments;
  private readonly table: ConnectionTable;
  private readonly tcp: Tcp;
  private readonly sctp: Sctp;

  constructor(private readonly reading: Reading) {
    this.fragments = new IpFragments(reading);
    this.table = new ConnectionTable(reading.warnings);
    this.tcp = new Tcp(reading, this.table);
    this.sctp = new Sctp(reading, this.table);
  }

  read(linkType: number, bytes: Buffer, start: number, end: number, missing: number, time: number): void {
    const { reading } = this;
    reading.beginPacket(time);
    if (missing > 0) reading.warnings.allCuts++;
    const at = ipStartOf(linkType, bytes, start, end);
    if (at === UNKNOWN_LINK) reading.warnings.addLinkType(linkType);
    else if (at === TUNNEL) reading.warnings.add('tunnel');
    if (at < 0 || at + 20 > end) return;
    const version = bytes[at]! >> 4;
    if (version === 4) this.readIpv4(bytes, at, end, missing);
    else if (version === 6 && at + 40 <= end) this.readIpv6(bytes, at, end, missing);
  }

  finish(): void {
    this.reading.finish();
    this.table.closeAll();
  }

  private readIpv4(bytes: Buffer, at: number, end: number, missing: number): void {
    const start = at + (bytes[at]! & 15) * 4;
    // With segmentation offload the length may be left at 0. Otherwise it tells data from the link's padding.
    const sentEnd = at + (uint16(bytes, at + 2) || end + missing - at);
    if (sentEnd < end) end = sentEnd;
    if (start < at + 20 || start > end) return;
    const ends = this.ipv4;
    ends.addresses[0] = int32(bytes, at + 12);
    ends.addresses[1] = int32(bytes, at + 16);
    const protocol = bytes[at + 9]!;
    const place = uint16(bytes, at + 6) & 0x3fff;
    if (place === 0) return this.readPayload(protocol, ends, bytes, start, end, sentEnd - end);
    const fragment = { id: uint16(bytes, at + 4), offset: (place & 0x1fff) * 8, last: place < 0x2000 };
    this.readFragment(protocol, ends, fragment, bytes.subarray(start, end), sentEnd - end);
  }

  private readIpv6(bytes: Buffer, at: number, end: number, missing: number): void {
    const start = at + 40;
    const sentEnd = start + (uint16(bytes, at + 4) || end + missing - start);
    if (sentEnd < end) end = sentEnd;
    const ends = this.ipv6;
    for (let word = 0; word < 8; word++) ends.addresses[word] = int32(bytes, at + 8 + 4 * word);
    this.readPayload(bytes[at + 6]!, ends, bytes, start, end, sentEnd - end);
  }

  private readPayload(
    protocol: number,
    ends: PacketEnds,
    bytes: Buffer,
    at: number,
    end: number,
    missing: number,
    reassembled = false,
  ): void {
    while (at + 8 <= end) {
      if (protocol === Protocol.Tcp || protocol === Protocol.Sctp) {
        ends.sourcePort = uint16(bytes, at);
        ends.destinationPort = uint16(bytes, at + 2);
        if (protocol === Protocol.Tcp) this.tcp.read(ends, bytes, at, end, missing);
        else this.sctp.read(ends, bytes, at, end, missing);
        return;
      }
      const next = bytes[at]!;
      if (protocol === Protocol.Authentication) at += (bytes[at + 1]! + 2) * 4;
      else if (ends === this.ipv6 && EXTENSIONS.has(protocol)) at += (bytes[at + 1]! + 1) * 8;
      else if (ends === this.ipv6 && protocol === Protocol.Fragment && !reassembled) {
        const place = uint16(bytes, at + 2) & 0xfff9;
        if (place !== 0) {
          const fragment = { id: int32(bytes, at + 4), offset: place & 0xfff8, last: (place & 1) === 0 };
          return this.readFragment(next, ends, fragment, bytes.subarray(at + 8, end), missing);
        }
        at += 8;
      } else {
        const tunnel = protocol === Protocol.Udp ? uint16(bytes, at + 2) === VXLAN_PORT : TUNNELS.has(protocol);
        if (tunnel) this.reading.warnings.add('tunnel');
        return;
      }
      protocol = next;
    }
  }

  private readFragment(
    protocol: number,
    ends: PacketEnds,
    { id, offset, last }: { id: number; offset: number; last: boolean },
    data: Buffer,
    missing: number,
  ): void {
    if (TUNNELS.has(protocol)) return this.reading.warnings.add('tunnel');
    const carried = protocol === Protocol.Tcp || protocol === Protocol.Sctp || protocol === Protocol.Authentication;
    if (!carried && !(ends === this.ipv6 && EXTENSIONS.has(protocol))) return;
    if (missing > 0) return this.reading.warnings.add('cut');
    const whole = this.fragments.add(`${ends.addresses.join()} ${protocol} ${id}`, offset, last, data);
    if (whole) this.readPayload(protocol, ends, whole, 0, whole.length, 0, true);
  }
}
