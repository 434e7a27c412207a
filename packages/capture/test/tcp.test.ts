import { Random } from '@roamwall/simulator';
import { describe, expect, test } from 'vitest';
import { captureOf, piecesOf } from './captures';
import { pcapFile, START } from './files';
import { Flag, join, tcp } from './packets';
import { answer, CLIENT, ELSEWHERE, malformed, read, readPackets, request, SERVER } from './read';
import { scrambledTcp } from './scrambled';

const SIZE = request(0).length;
const GAP = 'The capture lacks TCP segments in 1 place, so messages may be missing.';
const upTo = (count) => [...Array(count).keys()];
const up = (seq, data, more = {}) => tcp(CLIENT, SERVER, { seq, data, ...more });
const down = (seq, data, more = {}) => tcp(SERVER, CLIENT, { seq, data, ...more });
const syn = (seq, to = SERVER) => tcp(CLIENT, to, { seq: seq - 1, flags: Flag.Syn });
const nth = (id, more?) => up(id * SIZE, request(id), more);
const segmentsOf = (stream, size, to = SERVER) =>
  piecesOf(stream, size).map((data, index) => tcp(CLIENT, to, { seq: index * size, data }));

describe('for any seed', () => {
  const messagesOf = (random) => upTo(12).map((id) => request(id, random.below(600)));

  test('split, merged, repeated, overlapping and reordered segments give each message once and in order', async () => {
    for (const seed of upTo(150)) {
      const random = new Random(seed);
      const messages = messagesOf(random).map((bytes, id) => (id > 0 && random.percent(20) ? malformed(id) : bytes));
      const options = { longest: random.pick([9, 300, 3000]), reach: random.pick([0, 3, 100]) };
      const packets = scrambledTcp(random, CLIENT, random.pick([SERVER, ELSEWHERE]), join(...messages), options);
      const { found, warnings } = await readPackets(packets);
      expect(
        found.map(({ bytes }) => bytes.toString('hex')),
        `seed ${seed}`,
      ).toEqual(messages.map((bytes) => bytes.toString('hex')));
      expect(warnings).toEqual([]);
    }
  });

  test('lost segments, the first too, cost only the messages that they touch', async () => {
    for (const seed of upTo(300)) {
      const random = new Random(seed);
      const messages = messagesOf(random);
      const size = 20 + random.below(500);
      const segments = segmentsOf(join(...messages), size, random.pick([SERVER, ELSEWHERE]));
      const kept = segments.map(() => random.percent(85));
      let end = 0;
      const whole = upTo(12).filter((id) => {
        const start = end;
        end += messages[id].length;
        return kept.slice(Math.floor(start / size), Math.ceil(end / size)).every(Boolean);
      });
      const { ids } = await readPackets(segments.filter((_, index) => kept[index]));
      expect(ids, `seed ${seed}`).toEqual(whole);
    }
  });

  test('other traffic gives no message', async () => {
    const random = new Random(1);
    // Mostly the bytes that headers are made of.
    const noise = Buffer.from(upTo(300_000).map(() => random.pick([0, 0, 0, 1, 1, 0x40, 0x80, 32, random.below(256)])));
    for (const to of [SERVER, ELSEWHERE]) expect((await readPackets(segmentsOf(noise, 1400, to))).ids).toEqual([]);
  });
});

test('a capture may begin at any byte of a message', async () => {
  for (let lost = 1; lost < SIZE; lost++) {
    const stream = join(request(0).subarray(lost), request(1), request(2));
    const { ids, warnings } = await readPackets(segmentsOf(stream, 100, ELSEWHERE));
    expect(ids).toEqual([1, 2]);
    expect(warnings).toEqual([expect.stringMatching(`^Skipped ${SIZE - lost} bytes? outside any whole message`)]);
  }
});

test('what only looks like the start of a long message holds up nothing', async () => {
  const start = request(0, 50_000).subarray(0, 200);
  const { found } = await readPackets([up(0, start), up(200, request(1)), down(0, answer(1))]);
  expect(found).toMatchObject([{ bytes: request(1), frame: 2 }, { frame: 3 }]);
});

test('a message has the time and frame of the packet that completed it', async () => {
  const { found } = await readPackets([
    syn(0),
    up(50, join(request(0).subarray(50), request(1))),
    up(0, request(0).subarray(0, 50)),
  ]);
  expect(found).toMatchObject(Array(2).fill({ frame: 3, time: START + 2 }));
});

