import type { Log } from './log';

const QUIET_MS = 10_000;
/** For each message by itself, since a stranger can invent any number of causes for its own refusal. */
const MAX_RUNS = 200;

type Level = 'info' | 'warn' | 'error';

/** The events that share one message. A run is those that share their peer or client, and their cause too. */
interface Kind {
  readonly level: Level;
  readonly runs: Map<string, { fields: object; repeats: number }>;
  others: number;
}

/** Logs the first of a run of like events at once, and later how many more there were. A flood cannot fill the disk. */
export class ThrottledLog {
  private readonly kinds = new Map<string, Kind>();
  private readonly timer = setInterval(() => this.release(), QUIET_MS).unref();

  constructor(private readonly log: Log) {}

  /** `message` must be one of a few, and hold nothing of a peer's. */
  write(level: Level, message: string, fields: Record<string, string>): void {
    let kind = this.kinds.get(message);
    if (!kind) this.kinds.set(message, (kind = { level, runs: new Map(), others: 0 }));
    // Numbers differ from one event to the next, and say nothing of its cause.
    const key = `${fields.peer ?? fields.client} ${fields.countermeasure} ${fields.cause?.replace(/\b\d+\b/g, '')}`;
    const run = kind.runs.get(key);
    if (run) {
      run.repeats++;
    } else if (kind.runs.size >= MAX_RUNS) {
      kind.others++;
    } else {
      kind.runs.set(key, { fields, repeats: 0 });
      this.log[level](fields, message);
    }
  }

  close(): void {
    clearInterval(this.timer);
    this.release();
  }

  private release(): void {
    for (const [message, kind] of this.kinds) {
      for (const [key, run] of kind.runs) {
        if (run.repeats === 0) kind.runs.delete(key);
        else this.log[kind.level]({ ...run.fields, repeats: run.repeats }, message);
        run.repeats = 0;
      }
      if (kind.others > 0) this.log[kind.level]({ others: kind.others }, message);
      kind.others = 0;
    }
  }
}
