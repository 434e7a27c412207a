import { avpNamed, encodeValue, type AvpId, type AvpValue } from '../dictionary';
import { AvpFlag, HEADER_LENGTH, HeaderOffset, padded, VERSION } from './header';

export interface Header {
  readonly flags: number;
  readonly commandCode: number;
  readonly applicationId: number;
  readonly hopByHop: number;
  readonly endToEnd: number;
}

/** Encodes an AVP that need not be in the dictionary, padding included. */
export function rawAvp(id: AvpId & { mandatory?: boolean }, data: Uint8Array): Buffer {
  const headerLength = id.vendor ? 12 : 8;
  const bytes = Buffer.alloc(padded(headerLength + data.length));
  bytes.writeUInt32BE(id.code, 0);
  bytes.writeUInt8((id.vendor ? AvpFlag.Vendor : 0) | (id.mandatory ? AvpFlag.Mandatory : 0), 4);
  bytes.writeUIntBE(headerLength + data.length, 5, 3);
  if (id.vendor) bytes.writeUInt32BE(id.vendor, 8);
  bytes.set(data, headerLength);
  return bytes;
}

/** Encodes an AVP of the dictionary. A grouped one takes its encoded members; bytes go in as they are. */
export function avp(name: string, value: AvpValue | Uint8Array[]): Buffer {
  const definition = avpNamed(name);
  return rawAvp(definition, Array.isArray(value) ? Buffer.concat(value) : encodeValue(definition.type, value));
}

const BLANK_HEADER = Buffer.alloc(HEADER_LENGTH);

export function encodeMessage(header: Header, avps: readonly Uint8Array[]): Buffer {
  const bytes = Buffer.concat([BLANK_HEADER, ...avps]);
  bytes.writeUInt8(VERSION, 0);
  bytes.writeUIntBE(bytes.length, 1, 3);
  bytes.writeUInt8(header.flags, HeaderOffset.Flags);
  bytes.writeUIntBE(header.commandCode, HeaderOffset.Command, 3);
  bytes.writeUInt32BE(header.applicationId, HeaderOffset.Application);
  bytes.writeUInt32BE(header.hopByHop, HeaderOffset.HopByHop);
  bytes.writeUInt32BE(header.endToEnd, HeaderOffset.EndToEnd);
  return bytes;
}
