/** One direction of a TCP connection or SCTP association. The same object for as long as the connection is followed. */
export interface Flow {
  readonly transport: 'tcp' | 'sctp';
  /** IPv4 dotted, or IPv6 in canonical short form. With multi-homing, of the path that was seen first. */
  readonly source: string;
  readonly sourcePort: number;
  readonly destination: string;
  readonly destinationPort: number;
  /** A new connection on the same ports gets new objects. */
  readonly reverse: Flow;
}

/**
 * The whole message lies at `bytes[start…]`, and holds only during the call. `time` is milliseconds since 1970, perhaps
 * fractional, of the packet that completed it; `frame` counts from 1.
 */
export type MessageVisitor = (bytes: Buffer, start: number, flow: Flow, time: number, frame: number) => void;

/** Addresses are 32-bit words: the source's and then the destination's, so two for IPv4 and eight for IPv6. */
export interface Ends {
  readonly addresses: readonly number[];
  readonly sourcePort: number;
  readonly destinationPort: number;
}

export function flowOf(transport: Flow['transport'], { addresses, sourcePort, destinationPort }: Ends): Flow {
  const source = textOf(addresses.slice(0, addresses.length / 2));
  const destination = textOf(addresses.slice(addresses.length / 2));
  const flow = { transport, source, sourcePort, destination, destinationPort, reverse: undefined as unknown as Flow };
  flow.reverse = {
    transport,
    source: destination,
    sourcePort: destinationPort,
    destination: source,
    destinationPort: sourcePort,
    reverse: flow,
  };
  return flow;
}

const dotted = (word: number): string => `${word >>> 24}.${(word >>> 16) & 255}.${(word >>> 8) & 255}.${word & 255}`;

/** RFC 5952. */
function textOf(words: readonly number[]): string {
  if (words.length === 1) return dotted(words[0]!);
  if (words[0] === 0 && words[1] === 0 && words[2] === 0xffff) return `::ffff:${dotted(words[3]!)}`;
  const groups = words.flatMap((word) => [(word >>> 16).toString(16), (word & 0xffff).toString(16)]);
  let longest = 0;
  let end = 0;
  for (let at = 0, run = 0; at < groups.length; at++) {
    run = groups[at] === '0' ? run + 1 : 0;
    if (run > longest) [longest, end] = [run, at + 1];
  }
  return longest < 2 ? groups.join(':') : `${groups.slice(0, end - longest).join(':')}::${groups.slice(end).join(':')}`;
}
