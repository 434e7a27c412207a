import { avp, rawAvp } from '@roamwall/diameter';
import { answer, dsr, idr, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, france, home, S6A, traveller, visitor } from '../../test/border';

const STATUS = 'Subscription-Data;Subscriber-Status';
const rule = (AVP_Name, AVP_Value_Type, AVP_Value, fields = {}) => ({
  Application_ID: S6A,
  Command_Code: 319,
  Message_Type: 'Request',
  AVP_Name,
  AVP_Value_Type,
  AVP_Value,
  ...fields,
});
const borderWith = (...rows) => new Border('SpecAVPScr', { SpecAVPScr_Config: rows });
const lawful = idr({ from: france.hss(), to: home.mme(), imsi: visitor });

describe('SpecAVPScr', () => {
  const barring = borderWith(rule(STATUS, 'Enumerated', '1'));

  it('finds the forbidden value at its path', () => {
    expect(barring.judge(lawful.set(STATUS, 1))).toBe(`${STATUS} has the forbidden value 1`);
    expect(barring.judge(lawful.set(STATUS, 0))).toBe('passed');
    expect(barring.judge(lawful.remove('Subscription-Data'))).toBe('passed');
  });

  it('looks at every instance, of the AVP and of its parent', () => {
    expect(barring.judge(lawful.set(STATUS, 0).add(STATUS, 1))).toMatch(/forbidden/);
    expect(barring.judge(lawful.add('Subscription-Data', [avp('Subscriber-Status', 1)]))).toMatch(/forbidden/);
  });

  it('starts a path at the top level', () => {
    expect(barring.judge(lawful.add('Subscriber-Status', 1))).toBe('passed');
    expect(borderWith(rule('Subscriber-Status', 'Enumerated', '1')).judge(lawful.set(STATUS, 1))).toBe('passed');
  });

  it('knows an AVP by its vendor too', () => {
    const namesake = rawAvp({ code: 1424, vendor: 0 }, Buffer.of(0, 0, 0, 1));
    expect(barring.judge(lawful.set('Subscription-Data', [namesake]))).toBe('passed');
  });

  it('finds a value or a group that it cannot read', () => {
    expect(barring.judge(lawful.set(STATUS, Buffer.of(0, 0, 0, 1, 0)))).toMatch(/not readable as Enumerated/);
    const hiding = [Buffer.of(0, 0, 0, 1, 0, 0, 0, 0), avp('Subscriber-Status', 1)];
    expect(barring.judge(lawful.set('Subscription-Data', hiding))).toBe(
      'The lengths inside Subscription-Data do not fit',
    );
  });

  it.each([
    ['Host-IP-Address', 'Address', '10.0.0.1', '00010a00000100', '92100a000001'],
    ['Service-Selection', 'UTF8String', 'a', '6100', '6120'],
    ['Destination-Host', 'DiameterIdentity', 'a', '610062', '612e62'],
  ])('finds a %s that a node might cut down to the value', (name, type, value, padded, other) => {
    const border = borderWith(rule(name, type, value));
    expect(border.judge(lawful.set(name, Buffer.from(padded, 'hex')))).toBe(`${name} is not readable as ${type}`);
    expect(border.judge(lawful.set(name, Buffer.from(other, 'hex')))).toBe('passed');
  });

  it.each([
    ['Service-Selection', 'UTF8String', 'c1a1', 'an overlong "a"'],
    ['Service-Selection', 'UTF8String', '61ff', 'a byte that is in no character'],
    ['Destination-Host', 'DiameterIdentity', '6180', 'a byte that is not ASCII'],
    ['Destination-Host', 'DiameterIdentity', '6120', 'a space'],
  ])('finds a %s that is no %s: %s has %s', (name, type, data) => {
    const verdict = borderWith(rule(name, type, 'a')).judge(lawful.set(name, Buffer.from(data, 'hex')));
    expect(verdict).toBe(`${name} is not readable as ${type}`);
  });

  it('skips a command without a row', () => {
    expect(barring.judge(dsr({ from: france.hss(), to: home.mme(), imsi: visitor }))).toBe('skipped');
  });

  it('follows a path five deep', () => {
    const path = 'Subscription-Data;APN-Configuration-Profile;APN-Configuration;AMBR;Max-Requested-Bandwidth-UL';
    const border = borderWith(rule(path, 'Unsigned32', '0'));
    expect(border.judge(lawful.set(path, 0))).toMatch(/forbidden/);
    expect(border.judge(lawful.set(path, 1))).toBe('passed');
  });

  it('holds several values for one AVP', () => {
    const border = borderWith(rule('IDR-Flags', 'Unsigned32', '8'), rule('IDR-Flags', 'Unsigned32', '16'));
    expect([8, 16, 4].map((flags) => border.judge(lawful.set('IDR-Flags', flags)))).toEqual([
      'IDR-Flags has the forbidden value 8',
      'IDR-Flags has the forbidden value 16',
      'passed',
    ]);
  });

  it.each([
    ['MSISDN', 'OctetString', '0x4477fF', Buffer.from('4477ff', 'hex'), Buffer.from('4477ff00', 'hex')],
    ['MSISDN', 'OctetString', '41', Buffer.from('A'), Buffer.from('a')],
    ['IDR-Flags', 'Unsigned32', '4294967295', 4294967295, 4294967294],
    ['Accounting-Sub-Session-Id', 'Unsigned64', '9007199254740993', 9007199254740993n, 9007199254740992n],
    ['Host-IP-Address', 'Address', '192.0.2.1', '192.0.2.1', '192.0.2.2'],
    ['Host-IP-Address', 'Address', '2001:DB8:0::1', '2001:db8::1', '2001:db8::2'],
    [
      'Event-Timestamp',
      'Time',
      '2026-03-01T11:00:00+01:00',
      new Date('2026-03-01T10:00:00Z'),
      new Date('2026-03-01T11:00:00Z'),
    ],
    ['Service-Selection', 'UTF8String', 'Évil', 'Évil', 'évil'],
    ['Destination-Host', 'DiameterIdentity', 'Mme.Example', 'mme.EXAMPLE', 'mme.example.net'],
  ])('compares %s as %s with %s', (name, type, value, same, neighbour) => {
    const border = borderWith(rule(name, type, value));
    expect(border.judge(lawful.set(name, same))).toBe(`${name} has the forbidden value ${value}`);
    expect(border.judge(lawful.set(name, neighbour))).toBe('passed');
  });

  it.each([
    ['Request', true, false],
    ['Answer', false, true],
    ['Both', true, true],
  ])('with Message_Type %s screens only that', (Message_Type, requests, answers) => {
    const border = borderWith(rule('Context-Identifier', 'Unsigned32', '7', { Command_Code: 316, Message_Type }));
    const inward = ulr({ from: france.mme(), to: home, imsi: traveller });
    const outward = ulr({ from: home.mme(), to: france, imsi: visitor });
    const marked = (message) => message.add('Context-Identifier', 7);

    expect(border.judge(marked(inward)) !== 'skipped').toBe(requests);
    expect(border.egress(outward).reply(marked(answer(outward, france.hss()))).objection !== undefined).toBe(answers);
    expect(border.egress(marked(outward)).verdict).toBe('skipped');
    expect(border.ingress(inward).reply(marked(answer(inward, home.hss()))).verdict).toBe('skipped');
  });
});
