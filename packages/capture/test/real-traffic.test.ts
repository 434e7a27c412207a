import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { MessageView } from '@roamwall/diameter';
import { describe, expect, test } from 'vitest';
import { needsShared, SHARED } from '../../../test/support/needs';
import { levelOf } from '../src/layout';
import { captureOf } from './captures';
import { CLIENT, ELSEWHERE, read } from './read';

const shared = (name) => readFileSync(`${SHARED}captures/${name}`);
const linesOf = (name) => String(shared(name)).split('\n').filter(Boolean);
const expectedOf = (name) => linesOf(name.replace(/\.\w+$/, '.expected.tsv')).slice(1);

function rowOf({ bytes }, index) {
  const view = new MessageView().load(bytes);
  const { avps } = levelOf(bytes);
  const [host, realm, destination, user, result] = [264, 296, 283, 1, 268].map((wanted) => {
    const found = avps.find(({ code, vendor }) => code === wanted && vendor === 0);
    return found && bytes.subarray(found.dataStart, found.end);
  });
  const header = [index + 1, Number(view.isRequest), view.commandCode, view.applicationId, view.length];
  return [...header, host, realm, destination, user, result?.readUInt32BE(), avps.length].join('\t');
}

test.for([
  ['magma-inbound-roaming.pcapng', 240],
  ['magma-nsa.pcap', 70],
])('%s gives what tshark reads in it, gzipped too', async ([name, frames], context) => {
  needsShared(context);
  for (const file of [shared(name), gzipSync(shared(name))]) {
    const report = await read(file, 1000);
    expect(report.found.map(rowOf)).toEqual(expectedOf(name));
    expect(report).toMatchObject({ frames, messages: report.found.length, warnings: [] });
  }
});

describe.each(['snice.hex', 'bromelia.hex'])('%s', (name) => {
  test.for(['tcp', 'sctp'])('reads back from %s, whole and in pieces', async (transport, context) => {
    needsShared(context);
    const messages = linesOf(name).map((line) => ({ bytes: Buffer.from(line, 'hex'), from: CLIENT, to: ELSEWHERE }));
    for (const size of [undefined, 37]) {
      const { found, warnings } = await read(captureOf(messages, { transport, format: 'pcapng', size }));
      expect(found.map(rowOf)).toEqual(expectedOf(name));
      expect(warnings).toEqual([]);
    }
  });
});
