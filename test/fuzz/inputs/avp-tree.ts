// RFC 6733 §3 and §4.1, written apart from the codec so that it can judge it, and able to write what is wrong.
import { avpNamed, findAvpByCode } from '@roamwall/diameter';

const V = 0x80;
const MAX_DEPTH = 40;

/** An AVP is `{ code, flags, vendor, data, padding }`, and a sound group has `members` too. `rest` is no AVP. */
export function readAvps(bytes, depth = 0) {
  const avps = [];
  let rest = bytes;
  while (rest.length >= 8) {
    const [code, flags, length] = [rest.readUInt32BE(0), rest[4], rest.readUIntBE(5, 3)];
    const start = flags & V ? 12 : 8;
    if (length < start || length > rest.length) break;
    const vendor = flags & V ? rest.readUInt32BE(8) : 0;
    const [data, padding] = [rest.subarray(start, length), rest.subarray(length, Math.ceil(length / 4) * 4)];
    const inner = depth < MAX_DEPTH && findAvpByCode(code, vendor)?.type === 'Grouped' && readAvps(data, depth + 1);
    avps.push({ code, flags, vendor, data, padding, members: inner?.rest?.length === 0 ? inner.avps : undefined });
    rest = rest.subarray(length + padding.length);
  }
  return { avps, rest };
}

/** Nothing unless the bytes are one whole message. */
export function readMessage(bytes) {
  if (bytes.length < 20 || bytes[0] !== 1 || bytes.readUIntBE(1, 3) !== bytes.length) return undefined;
  return {
    flags: bytes[4],
    commandCode: bytes.readUIntBE(5, 3),
    applicationId: bytes.readUInt32BE(8),
    hopByHop: bytes.readUInt32BE(12),
    endToEnd: bytes.readUInt32BE(16),
    ...readAvps(bytes.subarray(20)),
  };
}

/** `claim` turns the true length into the one that is written. `unpadded` leaves the padding out. */
export function writeAvp({ code, flags, vendor, data, members, padding, claim = (length) => length, unpadded }) {
  const body = members ? Buffer.concat(members.map(writeAvp)) : data;
  const header = Buffer.alloc(flags & V ? 12 : 8);
  header.writeUInt32BE(code);
  header[4] = flags;
  header.writeUIntBE(claim(header.length + body.length) & 0xffffff, 5, 3);
  if (flags & V) header.writeUInt32BE(vendor, 8);
  const length = header.length + body.length + (unpadded ? 0 : -body.length & 3);
  return Buffer.concat([header, body, padding ?? Buffer.alloc(0)], length);
}

export function writeMessage({ flags, commandCode, applicationId, hopByHop, endToEnd, avps, rest }) {
  const bytes = Buffer.concat([Buffer.alloc(20), ...avps.map(writeAvp), rest]);
  bytes[4] = flags;
  bytes.writeUIntBE(commandCode, 5, 3);
  [applicationId, hopByHop, endToEnd].forEach((field, index) => bytes.writeUInt32BE(field, 8 + 4 * index));
  return framed(bytes);
}

/** Gives bytes the version and length of one message. */
export function framed(bytes) {
  const message = Buffer.concat([bytes], Math.max(20, Math.min(bytes.length, 1 << 20)));
  message.writeUInt32BE((1 << 24) | message.length);
  return message;
}

/** The whole messages at the start of a stream, and whether a header that breaks framing comes next. */
export function cutStream(stream, maxLength = 1 << 20) {
  const messages = [];
  for (let rest = stream; rest.length >= 4; rest = rest.subarray(messages.at(-1).length)) {
    const length = rest.readUIntBE(1, 3);
    if (rest[0] !== 1 || length < 20 || length > maxLength) return { messages, broken: true };
    if (length > rest.length) break;
    messages.push(rest.subarray(0, length));
  }
  return { messages, broken: false };
}

export function named(avps, name) {
  const { code, vendor } = avpNamed(name);
  return avps.filter((avp) => avp.code === code && avp.vendor === vendor);
}

/** Each list of AVPs in a tree. */
export const levelsOf = (avps) => [avps, ...avps.flatMap(({ members }) => (members ? levelsOf(members) : []))];
