import { tidy } from '../fields/schemas';
import { TABLE_NAMES, type TableName } from '../table-names';
import { TABLES, type FieldDescriptor } from '../tables';
import { HEADER_ROWS, isBlank, textOf, type Cell, type SheetRow } from './sheet';

const MAX_HEADING = 100;

/** A heading's letters and digits, without a unit or a remark in brackets after them. */
export const squeezed = (heading: string): string =>
  tidy(heading.slice(0, MAX_HEADING))
    .replace(/(?<=\S)\s*[([].*$/s, '')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');

export interface Column {
  readonly field: FieldDescriptor;
  /** The field's name, or `Peer_List_2` for a part of a list. */
  readonly key: string;
}

const HEADINGS = new Map(
  TABLE_NAMES.map((table) => {
    const spelled = (part: 'label' | 'name') =>
      TABLES[table].fields.map((field) => [squeezed(field[part]), field] as const);
    return [table, new Map([...spelled('label'), ...spelled('name')])];
  }),
);

function columnFor(table: TableName, heading: string): Column | undefined {
  const fields = HEADINGS.get(table);
  const field = fields?.get(heading);
  if (field) return { field, key: field.name };
  const [, stem = '', number] = /^(\D+)(\d+)$/.exec(heading) ?? [];
  const list = fields?.get(stem);
  return list?.numbered ? { field: list, key: `${list.name}_${Number(number)}` } : undefined;
}

/** A row of a sheet, read as the header of a table. */
export interface Header {
  readonly table: TableName;
  /** The row's place among the sheet's rows. */
  readonly index: number;
  readonly columns: readonly (Column | undefined)[];
  readonly fields: ReadonlySet<string>;
  /** Whether each required field has a column. */
  readonly complete: boolean;
  /** Whether each heading is a field. */
  readonly pure: boolean;
}

/** For each table, the first of the top rows that names most of its fields. The best comes first. */
export function headersOf(rows: readonly SheetRow[]): Header[] {
  const best = new Map<TableName, Header>();
  for (const [index, { cells }] of rows.slice(0, HEADER_ROWS).entries()) {
    const headings = Array.from(cells.slice(0, 1000), (cell) => squeezed(textOf(cell)));
    for (const table of TABLE_NAMES) {
      const columns = headings.map((heading) => columnFor(table, heading));
      const fields = new Set(columns.flatMap((column) => column?.field.name ?? []));
      if (fields.size <= (best.get(table)?.fields.size ?? 0)) continue;
      const complete = TABLES[table].fields.every(({ name, presence }) => presence !== 'required' || fields.has(name));
      const pure = columns.every((column, at) => column !== undefined || isBlank(cells[at]));
      best.set(table, { table, index, columns, fields, complete, pure });
    }
  }
  return [...best.values()].sort((a, b) => rank(b) - rank(a));
}

/** Optional fields alone tell little: Realm, Peer and Host could head a sheet of routes as well as one of exceptions. */
function rank({ table, fields, complete }: Header): number {
  const hasRequired = TABLES[table].fields.some(({ name, presence }) => presence === 'required' && fields.has(name));
  return complete ? 2 * fields.size + 1 : hasRequired ? 2 * fields.size : fields.size;
}

export const bestHeader = (rows: readonly SheetRow[]): Header | undefined => headersOf(rows)[0];

const ALL_HEADINGS = new Set([...HEADINGS.values()].flatMap((headings) => [...headings.keys()]));
const isHeading = (cell: Cell) => typeof cell === 'string' && !/^\d/.test(cell) && ALL_HEADINGS.has(squeezed(cell));

/** The headers that a row plainly is. Every row of a file is asked, so its first cells must tell. */
export function asHeader(row: SheetRow): Header[] {
  const filled = row.cells.filter((cell) => !isBlank(cell));
  if (!filled.slice(0, 4).some(isHeading)) return [];
  return headersOf([row]).filter(
    ({ complete, fields }) => complete && fields.size > 1 && 2 * fields.size >= filled.length,
  );
}

/** The tables that the headers fit best. One word that happens to be a field's name tells nothing. */
export function tablesToldBy(headers: readonly Header[]): TableName[] {
  const telling = headers.filter(({ fields, complete, pure }) => fields.size > 1 || (complete && pure));
  return telling.filter((header) => telling[0] && rank(header) === rank(telling[0])).map(({ table }) => table);
}
