import { reportSchema } from '@roamwall/link';
import { expect, test } from 'vitest';
import { FindingSpool, MAX_BATCH_BYTES, MAX_SPOOLED_BYTES } from './finding-spool';
import { GapTally } from './gap-tally';

const START = Date.UTC(2026, 2, 1, 10);
const batchSchema = reportSchema.pick({ findings: true, gaps: true });

/** A spool on a clock that the test moves, and a console that stores each serial once. */
function stage() {
  const state = { now: START, described: 0 };
  const spool = new FindingSpool(
    () => ({ number: 3, version: 'live' }),
    () => state.now,
  );
  const stored = new Map();
  const store = (batch) => {
    const { findings, gaps } = batchSchema.parse(batch);
    for (const item of [...findings, ...gaps]) if (!stored.has(item.serial)) stored.set(item.serial, item);
  };

  function find(countermeasure, times = 1, { peer = 'ipx', bytes = 300, text = 'text' } = {}) {
    const describe = () => {
      state.described++;
      return {
        ...{ time: new Date(state.now).toISOString(), countermeasure, action: 'dropped', reason: text, peer },
        ...{ request: true, applicationId: 1, commandCode: 1, sessionId: text, roamerType: null },
        ...{ originHost: null, originRealm: null, destinationHost: null, destinationRealm: null },
      };
    };
    const keepMessage = (most) => Buffer.alloc(Math.min(bytes, most));
    const scene = { foreignPeer: peer, imsi: null, visitedPlmn: null, rule: null, journey: null, keepMessage };
    for (let count = 0; count < times; count++) spool.add(countermeasure, describe, scene);
  }

  function drain() {
    const batches = [];
    do {
      batches.push(spool.nextBatch());
      store(batches.at(-1));
      spool.delivered();
    } while (spool.isBehind);
    return batches;
  }

  const of = (name) => [...stored.values()].filter(({ countermeasure }) => countermeasure === name);
  const findings = (name) => of(name).filter((item) => !item.count);
  const gaps = (name) => of(name).filter((item) => item.count);
  const total = (name) => of(name).reduce((sum, { count = 1 }) => sum + count, 0);
  return { state, spool, store, find, drain, findings, gaps, total };
}

test('a burst is kept whole, and a flood is sampled, undescribed, with its gaps by the second', () => {
  const { state, find, drain, findings, gaps, total } = stage();
  find('AppIdWL', 500);
  drain();
  expect([findings('AppIdWL').length, gaps('AppIdWL')]).toEqual([500, []]);

  for (let tick = 0; tick < 300; tick++, state.now += 10) find('AppIdWL', 100);
  drain();
  expect(findings('AppIdWL')).toHaveLength(500 + 5 + 149);
  expect(state.described).toBe(654);
  expect(gaps('AppIdWL').map(({ time }) => Date.parse(time) - START)).toEqual([0, 1000, 2000]);
  expect(total('AppIdWL')).toBe(30_500);
});

test("a flood hides neither another countermeasure's finding nor another peer's", () => {
  const { find, drain, findings } = stage();
  find('AppIdWL', 10_000);
  find('AppIdWL', 1, { peer: 'quiet' });
  find('TimeDistChk');
  drain();
  expect(findings('AppIdWL').at(-1).peer).toBe('quiet');
  expect(findings('TimeDistChk')).toHaveLength(1);
});

test('while the console is away for an hour the rare findings stay, in bounded room, and all is counted', () => {
  const { state, spool, store, find, drain, findings, total } = stage();
  find('AppIdWL', 600);
  // The console stores this one, and its answer is lost.
  store(spool.nextBatch());
  find('TimeDistChk');
  find('AppIdWL', 1, { peer: 'quiet' });
  for (let step = 0; step < 1200; step++, state.now += 4000) find('AppIdWL', step % 100 ? 1 : 500, { bytes: 16_384 });

  const batches = drain();
  expect(total('AppIdWL')).toBe(600 + 1 + 1188 + 12 * 500);
  expect(findings('TimeDistChk')).toHaveLength(1);
  expect(findings('AppIdWL').filter(({ peer }) => peer === 'quiet')).toHaveLength(1);
  expect(findings('AppIdWL').at(-1).time).toBe(new Date(state.now - 4000).toISOString());
  expect(JSON.stringify(batches.slice(1).map((batch) => batch.findings)).length).toBeLessThan(MAX_SPOOLED_BYTES * 1.01);
});

test('a batch stays small when every character must be escaped, and serials only rise', () => {
  const { find, drain, total } = stage();
  const names = ['AppIdWL', 'AppCmdCst', 'DrOrMatch'];
  for (const name of names) find(name, 50, { bytes: 65_000, text: '\x01'.repeat(2000) });
  const batches = drain();
  expect(Math.max(...batches.map((batch) => JSON.stringify(batch).length))).toBeLessThan(MAX_BATCH_BYTES + 32_768);
  const serials = batches.flatMap(({ findings, gaps }) => [...findings, ...gaps]).map(({ serial }) => serial);
  expect(serials).toEqual(serials.map((_serial, index) => index + 1));
  expect(names.map(total)).toEqual([50, 50, 50]);
});

test('what the console refuses, and what a stop has no time for, become gaps', () => {
  const { spool, find, drain, findings, total } = stage();
  find('AppIdWL', 1000);
  spool.nextBatch();
  spool.refused();
  spool.skipBacklog();
  drain();
  expect([findings('AppIdWL'), total('AppIdWL')]).toEqual([[], 1000]);
});

test('sampling goes on when the clock is set back', () => {
  const { state, find, drain, findings } = stage();
  find('AppIdWL', 1000);
  state.now -= 3_600_000;
  find('AppIdWL', 100);
  state.now += 1000;
  find('AppIdWL', 100);
  drain();
  expect(findings('AppIdWL')).toHaveLength(505 + 50);
});

test('the gaps of a flood that lasts for hours take longer spans, not more room', () => {
  const tally = new GapTally();
  for (let second = 0; second < 20_000; second++) tally.add(START + second * 1000, 3);
  const gaps = tally.take(Infinity);
  expect(gaps.length).toBeLessThanOrEqual(1000);
  expect([gaps[0].time, gaps.reduce((sum, { count }) => sum + count, 0)]).toEqual([START, 60_000]);
});
