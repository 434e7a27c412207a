import type { IncomingMessage } from 'node:http';
import { BlockList, isIP } from 'node:net';

/** A listener on `::` sees an IPv4 client as `::ffff:a.b.c.d`. */
const unmapped = (address: string): string => address.replace(/^::ffff:(?=\d+\.)/i, '');
const familyOf = (address: string) => (isIP(address) === 6 ? 'ipv6' : 'ipv4');

/** What counts as one client: an IPv6 host commonly holds a whole /64, and could take a new address for each request. */
export function networkOf(address: string): string {
  if (!address.includes(':') || address.includes('.')) return unmapped(address);
  const [head = [], tail = []] = address.split('::').map((part) => part.split(':').filter(Boolean));
  const zeros = Array<string>(Math.max(0, 8 - head.length - tail.length)).fill('0');
  return [...head, ...zeros, ...tail].slice(0, 4).join(':');
}

/** The proxies whose X-Forwarded-For is believed. */
export class TrustedProxies {
  private readonly list = new BlockList();

  /** Throws unless each entry is an address or a CIDR block. */
  constructor(entries: readonly string[] = []) {
    for (const entry of entries) {
      const [, address = '', prefix] = /^([^/]+)(?:\/(\d+))?$/.exec(entry) ?? [];
      const bits = isIP(address) === 6 ? 128 : 32;
      if (!isIP(address) || Number(prefix) > bits) throw new Error('Give an IP address, or a block like 10.0.0.0/24.');
      this.list.addSubnet(address, Number(prefix ?? bits), familyOf(address));
    }
  }

  /** Reads the header from its end, since what stands before the first proxy's entry is the client's own word. */
  clientOf({ socket, headers }: IncomingMessage): string {
    let client = unmapped(socket.remoteAddress ?? 'an unknown address');
    const hops = String(headers['x-forwarded-for'] ?? '').split(',');
    while (hops.length > 0 && this.list.check(client, familyOf(client))) {
      // Some proxies add the port. A zone would let a client choose any number of names.
      const hop = hops
        .pop()!
        .trim()
        .replace(/^\[(.*)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2');
      if (!isIP(hop) || hop.includes('%')) break;
      client = unmapped(hop);
    }
    return client;
  }
}
