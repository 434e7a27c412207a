import { valueOf } from '@roamwall/diameter';
import { answer, nor, resultOf } from '@roamwall/simulator';
import { describe, expect, it } from 'vitest';
import { padding } from './floods';
import { eventually, hold, network } from './network';
import { ENGINE, france, home, inward, outward, rejecting, S6A } from './policy';

const ulas = (node) => node.received.filter(({ request, commandCode }) => !request && commandCode === 316);
const PATIENT = { answerTimeoutMs: 60_000 };

describe('an answer is discarded, counted, and teaches nothing', () => {
  it.each([
    ['from another connection', 'answersUnexpected', 'hss2', (ula) => ula],
    ['from the requester itself', 'answersUnexpected', 'ipx_a', (ula) => ula],
    [
      'with another Hop-by-Hop Identifier',
      'answersUnexpected',
      'hss1',
      (ula) => ula.withHeader({ hopByHop: (ula.header.hopByHop ^ (1 << 30)) >>> 0 }),
    ],
    ['of another command', 'answersUnexpected', 'hss1', (ula) => ula.withHeader({ commandCode: 318 })],
    ['of another application', 'answersUnexpected', 'hss1', (ula) => ula.withHeader({ applicationId: 4 })],
    ['with an AVP that does not fit', 'answersMalformed', 'hss1', (ula) => ula.append(Buffer.alloc(8))],
    ['over the length limit', 'answersTooLong', 'hss1', (ula) => ula.append(padding(65_536))],
  ])('%s', async (_, counter, sender, spoil) => {
    const policy = { Security_Countermeasure_Config: [rejecting('PreLocChk')] };
    const nodes = await network(['ipx_a', 'hss1', 'hss2'], { policy, limits: PATIENT });
    const { engine, ipx_a, hss1 } = nodes;
    const notify = async () => resultOf(await ipx_a.request(nor({ from: france.mme(), to: home, imsi: home.imsi() })));
    hss1.onRequest = (received) => (received.commandCode === 316 ? undefined : answer(received, home.hss()));

    const awaited = ipx_a.request(inward());
    const ula = answer(await hss1.nextRequest(), home.hss());
    nodes[sender].send(spoil(ula));
    await nodes[sender].ping();
    expect([engine.traffic[counter], await notify(), ulas(ipx_a)]).toEqual([1, 5012, []]);

    hss1.send(ula);
    expect([resultOf(await awaited), await notify()]).toEqual([2001, 2001]);
  });
});

describe('a request gets one answer', () => {
  it('when the next hop sends two', async () => {
    const { engine, ipx_a, hss1 } = await network(['ipx_a', 'hss1']);
    hss1.onRequest = (received) =>
      Buffer.concat([answer(received, home.hss()).bytes, answer(received, home.hss()).bytes]);
    await ipx_a.request(inward());
    await hss1.ping();
    await ipx_a.ping();
    expect([ulas(ipx_a).length, engine.traffic.answersUnexpected]).toEqual([1, 1]);
  });

  it("when the next hop's comes too late", async () => {
    const { engine, ipx_a, hss1 } = await network(['ipx_a', 'hss1'], { limits: { answerTimeoutMs: 200 } });
    hss1.onRequest = hold;
    const sent = inward();
    const timeout = await ipx_a.request(sent);
    expect([resultOf(timeout), valueOf(timeout, 'Origin-Host')]).toEqual([3002, ENGINE.host]);
    expect(valueOf(timeout, 'Session-Id')).toBe(valueOf(sent.decoded, 'Session-Id'));
    hss1.send(answer(await hss1.nextRequest(), home.hss()));
    await hss1.ping();
    await ipx_a.ping();
    expect([ulas(ipx_a).length, engine.traffic.requestsTimedOut]).toEqual([1, 1]);
  });

  it('and a requester that has reconnected gets none', async () => {
    const { engine, ipx_a, hss1, connect } = await network(['ipx_a', 'hss1'], { limits: PATIENT });
    hss1.onRequest = hold;
    ipx_a.send(inward());
    const held = await hss1.nextRequest();
    await ipx_a.close();
    await eventually(() => engine.statusOf('ipx_a')).toBe('closed');
    const restarted = await connect('ipx_a');
    hss1.send(answer(held, home.hss()));
    await hss1.ping();
    await restarted.ping();
    expect([ulas(restarted), engine.traffic.answersUndeliverable]).toEqual([[], 1]);
  });
});

