import { createHash } from 'node:crypto';
import { avp, avpNamed, decodeMessage, encodeMessage, rawAvp, valueOf } from '@roamwall/diameter';
import { expect, test } from 'vitest';
import { keepMessage } from './index';

const KEYS = ['RAND', 'XRES', 'AUTN', 'KASME', 'Confidentiality-Key', 'Integrity-Key', 'Kc', 'SRES'];
const keyOf = (name) => createHash('sha256').update(name).digest();
const key = (name) => avp(name, keyOf(name));
const RESYNC = 'Re-Synchronization-Info';
const UNKNOWN = { code: 9999, vendor: 32473 };

const messageOf = (...avps) =>
  encodeMessage({ flags: 0x40, commandCode: 318, applicationId: 16777251, hopByHop: 1, endToEnd: 2 }, avps);

const vectors = avp('Authentication-Info', [
  avp('E-UTRAN-Vector', [avp('Item-Number', 7), ...['RAND', 'XRES', 'AUTN', 'KASME'].map(key)]),
  avp('UTRAN-Vector', ['RAND', 'XRES', 'AUTN', 'Confidentiality-Key', 'Integrity-Key'].map(key)),
  avp('GERAN-Vector', ['RAND', 'SRES', 'Kc'].map(key)),
]);
const resync = avp('Requested-EUTRAN-Authentication-Info', [avp('Number-Of-Requested-Vectors', 1), key(RESYNC)]);
const sound = messageOf(avp('Session-Id', 'hss;1'), vectors, resync, avp('Origin-Host', 'hss.example.net'));

/** The keys of which any four bytes are left. */
const keysIn = (bytes) =>
  [...KEYS, RESYNC].filter((name) =>
    [...keyOf(name).keys()].slice(0, -3).some((at) => bytes.includes(pieces[name][at])),
  );
const pieces = Object.fromEntries(
  [...KEYS, RESYNC].map((name) => [name, [...keyOf(name).keys()].map((at) => keyOf(name).subarray(at, at + 4))]),
);

test('every key is zeroed in a copy, and all else stays', () => {
  const before = Buffer.from(sound);
  const kept = keepMessage(sound, 16_384);
  expect(sound).toEqual(before);
  expect(keysIn(sound)).toHaveLength(9);

  const expected = Buffer.from(sound);
  for (const secret of [...KEYS, RESYNC].map(keyOf)) {
    for (let at; (at = expected.indexOf(secret)) >= 0;) expected.fill(0, at, at + secret.length);
  }
  expect(kept).toEqual(expected);
  expect(valueOf(decodeMessage(kept), 'Authentication-Info', 'E-UTRAN-Vector', 'Item-Number')).toBe(7);
});

const nested = (depth, inner) => (depth === 0 ? inner : avp('Failed-AVP', [nested(depth - 1, inner)]));

test.each([
  ['at the top level', key('KASME')],
  ['without its vendor', rawAvp({ code: avpNamed('KASME').code, vendor: 0 }, keyOf('KASME'))],
  ['in Failed-AVP', nested(3, vectors)],
  ['200 groups deep', nested(200, vectors)],
  ['in an unknown group', rawAvp(UNKNOWN, vectors)],
  ['in an unknown AVP, behind other bytes', rawAvp(UNKNOWN, Buffer.concat([Buffer.from('abc'), vectors]))],
  ['in an unknown AVP of a vector', avp('E-UTRAN-Vector', [rawAvp(UNKNOWN, keyOf('KASME'))])],
  ['as the bare data of a vector', avp('E-UTRAN-Vector', keyOf('KASME'))],
  ['inside text', avp('Session-Id', Buffer.concat([Buffer.from('hss;1'), resync]))],
])('a key %s is zeroed', (_where, holder) => {
  const message = messageOf(holder);
  expect(keysIn(message)).not.toEqual([]);
  expect(keysIn(keepMessage(message, 16_384))).toEqual([]);
});

test('no key is left wherever the message is cut', () => {
  for (let length = 0; length <= sound.length; length++) {
    const kept = keepMessage(sound, length);
    expect([kept.length, keysIn(kept)]).toEqual([length, []]);
  }
});

test('no key is left whichever one length is wrong', () => {
  const starts = (avps) => avps.flatMap((one) => [one, ...starts(one.members ?? [])]);
  const lengthsAt = starts(decodeMessage(sound).avps).map(
    ({ data, vendor }) => data.byteOffset - sound.byteOffset - (vendor ? 7 : 3),
  );
  expect(lengthsAt).toHaveLength(22);
  for (const at of [1, ...lengthsAt]) {
    const right = sound.readUIntBE(at, 3);
    for (const length of [0, 8, 12, 13, 20, right - 4, right - 1, right + 4, right + 44, right + 200, 0xffffff]) {
      const message = Buffer.from(sound);
      message.writeUIntBE(length, at, 3);
      expect(keysIn(keepMessage(message, 16_384)), `${length} at byte ${at}`).toEqual([]);
    }
  }
});

test('a key is zeroed whose header lies across AVPs that fit by chance', () => {
  // Three bytes early, the vendor 10415 reads as a length of 40.
  const unknown = rawAvp(UNKNOWN, Buffer.alloc(0));
  unknown.writeUIntBE(16, 5, 3);
  const shifted = messageOf(unknown, Buffer.alloc(1), key('RAND'), Buffer.alloc(3));
  expect(keysIn(shifted)).toEqual(['RAND']);
  expect(keysIn(keepMessage(shifted, 16_384))).toEqual([]);
});
