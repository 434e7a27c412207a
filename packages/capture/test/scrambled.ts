import { dataChunk, Flag, iDataChunk, sctp, tcp } from './packets';

/** Where pieces of 1 to `longest` bytes start and end. */
function spansOf(random, length, longest) {
  const spans = [];
  for (let at = 0; at < length; at = spans.at(-1)[1])
    spans.push([at, Math.min(length, at + 1 + random.below(longest))]);
  return spans;
}

/** Each item moves up to `reach` places. */
export const shuffled = (random, items, reach) =>
  items
    .map((item, index) => ({ item, place: index + random.below(reach + 1) }))
    .sort((one, other) => one.place - other.place)
    .map(({ item }) => item);

/** A SYN, and then the stream in segments, some of them repeated with other bounds, and out of order. */
export function scrambledTcp(random, from, to, stream, { longest = 300, repeats = 20, reach = 5 } = {}) {
  const first = random.pick([random.below(2 ** 30), 2 ** 31 - 200, 2 ** 32 - 1 - random.below(stream.length)]);
  const spans = spansOf(random, stream.length, longest).flatMap(([start, end]) => {
    if (!random.percent(repeats)) return [[start, end]];
    return [
      [start, end],
      [Math.max(0, start - random.below(longest)), end + random.below(longest)],
    ];
  });
  const segments = spans.map(([start, end]) =>
    tcp(from, to, { seq: first + start, data: stream.subarray(start, end) }),
  );
  return [tcp(from, to, { seq: first - 1, flags: Flag.Syn }), ...shuffled(random, segments, reach)];
}

/** The messages on three streams, fragmented, repeated, out of order and bundled, over any of `paths`. */
export function scrambledSctp(random, paths, messages, { interleaved = false, repeats = 20, reach = 5 } = {}) {
  const first = random.pick([random.below(2 ** 30), 2 ** 31 - 3, 2 ** 32 - 3]);
  const pieces = messages.flatMap((message, index) =>
    spansOf(random, message.length, 2 * message.length).map(([start, end], fsn) => {
      const serial = Math.floor(index / 3);
      const place = {
        first: start === 0,
        last: end === message.length,
        fsn,
        stream: index % 3,
        ssn: serial,
        mid: serial,
      };
      return [message.subarray(start, end), place];
    }),
  );
  const chunks = (interleaved ? shuffled(random, pieces, 4) : pieces)
    .map((piece, index) => (interleaved ? iDataChunk : dataChunk)(first + index, ...piece))
    .flatMap((chunk) => (random.percent(repeats) ? [chunk, chunk] : [chunk]));
  const sent = shuffled(random, chunks, reach);
  return spansOf(random, sent.length, 3).map((span) => sctp(...random.pick(paths), 77, ...sent.slice(...span)));
}
