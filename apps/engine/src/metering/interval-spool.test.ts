import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { intervalSchema, OTHERS } from '@roamwall/link';
import { Random } from '@roamwall/simulator';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { recordingLog } from '../../test/harness';
import { scratch } from '../../test/running';
import { coarsen } from './coarsen';
import { IntervalSpool } from './interval-spool';
import { IntervalSum, MAX_MERGED_KEYS } from './interval-sum';
import { bytesOf, intervalIn, spooled } from './spool-lines';

const NOON = Date.UTC(2026, 2, 1, 12);
const RUN = randomUUID();
const SMALL = 4000;

/** One request in the second that has its number. */
const second = (sequence, fields = {}) => ({
  run: RUN,
  sequence,
  start: NOON + 1000 * sequence,
  milliseconds: 1000,
  snapshot: 1,
  engine: { traffic: { requestsReceived: 1 } },
  peers: { ipx: { traffic: { requestsReceived: 1 } } },
  ...fields,
});
const seconds = (from, to) => Array.from({ length: to - from + 1 }, (_, index) => second(from + index));
const requestsIn = (intervals) => intervals.reduce((sum, { engine }) => sum + engine.traffic.requestsReceived, 0);

/** A new spool on the same folder, with the old one left open, is what follows a kill. */
function spooling(maxBytes?) {
  const folder = scratch();
  const { log, lines } = recordingLog();
  const errors = () => lines.filter(({ level }) => level === 'error');
  return {
    folder,
    file: join(folder, 'intervals.jsonl'),
    errors,
    open: () => new IntervalSpool(folder, log, maxBytes),
  };
}

const addAll = (spool, intervals) => Promise.all(intervals.map((interval) => spool.add(interval)));

async function drain(spool) {
  const taken = [];
  for (let batch = await spool.offer(); batch.length > 0; batch = await spool.offer()) {
    taken.push(...batch);
    await spool.forget(batch.length);
  }
  return taken;
}

let handles;
// No test here cuts the power, and a busy disk would make thousands of flushes slow.
beforeEach(async () => {
  const handle = await open(new URL(import.meta.url));
  handles = Object.getPrototypeOf(handle);
  await handle.close();
  vi.spyOn(handles, 'sync').mockResolvedValue();
});
afterEach(() => void vi.restoreAllMocks());

