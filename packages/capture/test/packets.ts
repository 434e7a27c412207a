import { isIPv4 } from 'node:net';

export const TCP = 6;
export const SCTP = 132;
export const Flag = { Fin: 1, Syn: 2, Reset: 4, Push: 8, Ack: 16 };

export const u16 = (value) => Buffer.of(value >>> 8, value);
export const u32 = (value) => Buffer.of(value >>> 24, value >>> 16, value >>> 8, value);
export const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
export const pad = (bytes) => join(bytes, Buffer.alloc(-bytes.length & 3));

/** Of `10.0.0.1:3868` or `[2001:db8::1]:3868`. */
export function endOf(text) {
  const [, host, port] = /^\[?(.*?)\]?:(\d+)$/.exec(text);
  if (isIPv4(host)) return { address: Buffer.from(host.split('.').map(Number)), port: Number(port) };
  const [head, tail = []] = host.split('::').map((half) => half.split(':').filter(Boolean));
  const groups = [...head, ...Array(8 - head.length - tail.length).fill('0'), ...tail];
  return { address: join(...groups.map((group) => u16(parseInt(group, 16)))), port: Number(port) };
}

const portsOf = (from, to) => join(u16(endOf(from).port), u16(endOf(to).port));

/** An IPv4 or IPv6 packet, as the addresses are. No checksum is filled in, here or below. */
export function ip(from, to, protocol, payload, { length, id = 0, place = 0, options = Buffer.alloc(0) } = {}) {
  const addresses = join(endOf(from).address, endOf(to).address);
  if (addresses.length > 8)
    return join([0x60, 0, 0, 0], u16(length ?? payload.length), [protocol, 64], addresses, payload);
  const header = 20 + options.length;
  const total = u16(length ?? header + payload.length);
  return join([0x40 + header / 4, 0], total, u16(id), u16(place), [64, protocol, 0, 0], addresses, options, payload);
}

/** The packets that carry `payload` in fragments of `size` bytes, a multiple of 8. */
export function ipFragments(from, to, protocol, payload, size, id = 1) {
  return Array.from({ length: Math.ceil(payload.length / size) }, (_, index) => {
    const offset = index * size;
    const data = payload.subarray(offset, offset + size);
    const more = offset + size < payload.length ? 1 : 0;
    if (endOf(from).address.length === 4)
      return ip(from, to, protocol, data, { id, place: (more << 13) | (offset / 8) });
    return ip(from, to, 44, join([protocol, 0], u16(offset | more), u32(id), data));
  });
}

/** Without `ack`, the segment acknowledges nothing. */
export function tcpSegment(from, to, { seq, ack, flags = 0, data = Buffer.alloc(0), options = Buffer.alloc(0) }) {
  const bits = [(5 + options.length / 4) << 4, flags | (ack === undefined ? 0 : Flag.Ack)];
  return join(portsOf(from, to), u32(seq), u32(ack ?? 0), bits, u16(0xffff), u32(0), options, data);
}

export const tcp = (from, to, segment) => ip(from, to, TCP, tcpSegment(from, to, segment));

export const sctpPacket = (from, to, tag, ...chunks) => join(portsOf(from, to), u32(tag), u32(0), ...chunks);
export const sctp = (from, to, tag, ...chunks) => ip(from, to, SCTP, sctpPacket(from, to, tag, ...chunks));

export function chunk(type, flags, ...parts) {
  const value = join(...parts);
  return pad(join([type, flags], u16(4 + value.length), value));
}

const placeOf = (first, last) => (first ? 2 : 0) | (last ? 1 : 0);

export const dataChunk = (tsn, data, { first = true, last = true, stream = 0, ssn = 0, ppid = 46 } = {}) =>
  chunk(0, placeOf(first, last), u32(tsn), u16(stream), u16(ssn), u32(ppid), data);

export const iDataChunk = (tsn, data, { fsn = 0, last = true, stream = 0, mid = 0, ppid = 46 } = {}) =>
  chunk(64, placeOf(fsn === 0, last), u32(tsn), u16(stream), u16(0), u32(mid), u32(fsn || ppid), data);

export const sackChunk = (tsn) => chunk(3, 0, u32(tsn), u32(65_535), u32(0));

/** INIT is of type 1, and INIT ACK of type 2. */
export const initChunk = (type, tag, tsn) => chunk(type, 0, u32(tag), u32(65_535), u16(10), u16(10), u32(tsn));

const isIpv6 = (packet) => packet[0] >> 4 === 6;
const etherTypeOf = (packet) => u16(isIpv6(packet) ? 0x86dd : 0x0800);
const MAC = [2, 0, 0, 0, 0, 1];

/** `tags` are the types of VLAN tags. A short frame is padded, as on the wire. */
export function ethernet(packet, tags = []) {
  const frame = join(MAC, MAC, ...tags.map((type) => join(u16(type), u16(7))), etherTypeOf(packet), packet);
  return join(frame, Buffer.alloc(Math.max(0, 60 - frame.length)));
}

/** Each link's type, and how it wraps an IP packet. */
export const LINKS = {
  ethernet: [1, (packet) => ethernet(packet)],
  vlan: [1, (packet) => ethernet(packet, [0x8100])],
  'stacked vlans': [1, (packet) => ethernet(packet, [0x88a8, 0x9100, 0x8100])],
  cooked: [113, (packet) => join(u16(0), u16(1), u16(6), MAC, u16(0), etherTypeOf(packet), packet)],
  'cooked with a vlan': [
    113,
    (packet) => join(u16(0), u16(1), u16(6), MAC, u16(0), u16(0x8100), u16(7), etherTypeOf(packet), packet),
  ],
  'cooked 2': [276, (packet) => join(etherTypeOf(packet), u16(0), u32(1), u16(1), [0, 6], MAC, u16(0), packet)],
  'null, little-endian': [0, (packet) => join(u32(isIpv6(packet) ? 30 : 2).reverse(), packet)],
  'null, big-endian': [0, (packet) => join(u32(isIpv6(packet) ? 28 : 2), packet)],
  loop: [108, (packet) => join(u32(isIpv6(packet) ? 24 : 2), packet)],
  raw: [101, (packet) => packet],
  'raw 12': [12, (packet) => packet],
  'raw 14': [14, (packet) => packet],
};
