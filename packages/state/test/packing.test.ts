import fc from 'fast-check';
import { expect, it } from 'vitest';
import { digitsOf, Subscriber } from '../src';
import { Arguments } from '../src/redis/arguments';
import { RecentChanges } from '../src/redis/recent-changes';
import { RecordView } from '../src/redis/record';
import { imsi, NOW, registering, subscriberKey } from './stores';

const SEEDED = { seed: 1, numRuns: 200 };
const bulk = (value) => {
  const bytes = Buffer.from(typeof value === 'number' ? String(value) : value);
  return Buffer.concat([Buffer.from(`$${bytes.length}\r\n`), bytes, Buffer.from('\r\n')]);
};

it("writes an IMSI's key, whatever its length and its zeros", () => {
  const digits = fc.string({ unit: fc.constantFrom('0', '0', '1', '5', '9'), maxLength: 15, size: 'max' });
  fc.assert(
    fc.property(digits, (text) => {
      const call = new Arguments();
      call.addKeyOf(digitsOf(text));
      expect(call.take().toString()).toBe(bulk(subscriberKey(digitsOf(text))).toString());
    }),
    SEEDED,
  );
});

it('frames text, numbers and bytes of any length', () => {
  const values = ['', 'é\r\n', 1.5, ...[9, 10, 99, 100, 70_000, 200_000].map((length) => Buffer.alloc(length, length))];
  const call = new Arguments();
  for (const value of values) call.add(value);
  expect([call.count, call.take().equals(Buffer.concat(values.map(bulk)))]).toEqual([values.length, true]);
});

it("keeps each subscriber's recent changes apart, merged, and for two ages", () => {
  const step = fc.oneof(
    { weight: 40, arbitrary: fc.record({ serial: fc.nat(60), slot: fc.constantFrom('mme', 'sgsn') }) },
    { weight: 1, arbitrary: fc.constant('age') },
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 300, size: 'max' }), (steps) => {
      const recent = new RecentChanges();
      let [older, newer] = [{}, {}];
      for (const [stamp, step] of steps.entries()) {
        if (step === 'age') {
          recent.age();
          [older, newer] = [newer, {}];
          continue;
        }
        const subscriber = new Subscriber();
        registering({ node: (newer[`${step.serial} ${step.slot}`] = `node${stamp}`), slot: step.slot })(subscriber);
        recent.add(imsi(step.serial), new RecordView().changeTo(subscriber, NOW + stamp));
      }
      const found = {};
      for (let serial = 0; serial <= 60; serial++) {
        const [view, subscriber] = [new RecordView(), new Subscriber()];
        recent.layOver(imsi(serial), view);
        view.read(NOW, subscriber);
        for (const slot of ['mme', 'sgsn'].filter((slot) => subscriber.PreLocChk[slot].present))
          found[`${serial} ${slot}`] = subscriber.PreLocChk[slot].node;
      }
      expect(found).toEqual({ ...older, ...newer });
      const serials = new Set(Object.keys(found).map((key) => imsi(parseInt(key))));
      expect(new Set([...recent].map(([who]) => who))).toEqual(serials);
    }),
    { ...SEEDED, numRuns: 50 },
  );
});
