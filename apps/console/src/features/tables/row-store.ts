import { TABLES, type AnyRow, type FieldDescriptor, type TableName } from '@roamwall/policy';
import type { Transaction } from '../../server/database/open';
import { Prisma } from '../../server/generated/client';

// The tables are handled alike, led by their definitions, which Prisma's client cannot do with one model for each.
// So this file writes SQL, and lets PostgreSQL turn rows to and from JSON.

export interface StoredRow {
  id: number;
  revision: number;
  values: AnyRow;
}

type Columns = { id: number; revision: number } & Record<string, AnyRow[string] | null>;

const ROWS_PER_INSERT = 5000;

/** The name is the definition's own, never a request's. */
const sqlName = (table: TableName) => Prisma.raw(`"${TABLES[table].name}"`);

/** A column of numbers cannot hold `*`. */
const isNullWildcard = (field: FieldDescriptor) => field.wildcard === true && field.max !== undefined;

function toColumns(table: TableName, versionId: number, { id, revision, values }: StoredRow): Columns {
  const columns: Columns = { versionId, id, revision };
  for (const field of TABLES[table].fields) {
    const value = values[field.name];
    columns[field.name] = value === '*' && isNullWildcard(field) ? null : value;
  }
  return columns;
}

function fromColumns(table: TableName, columns: Columns): StoredRow {
  const values: Record<string, AnyRow[string]> = {};
  for (const field of TABLES[table].fields) {
    const value = columns[field.name] ?? (isNullWildcard(field) ? '*' : undefined);
    if (value !== undefined) values[field.name] = value;
  }
  return { id: columns.id, revision: columns.revision, values };
}

/** In order; or only the row with this `id`. */
export async function readRows(transaction: Transaction, versionId: number, table: TableName, id?: number) {
  const onlyOne = id === undefined ? Prisma.empty : Prisma.sql`AND id = ${id}`;
  const rows = await transaction.$queryRaw<{ json: string }[]>`
    SELECT row_to_json(stored)::text AS json FROM ${sqlName(table)} AS stored
    WHERE "versionId" = ${versionId} ${onlyOne} ORDER BY id`;
  return rows.map(({ json }) => fromColumns(table, JSON.parse(json) as Columns));
}

/** `topId` is the highest id that the table has, and `lastId` the highest that it has ever had. */
export async function sizeOf(transaction: Transaction, versionId: number, table: TableName) {
  const [size] = await transaction.$queryRaw<[{ count: number; topId: number; lastId: number }]>`
    SELECT count(*)::int AS count, coalesce(max(id), 0) AS "topId", greatest(max(id), (
      SELECT "lastId" FROM "RowCounter" WHERE "versionId" = ${versionId} AND "table" = ${table}), 0) AS "lastId"
    FROM ${sqlName(table)} WHERE "versionId" = ${versionId}`;
  return size;
}

/** An id is never given twice, or an edit of a deleted row could land on the next one that is added. */
async function markUsed(transaction: Transaction, versionId: number, table: TableName, id: number) {
  await transaction.$executeRaw`
    INSERT INTO "RowCounter" VALUES (${versionId}, ${table}, ${id})
    ON CONFLICT ("versionId", "table") DO UPDATE SET "lastId" = greatest("RowCounter"."lastId", ${id})`;
}

export async function insertRows(transaction: Transaction, versionId: number, table: TableName, rows: StoredRow[]) {
  for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
    const batch = rows.slice(start, start + ROWS_PER_INSERT).map((row) => toColumns(table, versionId, row));
    await transaction.$executeRaw`
      INSERT INTO ${sqlName(table)}
      SELECT * FROM json_populate_recordset(NULL::${sqlName(table)}, ${JSON.stringify(batch)}::json)`;
  }
  const lastId = rows.reduce((highest, { id }) => Math.max(highest, id), 0);
  if (lastId > 0) await markUsed(transaction, versionId, table, lastId);
}

/** Adds rows at the end of a draft's table, under the revision that `beginEdit` gave it. */
export async function appendRows(
  transaction: Transaction,
  draft: { id: number; revision: number },
  table: TableName,
  rows: readonly AnyRow[],
): Promise<StoredRow[]> {
  const { lastId } = await sizeOf(transaction, draft.id, table);
  const stored = rows.map((values, index) => ({ id: lastId + 1 + index, revision: draft.revision, values }));
  await insertRows(transaction, draft.id, table, stored);
  return stored;
}

export async function deleteRows(
  transaction: Transaction,
  versionId: number,
  table: TableName,
  ids: readonly number[],
) {
  // As one text: Prisma is slow to pass on many values.
  await transaction.$executeRaw`
    DELETE FROM ${sqlName(table)} WHERE "versionId" = ${versionId} AND id = ANY (${`{${ids.join()}}`}::int[])`;
}

export async function deleteRow(transaction: Transaction, versionId: number, table: TableName, id: number) {
  await transaction.$executeRaw`DELETE FROM ${sqlName(table)} WHERE "versionId" = ${versionId} AND id = ${id}`;
  // A version from before the counters has none yet.
  await markUsed(transaction, versionId, table, id);
}
