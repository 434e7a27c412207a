import { avp, AvpFlag, AVPS, VENDOR_3GPP } from '@roamwall/diameter';
import { FRANCE, HOME, plmnId } from '@roamwall/simulator';
import { times } from '../case';
import { framed, levelsOf, readAvps, readMessage, writeAvp, writeMessage } from './avp-tree';
import { EDGE_NUMBERS, mutateBytes, randomBytes, someOf, spliced } from './bytes';
import { APPLICATIONS, COMMANDS, INBOUND_IMSI, MESSAGES, OUTBOUND_IMSI } from './messages';

const hex = (text) => text.split(' ').map((digits) => Buffer.from(digits, 'hex'));
const avpOf = (name, value) => readAvps(avp(name, value)).avps[0];

/** NUL, white space, a byte order mark, a Kelvin sign, an overlong "b", half a surrogate pair, and signs in names. */
const INTRUDERS = hex('00 00000000 20 09 0a 0d 7f 80 ff efbbbf e284aa c1a2 eda080 2e 40 21 2c 5c 22 3c 30');

/** What an AVP that is screened might say instead, the values that the policy forbids among them. */
const RIVALS = Object.entries({
  'Origin-Host': [HOME.hss().host, FRANCE.mme(2).host, FRANCE.mme().host.toUpperCase()],
  'Origin-Realm': [HOME.realm, FRANCE.realm, 'hub.example.net'],
  'Destination-Host': [HOME.hss().host, HOME.mme().host, 'dea.ipx-b.example.net'],
  'Destination-Realm': [HOME.realm, FRANCE.realm, 'nowhere.example'],
  'Route-Record': [`DEA1.${HOME.realm}`, HOME.hss().host],
  'User-Name': [OUTBOUND_IMSI, INBOUND_IMSI, '999990123456789', '234159', `${INBOUND_IMSI}@${FRANCE.realm}`],
  'User-Id': ['23415', '2', '208011'],
  'Visited-PLMN-Id': ['26201', '23415', '208001', '20801', '311280'].map(plmnId),
  'ULR-Flags': [0, 2],
  'CLR-Flags': [0, 1],
  'PUR-Flags': [1, 2],
  'Result-Code': [2001, 2002, 1001, 5012],
  'Experimental-Result': [2001, 5001].map((code) => [
    avp('Vendor-Id', VENDOR_3GPP),
    avp('Experimental-Result-Code', code),
  ]),
  'Inband-Security-Id': [0, 1],
  'RAT-Type': [0],
  'Subscriber-Status': [1],
  'Access-Restriction-Data': [255],
  'Service-Selection': ['barred', 'Barred'],
  'Proxy-Host': ['barred', 'BARRED'],
  'MIP-Home-Agent-Address': ['192.0.2.11', '::ffff:192.0.2.11'],
}).flatMap(([name, values]) => values.map((value) => avpOf(name, value)));

const DONORS = MESSAGES.flatMap((bytes) => levelsOf(readMessage(bytes).avps).flat());
const GROUPS = AVPS.filter(({ type }) => type === 'Grouped');
const WRAPPERS = [
  ...['Proxy-Info', 'Failed-AVP'].map((name) => avpOf(name, [])),
  { code: 99_999, flags: 0, vendor: 0 },
];

const copyOf = (original) => ({ ...original, members: original.members?.map(copyOf) });
const dataOf = ({ data, members }) => (members ? Buffer.concat(members.map(writeAvp)) : data);
const withData = (original, data) => ({ ...original, data, members: undefined });
const blank = ({ code, vendor }) => ({ code, vendor, flags: vendor ? AvpFlag.Vendor : 0 });
const rivalsOf = ({ code, vendor }) => RIVALS.filter((rival) => rival.code === code && rival.vendor === vendor);
const rivalOf = (random, original) => copyOf(random.pick(rivalsOf(original)) ?? random.pick(RIVALS));

function nested(random, inner) {
  const wrapper = random.percent(60) ? random.pick(WRAPPERS) : blank(random.pick(GROUPS));
  const depth = random.percent(80) ? 1 : someOf(random, 600);
  return times(depth, () => wrapper).reduce((member, group) => withData(group, writeAvp(member)), inner);
}

