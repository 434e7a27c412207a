import ipaddr from 'ipaddr.js';

/** A listener on `::` sees an IPv4 peer as `::ffff:a.b.c.d`, and a link-local one with its zone. */
export const plainAddress = (address: string): string => ipaddr.process(address.replace(/%.*/, '')).toString();

/** Tells whether an address is one of the listed addresses, or lies in one of the listed CIDR blocks. */
export function matcherOf(list: readonly string[]): (address: string) => boolean {
  const entries = [...new Set(list)];
  const addresses = new Set(entries.filter((entry) => !entry.includes('/')).map(plainAddress));
  const blocks = entries.filter((entry) => entry.includes('/')).map((entry) => ipaddr.parseCIDR(entry));
  return (address) => {
    if (!ipaddr.isValid(address)) return false;
    const source = ipaddr.process(address);
    if (addresses.has(source.toString())) return true;
    return blocks.some((block) => {
      if (block[0].kind() === source.kind()) return source.match(block);
      // An IPv4 block may be written in its mapped form, but `::/0` does not admit IPv4.
      return source instanceof ipaddr.IPv4 && block[1] >= 96 && source.toIPv4MappedAddress().match(block);
    });
  };
}

export const isListed = (address: string, list: readonly string[]): boolean => matcherOf(list)(address);
