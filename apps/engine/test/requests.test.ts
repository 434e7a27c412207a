import { avp, valueOf } from '@roamwall/diameter';
import { answer, dwr, Message, request, resultOf } from '@roamwall/simulator';
import { describe, expect, it } from 'vitest';
import { padding } from './floods';
import { eventually, hold, network } from './network';
import { ENGINE, france, home, IDENTITIES, inward, rejecting, S6A } from './policy';

const withoutHopByHop = (bytes) => Buffer.concat([bytes.subarray(0, 12), bytes.subarray(16)]).toString('hex');
const namesIn = (message) => message.avps.map(({ name }) => name);
const forged = () => inward().set('Origin-Realm', home.realm);

describe('a relayed transaction', () => {
  /** Reserved flag bits, and padding that is not zero. */
  const ODD_AVP = Buffer.from('0001869f9f00000d0000000741a5a5a5', 'hex');

  it('changes only the Hop-by-Hop Identifier, and gains one Route-Record', async () => {
    const { ipx_a, hss1 } = await network(['ipx_a', 'hss1']);
    const sent = inward()
      .add('Route-Record', 'dra.example')
      .append(ODD_AVP)
      .withHeader({ flags: 0xcf, commandCode: 8_388_620 });
    let reply;
    hss1.onRequest = (received) => (reply = answer(received, home.hss()).append(ODD_AVP).withHeader({ flags: 0x4f }));

    const received = await ipx_a.request(sent);
    expect(withoutHopByHop(hss1.requests[0].bytes)).toBe(withoutHopByHop(sent.add('Route-Record', ipx_a.host).bytes));
    expect(received.bytes).toEqual(reply.withHeader({ hopByHop: sent.header.hopByHop }).bytes);
  });

  it('is kept apart from another with the same identifiers', async () => {
    const { ipx_a, ipx_b, hss1 } = await network(['ipx_a', 'ipx_b', 'hss1']);
    hss1.onRequest = (received) => answer(received, home.hss()).add('User-Name', valueOf(received, 'User-Name'));
    const answers = await Promise.all(
      [ipx_a, ipx_b].map((node, serial) => node.request(inward(serial).withHeader({ hopByHop: 7, endToEnd: 0 }))),
    );
    expect(answers.map((one) => valueOf(one, 'User-Name'))).toEqual([home.imsi(0), home.imsi(1)]);
  });

  it('keeps its place among thousands, answered in any order', async () => {
    const { ipx_a, hss1 } = await network(['ipx_a', 'hss1'], { limits: { answerTimeoutMs: 60_000 } });
    hss1.onRequest = hold;
    const sent = Array.from({ length: 2000 }, (_, serial) => inward(serial));
    const answers = Promise.all(sent.map((one) => ipx_a.request(one, 60_000)));
    await eventually(() => hss1.requests.length).toBe(sent.length);
    const inOrder = sent.map(({ header }) => header.endToEnd);
    expect(hss1.requests.map(({ endToEnd }) => endToEnd)).toEqual(inOrder);
    hss1.send(...hss1.requests.toReversed().map((one) => answer(one, home.hss())));
    expect((await answers).map(({ endToEnd }) => endToEnd)).toEqual(inOrder);
  });

  it('may arrive a byte at a time', async () => {
    const { ipx_a } = await network(['ipx_a', 'hss1']);
    for (const byte of inward().bytes)
      await new Promise((resolve) => ipx_a.connection.socket.write(Buffer.of(byte), resolve));
    expect(resultOf(await ipx_a.next(({ commandCode }) => commandCode === 316))).toBe(2001);
  });
});

