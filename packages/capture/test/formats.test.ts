import { gzipSync } from 'node:zlib';
import { Random } from '@roamwall/simulator';
import { describe, expect, test } from 'vitest';
import { keepMessage, pcapOf } from '../src';
import { readCapture } from '../src/reading';
import { captureOf, packetsOf } from './captures';
import { blocks, pcapFile, pcapngFile, START } from './files';
import { join, u32 } from './packets';
import { answer, CLIENT, malformed, read, request, SERVER, sourceOf } from './read';

const requests = (count, size?) =>
  Array.from({ length: count }, (_, id) => ({ time: START + id, bytes: request(id, size), from: CLIENT, to: SERVER }));
const upTo = (count) => [...Array(count).keys()];
const packets = packetsOf(requests(4)).map(({ bytes }) => bytes);

describe.each([
  ['pcap', pcapFile],
  ['pcapng', pcapngFile],
])('%s', (_, fileOf) => {
  test.for([{}, { bigEndian: true }, { nanoseconds: true }, { bigEndian: true, nanoseconds: true }])(
    'is read with %j, gzipped too, in chunks of any size',
    async (options) => {
      const frames = packets.map((bytes, index) => ({ bytes, time: START + 250.125 * index }));
      const file = fileOf(frames, options);
      for (const report of [
        await read(file),
        await read(file, 1),
        await read(gzipSync(file)),
        await read(gzipSync(file), 1),
      ]) {
        expect(report).toMatchObject({ frames: 4, messages: 4, warnings: [] });
        expect(report.found).toMatchObject(frames.map(({ time }, id) => ({ time, frame: id + 1, bytes: request(id) })));
      }
    },
  );

  test('that is cut anywhere gives its whole packets and a warning', async () => {
    const ends = upTo(5).map((count) => fileOf(packets.slice(0, count)).length);
    const file = fileOf(packets);
    for (let length = ends[0] + 1; length < file.length; length += 3) {
      const whole = ends.findLastIndex((end) => end <= length);
      const { ids, warnings } = await read(file.subarray(0, length));
      expect(ids).toEqual(upTo(whole));
      const where = whole > 0 ? `after packet ${whole}` : 'before its first packet';
      expect(warnings.includes(`The file is cut off ${where}.`)).toBe(!ends.includes(length));
    }
  });

  test.for([0, 0xff, 0x41])('that is overwritten with %i gives what lies before and after', async (byte) => {
    const frames = packetsOf(requests(10));
    const at = fileOf(frames.slice(0, 4)).length;
    const { ids, warnings } = await read(fileOf(frames).fill(byte, at, at + 300), 100);
    expect(ids).toEqual([0, 1, 2, 3, 6, 7, 8, 9]);
    expect(warnings).toEqual([
      'The file is damaged in 1 place, and the packets there were skipped.',
      'The capture lacks TCP segments in 1 place, so messages may be missing.',
    ]);
  });

  test('whose record claims more than the file has left is damaged, not cut off', async () => {
    const file = fileOf(packets);
    const at = fileOf(packets.slice(0, 1)).length;
    for (const field of fileOf === pcapFile ? [8, 12] : [4]) file.writeUInt32LE(100_000, at + field);
    const { ids, warnings } = await read(file);
    expect(ids).toEqual([0, 2, 3]);
    expect(warnings[0]).toMatch(/damaged in 1 place/);
  });

  test('without packets says so', async () => {
    expect((await read(fileOf([]))).warnings).toEqual(['The capture holds no packets.']);
  });
});

describe('pcapng', () => {
  const [little, big] = [blocks(), blocks(true)];
  const seconds = BigInt(START / 1000);

  test.for([
    [{ resolution: 0 }, seconds, START],
    [{ resolution: 3 }, seconds * 1000n + 7n, START + 7],
    [{ resolution: 9 }, seconds * 10n ** 9n + 999_000_000n, START + 999],
    [{ resolution: 0x80 | 10 }, seconds * 1024n + 256n, START + 250],
    [{ resolution: 0x80 | 32 }, (seconds << 32n) + (1n << 31n), START + 500],
    [{ resolution: 12, offset: seconds }, 1_500_000_000_000n, START + 1500],
    [{ offset: -3600 }, seconds * 10n ** 6n, START - 3_600_000],
    [{ resolution: 0 }, 2n ** 63n, Date.UTC(9999, 0)],
  ])('times a packet of an interface with %o', async ([options, ticks, time]) => {
    for (const write of [little, big]) {
      const { found } = await read(
        join(write.section(), write.interface(101, options), write.packet(0, ticks, packets[0])),
      );
      expect(found[0].time).toBe(time);
    }
  });

  test('has sections of their own byte order and interfaces, and three kinds of packet block', async () => {
    const file = join(
      ...[little.section(), little.interface(147), little.interface(101, { resolution: 3 })],
      ...[
        little.packet(1, 5n, packets[0]),
        little.block(5, Buffer.alloc(12)),
        little.obsoletePacket(1, 6n, packets[1]),
      ],
      ...[big.section(), big.interface(101, { resolution: 0 }), big.block(0xbad, u32(1))],
      ...[big.simplePacket(packets[2]), big.packet(1, 0n, packets[0]), big.obsoletePacket(0, 7n, packets[3])],
    );
    const { found, warnings } = await read(file);
    expect(found.map(({ frame, time }) => `${frame} at ${time}`)).toEqual(['1 at 5', '2 at 6', '4 at 6', '6 at 7000']);
    expect(warnings).toEqual([
      expect.stringMatching(/^Skipped 1 packet of interfaces that the file does not describe/),
    ]);
  });

  test("takes no padding for data in a simple packet that the interface's snap length cut", async () => {
    const snapLength = packets[0].length - 1;
    const packet = little.simplePacket(packets[0].subarray(0, snapLength), packets[0].length);
    const { ids, warnings } = await read(join(little.section(), little.interface(101, { snapLength }), packet));
    expect(ids).toEqual([]);
    expect(warnings[0]).toMatch(/^The snap length cut 1 packet short/);
  });

  test('skips a block that is longer than any packet', async () => {
    const file = join(
      pcapngFile([packets[0]]),
      little.block(10, Buffer.alloc(5 << 20)),
      little.packet(0, 0n, packets[1]),
    );
    expect(await read(file)).toMatchObject({ ids: [0, 1], warnings: [] });
  });
});

