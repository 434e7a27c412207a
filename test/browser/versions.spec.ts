import { readFileSync } from 'node:fs';
import { compile, TABLES } from '@roamwall/policy';
import { demoPolicy } from '@roamwall/simulator';
import { boxOf, fieldOf, gridRows, press, promote } from './support/actions';
import { expect, test } from './support/fixtures';

const productionOf = async (product) =>
  (await product.api('GET', '/versions')).items.find(({ status }) => status === 'Production').name;

async function act(page, version, action) {
  await press(page, `Actions for ${version}`);
  await page.getByRole('menuitem', { name: action }).click();
}

test.use({ expectedFailures: /4(00|09|22)/ });

test('a draft is copied, exported and deleted', async ({ page, product }) => {
  const production = await productionOf(product);
  await page.goto('/versions');
  await press(page, 'New draft');
  await page.getByLabel('Name', { exact: true }).fill(production);
  await press(page, 'Create draft');
  await expect(fieldOf(page, 'name').getByRole('alert')).toContainText(production);
  await page.getByLabel('Name', { exact: true }).fill('Été 2');
  await press(page, 'Create draft');
  await expect(page.getByText('“Été 2” is a draft.')).toBeVisible();

  await page.getByRole('link', { name: 'Versions' }).click();
  const downloading = page.waitForEvent('download');
  await act(page, 'Été 2', 'Export');
  const exported = JSON.parse(readFileSync(await (await downloading).path(), 'utf8'));
  expect(exported.tables).toEqual(compile(demoPolicy()).snapshot.tables);

  await act(page, 'Été 2', 'Delete');
  await press(page, 'Delete draft');
  await expect(page.getByRole('link', { name: 'Été 2' })).toBeHidden();
  await page.getByRole('link', { name: 'Audit log' }).click();
  await expect(page.getByRole('row').nth(1)).toContainText(/admin.*Été 2.*Deleted/);
});

test('a failed compile shows every finding and event 33309, and changes nothing', async ({
  page,
  product,
  newDraft,
}) => {
  const production = await productionOf(product);
  const draft = await newDraft({ Peer_Nodes: [], AppIdWL_Config: [] });
  const { findings } = await product.api('GET', `${draft.route}/check`);
  expect(findings.length).toBeGreaterThan(10);

  await page.goto(draft.at('/versions/review'));
  await promote(page);
  await expect(page.getByText(`“${draft.name}” was not promoted`)).toBeVisible();
  const shown = page.getByRole('list', { name: 'Findings' }).locator('p');
  await expect(shown.first()).toBeInViewport();
  expect((await shown.allTextContents()).sort()).toEqual(findings.map(({ message }) => message).sort());

  await page.getByRole('link', { name: 'event 33309' }).click();
  await expect(page.getByRole('row').filter({ hasText: draft.name })).toContainText('33309');
  expect(await productionOf(product)).toBe(production);
});

test('a draft is still open after a look at another page', async ({ page, newDraft }) => {
  const draft = await newDraft();
  await page.goto(draft.at('/'));
  const navigation = page.getByRole('navigation', { name: 'Main' });
  await navigation.getByRole('link', { name: 'Engines' }).click();
  await expect(page.getByRole('rowgroup', { name: 'Engine local' })).toBeVisible();
  await expect(navigation.getByRole('link', { name: 'Countermeasures' })).toHaveAttribute('href', draft.at('/'));
});

test('the confirmation shows the warnings, and holds only for what was reviewed', async ({
  page,
  product,
  newDraft,
}) => {
  const production = await productionOf(product);
  const draft = await newDraft({ TTL_Config: [{ Countermeasure_Type: 'PreLocChk', State_Data_TTL: 60 }] });
  await page.goto(draft.at('/versions/review'));
  await press(page, 'Promote…');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('link', { name: 'TTL_Config, row 1, State_Data_TTL' })).toBeVisible();

  await product.api('POST', `${draft.route}/tables/AppIdWL_Config/rows`, { values: { Application_ID: 4 } });
  await press(dialog, 'Promote');
  await expect(dialog.getByRole('alert')).toContainText('has been edited since');
  expect(await productionOf(product)).toBe(production);

  await press(dialog, 'Review again');
  await expect(dialog.getByRole('list', { name: `Differences in ${TABLES.AppIdWL_Config.title}` })).toContainText(
    /Added\s*4/,
  );
});

test('any two versions are compared, a page at a time', async ({ page, newDraft }) => {
  const applications = (count) => Array.from({ length: count }, (_, index) => ({ Application_ID: 1001 + index }));
  const [peers, ...sets] = demoPolicy().tables.Foreign_WL_Peers_Cfg_Sets;
  const from = await newDraft({ AppIdWL_Config: applications(1) });
  const to = await newDraft({
    AppIdWL_Config: applications(26),
    Foreign_WL_Peers_Cfg_Sets: [{ ...peers, Peer_List: [...peers.Peer_List, 'newcomer'] }, ...sets],
  });
  await page.goto('/versions');
  await act(page, to.name, 'Compare');
  await page.getByLabel('From', { exact: true }).selectOption(from.name);
  await expect(page.getByText('0 removed, 1 changed, 25 added, in 2 tables')).toBeVisible();
  await expect(page.locator('ins')).toHaveText('gains newcomer');

  const rows = page.getByRole('list', { name: `Differences in ${TABLES.AppIdWL_Config.title}` }).getByRole('listitem');
  await expect(rows).toHaveCount(20);
  await press(page, 'Next page');
  await expect(rows).toHaveCount(5);
  await press(page, 'Swap');
  await expect(rows.first()).toContainText(/Removed\s*1002/);
});

test('Production and Archived are read-only, and an Archived version rolls back', async ({
  page,
  product,
  newDraft,
}) => {
  const first = await productionOf(product);
  const second = await newDraft();
  await product.api('POST', `/versions/${encodeURIComponent(first)}/copy`, { newName: 'overtaken' });
  await product.api('POST', `${second.route}/promote`, {});

  await page.goto('/versions/review?version=overtaken');
  await expect(page.getByText(`Production is now “${second.name}”`)).toBeVisible();

  for (const [status, version] of Object.entries({ Production: second.name, Archived: first })) {
    await page.goto(`/tables/Routes?${new URLSearchParams({ version })}`);
    await expect(page.getByText(`${status} is read-only.`)).toBeVisible();
    await gridRows(page).first().dblclick();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await expect(page.getByRole('button', { name: /^(Insert|Edit|Delete) row/ })).toHaveCount(0);
    await page.getByRole('link', { name: 'Local node' }).click();
    await expect(boxOf(page, 'Origin_Host')).toBeDisabled();
    await expect(page.getByRole('button', { name: 'Save' })).toHaveCount(0);
  }

  await page.goto('/versions/review');
  await page.getByRole('link', { name: 'Review a rollback' }).click();
  await expect(page.getByText('To roll back to this version, promote it again.')).toBeVisible();
  const review = page.url();
  await page.getByRole('link', { name: 'Versions' }).click();
  await act(page, first, 'Check and promote again');
  await expect(page).toHaveURL(review);
  await promote(page);
  await expect(page.getByRole('link', { name: `1 engine runs “${first}”` })).toBeVisible();
});
