import { isDeepStrictEqual } from 'node:util';
import { BuiltInStore, digitsOf, Subscriber } from '../../../packages/state/src';
import { LaterFormat, loadBytes } from '../../../packages/state/src/built-in/files';
import { journalBlock, witnessBlock } from '../../../packages/state/src/built-in/files/body';
import {
  BLOCK_HEADER_BYTES,
  fileHeader,
  fileNameOf,
  Flag,
  frame,
} from '../../../packages/state/src/built-in/files/format';
import { Packer } from '../../../packages/state/src/built-in/files/packer';
import { must, times } from '../case';
import { NOW } from '../engine/bench';
import { mutateBytes, someOf } from '../inputs/bytes';
import { mutateJson } from '../inputs/mutate-text';
import { hostOf, IMSIS, subscriberOf } from '../inputs/subscribers';

const LIMITS = { maxSubscribers: 100, maxResetMarks: 100 };
const NOBODY = new Subscriber();
/** For IMSIs that no subscriber here has, so that it ends no registration. */
const MARK = ['ipx_a', hostOf(1), hostOf(2), digitsOf('20801'), NOW, NOW + 86_400_000];

function read(store, imsi) {
  const subscriber = new Subscriber();
  store.read(imsi, NOW, subscriber);
  return subscriber;
}

function bodyOf(store, removed, written) {
  const packer = new Packer(store);
  for (const imsi of removed) packer.addRemoval(imsi);
  for (let row = 0; row < store.rows.used; row++) if (written(store.rows.imsiOf(row))) packer.addRow(row);
  packer.addMark(MARK);
  return packer.take();
}

const headerOf = (number) => ({ generation: 1, number, committed: number - 1, flags: Flag.Complete });

/** The blocks of both files. In the history each block is a list of `[imsi, version]`, and version 0 removes. */
function blocksOf(history) {
  const store = new BuiltInStore(LIMITS);
  store.learn(['PreLocChk'], NOW);
  return history.map((list, index) => {
    const changes = new Map(list);
    for (const [imsi, version] of changes) store.write(imsi, version ? subscriberOf(version) : NOBODY);
    const removed = [...changes.keys()].filter((imsi) => !changes.get(imsi));
    const body = bodyOf(store, removed, (imsi) => changes.get(imsi));
    const header = headerOf(index + 1);
    return { header, body, journal: journalBlock(header, body), witness: witnessBlock(header, body) };
  });
}

/** Damage that the checksums were made for, as a bug in the writer would leave. It reaches what lies behind them. */
function forge(random, block) {
  const { header, body, journal } = block;
  if (random.percent(15)) {
    const field = random.pick(['number', 'committed', 'flags']);
    block.journal = journalBlock({ ...header, [field]: random.pick([0, 1, 2, 7, 2 ** 32 - 1]) }, body);
  } else if (random.percent(40))
    block.journal = journalBlock(header, { ...body, notes: mutateJson(random, body.notes) });
  else block.journal = frame(header, [mutateBytes(random, journal.subarray(BLOCK_HEADER_BYTES))]);
}

function damage(random, parts) {
  if (random.percent(75)) return mutateBytes(random, Buffer.concat(parts));
  if (random.percent(15)) return undefined;
  const others = random.pick([[], [random.pick(parts)], [fileHeader(2)]]);
  return Buffer.concat(parts.toSpliced(random.below(parts.length), random.below(2), ...others));
}

function make(random) {
  let version = random.below(100);
  const change = () => [random.pick(IMSIS), random.percent(15) ? 0 : ++version];
  const history = times(1 + someOf(random, 8), () => times(someOf(random, 8), change));
  const blocks = blocksOf(history);
  const harm = random.pick(['journal', 'journal', 'witness', 'both', 'forged', 'forged']);
  if (harm === 'forged') forge(random, random.pick(blocks));
  const files = {};
  for (const kind of ['journal', 'witness']) {
    const parts = [fileHeader(), ...blocks.map((block) => block[kind])];
    const bytes = harm === kind || harm === 'both' ? damage(random, parts) : Buffer.concat(parts);
    if (bytes) files[fileNameOf(1, kind)] = bytes;
  }
  // As text, which is not shrunk.
  return { harm, history: JSON.stringify(history), files };
}

/** Stale state would contradict a lawful message, so damage to one file may only make the store forget, and say so. */
function checkTruth(store, { harm, history }, { lost }) {
  for (const imsi of IMSIS) {
    const versions = JSON.parse(history)
      .flat()
      .flatMap(([one, version]) => (one !== imsi ? [] : version ? subscriberOf(version) : NOBODY));
    const held = read(store, imsi);
    const is = (version) => isDeepStrictEqual(held, version);
    must(is(NOBODY) || versions.some(is), 'A subscriber is loaded that was never saved', held);
    if (harm === 'both' || is(versions.at(-1) ?? NOBODY)) continue;
    must(harm === 'journal', 'Damage to the witness alone loses state', imsi);
    must(is(NOBODY), 'An old version of a subscriber is loaded', imsi);
    must(lost, 'State is lost, and nothing says so', imsi);
  }
}

/** Whatever was loaded can be saved and loaded again, and expires without a trace. */
function checkUsable(store) {
  const body = bodyOf(store, [], (imsi) => imsi > 0);
  const files = Object.entries({ journal: journalBlock, witness: witnessBlock }).map(([kind, blockOf]) => [
    fileNameOf(1, kind),
    Buffer.concat([fileHeader(), blockOf(headerOf(1), body)]),
  ]);
  const again = new BuiltInStore(LIMITS);
  const { damage } = loadBytes(again, Object.fromEntries(files), NOW);
  must(damage.length === 0, 'What was loaded is damaged when saved', damage);
  must(again.usage.subscribers === store.usage.subscribers, 'What was loaded changes when saved');

  for (const imsi of IMSIS) store.write(imsi, read(store, imsi));
  store.forgetExpired(Infinity);
  must(store.usage.subscribers + store.usage.hostNames === 0, 'Something is left when all has expired', store.usage);
}

function check(input, reach) {
  const store = new BuiltInStore(LIMITS);
  let loaded;
  try {
    loaded = loadBytes(store, input.files, NOW);
  } catch (error) {
    if (!(error instanceof LaterFormat)) throw error;
    return reach('refused as a later format');
  }
  if (input.harm !== 'forged') checkTruth(store, input, loaded);
  const kept = store.usage.subscribers > 0 ? 'some lost' : 'all lost';
  reach(`${input.harm}: ${loaded.lost ? kept : loaded.damage.length > 0 ? 'damaged, none lost' : 'no damage seen'}`);
  checkUsable(store);
}

export const stateFiles = { name: 'state-files', share: 2, open: () => ({ make, check }) };
