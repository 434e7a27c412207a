import { intervalSchema, type Interval } from '@roamwall/link';

export type IntervalId = Pick<Interval, 'run' | 'sequence'>;

/** An interval that waits. It is kept as its line of the file, which is smaller than the object and ready to write. */
export interface Spooled extends Pick<Interval, 'run' | 'sequence' | 'start' | 'snapshot'> {
  readonly line: string;
  readonly bytes: number;
}

/** Each holds for the interval that it names and all before it. `offered`: the console may have them. */
export type Mark = 'offered' | 'stored';

export const HEADER = '{"format":1}';

export function spooled(interval: Interval): Spooled {
  const { run, sequence, start, snapshot } = interval;
  const line = JSON.stringify({ interval });
  return { run, sequence, start, snapshot, line, bytes: Buffer.byteLength(line) + 1 };
}

export const intervalIn = ({ line }: Spooled): Interval => (JSON.parse(line) as { interval: Interval }).interval;

export const markLine = (mark: Mark, { run, sequence }: IntervalId): string =>
  JSON.stringify({ [mark]: { run, sequence } });

export const bytesOf = (entries: readonly Spooled[]): number => entries.reduce((sum, { bytes }) => sum + bytes, 0);

export interface SpoolContents {
  readonly entries: Spooled[];
  /** How many of them, from the oldest, the console may have. */
  readonly offered: number;
  readonly damagedLines: number;
}

const idSchema = intervalSchema.pick({ run: true, sequence: true });

/** Throws if the lines are not a spool in this format. */
export async function readSpool(lines: AsyncIterable<string>): Promise<SpoolContents> {
  const entries: Spooled[] = [];
  const ids = new Set<string>();
  const marked = { offered: 0, stored: 0 };
  let damagedLines = 0;
  let hasHeader = false;

  function read(line: string): void {
    const record = JSON.parse(line) as Record<string, unknown>;
    if ('interval' in record) {
      const interval = intervalSchema.parse(record.interval);
      // A mark must name one interval, and the console would count only the first.
      const id = `${interval.run} ${interval.sequence}`;
      if (ids.has(id)) throw new Error('The interval is there twice.');
      ids.add(id);
      return void entries.push(spooled(interval));
    }
    const mark = 'stored' in record ? 'stored' : 'offered';
    const { run, sequence } = idSchema.parse(record[mark]);
    for (let index = marked[mark]; index < entries.length; index++) {
      if (entries[index]?.sequence !== sequence || entries[index]?.run !== run) continue;
      marked[mark] = index + 1;
      break;
    }
  }

  for await (const line of lines) {
    if (!hasHeader && line !== HEADER) throw new Error('It is not in format 1; it may come from a newer release.');
    try {
      if (hasHeader) read(line);
    } catch {
      damagedLines++;
    }
    hasHeader = true;
  }
  // A damaged line may have been a mark.
  const offered = damagedLines > 0 ? entries.length : Math.max(marked.offered, marked.stored);
  return { entries: entries.slice(marked.stored), offered: offered - marked.stored, damagedLines };
}
