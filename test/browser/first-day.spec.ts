import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { air, FRANCE, HOME, resultOf, SimulatedNode, SPARE_PEER, textOf } from '@roamwall/simulator';
import { fill, gridRows, pick, press, promote, saveRow, signIn } from './support/actions';
import { expect, watchedTest } from './support/fixtures';
import { FREE_DIAMETER_PORT, NPM_START, startProduct } from './support/product';

const test = watchedTest.extend({
  demo: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const demo = await startProduct([...NPM_START, '--demo', ...FREE_DIAMETER_PORT]);
      await use(demo);
      await demo.stop();
    },
    // Long enough for a build, should the sources have changed.
    { timeout: 600_000 },
  ],
  async peer({ demo }, use) {
    const peer = new SimulatedNode(SPARE_PEER);
    await peer.dial(demo.diameter());
    await use(peer);
    await peer.close();
  },
});

test('a change made in the browser rejects an abusive request, while roaming passes', async ({ demo, peer, page }) => {
  const askFrom = (node) => peer.request(air({ from: node, to: HOME, imsi: HOME.imsi(1) }));
  const roam = () => askFrom(FRANCE.mme());
  const poseAsHome = () => askFrom(HOME.mme(9));
  const { connection } = peer;
  const row = gridRows(page).filter({ hasText: 'DrOrMatch' });

  await test.step('sign in, and find the 19 countermeasures in running order', async () => {
    await page.goto(demo.url);
    await signIn(page);
    await expect(gridRows(page).locator('th')).toContainText([...COUNTERMEASURE_NAMES]);
    await expect(row).toContainText('Detect only');
  });

  await test.step('the abuse is only detected, and reaches the HSS', async () => {
    await expect.poll(async () => resultOf(await roam())).toBe(2001);
    const answer = await poseAsHome();
    expect([resultOf(answer), textOf(answer, 'Origin-Host')]).toEqual([2001, HOME.hss().host]);
    await expect(row.locator('[data-counter=Detected]')).toHaveText(/^[1-9]/);
    await expect(row.locator('[data-counter=Rejected]')).toHaveText('0');
  });

  await test.step('set DrOrMatch to reject, in a draft', async () => {
    await press(page, 'Edit DrOrMatch');
    await page.getByLabel('Name', { exact: true }).fill('reject-posers');
    await press(page, 'Create draft');
    await page.getByRole('radio', { name: 'Reject with an answer' }).check();
    await pick(page, 'Result_Code', 'authorization', '5003 DIAMETER_AUTHORIZATION_REJECTED');
    await fill(page, 'Security_Countermeasure_Config', { Error_Message: 'Not from here' });
    await saveRow(page);
    await expect(row).toContainText('Reject 5003');
    expect(resultOf(await poseAsHome())).toBe(2001);
  });

  await test.step('review and promote, with roaming under way', async () => {
    await page.getByRole('link', { name: 'Review and promote' }).click();
    await expect(page.getByRole('region', { name: 'Edits in this draft' })).toContainText(
      /DrOrMatch.*Detect only → Reject/,
    );
    const results = new Set();
    let promoted = false;
    const roaming = async () => {
      while (!promoted) {
        results.add(resultOf(await roam()));
        await page.waitForTimeout(20);
      }
    };
    const promotion = async () => {
      await promote(page);
      await expect(page.getByRole('table', { name: 'Engines' })).toContainText(/reject-posers\s*Runs Production/);
    };
    await Promise.all([roaming(), promotion().finally(() => (promoted = true))]);
    expect([...results]).toEqual([2001]);
  });

  await test.step('the abuse is rejected and roaming passes, on the same connection', async () => {
    const answer = await poseAsHome();
    expect([resultOf(answer), textOf(answer, 'Error-Message')]).toEqual([5003, 'Not from here']);
    expect(resultOf(await roam())).toBe(2001);
    expect(peer.connection).toBe(connection);
  });

  await test.step('the counter leads to the message and its reason', async () => {
    await page.getByRole('link', { name: 'Watch the counters' }).click();
    await page.getByLabel('Period of the counters').selectOption('Last 24 hours');
    await expect(page).toHaveURL(/period=24h/);
    await row.locator('[data-counter=Rejected]').getByRole('link').click();
    await expect(page).toHaveURL(/vulnerable-messages\?.*last=86400/);
    const message = page.getByRole('row').filter({ hasText: SPARE_PEER.name });
    await expect(message).toContainText(new RegExp(`DrOrMatch\\s*Rejected\\s*spare\\s*${HOME.realm}\\s*318 AIR`));
    await expect(message).toContainText(`Origin-Realm equals Destination-Realm: ${HOME.realm}`);
  });
});
