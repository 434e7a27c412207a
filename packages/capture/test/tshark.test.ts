import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { Random } from '@roamwall/simulator';
import { expect, test } from 'vitest';
import { needsCommand } from '../../../test/support/needs';
import { packetsOf } from './captures';
import { blocks, pcapFile, START } from './files';
import {
  dataChunk,
  iDataChunk,
  ip,
  ipFragments,
  join,
  LINKS,
  SCTP,
  sctp,
  sctpPacket,
  TCP,
  tcp,
  tcpSegment,
} from './packets';
import { answer, CLIENT, read, request, SERVER } from './read';
import { scrambledSctp, scrambledTcp } from './scrambled';

const ENDS = [
  (n) => [`10.0.${n}.1:${40_000 + n}`, SERVER],
  (n) => [`[2001:db8:0:0:${n}::1]:${41_000 + n}`, '[2001:db8::2]:3868'],
];

/** Lists of IP packets, each a connection of its own that carries messages of its own. */
function conversations() {
  const random = new Random(1);
  let serial = 0;
  const some = (count) => Array.from({ length: count }, () => request(++serial, random.below(500)));
  const exchange = (transport) => (from, to) => {
    const messages = [
      { bytes: some(1)[0], from, to },
      { bytes: answer(++serial), from: to, to: from },
    ];
    return packetsOf(messages, { transport, size: 100 }).map(({ bytes }) => bytes);
  };
  const kinds = [
    exchange('tcp'),
    exchange('sctp'),
    (from, to) => scrambledTcp(random, from, to, join(...some(5)), { repeats: 0, reach: 0 }),
    (from, to) => {
      const [one, two, three] = [0, 1, 2].map((index) =>
        tcp(from, to, {
          seq: index * 100,
          data: request(900 + serial, 200).subarray(index * 100, index < 2 ? index * 100 + 100 : undefined),
        }),
      );
      serial++;
      return [one, three, two, two];
    },
    (from, to) => scrambledSctp(random, [[from, to]], some(5), { repeats: 0, reach: 0 }),
    (from, to) => Array(2).fill(sctp(from, to, 9, dataChunk(1, some(1)[0]))),
    (from, to) => {
      const [message] = some(1);
      return [
        sctp(
          from,
          to,
          8,
          iDataChunk(1, message.subarray(0, 40), { last: false }),
          iDataChunk(2, message.subarray(40), { fsn: 1 }),
        ),
      ];
    },
    (from, to) => ipFragments(from, to, TCP, tcpSegment(from, to, { seq: 1, data: some(1)[0] }), 64).reverse(),
    (from, to) => ipFragments(from, to, SCTP, sctpPacket(from, to, 7, dataChunk(1, some(1)[0])), 64, 2),
    (from, to) => [
      ip(from, to, TCP, tcpSegment(from, to, { seq: 1, data: some(1)[0] }), from[0] === '[' ? {} : { length: 0 }),
    ],
  ];
  const chosen = [...kinds, ...Object.keys(LINKS).map(() => kinds[0])];
  return chosen.flatMap((kind, index) => ENDS.map((endsOf) => kind(...endsOf(index + 1))));
}

/** A section for each connection, going round the links, byte orders, resolutions and kinds of block. */
function everything() {
  const links = Object.values(LINKS);
  const clocks = [
    [undefined, 10n ** 6n],
    [9, 10n ** 9n],
    [0x80 | 10, 1024n],
    [3, 1000n],
    [6, 10n ** 6n],
  ];
  return join(
    ...conversations().flatMap((packets, index) => {
      const write = blocks(index % 3 === 0);
      const [linkType, wrap] = links[(index >> 1) % links.length];
      const [resolution, rate] = clocks[index % clocks.length];
      const ticks = BigInt(START / 1000) * rate + rate / 4n;
      const packet = index % 4 === 0 ? write.obsoletePacket : write.packet;
      return [
        write.section(),
        write.interface(linkType, { resolution }),
        ...packets.map((bytes) => packet(0, ticks, wrap(bytes))),
      ];
    }),
  );
}

const FIELDS = [
  'frame.number',
  'frame.time_epoch',
  '_ws.col.Source',
  'tcp.srcport',
  'sctp.srcport',
  'diameter.hopbyhopid',
];

function tsharkRows(path) {
  const options = [
    '-n',
    '-o',
    'tcp.reassemble_out_of_order:TRUE',
    '-o',
    'sctp.reassembly:TRUE',
    '-o',
    'sctp.tsn_analysis:TRUE',
    '-Y',
    'diameter',
    '-T',
    'fields',
  ];
  const table = execFileSync('tshark', ['-r', path, ...options, ...FIELDS.flatMap((field) => ['-e', field])], {
    stdio: 'pipe',
  });
  return String(table)
    .trimEnd()
    .split('\n')
    .flatMap((line) => {
      const [frame, time, source, tcpPort, sctpPort, ids] = line.split('\t');
      return ids.split(',').map((id) => [frame, time * 1000, source, tcpPort || sctpPort, Number(id)].join(' '));
    });
}

async function ourRows(path) {
  const { found, ids, warnings } = await read(readFileSync(path));
  expect(warnings).toEqual([]);
  return found.map(({ frame, time, flow }, index) => [frame, time, flow.source, flow.sourcePort, ids[index]].join(' '));
}

function folderFor(context) {
  needsCommand(context, 'tshark');
  const folder = mkdtempSync(`${tmpdir()}/roamwall-reading-`);
  context.onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test('tshark finds the same messages, frames, times and senders in made-up files', async (context) => {
  const folder = folderFor(context);
  const pcap = pcapFile(
    conversations()
      .flat()
      .map((bytes) => ({ bytes, time: START + 250 })),
    { bigEndian: true, nanoseconds: true },
  );
  for (const file of [everything(), pcap]) {
    writeFileSync(`${folder}/made-up`, file);
    const rows = await ourRows(`${folder}/made-up`);
    expect(rows).toEqual(tsharkRows(`${folder}/made-up`));
    expect(rows).toHaveLength(88);
  }
});

test("editcap's formats are read or named", async (context) => {
  const folder = folderFor(context);
  const packet = LINKS.ethernet[1](tcp(CLIENT, SERVER, { seq: 1, data: request(1) }));
  writeFileSync(`${folder}/in`, pcapFile([packet], { linkType: 1 }));
  const outcomes = [];
  for (const format of ['pcapng', 'modpcap', 'snoop', 'netmon2']) {
    execFileSync('editcap', ['-F', format, `${folder}/in`, `${folder}/out`]);
    outcomes.push(await ourRows(`${folder}/out`).then(String, ({ message }) => message.split(',')[0]));
  }
  const row = `1 ${START} 10.0.0.1 40000 1`;
  expect(outcomes).toEqual([row, row, 'This is a snoop capture', 'This is a NetMon capture']);
});
