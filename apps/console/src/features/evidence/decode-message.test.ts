import { keepMessage } from '@roamwall/capture';
import { avp, rawAvp } from '@roamwall/diameter';
import { answer, Operator, ulr } from '@roamwall/simulator/messages';
import { expect, test } from 'vitest';
import { decodeMessage } from './decode-message';
import { decodedMessageSchema } from './message-schema';

const [home, france] = [new Operator('23415'), new Operator('20801')];
const request = ulr({ from: france.mme(), to: home, imsi: '234159876543217' });
const all = (avps) => avps.flatMap((one) => [one, ...all(one.members ?? [])]);
const named = (decoded, name) => all(decoded.avps).find((one) => one.name === name);

test('names, flags and meanings', () => {
  const decoded = decodeMessage('operator', request.set('ULR-Flags', 0x80000022).bytes);
  expect(decoded.header).toMatchObject({ command: 'Update-Location-Request', flags: 'RP', application: 'S6a/S6d' });
  expect(named(decoded, 'ULR-Flags')).toMatchObject({
    ...{ code: 1405, vendorName: '3GPP', flags: 'VM', length: 16 },
    meaning: 'from an MME, initial attach, bit 31',
  });
  expect(named(decoded, 'Visited-PLMN-Id')).toMatchObject({ value: '0x02f810', meaning: '208/01 France, Orange' });
  expect(named(decoded, 'RAT-Type').meaning).toBe('EUTRAN');

  const refusal = answer(request, home.hss()).add('Experimental-Result', [
    avp('Vendor-Id', 10415),
    avp('Experimental-Result-Code', 5001),
  ]).bytes;
  expect(named(decodeMessage('operator', refusal), 'Experimental-Result-Code').meaning).toMatch(/USER_UNKNOWN/);
  expect(named(decodeMessage('operator', refusal), 'MSISDN')).toMatchObject({ meaning: '+447700900123', hidden: null });
  expect(named(decodeMessage('viewer', refusal), 'MSISDN')).toMatchObject({ value: null, hidden: 'masked' });
});

test('what is malformed or cut is said, and the rest is read', () => {
  const message = request
    .set('RAT-Type', Buffer.of(1, 2))
    .append(rawAvp({ code: 7, vendor: 32473 }, avp('Result-Code', 2001)))
    .add('Proxy-Info', [avp('Proxy-Host', 'proxy'), Buffer.from('rubbish!')])
    .add('Class', Buffer.alloc(20_000, 1));
  const decoded = decodeMessage('operator', keepMessage(message.bytes, 1000));
  expect(decoded.problem).toBe(`Only the first 1000 of its ${message.bytes.length} bytes were kept.`);
  expect(named(decoded, 'RAT-Type')).toMatchObject({ value: '0x0102', problem: 'It is no Enumerated.' });
  expect(decoded.avps.slice(-3)).toMatchObject([
    { name: null, members: [{ meaning: 'DIAMETER_SUCCESS' }] },
    { members: [{ value: 'proxy' }], problem: expect.stringContaining('does not fit') },
    { name: 'Class', problem: 'Its end was not kept.' },
  ]);
});

test('groups are decoded 16 deep, or as deep as is set, and then shown as bytes', () => {
  const deep = Array.from({ length: 20 }).reduce((inner) => avp('Failed-AVP', [inner]), avp('Error-Message', 'x'));
  for (const [maxDepth, opened] of [
    [undefined, 16],
    [3, 3],
  ]) {
    const { avps } = decodeMessage('operator', request.append(deep).bytes, { maxDepth });
    const groups = all(avps).filter(({ name }) => name === 'Failed-AVP');
    expect(groups.length).toBe(opened + 1);
    expect(groups.at(-1)).toMatchObject({ members: null, value: `0x${deep.toString('hex', 8 * (opened + 1))}` });
  }
});

test('no bytes make it throw, or give what its route could not send', () => {
  let seed = 1;
  const random = (below) => (seed = (seed * 48_271) % 0x7fffffff) % below;
  const sound = answer(request, home.hss()).bytes;
  const deep = Array.from({ length: 1000 }).reduce((inner) => avp('Failed-AVP', [inner]), avp('User-Name', 'x'));
  const damaged = Array.from({ length: 400 }, () => {
    const bytes = Buffer.from(sound.subarray(0, random(4) ? undefined : random(sound.length)));
    for (let count = random(6); count > 0 && bytes.length > 0; count--) bytes[random(bytes.length)] = random(256);
    return bytes;
  });
  for (const bytes of [Buffer.alloc(0), Buffer.alloc(19), request.append(deep).bytes, ...damaged]) {
    for (const role of ['viewer', 'operator']) {
      expect(decodedMessageSchema.parse(decodeMessage(role, bytes)).keptLength).toBe(bytes.length);
    }
  }
});
