import { air, FRANCE, HOME, SimulatedNode, SPARE_PEER } from '@roamwall/simulator';
import { fill, gridRows, press, saveRow } from './support/actions';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';
import { ENGINE_TOKEN } from './support/product';

const MARKUP = '<img src=x onerror=alert(1)><b>bold</b>';

test("a peer's state is live, and its markup stays text", async ({ page, product }) => {
  await page.goto('/engines');
  const state = page.getByRole('row', { name: SPARE_PEER.name });
  await expect(state).toContainText('Closed');
  const peer = new SimulatedNode(SPARE_PEER);
  await peer.dial(product.diameter());
  await expect(state).toContainText('Open');

  const request = air({ from: FRANCE.mme(), to: HOME, imsi: HOME.imsi() });
  peer.send(request.set('Origin-Host', MARKUP).set('Session-Id', `${MARKUP};1`));
  await page.goto(`/vulnerable-messages?${new URLSearchParams({ originHost: MARKUP })}`);
  await expect(page.getByRole('list', { name: 'Origin-Host' })).toContainText(MARKUP);
  await expect(page.getByRole('group', { name: 'Filters' })).toContainText(`Origin-Host is ${MARKUP}`);
  await page.getByRole('button', { name: 'Details of' }).first().click();
  await expect(page.getByRole('dialog').getByText(`${MARKUP};1`)).toBeVisible();
  await expect(page.getByRole('dialog').getByText(MARKUP, { exact: true })).toBeVisible();
  await expect(page.locator('img[src=x], b:text-is("bold")')).toHaveCount(0);
  await peer.close();
});

test('an engine that has gone can be forgotten', async ({ page, product }) => {
  const link = new AbortController();
  const headers = { authorization: `Bearer ${ENGINE_TOKEN}` };
  await fetch(`${product.url}/engine/v1/snapshots?engine=old&site=north`, { headers, signal: link.signal });
  link.abort();

  await page.goto('/engines');
  await expect(page.getByRole('link', { name: /^1 of 2 engines run/ })).toBeVisible();
  await press(page.getByRole('rowgroup', { name: 'Engine old' }), 'Forget…');
  await press(page, 'Forget engine');
  await expect(page.getByRole('link', { name: /^1 engine runs/ })).toBeVisible();
});

test("a user's markup stays text in the grid, the findings and the audit log", async ({ page, newDraft }) => {
  const draft = await newDraft();
  await page.goto(draft.at('/tables/Routes'));
  await press(page, 'Edit row 1');
  await fill(page, 'Routes', { Peer_Name: MARKUP });
  await saveRow(page);
  await expect(gridRows(page).first()).toContainText(MARKUP);
  await expect(page.locator('main img, main b')).toHaveCount(0);

  await page.getByRole('link', { name: 'Review and promote' }).click();
  await expect(page.getByRole('table', { name: 'Changes' })).toContainText(MARKUP);
  await expect(page.getByRole('list', { name: 'Findings' })).toContainText(MARKUP);
  await expect(page.locator('main img, main b')).toHaveCount(0);
});

const PAGES = {
  monitoring: ['/overview', '/alarms', '/vulnerable-messages', '/subscribers', '/reports', '/events'],
  tables: ['/', '/tables', '/tables/Security_Countermeasure_Config', '/tables/System_Config_Options', '/dictionary'],
  versions: ['/versions', '/versions/review', '/versions/compare', '/getting-started'],
  operations: ['/engines', '/engines/tokens', '/logs', '/audit'],
  administration: ['/users', '/api-keys', '/outlets', '/settings'],
};

for (const [part, paths] of Object.entries(PAGES)) {
  test(`the pages of ${part} load, pass axe, and fit a phone's width`, async ({ page }) => {
    for (const path of paths) {
      await page.setViewportSize({ width: 1440, height: 900 });
      await page.goto(path);
      await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
      await expect(page.locator('[aria-busy]')).toHaveCount(0);
      await expect(page.locator('main').getByRole('alert')).toHaveCount(0);
      await expectAccessible(page);
      await page.setViewportSize({ width: 375, height: 700 });
      await expect.poll(() => page.evaluate('document.documentElement.scrollWidth'), path).toBeLessThanOrEqual(375);
    }
  });
}

test('the theme follows the system until one is chosen, which then lasts', async ({ page }) => {
  const isDark = () => page.evaluate('getComputedStyle(document.body).backgroundColor.match(/\\d+/)[0] < 128');
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('/');
  expect(await isDark()).toBe(true);
  await expect(gridRows(page)).toHaveCount(19);
  await page.getByRole('button', { name: 'Account' }).click();
  await page.getByRole('menuitem', { name: 'Light theme' }).click();
  await page.reload();
  expect(await isDark()).toBe(false);
});

test.describe('out of reach', () => {
  test.use({ expectedFailures: /ERR_INTERNET_DISCONNECTED/ });

  test('old counters are marked as old, until the console answers again', async ({ page, context }) => {
    await page.goto('/');
    await expect(page.locator('[data-counter=Processed]').first()).toHaveText(/\d/);
    await context.setOffline(true);
    await expect(page.getByText('Could not refresh the counters')).toBeVisible();
    await expect(page.getByRole('link', { name: 'Engine state unknown' })).toBeVisible();
    await expect(gridRows(page)).toHaveCount(19);
    await context.setOffline(false);
    await expect(page.getByText('Could not refresh')).toHaveCount(0);
  });
});
