import { Framer, MAX_FRAME_LENGTH } from '@roamwall/diameter';
import { gistOf, must, times } from '../case';
import { cutStream } from '../inputs/avp-tree';
import { chunksOf, mutateBytes, someOf } from '../inputs/bytes';
import { MESSAGES } from '../inputs/messages';
import { mutateMessage } from '../inputs/mutate-message';

function make(random) {
  const parts = times(someOf(random, 8), () => {
    const message = random.pick(MESSAGES);
    if (random.percent(70)) return message;
    if (random.percent(50)) return mutateMessage(random, message);
    return Buffer.concat([mutateBytes(random, message.subarray(0, 4)), message.subarray(4)]);
  });
  const stream = Buffer.concat(parts);
  return {
    stream: random.percent(30) ? mutateBytes(random, stream) : stream,
    chunkings: times(3, () => times(someOf(random, 6), () => someOf(random, 2000))),
    maxLength: random.pick([MAX_FRAME_LENGTH, MAX_FRAME_LENGTH, random.pick(parts).length - random.below(2)]),
  };
}

function check({ stream, chunkings, maxLength }, reach) {
  const expected = cutStream(stream, maxLength);
  const faults = [[], ...chunkings].map((sizes) => {
    // Not copied: the relay counts on what is delivered never being written again.
    const messages = [];
    const framer = new Framer((bytes, start, length) => messages.push(bytes.subarray(start, start + length)));
    framer.maxLength = maxLength;
    const fault = chunksOf(stream, sizes).reduce((_, chunk) => framer.push(chunk), undefined);
    const same = messages.length === expected.messages.length;
    must(same && messages.every((bytes, at) => bytes.equals(expected.messages[at])), 'Other messages come out', sizes);
    must((fault !== undefined) === expected.broken, 'A stream is broken only by a bad header', { fault, sizes });
    return fault;
  });
  must(new Set(faults).size === 1, 'The fault depends on the chunks', faults);
  const whole = Buffer.concat(expected.messages).length === stream.length;
  reach(faults[0] ? gistOf(faults[0]) : whole ? 'whole messages' : 'waits for the rest');
}

export const framer = { name: 'framer', open: () => ({ make, check }) };
