import { describe, expect, test } from 'vitest';
import { pcapFile, START } from './files';
import {
  dataChunk,
  ethernet,
  ip,
  ipFragments,
  join,
  LINKS,
  SCTP,
  sctpPacket,
  TCP,
  tcp,
  tcpSegment,
  u16,
  u32,
} from './packets';
import { CLIENT, read, readPackets, request, SERVER } from './read';

const VERSIONS = [
  ['IPv4', CLIENT, SERVER, 228],
  ['IPv6', '[2001:db8::1]:40000', '[2001:db8::2]:3868', 229],
];

describe.each(VERSIONS)('%s', (_, from, to, ownLinkType) => {
  const segment = tcpSegment(from, to, { seq: 1, data: request(1, 400) });

  test.for([...Object.entries(LINKS), ['its own raw link', [ownLinkType, (packet) => packet]]])(
    'is read over %s',
    async ([, [linkType, wrap]]) => {
      const report = await read(pcapFile([wrap(ip(from, to, TCP, segment))], { linkType }));
      expect(report).toMatchObject({ found: [{ bytes: request(1, 400) }], warnings: [] });
    },
  );

  test("leaves out the link's padding and checksum", async () => {
    const frames = [...request(1)].map((byte, seq) => join(ethernet(tcp(from, to, { seq, data: [byte] })), u32(-1)));
    const report = await read(pcapFile(frames, { linkType: 0x24000001 }));
    expect(report).toMatchObject({ found: [{ bytes: request(1) }], warnings: [] });
  });

  test('takes a length of 0 for all that was sent', async () => {
    const packet = ip(from, to, TCP, tcpSegment(from, to, { seq: 1, data: request(1, 100_000) }), { length: 0 });
    expect(await readPackets([packet])).toMatchObject({ ids: [1], warnings: [] });
  });

  test('puts fragments together in any order, repeated, overlapping and mingled', async () => {
    const [a, b, c] = ipFragments(from, to, TCP, segment, 200, 1);
    const [wide] = ipFragments(from, to, TCP, segment, 304, 1);
    const other = ipFragments(from, to, SCTP, sctpPacket(from, to, 1, dataChunk(1, request(2))), 96, 2);
    const report = await readPackets([c, other[1], a, a, wide, other[0], b, b]);
    expect(report.found).toMatchObject([
      { bytes: request(2), frame: 6 },
      { bytes: request(1, 400), frame: 7 },
    ]);
    expect(report.warnings).toEqual([]);
  });

  test('does not join a stale fragment to a later packet of the same number', async () => {
    const [stale] = ipFragments(from, to, TCP, tcpSegment(from, to, { seq: 1, data: request(9, 400) }), 200);
    const later = ipFragments(from, to, TCP, segment, 200).map((bytes) => ({ bytes, time: START + 60_000 }));
    expect(await readPackets([stale, ...later.reverse()])).toMatchObject({
      ids: [1],
      warnings: ['Skipped 1 fragmented IP packet that could not be put together.'],
    });
  });
});

test('IPv4 options are skipped', async () => {
  const segment = tcpSegment(CLIENT, SERVER, { seq: 1, data: request(1), options: Buffer.alloc(12, 1) });
  expect((await readPackets([ip(CLIENT, SERVER, TCP, segment, { options: Buffer.alloc(8, 1) })])).ids).toEqual([1]);
});

test('IPv6 extension headers are skipped, before and after the fragment header', async () => {
  const [, from, to] = VERSIONS[1];
  const extension = (next, words) => join([next, words], Buffer.alloc(6 + 8 * words));
  const authentication = join([TCP, 4], Buffer.alloc(22));
  const unfragmented = join([60, 0], u16(0), u32(1));
  const segment = (id) => tcpSegment(from, to, { seq: (id - 1) * request(1).length, data: request(id) });
  const packets = [
    ip(
      from,
      to,
      0,
      join(extension(43, 0), extension(44, 2), unfragmented, extension(51, 1), authentication, segment(1)),
    ),
    ...ipFragments(from, to, 60, join(extension(TCP, 0), segment(2)), 64),
  ];
  expect(await readPackets(packets)).toMatchObject({ ids: [1, 2], warnings: [] });
});

test.for([
  ['2001:db8:0:0:1:0:0:1', '2001:db8::1:0:0:1'],
  ['2001:0:0:1:0:0:0:1', '2001:0:0:1::1'],
  ['2001:DB8:0:1:1:1:1:00ff', '2001:db8:0:1:1:1:1:ff'],
  ['0:0:0:0:0:0:0:1', '::1'],
  ['fe80:0:0:0:0:0:0:0', 'fe80::'],
  ['::ffff:c000:201', '::ffff:192.0.2.1'],
])('%s is written %s', async ([address, source]) => {
  const { found } = await readPackets([tcp(`[${address}]:1`, '[::]:2', { seq: 1, data: request(1) })]);
  expect(found[0].flow).toMatchObject({ source, sourcePort: 1, destination: '::', destinationPort: 2 });
});

test('a link type that is not read is named, with a count', async () => {
  const packet = tcp(CLIENT, SERVER, { seq: 1, data: request(1) });
  expect((await read(pcapFile([packet, packet], { linkType: 105 }))).warnings).toEqual([
    'Skipped 2 packets of link type 105; only Ethernet, Linux cooked, loopback and raw IP are read.',
    'Found no Diameter message in 2 packets.',
  ]);
});

test('packets in tunnels are counted', async () => {
  const inner = tcp(CLIENT, SERVER, { seq: 1, data: request(1) });
  const vxlan = join(u16(1), u16(4789), Buffer.alloc(12), ethernet(inner));
  const { warnings } = await readPackets([ip(CLIENT, SERVER, 4, inner), ip(CLIENT, SERVER, 17, vxlan)]);
  expect(warnings[0]).toMatch(/^Skipped 2 packets in tunnels/);
});