describe('a request that is refused', () => {
  it.each([
    ['the P bit clear', 3007, inward().withHeader({ flags: 0x80 })],
    ['the P bit clear, on a DWR of another application', 3007, dwr(france.mme()).withHeader({ applicationId: S6A })],
    ['the E bit', 3008, inward().withHeader({ flags: 0xe0 })],
    ['the E bit, on a DWR', 3008, dwr(france.mme()).withHeader({ flags: 0xa0 })],
    ['an AVP longer than the message', 5014, inward().append(Buffer.from('00000001400000ff', 'hex'))],
    ['an AVP of length 0', 5014, inward().append(Buffer.alloc(8))],
    ['a last AVP without its padding', 5015, inward().append(avp('Service-Selection', 'a').subarray(0, 9))],
    ['no Origin-Host', 5005, inward().remove('Origin-Host')],
    ['no Origin-Realm', 5005, inward().remove('Origin-Realm')],
    ['no Destination-Realm', 5005, inward().remove('Destination-Realm')],
    [
      "the engine's name in a Route-Record",
      3005,
      forged().add('Route-Record', 'a.example').add('Route-Record', ENGINE.host.toUpperCase()),
    ],
    ['more than 65,535 bytes', 5015, inward().append(padding(65_536))],
  ])('for %s gets %i, and the connection stays', async (_, code, sent) => {
    const { engine, ipx_a, hss1 } = await network(['ipx_a', 'hss1']);
    const refusal = await ipx_a.request(sent);
    expect([resultOf(refusal), Boolean(refusal.flags & 0x20)]).toEqual([code, code < 4000]);
    expect(resultOf(await ipx_a.request(inward()))).toBe(2001);
    expect([hss1.requests.length, engine.findings]).toEqual([1, []]);
    expect(engine.logged.filter(({ level }) => level === 'warn')).toMatchObject([
      { peer: 'ipx_a', cause: valueOf(refusal, 'Error-Message') },
    ]);
  });

  it('names the missing AVP in Failed-AVP', async () => {
    const { ipx_a } = await network(['ipx_a']);
    const { avps } = await ipx_a.request(inward().remove('Origin-Realm'));
    expect(avps.find(({ name }) => name === 'Failed-AVP').members).toMatchObject([{ name: 'Origin-Realm' }]);
  });

  it('is screened before it is routed', async () => {
    const { ipx_a } = await network(['ipx_a']);
    expect([resultOf(await ipx_a.request(forged())), resultOf(await ipx_a.request(inward()))]).toEqual([5012, 3002]);
  });

  it('is one that would leave over the limit, not one that would leave at it', async () => {
    const { ipx_a, hss1 } = await network(['ipx_a', 'hss1'], { limits: { maxMessageBytes: 4096 } });
    const base = inward();
    const room = 4096 - base.add('Route-Record', ipx_a.host).bytes.length - padding(0).length;
    expect(resultOf(await ipx_a.request(base.append(padding(room))))).toBe(2001);
    expect(resultOf(await ipx_a.request(base.append(padding(room + 4))))).toBe(5015);
    expect(hss1.requests.map(({ bytes }) => bytes.length)).toEqual([4096]);
  });

  it.each([
    ['claims more than 1 MiB', '01100004'],
    ['claims less than a header', '01000010'],
    ['has another version', '02000020'],
  ])('closes the connection if it %s, and no other', async (_, header) => {
    const { engine, ipx_a, ipx_b } = await network(['ipx_a', 'ipx_b', 'hss1']);
    ipx_a.send(Buffer.from(header, 'hex'));
    await ipx_a.connection.closed;
    expect(engine.traffic.connectionsBroken).toBe(1);
    expect(resultOf(await ipx_b.request(inward()))).toBe(2001);
  });

  it('is logged once in a flood, and counted each time', async () => {
    const { engine, ipx_a } = await network(['ipx_a']);
    await Promise.all(Array.from({ length: 300 }, () => ipx_a.request(inward().remove('Origin-Host'))));
    expect(engine.traffic.requestsMalformed).toBe(300);
    expect(engine.logged.filter(({ level, repeats }) => level === 'warn' && !repeats)).toHaveLength(1);
  });
});

describe("the engine's own answer", () => {
  const proxyInfo = (host) => avp('Proxy-Info', [avp('Proxy-Host', host), avp('Proxy-State', Buffer.of(1))]);

  async function rejection(settings, sent = forged()) {
    const { ipx_a } = await network(['ipx_a'], {
      policy: { Security_Countermeasure_Config: [rejecting('DrOrMatch', settings)] },
    });
    return ipx_a.request(sent);
  }

  it("keeps the request's header, Session-Id and Proxy-Info", async () => {
    const sent = forged()
      .remove('Session-Id')
      .append(proxyInfo('b'), avp('Session-Id', 'late'), proxyInfo('a'))
      .retransmitted();
    const received = await rejection({ Error_Message: 'Not allowed' }, sent);
    expect(received).toMatchObject({ ...sent.header, flags: 0x40 });
    expect(Message.of(received.bytes).avps).toEqual([
      avp('Session-Id', 'late'),
      avp('Result-Code', 5012),
      avp('Auth-Session-State', 1),
      avp('Origin-Host', ENGINE.host),
      avp('Origin-Realm', ENGINE.realm),
      avp('Error-Message', 'Not allowed'),
      proxyInfo('b'),
      proxyInfo('a'),
    ]);
  });

  it('has the E bit, and no Auth-Session-State, with a 3xxx Result-Code', async () => {
    const received = await rejection({ Result_Code: 3001 });
    expect([received.flags, namesIn(received)]).toEqual([
      0x60,
      ['Session-Id', 'Result-Code', 'Origin-Host', 'Origin-Realm'],
    ]);
  });

  it('has an Experimental-Result, and never the E bit, with a Vendor_ID', async () => {
    const received = await rejection({ Result_Code: 3001, Vendor_ID: 10415 });
    expect([received.flags, resultOf(received), valueOf(received, 'Experimental-Result', 'Vendor-Id')]).toEqual([
      0x40, 3001, 10415,
    ]);
    expect(namesIn(received)).not.toContain('Result-Code');
  });

  it('has no Auth-Session-State outside S6a', async () => {
    expect(namesIn(await rejection({}, request(4, 272, { from: home.mme(), to: home })))).not.toContain(
      'Auth-Session-State',
    );
  });

  it('is not sent in Drop mode', async () => {
    const dropping = rejecting('DrOrMatch', { Operating_Mode: 'Detection_And_Correction_By_Drop' });
    const { engine, ipx_a, hss1 } = await network(['ipx_a', 'hss1'], {
      policy: { Security_Countermeasure_Config: [dropping] },
    });
    ipx_a.send(forged());
    await ipx_a.request(inward());
    expect([ipx_a.received.length, hss1.requests.length, engine.measurements().DroppedByDrOrMatch]).toEqual([2, 1, 1]);
  });

  it('carries the name that --origin-host gives', async () => {
    const { connect } = await network([], { originHost: 'dea2.example' });
    const [cea] = (await connect(IDENTITIES.ipx_a)).received;
    expect(valueOf(cea, 'Origin-Host')).toBe('dea2.example');
  });
});
