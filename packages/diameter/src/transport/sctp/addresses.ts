import { lookup } from 'node:dns/promises';
import ipaddr from 'ipaddr.js';
import { plainAddress } from '../address-list';
import { checked, libc } from './libc';

const AF_INET = 2;
const AF_INET6 = 10;
const SOCK_DGRAM = 2;
export const SOCK_CLOEXEC = 0x80000;

/** Of `sockaddr_in` and `sockaddr_in6`. */
const IPV4 = { length: 16, addressAt: 4, addressLength: 4 };
const IPV6 = { length: 28, addressAt: 8, addressLength: 16 };

/** An IPv6 socket takes IPv4 addresses too. */
export const familyOf = (addresses: readonly string[]): number =>
  addresses.some((address) => address.includes(':')) ? AF_INET6 : AF_INET;

/** Every address of a host, which may itself be an address. */
export async function addressesOf(host: string): Promise<string[]> {
  const addresses = (await lookup(host, { all: true })).map(({ address }) => plainAddress(address));
  const usable = addresses.filter((address) => !/^fe[89ab].:/.test(address));
  if (usable.length === 0) throw new Error(`SCTP does not use link-local addresses such as ${addresses.join(', ')}`);
  return usable;
}

export function toSockaddr(address: string, port: number): Buffer {
  const family = familyOf([address]);
  const { length, addressAt } = family === AF_INET ? IPV4 : IPV6;
  const bytes = Buffer.alloc(length);
  bytes.writeUInt16LE(family, 0);
  bytes.writeUInt16BE(port, 2);
  bytes.set(ipaddr.parse(address).toByteArray(), addressAt);
  return bytes;
}

/** Reads so many of them, laid end to end. */
export function fromSockaddrs(bytes: Buffer, count: number): string[] {
  const addresses: string[] = [];
  for (let at = 0; addresses.length < count;) {
    const { length, addressAt, addressLength } = bytes.readUInt16LE(at) === AF_INET ? IPV4 : IPV6;
    const address = bytes.subarray(at + addressAt, at + addressAt + addressLength);
    addresses.push(plainAddress(ipaddr.fromByteArray([...address]).toString()));
    at += length;
  }
  return addresses;
}

/** The address that the routing table sends from, towards this one. Connecting a UDP socket sends nothing. */
export function sourceTowards(address: string, port: number): string {
  const system = libc();
  const fd = checked('socket', system.socket(familyOf([address]), SOCK_DGRAM | SOCK_CLOEXEC, 0));
  try {
    const target = toSockaddr(address, port);
    checked('connect', system.connect(fd, target, target.length));
    const source = Buffer.alloc(IPV6.length);
    checked('getsockname', system.getsockname(fd, source, Uint32Array.of(source.length)));
    return fromSockaddrs(source, 1)[0]!;
  } finally {
    system.close(fd);
  }
}