test('of overlapping segments, the bytes that came first count', async () => {
  const { ids } = await readPackets([up(0, request(1).subarray(0, 50)), up(0, request(2))]);
  expect(ids).toEqual([1]);
});

describe('a lost segment', () => {
  test('is given up when it is acknowledged, so a request comes before its answer', async () => {
    const { found, warnings } = await readPackets([nth(0), nth(2), down(0, answer(2), { ack: 3 * SIZE })]);
    expect(found).toMatchObject([{ frame: 1 }, { bytes: request(2), frame: 2, time: START + 1 }, { bytes: answer(2) }]);
    expect(warnings).toEqual([GAP]);
  });

  test('is awaited while the other side awaits it', async () => {
    const late = (bytes) => ({ bytes, time: START + 60_000 });
    const packets = [nth(0), nth(2), down(0, [], { ack: SIZE }), late(down(0, [], { ack: SIZE })), late(nth(1))];
    expect(await readPackets(packets)).toMatchObject({ ids: [0, 1, 2], warnings: [] });
  });

  test('is given up after 10 s if no acknowledgement is captured', async () => {
    const other = { bytes: tcp(CLIENT, ELSEWHERE, { seq: 0, data: request(3) }), time: START + 11_000 };
    expect(await readPackets([nth(0), nth(2), other])).toMatchObject({ ids: [0, 2, 3], warnings: [GAP] });
  });

  test('is noticed when nothing follows it, but a FIN is not taken for one', async () => {
    const acknowledgements = [SIZE, 2 * SIZE].map((ack) => down(0, [], { ack }));
    expect((await readPackets([nth(0), ...acknowledgements])).warnings).toEqual([GAP]);
    expect(
      (await readPackets([nth(0, { flags: Flag.Fin }), acknowledgements[0], down(0, [], { ack: SIZE + 1 })])).warnings,
    ).toEqual([]);
  });

  test('within one message leaves the stream in step', async () => {
    const segments = segmentsOf(join(request(0), request(1, 500), malformed(2)), 200);
    expect(await readPackets(segments.toSpliced(1, 1))).toMatchObject({ ids: [0, 2], warnings: [GAP] });
  });

  test('still counts, once, if it comes after its acknowledgement or before the first', async () => {
    const packets = [nth(1), nth(0), nth(0), nth(3), down(0, [], { ack: 4 * SIZE }), nth(2), nth(2), nth(1)];
    expect((await readPackets(packets)).ids).toEqual([1, 0, 3, 2]);
  });
});

test('packets that the snap length cut are counted, and short ones are read', async () => {
  const long = up(SIZE, request(1, 500));
  const packets = [
    nth(0),
    { bytes: long.subarray(0, 200), length: long.length },
    up(SIZE + long.length - 40, request(2)),
  ];
  expect(await readPackets(packets)).toMatchObject({
    ids: [0, 2],
    warnings: [expect.stringMatching(/cut 1 packet short/)],
  });
  const headers = segmentsOf(join(request(0), request(1)), SIZE, ELSEWHERE).map((bytes) => ({
    bytes: bytes.subarray(0, 30),
    length: bytes.length,
  }));
  expect((await readPackets(headers)).warnings[0]).toMatch(/cut 2 packets short/);
});

test('a message that the capture ends in is counted', async () => {
  const { warnings } = await readPackets([nth(0), up(SIZE, request(1).subarray(0, 60))]);
  expect(warnings).toEqual(['Skipped 1 message of which the capture holds only a part.']);
});

test('a header that breaks the stream is counted, and the next message found', async () => {
  const { ids, warnings } = await readPackets([up(0, join(request(0), request(1).fill(2, 0, 1), request(2)))]);
  expect(ids).toEqual([0, 2]);
  expect(warnings).toEqual([expect.stringMatching(/^Skipped 1 message with a version other than 1/)]);
});

test("a malformed first message is read on Diameter's port", async () => {
  expect((await readPackets([syn(0), ...segmentsOf(malformed(1), 30)])).ids).toEqual([1]);
  expect((await readPackets([up(0, join(malformed(1), request(2)))])).ids).toEqual([1, 2]);
});

