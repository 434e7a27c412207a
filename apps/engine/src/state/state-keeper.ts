import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, PlainError, type Log } from '@roamwall/host';
import { MAX_EXPLANATION_LENGTH, type StoreFiles } from '@roamwall/link';
import type { BuiltInStore } from '@roamwall/state';
import { DAMAGED_FOLDER, LaterFormat, loadFolder, Saver, setAside, type Loaded } from '@roamwall/state/files';

const SAVE_INTERVAL_MS = 200;
const RETRY_INTERVAL_MS = 1_000;
/** A disk that takes this long over one save counts as failing. */
const STALL_MS = 10_000;
/** Damage is an event, but it is reported for long enough to be seen. */
const DAMAGE_TOLD_MS = 3_600_000;

/** Loads the built-in store from the data folder, and keeps it saved there. */
export class StateKeeper {
  private readonly saver: Saver;
  private readonly stopping = new AbortController();
  private readonly loadedAt = performance.now();
  private readonly damage: StoreFiles['damage'];
  private saving: Promise<void> | undefined;
  private toldFailure: string | undefined;

  private constructor(
    store: BuiltInStore,
    private readonly folder: string,
    loaded: Loaded,
    private readonly log: Log,
  ) {
    this.saver = new Saver(store, folder, loaded);
    const faults = loaded.damage.map(({ file, fault }) => `state/${file} ${fault}.`);
    const cause = faults.join(' ').slice(0, MAX_EXPLANATION_LENGTH);
    this.damage = faults.length === 0 ? null : { cause, lost: loaded.damage.some(({ lost }) => lost) };
  }

  /** The store must be empty, and is whole when this resolves. Throws a `PlainError` if the files are not to be used. */
  static async open(store: BuiltInStore, dataDir: string, log: Log): Promise<StateKeeper> {
    const folder = join(dataDir, 'state');
    const started = performance.now();
    const loaded = load(store, folder);
    const keeper = new StateKeeper(store, folder, loaded, log);
    const { subscribers, resetMarks } = store.usage;
    const milliseconds = Math.round(performance.now() - started);
    log.info({ subscribers, resetMarks, milliseconds }, 'Subscriber state is loaded');
    if (keeper.damage) await keeper.setAside(loaded);
    if (loaded.lost) log.warn('Subscriber state was lost or has expired, so learning starts again');
    // Before any traffic, which would make those who were left out stale in the old files.
    if (loaded.isOutdated) await keeper.saver.flush();
    keeper.saving = keeper.keepSaving();
    return keeper;
  }

  get health(): StoreFiles {
    const { bytes, failure, busyMs } = this.saver;
    const stall = busyMs < STALL_MS ? null : `The disk has taken ${Math.round(busyMs / 1000)} s over one save`;
    return {
      bytes,
      unsaved: failure ? messageOf(failure.error).slice(0, MAX_EXPLANATION_LENGTH) : stall,
      damage: performance.now() - this.loadedAt < DAMAGE_TOLD_MS ? this.damage : null,
    };
  }

  /** Call it once nothing changes the store any more. */
  async stop(): Promise<void> {
    this.stopping.abort();
    await this.saving;
    await this.saver.close();
    const { failure } = this.saver;
    if (!failure) return;
    this.log.error({ folder: this.folder, cause: messageOf(failure.error) }, 'The last subscriber state was not saved');
  }

  private async keepSaving(): Promise<void> {
    const { signal } = this.stopping;
    while (!signal.aborted) {
      await this.saver.save();
      this.tellOfFailure();
      const wait = this.saver.failure ? RETRY_INTERVAL_MS : SAVE_INTERVAL_MS;
      await sleep(wait, undefined, { signal }).catch(() => undefined);
    }
  }

  private tellOfFailure(): void {
    const { failure } = this.saver;
    const cause = failure && messageOf(failure.error);
    if (cause === this.toldFailure) return;
    this.toldFailure = cause;
    if (cause === undefined) this.log.info('Subscriber state is being saved again');
    else this.log.error({ folder: this.folder, cause }, 'Subscriber state cannot be saved, and waits in memory');
  }

  private async setAside({ damage }: Loaded): Promise<void> {
    const { folder, log } = this;
    log.error({ ...this.damage, setAsideIn: join(folder, DAMAGED_FOLDER) }, 'The saved subscriber state is damaged');
    const files = damage.map(({ file }) => file);
    await setAside(folder, files).catch((error: unknown) =>
      log.error({ folder, cause: messageOf(error) }, 'The damaged files could not be set aside'),
    );
  }
}

function load(store: BuiltInStore, folder: string): Loaded {
  try {
    return loadFolder(store, folder, Date.now());
  } catch (error) {
    const advice = error instanceof LaterFormat ? 'run the later release that wrote it' : 'put that right';
    throw new PlainError(
      `Cannot load the subscriber state in ${folder} (${messageOf(error)}); ${advice}, or move the folder away to start without it.`,
    );
  }
}
