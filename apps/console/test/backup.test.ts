import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { silentLog } from '@roamwall/host';
import { describe, expect, test } from 'vitest';
import { needs } from '../../../test/support/needs';
import { postgresFolderIn, startEmbeddedPostgres } from '../src/embedded-postgres';
import { backUp } from '../src/server/backup/back-up';
import { BackupReader } from '../src/server/backup/file-reader';
import { writeBackupFile } from '../src/server/backup/file-writer';
import { readManifest } from '../src/server/backup/manifest';
import { restore } from '../src/server/backup/restore';
import { migrate, readMigrations } from '../src/server/database/migrate';
import { definitionsOf, fillEmptyTables, rowsOf, sequencesOf } from './database-contents';
import { eventually, PASSWORD, useConsoles } from './harness';
import { engineOf } from './live-border';
import { collect, logFile, scratch } from './log-files';
import { startWebhook } from './outlet-receivers';
import { MIGRATIONS, sql, withClient } from './postgres';
import { lockWaiters, passDeadline, sentTo, statuses, withDrafts } from './rollouts';
import { batchOf, newMeter, newRun, sampleFinding, samplePolicy, SEED, sendIntervals } from './samples';

const { start, newDatabase } = useConsoles();

/** Written by the first release with backups. Every later one must restore it, so it is never made again. */
const SAMPLE = fileURLToPath(new URL('format-1.backup', import.meta.url));

const newFile = () => join(scratch(), 'console.backup');
const plainly = (text) => ({ name: 'PlainError', message: expect.stringContaining(text) });
const migrateTo = async (url, migrations) => withClient(url, (client) => migrate(client, migrations));

async function backupOf(databaseUrl, options = {}, migrations = MIGRATIONS) {
  const file = options.file ?? newFile();
  await backUp({ file, databaseUrl, dataDir: scratch(), log: silentLog, ...options }, migrations);
  return file;
}

const restoreInto = (databaseUrl, file, options = {}, migrations = MIGRATIONS) =>
  restore({ file, databaseUrl, dataDir: scratch(), log: silentLog, ...options }, migrations);

async function restored(file, migrations?) {
  const databaseUrl = await newDatabase();
  return { databaseUrl, ...(await restoreInto(databaseUrl, file, {}, migrations)) };
}

/** The sample with a right checksum, after `change` has had its manifest and its tables' text. */
async function rewritten(change) {
  const reader = await BackupReader.open(SAMPLE);
  const manifest = await readManifest(reader);
  const texts = {};
  for (const { name } of manifest.tables) texts[name] = String(await buffer(reader.nextSection()));
  await reader.close();
  change(manifest, texts);
  const file = newFile();
  await writeBackupFile(
    file,
    [JSON.stringify(manifest), ...Object.values(texts)].map((text) => [Buffer.from(text)]),
    false,
  );
  return file;
}

