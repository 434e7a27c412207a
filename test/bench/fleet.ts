// Times a console and two engines with a large policy, beside the demo's small one: npm run bench:fleet
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { demoPolicy } from '@roamwall/simulator';
import { findChromium } from '../browser/support/chromium.js';
import { PASSWORD, roamwall, startProduct } from '../browser/support/product';
import { machine } from '../support/machine';
import { timeGrid } from './grid';
import { LARGE, largePolicy } from './large-policy';
import { Timings } from './timings';

const ROUNDS = 5;
const PUSH = 'Compile and push, until both engines run it';
const PUSH_TARGET_MS = 3_000;
const POLICIES = { small: demoPolicy(), large: largePolicy() };

const timings = new Timings(Object.keys(POLICIES));

async function untilRunning(product, version) {
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; await sleep(25)) {
    const { items } = await product.api('GET', '/engines');
    if (items.length === 2 && items.every((engine) => engine.connected && engine.version === version)) return;
  }
  throw new Error(`The engines did not come to run ${version}.`);
}

async function timeRound(product, page, size, round) {
  const time = (measure, action) => timings.time(measure, size, action);
  const [original, name] = [`${size}-${round}`, `${size}-${round}-edited`];
  await time('Store a configuration file', () =>
    product.api('POST', '/versions', { name: original, config: POLICIES[size] }),
  );
  await time('Copy it to a draft', () => product.api('POST', `/versions/${original}/copy`, { newName: name }));
  await timeGrid(page, product.url, name, time);
  await page.goto('about:blank');
  await sleep(1_000);
  await time('Compare it with the original', () => product.api('GET', `/versions/${name}/diff?against=${original}`));
  await time(PUSH, async () => {
    await product.api('POST', `/versions/${name}/promote`, {});
    await untilRunning(product, name);
  });
  await product.api('DELETE', `/versions/${original}`);
}

const product = await startProduct(roamwall('console'));
const browser = await chromium.launch(await findChromium());
try {
  await Promise.all(['one', 'two'].map((name) => product.startEngine(name)));
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.request.post(`${product.url}/api/auth/sign-in/username`, {
    data: { username: 'admin', password: PASSWORD },
  });
  for (let round = 1; round <= ROUNDS; round++) {
    console.error(`Round ${round} of ${ROUNDS}…`);
    for (const size of Object.keys(POLICIES)) await timeRound(product, page, size, round);
  }
} finally {
  await browser.close();
  await product.stop();
}

console.log(machine());
console.log(
  `Small: the demo's policy. Large: ${LARGE.partners} partners, ${LARGE.peers} peers, ${LARGE.journeys} travel times.`,
);
timings.print();

const slowest = timings.of(PUSH, 'large').at(-1);
const met = slowest < PUSH_TARGET_MS;
console.log(
  `\nThe slowest compile and push took ${slowest} ms: the target of ${PUSH_TARGET_MS} ms is ${met ? 'met' : 'missed'}.`,
);
process.exitCode = met ? 0 : 1;
