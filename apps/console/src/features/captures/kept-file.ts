import { closeSync, createReadStream, fsyncSync, openSync, writeFileSync } from 'node:fs';
import { keepMessage, wholeLengthOf } from '@roamwall/capture';
import type { Flow, MessageVisitor } from '@roamwall/capture/reading';
import { PlainError } from '@roamwall/host';
import { inGigabytes, MAX_CONNECTIONS, MAX_KEPT_BYTES } from './limits';

// After the first line come records, each a length of 4 bytes, a flow's number of 4, and a body. A flow's first record
// has the JSON of its ends, and stands for its reverse too, whose number is one more. Each later one has a time of
// 8 bytes, a frame's number of 4, and a message.

const FIRST_LINE = Buffer.from('Roamwall capture, format 1\n');
const RECORD_HEADER = 8;
const MESSAGE_HEADER = 12;
const CHUNK_BYTES = 1 << 20;

type Ends = Omit<Flow, 'reverse'>;

/** Writes a capture's Diameter messages, with their keys zeroed, and nothing else of it. */
export class KeptFileWriter {
  bytes = FIRST_LINE.length;
  private readonly file: number;
  private readonly numbers = new WeakMap<Flow, number>();
  private connections = 0;
  private unwritten: Buffer[] = [FIRST_LINE];

  constructor(path: string) {
    this.file = openSync(path, 'wx', 0o600);
  }

  readonly visit: MessageVisitor = (bytes, start, flow, time, frame) => {
    const number = this.numbers.get(flow) ?? this.addFlow(flow);
    const message = bytes.subarray(start, start + wholeLengthOf(bytes.subarray(start, start + 20)));
    const header = Buffer.allocUnsafe(MESSAGE_HEADER);
    header.writeDoubleBE(time);
    header.writeUInt32BE(frame >>> 0, 8);
    this.add(number, header, keepMessage(message, message.length));
  };

  flush(): void {
    writeFileSync(this.file, Buffer.concat(this.unwritten));
    this.unwritten = [];
  }

  close(): void {
    this.flush();
    fsyncSync(this.file);
    closeSync(this.file);
  }

  private addFlow(flow: Flow): number {
    if (this.connections === MAX_CONNECTIONS)
      throw new PlainError(`The capture has more than ${MAX_CONNECTIONS} Diameter connections. Split it.`);
    const number = 2 * this.connections++;
    this.numbers.set(flow, number).set(flow.reverse, number + 1);
    const { transport, source, sourcePort, destination, destinationPort } = flow;
    this.add(number, Buffer.from(JSON.stringify({ transport, source, sourcePort, destination, destinationPort })));
    return number;
  }

  private add(flow: number, ...body: Buffer[]): void {
    const length = body.reduce((sum, part) => sum + part.length, RECORD_HEADER);
    if ((this.bytes += length) > MAX_KEPT_BYTES) {
      const advice = 'Split it, or use `roamwall replay`, which has no limit.';
      throw new PlainError(`The capture has more than ${inGigabytes(MAX_KEPT_BYTES)} of Diameter messages. ${advice}`);
    }
    const header = Buffer.allocUnsafe(RECORD_HEADER);
    header.writeUInt32BE(length);
    header.writeUInt32BE(flow, 4);
    this.unwritten.push(header, ...body);
  }
}

/** `progress` is told how many bytes have been read. */
export async function readKeptFile(path: string, visit: MessageVisitor, progress: (bytes: number) => void) {
  const damaged = () => new PlainError('The file of the capture is damaged, or from a newer release. Upload it again.');
  const flows: Flow[] = [];
  let rest = Buffer.alloc(0);
  let read = 0;
  for await (const chunk of createReadStream(path, { highWaterMark: CHUNK_BYTES }) as AsyncIterable<Buffer>) {
    if (read === 0 && !chunk.subarray(0, FIRST_LINE.length).equals(FIRST_LINE)) throw damaged();
    const bytes = Buffer.concat([rest, chunk]);
    let at = read === 0 ? FIRST_LINE.length : 0;
    while (at + RECORD_HEADER <= bytes.length && at + bytes.readUInt32BE(at) <= bytes.length) {
      const [end, number, body] = [at + bytes.readUInt32BE(at), bytes.readUInt32BE(at + 4), at + RECORD_HEADER];
      const flow = flows[number];
      if (end < body + MESSAGE_HEADER + 20 || (!flow && number !== flows.length)) throw damaged();
      if (flow) visit(bytes, body + MESSAGE_HEADER, flow, bytes.readDoubleBE(body), bytes.readUInt32BE(body + 8));
      else flows.push(...flowsBetween(JSON.parse(bytes.toString('utf8', body, end)) as Ends));
      at = end;
    }
    rest = bytes.subarray(at);
    progress((read += chunk.length));
  }
  if (read === 0 || rest.length > 0) throw damaged();
}

function flowsBetween(ends: Ends): [Flow, Flow] {
  const { transport, source, sourcePort, destination, destinationPort } = ends;
  const there: Flow = {
    ...ends,
    get reverse() {
      return back;
    },
  };
  const back: Flow = {
    ...{ transport, source: destination, sourcePort: destinationPort },
    ...{ destination: source, destinationPort: sourcePort, reverse: there },
  };
  return [there, back];
}
