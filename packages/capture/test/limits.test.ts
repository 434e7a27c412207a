import { expect, test } from 'vitest';
import { readCapture } from '../src/reading';
import { Limit } from '../src/reading/limits';
import { pcapFile, START } from './files';
import { dataChunk, Flag, ipFragments, sctp, TCP, tcp } from './packets';
import { CLIENT, request, SERVER } from './read';

const SOURCE_ADDRESS = 12;
const SEQUENCE = 24;
const TSN = 36;
const SIZE = request(0).length;

const recordOf = (bytes) => pcapFile([{ bytes, time: START }]).subarray(24);

/** `count` copies of a packet, in which the word at `field` goes up by `step`. */
function* series(packet, count, field, step = 1) {
  const record = recordOf(packet);
  const first = packet.readUInt32BE(field);
  for (let index = 1; index <= count; index++) {
    record.writeUInt32BE(first + index * step, 16 + field);
    yield record;
  }
}

async function readAll(...parts) {
  async function* source() {
    yield pcapFile([]);
    for (const part of parts) {
      const records = Buffer.isBuffer(part) ? [recordOf(part)] : Array.from(part, (record) => Buffer.from(record));
      yield Buffer.concat(records);
    }
  }
  const flows = [];
  return { ...(await readCapture(source(), (_, start, flow) => flows.push(flow))), flows };
}

test('a flood of other connections does not push Diameter out', async () => {
  const flood = series(tcp('11.0.0.0:1', SERVER, { seq: 0, flags: Flag.Syn }), Limit.Connections + 5, SOURCE_ADDRESS);
  const [first, second] = [0, 1].map((id) => tcp(CLIENT, SERVER, { seq: id * SIZE, data: request(id) }));
  const { flows, warnings } = await readAll(first, flood, second);
  expect(flows[1]).toBe(flows[0]);
  expect(warnings).toEqual(['The limit of 50,000 open connections was reached, so the reader forgot 5 idle ones.']);
});

test('connections that have ended are forgotten without a warning', async () => {
  const packet = tcp('11.0.0.0:1', SERVER, { seq: 0, flags: Flag.Fin, data: request(1) });
  const { messages, warnings } = await readAll(series(packet, Limit.Connections + 5, SOURCE_ADDRESS));
  expect([messages, warnings]).toEqual([Limit.Connections + 5, []]);
});

test('endless gaps in TCP are given up, and no whole message is lost', async () => {
  const packet = tcp(CLIENT, SERVER, { seq: 0, data: request(1) });
  const { messages, warnings } = await readAll(series(packet, 10_000, SEQUENCE, 2 * SIZE));
  expect(messages).toBe(10_000);
  expect(warnings).toEqual([
    expect.stringMatching(/in 9,999 places/),
    expect.stringMatching(/reached the limit .* 1 time,/),
  ]);
});

test('endless gaps and fragments in SCTP are given up', async () => {
  const whole = sctp(CLIENT, SERVER, 1, dataChunk(0, request(1)));
  const gaps = await readAll(series(whole, 1500, TSN, 2));
  expect(gaps.messages).toBe(1500);
  expect(gaps.warnings).toEqual([
    expect.stringMatching(/lacks 1,499 SCTP chunks/),
    expect.stringMatching(/reached the limit/),
  ]);

  const middle = sctp(CLIENT, SERVER, 1, dataChunk(0, request(1), { first: false, last: false }));
  const fragments = await readAll(series(middle, 10_000, TSN), whole);
  expect(fragments.messages).toBe(1);
  expect(fragments.warnings).toContainEqual(expect.stringMatching(/reached the limit/));
});

test.for([
  ['messages', tcp('11.0.0.0:1', SERVER, { seq: 0, data: request(1, 900_000).subarray(0, 60_000) })],
  ['IP packets', ipFragments('11.0.0.0:1', SERVER, TCP, Buffer.alloc(61_000), 60_000)[0]],
])('unfinished %s are given up at the limit for all', async ([, packet]) => {
  const after = tcp(CLIENT, SERVER, { seq: 0, data: request(1) });
  const { messages, warnings } = await readAll(series(packet, 1150, SOURCE_ADDRESS), after);
  expect(messages).toBe(1);
  expect(warnings).toContainEqual(expect.stringMatching(/^The limit of 64 MiB of unfinished messages/));
});
