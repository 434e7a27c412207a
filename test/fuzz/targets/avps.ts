import { isDeepStrictEqual } from 'node:util';
import { ABSENT, decodeMessage, encodeValue, findAvpByCode, MessageView, REPEATED } from '@roamwall/diameter';
import { must } from '../case';
import { readAvps, readMessage } from '../inputs/avp-tree';
import { randomBytes } from '../inputs/bytes';
import { MESSAGES } from '../inputs/messages';
import { mutateMessage } from '../inputs/mutate-message';

const DISPLAYED_DEPTH = 16;
const HEADER = ['flags', 'commandCode', 'applicationId', 'hopByHop', 'endToEnd'];

const make = (random) => ({
  before: randomBytes(random, random.below(8)),
  message: mutateMessage(random, random.pick(MESSAGES)),
  // Sound AVPs, so that reading past the end would find some.
  after: random.pick(MESSAGES).subarray(20, 20 + random.below(100)),
});

const nameIn = (data) =>
  data.length > 0 && data.length < 256 && data.every((byte) => byte > 0x20 && byte < 0x7f)
    ? data.toString().toLowerCase()
    : undefined;

function checkIndex(index, { avps, rest }, depth) {
  must(index.count === avps.length && index.broken === rest.length > 0, 'The index has other AVPs', { depth });
  for (const [at, { code, vendor, flags, data }] of avps.entries()) {
    const id = index.idAt(at);
    const same = id.code === code && id.vendor === vendor && index.flagsAt(at) === flags;
    must(same && index.dataAt(at).equals(data), 'The index misplaces an AVP', id);
    must(index.nameAt(at) === nameIn(data), 'A name is misread', data);
    must(index.unsigned32At(at) === (data.length === 4 ? data.readUInt32BE() : undefined), 'A number is misread', data);
    if (at > 30) continue;
    const all = avps.flatMap((other, position) => (other.code === code && other.vendor === vendor ? position : []));
    const found = [index.findAll(id), index.countOf(id), index.findOnly(id)];
    must(isDeepStrictEqual(found, [all, all.length, all.length > 1 ? REPEATED : at]), 'A search goes wrong', id);
    // Any AVP may be a group in an operator's dictionary.
    if (depth < 5) checkIndex(index.membersOf(at), readAvps(data), depth + 1);
  }
  must(index.find({ code: 0x7654321, vendor: 0x1234567 }) === ABSENT, 'A search finds what is not there');
}

function checkDecoded(decoded, avps, depth, reach) {
  must(decoded.length === avps.length, 'Decoding gives other AVPs', { depth });
  for (const [at, { code, vendor, data, members }] of avps.entries()) {
    const avp = decoded[at];
    const type = findAvpByCode(code, vendor)?.type;
    must(avp.code === code && avp.vendor === vendor && avp.data.equals(data), 'Decoding misplaces an AVP', { code });
    must(!avp.members === !(members && depth < DISPLAYED_DEPTH), 'A group is opened wrongly', { code, depth });
    if (avp.members) checkDecoded(avp.members, members, depth + 1, reach);
    else if (!type) reach('an unknown AVP');
    else if (type === 'Grouped') reach(members ? 'a group too deep to show' : 'a broken group');
    else if (avp.value === undefined) reach(`no ${type}`);
    else if (!Number.isNaN(avp.value))
      must(data.equals(encodeValue(type, avp.value)), 'A value does not encode to its bytes', { type, data });
  }
}

function open() {
  const view = new MessageView();
  function check({ before, message, after }, reach) {
    const expected = readMessage(message);
    view.load(Buffer.concat([before, message, after]), before.length);
    for (const field of HEADER) must(view[field] === expected[field], 'The header is misread', field);
    checkIndex(view, expected, 0);

    let decoded;
    try {
      decoded = decodeMessage(message);
    } catch (error) {
      if (expected.rest.length === 0 || !/does not fit/.test(error.message)) throw error;
      return reach('a length does not fit');
    }
    must(expected.rest.length === 0, 'A broken message is decoded');
    checkDecoded(decoded.avps, expected.avps, 0, reach);
    reach('decoded');
  }
  return { make, check };
}

export const avps = { name: 'avps', open };
