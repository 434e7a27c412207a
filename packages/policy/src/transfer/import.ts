import type { TableName } from '../table-names';
import { TABLES, type AnyRow } from '../tables';
import { consequencesOf, type KeptTables } from './consequences';
import type { ImportMode, ReadOptions } from './options';
import { planTable, type RowChange, type TablePlan } from './plan';
import type { Problem } from './problem';
import { readSource } from './read-source';

/** How much a report lists. Its counts and its files of skipped rows are always whole. */
const LISTED = { changes: 100, problems: 10_000, notes: 1000 };

export interface ImportOptions extends ReadOptions {
  readonly mode?: ImportMode;
}

export interface TableReport {
  table: TableName;
  sheet?: string;
  added: number;
  changed: number;
  removed: number;
  unchanged: number;
  bad: number;
  /** The first of each kind. */
  changes: { name: string; line?: number; before?: AnyRow; after?: AnyRow }[];
  skipped?: { name: string; text: string };
}

export interface ImportReport {
  tables: TableReport[];
  /** Why each bad row is bad. */
  problems: Problem[];
  /** What was assumed or left out. */
  notes: Problem[];
  /** What the version's check would newly find. None of it stops the import. */
  findings: Problem[];
  findingCount: number;
}

export interface ImportPlan {
  report: ImportReport;
  changes: { table: TableName; rows: Pick<RowChange, 'id' | 'after'>[] }[];
}

/** A row's key for people to read, such as `234, 208`. */
const nameOfRow = (table: TableName, row: AnyRow): string =>
  TABLES[table].key.fields
    .map((field) => String(row[field] ?? ''))
    .filter(Boolean)
    .join(', ') || table;

function reportOn({ table, sheet, changes, unchanged, bad }: TablePlan): TableReport {
  const added = changes.filter(({ before }) => !before);
  const changed = changes.filter(({ before, after }) => before && after);
  const removed = changes.filter(({ after }) => !after);
  return {
    ...{ table, sheet, unchanged, bad: bad.length },
    ...{ added: added.length, changed: changed.length, removed: removed.length },
    changes: [removed, changed, added]
      .flatMap((kind) => kind.slice(0, LISTED.changes))
      .map(({ line, before, after }) => ({ name: nameOfRow(table, after ?? before ?? {}), line, before, after })),
  };
}

/** What a file would do to a draft's tables or, without them, would make of a new version. Throws `Unreadable`. */
export function planImport(
  bytes: Uint8Array,
  { mode = 'merge', ...options }: ImportOptions,
  stored?: KeptTables,
): ImportPlan {
  const source = readSource(bytes, options);
  const plans = source.tables.map((table) => ({
    ...planTable(table, stored?.get(table.table) ?? [], mode),
    source: table,
  }));
  const findings = consequencesOf(plans, stored).sort((a, b) => a.severity.localeCompare(b.severity));
  return {
    report: {
      tables: plans.map((plan) => ({
        ...reportOn(plan),
        skipped: plan.bad.length > 0 ? plan.source.write(plan.bad) : undefined,
      })),
      problems: plans.flatMap(({ bad }) => bad.flatMap(({ problems }) => problems)).slice(0, LISTED.problems),
      notes: [...source.notes, ...plans.flatMap(({ notes }) => notes)].slice(0, LISTED.notes),
      findings: findings.slice(0, LISTED.notes),
      findingCount: findings.length,
    },
    changes: plans.map(({ table, changes }) => ({ table, rows: changes.map(({ id, after }) => ({ id, after })) })),
  };
}
