import { withClient } from './postgres';

const TABLES = `SELECT oid::regclass::text AS name FROM pg_class
  WHERE relkind = 'r' AND relnamespace = current_schema()::regnamespace ORDER BY relname`;

/** Every row of every table, read without the backup's own code. */
export const rowsOf = (url) =>
  withClient(url, async (client) => {
    await client.query("SET timezone = 'UTC'; SET DateStyle = ISO; SET extra_float_digits = 3; SET bytea_output = hex");
    const tables = {};
    for (const { name } of (await client.query(TABLES)).rows) {
      const { rows } = await client.query(`SELECT whole::text AS text FROM ${name} AS whole`);
      tables[name.replaceAll('"', '')] = rows.map(({ text }) => text).sort();
    }
    return tables;
  });

const listOf = (url, text) =>
  withClient(url, async (client) =>
    (await client.query({ text, rowMode: 'array' })).rows.map((row) => row.join(' ')).sort(),
  );

/** Indexes, constraints and triggers. From version 18, NOT NULL counts as a constraint too. */
export const definitionsOf = (url) =>
  listOf(
    url,
    `SELECT replace(indexdef, schemaname || '.', '') FROM pg_indexes WHERE schemaname = current_schema()
     UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint
       WHERE connamespace = current_schema()::regnamespace AND contype <> 'n'
     UNION ALL SELECT tgname || ' ' || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal`,
  );

export const sequencesOf = (url) => listOf(url, 'SELECT sequencename, last_value FROM pg_sequences');

const AWKWARD = 'tab\t line\r\n\\.\n \\N "\' é🚫';
const VALUES = {
  text: AWKWARD,
  _text: [AWKWARD, null],
  int2: 7,
  int4: 7,
  int8: '9007199254740993',
  float8: 0.1 + 0.2,
  bool: true,
  uuid: '00000000-0000-4000-8000-000000000007',
  timestamp: '2026-03-04 05:06:07.089',
  json: JSON.stringify({ AWKWARD }),
  jsonb: JSON.stringify({ AWKWARD }),
  bytea: Buffer.from([0, 10, 92, 255]),
};

/** Gives each table without rows one, of the values that are hardest to copy. No console could run on them. */
export const fillEmptyTables = (url) =>
  withClient(url, async (client) => {
    const waiting = (await client.query(TABLES)).rows.map(({ name }) => name);
    for (const table of waiting) {
      if ((await client.query(`SELECT FROM ${table} LIMIT 1`)).rowCount) continue;
      const { rows: columns } = await client.query(
        `SELECT quote_ident(own.attname) AS name, typname AS type,
           (SELECT min(enumlabel) FROM pg_enum WHERE enumtypid = own.atttypid) AS label,
           'SELECT ' || quote_ident(other.attname) || '::text AS key FROM ' || confrelid::regclass AS parent
         FROM pg_attribute AS own JOIN pg_type ON pg_type.oid = own.atttypid
         LEFT JOIN pg_constraint ON conrelid = own.attrelid AND contype = 'f' AND conkey = ARRAY[own.attnum]
         LEFT JOIN pg_attribute AS other ON other.attrelid = confrelid AND other.attnum = confkey[1]
         WHERE own.attrelid = $1::regclass AND own.attnum > 0`,
        [table],
      );
      const values = [];
      for (const { type, label, parent } of columns) {
        if (!label && !(type in VALUES)) throw new Error(`Add a value of the type ${type}, for ${table}.`);
        values.push(parent ? (await client.query(parent)).rows[0]?.key : (label ?? VALUES[type]));
      }
      // Its parent comes later.
      if (values.includes(undefined)) waiting.push(table);
      else {
        const places = values.map((_, index) => `$${index + 1}`);
        await client.query(`INSERT INTO ${table} (${columns.map(({ name }) => name)}) VALUES (${places})`, values);
      }
    }
  });