describe('a restore', () => {
  test('gives back every table, from external to built-in and back, across major versions', async (context) => {
    const server = await start({ seed: SEED });
    await server.signIn();
    await server.report(newRun('a')(1, { findings: [sampleFinding(1), sampleFinding(2)] }));
    await server.stop();
    const source = server.databaseUrl;
    await fillEmptyTables(source);
    // A row of several frames, and a server that prints values in its own way.
    await sql(
      source,
      `INSERT INTO "Secret" SELECT 'long', string_agg(md5(n::text), '') FROM generate_series(1, 70000) n`,
    );
    for (const setting of ["DateStyle = 'SQL, DMY'", 'extra_float_digits = -5', 'bytea_output = escape'])
      await sql(source, `ALTER DATABASE ${source.split('/').pop()} SET ${setting}`);
    const before = await rowsOf(source);
    expect(Object.keys(before).filter((name) => before[name].length === 0)).toEqual([]);

    const dataDir = scratch();
    const packaged = await startEmbeddedPostgres({
      folder: postgresFolderIn(dataDir),
      log: silentLog,
      programFolders: [],
    });
    const majorOf = async (url) => parseInt((await sql(url, 'SHOW server_version'))[0].server_version);
    const majors = [await majorOf(source), await majorOf(packaged.url)];
    await packaged.stop();

    const counts = { tables: Object.keys(before).length, rows: Object.values(before).flat().length };
    expect(await restoreInto(undefined, await backupOf(source), { dataDir })).toMatchObject({ ...counts, migrated: 0 });
    expect(await rowsOf(source)).toEqual(before);
    const { databaseUrl } = await restored(await backupOf(undefined, { dataDir }));

    const after = await rowsOf(databaseUrl);
    const added = (table) => after[table].filter((row) => !before[table].includes(row));
    expect(added('AuditEvent')).toEqual(Array(2).fill(expect.stringContaining('"the command line",backup.restore')));
    expect(added('SkippedFindingIds')).toHaveLength(2);
    const grown = (table) => ({ [table]: [...before[table], ...added(table)].sort() });
    expect(after).toEqual({ ...before, ...grown('AuditEvent'), ...grown('SkippedFindingIds'), Session: [] });
    expect(await definitionsOf(databaseUrl)).toEqual(await definitionsOf(source));
    const unpublished = async (url) =>
      (await sequencesOf(url)).filter(
        (line) => !/^(Snapshot|Alarm|AlarmNotice|Event|AuditEvent|VulnerableMessage)_/.test(line),
      );
    expect(await unpublished(databaseUrl)).toEqual(await unpublished(source));
    needs(context, "a PostgreSQL of another major version than npm's", majors[0] !== majors[1]);
  });

  test('of format 1 works for a user who owns only a schema, and people and engines get in', async () => {
    const url = new URL(await newDatabase());
    const password = randomUUID();
    await sql(url.href, `CREATE USER plain PASSWORD '${password}'; CREATE SCHEMA AUTHORIZATION plain`);
    const databaseUrl = Object.assign(url, { username: 'plain', password }).href;
    await restoreInto(databaseUrl, SAMPLE);
    expect((await rowsOf(databaseUrl)).VulnerableMessage).toHaveLength(2);

    const server = await start({ databaseUrl });
    expect(server.passwords).toEqual([]);
    const headers = { cookie: (await server.signIn('the password of the sample', {}, 'olga')).cookie };
    expect((await server.http('GET', '/api/v1/me', { headers })).body).toEqual({ name: 'olga', role: 'operator' });
    expect(await statuses(server)).toEqual({ live: 'Archived', second: 'Production', draft: 'Development' });
    expect((await server.ok('GET', '/versions/second/export')).tables).toMatchObject({
      Peer_Nodes: [{ Peer_Name: 'hss' }, { Peer_Name: 'ipx', IP_Addresses: ['192.0.2.0/24', '2001:db8::1'] }],
    });
    expect((await server.ok('GET', '/outlets')).items).toMatchObject([
      { name: 'pager', storedSecrets: ['bearerToken'] },
    ]);
    await sentTo(await server.dial('e1')).toEqual(['second']);
  });

  test('of an older schema migrates its rows, and the backup did not', async () => {
    const source = await newDatabase();
    const all = await readMigrations(MIGRATIONS);
    const older = all.filter(({ name }) => name < '20261224');
    await migrateTo(source, older);
    const run = randomUUID();
    await sql(source, `INSERT INTO "MeasurementRun" VALUES ('a', $1, 5), ('b', $1, 9), ('c', $1, 9)`, [run]);
    const before = await rowsOf(source);

    const { databaseUrl, migrated } = await restored(await backupOf(source));
    expect(await rowsOf(source)).toEqual(before);
    expect(migrated).toBe(all.length - older.length);
    expect((await rowsOf(databaseUrl)).MeasurementRun).toEqual([`(${run},9)`]);
    await migrateTo(source, all);
    expect(await definitionsOf(databaseUrl)).toEqual(await definitionsOf(source));
  });

  test("finds a later migration's partitions, triggers and sequences, and says what is not Roamwall's", async () => {
    const migrations = scratch();
    cpSync(MIGRATIONS, migrations, { recursive: true });
    mkdirSync(join(migrations, '99990101000000_more'));
    writeFileSync(
      join(migrations, '99990101000000_more', 'migration.sql'),
      `CREATE TABLE parted (id int GENERATED ALWAYS AS IDENTITY, day date, twice int GENERATED ALWAYS AS (id * 2) STORED,
         PRIMARY KEY (id, day)) PARTITION BY RANGE (day);
       CREATE INDEX ON parted (day);
       CREATE TABLE january PARTITION OF parted FOR VALUES FROM (MINVALUE) TO ('2026-02-01');
       CREATE TABLE echo (id int, day date, FOREIGN KEY (id, day) REFERENCES parted);
       CREATE FUNCTION echo() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO echo VALUES (NEW.id, NEW.day); RETURN NULL; END $$;
       CREATE TRIGGER echo AFTER INSERT ON parted FOR EACH ROW EXECUTE FUNCTION echo();`,
    );
    const source = await newDatabase();
    await migrateTo(source, await readMigrations(migrations));
    await sql(
      source,
      `ALTER TABLE parted DETACH PARTITION january; DROP TABLE january;
       CREATE TABLE "late ""winter""" PARTITION OF parted FOR VALUES FROM ('2026-01-15') TO ('2026-03-01');
       INSERT INTO parted (day) VALUES ('2026-02-03'), ('2026-02-04');
       CREATE TABLE notes AS SELECT 'of the DBA' AS text`,
    );
    const { databaseUrl, notes } = await restored(await backupOf(source, {}, migrations), migrations);
    expect(notes).toContain("The table notes is not Roamwall's, and was left out.");
    await sql(databaseUrl, `INSERT INTO parted (day) VALUES ('2026-01-20')`);
    const rows = await rowsOf(databaseUrl);
    expect(rows['late winter']).toEqual(['(1,2026-02-03,2)', '(2,2026-02-04,4)', '(3,2026-01-20,6)']);
    expect(rows.echo).toEqual(['(1,2026-02-03)', '(2,2026-02-04)', '(3,2026-01-20)']);
  });
});

