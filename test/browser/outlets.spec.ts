import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { press } from './support/actions';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';

test.use({ expectedFailures: /status of 400/ });

test('an administrator adds a webhook, tests it, switches it off, and takes the MIB', async ({ page }) => {
  const tokens = [];
  const receiver = createServer((request, response) => {
    tokens.push(request.headers.authorization);
    response.writeHead(request.url === '/alarms' ? 204 : 404).end();
  });
  await once(receiver.listen(0, '127.0.0.1').unref(), 'listening');
  const url = `http://127.0.0.1:${receiver.address().port}`;
  const dialog = page.getByRole('dialog');
  const card = page.getByRole('region', { name: 'pager' });

  await page.goto('/outlets');
  await expect(page.getByText('Nothing is sent anywhere')).toBeVisible();
  await press(page, 'New outlet');
  await dialog.getByLabel('Name').fill('pager');
  await dialog.getByLabel('URL').fill(`${url}/mistyped`);
  await dialog.getByLabel('Authentication').selectOption('bearer');
  await dialog.getByLabel('Token').fill('first');
  await press(dialog, 'Create outlet');
  await press(card, 'Test pager');
  await expect(card.getByRole('alert')).toHaveText(`The test failed. ${url} answered 404 Not Found.`);

  await press(card, 'Edit pager');
  await expect(dialog.getByLabel('Token')).toBeEmpty();
  await dialog.getByLabel('URL').fill(`${url}/alarms`);
  await press(dialog, 'Save');
  await expect(dialog.getByLabel('Token')).toHaveAccessibleDescription(/not carried over/);
  await expectAccessible(page);
  await dialog.getByLabel('Token').fill('second');
  await press(dialog, 'Save');
  await press(card, 'Test pager');
  await expect(card.getByRole('status')).toContainText('The test was delivered.');
  expect([...new Set(tokens)]).toEqual(['Bearer first', 'Bearer second']);
  await card.getByRole('switch').press('Space');
  // It asks first if one of the demo's alarms happens to be waiting.
  const [off, confirm] = [card.getByText('Off', { exact: true }), dialog.getByRole('button', { name: 'Switch off' })];
  await expect(off.or(confirm)).toBeVisible();
  if (await confirm.isVisible()) await confirm.click();
  await expect(off).toBeVisible();
  await expectAccessible(page);

  await expect(page.getByText(/^0x80007ed905[0-9a-f]{24}$/)).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download the MIB')]);
  expect(await readFile(await download.path(), 'utf8')).toMatch(/^ROAMWALL-MIB DEFINITIONS/);

  await press(card, 'Delete pager');
  await press(dialog, 'Delete');
  await expect(page.getByText('Nothing is sent anywhere')).toBeVisible();
  receiver.close();
});
