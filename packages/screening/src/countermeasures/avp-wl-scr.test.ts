import { avp, avpNamed, rawAvp } from '@roamwall/diameter';
import { s6aAvpLists } from '@roamwall/policy';
import { air, answer, clr, dsr, idr, nor, pur, rsr, ulr } from '@roamwall/simulator/messages';
import { describe, expect, it } from 'vitest';
import { Border, france, GX, home, S6A, traveller, visitor } from '../../test/border';

const abroad = { from: france.mme(), to: home, imsi: traveller };
const toVisitor = { from: france.hss(), to: home.mme(), imsi: visitor };
const VENDOR = 32473;
const vendorAvp = (AVP_Name, AVP_Code, AVP_Type, Members = []) => ({
  AVP_Name,
  AVP_Code,
  Vendor_ID: VENDOR,
  AVP_Type,
  Members,
});
const Vendor_AVPs = [
  vendorAvp('Box', 1, 'Grouped', ['Box', 'Tier']),
  vendorAvp('Tier', 2, 'Unsigned32'),
  vendorAvp('Bag', 4294967295, 'Grouped'),
];
const raw = (code, data, vendor = VENDOR) => rawAvp({ code, vendor }, Buffer.from(data));
const allow = (AVP_Name, fields = {}) => ({
  Application_ID: S6A,
  Command_Code_List: [316],
  Message_Type: 'Request',
  AVP_Name,
  ...fields,
});

const borderWith = (...rows) => new Border('AVPWLScr', { AVPWLScr_Config: [...s6aAvpLists(), ...rows], Vendor_AVPs });
const border = borderWith();
function judgeAnswer(change, outcome = 2001) {
  const request = ulr({ from: home.mme(), to: france, imsi: visitor });
  return border.egress(request).reply(change(answer(request, france.hss(), outcome))).verdict;
}
const nest = (depth, wrap, inner) => (depth === 1 ? inner : wrap(nest(depth - 1, wrap, inner)));

describe('AVPWLScr with the S6a lists', () => {
  it('passes each request and its answer, also with what relays add', () => {
    const proxy = [avp('Proxy-Host', 'dra.example.net'), avp('Proxy-State', Buffer.of(0, 255))];
    const requests = [
      ...[air, ulr, pur, nor].map((build) => build(abroad)),
      ...[clr, idr, dsr, rsr].map((build) => build(toVisitor)),
    ];
    for (const plain of requests) {
      const request = plain.add('Route-Record', 'dra.example.net').add('Proxy-Info', proxy).add('Origin-State-Id', 1);
      expect(border.judge(request)).toBe('passed');
      expect(border.egress(request).succeed(france.hss()).verdict).toBe('passed');
    }
  });

  it('passes an error answer, whatever its Failed-AVP holds', () => {
    const failed = [
      raw(77, [1]),
      avp('RAT-Type', Buffer.of(1)),
      avp('AMBR', Buffer.alloc(9, 0xff)),
      Buffer.alloc(5, 0xff),
    ];
    const explain = (message) =>
      message
        .add('Error-Message', 'Durée dépassée ⏱')
        .add('Error-Reporting-Host', 'dra.example.net')
        .add('Failed-AVP', failed);
    expect(judgeAnswer(explain, 3002)).toBe('passed');
    expect(
      judgeAnswer((message) => message.add('Redirect-Host', 'aaa://hss.example.net:3868;transport=tcp'), 3006),
    ).toBe('passed');
  });

  it('passes a value of an enumeration that the dictionary lacks, and an empty text or group', () => {
    expect(
      border.judge(ulr(abroad).set('RAT-Type', 4711).set('Terminal-Information', []).set('SGs-MME-Identity', '')),
    ).toBe('passed');
  });

  it('does not judge a message that has no list', () => {
    expect(border.judge(air(abroad).withHeader({ applicationId: GX }))).toBe('skipped');
  });

  it.each([
    [(message) => message.add('IDR-Flags', 8), 'IDR-Flags is not listed for ULR'],
    [(message) => message.add('Failed-AVP', []), 'Failed-AVP is not listed for ULR'],
    [(message) => message.append(raw(9999, [], 0)), 'AVP 9999 is not listed for ULR'],
    [(message) => message.append(raw(264, 'a.example')), 'AVP 264 of vendor 32473 is not listed for ULR'],
    [(message) => message.append(raw(1407, [0, 0, 0], 0)), 'AVP 1407 is not listed for ULR'],
    [(message) => message.append(raw(2, [0, 0, 0, 0])), 'Tier is not listed for ULR'],
    [
      (message) => message.add('Terminal-Information;User-Name', traveller),
      'User-Name inside Terminal-Information is not listed for ULR',
    ],
    [
      (message) => message.append(Buffer.from('0000011680000010' + '0'.repeat(16), 'hex')),
      'Origin-State-Id has the V bit, with a Vendor-ID of 0',
    ],
    [
      (message) => message.set('ULR-Flags', Buffer.alloc(3)),
      'ULR-Flags is 3 bytes long, and its type Unsigned32 takes 4',
    ],
    [
      (message) => message.add('OC-Supported-Features', [avp('OC-Feature-Vector', Buffer.alloc(4))]),
      'OC-Supported-Features;OC-Feature-Vector is 4 bytes long, and its type Unsigned64 takes 8',
    ],
    [
      (message) => message.set('Terminal-Information;IMEI', Buffer.of(0xc0, 0x80)),
      'Terminal-Information;IMEI is not UTF-8, or holds a NUL',
    ],
    [
      (message) => message.add('Route-Record', 'a b.example'),
      'Route-Record is not 1 to 255 printable ASCII characters',
    ],
    [
      (message) => message.add('GMLC-Address', Buffer.of(0, 2, 1, 2, 3, 4)),
      'GMLC-Address is not an IPv4, IPv6 or E.164 address',
    ],
    [
      (message) => message.set('Terminal-Information', Buffer.alloc(4)),
      'The lengths inside Terminal-Information do not fit',
    ],
    [
      (message) => message.set('Terminal-Information', avp('IMEI', '12345678').subarray(0, 16)),
      'The lengths inside Terminal-Information do not fit',
    ],
  ])('finds fault %#', (change, reason) => {
    expect(border.judge(change(ulr(abroad)))).toBe(reason);
  });

  it('walks all of an answer, and holds it to its own list', () => {
    const APN = 'Subscription-Data;APN-Configuration-Profile;APN-Configuration';
    expect(judgeAnswer((message) => message.add(`${APN};AMBR;KASME`, Buffer.alloc(32)))).toBe(
      `KASME inside ${APN};AMBR is not listed for ULA`,
    );
    expect(judgeAnswer((message) => message.add('ULR-Flags', 0))).toBe('ULR-Flags is not listed for ULA');
    expect(judgeAnswer((message) => message.append(Buffer.alloc(4)))).toBe('The lengths inside the message do not fit');
  });

  it('lets no deep nest hide in Failed-AVP', () => {
    const failing = (depth) => (message) =>
      message.append(nest(depth, (inner) => avp('Failed-AVP', [inner]), raw(7, [])));
    expect(judgeAnswer(failing(8), 5004)).toBe('passed');
    expect(judgeAnswer(failing(9), 5004)).toBe('AVPs are nested more than 8 deep inside Failed-AVP');
  });
});

