import type { BuiltInStore } from '../built-in-store';
import { Changes } from '../changes';
import { RowSet } from '../row-set';
import { headerOf, sourceOf, type Source } from './block-reader';
import { withSources } from './folder';
import { fileNameOf, FORMAT, formatIn, generationOf, Marker } from './format';
import { Replay, type Damage, type Ending } from './replay';
import { Unpacker } from './unpacker';

/** The files come from a later release. */
export class LaterFormat extends Error {
  constructor(
    readonly file: string,
    readonly format: number,
  ) {
    super(`${file} is in format ${format}, and this release reads format ${FORMAT}`);
  }
}

export interface Loaded {
  /** Empty after a stop, a kill or a power cut. */
  readonly damage: readonly Damage[];
  /** Whether state was lost, so that learning starts again. */
  readonly lost: boolean;
  /** The number of the newest generation, or 0. */
  readonly generation: number;
  /** Nothing if saving cannot go on in that generation. */
  readonly ending: Ending | undefined;
  /** Whether the files hold subscribers who were left out, and whom another load might bring back. */
  readonly isOutdated: boolean;
  /** Rows that only an older generation holds. */
  readonly uncopied: RowSet;
  readonly changes: Changes;
}

/** Fills an empty store, and changes no file. Throws `LaterFormat`, or the error of a file that cannot be opened. */
export const loadFolder = (store: BuiltInStore, folder: string, now: number): Loaded =>
  withSources(folder, (files) => load(store, files, now));

/** The same, from the contents of a folder by file name. No bytes make it throw anything but `LaterFormat`. */
export const loadBytes = (store: BuiltInStore, files: Readonly<Record<string, Uint8Array>>, now: number): Loaded =>
  load(store, new Map(Object.entries(files).map(([name, bytes]) => [name, sourceOf(bytes)])), now);

function load(store: BuiltInStore, files: ReadonlyMap<string, Source>, now: number): Loaded {
  for (const [name, source] of files) {
    const format = formatIn(headerOf(source)) ?? FORMAT;
    if (format > FORMAT) throw new LaterFormat(name, format);
  }

  const { maxSubscribers } = store.limits;
  const uncopied = new RowSet(maxSubscribers);
  const { last, damage } = replayAll(store, files, uncopied, now);
  const isFarBehind = files.has(Marker.FarBehind);
  if (isFarBehind) {
    store.forgetExpired(Infinity);
    const fault = 'says that the last run ended long after it had last saved, so every subscriber was forgotten';
    damage.push({ file: Marker.FarBehind, fault, lost: true });
  } else if (files.has(Marker.Behind)) {
    damage.push({ file: Marker.Behind, fault: 'says that the last run could not save its last changes', lost: true });
  }

  const changes = (store.changes = new Changes(maxSubscribers));
  store.marks.setAllSaved(last?.ending.isComplete ?? false);
  store.marks.sweep(now);
  // Replaying repeats evictions that the last run has counted.
  store.marks.evicted = 0;
  store.forgetExpired(now);
  const { subscribers, subscribersEvicted } = store.usage;
  const hasAllExpired = subscribers === 0 && changes.removals > 0;
  const lost = damage.some((one) => one.lost) || subscribersEvicted > 0 || hasAllExpired;
  if (lost) store.since.clear();

  const isOutdated = isFarBehind || store.overflowed;
  const ending = isOutdated || last?.damage.length ? undefined : last?.ending;
  return { damage, lost, generation: last?.ending.generation ?? 0, ending, isOutdated, uncopied, changes };
}

function replayAll(store: BuiltInStore, files: ReadonlyMap<string, Source>, uncopied: RowSet, now: number) {
  const unpacker = new Unpacker(store, uncopied, now);
  const generations = new Set([...files.keys()].flatMap((name) => generationOf(name) ?? []));
  let damage: Damage[] = [];
  let last: ReturnType<Replay['run']> | undefined;
  for (const generation of [...generations].sort((a, b) => a - b)) {
    if (generation !== (last?.ending.generation ?? 0) + 1) {
      store.forgetExpired(Infinity);
      damage.push({ file: fileNameOf(generation - 1, 'journal'), fault: 'is missing', lost: true });
    }
    uncopied.fill(store.rows.used);
    const journal = files.get(fileNameOf(generation, 'journal'));
    const witness = files.get(fileNameOf(generation, 'witness'));
    last = new Replay(generation, { journal, witness }, store, unpacker).run();
    // A complete generation needs none before it.
    damage = last.ending.isComplete ? [...last.damage] : [...damage, ...last.damage];
  }
  if (last?.ending.isComplete) uncopied.fill(0);
  return { last, damage };
}
