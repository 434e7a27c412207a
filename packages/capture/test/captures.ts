import { pcapFile, pcapngFile } from './files';
import { dataChunk, ethernet, Flag, sctp, tcp } from './packets';

const MAX_PAYLOAD = 60_000;

export const piecesOf = (bytes, size) =>
  Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
    bytes.subarray(index * size, (index + 1) * size),
  );

/** The IP packets, as `{ time, bytes }`, that carry these messages. No handshake comes before them. */
export function packetsOf(messages, { transport = 'tcp', size = MAX_PAYLOAD } = {}) {
  const directions = new Map();
  const directionOf = (from, to) => {
    const key = `${from} ${to}`;
    if (!directions.has(key))
      directions.set(key, { tag: 1000 + directions.size, next: 1 + 100_000 * directions.size, ssn: 0 });
    return directions.get(key);
  };
  return messages.flatMap(({ time, bytes, from, to }) => {
    const [here, there] = [directionOf(from, to), directionOf(to, from)];
    const ssn = here.ssn++;
    return piecesOf(Buffer.from(bytes), size).map((data, index, { length }) => {
      const { next } = here;
      here.next += transport === 'tcp' ? data.length : 1;
      if (transport === 'tcp')
        return { time, bytes: tcp(from, to, { seq: next, ack: there.next, flags: Flag.Push, data }) };
      const place = { first: index === 0, last: index === length - 1, ssn };
      return { time, bytes: sctp(from, to, here.tag, dataChunk(next, data, place)) };
    });
  });
}

/**
 * A capture of `{ time, bytes, from: '10.0.0.1:3868', to: '10.0.0.2:40000' }`, on Ethernet. `time` is a Date or
 * milliseconds, `transport` 'tcp' or 'sctp', and `format` 'pcap' or 'pcapng'.
 */
export function captureOf(messages, { transport = 'tcp', format = 'pcap', size = MAX_PAYLOAD } = {}) {
  const frames = packetsOf(messages, { transport, size }).map(({ time, bytes }) => ({ time, bytes: ethernet(bytes) }));
  return (format === 'pcap' ? pcapFile : pcapngFile)(frames, { linkType: 1 });
}