/** Each gives one AVP in another guise. */
const DISGUISES = [
  (random, one) => ({ ...one, flags: one.flags ^ (1 << random.below(8)) }),
  (_random, one) => ({ ...one, flags: one.flags | AvpFlag.Vendor, vendor: 0 }),
  (random, one) => ({
    ...one,
    flags: one.flags | AvpFlag.Vendor,
    vendor: random.pick([VENDOR_3GPP, 193, 2 ** 32 - 1]),
  }),
  (random, one) => ({ ...one, code: (one.code ^ random.pick([1, 1 << 16, 1 << 31])) >>> 0 }),
  (random, one) => ({ ...one, ...blank(random.pick(AVPS)) }),
  (random, one) => ({ ...one, padding: random.percent(50) ? Buffer.from('123') : randomBytes(random, 3) }),
  (_random, one) => ({ ...one, unpadded: true }),
  (random, one) => {
    const error = random.pick([-12, -8, -4, -3, -2, -1, 1, 2, 3, 4, 8, 12, 16, someOf(random, 256)]);
    return { ...one, claim: (length) => length + error };
  },
  (random, one) => {
    const length = random.pick([...EDGE_NUMBERS, 4, 11]);
    return { ...one, claim: () => length };
  },
  (random, one) => {
    const data = dataOf(one);
    const at = random.pick([0, data.length, random.below(data.length)]);
    return withData(one, spliced(data, at, random.below(2), random.pick(INTRUDERS)));
  },
  (random, one) => withData(one, dataOf(one).subarray(0, random.pick([0, -1, -2, -3]))),
  (random, one) => withData(one, mutateBytes(random, dataOf(one))),
  nested,
];

const disguised = (random, one) => random.pick(DISGUISES)(random, one);
const perhapsDisguised = (random, one) => (random.percent(65) ? disguised(random, one) : one);

/** Each gives what takes the place of one AVP. */
const AVP_EDITS = [
  ...times(5, () => (random, one) => [disguised(random, one)]),
  ...times(2, () => (random, one) => [perhapsDisguised(random, rivalOf(random, one))]),
  (random, one) => [one, perhapsDisguised(random, rivalOf(random, one))],
  (random, one) => [perhapsDisguised(random, rivalOf(random, one)), one],
  (random, one) => [perhapsDisguised(random, copyOf(random.pick(random.percent(50) ? DONORS : RIVALS))), one],
  (random, one) => {
    const most = random.percent(5) ? Math.ceil(70_000 / writeAvp(one).length) : 2;
    return [one, ...times(1 + random.below(most), () => copyOf(one))];
  },
  () => [],
];

const MESSAGE_EDITS = [
  (random, message) => (message.flags ^= 1 << random.below(8)),
  (random, message) => (message.commandCode = random.pick(COMMANDS)),
  (random, message) => (message.applicationId = random.pick(APPLICATIONS)),
  (random, message) => (message.rest = randomBytes(random, someOf(random, 16))),
  (random, { avps }) => avps.push(...avps.splice(0, random.below(avps.length))),
];

function editAvp(random, message) {
  const places = levelsOf(message.avps).flatMap((avps) => avps.map((_, at) => ({ avps, at })));
  const screened = places.filter(({ avps, at }) => rivalsOf(avps[at]).length > 0);
  const place = random.pick(screened.length > 0 && random.percent(50) ? screened : places);
  place?.avps.splice(place.at, 1, ...random.pick(AVP_EDITS)(random, place.avps[place.at]));
}

/** Fills the message up to within a few words of the default limit on its length. */
function fill(random, message) {
  const room = 65_535 - writeMessage(message).length - 4 * random.below(24);
  const { code } = random.pick([...WRAPPERS, avpOf('Session-Id', '')]);
  if (room > 0) message.avps.unshift({ code, flags: 0, vendor: 0, data: Buffer.alloc(room, 'x') });
}

/** A changed copy that is still framed as one message. */
export function mutateMessage(random, bytes) {
  if (random.percent(12)) return framed(mutateBytes(random, bytes));
  const message = readMessage(bytes);
  do (random.percent(12) ? random.pick(MESSAGE_EDITS) : editAvp)(random, message);
  while (random.percent(35) && message.avps.length < 100);
  if (random.below(300) === 0) fill(random, message);
  return writeMessage(message);
}
