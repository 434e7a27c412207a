import { gzipSync } from 'node:zlib';
import { NotACapture, readCapture } from '../../../packages/capture/src/reading';
import { packetsOf } from '../../../packages/capture/test/captures';
import { pcapFile, pcapngFile } from '../../../packages/capture/test/files';
import { ipFragments, LINKS } from '../../../packages/capture/test/packets';
import { scrambledSctp, scrambledTcp, shuffled } from '../../../packages/capture/test/scrambled';
import { gistOf, must, times } from '../case';
import { chunksOf, mutateBytes, someOf } from '../inputs/bytes';
import { MESSAGES } from '../inputs/messages';

const hostOf = (version, number) => (version === 4 ? `10.0.0.${number}` : `[2001:db8::${number}]`);

/** The IP packets of one connection, which is the only one from its port. */
function connection(random, messages, port) {
  const version = random.pick([4, 6]);
  const [from, to] = [`${hostOf(version, 1)}:${port}`, `${hostOf(version, 2)}:${random.pick([3868, 7001])}`];
  const transport = random.pick(['tcp', 'sctp']);
  let packets;
  if (random.percent(40)) {
    const turns = messages.map((bytes) => (random.percent(50) ? { bytes, from, to } : { bytes, from: to, to: from }));
    return packetsOf(turns, { transport, size: 50 + random.below(1000) }).map(({ bytes }) => bytes);
  }
  if (transport === 'tcp') packets = scrambledTcp(random, from, to, Buffer.concat(messages));
  else packets = scrambledSctp(random, [[from, to]], messages, { interleaved: random.percent(30) });
  const [protocolAt, start] = version === 4 ? [9, 20] : [6, 40];
  return packets.flatMap((packet, index) => {
    if (random.percent(85)) return [packet];
    const fragments = ipFragments(from, to, packet[protocolAt], packet.subarray(start), 64, port * 1000 + index);
    return shuffled(random, fragments, 3);
  });
}

function damagedFrames(random, frames) {
  return shuffled(random, frames, random.pick([0, 5])).flatMap((bytes) => {
    if (random.percent(85)) return [bytes];
    const edited = Buffer.from(bytes);
    edited[random.below(Math.min(bytes.length, 100))] = random.pick([0, 1, 255, random.below(256)]);
    const cut = { bytes: bytes.subarray(0, random.below(bytes.length)), length: bytes.length };
    return random.pick([[], [edited], [edited, bytes], [cut], [mutateBytes(random, bytes)]]);
  });
}

function make(random) {
  const sent = times(someOf(random, 3), () => times(someOf(random, 8), () => random.pick(MESSAGES)));
  const [linkType, wrap] = random.pick(Object.values(LINKS));
  const frames = sent
    .flatMap((messages, index) => connection(random, messages, index + 1))
    .map((packet) => wrap(packet));
  const damage = random.pick(['none', 'frames', 'frames', 'file', 'gzip']);
  const options = { linkType, bigEndian: random.percent(50), nanoseconds: random.percent(50) };
  let file = random.pick([pcapFile, pcapngFile])(damage === 'frames' ? damagedFrames(random, frames) : frames, options);
  if (damage === 'gzip') file = gzipSync(file);
  if (damage === 'file' || damage === 'gzip') file = mutateBytes(random, file);
  // In hex, which shrinking leaves alone.
  const intact = damage === 'none' ? { file: file.toString('hex'), messages: sortedHex(sent.flat()) } : undefined;
  return { file, intact, sizes: times(someOf(random, 4), () => 20 + someOf(random, 2000)) };
}

const sortedHex = (messages) =>
  messages
    .map((bytes) => bytes.toString('hex'))
    .sort()
    .join();

async function outcomeOf(chunks) {
  async function* source() {
    yield* chunks;
  }
  const messages = [];
  const places = [];
  const visit = (bytes, start, flow, time, frame) => {
    const length = bytes.readUIntBE(start + 1, 3);
    must(bytes[start] === 1 && length >= 20 && start + length <= bytes.length, 'A message is whole');
    must(flow.reverse.reverse === flow && flow.reverse.source === flow.destination, 'A flow has its reverse');
    must(!Number.isNaN(new Date(time).getTime()) && frame >= 1, 'A message has a time and a frame', { time, frame });
    messages.push(Buffer.from(bytes.subarray(start, start + length)));
    places.push(frame);
  };
  try {
    const report = await readCapture(source(), visit);
    must(report.messages === messages.length && places.every((frame) => frame <= report.frames), 'The report counts');
    must(messages.length > 0 || report.warnings.length > 0, 'Finding nothing gives a warning');
    return { ...report, places, found: sortedHex(messages) };
  } catch (error) {
    if (!(error instanceof NotACapture)) throw error;
    must(/^(This is|The file) [^.\n]+\.$/.test(error.message), 'A refusal is one sentence', error.message);
    return { refusal: error.message };
  }
}

async function check({ file, intact, sizes }, reach) {
  const outcome = await outcomeOf([file]);
  // How much zlib gives before damage depends on the chunks.
  if (file[0] !== 0x1f) {
    const same = (other) => JSON.stringify(other) === JSON.stringify(outcome);
    must(same(await outcomeOf(chunksOf(file, sizes))), 'The outcome depends on the chunks', sizes);
    must(outcome.refusal || same(await outcomeOf([gzipSync(file)])), 'The outcome depends on gzip');
  }
  if (intact?.file === file.toString('hex')) {
    must(outcome.found === intact.messages && outcome.warnings.length === 0, 'An intact capture is read', outcome);
    return reach('intact');
  }
  if (outcome.messages > 0) reach('messages despite damage');
  for (const sentence of outcome.warnings ?? [outcome.refusal]) reach(gistOf(sentence));
}

export const capture = { name: 'capture', open: () => ({ make, check }) };
