import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { times } from '../case';
import { Conversation } from '../engine/conversation';
import { scratchFolder } from '../scratch-folder';
import { compare } from '../tshark/compare';
import { FactRecorder } from '../tshark/facts';
import { readWithTshark } from '../tshark/read';
import { makeExchange } from './path';

/** Many to a case, since tshark is slow to start. */
const make = (random) => ({ conversations: times(25, () => times(20, () => makeExchange(random))) });

/** The messages that screening passes with no finding, each with what it read in them. */
async function passedIn(conversations) {
  const passed = [];
  const recorder = new FactRecorder();
  try {
    for (const steps of conversations) {
      const conversation = new Conversation('lenient', () => {});
      conversation.onClean = (bytes, ingress) => passed.push({ bytes, ingress, facts: recorder.factsOf(bytes), steps });
      await conversation.run({ attached: true, steps });
    }
  } finally {
    recorder.stop();
  }
  return passed;
}

function open() {
  if (spawnSync('tshark', ['-v']).error) throw new Error('The target tshark needs the Debian package tshark.');
  const { folder, close } = scratchFolder();

  async function check({ conversations }, reach) {
    const passed = await passedIn(conversations);
    const readings = await readWithTshark(
      passed.map(({ bytes }) => bytes),
      join(folder, 'clean.pcap'),
    );
    for (const [index, message] of passed.entries()) {
      try {
        compare(message, readings[index], reach);
      } catch (error) {
        throw Object.assign(error, { narrowed: { conversations: [message.steps] } });
      }
    }
  }
  return { make, check, close };
}

/** What a batch costs is mostly tshark's output. The target `path` bounds what its messages cost. */
export const tshark = { name: 'tshark', share: 6, isBatch: true, open };
