import { isRegistrationCheck, type RegistrationCheckName } from '@roamwall/policy';
import type { MemoryName, StateStore } from '@roamwall/state';
import type { Policy } from '../policy';

/** How a countermeasure with Detect_While_Learning stands. */
export interface LearningPeriod {
  readonly countermeasure: RegistrationCheckName;
  /** Null while the store cannot say. */
  readonly since: string | null;
  readonly secondsLeft: number;
}

/** Counts the time from one start. It ignores a step back, so that a period neither grows nor opens again. */
class Stopwatch {
  private elapsed = 0;
  private setBack = 0;

  constructor(
    readonly since: number | undefined,
    private last: number,
  ) {}

  read(now: number): number {
    const step = now - this.last;
    this.last = now;
    if (step < 0) this.setBack -= step;
    else if (step < this.setBack) this.elapsed += step;
    else {
      // One step that makes up for it all is the clock being put right, and must not cut the period short.
      this.elapsed += step - this.setBack;
      this.setBack = 0;
    }
    return this.elapsed;
  }
}

/** Tells how long each memory has been learned. It outlasts policies. */
export class LearningPeriods {
  private readonly started = new Map<MemoryName, Stopwatch>();
  /** While the store cannot say, it may well be empty. So a period runs from when it stopped saying. */
  private readonly unsure = new Map<MemoryName, Stopwatch>();
  private names: readonly RegistrationCheckName[] = [];
  private periodMs = 0;

  constructor(
    private readonly store: StateStore,
    private readonly now: () => number,
  ) {}

  use({ tables, options }: Policy): void {
    this.periodMs = 1000 * options.Learning_Period;
    this.names = tables.Security_Countermeasure_Config.filter((row) => row.If_No_State === 'Detect_While_Learning')
      .map((row) => row.Countermeasure_Type)
      .filter(isRegistrationCheck);
    for (const name of this.unsure.keys()) if (!this.names.some((kept) => kept === name)) this.unsure.delete(name);
    this.followClock();
  }

  /** The store is asked each time, since another engine may have found it empty. */
  isRunning(memory: MemoryName): boolean {
    return this.stopwatchOf(memory).read(this.now()) < this.periodMs;
  }

  /** Call it often: time that passed unseen is lost if the clock is then set back. */
  followClock(): void {
    for (const name of this.names) this.isRunning(name);
  }

  get all(): LearningPeriod[] {
    return this.names.map((countermeasure) => {
      const stopwatch = this.stopwatchOf(countermeasure);
      return {
        countermeasure,
        since: stopwatch.since === undefined ? null : new Date(stopwatch.since).toISOString(),
        secondsLeft: Math.max(0, Math.ceil((this.periodMs - stopwatch.read(this.now())) / 1000)),
      };
    });
  }

  private stopwatchOf(memory: MemoryName): Stopwatch {
    const since = this.ask(memory);
    if (since !== undefined) this.unsure.delete(memory);
    const stopwatches = since === undefined ? this.unsure : this.started;
    let stopwatch = stopwatches.get(memory);
    if (!stopwatch || stopwatch.since !== since)
      stopwatches.set(memory, (stopwatch = new Stopwatch(since, since ?? this.now())));
    return stopwatch;
  }

  private ask(memory: MemoryName): number | undefined {
    try {
      return this.store.learnedSince(memory);
    } catch {
      // A store that fails is reported by the messages that read it.
      return undefined;
    }
  }
}
