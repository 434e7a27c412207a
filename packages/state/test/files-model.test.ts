import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { EVERY_IMSI, Subscriber } from '../src';
import {
  blocksOf,
  filesIn,
  handles,
  HOUR,
  imsi,
  NOW,
  openStore,
  range,
  register,
  stateFolder,
  storeFrom,
} from './saved-store';

const SLOW = { timeout: 180_000 };
const SERIALS = range(24);
const OPTIONS = { limits: { maxSubscribers: 16 }, slackRows: 250, copiesPerSave: 2 };
const serial = fc.constantFrom(...SERIALS);
const node = fc.constantFrom('a', 'b', 'c', 'd');
const anywhere = fc.nat(1_000_000);
const flips = fc.array(anywhere, { minLength: 1, maxLength: 4 });

const step = fc.oneof(
  { weight: 20, arbitrary: fc.tuple(fc.constant('write'), serial, node, fc.integer({ min: 1, max: 9 })) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('clear'), serial) },
  { weight: 2, arbitrary: fc.tuple(fc.constant('reset'), node, fc.option(serial)) },
  { weight: 8, arbitrary: fc.tuple(fc.constant('save')) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('fail'), fc.nat(300)) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('stop')) },
  { weight: 3, arbitrary: fc.tuple(fc.constant('kill'), anywhere) },
  { weight: 1, arbitrary: fc.tuple(fc.constant('flip'), flips) },
);

/** Each subscriber as they were last written, whatever a reset says. */
function writtenIn(store) {
  const written = SERIALS.map(() => '');
  for (const row of range(store.rows.used).filter((row) => !store.rows.isFree(row))) {
    const subscriber = new Subscriber();
    store.rows.read(row, NOW, subscriber);
    written[store.rows.imsiOf(row) - imsi(0)] = JSON.stringify(subscriber.PreLocChk);
  }
  return written;
}

function stateOf(store) {
  const subscriber = new Subscriber();
  const nodes = SERIALS.map((one) => (store.read(imsi(one), NOW, subscriber), subscriber.PreLocChk.mme.node));
  const [since, order, marks] = [store.learnedSince('PreLocChk'), store.latestOrder, store.usage.resetMarks];
  return { written: writtenIn(store), nodes, since, order, marks };
}

/** The model is the store that was running: it says what each start must find. */
class Run {
  clock = NOW;
  seen = { torn: 0, lost: 0, twoGenerations: 0 };

  constructor(readonly folder) {
    this.start();
  }

  start() {
    Object.assign(this, openStore(this.folder, OPTIONS));
    this.saved = writtenIn(this.store);
    if (this.loaded.ending?.isComplete === false) this.seen.twoGenerations++;
    const state = stateOf(this.store);
    this.store.learn(['PreLocChk'], ++this.clock);
    return state;
  }

  restartFrom(files) {
    rmSync(this.folder, { recursive: true });
    mkdirSync(this.folder);
    for (const [name, bytes] of Object.entries(files)) writeFileSync(join(this.folder, name), bytes);
    return this.start();
  }

  write(who, node, hours) {
    register(this.store, who, node, { expiresAt: NOW + hours * HOUR, madeAt: ++this.clock });
  }

  clear(who) {
    this.store.write(imsi(who), new Subscriber());
  }

  reset(node, who) {
    const prefixes = [who === null ? EVERY_IMSI : imsi(who)];
    this.store.reset({ sender: 'hss', node, prefixes, at: ++this.clock });
  }

  async save() {
    await this.saver.flush();
    expect(this.saver.failure).toBeUndefined();
    this.saved = writtenIn(this.store);
    const { store } = storeFrom(filesIn(this.folder), OPTIONS);
    expect(stateOf(store)).toEqual(stateOf(this.store));
  }

  /** The disk takes so many more bytes, and later has room again. */
  async fail(room) {
    const { writev } = handles;
    const writes = vi.spyOn(handles, 'writev').mockImplementation(function (buffers, position) {
      const taken = Buffer.concat(buffers).subarray(0, room);
      room -= taken.length;
      return taken.length > 0 ? writev.call(this, [taken], position) : Promise.reject(new Error('ENOSPC'));
    });
    await this.saver.flush();
    writes.mockRestore();
    await this.save();
  }

  async stop() {
    const before = stateOf(this.store);
    await this.saver.close();
    expect(this.start()).toEqual(before);
    expect(this.loaded.damage).toEqual([]);
  }

  /** Looks at the folder before each write of a save, and ends the run at some byte of one of them. */
  async kill(where) {
    const { writev } = handles;
    const [saved, current, moments] = [this.saved, writtenIn(this.store), []];
    const { folder } = this;
    const writes = vi.spyOn(handles, 'writev').mockImplementation(function (buffers, position) {
      const bytes = Buffer.concat(buffers);
      moments.push(filesIn(folder));
      return writev.call(
        this,
        [bytes.subarray(0, moments.length % 2 ? 1 + (where % bytes.length) : undefined)],
        position,
      );
    });
    const hadDamage = storeFrom(filesIn(folder), OPTIONS).loaded.damage.length > 0;
    await this.saver.close();
    writes.mockRestore();

    const { written } = this.restartFrom(moments[where % moments.length]);
    this.seen.torn++;
    if (!hadDamage) expect(this.loaded.damage).toEqual([]);
    // One who was removed and came back may have been saved between the two.
    for (const [who, found] of written.entries())
      expect(saved[who] === current[who] ? [saved[who]] : [saved[who], current[who], '']).toContain(found);
  }

  /** Tries one bit in each block of each file, and then starts from files with bits flipped anywhere. */
  async flip(places) {
    const before = stateOf(this.store);
    await this.saver.close();
    const files = filesIn(this.folder);
    function check(after, { lost, damage }) {
      expect(after.written.filter((found, who) => found !== '' && found !== before.written[who])).toEqual([]);
      if (lost) expect([damage.length > 0, after.since]).toEqual([true, undefined]);
      else expect(after).toEqual(before);
    }

    for (const [name, bytes] of Object.entries(files)) {
      for (const { start, end } of blocksOf(name, bytes)) {
        const spoilt = Buffer.from(bytes);
        spoilt[start + (places[0] % (end - start))] ^= 1;
        const { store, loaded } = storeFrom({ ...files, [name]: spoilt }, OPTIONS);
        check(stateOf(store), loaded);
      }
    }
    for (const place of places) {
      const bytes = Object.values(files)[place % Object.keys(files).length];
      bytes[(place >> 2) % bytes.length] ^= 1 << (place % 7);
    }
    check(this.restartFrom(files), this.loaded);
    if (this.loaded.lost) this.seen.lost++;
  }
}

it('no full disk, kill or flipped bit leaves a stale subscriber or a silent loss', SLOW, async () => {
  // Nothing here depends on a sync, and it is what takes the time.
  for (const sync of ['sync', 'datasync']) vi.spyOn(handles, sync).mockResolvedValue(undefined);
  onTestFinished(() => void vi.restoreAllMocks());
  const seen = [];
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 100, maxLength: 100 }), async (steps) => {
      const run = new Run(stateFolder());
      for (const [action, ...args] of steps) await run[action](...args);
      await run.saver.close();
      seen.push(run.seen);
    }),
    { seed: 5, numRuns: 8, unbiased: true, endOnFailure: true },
  );
  for (const kind of ['torn', 'lost', 'twoGenerations'])
    expect(seen.filter((counts) => counts[kind] > 0).length, kind).toBeGreaterThan(2);
});
