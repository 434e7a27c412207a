import { air, HOME, Network, Operator, resultOf, Roaming, ROAMING_PEERS } from '@roamwall/simulator';
import { gridRows, press, promote, saveRow, signIn } from './support/actions';
import { expect, watchedTest as test } from './support/fixtures';
import {
  addNetworks,
  fillPeers,
  getStarted,
  nextStep,
  peerOf,
  SIMULATED_ANSWERS,
  stepOf,
} from './support/getting-started';
import { PASSWORD, roamwall, startProduct } from './support/product';

let product;
test.beforeAll(async () => (product = await startProduct(roamwall('console'))));
test.afterAll(() => product?.stop());

/** Leaves the console empty for the next test. */
const deleteDraft = async () => {
  const [draft] = (await product.api('GET', '/versions')).items;
  await product.api('DELETE', `/versions/${draft.name}`);
};

async function enterAs(page, role) {
  await product.api('POST', '/users', { name: role, role, password: PASSWORD });
  await page.goto(product.url);
  await signIn(page, PASSWORD, role);
}

const paste = (box, text) =>
  box.evaluate((input, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  }, text);

test('a viewer is told whom to ask for a policy', async ({ page }) => {
  await enterAs(page, 'viewer');
  await expect(page.getByText('Ask an operator')).toBeVisible();
  await expect(page.getByRole('link', { name: 'Get started' })).toBeHidden();
  await page.goto(`${product.url}/getting-started`);
  await expect(page.getByText('This page needs the role operator')).toBeVisible();
});

test('a console with no policy and no engine says what to do next', async ({ page }) => {
  const open = (name) => page.getByRole('navigation').getByRole('link', { name, exact: true }).click();
  await page.goto(`${product.url}/engines`);
  await signIn(page);
  await expect(page.getByText(`roamwall engine --console ${product.url}`)).toBeVisible();

  await open('Overview');
  await expect(page.getByRole('link', { name: 'Get started' })).toBeVisible();

  await open('Countermeasures');
  await expect(page.getByRole('heading', { name: 'Countermeasures' })).toBeVisible();
  await press(page, 'New draft');
  await press(page, 'Create draft');
  await expect(page.getByRole('row', { name: 'Local_Node' })).toContainText('1 error');

  await open('Countermeasures');
  const row = gridRows(page).filter({ hasText: 'DrOrMatch' });
  await expect(row).toContainText('Not set up');
  await press(page, 'Edit DrOrMatch');
  await page.getByRole('radio', { name: 'Enabled' }).check();
  await saveRow(page);
  await expect(row).toContainText(/Enabled\s*Detect only/);
  await page.goto(`${product.url}/engines`);
  await deleteDraft();
});

test('a mistake is shown at its field, and neither going back nor a reload loses an answer', async ({ page }) => {
  await enterAs(page, 'operator');
  await page.getByRole('link', { name: 'Get started' }).click();
  await press(page, 'Next');
  const network = page.getByRole('combobox', { name: 'Your network' });
  await expect(network).toHaveAccessibleDescription(/Add your own network/);
  await expect(network).toBeFocused();
  await network.fill('vodafone uk');
  await page.getByRole('option', { name: 'Vodafone UK, United Kingdom' }).click();
  await expect(page.getByLabel('Home realm')).toHaveAttribute('placeholder', HOME.realm);

  await nextStep(page, 'Peers');
  const [hss, mme, , , carrier] = SIMULATED_ANSWERS.peers;
  await fillPeers(page, [hss, { ...mme, addresses: ['10.1'] }, carrier]);
  await press(page, 'Next');
  const addresses = peerOf(page, 2).getByLabel('Connects from');
  await expect(addresses).toHaveAccessibleDescription(/"10.1" is not an IP address/);
  await expect(addresses).toBeFocused();
  await addresses.fill('10.0.0.1');
  await nextStep(page, 'Partners');

  const partner = page.getByRole('combobox', { name: 'Partner' });
  await paste(partner, 'Orange\t208\t01\r\nOurselves\t234\t15\r\nUnlisted\t208\t59\r\n');
  await expect(page.getByRole('listitem', { name: '23415' })).toContainText('your own network');
  await expect(page.getByRole('listitem', { name: '20859' })).toContainText('not in the list');
  await partner.fill('262-01');
  await page.reload();
  await page.goBack();
  await expect(addresses).toHaveValue('10.0.0.1');
  await nextStep(page, 'Partners');
  await expect(page.getByText('4 listed, 1 refused, 1 with a warning')).toBeVisible();
  await press(page, 'Remove the refused');

  await nextStep(page, 'Summary');
  await stepOf(page, 'Summary').getByText('Realms', { exact: true }).click();
  await expect(page.getByRole('region', { name: 'Realms' })).toContainText('epc.mnc001.mcc262.3gppnetwork.org');
  await press(page, 'Create the draft');
  await expect(page.getByRole('list', { name: 'Next steps' })).toContainText('An engineer does this');
  const { tables } = await product.api('GET', '/versions/first-policy/export');
  expect(tables.MCC_MNC_List.map(({ MCC_MNC }) => MCC_MNC)).toEqual(['23415', '20801', '20859', '26201']);
  await deleteDraft();
});

test('from an empty console to a promoted policy that relays lawful roaming without a finding', async ({ page }) => {
  await enterAs(page, 'engineer');
  const version = await getStarted(page);
  await expect(page.getByText('0 errors, 0 warnings')).toBeVisible();
  const review = page.url();

  await page.goto(`${product.url}/tables/Realm_List?version=${version}`);
  await press(page, 'Add partners');
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox', { name: 'Partner' }).fill('23415');
  await press(dialog, 'Add to the draft');
  await expect(dialog.getByRole('alert')).toBeFocused();
  await press(dialog, 'Remove 23415');
  await addNetworks(dialog, ['20801', '222-10']);
  await expect(dialog.getByRole('listitem', { name: '20801' })).toContainText('Already there');
  await expect(dialog).toContainText('Adds 1 network and 1 realm.');
  await press(dialog, 'Add to the draft');
  await expect(gridRows(page).filter({ hasText: 'epc.mnc010.mcc222.3gppnetwork.org' })).toBeVisible();

  await page.goto(review);
  await promote(page);
  await expect.poll(async () => (await product.api('GET', `/versions/${version}`)).status).toBe('Production');
  const engine = await product.startEngine('first');
  await expect.poll(async () => (await product.api('GET', '/engines')).items[0]?.version).toBe(version);
  await page.goto(`${product.url}/getting-started?created=${version}`);
  await expect(page.getByRole('list', { name: 'Next steps' }).getByText('Done')).toHaveCount(2);

  await page.goto(review);
  await expect(page.getByText('No peer is connected.')).toBeVisible();
  const network = await Network.connect(engine.diameter, ROAMING_PEERS);
  await expect(page.getByText('No peer is connected.')).toBeHidden();
  const roaming = new Roaming(network, { seed: 1 });
  for (let step = 0; step < 100; step++) await roaming.step();
  // The partner that was added, and then a stranger, whose finding shows that the counts have all arrived.
  for (const plmn of ['22210', '22201']) {
    const request = air({ from: new Operator(plmn).mme(), to: HOME, imsi: HOME.imsi() });
    expect(resultOf(await network.node(ROAMING_PEERS.at(-1)).request(request))).toBe(2001);
  }
  await network.close();
  const reasons = async () => (await product.api('GET', '/vulnerable-messages')).items.map(({ reason }) => reason);
  await expect.poll(reasons).toEqual(['Origin-Realm epc.mnc001.mcc222.3gppnetwork.org is not a listed foreign realm']);
});
