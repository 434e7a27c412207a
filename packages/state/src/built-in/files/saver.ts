import { setImmediate as nextTurn } from 'node:timers/promises';
import type { BuiltInStore } from '../built-in-store';
import { bytesIn, leaveMarker, removeGenerationsBefore, removeMarkers } from './folder';
import { Marker } from './format';
import { emptyEnding, FileGone, Generation } from './generation';
import type { Loaded } from './load';
import { Unsaved } from './unsaved';

export interface SaverOptions {
  /** Milliseconds on a clock that is never set. */
  readonly elapsed?: () => number;
  /** A generation is replaced when it weighs this many rows more than twice the store. */
  readonly slackRows?: number;
  /** The least that one save copies into a new generation. */
  readonly copiesPerSave?: number;
}

const MAX_PENDING_BYTES = 32 << 20;
/** Files that have missed this long, and this share of the subscribers, would do more harm than no files. */
const FAR_BEHIND = { ms: 60_000, share: 0.01 };

/**
 * Appends a store's changes to the newest generation of its files. When that has grown heavy it starts another, copies
 * the unchanged rows into it little by little, and then removes the old one. Call one method at a time; none rejects.
 */
export class Saver {
  /** Why the files are behind, until a save has caught up. */
  failure: { readonly error: unknown; readonly since: number } | undefined;
  private readonly options: Required<SaverOptions>;
  private readonly unsaved: Unsaved;
  private generation: Generation;
  private commit: { readonly done: Promise<void>; readonly since: number } | undefined;
  private commitFailure: { readonly error: unknown } | undefined;
  private savingSince = Infinity;
  /** Of the generations before this one; nothing until they have been measured. */
  private olderBytes: number | undefined;
  private mayHaveOlder = true;
  private mayHaveMarkers = true;
  /** Whether the older generations are wrong, damaged or gone, so that a stop must wait for the new one. */
  private isOutdated: boolean;
  private isGone = false;

  constructor(
    private readonly store: BuiltInStore,
    private readonly folder: string,
    loaded: Loaded,
    options: SaverOptions = {},
  ) {
    this.options = { elapsed: () => performance.now(), slackRows: 50_000, copiesPerSave: 32_768, ...options };
    this.unsaved = new Unsaved(store, loaded.changes, loaded.uncopied, this.options.elapsed);
    this.isOutdated = loaded.isOutdated || loaded.damage.length > 0;
    this.generation = loaded.ending ? new Generation(folder, loaded.ending) : this.begin(loaded.generation + 1);
  }

  get bytes(): number {
    return (this.olderBytes ?? 0) + this.generation.size;
  }

  get isCopying(): boolean {
    return !this.generation.isComplete;
  }

  /** For how long a save or a commit has been under way. */
  get busyMs(): number {
    return Math.max(0, this.options.elapsed() - Math.min(this.savingSince, this.commit?.since ?? Infinity));
  }

  /** Unless it fails, what had changed before the call outlasts a kill once it resolves. It waits for no sync. */
  save(): Promise<void> {
    return this.attempt(async () => {
      await this.round();
      if (this.failure || (this.mayHaveMarkers && !this.isOutdated)) await this.catchUp();
      else this.startCommit();
    });
  }

  /** Saves, and waits until that outlasts a power cut too. */
  async flush(): Promise<void> {
    const saveAll = () =>
      this.attempt(async () => {
        await this.round();
        await this.catchUp();
      });
    await saveAll();
    if (this.isGone) await saveAll();
    while (this.isOutdated && !this.failure) await saveAll();
  }

  async close(): Promise<void> {
    await this.flush();
    // An empty last block, so that damage to any other cannot pass for a torn tail.
    if (!this.failure) {
      this.unsaved.packEmptyBlock(this.generation);
      await this.flush();
    }
    await this.generation.close();
  }

  private async attempt(work: () => Promise<void>): Promise<void> {
    this.savingSince = this.options.elapsed();
    try {
      await work();
    } catch (error) {
      this.fail(error);
      await this.commit?.done;
      await this.markBehind().catch(() => undefined);
    }
    this.savingSince = Infinity;
  }