describe('when a peer goes down, its pending requests', () => {
  it('go to the next peer in order, with the T flag, and are not screened again', async () => {
    const policy = { Security_Countermeasure_Config: [rejecting('DrOrMatch'), rejecting('PreLocChk')] };
    const { engine, ipx_a, hss1, hss2 } = await network(['ipx_a', 'hss1', 'hss2'], { policy, limits: PATIENT });
    hss1.onRequest = hold;
    const answers = Promise.all([1, 2, 3].map((serial) => ipx_a.request(inward(serial))));
    await eventually(() => hss1.requests.length).toBe(3);
    await hss1.close();

    expect((await answers).map(resultOf)).toEqual([2001, 2001, 2001]);
    const essence = ({ endToEnd, bytes }) => [endToEnd, bytes.subarray(20)];
    expect(hss2.requests.map(essence)).toEqual(hss1.requests.map(essence));
    expect(hss2.requests.map(({ flags }) => flags)).toEqual([0xd0, 0xd0, 0xd0]);
    expect(engine.measurements().ProcessedByDrOrMatch).toBe(3);
    expect(resultOf(await ipx_a.request(nor({ from: france.mme(), to: home, imsi: home.imsi(2) })))).toBe(2001);
  });

  it('get 3002 if there is none', async () => {
    const { ipx_a, hss1 } = await network(['ipx_a', 'hss1'], { limits: PATIENT });
    hss1.onRequest = () => void hss1.close();
    expect(resultOf(await ipx_a.request(inward()))).toBe(3002);
  });

  it('never cross the border unscreened', async () => {
    const Routes = [
      { Realm: '*', Peer_Name: 'hss1' },
      { Realm: '*', Peer_Name: 'ipx_a', Priority: 2 },
    ];
    const { mme1, hss1, ipx_a } = await network(['mme1', 'hss1', 'ipx_a'], { policy: { Routes }, limits: PATIENT });
    hss1.onRequest = () => void hss1.close();
    expect([resultOf(await mme1.request(outward())), ipx_a.requests]).toEqual([3002, []]);
  });
});

describe('a vulnerable answer', () => {
  async function answered(settings) {
    const policy = {
      Security_Countermeasure_Config: [rejecting('SpecAVPScr', settings)],
      SpecAVPScr_Config: [
        {
          Application_ID: S6A,
          Command_Code: 316,
          Message_Type: 'Answer',
          AVP_Name: 'ULA-Flags',
          AVP_Value_Type: 'Unsigned32',
          AVP_Value: '1',
        },
      ],
    };
    const { engine, mme1 } = await network(['mme1', 'ipx_a'], { policy, limits: { answerTimeoutMs: 1500 } });
    const sent = outward();
    mme1.send(sent);
    await eventually(() => engine.findings.length).toBe(1);
    await mme1.ping();
    return { engine, mme1, sent };
  }

  it('is replaced by the error answer', async () => {
    const { mme1, sent } = await answered({});
    expect(ulas(mme1)).toMatchObject([{ hopByHop: sent.header.hopByHop, endToEnd: sent.header.endToEnd }]);
    expect([resultOf(ulas(mme1)[0]), valueOf(ulas(mme1)[0], 'Origin-Host')]).toEqual([5012, ENGINE.host]);
  });

  it('leaves the requester with nothing in Drop mode, not even a time-out', async () => {
    const { mme1 } = await answered({ Operating_Mode: 'Detection_And_Correction_By_Drop' });
    await expect(mme1.next(({ commandCode }) => commandCode === 316, 2000)).rejects.toThrow();
    expect(mme1.isConnected).toBe(true);
  });
});

describe('a peer that cannot keep up', () => {
  it.each([{ maxPendingRequests: 2 }, { maxPendingBytes: 65_536 }])(
    'is sent no more than %o, and slows no other',
    async (limit) => {
      const { ipx_a, hss1, mme1 } = await network(['ipx_a', 'hss1', 'mme1'], { limits: { ...PATIENT, ...limit } });
      hss1.onRequest = hold;
      ipx_a.send(inward().append(padding(40_000)), inward().append(padding(40_000)));
      expect(resultOf(await ipx_a.request(inward()))).toBe(3004);
      expect(resultOf(await mme1.request(outward()))).toBe(2001);

      hss1.onRequest = (received) => answer(received, home.hss());
      hss1.send(answer(await hss1.nextRequest(), home.hss()));
      await hss1.ping();
      expect(resultOf(await ipx_a.request(inward()))).toBe(2001);
    },
  );

  it('is sent no more than the limit of unsent bytes', async () => {
    const { engine, ipx_a, hss1, mme1 } = await network(['ipx_a', 'hss1', 'mme1'], {
      limits: { ...PATIENT, maxUnsentBytes: 1 << 20 },
    });
    hss1.connection.socket.pause();
    const large = inward().append(padding(60_000)).bytes;
    while (engine.traffic.requestsTooBusy === 0) {
      ipx_a.send(large, large, large, large);
      await ipx_a.ping();
    }
    expect(resultOf(ulas(ipx_a)[0])).toBe(3004);
    expect([resultOf(await mme1.request(outward())), engine.statusOf('hss1')]).toEqual([2001, 'open']);
  });

  it('loses its connection if it writes and never reads', async () => {
    const { engine, ipx_a } = await network(['ipx_a'], { limits: { maxUnsentBytes: 65_536 } });
    ipx_a.connection.socket.pause();
    const unroutable = inward().set('Session-Id', 'x'.repeat(60_000)).bytes;
    await eventually(() => {
      ipx_a.send(...Array(16).fill(unroutable));
      return engine.traffic.connectionsBroken;
    }).toBe(1);
  });
});
