import { isDeepStrictEqual } from 'node:util';
import { Application, avpNamed, Command, decodeValue, encodeValue, HeaderFlag, MessageView } from '@roamwall/diameter';
import { must } from '../case';
import { COUNTED, FORBIDDEN } from '../engine/policy';
import { named, readMessage } from '../inputs/avp-tree';

const DISAGREES = Symbol('no one value');

const shownIn = (avps, name) => named(avps, name).map(({ shown }) => shown ?? '');
const only = (values, read = (value) => value) =>
  values.length > 1 ? DISAGREES : values.length ? read(values[0]) : undefined;
const nameIn =
  (name) =>
  ({ avps }) =>
    only(shownIn(avps, name), (text) => text.toLowerCase());
const numbersIn = (avps, name) => shownIn(avps, name).map((text) => (text === '' ? NaN : Number(text)));
const flagsIn = (avps, name) => only(numbersIn(avps, name), (flags) => (Number.isNaN(flags) ? DISAGREES : flags));
const membersOf = (avps, name) => named(avps, name).map(({ members }) => members);

function imsiIn({ applicationId, avps }, ours) {
  if (applicationId === Application.S6a) return only(shownIn(avps, 'User-Name'));
  const ofImsi = (members) => numbersIn(members, 'Subscription-Id-Type').includes(1);
  const texts = [
    ...[avps, ...membersOf(avps, 'User-Identifier')].flatMap((level) => shownIn(level, 'User-Name')),
    ...membersOf(avps, 'Subscription-Id')
      .filter(ofImsi)
      .flatMap((members) => shownIn(members, 'Subscription-Id-Data')),
  ];
  const imsis = texts.flatMap((text) => {
    if (/^\d{6,15}$/.test(text)) return text;
    const user = /^(?:[^!@]*!)?(\d{6,16})@[^@]*$/.exec(text)?.[1];
    if (!user || !/mnc\d{3}\.mcc\d{3}\.3gppnetwork\.org/i.test(text)) return [];
    // Whether a first digit names the EAP method is not tshark's to say.
    return user.slice(1) === ours || user.length > 15 ? (/^[016]/.test(user) ? user.slice(1) : []) : user;
  });
  return only([...new Set(imsis)]);
}

/** tshark gives the MNC as a number, so the digits that we read are taken if they make the same numbers. */
function plmnIn({ avps }, ours) {
  return only(named(avps, 'Visited-PLMN-Id'), ({ inner }) => {
    const theirs = [inner(/^e212\.mcc$/), inner(/^e212\.mnc$/)].map(Number);
    return ours && isDeepStrictEqual(theirs, [ours.slice(0, 3), ours.slice(3)].map(Number)) ? ours : theirs;
  });
}

function halfIn({ commandCode, avps }) {
  const flags = flagsIn(avps, commandCode === Command.PUR ? 'PUR-Flags' : 'CLR-Flags');
  if (typeof flags !== 'number') return flags;
  return commandCode === Command.PUR ? { 1: 'mme', 2: 'sgsn' }[flags & 3] : flags & 1 ? 'mme' : 'sgsn';
}

const resultsIn = ({ avps }) => [
  ...numbersIn(avps, 'Result-Code'),
  ...membersOf(avps, 'Experimental-Result').flatMap((members) =>
    named(members, 'Experimental-Result-Code').map(({ shown }) => Number(shown)),
  ),
];

/** Each fact from tshark's reading. */
const THEIRS = {
  applicationId: ({ applicationId }) => applicationId,
  commandCode: ({ commandCode }) => commandCode,
  isRequest: ({ isRequest }) => isRequest,
  originHost: nameIn('Origin-Host'),
  originRealm: nameIn('Origin-Realm'),
  destinationHost: nameIn('Destination-Host'),
  destinationRealm: nameIn('Destination-Realm'),
  imsi: imsiIn,
  userIds: ({ avps }) => shownIn(avps, 'User-Id'),
  visitedPlmn: plmnIn,
  hasVisitedPlmn: ({ avps }) => named(avps, 'Visited-PLMN-Id').length > 0,
  nodeType({ avps }) {
    const flags = flagsIn(avps, 'ULR-Flags') ?? 2;
    return flags === DISAGREES ? flags : flags & 2 ? 'mme' : 'sgsn';
  },
  half: halfIn,
  reportsSuccess({ avps, gaveUp }, ours) {
    // It may have given up before a second Result-Code.
    if (gaveUp && !ours) return false;
    return only(numbersIn(avps, 'Result-Code'), (code) => code >= 2000 && code < 3000) === true;
  },
  // Only taking an answer for an error excuses it from anything.
  reportsError: (reading, ours) => ours && resultsIn(reading).every((code) => code >= 3000),
};