describe('gzip', () => {
  const random = new Random(1);
  const noisy = requests(300, 200);
  for (const { bytes } of noisy)
    bytes.set(
      upTo(200).map(() => random.below(256)),
      bytes.length - 224,
    );
  const file = captureOf(noisy);
  const packed = gzipSync(file);

  test('of several members is one file, and padding after it is ignored', async () => {
    const members = join(gzipSync(file.subarray(0, 999)), gzipSync(file.subarray(999)), Buffer.alloc(5000));
    expect(await read(members, 1000)).toMatchObject({ messages: 300, warnings: [] });
  });

  test('that is cut gives what it holds', async () => {
    const { ids, warnings } = await read(packed.subarray(0, packed.length / 2));
    expect(ids.length).toBeGreaterThan(145);
    expect(warnings).toEqual([`The file's gzip data is cut off after packet ${ids.length}.`]);
  });

  test('with a wrong checksum gives everything', async () => {
    const report = await read(join(packed.subarray(0, -8), u32(0), packed.subarray(-4)));
    expect(report).toMatchObject({ messages: 300, warnings: ["The file's gzip data is damaged after packet 300."] });
  });

  test('that is damaged gives most of what lies before', async () => {
    const half = gzipSync(file.subarray(0, file.length / 2));
    const { messages, warnings } = await read(join(half, packed.subarray(0, 10), Buffer.alloc(9000, 0xff)));
    expect(messages).toBeGreaterThan(130);
    expect(warnings).toEqual([`The file's gzip data is damaged after packet ${messages}.`]);
  });
});

describe('readCapture', () => {
  const file = captureOf(requests(100, 50_000));

  test.for([false, true])('pauses after each MiB, and shows one buffer (gzipped: %s)', async (gzipped) => {
    const buffers = new Set();
    const counts = [0];
    const visit = (bytes) => (buffers.add(bytes), counts[counts.length - 1]++);
    const report = await readCapture(sourceOf(gzipped ? gzipSync(file) : file), visit, {
      pause: () => void counts.push(0),
    });
    expect(report.messages).toBe(100);
    expect(Math.max(...counts)).toBeLessThanOrEqual(21);
    expect(buffers.size).toBe(1);
  });

  test.for([false, true])('passes on what is thrown, and closes the source (gzipped: %s)', async (gzipped) => {
    const error = new Error('stop');
    const fail = () => {
      throw error;
    };
    let closed = 0;
    async function* source(then = () => {}) {
      try {
        yield (gzipped ? gzipSync(file) : file).subarray(0, -100);
        then();
      } finally {
        closed++;
      }
    }
    await expect(readCapture(source(), fail)).rejects.toBe(error);
    await expect(readCapture(source(), () => {}, { pause: async () => fail() })).rejects.toBe(error);
    await expect(readCapture(source(fail), () => {})).rejects.toBe(error);
    expect(closed).toBe(3);
  });
});

describe('a capture of findings', () => {
  const findingsOf = (...messages) =>
    pcapOf(messages.map((bytes) => ({ time: new Date(START), from: 'ipx', to: 'hss', bytes })));

  test('reads back, with long and malformed messages', async () => {
    const longMalformed = request(5, 200_000).fill(0xff, 25, 28);
    for (const messages of [[request(1), request(2, 200_000), answer(3)], [malformed(4)], [longMalformed]]) {
      const { found, warnings } = await read(findingsOf(...messages));
      expect(found.map(({ bytes }) => bytes.toString('hex'))).toEqual(messages.map((bytes) => bytes.toString('hex')));
      expect([found[0].time, warnings]).toEqual([START, []]);
    }
  });

  test('warns of messages that were cut', async () => {
    const cut = (id, size) => keepMessage(request(id, size), 16_384);
    const { ids, warnings } = await read(findingsOf(cut(1, 30_000), malformed(2), cut(3, 1_000_000), request(4)));
    expect(ids).toEqual([2, 4]);
    expect(warnings).toEqual(['The snap length cut 2 packets short; capture whole packets, as tcpdump -s 0 does.']);
  });
});
