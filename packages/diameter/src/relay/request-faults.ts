import { DESTINATION_REALM, ORIGIN_HOST, ORIGIN_REALM, ROUTE_RECORD } from '../base-avps';
import { ABSENT, AvpFlag, HeaderFlag, rawAvp, type MessageView } from '../codec';
import { findAvpByCode, FIXED_LENGTH, ResultCode, type AvpId } from '../dictionary';
import { isPeerMessage } from '../peer/capabilities';
import type { Result } from '../peer/local-node';
import type { Refusal } from '../traffic';

/** Why the relay answers a request itself. The message goes to the requester and to the log. */
export interface Fault extends Result {
  readonly kind: Refusal;
  readonly errorMessage: string;
}

export const fault = (kind: Refusal, code: number, errorMessage: string, failedAvp?: Buffer): Fault => ({
  kind,
  code,
  errorMessage,
  failedAvp,
});

const LEAST_LENGTH = { ...FIXED_LENGTH, Address: 6, DiameterIdentity: 1 };
const REQUIRED = [ORIGIN_HOST, ORIGIN_REALM, DESTINATION_REALM];

/** What the checks need of the link that a request came by. */
export interface Entrance {
  readonly routeRecord: { readonly length: number };
  readonly local: { readonly identity: string };
}

/** What is wrong with a request as a Diameter message, wherever it is going. */
export function faultIn(request: MessageView, from: Entrance, maxMessageBytes: number): Fault | undefined {
  // A next hop with the same limit would drop its connection, and with it every partner's traffic.
  const length = request.length + from.routeRecord.length;
  if (length > maxMessageBytes) {
    const text = `The request is ${length} bytes long with its Route-Record, and the limit is ${maxMessageBytes}`;
    return fault('requestsTooLong', ResultCode.InvalidMessageLength, text);
  }
  if (!(request.flags & HeaderFlag.Proxiable) && !isPeerMessage(request)) {
    return fault('requestsNotProxiable', ResultCode.ApplicationUnsupported, 'The P bit is clear, and this is a relay');
  }
  if (request.flags & HeaderFlag.Error) {
    return fault('requestsMalformed', ResultCode.InvalidHeaderBits, 'The E bit is set on a request');
  }
  if (request.broken) {
    const id = brokenAvpOf(request);
    const text = `The length of AVP ${id.code} does not fit the message`;
    return fault('requestsMalformed', ResultCode.InvalidAvpLength, text, exampleOf(id));
  }
  if (request.length % 4 !== 0) {
    return fault('requestsMalformed', ResultCode.InvalidMessageLength, 'The message length is not a multiple of four');
  }
  for (const required of REQUIRED) {
    if (request.find(required) !== ABSENT) continue;
    return fault('requestsMalformed', ResultCode.MissingAvp, `${required.name} is missing`, exampleOf(required));
  }
  if (hasVisited(request, from.local.identity)) {
    return fault('requestsLooping', ResultCode.LoopDetected, 'The request has been through this node before');
  }
  return undefined;
}

export function hasVisited(request: MessageView, host: string): boolean {
  for (let at = request.find(ROUTE_RECORD); at !== ABSENT; at = request.find(ROUTE_RECORD, at + 1)) {
    if (request.nameAt(at) === host) return true;
  }
  return false;
}

/** The header may itself be cut short; zeros stand for the rest. */
function brokenAvpOf({ bytes, brokenAt, start, length }: MessageView): AvpId {
  const header = Buffer.concat([bytes.subarray(brokenAt, start + length)], 12);
  return { code: header.readUInt32BE(0), vendor: header.readUInt8(4) & AvpFlag.Vendor ? header.readUInt32BE(8) : 0 };
}

/** What Failed-AVP holds for an AVP that is missing or cannot be copied: its header and zeros (RFC 6733 §7.1.5). */
function exampleOf(id: AvpId): Buffer {
  const definition = findAvpByCode(id.code, id.vendor);
  return rawAvp(definition ?? id, Buffer.alloc((definition && LEAST_LENGTH[definition.type]) ?? 0));
}
