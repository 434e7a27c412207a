import { mkdirSync, readdirSync, renameSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { everyHostIn, Subscriber } from '../src';
import { LaterFormat, setAside } from '../src/built-in/files';
import { fileHeader, frame } from '../src/built-in/files/format';
import {
  blocksOf,
  filesIn,
  fullSubscriber,
  handles,
  HOUR,
  imsi,
  nodesOf,
  NOW,
  openStore,
  range,
  read,
  register,
  stateFolder,
  storeFrom,
} from './saved-store';

const JOURNAL = '000000001.journal';
const WITNESS = '000000001.witness';

afterEach(() => void vi.restoreAllMocks());

const afterKill = (folder, options?) => storeFrom(filesIn(folder), options);

/** Subscribers 1 to 3 register at `old`; then 2 moves to `new`, and 3 is cleared; then 4 registers. */
async function history() {
  const folder = stateFolder();
  const { store, saver } = openStore(folder);
  store.learn(['PreLocChk'], NOW - HOUR);
  for (const serial of [1, 2, 3]) register(store, serial, 'old');
  await saver.flush();
  register(store, 2, 'new');
  await store.clear(imsi(3), ['PreLocChk'], NOW);
  await saver.flush();
  register(store, 4, 'last');
  await saver.close();
  const files = filesIn(folder);
  const [journal, witness] = [JOURNAL, WITNESS].map((name) => blocksOf(name, files[name]));
  return { folder, files, journal, witness, move: 2 };
}

const outcome = ({ store, loaded }) => ({
  nodes: nodesOf(store, [1, 2, 3, 4]),
  damaged: loaded.damage.map(({ file }) => file),
  since: store.learnedSince('PreLocChk'),
});
const WHOLE = { nodes: ['old', 'new', '', 'last'], damaged: [], since: NOW - HOUR };

describe('a stop', () => {
  /** What the sample in `format-1` was written from. That is never rewritten: every later release must open it. */
  function fill(store) {
    store.learn(['PreLocChk'], NOW - 2 * HOUR);
    store.learn(['PreLocChk', 'SrcHostValHss'], NOW - HOUR);
    for (const serial of [1, 2, 3]) store.write(imsi(serial), fullSubscriber());
    register(store, 4, 'mme.münchen.example');
    store.reset({ sender: 'hss', node: 'mme0', prefixes: [imsi(2)], at: NOW + 7 });
    store.reset({ sender: 'ipx', node: 'mme1', foreignHss: 'hss-of-mme', prefixes: [imsi(2)], at: NOW + 8 });
    store.reset({ sender: 'ipx', node: 'mme1', foreignHss: everyHostIn('a.example'), prefixes: [1], at: NOW + 9 });
  }

  function expectFilled({ store, loaded }) {
    const afterResets = fullSubscriber();
    afterResets.PreLocChk.mme.end();
    afterResets.SrcHostValHss.mme.end();
    expect(loaded.damage).toEqual([]);
    expect([1, 2, 3].map((serial) => read(store, serial))).toEqual([fullSubscriber(), afterResets, new Subscriber()]);
    expect(nodesOf(store, [4])).toEqual(['mme.münchen.example']);
    expect(store.usage).toMatchObject({ subscribers: 3, resetMarks: 3, hostNames: 9 });
    expect(['PreLocChk', 'SrcHostValHss', 'TimeDistChk'].map((name) => store.learnedSince(name))).toEqual([
      NOW - 2 * HOUR,
      NOW - HOUR,
      undefined,
    ]);
    expect(store.latestOrder).toBe(NOW + 9);
  }

  it('keeps everything, where only the owner can read it', async () => {
    const folder = stateFolder();
    mkdirSync(folder, 0o755);
    const { store, saver } = openStore(folder);
    fill(store);
    await saver.flush();
    store.write(imsi(3), new Subscriber());
    await saver.close();
    expectFilled(openStore(folder));
    const modes = ['', JOURNAL, WITNESS].map((name) => statSync(join(folder, name)).mode & 0o777);
    expect(modes).toEqual([0o700, 0o600, 0o600]);
  });

  it('of the release that wrote format 1 is opened by this one', () => {
    expectFilled(afterKill(join(import.meta.dirname, 'format-1')));
  });

  it('keeps the order of events when the clock is set back, even of a subscriber who has gone', async () => {
    const folder = stateFolder();
    const { store, saver } = openStore(folder);
    register(store, 1, 'mme', { madeAt: NOW + 0.5 });
    store.write(imsi(1), new Subscriber());
    await saver.close();
    expect(openStore(folder, { now: NOW - 24 * HOUR }).store.latestOrder).toBe(NOW + 0.5);
  });

  it('starts learning again only if it outlasts every subscriber', async () => {
    const { files } = await history();
    expect(outcome(storeFrom(files, { now: NOW + HOUR - 1 }))).toEqual(WHOLE);
    const late = storeFrom(files, { now: NOW + HOUR });
    expect([late.store.usage.subscribers, outcome(late).since, late.loaded.damage]).toEqual([0, undefined, []]);
  });

  it('may be followed by a lower limit, and those who then give way never come back', async () => {
    const folder = stateFolder();
    const first = openStore(folder);
    first.store.learn(['PreLocChk'], NOW);
    for (const [serial, hours] of [3, 1, 5, 2, 4].entries())
      register(first.store, serial, 'mme', { expiresAt: NOW + hours * HOUR });
    await first.saver.close();

    const { store, saver } = openStore(folder, { limits: { maxSubscribers: 2 } });
    expect(nodesOf(store, range(5))).toEqual(['', '', 'mme', '', 'mme']);
    expect([store.usage.subscribersEvicted, store.learnedSince('PreLocChk')]).toEqual([3, undefined]);
    await saver.close();
    expect(nodesOf(openStore(folder).store, range(5))).toEqual(['', '', 'mme', '', 'mme']);
  });
});

describe('a kill', () => {
  it('at any byte of a block is no damage, and saving goes on behind it', async () => {
    const { folder, files, journal, witness, move } = await history();
    const cut = (journalEnd, witnessEnd) => ({
      [JOURNAL]: files[JOURNAL].subarray(0, journalEnd),
      [WITNESS]: files[WITNESS].subarray(0, witnessEnd),
    });
    for (let end = journal[move].start; end < journal[move].end; end++)
      expect(outcome(storeFrom(cut(end, witness[move].start)))).toEqual({ ...WHOLE, nodes: ['old', 'old', 'old', ''] });
    for (let end = witness[move].start; end <= witness[move].end; end++)
      expect(outcome(storeFrom(cut(journal[move].end, end)))).toEqual({ ...WHOLE, nodes: ['old', 'new', '', ''] });

    truncateSync(join(folder, JOURNAL), journal[move + 1].end - 1);
    truncateSync(join(folder, WITNESS), witness[move].end - 1);
    const { store, saver } = openStore(folder);
    register(store, 4, 'last');
    await saver.close();
    const after = filesIn(folder);
    expect([Object.keys(after), outcome(storeFrom(after))]).toEqual([[JOURNAL, WITNESS], WHOLE]);
    // The witness that the kill cut short has been made good.
    after[JOURNAL][journal[move].start] ^= 1;
    expect(outcome(storeFrom(after)).nodes).toEqual(['old', '', '', 'last']);
  });

  it('loses nothing that waits for a slow sync, and a power cut that leaves a hole in that is no damage', async () => {
    const folder = stateFolder();
    const { store, saver } = openStore(folder);
    register(store, 1, 'old');
    await saver.flush();
    let finishSync;
    vi.spyOn(handles, 'datasync').mockReturnValueOnce(new Promise((resolve) => (finishSync = resolve)));
    for (const serial of [1, 2]) {
      register(store, serial, 'new');
      await saver.save();
    }
    const files = filesIn(folder);
    expect(outcome(storeFrom(files))).toMatchObject({ nodes: ['new', 'new', '', ''], damaged: [] });
    const { start, end } = blocksOf(JOURNAL, files[JOURNAL]).at(-2);
    files[JOURNAL].fill(0, start, end);
    expect(outcome(storeFrom(files))).toMatchObject({ nodes: ['old', '', '', ''], damaged: [] });
    finishSync();
    await saver.close();
  });

  it('at each start does not keep a new generation from being finished, nor fill the disk', async () => {
    const folder = stateFolder();
    const options = { slackRows: 0, copiesPerSave: 100 };
    const first = openStore(folder, options);
    for (let round = 0; round < 2; round++) {
      for (const serial of range(1000)) register(first.store, serial);
      await first.saver.flush();
    }
    await first.saver.close();
    const seen = new Set();
    for (let starts = 0; starts < 12; starts++) {
      const { store, saver } = openStore(folder, options);
      expect(store.usage.subscribers).toBe(1000);
      await saver.flush();
      const left = filesIn(folder);
      await saver.close();
      rmSync(folder, { recursive: true });
      mkdirSync(folder);
      for (const [name, bytes] of Object.entries(left)) writeFileSync(join(folder, name), bytes);
      seen.add(
        Object.keys(left)
          .map((name) => parseInt(name, 10))
          .join(),
      );
    }
    expect([...seen]).toEqual(['1,1,2,2', '2,2']);
  });
});

describe('damage', () => {
  it('to any byte of a block costs only the subscribers that it changed, and starts learning again', async () => {
    const { files, journal, move } = await history();
    for (let at = journal[move].start; at < journal[move].end; at++) {
      files[JOURNAL][at] ^= 0x10;
      expect(outcome(storeFrom(files))).toEqual({ nodes: ['old', '', '', 'last'], damaged: [JOURNAL] });
      files[JOURNAL][at] ^= 0x10;
    }
  });

  it.each([
    ['a journal that was cut short', (f, j) => (f[JOURNAL] = f[JOURNAL].subarray(0, j.start)), ['old', '', '', '']],
    ['a journal that is missing', (f) => delete f[JOURNAL], ['', '', '', '']],
    [
      'a byte too many',
      (f, j) => (f[JOURNAL] = Buffer.concat([f[JOURNAL].subarray(0, j.end - 9), f[JOURNAL].subarray(j.end - 10)])),
      ['old', '', '', 'last'],
    ],
    [
      'a block with good checksums that makes no sense',
      (f, j) => {
        const body = Buffer.from(f[JOURNAL].subarray(j.end - j.length, j.end)).fill(0xff, 40, 48);
        frame(j, [body]).copy(f[JOURNAL], j.start);
      },
      ['old', '', '', 'last'],
    ],
  ])('is noticed in %s', async (_name, spoil, nodes) => {
    const { files, journal, move } = await history();
    spoil(files, journal[move]);
    expect(outcome(storeFrom(files))).toEqual({ nodes, damaged: [JOURNAL] });
  });

  it('to a block and its witness costs all who were saved before, since any of them may have moved', async () => {
    const { files, journal, witness, move } = await history();
    files[JOURNAL][journal[move].end - 1] ^= 1;
    files[WITNESS][witness[move].end - 1] ^= 1;
    expect(outcome(storeFrom(files))).toEqual({ nodes: ['', '', '', 'last'], damaged: [JOURNAL, WITNESS] });
    for (const name of [JOURNAL, WITNESS]) files[name].fill('noise');
    expect(outcome(storeFrom(files))).toEqual({ nodes: ['', '', '', ''], damaged: [JOURNAL, WITNESS] });
  });

  it.each([
    ["the journal's header", JOURNAL, (files) => (files[JOURNAL][8] ^= 2)],
    ['the witness', WITNESS, (files) => (files[WITNESS][60] ^= 2)],
    ['a witness that is missing', WITNESS, (files) => delete files[WITNESS]],
  ])('to %s is told, and costs nothing', async (_name, file, spoil) => {
    const { files } = await history();
    spoil(files);
    expect(outcome(storeFrom(files))).toEqual({ ...WHOLE, damaged: [file] });
  });

  it('is noticed when the generation before an unfinished one is missing', async () => {
    const folder = stateFolder();
    const { store, saver } = openStore(folder, { slackRows: 0, copiesPerSave: 1 });
    for (const serial of [1, 2, 3, 4]) register(store, serial);
    for (let round = 0; round < 2; round++) await saver.flush();
    const { [JOURNAL]: journal, [WITNESS]: witness, ...newer } = filesIn(folder);
    await saver.close();
    expect([journal, witness]).not.toContain(undefined);
    expect(outcome(storeFrom(newer))).toEqual({ nodes: ['mme', '', '', ''], damaged: [JOURNAL] });
  });

  it('is set aside, four files at most, and what was left is safe at every moment', async () => {
    const { folder, journal, move } = await history();
    const spoilt = [];
    for (let round = 0; round < 6; round++) {
      const [name, bytes] = Object.entries(filesIn(folder))[0];
      bytes[round === 0 ? journal[move].start : 0] ^= 1;
      writeFileSync(join(folder, name), bytes);
      spoilt.push([name, bytes]);

      const { saver, loaded } = openStore(folder);
      await setAside(folder, [loaded.damage[0].file]);
      expect(outcome(afterKill(folder)).nodes).toEqual(['old', '', '', 'last']);
      await saver.close();
      expect(outcome(afterKill(folder))).toEqual({ nodes: ['old', '', '', 'last'], damaged: [] });
    }
    expect(filesIn(join(folder, 'damaged'))).toEqual(Object.fromEntries(spoilt.slice(-4)));
  });
});

it('a file of a later format is refused, whatever its name', async () => {
  const { folder } = await history();
  writeFileSync(join(folder, 'index'), fileHeader(2));
  expect(() => openStore(folder)).toThrow(new LaterFormat('index', 2));
});

describe('a disk', () => {
  const FULL = Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' });

  /** It takes a few more bytes first, as a real one does. */
  function fillDisk() {
    const { writev } = handles;
    return vi
      .spyOn(handles, 'writev')
      .mockRejectedValue(FULL)
      .mockImplementationOnce(function ([first], position) {
        return writev.call(this, [first.subarray(0, 20)], position);
      });
  }

  it('that is full holds nothing up, costs bounded memory, and misses nothing once it has room', async () => {
    const folder = stateFolder();
    const limits = { maxSubscribers: 100 };
    const { store, saver } = openStore(folder, { limits });
    for (const serial of range(100)) register(store, serial);
    await saver.flush();

    const writes = fillDisk();
    for (let round = 1; round <= 20; round++) {
      for (const serial of range(100, 100 * round)) register(store, serial);
      await saver.save();
      expect(saver.failure.error).toBe(FULL);
    }
    expect(store.changes.size).toBe(200);
    expect(writes.mock.lastCall[0]).toHaveLength(1);

    writes.mockRestore();
    await saver.save();
    const after = afterKill(folder, { limits });
    expect([saver.failure, after.loaded.damage, after.store.usage]).toEqual([
      undefined,
      [],
      { ...store.usage, subscribersEvicted: 0 },
    ]);
    expect(nodesOf(after.store, range(2100))).toEqual(nodesOf(store, range(2100)));
    await saver.close();
  });

  it('whose sync fails is written again, since the system then drops those bytes', async () => {
    const folder = stateFolder();
    const { store, saver } = openStore(folder);
    await saver.flush();
    const { size } = statSync(join(folder, JOURNAL));
    vi.spyOn(handles, 'datasync').mockImplementationOnce(async () => {
      writeFileSync(join(folder, JOURNAL), filesIn(folder)[JOURNAL].fill(0, size));
      throw new Error('EIO');
    });
    register(store, 1);
    await saver.save();
    await vi.waitFor(() => expect(saver.failure.error.message).toBe('EIO'));
    await saver.save();
    expect(saver.failure).toBeUndefined();
    expect(outcome(afterKill(folder))).toMatchObject({ nodes: ['mme', '', '', ''], damaged: [] });
    await saver.close();
  });

  it.each([
    ['briefly', 59_000, 300, 'behind', 300],
    ['for long, but missed little', 60_000, 3, 'behind', 300],
    ['for long, and missed much', 60_000, 4, 'far-behind', 0],
  ])('that had failed %s when the run ended is told at the next start', async (_name, ms, missed, file, kept) => {
    const folder = stateFolder();
    let elapsed = 0;
    const { store, saver } = openStore(folder, { elapsed: () => elapsed });
    store.learn(['PreLocChk'], NOW);
    for (const serial of range(300)) register(store, serial);
    await saver.flush();
    const writes = fillDisk();
    for (const serial of range(missed)) register(store, serial, 'new');
    await saver.save();
    elapsed = ms;
    await saver.close();
    writes.mockRestore();

    const next = openStore(folder);
    expect(outcome(next)).toMatchObject({ damaged: [file], since: undefined });
    await next.saver.close();
    const last = afterKill(folder);
    expect([last.store.usage.subscribers, last.loaded.damage]).toEqual([kept, []]);
  });

  it.each([
    ['removes the folder', (folder) => rmSync(folder, { recursive: true })],
    ['moves the journal', (folder) => renameSync(join(folder, JOURNAL), `${folder}.moved`)],
  ])('gets everything again if somebody %s, even just before a stop', async (_name, meddle) => {
    const { folder } = await history();
    const { saver } = openStore(folder, { copiesPerSave: 1 });
    await saver.flush();
    meddle(folder);
    await saver.close();
    expect(outcome(afterKill(folder))).toEqual(WHOLE);
  });

  it('holds a bounded multiple of the store, while traffic goes on between the blocks of a save', async () => {
    const folder = stateFolder();
    const count = 20_000;
    const { store, saver } = openStore(folder, { slackRows: 0, copiesPerSave: 1000 });
    for (const serial of range(count)) register(store, serial);
    await saver.flush();
    const once = saver.bytes;

    let [writes, most, isSaving] = [0, 0, true];
    const traffic = (async () => {
      for (; isSaving; await nextTurn()) register(store, (writes * 7919) % count, `mme${writes++ % 50}`);
    })();
    for (let round = 0; round < 30; round++) {
      for (const serial of range(4000)) register(store, (serial * 13 + round * 997) % count, `mme${round}`);
      await saver.flush();
      const onDisk = readdirSync(folder).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
      expect(saver.bytes).toBe(onDisk);
      most = Math.max(most, onDisk);
    }
    isSaving = false;
    await traffic;
    await saver.close();
    expect(most).toBeLessThan(4 * once);
    const { store: after, loaded } = afterKill(folder);
    expect(loaded.generation).toBeGreaterThan(3);
    expect(nodesOf(after, range(count))).toEqual(nodesOf(store, range(count)));
  });
});
