import { air, FRANCE, HOME, SimulatedNode, SPARE_PEER } from '@roamwall/simulator';
import { boxOf, press } from './support/actions';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';

test.use({ expectedFailures: /400/ });

test('findings arrive live, hold still while read, and are filtered by a click that Back undoes', async ({
  page,
  product,
}) => {
  const imsi = HOME.imsi(4711);
  const peer = new SimulatedNode(SPARE_PEER);
  await peer.dial(product.diameter());
  const spoof = (host) => peer.send(air({ from: FRANCE.mme(), to: HOME, imsi }).set('Origin-Host', host));
  const rows = page.getByRole('table', { name: 'Vulnerable messages' }).locator('tbody tr');

  spoof('first.example');
  await page.goto(`/vulnerable-messages?imsi=${imsi}&countermeasure=OhOrCstChk`);
  await expect(rows).toContainText(['first.example']);
  await rows.hover();
  spoof('second.example');
  await expect(page.getByText('Held while you read; more have come')).toBeVisible();
  await expect(rows).toContainText(['first.example']);
  await expect(rows).toHaveCount(1);
  await page.getByRole('heading', { level: 1 }).hover();
  await expect(rows).toContainText(['second.example', 'first.example']);
  await peer.close();

  await page.getByRole('list', { name: 'Origin-Host' }).getByRole('button', { name: 'second.example' }).click();
  await page.getByRole('menuitem', { name: 'Exclude this' }).click();
  await expect(page).toHaveURL(/notOriginHost=second\.example/);
  await expect(rows).toHaveText([/first\.example/]);
  await expect(page.getByRole('heading', { name: '1 finding' })).toBeVisible();
  await expectAccessible(page);
  await page.goBack();
  await expect(rows).toHaveCount(2);

  await press(page, 'Filter');
  await boxOf(page, 'field').selectOption('Country');
  await boxOf(page, 'value').fill('France');
  await press(page, 'Apply');
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveText('Give three digits.');
  await boxOf(page, 'value').fill('214');
  await press(page, 'Apply');
  await expect(page.getByText('No message matches')).toBeVisible();
  await press(page, 'Remove the filter: Country is 214');
  await expect(rows).toHaveCount(2);

  await page.getByRole('application', { name: /^Findings by/ }).press('Home');
  await page.keyboard.press('Enter');
  await expect(page).toHaveURL(/from=.*to=/);
  await expect(page.getByText('No message matches')).toBeVisible();
});

test('a link to all findings reaches as far back as they are kept', async ({ page, product }) => {
  const { days, maxFindings } = await product.api('GET', '/vulnerable-messages/retention');
  await product.api('PUT', '/vulnerable-messages/retention', { days: 3650, maxFindings });
  await page.goto(`/subscribers?imsi=${HOME.imsi(987654)}`);
  const link = page.getByRole('main').getByRole('link', { name: 'Vulnerable messages' });
  await expect(link).toHaveAttribute('href', new RegExp(`last=${3650 * 86_400}`));
  await link.click();
  await expect(page.getByRole('heading', { name: 'No message matches' })).toBeVisible();
  await product.api('PUT', '/vulnerable-messages/retention', { days, maxFindings });
});
