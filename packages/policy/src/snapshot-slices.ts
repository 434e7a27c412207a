import { deepFreeze, type Snapshot } from './compile';
import type { Steps } from './long-work';
import { TABLE_NAMES, type TableName } from './table-names';
import type { Tables } from './tables';

/** About a millisecond of parsing. */
const ROWS_PER_SLICE = 500;

/** Some rows of a table, or the only one, as JSON. Text passes between threads at the speed of a copy. */
export type SnapshotSlice = readonly [table: TableName, json: string];

export function sliceSnapshot({ tables }: Snapshot): SnapshotSlice[] {
  return TABLE_NAMES.flatMap((name) => {
    const table: unknown = tables[name];
    if (!Array.isArray(table)) return [[name, JSON.stringify(table)] as const];
    return Array.from(
      { length: Math.max(1, Math.ceil(table.length / ROWS_PER_SLICE)) },
      (_, at) => [name, JSON.stringify(table.slice(at * ROWS_PER_SLICE, (at + 1) * ROWS_PER_SLICE))] as const,
    );
  });
}

/** Puts the snapshot together again, and pauses after each slice. It checks nothing. */
export function* joinSnapshot(slices: readonly SnapshotSlice[]): Steps<Snapshot> {
  const tables: Partial<Record<TableName, unknown>> = {};
  for (const [name, json] of slices) {
    const slice: unknown = JSON.parse(json);
    if (Array.isArray(slice)) ((tables[name] ??= []) as unknown[]).push(...slice.map(deepFreeze<unknown>));
    else tables[name] = deepFreeze(slice);
    yield;
  }
  for (const table of Object.values(tables)) Object.freeze(table);
  return Object.freeze({ tables: Object.freeze(tables) as Tables });
}
