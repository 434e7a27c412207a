import { parseConfig } from '@roamwall/policy';
import { hashPassword } from 'better-auth/crypto';
import { expect, test } from 'vitest';
import { migrate, readMigrations } from '../src/server/database/migrate';
import { eventually, PASSWORD, useConsoles } from './harness';
import { MIGRATIONS, sql, withClient } from './postgres';
import { edit, sentTo, statuses } from './rollouts';
import { batchOf, newMeter, samplePolicy, sendIntervals } from './samples';

const { start, newDatabase } = useConsoles();

/** The sample without what the first schema had no place for. */
function earlyTables() {
  const tables = structuredClone(parseConfig(samplePolicy()).tables);
  delete tables.Vendor_AVPs;
  delete tables.Exceptions;
  delete tables.AVPWLScr_Config;
  for (const row of tables.MsgRateMon_Config) delete row.Count_Per;
  for (const row of [...tables.Peer_Nodes, ...tables.Routes]) delete row.Sites;
  for (const row of tables.Peer_Nodes) delete row.Require_TLS;
  for (const row of tables.Security_Countermeasure_Config) {
    delete row.If_No_State;
    delete row.Match_By;
  }
  delete tables.System_Config_Options.Learning_Period;
  delete tables.System_Config_Options.Use_Builtin_Travel_Times;
  delete tables.System_Config_Options.Builtin_Travel_Speed;
  delete tables.System_Config_Options.Require_3GPP_Form_For_OhOrFrmChk;
  delete tables.System_Config_Options.Require_3GPP_Form_For_DhDrFrmChk;
  tables.Routes.pop();
  return tables;
}

/** As the console left it when the first migration was the only one: `a` was promoted, then `b`, then `a` again. */
async function earlyDatabase(tables) {
  const url = await newDatabase();
  const [initial] = await readMigrations(MIGRATIONS);
  await withClient(url, (client) => migrate(client, [initial]));
  await sql(
    url,
    `INSERT INTO "Version" (name, status, "createdBy") VALUES
       ('a', 'Production', 'admin'), ('b', 'Archived', 'admin'), ('draft', 'Development', 'admin');
     INSERT INTO "AuditEvent" (actor, action, version, summary) VALUES
       ('the console', 'version.promote', 'a', 'Promoted a as snapshot 1'),
       ('admin', 'version.promote', 'b', 'Promoted b as snapshot 2, in place of a'),
       ('admin API key', 'version.promote', 'a', 'Promoted a as snapshot 3, in place of b');
     INSERT INTO "Engine" (name, site, "heardAt", status) VALUES
       ('local', 'default', now(), '{"snapshot": {"number": 3, "version": "a"}, "refused": null, "traffic": {}, "peers": []}');
     INSERT INTO "MeasurementSample" VALUES
       ('local', now() AT TIME ZONE 'UTC' - interval '3 days', '{"ProcessedByAppIdWL": 5, "DroppedByAppIdWL": 0}'),
       ('local', now() AT TIME ZONE 'UTC' - interval '1 minute', '{"ProcessedByAppIdWL": 12, "DroppedByAppIdWL": 2}');
     INSERT INTO "User" (id, name, username, email, "updatedAt") VALUES ('1', 'admin', 'admin', 'admin@roamwall.invalid', now())`,
  );
  await sql(
    url,
    `INSERT INTO "Account" (id, "accountId", "userId", "providerId", password, "updatedAt")
     VALUES ('2', '1', '1', 'credential', $1, now())`,
    [await hashPassword(PASSWORD)],
  );
  await sql(url, 'INSERT INTO "Snapshot" ("versionId", config) VALUES (1, $1), (2, $1), (1, $1)', [
    JSON.stringify({ format: 1, tables }),
  ]);
  for (const [table, rows] of Object.entries(tables)) {
    const stored = [1, 2, 3].flatMap((versionId) =>
      [rows].flat().map((row, index) => ({
        ...{ versionId, id: index + 1, revision: 1, ...row },
        ...(row.Application_ID === '*' && { Application_ID: null }),
      })),
    );
    await sql(url, `INSERT INTO "${table}" SELECT * FROM json_populate_recordset(NULL::"${table}", $1)`, [
      JSON.stringify(stored),
    ]);
  }
  return url;
}

test('a database of the first schema opens whole, and its work goes on', async () => {
  const config = { format: 1, tables: earlyTables() };
  const server = await start({ databaseUrl: await earlyDatabase(config.tables) });
  const headers = { cookie: (await server.signIn()).cookie };
  expect((await server.http('GET', '/api/v1/me', { headers })).body).toEqual({ name: 'admin', role: 'administrator' });
  expect(server.passwords).toEqual([]);

  expect(await statuses(server)).toEqual({ a: 'Production', b: 'Archived', draft: 'Development' });
  for (const name of ['a', 'b', 'draft']) {
    expect((await server.ok('GET', `/versions/${name}/export`)).tables).toEqual(parseConfig(config).tables);
  }
  expect((await server.ok('GET', '/promotions')).items).toMatchObject([
    { kind: 'Rollback', version: 'a', replaced: 'b', actor: 'admin API key' },
    { kind: 'Promotion', version: 'b', replaced: 'a', actor: 'admin' },
    { kind: 'Promotion', version: 'a', replaced: null, actor: 'the console' },
  ]);
  expect((await server.ok('GET', '/engines')).items).toMatchObject([{ name: 'local', enabled: true, version: 'a' }]);
  expect(await server.ok('GET', '/peers')).toEqual({ items: [] });

  const counted = newMeter()(Date.now() - 5000, { counters: { ProcessedByAppIdWL: 100 } });
  await sendIntervals(server, batchOf('local', [counted]));
  expect(await server.ok('GET', '/measurements')).toMatchObject({ ProcessedByAppIdWL: 112, DroppedByAppIdWL: 2 });
  const { counters } = await server.ok('GET', '/measurements/summary');
  expect(counters).toEqual({ ProcessedByAppIdWL: 107, DroppedByAppIdWL: 2 });

  const stream = await server.dial('local');
  await eventually(stream.snapshots).toEqual([{ format: 1, number: 3, version: 'a', config }]);
  expect((await edit(server, 'draft')).body).toMatchObject({ id: 2 });
  await server.ok('POST', '/versions/draft/promote', { confirmWithinMinutes: 10 });
  await server.ok('POST', '/versions/draft/rollback');
  await server.ok('POST', '/versions/b/promote', {});
  await sentTo(stream).toEqual(['a', 'draft', 'a', 'b']);
});
