import { times } from '../case';

const EDGE_BYTES = [0, 1, 0x0a, 0x20, 0x7f, 0x80, 0xc0, 0xff];
export const EDGE_NUMBERS = [0, 1, 2, 7, 8, 12, 19, 20, 255, 256, 65_535, 65_536, 2 ** 24 - 1, 2 ** 31, 2 ** 32 - 1];
const MAX_SWELLING = 200_000;

export const randomBytes = (random, length) => Buffer.from(times(length, () => random.below(256)));

/** Mostly small, and now and then up to `limit`. */
export const someOf = (random, limit) => 1 + random.below(Math.min(limit, 2 ** random.below(Math.log2(limit) + 2)));

export const spliced = (bytes, at, removed, ...added) =>
  Buffer.concat([bytes.subarray(0, at), ...added, bytes.subarray(at + removed)]);

function number(random) {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(random.pick(EDGE_NUMBERS));
  return random.percent(50) ? bytes : bytes.reverse();
}

const pieceOf = (random, bytes, at = random.below(bytes.length)) => bytes.subarray(at, at + someOf(random, 64));

const EDITS = [
  (random, bytes, at) => spliced(bytes, at, 1, Buffer.of(bytes[at] ^ (1 << random.below(8)))),
  (random, bytes, at) => spliced(bytes, at, 1, Buffer.of(bytes[at] + random.below(9) - 4)),
  (random, bytes, at) => spliced(bytes, at, 1, Buffer.of(random.pick(EDGE_BYTES))),
  (random, bytes, at) => spliced(bytes, at, 1, randomBytes(random, 1)),
  (random, bytes, at) => spliced(bytes, at, 4, number(random)),
  (random, bytes, at) => spliced(bytes, at, someOf(random, 64)),
  (random, bytes, at) => spliced(bytes, at, 0, randomBytes(random, someOf(random, 16))),
  (random, bytes, at) => spliced(bytes, at, 0, pieceOf(random, bytes)),
  (random, bytes, at) => (random.percent(50) ? bytes.subarray(0, at) : bytes.fill(0, at)),
  // Long runs are what shows a reader that takes quadratic time.
  (random, bytes, at) => {
    const piece = pieceOf(random, bytes, at);
    const length = random.percent(10) ? random.below(MAX_SWELLING) : someOf(random, 2000);
    return piece.length === 0 ? bytes : spliced(bytes, at, 0, Buffer.alloc(length - (length % piece.length), piece));
  },
];

/** A copy with a few edits that know nothing of its format. */
export function mutateBytes(random, original) {
  let bytes = Buffer.from(original);
  do bytes = random.pick(EDITS)(random, bytes, random.below(bytes.length));
  while (random.percent(35));
  return bytes;
}

/** Cuts bytes into chunks whose sizes go round `sizes`. */
export function chunksOf(bytes, sizes) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(Buffer.from(bytes.subarray(at, at + (sizes[chunks.length % sizes.length] ?? bytes.length))));
  }
  return chunks;
}