describe('the spool', () => {
  it('gives what is not stored after a kill, and leaves no file once all is', async () => {
    const { open, folder, errors } = spooling();
    const first = open();
    await addAll(first, seconds(1, 2));
    await first.forget((await first.offer()).length);
    await addAll(first, seconds(3, 5));
    const next = open();
    expect(await drain(next)).toEqual(seconds(3, 5));
    await next.close();
    expect([readdirSync(folder), errors()]).toEqual([[], []]);
  });

  it('stays small, on disk too, and merges none that the console may have, even after a kill', async () => {
    const { open, file } = spooling(SMALL);
    const first = open();
    await addAll(first, seconds(1, 5));
    await first.offer();
    const next = open();
    await addAll(next, seconds(6, 300));
    expect(statSync(file).size).toBeLessThan(1.5 * SMALL);
    const taken = await drain(open());
    expect(taken.slice(0, 5)).toEqual(seconds(1, 5));
    expect(requestsIn(taken)).toBe(300);
  });

  it('does not let the file grow while the console keeps up', async () => {
    const { open, file } = spooling(SMALL);
    const spool = open();
    for (const interval of seconds(1, 50)) await spool.add(interval).then(() => drain(spool));
    expect(statSync(file).size).toBeLessThan(SMALL / 4);
  });

  it('keeps a batch within its limits', async () => {
    const spool = spooling().open();
    const large = (sequence) => second(sequence, { peers: Object.fromEntries(longNames.map((name) => [name, {}])) });
    const longNames = Array.from({ length: 600 }, (_, index) => String(index).padEnd(255, 'x'));
    await addAll(spool, [large(1), ...seconds(2, 302)]);
    for (const length of [1, 300, 1]) {
      expect(await spool.offer()).toHaveLength(length);
      await spool.forget(length);
    }
  });

  it('loses only the line that a crash cut off, and goes on', async () => {
    const { open, file, errors } = spooling();
    await addAll(open(), seconds(1, 3));
    writeFileSync(file, readFileSync(file).subarray(0, -20));
    await open().add(second(4));
    expect(await drain(open())).toEqual([second(1), second(2), second(4)]);
    expect(errors()).toEqual([]);
  });

  it('skips a damaged line, says so, and merges nothing that it may have marked', async () => {
    const { open, file, errors } = spooling(SMALL);
    const first = open();
    await addAll(first, seconds(1, 5));
    await first.offer();
    await first.add(second(6));
    writeFileSync(file, readFileSync(file, 'utf8').replace('offered', '\0\0\0'));
    const next = open();
    await addAll(next, seconds(7, 59));
    const taken = await drain(next);
    expect([taken.slice(0, 5), requestsIn(taken)]).toEqual([seconds(1, 5), 59]);
    expect(errors()).toMatchObject([{ damagedLines: 1 }]);
  });

  it('takes an interval that is there twice for a damaged line', async () => {
    const { open, file, errors } = spooling();
    const lines = [second(1), second(1, { start: NOON }), second(2)].map((interval) => spooled(interval).line);
    writeFileSync(file, ['{"format":1}', ...lines, ''].join('\n'));
    expect(await drain(open())).toEqual(seconds(1, 2));
    expect(errors()).toMatchObject([{ damagedLines: 1 }]);
  });

  it.each([
    ['a later format', (file) => writeFileSync(file, '{"format":2}\n'), 'newer release'],
    ['a folder', (file) => mkdirSync(file), 'EISDIR'],
  ])('sets %s aside, says so, and starts afresh', async (_what, spoil, cause) => {
    const { open, file, errors } = spooling();
    spoil(file);
    await open().add(second(1));
    expect(errors()).toMatchObject([{ keptAs: `${file}.unreadable`, cause: expect.stringContaining(cause) }]);
    expect([existsSync(`${file}.unreadable`), await drain(open())]).toEqual([true, [second(1)]]);
  });

  it('carries on in memory while the disk is full, says so once, and catches up', async () => {
    const { open, errors } = spooling();
    const spool = open();
    await spool.add(second(1));
    const writes = vi.spyOn(handles, 'appendFile').mockRejectedValue(new Error('ENOSPC'));
    await addAll(spool, seconds(2, 3));
    expect([spool.backlog.failure, errors().length]).toEqual(['ENOSPC', 1]);
    writes.mockRestore();
    await spool.close();
    expect([spool.backlog.failure, await drain(open())]).toEqual([undefined, seconds(1, 3)]);
  });

  it('sends although it cannot mark, and then leaves no file that could count twice', async () => {
    const { open, folder } = spooling();
    const spool = open();
    await addAll(spool, seconds(1, 2));
    vi.spyOn(handles, 'appendFile').mockRejectedValue(new Error('ENOSPC'));
    expect([await spool.offer(), readdirSync(folder)]).toEqual([seconds(1, 2), []]);
  });

  it('writes its file again if that is deleted', async () => {
    const { open, file } = spooling();
    const spool = open();
    await spool.add(second(1));
    rmSync(file);
    await addAll(spool, seconds(2, 3));
    expect(await drain(open())).toEqual(seconds(1, 3));
  });

  it.each([1, 2, 3])('counts each request once through kills, outages and lost receipts (seed %i)', async (seed) => {
    const random = new Random(seed);
    const { open } = spooling(SMALL / 2);
    const stored = new Map();
    function store(intervals) {
      for (const interval of intervals) {
        const id = `${interval.run} ${intervalSchema.parse(interval).sequence}`;
        expect(interval).toEqual(stored.get(id) ?? interval);
        stored.set(id, interval);
      }
    }
    let [spool, run] = [open(), randomUUID()];
    for (let sequence = 1; sequence <= 300; sequence++) {
      await spool.add(second(sequence, { run }));
      const event = random.below(40);
      if (event < 4) {
        const batch = await spool.offer();
        if (event > 0) store(batch);
        if (event > 1) await spool.forget(batch.length);
      }
      if (random.below(25) === 0) [spool, run] = [open(), randomUUID()];
    }
    store(await drain(spool));
    expect(requestsIn([...stored.values()])).toBe(300);
    expect(stored.size).toBeLessThan(300);
  });
});

describe('merging', () => {
  const spans = (entries) =>
    entries.map(intervalIn).map(({ start, milliseconds }) => [(start - NOON) / 1000, milliseconds / 1000]);

  it('takes the oldest first, by whole minutes and within a snapshot, and no more than it must', async () => {
    const entries = seconds(30, 181).map((it) => spooled({ ...it, snapshot: it.sequence < 100 ? 1 : 2 }));
    const merged = await coarsen(entries, bytesOf(entries.slice(-7)));
    expect(spans(merged)).toEqual([
      [30, 30],
      [60, 40],
      [100, 20],
      [120, 60],
      [180, 1],
      [181, 1],
    ]);
    expect(intervalIn(merged[1])).toMatchObject({
      sequence: 99,
      snapshot: 1,
      peers: { ipx: { traffic: { requestsReceived: 40 } } },
    });
  });

  it('gives up the snapshot before it gives up a count', async () => {
    const entries = seconds(1, 50).map((it) => spooled({ ...it, snapshot: it.sequence }));
    const merged = (await coarsen(entries, 1000)).map(intervalIn);
    expect([merged.length, merged[0].snapshot, requestsIn(merged)]).toEqual([1, null, 50]);
  });

  it('keeps the greatest keys of those that peers can cause, and their total', () => {
    const withRealm = (index) => second(index, { engine: { realms: { [`r${index}`]: index, [OTHERS]: 1 } } });
    const sum = new IntervalSum(withRealm(1));
    for (let index = 2; index <= MAX_MERGED_KEYS + 10; index++) sum.add(withRealm(index));
    const { realms } = sum.toInterval().engine;
    expect(Object.keys(realms)).toHaveLength(MAX_MERGED_KEYS + 1);
    expect(realms).toMatchObject({ r11: 11, [OTHERS]: MAX_MERGED_KEYS + 10 + 55 });
  });
});
