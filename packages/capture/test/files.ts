import { join, pad, u16, u32 } from './packets';

export const START = Date.UTC(2026, 2, 1, 10);

/** A frame is its bytes, or `{ bytes, time, length }` with the length that it had before it was cut. */
const described = (frame, index) => {
  const { bytes, time = START + index, length = bytes.length } = Buffer.isBuffer(frame) ? { bytes: frame } : frame;
  return { bytes, time: Number(time), length };
};

function numbers(bigEndian) {
  const ordered = (bytes) => (bigEndian ? bytes : bytes.reverse());
  return {
    short: (value) => ordered(u16(value)),
    word: (value) => ordered(u32(value)),
    long: (value) => ordered(Buffer.from(BigInt.asUintN(64, value).toString(16).padStart(16, '0'), 'hex')),
  };
}

export function pcapFile(frames, { linkType = 101, bigEndian = false, nanoseconds = false } = {}) {
  const { short, word } = numbers(bigEndian);
  const magic = word(nanoseconds ? 0xa1b23c4d : 0xa1b2c3d4);
  const records = frames.map(described).map(({ bytes, time, length }) => {
    const fraction = Math.round((time % 1000) * (nanoseconds ? 1e6 : 1e3));
    return join(word(Math.floor(time / 1000)), word(fraction), word(bytes.length), word(length), bytes);
  });
  return Buffer.concat([magic, short(2), short(4), word(0), word(0), word(262_144), word(linkType), ...records]);
}

/** The blocks of pcapng in one byte order. Times are in the interface's ticks. */
export function blocks(bigEndian = false) {
  const { short, word, long } = numbers(bigEndian);
  const block = (type, ...parts) => {
    const body = pad(join(...parts));
    return join(word(type), word(body.length + 12), body, word(body.length + 12));
  };
  const option = (code, value) => join(short(code), short(value.length), pad(value));
  const timed = (ticks, bytes, length) =>
    join(word(Number(ticks >> 32n)), word(Number(ticks & 0xffffffffn)), word(bytes.length), word(length), pad(bytes));
  return {
    block,
    section: () => block(0x0a0d0d0a, word(0x1a2b3c4d), short(1), short(0), long(-1n)),
    interface: (linkType, { resolution, offset, snapLength = 0 } = {}) =>
      block(
        1,
        join(short(linkType), short(0), word(snapLength), option(2, Buffer.from('tap'))),
        resolution === undefined ? [] : option(9, Buffer.of(resolution)),
        offset === undefined ? [] : option(14, long(BigInt(offset))),
        word(0),
      ),
    packet: (id, ticks, bytes, length = bytes.length) =>
      block(6, word(id), timed(ticks, bytes, length), option(1, Buffer.from('a comment')), word(0)),
    obsoletePacket: (id, ticks, bytes) => block(2, short(id), short(3), timed(ticks, bytes, bytes.length)),
    simplePacket: (bytes, length = bytes.length) => block(3, word(length), bytes),
  };
}

export function pcapngFile(frames, { linkType = 101, bigEndian = false, nanoseconds = false } = {}) {
  const write = blocks(bigEndian);
  const ticksOf = (time) => BigInt(Math.round(time * 1000)) * (nanoseconds ? 1000n : 1n);
  return Buffer.concat([
    write.section(),
    write.interface(linkType, { resolution: nanoseconds ? 9 : undefined }),
    ...frames.map(described).map(({ bytes, time, length }) => write.packet(0, ticksOf(time), bytes, length)),
  ]);
}
