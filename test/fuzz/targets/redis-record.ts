import { isDeepStrictEqual } from 'node:util';
import { MEMORY_NAMES, Subscriber } from '../../../packages/state/src';
import { merge, RecordView } from '../../../packages/state/src/redis/record';
import { EMPTY_RECORD, isRenewal } from '../../../packages/state/src/redis/record-format';
import { gistOf, must, times } from '../case';
import { NOW } from '../engine/bench';
import { mutateBytes, randomBytes, someOf, spliced } from '../inputs/bytes';
import { subscriberOf } from '../inputs/subscribers';

const PART_HEADER_BYTES = 11;
const ODD_TIMES = [NaN, Infinity, -1, -0, 0, 2 ** 42 - 1, 2 ** 42, NOW];

function partsOf(record) {
  const parts = [];
  for (let at = 1; at < record.length; at += parts.at(-1).length) {
    parts.push(Buffer.from(record.subarray(at, at + PART_HEADER_BYTES + record.readUInt16BE(at + 1))));
  }
  return parts;
}

function timeOf(random) {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(random.pick(ODD_TIMES));
  return bytes;
}

const PART_EDITS = [
  (random, part) => spliced(part, 0, 1, Buffer.of(random.below(20))),
  (random, part) => spliced(part, random.pick([3, PART_HEADER_BYTES]), 8, timeOf(random)),
  (random, part) => Buffer.concat([part, randomBytes(random, someOf(random, 600))]),
  (random, part) => part.subarray(0, PART_HEADER_BYTES + random.below(part.length - PART_HEADER_BYTES)),
  (random, part) =>
    spliced(part, PART_HEADER_BYTES + random.below(part.length - PART_HEADER_BYTES), 1, randomBytes(random, 1)),
];

function make(random) {
  const view = new RecordView();
  const write = (record, stamp) =>
    merge(record, view.load(record).changeTo(subscriberOf(random.below(1000)), stamp) ?? record);
  const sound = times(someOf(random, 3), (step) => NOW + step).reduce(write, EMPTY_RECORD);
  const version = random.below(1000);
  if (random.percent(35)) return { record: mutateBytes(random, sound), version };

  const parts = partsOf(sound);
  const at = random.below(parts.length);
  const part = random.pick(PART_EDITS)(random, Buffer.from(parts[at]));
  part.writeUInt16BE(part.length - PART_HEADER_BYTES, 1);
  return { record: Buffer.concat([EMPTY_RECORD, ...parts.toSpliced(at, random.below(2), part)]), version };
}

function readFrom(view) {
  const subscriber = new Subscriber();
  view.read(NOW, subscriber);
  return subscriber;
}

const subscriberIn = (record) => readFrom(new RecordView().load(record));

function open() {
  const view = new RecordView();
  function check({ record, version }, reach) {
    try {
      view.load(record);
    } catch (error) {
      if (!error.message.startsWith('A subscriber in Redis')) throw error;
      must(readFrom(view).expiresAt === 0, 'A refused record leaves something to read');
      return reach(gistOf(error.message));
    }
    const held = readFrom(view);
    for (const { expiresAt, seenAt, mme, sgsn } of MEMORY_NAMES.map((name) => held[name])) {
      const moments = [expiresAt, seenAt, mme.madeAt, sgsn.madeAt, view.latestOrder];
      must(
        moments.every((time) => time >= 0 && time <= 8.64e15),
        'A record gives a time that is no date',
        moments,
      );
    }
    isRenewal(record);
    must(isDeepStrictEqual(subscriberIn(merge(record, record)), held), 'Merging a record with itself changes it');

    // No record that is accepted may keep a subscriber from being written.
    const wanted = subscriberOf(version);
    const change = view.changeTo(wanted, Math.max(NOW, view.latestOrder) + 1 / 2048) ?? EMPTY_RECORD;
    for (const merged of [merge(record, change), merge(change, record)])
      must(
        isDeepStrictEqual(subscriberIn(merged), wanted),
        'A write over a record does not hold',
        subscriberIn(merged),
      );
    reach(held.expiresAt > 0 ? 'read' : 'read as nobody');
  }
  return { make, check };
}

export const redisRecord = { name: 'redis-record', open };