describe("AVPWLScr with a user's rows", () => {
  const tier = raw(2, [0, 0, 0, 1]);

  it('takes an AVP of Vendor_AVPs, by its type, only where a row puts it', () => {
    const own = borderWith(allow('Terminal-Information;Tier'));
    const inTerminal = (member) => ulr(abroad).set('Terminal-Information', [avp('IMEI', '1'), member]);
    expect(own.judge(inTerminal(tier))).toBe('passed');
    expect(own.judge(inTerminal(raw(2, [1])))).toMatch(/^Terminal-Information;Tier is 1 byte long/);
    expect(own.judge(ulr(abroad).append(tier))).toBe('Tier is not listed for ULR');
    expect(own.judge(nor(abroad).add('Terminal-Information', [tier]))).toMatch(/not listed for NOR$/);
  });

  it('allows 8 levels and no more, also of a group that holds itself', () => {
    const own = borderWith(allow('Box'));
    const boxes = (depth) => ulr(abroad).append(nest(depth, (inner) => raw(1, inner), tier));
    expect(own.judge(boxes(8))).toBe('passed');
    for (const depth of [9, 3000]) expect(own.judge(boxes(depth))).toBe('AVPs are nested more than 8 deep inside Box');
  });

  it('allows only the named members without With_Members, or in a group that defines none', () => {
    const own = borderWith(
      allow('Bag'),
      allow('AMBR', { With_Members: false }),
      allow('AMBR;Max-Requested-Bandwidth-UL'),
    );
    const ambr = (name) => ulr(abroad).add('AMBR', [avp(name, 1)]);
    expect(own.judge(ambr('Max-Requested-Bandwidth-UL'))).toBe('passed');
    expect(own.judge(ambr('Max-Requested-Bandwidth-DL'))).toMatch(/-DL inside AMBR is not listed/);
    expect(own.judge(ulr(abroad).append(raw(4294967295, [])))).toBe('passed');
    expect(own.judge(ulr(abroad).append(raw(4294967295, tier)))).toBe('Tier inside Bag is not listed for ULR');
  });

  it('allows the groups that lead to a path, and nothing else in them', () => {
    const own = borderWith(allow('Subscription-Data;AMBR'));
    const data = (member) => ulr(abroad).add('Subscription-Data', [member]);
    expect(own.judge(data(avp('AMBR', [avp('Max-Requested-Bandwidth-DL', 1)])))).toBe('passed');
    expect(own.judge(data(rawAvp(avpNamed('MSISDN'), Buffer.of(1))))).toMatch(/^MSISDN inside Subscription-Data/);
  });
});
