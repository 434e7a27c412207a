import { avp, encodeMessage } from '@roamwall/diameter';
import { readCapture } from '../src/reading';
import { piecesOf } from './captures';
import { pcapFile } from './files';

export const CLIENT = '10.0.0.1:40000';
export const SERVER = '10.0.0.2:3868';
/** Nothing but its bytes says that this one speaks Diameter. */
export const ELSEWHERE = '10.0.0.2:7001';

const message = (flags, id, size) =>
  encodeMessage({ flags, commandCode: 316, applicationId: 16777251, hopByHop: id, endToEnd: id }, [
    avp('Session-Id', `mme.example.net;${id}`),
    avp('Origin-Host', 'mme.example.net'),
    avp('Auth-Application-Id', 16777252),
    avp('Class', Buffer.alloc(size, 7)),
    avp('User-Name', '262011234567890'),
  ]);

export const request = (id, size = 4) => message(0xc0, id, size);
export const answer = (id, size = 4) => message(0x40, id, size);

/** Its first AVP claims more than the message holds. */
export const malformed = (id) => request(id).fill(0xff, 25, 28);

export async function* sourceOf(file, size = file.length) {
  yield* piecesOf(file, size || 1);
}

/** The report, with `found` for the messages and `ids` for their Hop-by-Hop Identifiers. */
export async function read(file, size) {
  const found = [];
  const report = await readCapture(sourceOf(file, size), (bytes, start, flow, time, frame) => {
    found.push({
      bytes: Buffer.from(bytes.subarray(start, start + bytes.readUIntBE(start + 1, 3))),
      flow,
      time,
      frame,
    });
  });
  return { ...report, found, ids: found.map(({ bytes }) => bytes.readUInt32BE(12)) };
}

export const readPackets = (packets) => read(pcapFile(packets));
