import { ABUSES, air, answer, FRANCE, HOME, nor, type Message } from '@roamwall/simulator';
import { describe, expect, test } from 'vitest';
import { checkCounters } from './counters';
import { endingOf, Ledger } from './ledger';
import { trendOf } from './trend';
import { wrongEndings, type Admitted } from './verdicts';

const ALWAYS = [-Infinity, Infinity] as const;
const parties = (serial = 1) => ({ from: FRANCE.mme(), to: HOME, imsi: HOME.imsi(serial) });

/** The test plays the engine, between a partner and an HSS. */
function border() {
  const ledger = new Ledger();
  let close;
  const partner = { tap: undefined, closed: new Promise<void>((resolve) => (close = resolve)) };
  const hss = { tap: undefined, closed: new Promise<void>(() => {}) };
  ledger.watch(partner, true);
  ledger.watch(hss, false);

  function send(request: Message) {
    partner.tap.sent(request.bytes);
    const reply = answer(request.decoded, HOME.hss());
    const steps = {
      deliver: () => (hss.tap.received(request.decoded), hss.tap.sent(reply.bytes), steps),
      answer: (given = reply) => (partner.tap.received(given.decoded), steps),
      tamper: () => steps.answer(reply.set('Origin-Host', 'other.example')),
      refuse: (code, text) => steps.answer(answer(request.decoded, HOME.hss(), code).set('Error-Message', text)),
    };
    return steps;
  }
  return {
    ledger,
    send,
    relay: (request = air(parties())) => send(request).deliver().answer(),
    abuse(countermeasure) {
      const [request] = ABUSES[countermeasure].script(1).requests;
      ledger.expectAbuse(countermeasure, request);
      return send(request);
    },
    cut: () => (close(), partner.closed),
    breaches(admitted: Admitted = {}) {
      const { entries, breaches } = ledger.turnPage();
      return [...breaches, ...wrongEndings(entries, admitted)];
    },
  };
}

describe('the ledger', () => {
  test('accepts each way in which a request may end', async () => {
    const { ledger, send, relay, abuse, cut, breaches } = border();
    abuse('OhOrCstChk');
    abuse('RealmIMSICst').refuse(5012, 'RealmIMSICst v1');
    relay();
    send(air(parties())).refuse(3002, 'No open peer can take the request');
    send(air(parties()));
    await cut();
    expect(ledger.all.map(endingOf)).toEqual(['dropped', 'rejected', 'relayed', 'undeliverable', 'cut']);
    expect(breaches({ severed: ALWAYS })).toEqual([]);
  });

  test.for<[string, (engine: ReturnType<typeof border>) => unknown]>([
    ['was never answered', ({ send }) => send(air(parties())).deliver()],
    ['got an answer that it did not await', ({ relay }) => relay().answer()],
    ['was delivered twice', ({ relay }) => relay().deliver()],
    ['another answer than its receiver gave', ({ send }) => send(air(parties())).deliver().tamper()],
    ['was cut', ({ send, cut }) => (send(air(parties())), cut())],
    ['was undeliverable', ({ send }) => send(air(parties())).refuse(3002, 'No open peer can take the request')],
    ['was rejected: PreLocChk', ({ send }) => send(nor(parties())).refuse(5012, 'PreLocChk v1')],
    ['An abuse for SrcHostValMme was relayed', ({ abuse }) => abuse('SrcHostValMme').deliver().answer()],
    ['An abuse for RealmIMSICst was rejected: DrOr', ({ abuse }) => abuse('RealmIMSICst').refuse(5012, 'DrOrMatch v1')],
    ['did not await', ({ abuse, relay }) => (abuse('OhOrCstChk').refuse(5012, 'OhOrCstChk v1'), relay())],
  ])('finds: %s', async ([text, misbehave]) => {
    const engine = border();
    await misbehave(engine);
    expect(engine.breaches()).toEqual([expect.stringContaining(text)]);
  });

  test('excuses a finding only for a subscriber who was active while state could be lost', () => {
    const { send, relay, breaches } = border();
    relay(air(parties(1)));
    const from = performance.now();
    relay(air(parties(2)));
    const forgetful = [from, performance.now()] as const;
    for (const serial of [1, 2]) send(nor(parties(serial))).refuse(5012, 'PreLocChk v1');
    expect(breaches({ forgetful })).toEqual([expect.stringContaining(HOME.imsi(1))]);
  });

  test('finds a counter that is one too high or too low, in the engine or in the console', () => {
    const { ledger, relay, abuse } = border();
    abuse('OhOrCstChk');
    relay();
    const right = {
      requestsReceived: 2,
      requestsSent: 1,
      answersSent: 1,
      DroppedByOhOrCstChk: 1,
      FailedExecPreLocChk: 0,
    };
    const check = (engine, console) =>
      checkCounters({ entries: ledger.all, admitted: {}, run: 0, engine, console }).breaches;
    expect(check(right, right)).toEqual([]);
    for (const name of Object.keys(right)) {
      for (const wrong of [-1, 1].map((error) => ({ ...right, [name]: right[name] + error }))) {
        expect(check(wrong, wrong)).toEqual([expect.stringMatching(`^The engine counted .* ${name},`)]);
        expect(check(right, wrong)).toEqual([expect.stringMatching(`the console counted .* ${name},`)]);
      }
    }
  });

  test('lets a killed engine lose only its last counts, and count none twice', () => {
    const { ledger, relay } = border();
    relay();
    const admitted = { countsSafeUntil: performance.now() };
    relay();
    const check = (console) =>
      checkCounters({ entries: ledger.all, admitted, run: 1, engine: { requestsReceived: 0 }, console });
    const checks = [0, 1, 2, 3].map((requestsReceived) => check({ requestsReceived }));
    expect(checks.map(({ breaches, uncounted }) => [breaches.length, uncounted])).toEqual([
      [1, 2],
      [0, 1],
      [0, 0],
      [1, 0],
    ]);
  });
});

test('memory is flat despite a spike, and not with a leak of 200 KiB a minute', () => {
  const over20Minutes = (mebibytesAt) =>
    trendOf(
      'live',
      Array.from({ length: 21 }, (_, minute) => ({ minute, bytes: mebibytesAt(minute) * 2 ** 20 })),
    );
  expect(over20Minutes((minute) => (minute === 20 ? 90 : 30 + (minute % 2))).isFlat).toBe(true);
  expect(over20Minutes((minute) => 30 + minute / 5).isFlat).toBe(false);
});