describe('after a restore of an older backup', () => {
  test('a running engine follows, no number comes round again, and nothing is lost or counted twice', async () => {
    const hook = await startWebhook();
    const config = samplePolicy();
    Object.assign(config.tables.Peer_Nodes[0], { Connect_To: undefined, IP_Addresses: ['127.0.0.1'] });
    const first = await start({ seed: { name: 'live', config } });
    await first.ok('POST', '/versions/live/copy', { newName: 'next' });
    await first.ok('POST', '/peers/take-out-of-service', { peer: 'hss' });
    await engineOf(first);
    const [report, meter] = [newRun('a'), newMeter()];
    const count = (number) => meter(Date.now() - 5000, { counters: { ProcessedByDrOrMatch: number } });
    const [counted, lost, fresh] = [count(1), count(10), count(100)];
    await first.report(report(1, { findings: [sampleFinding(1)] }));
    await sendIntervals(first, batchOf('a', [counted]));
    const { cookie } = await first.signIn();
    const breakCompile = async (server, name) => {
      await server.ok('POST', '/versions', { name });
      expect((await server.rest('POST', `/versions/${name}/promote`, {})).status).toBe(422);
    };
    const idOf = (name) => hook.requests.findLast(({ record }) => record.text.includes(name))?.record.id;
    const accept = hook.answer;
    hook.answer = (response) => response.writeHead(503).end();
    await first.ok('POST', '/outlets', {
      name: 'pager',
      settings: { kind: 'webhook', url: hook.url, minimumSeverity: 'warning' },
    });
    await breakCompile(first, 'queued');
    const file = await backupOf(first.databaseUrl);

    hook.answer = accept;
    await breakCompile(first, 'forgotten');
    await first.report(report(2, { findings: [sampleFinding(2)] }));
    await sendIntervals(first, batchOf('a', [lost]));
    await first.ok('POST', '/versions/next/promote', {});
    const engineIn = async (server) => (await server.ok('GET', '/engines')).items.find(({ name }) => name === 'e1');
    await eventually(() => engineIn(first)).toMatchObject({ version: 'next', snapshot: 2 });
    await eventually(() => idOf('forgotten')).toBeDefined();
    await first.stop();
    const sent = { queued: idOf('queued'), forgotten: idOf('forgotten') };
    hook.requests.length = 0;

    const { databaseUrl, notes } = await restored(file);
    expect(notes.slice(0, 3)).toEqual([
      'Engines that connect will run "live", whatever they run now.',
      'The peer hss will be out of service on every engine.',
      'The outlet "pager" will send, beginning with what it had yet to deliver.',
    ]);
    const server = await start({ databaseUrl, http: { host: '127.0.0.1', port: Number(new URL(first.url).port) } });
    expect((await server.http('GET', '/api/v1/me', { headers: { cookie } })).status).toBe(401);
    expect((await server.signIn(PASSWORD)).status).toBe(200);
    const since = new Date().toISOString();
    await eventually(async () => (await engineIn(server)).lastReportAt > since).toBe(true);
    await eventually(() => engineIn(server)).toMatchObject({ connected: true, version: 'live', snapshot: 1 });
    expect((await server.ok('POST', '/versions/next/promote', {})).snapshot).toBeGreaterThan(3600);

    await breakCompile(server, 'anew');
    await eventually(() => idOf('anew')).toBeGreaterThan(sent.forgotten);
    expect(idOf('queued')).toBe(sent.queued);

    await sendIntervals(server, batchOf('a', [counted, fresh]));
    expect(await server.ok('GET', '/measurements')).toMatchObject({ ProcessedByDrOrMatch: 101 });

    // The leap in their ids must not pass for that many findings.
    const { findings } = await server.services();
    const kept = async () => {
      await findings.retention.prune(new Date());
      return sql(databaseUrl, 'SELECT serial::int, id > 2 AS leapt FROM "VulnerableMessage" ORDER BY id LIMIT 2');
    };
    await server.ok('PUT', '/vulnerable-messages/retention', { days: 30, maxFindings: 1000 });
    const serials = (from, length) => Array.from({ length }, (_, index) => sampleFinding(from + index));
    for (let from = 3; from < 1002; from += 111) await server.report(report(from, { findings: serials(from, 111) }));
    expect(await kept()).toEqual([
      { serial: 1, leapt: false },
      { serial: 3, leapt: true },
    ]);
    await server.report(report(1002, { findings: serials(1002, 1) }));
    expect(await kept()).toMatchObject([{ serial: 3 }, { serial: 4 }]);
  });

  test('no engine gets a promotion whose time to confirm is over, and the restore says what will happen', async () => {
    const first = await withDrafts(start, 'risky');
    await first.report(newRun('a')(1));
    await first.ok('POST', '/sites/london/disable', {});
    await first.ok('POST', '/versions/risky/promote', { confirmWithinMinutes: 10 });
    await collect((await first.services()).logs, logFile(1), new Date());
    await first.stop();
    await passDeadline(first);

    const { databaseUrl, notes } = await restored(await backupOf(first.databaseUrl));
    expect(notes).toEqual([
      '"risky" awaited confirmation and its time is over, so engines that connect will run "live".',
      'Screening will be disabled for the site london.',
      expect.stringContaining('log-archives lacks 1 of the log archives'),
      expect.stringContaining('Revoke again'),
    ]);
    await sentTo(await (await start({ databaseUrl })).dial('a')).toEqual(['live']);
  });
});

