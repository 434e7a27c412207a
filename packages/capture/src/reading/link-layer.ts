import { uint16 } from './bytes';

export const NOT_IP = -1;
export const TUNNEL = -2;
export const UNKNOWN_LINK = -3;

const IPV4 = 0x0800;
const IPV6 = 0x86dd;
/** AF_INET, and AF_INET6 as Linux, Windows and the BSDs number it. */
const IP_FAMILIES = new Set([2, 10, 23, 24, 28, 30]);

/** Where the IP header starts in a frame, or one of the above. The numbers are tcpdump.org's link types. */
export function ipStartOf(linkType: number, bytes: Buffer, start: number, end: number): number {
  switch (linkType) {
    case 1: // Ethernet
      return afterTags(bytes, start + 12, start + 14, end);
    case 113: // Linux cooked
      return afterTags(bytes, start + 14, start + 16, end);
    case 276: // Linux cooked, version 2
      return afterTags(bytes, start, start + 20, end);
    case 0: // BSD loopback, in the byte order of the host that captured
    case 108: // OpenBSD loopback
      return start + 4 <= end && IP_FAMILIES.has(bytes[start]! | bytes[start + 3]!) ? start + 4 : NOT_IP;
    case 12: // Raw IP as most systems number it, as OpenBSD does, and as files should
    case 14:
    case 101:
    case 228: // IPv4
    case 229: // IPv6
      return start;
    default:
      return UNKNOWN_LINK;
  }
}

function afterTags(bytes: Buffer, typeAt: number, start: number, end: number): number {
  for (; start <= end; typeAt = start + 2, start += 4) {
    const type = uint16(bytes, typeAt);
    if (type === IPV4 || type === IPV6) return start;
    // MPLS and PPPoE.
    if (type === 0x8847 || type === 0x8864) return TUNNEL;
    if (type !== 0x8100 && type !== 0x88a8 && type !== 0x9100 && type !== 0x9200) break;
  }
  return NOT_IP;
}
