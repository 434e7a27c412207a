// Times the overview and the explorer with a long history, beside a console that has none: npm run bench:noc
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { demoPolicy } from '@roamwall/simulator';
import { startEmbeddedPostgres } from '../../apps/console/src/embedded-postgres';
import { sql } from '../../apps/console/test/postgres';
import { silentLog } from '../../packages/host/src';
import { findChromium } from '../browser/support/chromium.js';
import { FREE_DIAMETER_PORT, PASSWORD, roamwall, startProduct } from '../browser/support/product';
import { machine } from '../support/machine';
import { fillFindings, FREQUENT, RARE } from './finding-history';
import { fillMeasurements, HISTORY } from './measurement-history';
import { Timings } from './timings';

const FINDINGS = 5_000_000;
const ROUNDS = 5;
const TARGET_MS = 1_000;
const [HOUR, DAY, MONTH] = [3600, 86_400, 30 * 86_400];

const overview = (params) => `/overview?${new URLSearchParams(params)}`;
const explorer = (params) => `/vulnerable-messages?${new URLSearchParams({ last: MONTH, ...params })}`;
const VIEWS = {
  'Overview, an hour': overview({ last: HOUR }),
  'Overview, a day': overview({ last: DAY }),
  'Overview, 30 days': overview({ last: MONTH }),
  'Overview, 30 days of one peer': overview({ last: MONTH, peer: HISTORY.peers[0] }),
  'Explorer, an hour': explorer({ last: HOUR }),
  'Explorer, a day': explorer({ last: DAY }),
  'Explorer, 30 days': explorer({}),
  'Explorer, 30 days of the worst peer': explorer({ foreignPeer: FREQUENT.foreignPeer }),
  'Explorer, 30 days without it': explorer({ notForeignPeer: FREQUENT.foreignPeer }),
  'Explorer, 30 days, three filters': explorer({ action: FREQUENT.action, mcc: FREQUENT.mcc, engine: FREQUENT.engine }),
  'Explorer, 30 days of a rare realm': explorer({ realm: RARE.realm }),
  'Explorer, 30 days of one IMSI': explorer({ imsi: RARE.imsi }),
  'Explorer, 30 days, text not found': explorer({ search: 'no such text' }),
};

/** From following a link in the console, as a person does, to the frame in which nothing is still loading. */
async function timeView(page, url, path, time) {
  await page.goto(`${url}/settings`);
  await page.waitForFunction(() => document.querySelector('main form') && !document.querySelector('[aria-busy]'));
  await time(() =>
    page.evaluate(async (path) => {
      globalThis.next.router.push(path);
      do await new Promise(requestAnimationFrame);
      while (!document.querySelector('main canvas, main [role=alert]') || document.querySelector('[aria-busy]'));
      await new Promise(requestAnimationFrame);
    }, path),
  );
  const problems = await page.locator('main [role=alert]').allTextContents();
  if (problems.length > 0) throw new Error(`${path}: ${problems.join(' ')}`);
}

const timings = new Timings(['No history', 'Long history']);
const folder = await mkdtemp(join(tmpdir(), 'roamwall-bench-'));
const postgres = await startEmbeddedPostgres({ folder: join(folder, 'postgres'), log: silentLog });
const [{ server_version: postgresVersion }] = await sql(postgres.url, 'SHOW server_version');
const cleanUps = [() => rm(folder, { recursive: true }), () => postgres.stop()];
try {
  const product = await startProduct([...roamwall('up'), ...FREE_DIAMETER_PORT], demoPolicy(), {
    DATABASE_URL: postgres.url,
  });
  cleanUps.push(() => product.stop());
  const browser = await chromium.launch(await findChromium());
  cleanUps.push(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.request.post(`${product.url}/api/auth/sign-in/username`, {
    data: { username: 'admin', password: PASSWORD },
  });

  const timeAll = async (column) => {
    for (let round = 1; round <= ROUNDS; round++) {
      console.error(`${column}: round ${round} of ${ROUNDS}…`);
      for (const [name, path] of Object.entries(VIEWS)) {
        await timeView(page, product.url, path, (action) => timings.time(name, column, action));
      }
    }
    await page.goto('about:blank');
  };
  await timeAll('No history');

  console.error('Storing the history, which takes some minutes and 8 GB of disk…');
  await product.halt();
  await fillFindings(postgres.url, new Date(), FINDINGS);
  await fillMeasurements(postgres.url, new Date());
  await sql(postgres.url, 'CHECKPOINT');
  await product.resume();
  await timeAll('Long history');
} finally {
  for (const cleanUp of cleanUps.reverse()) await cleanUp();
}

console.log(`${machine()}, PostgreSQL ${postgresVersion}`);
console.log(
  `Long history: ${FINDINGS} findings, and ${HISTORY.days} days of ${HISTORY.engines.length} engines with ${HISTORY.peers.length} peers.`,
);
timings.print();

const slowest = Math.round(Math.max(...Object.keys(VIEWS).map((name) => timings.median(name, 'Long history'))));
const met = slowest < TARGET_MS;
console.log(`\nThe slowest median is ${slowest} ms: the target of ${TARGET_MS} ms is ${met ? 'met' : 'missed'}.`);
process.exitCode = met ? 0 : 1;
