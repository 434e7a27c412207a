// Times a backup and a restore of a long history, and takes their peak memory: npm run bench:backup
import { execFileSync } from 'node:child_process';
import { mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { postgresFolderIn, startEmbeddedPostgres } from '../../apps/console/src/embedded-postgres';
import { migrate, readMigrations } from '../../apps/console/src/server/database/migrate';
import { MIGRATIONS, sql, withClient } from '../../apps/console/test/postgres';
import { silentLog } from '../../packages/host/src';
import { machine } from '../support/machine';
import { fillFindings } from './finding-history';

const FINDINGS = Number(process.env.FINDINGS ?? 5_000_000);
const COMMAND = fileURLToPath(new URL('../../bin/roamwall.js', import.meta.url));
const SAY_PEAK = 'data:text/javascript,process.on("exit", () => console.log(process.resourceUsage().maxRSS))';

const folder = await mkdtemp(join(tmpdir(), 'roamwall-bench-'));
const [source, target, file] = ['source', 'target', 'console.backup'].map((name) => join(folder, name));

async function inDatabase(dataDir, work) {
  const postgres = await startEmbeddedPostgres({ folder: postgresFolderIn(dataDir), log: silentLog });
  return work(postgres.url).finally(() => postgres.stop());
}

function measure(command, dataDir) {
  const began = performance.now();
  const output = execFileSync(process.execPath, ['--import', SAY_PEAK, COMMAND, command, file, '--data-dir', dataDir], {
    env: { ...process.env, DATABASE_URL: '', ROAMWALL_DEMO: '' },
    encoding: 'utf8',
  });
  const peakKib = Number(output.trim().split('\n').at(-1));
  console.log(
    `${command}: ${Math.round((performance.now() - began) / 1000)} s, ${Math.round(peakKib / 1024)} MiB at most`,
  );
}

const summarise = async (url) =>
  (await sql(url, 'SELECT count(*), sum(hashtext(finding::text)) FROM "VulnerableMessage" AS finding'))[0];

try {
  const before = await inDatabase(source, async (url) => {
    await withClient(url, async (client) => migrate(client, await readMigrations(MIGRATIONS)));
    await fillFindings(url, Date.now(), FINDINGS);
    const [{ server_version: version }] = await sql(url, 'SHOW server_version');
    console.log(`${FINDINGS.toLocaleString('en')} findings; PostgreSQL ${version}; ${machine()}`);
    return summarise(url);
  });
  measure('backup', source);
  console.log(`file: ${Math.round((await stat(file)).size / 2 ** 20)} MiB`);
  await rm(source, { recursive: true });
  measure('restore', target);
  const after = await inDatabase(target, summarise);
  if (after.count !== before.count || after.sum !== before.sum) throw new Error('The restored findings differ.');
} finally {
  await rm(folder, { recursive: true, force: true });
}
