import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ABSENT,
  avp,
  decodeMessage,
  encodeMessage,
  Framer,
  MessageView,
  rawAvp,
  REPEATED,
  skimRequests,
  valueOf,
} from '.';
import { avpNamed, decodeValue, encodeValue } from '../dictionary';

const HEADER = { flags: 0xc0, commandCode: 316, applicationId: 0xfffffffe, hopByHop: 0x80000001, endToEnd: 0xffffffff };
const messageOf = (...avps) => encodeMessage(HEADER, avps);
const viewOf = (...avps) => new MessageView().load(messageOf(...avps));
const hex = (bytes) => Buffer.from(bytes).toString('hex');
const SEEDED = { seed: 1, numRuns: 300 };

describe('encoding', () => {
  it('lays a message out as RFC 6733 §3 and §4.1 do', () => {
    expect(hex(messageOf(avp('User-Name', '12345'), avp('Visited-PLMN-Id', Buffer.from('62f210', 'hex'))))).toBe(
      '01000034c000013cfffffffe80000001ffffffff' +
        '000000014000000d3132333435000000' +
        '0000057fc000000f000028af62f21000',
    );
  });

  it.each([
    ['Integer32', -2, 'fffffffe'],
    ['Unsigned32', 4294967295, 'ffffffff'],
    ['Integer64', -2n, 'fffffffffffffffe'],
    ['Unsigned64', 2n ** 64n - 1n, 'ffffffffffffffff'],
    ['Float32', 1.5, '3fc00000'],
    ['Float64', -2, 'c000000000000000'],
    ['Address', '192.0.2.1', '0001c0000201'],
    ['Address', '2001:db8::1', '000220010db8000000000000000000000001'],
    ['Time', new Date('1970-01-01T00:00:00Z'), '83aa7e80'],
    ['Time', new Date('2036-02-07T06:28:17Z'), '00000001'],
    ['UTF8String', 'é', 'c3a9'],
  ])('writes and reads the %s %s', (type, value, bytes) => {
    expect(hex(encodeValue(type, value))).toBe(bytes);
    expect(decodeValue(type, Buffer.from(bytes, 'hex'))).toEqual(value);
  });

  it.each([
    ['Unsigned32', '000001'],
    ['Address', 'c0000201'],
    ['Address', '9210c0000201'],
    ['UTF8String', 'c3'],
  ])('reads no %s in %s', (type, bytes) => {
    expect(decodeValue(type, Buffer.from(bytes, 'hex'))).toBeUndefined();
  });
});

describe('reading in place', () => {
  it('gives back the header and every AVP of any message, wherever it lies in a buffer', () => {
    const u32 = fc.nat(2 ** 32 - 1);
    const avps = fc.array(fc.record({ code: u32, vendor: fc.oneof(fc.constant(0), u32), data: fc.uint8Array() }), {
      maxLength: 80,
      size: 'max',
    });
    const view = new MessageView();
    fc.assert(
      fc.property(avps, fc.nat(9), (given, offset) => {
        view.load(
          Buffer.concat([Buffer.alloc(offset), messageOf(...given.map((one) => rawAvp(one, one.data)))]),
          offset,
        );
        for (const [field, value] of Object.entries(HEADER)) expect(view[field]).toBe(value);
        expect([view.count, view.broken]).toEqual([given.length, false]);
        for (const [position, { code, vendor, data }] of given.entries()) {
          expect([view.idAt(position), hex(view.dataAt(position))]).toEqual([{ code, vendor }, hex(data)]);
          expect(view.findAll({ code, vendor })).toContain(position);
        }
      }),
      { ...SEEDED, numRuns: 60 },
    );
  });

  it('tells absent from single from repeated', () => {
    const view = viewOf(avp('User-Name', '1'), avp('Origin-Host', 'a'), avp('User-Name', '2'));
    expect(['Session-Id', 'Origin-Host', 'User-Name'].map((name) => view.findOnly(avpNamed(name)))).toEqual([
      ABSENT,
      1,
      REPEATED,
    ]);
  });

  it.each([
    ['shorter than its header', '0000000140000007'],
    ['without room for its vendor', '00000001c0000008'],
    ['longer than the message', '000000014000000d31323334'],
    ['that is half a header', '00000001'],
  ])('stops at an AVP %s', (_, bytes) => {
    const view = viewOf(avp('Origin-Host', 'abcd'), Buffer.from(bytes, 'hex'));
    expect([view.count, view.brokenAt]).toEqual([1, 32]);
  });

  it('never takes one name for another, though more of them pass than it remembers', () => {
    const view = new MessageView();
    const bytes = messageOf(avp('Origin-Host', 'MME0000000.Example'));
    for (let serial = 0; serial < 200_000; serial++) {
      const digits = String(serial % 100_000).padStart(7, '0');
      bytes.write(digits, 31);
      if (view.load(bytes).nameAt(0) !== `mme${digits}.example`) expect.fail(`name ${serial} was misread`);
    }
    expect(view.nameAt(0)).toBe('mme0099999.example');
  });

  it('tells names apart by any one byte, at every length', () => {
    for (let length = 1; length <= 255; length++) {
      for (const at of new Set([0, length >> 1, length - 1])) {
        const names = ['a', 'b', 'B'].map((letter) => 'a'.repeat(at) + letter + 'a'.repeat(length - at - 1));
        const view = viewOf(...names.map((name) => avp('Route-Record', name)));
        expect([0, 1, 2].map((position) => view.nameAt(position))).toEqual([names[0], names[1], names[1]]);
      }
    }
  });

  it('finds what a scan finds, message after message, also when its serial numbers start again', () => {
    const view = Object.assign(new MessageView(), { firstSerial: 2 ** 29 - 1000 });
    const ids = [1, 129, 264, 16_385, 0xffffffff].flatMap((code) => [0, 10_415].map((vendor) => ({ code, vendor })));
    const check = (chosen) => {
      view.load(messageOf(...chosen.map((id, at) => rawAvp(id, Buffer.from(`name${at}-${chosen.length}`)))));
      for (const id of ids) expect(view.findAll(id)).toEqual([...chosen.keys()].filter((at) => chosen[at] === id));
      for (const at of chosen.keys()) expect(view.nameAt(at)).toBe(`name${at}-${chosen.length}`);
    };
    fc.assert(fc.property(fc.array(fc.constantFrom(...ids), { maxLength: 40, size: 'max' }), check), SEEDED);
    expect(view.firstSerial).toBeLessThan(2 ** 20);
  });

  it('skims whole requests for an AVP, and stays inside any bytes', () => {
    const skim = (bytes) => {
      const found = [];
      skimRequests(bytes, 0, bytes.length, avpNamed('User-Name'), (_, start, end) => found.push([start, end]));
      return found;
    };
    const about = (name) => [avp('Origin-Host', 'mme'), avp('User-Name', name)];
    const answer = encodeMessage({ ...HEADER, flags: 0x40 }, about('2'));
    const stream = Buffer.concat([
      messageOf(...about('1')),
      answer,
      messageOf(...about('3')),
      messageOf(...about('4')),
    ]);
    expect(skim(stream.subarray(0, -1)).map((span) => stream.toString('latin1', ...span))).toEqual(['1', '3']);
    fc.assert(
      fc.property(fc.nat(stream.length - 1), fc.nat(255), (at, byte) =>
        skim(Buffer.from(stream).fill(byte, at, at + 1)).every(([, end]) => end <= stream.length),
      ),
      SEEDED,
    );
  });

  it.each(['', 'a b', 'a\0', 'é', 'a'.repeat(256)])('reads no name in %j', (text) => {
    expect(viewOf(avp('Origin-Host', text)).nameAt(0)).toBeUndefined();
  });
});

