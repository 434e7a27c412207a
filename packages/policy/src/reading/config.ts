import type { Findings } from '../findings';
import { atOnce, type Steps } from '../long-work';
import { TABLE_NAMES, type TableName } from '../table-names';
import { CONFIG_FORMAT, TABLES, type AnyRow, type DraftTables, type Entries } from '../tables';
import type { Entry } from '../tables/table';
import { quote } from '../wording';
import { isObject, Properties } from './properties';
import { readRow } from './row';

const PARTS = new Properties('top-level key', ['format', 'tables']);
export const TABLE_KEYS = new Properties('table', TABLE_NAMES);
const SHAPE = `{"format": ${CONFIG_FORMAT}, "tables": {…}}`;

const ROWS_PER_STEP = 1000;

function* readTable(table: TableName, given: unknown, findings: Findings): Steps<Entry<AnyRow>[] | undefined> {
  if (given === undefined || given === null) return [];
  if (TABLES[table].single) {
    if (isObject(given)) return [readRow(table, given, undefined, findings)];
    findings.error(
      { table },
      `${table} is one object. Write its fields in braces, with no square brackets around them.`,
    );
    return undefined;
  }
  if (!Array.isArray(given)) {
    findings.error({ table }, `${table} is a list of rows. Write them in square brackets: [{…}, {…}].`);
    return undefined;
  }
  const entries: Entry<AnyRow>[] = [];
  for (const row of given) {
    if (findings.full) return undefined;
    if (entries.push(readRow(table, row, entries.length + 1, findings)) % ROWS_PER_STEP === 0) yield;
  }
  return entries;
}

export function findTables(config: unknown, findings: Findings): Map<TableName, unknown> | undefined {
  const stop = (message: string) => void findings.error({}, message);
  if (!isObject(config)) return stop(`${quote(config)} is not a configuration. Write ${SHAPE}.`);

  const strays: string[] = [];
  const parts = PARTS.read(config, (_key, message) => strays.push(message));
  const [format, tables] = [parts.get('format'), parts.get('tables')];
  const number = typeof format === 'string' ? Number(format) : format;
  // A newer format may have other keys and tables, so nothing more is said about it.
  if (typeof number === 'number' && Number.isInteger(number) && number > CONFIG_FORMAT) {
    return stop(
      `The file has format ${number}, which is newer than the format ${CONFIG_FORMAT} that this Roamwall reads. Upgrade Roamwall.`,
    );
  }
  if (!isObject(tables)) return stop(`The file has no "tables" object. Write ${SHAPE}.`);

  for (const message of strays) findings.error({}, message);
  if (number !== CONFIG_FORMAT) {
    const fault = format === undefined ? 'The file does not say its format' : `${quote(format)} is not a known format`;
    findings.error({}, `${fault}. Write "format": ${CONFIG_FORMAT} before "tables".`);
  }
  return TABLE_KEYS.read(tables, (table, message) => findings.error({ table }, message));
}

export function* readConfigInSteps(config: unknown, findings: Findings): Steps<Entries> {
  const given = findTables(config, findings);
  if (!given) return {};
  const tables: [TableName, unknown][] = [];
  for (const table of TABLE_NAMES) tables.push([table, yield* readTable(table, given.get(table), findings)]);
  return Object.fromEntries(tables);
}

/** Applies the rules that need only one row. */
export const readConfig = (config: unknown, findings: Findings): Entries => atOnce(readConfigInSteps(config, findings));

/** For entries that were read without an error, and so are whole rows. */
export const tablesOf = (entries: Entries): DraftTables =>
  Object.fromEntries(
    TABLE_NAMES.flatMap((table): [TableName, unknown][] => {
      const rows = (entries[table] ?? []).map(({ values }) => values);
      return TABLES[table].single ? rows.map((row) => [table, row]) : [[table, rows]];
    }),
  ) as DraftTables;