describe('a backup', () => {
  test('holds one moment, in a file that only its owner reads and that appears whole', async () => {
    const server = await start({ seed: SEED });
    const file = await withClient(server.databaseUrl, async (client) => {
      await client.query('BEGIN; LOCK "DeletedDraft"');
      const backup = backupOf(server.databaseUrl);
      await lockWaiters(server).toBe(1);
      await client.query(`INSERT INTO "DeletedDraft" VALUES ('later', 1); COMMIT`);
      return backup;
    });
    expect(statSync(file).mode & 0o777).toBe(0o600);
    expect(readdirSync(dirname(file))).toEqual(['console.backup']);
    expect((await rowsOf((await restored(file)).databaseUrl)).DeletedDraft).toEqual([]);
  });

  test('that fails, or may not be written, leaves what was there', async () => {
    const server = await start();
    await server.stop();
    const { databaseUrl } = server;
    const file = newFile();
    writeFileSync(file, 'yesterday');
    const refuses = (options, cause, url = databaseUrl) =>
      expect(backupOf(url, options)).rejects.toMatchObject(plainly(cause));
    await refuses({ file }, 'exists already');
    await refuses({ file: dirname(file), overwrite: true }, 'name a plain file');
    await refuses({ file: join(dirname(file), 'nowhere', 'a') }, 'no such file or folder');
    await refuses({ file, overwrite: true }, 'nothing to back up', await newDatabase());

    const interruption = new AbortController();
    const backup = refuses({ file, overwrite: true, signal: interruption.signal }, 'was interrupted');
    while (readdirSync(dirname(file)).length < 2) await new Promise(setImmediate);
    interruption.abort();
    await backup;
    expect(readdirSync(dirname(file))).toEqual(['console.backup']);
    expect(readFileSync(file, 'utf8')).toBe('yesterday');

    await backupOf(databaseUrl, { file, overwrite: true });
    expect(readFileSync(file, 'latin1')).toMatch(/^Roamwall backup, format 1\n/);
  });
});