  private async round(): Promise<void> {
    if (this.failure) await this.reopen();
    const { subscribers, resetMarks } = this.store.usage;
    const isHeavy = this.generation.weight > 2 * (subscribers + resetMarks) + this.options.slackRows;
    if (isHeavy && this.generation.standsAlone) await this.replaceGeneration();
    // Nothing more is packed until the disk has taken what is pending.
    await this.write();

    // Twice as many copies as changes, so that a generation is complete well before it is heavy.
    const copies = Math.max(this.options.copiesPerSave, 2 * this.unsaved.changes.size);
    await this.writeEach(this.unsaved.packChanges(this.generation));
    if (this.isCopying) await this.writeEach(this.unsaved.packCopies(this.generation, copies));
    this.olderBytes ??= Math.max(0, (await bytesIn(this.folder)) - this.generation.size - this.generation.pendingBytes);
  }

  private async writeEach(blocks: Generator<void>): Promise<void> {
    // A block is a few milliseconds of work, after which traffic has its turn.
    while (!blocks.next().done) await Promise.all([this.write(), nextTurn()]);
    await this.write();
  }

  private async write(): Promise<void> {
    if (!this.generation.hasPending) return;
    await this.generation.write();
    if (this.generation.pendingBytes > MAX_PENDING_BYTES) await this.commitAll();
    else if (this.generation.pendingBytes > MAX_PENDING_BYTES / 4) this.startCommit();
  }

  private startCommit(): void {
    if (this.commit || this.failure || !this.generation.hasPending) return;
    const done = this.commitWritten()
      .catch((error: unknown) => {
        this.commitFailure = { error };
        this.fail(error);
      })
      .finally(() => (this.commit = undefined));
    this.commit = { done, since: this.options.elapsed() };
  }

  private async commitAll(): Promise<void> {
    await this.commit?.done;
    // After a failed sync the next one succeeds, though the bytes are lost.
    if (this.commitFailure) throw this.commitFailure.error;
    await this.commitWritten();
  }

  private async commitWritten(): Promise<void> {
    await this.generation.commit();
    if (!this.generation.standsAlone || !this.mayHaveOlder) return;
    await removeGenerationsBefore(this.folder, this.generation.number);
    this.mayHaveOlder = this.isOutdated = false;
    this.olderBytes = 0;
  }

  private async catchUp(): Promise<void> {
    await this.commitAll();
    if (this.mayHaveMarkers && !this.isOutdated) {
      await removeMarkers(this.folder);
      this.mayHaveMarkers = false;
    }
    this.failure = undefined;
  }

  private async reopen(): Promise<void> {
    await this.commit?.done;
    await this.generation.close();
    this.commitFailure = undefined;
    if (!this.isGone) return;
    this.generation = this.begin(this.generation.number + 1);
    this.isOutdated = true;
    this.isGone = false;
  }

  private async replaceGeneration(): Promise<void> {
    await this.write();
    await this.commitAll();
    await this.generation.close();
    this.generation = this.begin(this.generation.number + 1);
  }

  private begin(number: number): Generation {
    this.unsaved.beginAgain();
    this.olderBytes = undefined;
    this.mayHaveOlder = true;
    return new Generation(this.folder, emptyEnding(number));
  }

  private fail(error: unknown): void {
    this.failure = { error, since: this.failure?.since ?? this.options.elapsed() };
    this.isGone ||= error instanceof FileGone;
  }

  private async markBehind(): Promise<void> {
    const missed = this.unsaved.changes.size + this.generation.pendingChanges;
    if (missed === 0 || !this.failure) return;
    const isLong = this.options.elapsed() - this.failure.since >= FAR_BEHIND.ms;
    const isFar = isLong && missed > FAR_BEHIND.share * this.store.usage.subscribers;
    this.mayHaveMarkers = true;
    await leaveMarker(this.folder, isFar ? Marker.FarBehind : Marker.Behind);
  }
}
