import { Random } from '@roamwall/simulator';
import { describe, expect, test } from 'vitest';
import { dataChunk, initChunk, join, sackChunk, sctp, u32 } from './packets';
import { answer, CLIENT, ELSEWHERE, malformed, readPackets, request, SERVER } from './read';
import { scrambledSctp } from './scrambled';

const [CLIENT_2, SERVER_2] = ['10.0.1.1:40000', '10.0.1.2:3868'];
const upTo = (count) => [...Array(count).keys()];
const up = (...chunks) => sctp(CLIENT, SERVER, 1, ...chunks);
const down = (...chunks) => sctp(SERVER, CLIENT, 2, ...chunks);
const up2 = (...chunks) => sctp(CLIENT_2, SERVER_2, 1, ...chunks);
const down2 = (...chunks) => sctp(SERVER_2, CLIENT_2, 2, ...chunks);

test.for([false, true])(
  'bundled, fragmented, reordered and repeated chunks on any path give each message once (I-DATA: %s)',
  async (interleaved) => {
    const paths = [
      [CLIENT, SERVER],
      [CLIENT_2, SERVER_2],
      ['[2001:db8::1]:40000', '[2001:db8::2]:3868'],
    ];
    for (const seed of upTo(100)) {
      const random = new Random(seed);
      const messages = upTo(12).map((id) => (random.percent(20) ? malformed(id) : request(id, random.below(600))));
      const reach = random.pick([0, 3, 100]);
      const { found, warnings } = await readPackets(scrambledSctp(random, paths, messages, { interleaved, reach }));
      const sorted = (all) => all.map((bytes) => bytes.toString('hex')).sort();
      expect(sorted(found.map(({ bytes }) => bytes)), `seed ${seed}`).toEqual(sorted(messages));
      expect([warnings, new Set(found.map(({ flow }) => flow)).size]).toEqual([[], 1]);
    }
  },
);

test.for([0, 46, 18, 0x2e000000])('Diameter is found with PPID %i on any port', async (ppid) => {
  const chunks = [dataChunk(1, join(request(1), request(2)), { ppid }), dataChunk(2, malformed(3), { ppid })];
  const report = await readPackets([sctp(CLIENT, ELSEWHERE, 1, sackChunk(9), ...chunks)]);
  expect(report).toMatchObject({ ids: [1, 2, 3], warnings: [] });
  expect(report.found[0].flow).toMatchObject({ transport: 'sctp', source: '10.0.0.1', destinationPort: 7001 });
});

test('S1AP and M3UA are ignored, in the same packet too', async () => {
  const s1ap = dataChunk(1, Buffer.from('000d403500000500000005c0', 'hex'), { ppid: 18 });
  const m3ua = (tsn) => dataChunk(tsn, join([1, 0, 1, 1], u32(300), Buffer.alloc(292)), { ppid: 3 });
  const packets = [up(s1ap, dataChunk(2, request(1)), m3ua(3)), sctp(CLIENT, ELSEWHERE, 5, s1ap, m3ua(9))];
  expect(await readPackets(packets)).toMatchObject({ ids: [1], warnings: [] });
});

describe('an answer over another path belongs to the same association', () => {
  const asked = up(dataChunk(10, request(1)));

  test.for([
    ['the handshake', [sctp(CLIENT, SERVER, 0, initChunk(1, 2, 10)), down(initChunk(2, 1, 500)), asked], 7],
    ['an earlier packet', [asked, down(sackChunk(10))], 7],
    ['its acknowledgement', [asked, down2(sackChunk(10))], 7],
    ['its identifiers', [asked], 1],
  ])('as %s shows', async ([, packets, id]) => {
    const { found } = await readPackets([...packets, down2(dataChunk(500, answer(id)))]);
    expect(found[1].flow).toBe(found[0].flow.reverse);
  });

  test('once directions that began on different paths meet', async () => {
    const theirs = dataChunk(500, request(2));
    const packets = [
      asked,
      down2(theirs),
      down(sackChunk(10)),
      down2(theirs, dataChunk(501, answer(1))),
      up2(dataChunk(11, answer(2))),
    ];
    const { found, ids } = await readPackets(packets);
    expect(ids).toEqual([1, 2, 1, 2]);
    expect([found[2].flow === found[0].flow.reverse, found[3].flow === found[0].flow]).toEqual([true, true]);
  });
});

test.for([
  [3, 4],
  [0, 0],
])('associations on the same ports stay apart (tags %i and %i)', async ([one, other]) => {
  const { found } = await readPackets([
    sctp('10.0.0.1:3868', SERVER, one, dataChunk(1, request(1))),
    sctp(SERVER, '10.0.0.3:3868', other, dataChunk(1, request(2))),
    sctp(SERVER, '10.0.0.1:3868', one, dataChunk(1, answer(1))),
  ]);
  expect(found.map(({ flow }) => flow.destination)).toEqual(['10.0.0.2', '10.0.0.3', '10.0.0.1']);
  expect(found[2].flow).toBe(found[0].flow.reverse);
});

test('a new tag on the same path is a new association', async () => {
  const { found, ids } = await readPackets([
    ...[up(dataChunk(1, request(1))), down(dataChunk(1, answer(1)))],
    ...[sctp(CLIENT, SERVER, 3, dataChunk(1, request(2))), sctp(SERVER, CLIENT, 4, dataChunk(1, answer(2)))],
  ]);
  expect(ids).toEqual([1, 1, 2, 2]);
  expect(found[2].flow).not.toBe(found[0].flow);
  expect(found[3].flow).toBe(found[2].flow.reverse);
});

test('lost chunks are counted, and hold up nothing', async () => {
  const [start, end] = [request(2).subarray(0, 40), request(2).subarray(80)];
  const chunks = [dataChunk(1, start, { last: false }), dataChunk(3, end, { first: false }), dataChunk(5, request(3))];
  expect(await readPackets([...chunks.map((chunk) => up(chunk)), down(dataChunk(1, answer(3)))])).toMatchObject({
    found: [{ frame: 3 }, { frame: 4 }],
    warnings: [
      'The capture lacks 2 SCTP chunks, so messages may be missing.',
      'Skipped 1 message of which the capture holds only a part.',
    ],
  });
});

test('a packet that the snap length cut gives its whole chunks', async () => {
  const packet = up(dataChunk(1, request(1)), dataChunk(2, request(2)));
  const report = await readPackets([{ bytes: packet.subarray(0, -10), length: packet.length }]);
  expect(report).toMatchObject({ ids: [1], warnings: [expect.stringMatching(/cut 1 packet short/)] });
});

test('DTLS is counted', async () => {
  const record = dataChunk(1, join([23, 0xfe, 0xfd], Buffer.alloc(40)), { ppid: 47 });
  expect((await readPackets([sctp(CLIENT, ELSEWHERE, 1, record)])).warnings[0]).toMatch(
    /TLS on 1 Diameter connection;/,
  );
});

test('a script may give every chunk one TSN', async () => {
  const report = await readPackets([1, 1, 2, 3].map((id) => up(dataChunk(0, request(id)))));
  expect(report).toMatchObject({ ids: [1, 2, 3], warnings: [expect.stringMatching(/^Read 2 messages as new/)] });
});
