import { execFile } from 'node:child_process';
import { writeFile } from 'node:fs/promises';
import { promisify } from 'node:util';
import { rawAvp } from '@roamwall/diameter';
import { pcapOf } from '../../../packages/capture/src';
import { framed } from '../inputs/avp-tree';

const RESERVED_HEADER_FLAGS = 0x0f;
const FILLER = rawAvp({ code: 99_999, vendor: 0 }, Buffer.alloc(32));
const TAG = /<(\/?)(packet|proto|field)\b([^>]*?)(\/?)>/g;
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", '#x27': "'" };

const attributeOf = ({ attributes }, name) => new RegExp(` ${name}="([^"]*)"`).exec(attributes)?.[1];
const child = (element, name) => element.children.find((one) => one.name === name);
const numberIn = (element, name) => Number(attributeOf(child(element, name) ?? { attributes: ' show="0"' }, 'show'));
const descendantsOf = ({ children }) => children.flatMap((one) => [one, ...descendantsOf(one)]);

/** The packets of a PDML document, each as a tree. */
function packetsIn(pdml) {
  const open = [{ children: [] }];
  for (const [, closes, , attributes, isEmpty] of pdml.matchAll(TAG)) {
    if (closes) open.pop();
    else {
      const element = { name: attributes.slice(7, attributes.indexOf('"', 7)), attributes, children: [] };
      open.at(-1).children.push(element);
      if (!isEmpty) open.push(element);
    }
  }
  return open[0].children;
}

const shownBy = (element) =>
  attributeOf(element, 'show')?.replace(/&(\w+|#x27);/g, (all, name) => ENTITIES[name] ?? all);

/** `shown` is the value as tshark prints it, and `inner` gives a field that it decoded from the value. */
function avpsIn(level) {
  return level.children
    .filter(({ name }) => name === 'diameter.avp')
    .map((avp) => {
      const value = avp.children.find(({ name }) => /^diameter\.(?!avp)/.test(name));
      return {
        code: numberIn(avp, 'diameter.avp.code'),
        vendor: numberIn(avp, 'diameter.avp.vendorId'),
        shown: value && shownBy(value),
        members: value ? avpsIn(value) : [],
        inner: (pattern) =>
          descendantsOf(avp)
            .filter(({ name }) => pattern.test(name))
            .map(shownBy)[0],
      };
    });
}

function readingOf(packet) {
  const diameter = child(packet, 'diameter');
  if (!diameter || !child(diameter, 'diameter.cmd.code')) return undefined;
  return {
    applicationId: numberIn(diameter, 'diameter.applicationId'),
    commandCode: numberIn(diameter, 'diameter.cmd.code'),
    isRequest: (numberIn(diameter, 'diameter.flags') & 0x80) !== 0,
    avps: avpsIn(diameter),
    gaveUp: packet.children.some(({ name }) => name.startsWith('_ws.')),
  };
}

/** What tshark reads in each message, if it takes it for Diameter. `file` is where the capture goes. */
export async function readWithTshark(messages, file) {
  const packets = messages.map((original, index) => {
    // tshark takes a very short message, or one with a reserved flag, for the middle of another.
    const bytes = framed(Buffer.concat(original.length < FILLER.length ? [original, FILLER] : [original]));
    bytes[4] &= ~RESERVED_HEADER_FLAGS;
    return { time: new Date(0), bytes, from: `sender ${index}`, to: 'receiver' };
  });
  await writeFile(file, pcapOf(packets));
  const args = ['-n', '-r', file, '-Y', 'diameter', '-T', 'pdml', '-J', 'diameter ip _ws.malformed'];
  const { stdout } = await promisify(execFile)('tshark', args, { maxBuffer: 1 << 28 });

  const readings = [];
  for (const packet of packetsIn(stdout)) {
    // Senders have addresses in order, and the receiver has the second.
    const host = parseInt(attributeOf(child(child(packet, 'ip'), 'ip.src'), 'value').slice(4), 16);
    readings[Math.max(0, host - 2)] = readingOf(packet);
  }
  return readings;
}
