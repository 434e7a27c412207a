import pg from 'pg';
import type { Sequence, Table } from './manifest';

export const quoted = (name: string): string => pg.escapeIdentifier(name);

/** As COPY names a table and its columns. */
export const withColumns = ({ name, columns }: Table): string =>
  columns.length === 0 ? quoted(name) : `${quoted(name)} (${columns.map(quoted).join(', ')})`;

/** Whatever is in the console's schema and belongs to no extension. */
const OURS = `ours AS (
  SELECT * FROM pg_class WHERE relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = pg_class.oid AND deptype = 'e')
)`;

/** Each table that holds rows. A partitioned one holds none: its partitions do. */
export async function readTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(`WITH ${OURS}
    SELECT relname AS name,
      ARRAY(
        SELECT attname::text FROM pg_attribute
        WHERE attrelid = ours.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum
      ) AS columns,
      (
        SELECT json_build_object('of', parent.relname, 'bound', pg_get_expr(ours.relpartbound, ours.oid))
        FROM pg_inherits JOIN pg_class AS parent ON parent.oid = inhparent WHERE inhrelid = ours.oid AND ours.relispartition
      ) AS partition
    FROM ours WHERE relkind = 'r' ORDER BY relname`);
  return rows;
}

export async function readSequences(client: pg.ClientBase): Promise<Sequence[]> {
  const { rows } = await client.query<Sequence>(
    `WITH ${OURS} SELECT relname AS name, pg_sequence_last_value(oid)::text AS last FROM ours WHERE relkind = 'S' ORDER BY relname`,
  );
  return rows;
}

/**
 * What must be out of the way while rows are loaded, in the order to remove it: triggers would act on the rows a second
 * time, foreign keys would dictate their order, and an index is built many times faster than it is kept up.
 */
export async function readObstacles(client: pg.ClientBase): Promise<{ remove: string; putBack: string }[]> {
  const { rows } = await client.query<{ remove: string; putBack: string }>(`WITH ${OURS}
    SELECT 1 AS step, format('ALTER TABLE %I DISABLE TRIGGER %I', relname, tgname) AS remove,
      format('ALTER TABLE %I ENABLE %s TRIGGER %I', relname, CASE tgenabled WHEN 'A' THEN 'ALWAYS' END, tgname) AS "putBack"
    FROM pg_trigger JOIN ours ON ours.oid = tgrelid WHERE relkind = 'r' AND NOT tgisinternal AND tgenabled IN ('O', 'A')
    UNION ALL
    SELECT 2, format('ALTER TABLE %I DROP CONSTRAINT %I', relname, conname),
      format('ALTER TABLE %I ADD CONSTRAINT %I %s', relname, conname, pg_get_constraintdef(pg_constraint.oid))
    FROM pg_constraint JOIN ours ON ours.oid = conrelid WHERE contype = 'f' AND conparentid = 0
    UNION ALL
    SELECT 3, format('DROP INDEX %I', relname), pg_get_indexdef(oid)
    FROM ours WHERE relkind = 'i' AND NOT relispartition
      AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = ours.oid AND contype <> 'f')
    ORDER BY 1, 2`);
  return rows;
}

/** Values read and print alike on any server, and no limit that was meant for a query ends the work. */
const SETTINGS = {
  client_encoding: 'UTF8',
  DateStyle: 'ISO, MDY',
  IntervalStyle: 'postgres',
  TimeZone: 'UTC',
  bytea_output: 'hex',
  extra_float_digits: '3',
  standard_conforming_strings: 'on',
  row_security: 'off',
  synchronous_commit: 'on',
  statement_timeout: '0',
  lock_timeout: '0',
  transaction_timeout: '0',
  idle_in_transaction_session_timeout: '0',
};

/** Passes over a setting that this version of PostgreSQL lacks. */
export async function prepareSession(client: pg.ClientBase): Promise<void> {
  await client.query('SELECT set_config(key, value, false) FROM json_each_text($1) JOIN pg_settings ON name = key', [
    JSON.stringify(SETTINGS),
  ]);
}
