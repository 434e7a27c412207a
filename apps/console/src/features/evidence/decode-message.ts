import {
  apparentMembersOf,
  findSecret,
  levelOf,
  MAX_DEPTH,
  wholeLengthOf,
  type AvpSpan,
  type Level,
} from '@roamwall/capture';
import { HEADER_LENGTH, HeaderFlag, HeaderOffset, MAX_DECODED_DEPTH } from '@roamwall/diameter/codec';
import { Application, decodeValue, findApplication, findCommand, type AvpType } from '@roamwall/diameter/dictionary';
import { BUILT_IN, VENDOR_NAMES, type Dictionary } from '@roamwall/policy/dictionary';
import type { Role } from '../access/roles';
import { meaningOfAvp } from './avp-meanings';
import { messageFor } from './masking';
import type { DecodedAvp, DecodedMessage } from './message-schema';

interface DecodeOptions {
  /** With the Vendor_AVPs of the policy that the message met. */
  dictionary?: Dictionary;
  /** The subscriber, whom an answer does not name. */
  imsi?: string | null;
  /** Groups nested deeper are shown as bytes. */
  maxDepth?: number;
}

/** Reads what it can of a kept message, as that role may see it. No bytes make it throw. */
export function decodeMessage(role: Role, kept: Buffer, options: DecodeOptions = {}): DecodedMessage {
  const { dictionary = BUILT_IN, imsi, maxDepth = MAX_DECODED_DEPTH } = options;
  const message = messageFor(role, kept, imsi, dictionary);

  function decodeAvp(avp: AvpSpan, siblings: readonly AvpSpan[], inSecret: boolean, depth: number): DecodedAvp {
    const definition = dictionary.findByCode(avp.code, avp.vendor);
    const secret = findSecret(avp);
    const data = message.subarray(avp.dataStart, avp.end);
    const decoded: DecodedAvp = {
      name: definition?.name ?? secret?.name ?? null,
      code: avp.code,
      vendor: avp.vendor,
      vendorName: VENDOR_NAMES.get(avp.vendor) ?? null,
      flags: lettersOf(avp.flags, 'VMP'),
      type: definition?.type ?? null,
      offset: avp.start,
      length: avp.end - avp.start,
      ...{ value: null, meaning: null, hidden: null, members: null },
      problem: avp.end > message.length ? 'Its end was not kept.' : null,
    };
    if (secret?.kind === 'value' || (inSecret && !secret)) return { ...decoded, hidden: 'zeroed' };
    if (depth === MAX_DEPTH) return { ...decoded, problem: `What lies ${MAX_DEPTH} groups deep is not kept.` };

    const isGroup = definition?.type === 'Grouped' || secret?.kind === 'group';
    const level = isGroup ? levelOf(message, avp) : definition ? undefined : apparentMembersOf(message, avp);
    if (level && depth < maxDepth) {
      const holdsSecrets = inSecret || secret?.kind === 'group';
      const members = level.avps.map((member) => decodeAvp(member, level.avps, holdsSecrets, depth + 1));
      return { ...decoded, members, problem: brokenIn(level) ?? decoded.problem };
    }

    const hidden = data.equals(kept.subarray(avp.dataStart, avp.end)) ? null : 'masked';
    if (hidden && data.every((byte) => byte === 0)) return { ...decoded, hidden };
    if (level)
      return {
        ...decoded,
        hidden,
        value: hexOf(data),
        problem: `Groups nested over ${maxDepth} deep are shown as bytes.`,
      };
    const value = textOf(definition?.type ?? 'OctetString', data);
    if (value === undefined) {
      return { ...decoded, hidden, value: hexOf(data), problem: decoded.problem ?? `It is no ${definition?.type}.` };
    }
    const vendorId = () => vendorIdAmong(message, siblings);
    return { ...decoded, hidden, value, meaning: meaningOfAvp({ definition, data, value, vendorId }) ?? null };
  }

  const length = wholeLengthOf(message);
  const top = levelOf(message);
  const header = headerOf(message);
  const cut = length > message.length ? `Only the first ${message.length} of its ${length} bytes were kept.` : null;
  return {
    header,
    length,
    keptLength: message.length,
    problem: header ? (brokenIn(top) ?? cut) : 'It is shorter than a Diameter header.',
    avps: top.avps.map((avp) => decodeAvp(avp, top.avps, false, 0)),
  };
}

function headerOf(message: Buffer): DecodedMessage['header'] {
  if (message.length < HEADER_LENGTH) return null;
  const flags = message.readUInt8(HeaderOffset.Flags);
  const applicationId = message.readUInt32BE(HeaderOffset.Application);
  const commandCode = message.readUIntBE(HeaderOffset.Command, 3);
  const command = findCommand(applicationId, commandCode) ?? findCommand(Application.Base, commandCode);
  return {
    flags: lettersOf(flags, 'RPET'),
    applicationId,
    application: findApplication(applicationId)?.name ?? null,
    commandCode,
    command: command ? `${command.name}-${flags & HeaderFlag.Request ? 'Request' : 'Answer'}` : null,
    hopByHop: message.readUInt32BE(HeaderOffset.HopByHop),
    endToEnd: message.readUInt32BE(HeaderOffset.EndToEnd),
  };
}

/** `letters` name the bits from the highest down. */
const lettersOf = (flags: number, letters: string): string =>
  [...letters].filter((_letter, index) => flags & (0x80 >> index)).join('');

const brokenIn = ({ rest }: Level): string | undefined =>
  rest?.cause === 'broken'
    ? `The length of the AVP at byte ${rest.start} does not fit. What follows could hide a key, so it was not kept.`
    : undefined;

const hexOf = (data: Buffer): string => (data.length > 0 ? `0x${data.toString('hex')}` : '');

function textOf(type: AvpType, data: Buffer): string | undefined {
  const value = decodeValue(type, data);
  if (value instanceof Uint8Array) return hexOf(data);
  return value instanceof Date ? value.toISOString() : value?.toString();
}

const VENDOR_ID = 266;

function vendorIdAmong(message: Buffer, avps: readonly AvpSpan[]): number | undefined {
  const avp = avps.find(({ code, vendor }) => code === VENDOR_ID && vendor === 0);
  const data = avp && message.subarray(avp.dataStart, avp.end);
  return data?.length === 4 ? data.readUInt32BE() : undefined;
}