describe('flows', () => {
  test('are one pair for a connection, whatever is repeated', async () => {
    const synAck = down(499, [], { flags: Flag.Syn, ack: 0 });
    const { found } = await readPackets([syn(0), syn(0), synAck, nth(0), synAck, syn(0), down(500, answer(0)), nth(1)]);
    const [{ flow }, back, again] = found;
    expect(flow).toMatchObject({
      transport: 'tcp',
      source: '10.0.0.1',
      sourcePort: 40_000,
      destination: '10.0.0.2',
      destinationPort: 3868,
    });
    expect(back.flow).toMatchObject({ source: '10.0.0.2', sourcePort: 3868, destination: '10.0.0.1' });
    expect([back.flow === flow.reverse, back.flow.reverse === flow, again.flow === flow]).toEqual([true, true, true]);
  });

  test.for([
    ['a new SYN', [syn(5), up(5, request(1))]],
    ['the same SYN after a FIN', [up(SIZE, [], { flags: Flag.Fin }), syn(0), up(0, request(1))]],
    ['a SYN-ACK alone', [down(8, [], { flags: Flag.Syn, ack: 5 }), up(5, request(1))]],
    ['no handshake, far behind', [up(-1e9, request(1))]],
    ['no handshake, far ahead', [up(1e9, request(1))]],
  ])('are new when ports are used again with %s', async ([, packets]) => {
    const { found, ids } = await readPackets([syn(0), down(0, [], { flags: Flag.Syn, ack: 0 }), nth(0), ...packets]);
    expect(ids).toEqual([0, 1]);
    expect(found[1].flow).not.toBe(found[0].flow);
  });
});

test('a capture file that is being copied is not Diameter', async () => {
  const cargo = captureOf(upTo(20).map((id) => ({ bytes: request(id), from: CLIENT, to: SERVER })));
  const segments = segmentsOf(join('HTTP/1.1 200 OK\r\n\r\n', cargo, '\r\n'), 1400, ELSEWHERE);
  expect(await readPackets(segments)).toMatchObject({ ids: [], warnings: ['Found no Diameter message in 3 packets.'] });
  expect((await readPackets([syn(0, ELSEWHERE), ...segmentsOf(join('PUT ', request(1)), 4, ELSEWHERE)])).ids).toEqual(
    [],
  );
});

test("TLS is counted on Diameter's ports and after a CER, and not elsewhere", async () => {
  const record = join([23, 3, 3, 0, 40], Buffer.alloc(40, 0xa5));
  const packets = [
    ...['10.0.0.2:5868', '10.0.0.2:5658', '10.0.0.2:443'].flatMap((to) => segmentsOf(join(record, record), 45, to)),
    ...segmentsOf(join(request(1), record), SIZE, ELSEWHERE),
  ];
  expect((await read(pcapFile(packets))).warnings).toEqual([
    'Skipped what looks like TLS on 3 Diameter connections; capture where the traffic is not encrypted.',
  ]);
});

describe('a capture that a script made', () => {
  test.for([0, Flag.Syn])('may give every segment one sequence number (flags %i)', async (flags) => {
    const packets = [1, 1, 2].flatMap((id) => [up(0, request(id), { flags }), down(0, answer(id), { flags })]);
    const { ids, found, warnings } = await readPackets(packets);
    expect(ids).toEqual([1, 1, 2, 2]);
    expect(found[3].flow).toBe(found[0].flow.reverse);
    expect(warnings).toEqual([expect.stringMatching(/^Read 2 messages as new/)]);
  });

  test('may acknowledge one number throughout, ahead of the data or behind it', async () => {
    const [head, middle, tail] = piecesOf(request(1), Math.ceil(SIZE / 3));
    const ahead = [nth(0), down(0, [], { ack: 5000 }), up(SIZE, head), up(2 * SIZE - tail.length, tail)];
    expect(await readPackets([...ahead, up(SIZE + head.length, middle)])).toMatchObject({ ids: [0, 1], warnings: [] });
    const other = { bytes: tcp(CLIENT, ELSEWHERE, { seq: 0, data: request(3) }), time: START + 11_000 };
    expect((await readPackets([nth(0), down(0, [], { ack: 0 }), nth(2), other])).ids).toEqual([0, 2, 3]);
  });

  test.for(['102', '120', '201', '210'])('may lack a handshake, and begin in the order %s', async (order) => {
    const segments = segmentsOf(request(0), Math.ceil(SIZE / 3));
    const packets = [...[...order].map((place) => segments[Number(place)]), nth(1)];
    expect(await readPackets(packets)).toMatchObject({ ids: [0, 1], warnings: [] });
  });
});