/** Where tshark gave up on the way, it has only the first instances. */
const agree = (theirs, ours, { gaveUp }) =>
  isDeepStrictEqual(theirs, gaveUp && Array.isArray(ours) ? ours.slice(0, theirs.length) : ours);

const levelsAt = (avps, parents) =>
  parents.reduce((levels, name) => levels.flatMap((one) => membersOf(one, name)), [avps]);

function* rowsFor(rows, { applicationId, commandCode, isRequest }) {
  for (const row of rows) {
    if (row.Application_ID !== applicationId || row.Command_Code !== commandCode) continue;
    if (row.Message_Type === (isRequest ? 'Answer' : 'Request')) continue;
    const parents = row.AVP_Name.split(';');
    yield { row, name: parents.pop(), parents };
  }
}

function textOf(avp, { type }) {
  if (type === 'Address') {
    // An IPv6 address has many spellings.
    const address = avp.inner(/\.IPv[46]$/);
    return address && decodeValue(type, encodeValue(type, address));
  }
  return type === 'OctetString' ? (avp.shown ?? '').replaceAll(':', '') : (avp.shown ?? '');
}

const ESCAPED_IN_PDML = /(?![\t\n\r\x80-\x9f])\p{Cc}/gu;
const escaped = (character) => `\\x${character.charCodeAt(0).toString(16)}`;

function ourTextOf({ data }, { type }) {
  const value = decodeValue(type, data);
  return value instanceof Uint8Array ? data.toString('hex') : value?.toString().replace(ESCAPED_IN_PDML, escaped);
}

/** The two countermeasures once more, on what tshark read. */
function compareRules(message, reading, facts, reach) {
  for (const { row, name, parents } of rowsFor(FORBIDDEN, reading)) {
    const definition = avpNamed(name);
    const [theirs, ours] = [
      [reading, textOf],
      [message, ourTextOf],
    ].map(([{ avps }, read]) =>
      levelsAt(avps, parents).flatMap((level) => named(level ?? [], name).map((avp) => read(avp, definition))),
    );
    must(agree(theirs, ours, reading), `tshark reads another ${name} for SpecAVPScr`, { theirs, ours });
    const fold = (text) => (definition.type === 'UTF8String' ? text : text?.toLowerCase());
    must(!theirs.map(fold).includes(fold(row.AVP_Value)), `tshark reads a forbidden ${name}`);
    if (theirs.length > 0) reach(`compared for SpecAVPScr: ${definition.type}`);
  }
  for (const { row, name, parents } of rowsFor(COUNTED, reading)) {
    const counts = levelsAt(reading.avps, parents).map((level) => named(level, name).length);
    const least = facts.reportsError || reading.gaveUp ? 0 : row.Minimum_Instance;
    must(
      counts.every((count) => count >= least && count <= row.Maximum_Instance),
      `tshark counts ${name} otherwise`,
      counts,
    );
    if (counts.length > 0) reach(`compared for AVPInstChk: ${parents.length > 0 ? 'nested' : 'top level'}`);
  }
}

/** Routing goes by the first of each. */
function compareRouting(bytes, { avps, gaveUp }, reach) {
  for (const name of ['Destination-Host', 'Destination-Realm']) {
    const ours = new MessageView().load(bytes).name(avpNamed(name));
    const theirs = shownIn(avps, name)[0]?.toLowerCase();
    if (ours === undefined || (gaveUp && theirs === undefined)) continue;
    must(theirs === ours, `tshark reads another ${name} for routing`, { theirs, ours });
    reach(`compared for routing: ${name}`);
  }
}

/** Holds what screening read in a message that it passed to what tshark reads in the relayed bytes. */
export function compare({ bytes, facts, ingress }, reading, reach) {
  const message = readMessage(bytes);
  must(reading, 'tshark does not read a relayed message as Diameter', { length: bytes.length });
  reach(reading.gaveUp ? 'a message that tshark reads in part' : 'a message that tshark reads to its end');
  if (ingress && bytes[4] & HeaderFlag.Request) {
    const unread = ['originHost', 'originRealm', 'destinationRealm'].filter((fact) => !facts[fact]);
    must(unread.length === 0, 'A request passes unread', unread);
  }
  for (const [fact, ours] of Object.entries(facts)) {
    const theirs = THEIRS[fact](reading, ours);
    const unreached = reading.gaveUp && isDeepStrictEqual(theirs, THEIRS[fact]({ ...reading, avps: [] }, ours));
    must(unreached || agree(theirs, ours, reading), `tshark reads another ${fact}`, { theirs: String(theirs), ours });
    if (!unreached) reach(`compared: ${fact}`);
  }
  if (reading.isRequest) compareRouting(bytes, reading, reach);
  if (ingress) compareRules(message, reading, facts, reach);
}
