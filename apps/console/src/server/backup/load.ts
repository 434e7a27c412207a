import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { quoted, readObstacles, readSequences, readTables, withColumns } from './catalog';
import type { BackupReader } from './file-reader';
import type { Manifest, Table } from './manifest';

export interface Loaded {
  tables: number;
  rows: number;
  /** Tables that somebody else had put beside the console's. No migration makes them, so their rows have no place. */
  leftOut: string[];
}

const isAmong = (things: { name: string }[], name: string) => things.some((thing) => thing.name === name);

/** Fills the schema that the backup's migrations have just made, within the same transaction. */
export async function load(client: pg.ClientBase, manifest: Manifest, reader: BackupReader): Promise<Loaded> {
  await matchPartitions(client, manifest.tables);
  const tables = await readTables(client);
  const lacking = tables.find(({ name }) => !isAmong(manifest.tables, name));
  if (lacking) throw reader.damaged(`it lacks the table ${lacking.name}`);

  const obstacles = await readObstacles(client);
  for (const { remove } of obstacles) await client.query(remove);
  // A migration may have put rows in.
  await client.query(`TRUNCATE ${tables.map(({ name }) => quoted(name)).join(', ')}`);
  const loaded: Loaded = { tables: tables.length, rows: 0, leftOut: [] };
  for (const table of manifest.tables) {
    if (isAmong(tables, table.name)) {
      loaded.rows += await copyIn(client, table, reader);
    } else {
      for (const section = reader.nextSection(); !(await section.next()).done;);
      loaded.leftOut.push(table.name);
    }
  }
  await reader.expectEnd();
  for (const { putBack } of obstacles.reverse()) await client.query(putBack);

  const sequences = await readSequences(client);
  for (const { name, last } of manifest.sequences) {
    if (last !== null && isAmong(sequences, name)) await client.query('SELECT setval($1, $2)', [quoted(name), last]);
  }
  // Or the first pages would be planned as if the tables were empty.
  await client.query(`ANALYZE ${tables.map(({ name }) => quoted(name)).join(', ')}`);
  return loaded;
}

/** Partitions can be made and dropped outside the migrations. */
async function matchPartitions(client: pg.ClientBase, wanted: Table[]): Promise<void> {
  const present = await readTables(client);
  for (const { name, partition } of present) {
    if (!partition || isAmong(wanted, name)) continue;
    // Detached first, since a foreign key to its parent depends on it.
    await client.query(`ALTER TABLE ${quoted(partition.of)} DETACH PARTITION ${quoted(name)}`);
    await client.query(`DROP TABLE ${quoted(name)}`);
  }
  for (const { name, partition } of wanted) {
    if (!partition || isAmong(present, name)) continue;
    const { rowCount } = await client.query('SELECT WHERE to_regclass($1) IS NOT NULL', [quoted(partition.of)]);
    if (rowCount)
      await client.query(`CREATE TABLE ${quoted(name)} PARTITION OF ${quoted(partition.of)} ${partition.bound}`);
  }
}

async function copyIn(client: pg.ClientBase, table: Table, reader: BackupReader): Promise<number> {
  // Frozen rows need no vacuum before an index alone can answer for them.
  const copy = client.query(copyFrom(`COPY ${withColumns(table)} FROM STDIN (FREEZE)`));
  // A lost connection is also reported to a copy that has failed already.
  await pipeline(
    reader.nextSection(),
    copy.on('error', () => {}),
  );
  return copy.rowCount;
}