describe('a restore refuses', () => {
  const sample = readFileSync(SAMPLE);
  const fileOf = (bytes) => {
    const file = newFile();
    writeFileSync(file, bytes);
    return file;
  };
  const flipped = (at) => fileOf(sample.map((byte, index) => (index === at ? byte ^ 1 : byte)));
  const unquoted = { of: 'Version', bound: 'DEFAULT; SELECT 1' };

  test.for([
    ['no file', newFile, 'no such file'],
    ['a folder', scratch, 'not a plain file'],
    ['an empty file', () => fileOf(''), 'not a Roamwall backup'],
    ['a configuration file', () => fileOf(JSON.stringify(SEED.config)), 'not a Roamwall backup'],
    ['a first line alone', () => fileOf(sample.subarray(0, 26)), 'cut off'],
    ['half a file', () => fileOf(sample.subarray(0, sample.length / 2)), 'cut off'],
    ['all but the last byte', () => fileOf(sample.subarray(0, -1)), 'cut off'],
    ['one changed bit', () => flipped(3000), 'has been altered'],
    ['a later format', () => fileOf('Roamwall backup, format 2\nwhatever'), 'newer release'],
    [
      'a later schema',
      () => rewritten(({ migrations }) => migrations.push({ name: '9', checksum: '' })),
      'newer release',
    ],
    ['another migration', () => rewritten(({ migrations }) => (migrations[0].checksum = '')), 'another text'],
    [
      'a statement for a bound',
      () => rewritten(({ tables }) => (tables[0].partition = unquoted)),
      'manifest cannot be read',
    ],
  ])('%s, before it creates a database', async ([, make, cause]) => {
    const dataDir = join(scratch(), 'data');
    await expect(restoreInto(undefined, await make(), { dataDir })).rejects.toMatchObject(plainly(cause));
    expect(existsSync(dataDir)).toBe(false);
  });

  test('rows that do not fit, and leaves the database empty', async () => {
    const url = await newDatabase();
    for (const [change, cause] of [
      [(_, texts) => (texts.Version = `nonsense\n${texts.Version.repeat(20_000)}`), 'the database is as it was'],
      [(_, texts) => (texts.User = ''), 'violates foreign key'],
      [(_, texts) => delete texts.Version, 'as it was'],
      [(manifest) => manifest.tables.shift(), 'lacks the table'],
    ]) {
      await expect(restoreInto(url, await rewritten(change))).rejects.toMatchObject(plainly(cause));
      expect(await rowsOf(url)).toEqual({});
    }
  });

  test('a database that holds data, or that a console runs on even if it was emptied', async () => {
    const dataDir = scratch();
    const server = await start({ seed: SEED, dataDir });
    const refuses = (url, cause) => expect(restoreInto(url, SAMPLE, { dataDir })).rejects.toMatchObject(plainly(cause));
    await refuses(undefined, 'A console is running');
    await sql(server.databaseUrl, 'DROP SCHEMA public CASCADE; CREATE SCHEMA public');
    await refuses(server.databaseUrl, 'A console is running');
    const holders = `FROM pg_locks JOIN pg_database ON oid = database WHERE datname = current_database() AND classid = 26665`;
    const [{ pid }] = await sql(server.databaseUrl, `SELECT pid, pg_terminate_backend(pid) ${holders}`);
    await eventually(() => sql(server.databaseUrl, `SELECT ${holders} AND pid <> ${pid}`)).toHaveLength(1);
    await server.stop();

    await restoreInto(server.databaseUrl, SAMPLE);
    const before = await rowsOf(server.databaseUrl);
    await refuses(server.databaseUrl, 'not empty');
    expect(await rowsOf(server.databaseUrl)).toEqual(before);
  });
});
