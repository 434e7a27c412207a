import { MAX_FRAME_LENGTH } from '@roamwall/diameter/codec';
import { Limit } from './limits';

const figure = (count: number): string => count.toLocaleString('en-US');
const some = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;
const mib = (bytes: number): string => `${bytes / 2 ** 20} MiB`;

const SENTENCES = {
  damage: (count) => `The file is damaged in ${some(count, 'place')}, and the packets there were skipped.`,
  interfaces: (count) =>
    `Skipped ${some(count, 'packet')} of interfaces that the file does not describe, or past the limit of ${figure(Limit.Interfaces)}.`,
  tunnel: (count) =>
    `Skipped ${some(count, 'packet')} in tunnels (GRE, IP in IP, VXLAN, MPLS, PPPoE or IPsec); capture where the traffic is unwrapped.`,
  tls: (count) =>
    `Skipped what looks like TLS on ${some(count, 'Diameter connection')}; capture where the traffic is not encrypted.`,
  cut: (count) => `The snap length cut ${some(count, 'packet')} short; capture whole packets, as tcpdump -s 0 does.`,
  fragments: (count) => `Skipped ${some(count, 'fragmented IP packet')} that could not be put together.`,
  gap: (count) => `The capture lacks TCP segments in ${some(count, 'place')}, so messages may be missing.`,
  chunks: (count) => `The capture lacks ${some(count, 'SCTP chunk')}, so messages may be missing.`,
  numbers: (count) =>
    `Read ${some(count, 'message')} as new that repeated a TCP sequence number or an SCTP TSN with other content.`,
  header: (count) =>
    `Skipped ${some(count, 'message')} with a version other than 1, or a length that is wrong or over ${mib(MAX_FRAME_LENGTH)}.`,
  partial: (count) => `Skipped ${some(count, 'message')} of which the capture holds only a part.`,
  stray: (count) =>
    `Skipped ${some(count, 'byte')} outside any whole message, as when a capture begins in the middle of one.`,
  connections: (count) =>
    `The limit of ${figure(Limit.Connections)} open connections was reached, so the reader forgot ${some(count, 'idle one')}.`,
  flow: (count) =>
    `A connection reached the limit on what may wait for missing packets ${some(count, 'time')}, and the reader went on without them.`,
  held: (count) =>
    `The limit of ${mib(Limit.HeldBytes)} of unfinished messages and packets was reached ${some(count, 'time')}, and the oldest were given up.`,
} satisfies Record<string, (count: number) => string>;

export type Trouble = keyof typeof SENTENCES;

const LINK_TYPES_NAMED = 5;

/** Counts what went wrong, and says each kind once. */
export class Warnings {
  /** What is wrong with the file's end. */
  ending: string | undefined;
  /** Packets that were cut short, whatever they carry. They all matter if no Diameter is found. */
  allCuts = 0;
  private readonly counts = new Map<Trouble, number>();
  private readonly linkTypes = new Map<number, number>();

  add(trouble: Trouble, count = 1): void {
    if (count > 0) this.counts.set(trouble, (this.counts.get(trouble) ?? 0) + count);
  }

  addLinkType(linkType: number): void {
    this.linkTypes.set(linkType, (this.linkTypes.get(linkType) ?? 0) + 1);
  }

  sentences(frames: number, messages: number): string[] {
    const sentences = this.ending ? [this.ending] : [];
    if (this.linkTypes.size > 0) sentences.push(this.aboutLinkTypes());
    if (messages === 0) this.add('cut', this.allCuts - (this.counts.get('cut') ?? 0));
    for (const trouble of Object.keys(SENTENCES) as Trouble[]) {
      const count = this.counts.get(trouble);
      if (count) sentences.push(SENTENCES[trouble](count));
    }
    if (frames === 0) sentences.push('The capture holds no packets.');
    else if (messages === 0) sentences.push(`Found no Diameter message in ${some(frames, 'packet')}.`);
    return sentences;
  }

  private aboutLinkTypes(): string {
    const packets = [...this.linkTypes.values()].reduce((sum, count) => sum + count);
    const named = [...this.linkTypes.keys()].slice(0, LINK_TYPES_NAMED).join(', ');
    const types = `${this.linkTypes.size > 1 ? 'types' : 'type'} ${named}${this.linkTypes.size > LINK_TYPES_NAMED ? ' and others' : ''}`;
    return `Skipped ${some(packets, 'packet')} of link ${types}; only Ethernet, Linux cooked, loopback and raw IP are read.`;
  }
}