describe('decoding for display', () => {
  it('names nested AVPs, and leaves unknown ones as bytes', () => {
    const unknown = rawAvp({ code: 99999, vendor: 7 }, Buffer.of(1));
    const message = decodeMessage(
      messageOf(avp('Subscription-Data', [avp('AMBR', [avp('Max-Requested-Bandwidth-UL', 5)])]), unknown),
    );
    expect(valueOf(message, 'Subscription-Data', 'AMBR', 'Max-Requested-Bandwidth-UL')).toBe(5);
    expect(message.avps[1]).toEqual({ code: 99999, vendor: 7, flags: 0x80, data: Buffer.of(1) });
  });

  it('leaves groups deeper than 16 as bytes', () => {
    let nested = avp('Failed-AVP', []);
    for (let depth = 0; depth < 5000; depth++) nested = avp('Failed-AVP', [nested]);
    let depth = 0;
    for (let [group] = decodeMessage(messageOf(nested)).avps; group.members; [group] = group.members) depth++;
    expect(depth).toBe(16);
  });

  it('survives any bytes inside a known AVP', () => {
    const names = fc.constantFrom(
      'Subscription-Data',
      'Host-IP-Address',
      'Result-Code',
      'Event-Timestamp',
      'User-Name',
    );
    fc.assert(
      fc.property(names, fc.uint8Array({ maxLength: 40 }), (name, data) => {
        expect(hex(decodeMessage(messageOf(avp(name, data))).avps[0].data)).toBe(hex(data));
      }),
      SEEDED,
    );
  });
});

describe('framing', () => {
  function framerOf() {
    const delivered = [];
    return {
      delivered,
      framer: new Framer((bytes, start, length) => delivered.push(bytes.subarray(start, start + length))),
    };
  }

  it('finds the same messages however the stream is cut', () => {
    const messages = fc.array(
      fc.uint8Array({ maxLength: 60 }).map((data) => messageOf(avp('MSISDN', data))),
      { maxLength: 8 },
    );
    fc.assert(
      fc.property(messages, fc.array(fc.integer({ min: 1, max: 120 }), { minLength: 1 }), (sent, sizes) => {
        const { framer, delivered } = framerOf();
        const stream = Buffer.concat(sent);
        for (let at = 0, turn = 0; at < stream.length; turn++) {
          expect(framer.push(stream.subarray(at, (at += sizes[turn % sizes.length])))).toBeUndefined();
        }
        expect(delivered.map(hex)).toEqual(sent.map(hex));
      }),
      SEEDED,
    );
  });

  it.each([
    ['47455420', /version 71/],
    ['01000013', /less than its own header/],
    ['01100001', /more than 1048576/],
  ])('gives up at the header %s, after the messages before it', (header, fault) => {
    for (const cut of [20, 22]) {
      const { framer, delivered } = framerOf();
      const stream = Buffer.concat([messageOf(), Buffer.from(header, 'hex'), messageOf()]);
      framer.push(stream.subarray(0, cut));
      expect(framer.push(stream.subarray(cut))).toMatch(fault);
      expect(delivered).toHaveLength(1);
    }
  });
});
