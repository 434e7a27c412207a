import { readFileSync } from 'node:fs';
import writeExcelFile from 'write-excel-file/node';
import { gridRows, press } from './support/actions';
import { expect, test } from './support/fixtures';

const TABLE = 'MCC_MNC_List';
const network = (Network_Type, MCC_MNC) => ({ Network_Type, MCC_MNC });

test.use({ expectedFailures: /status of 40[09]/ });

test('a spreadsheet with bad rows is imported and mended; rows are pasted; exports import back', async ({
  page,
  product,
  newDraft,
}) => {
  const draft = await newDraft({ [TABLE]: [network('Home_Network', '00101'), network('Foreign_Network', '20801')] });
  const dialog = page.getByRole('dialog');
  const rowsOf = (name) => dialog.getByRole('table', { name, exact: true }).locator('tbody tr');
  const choose = (name, buffer) =>
    dialog.getByLabel('File', { exact: true }).setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });
  async function download(scope, button) {
    const [file] = await Promise.all([page.waitForEvent('download'), press(scope, button)]);
    return readFileSync(await file.path(), 'utf8');
  }
  const stored = async () => (await draft.stored(TABLE)).map(({ MCC_MNC }) => MCC_MNC);

  await page.goto(draft.at(`/tables/${TABLE}`));
  const sheet = [
    ['Roaming partners'],
    [],
    ['Network', 'MCC-MNC'],
    ['Foreign', 23415],
    ['Foreign', 102],
    ['Forein', 26201],
  ];
  const workbook = await writeExcelFile(sheet).toBuffer();
  for (const decision of ['Abort', 'Import the good rows']) {
    expect(await stored()).toEqual(['00101', '20801']);
    await press(page, 'Import…');
    await choose('partners.xlsx', workbook);
    await press(dialog, 'Preview');
    await expect(rowsOf('Bad rows')).toHaveText([/^5MCC_MNC.*leading zeros/, /^6Network_Type.*"Forein"/]);
    await expect(rowsOf('Changes')).toHaveText([/^4Add.*23415/]);
    await press(dialog, decision);
  }
  await expect(rowsOf('Skipped rows')).toHaveCount(2);
  const skipped = await download(dialog, 'Download bad rows');
  await press(dialog, 'Done');
  await expect(gridRows(page)).toHaveCount(3);

  await press(page, 'Import…');
  await choose('partners.pdf', Buffer.from('%PDF-1.7'));
  await press(dialog, 'Preview');
  await expect(dialog.getByRole('alert')).toContainText('The file is a PDF');
  await choose('mended.csv', Buffer.from(skipped.replace(',102', ',00102').replace(',Forein', ',Foreign')));
  await press(dialog, 'Preview');
  await press(dialog, 'Import');
  await expect(gridRows(page)).toHaveCount(5);

  await press(page, 'Import…');
  await dialog.getByLabel('Paste from a spreadsheet').check();
  await dialog.getByRole('textbox', { name: 'Rows' }).fill('Home\t00101\nForeign\t23415.0\nHome\t00102\n');
  await dialog.getByLabel('Replace the table').check();
  await press(dialog, 'Preview');
  await expect(dialog.getByText('The import removes 2 stored rows.')).toBeVisible();
  await product.api('POST', `${draft.route}/tables/${TABLE}/rows`, { values: network('Foreign_Network', '21401') });
  await press(dialog, 'Import');
  await expect(dialog.getByRole('alert')).toContainText('edited since the preview');
  await press(dialog, 'Preview again');
  await expect(dialog.getByText('The import removes 3 stored rows.')).toBeVisible();
  await press(dialog, 'Import');
  await expect(gridRows(page)).toHaveCount(3);
  expect(await download(page, 'Export CSV')).toBe(
    "\ufeffNetwork_Type,MCC_MNC\r\nHome_Network,'00101\r\nForeign_Network,23415\r\nHome_Network,'00102\r\n",
  );

  const config = await product.api('GET', `${draft.route}/export`);
  await page.goto('/versions');
  await press(page, 'Import…');
  await choose('from the lab.json', Buffer.from(JSON.stringify(config)));
  await press(dialog, 'Preview');
  await expect(dialog.getByLabel('Name of the new draft')).toHaveValue('from the lab');
  await press(dialog, 'Import');
  await expect(page.getByRole('link', { name: 'from the lab', exact: true })).toBeVisible();
  expect(await product.api('GET', '/versions/from%20the%20lab/export')).toEqual(config);
  // Other tests share this console, which holds only so many drafts.
  await product.api('DELETE', '/versions/from%20the%20lab');
});

test('an import into Production goes on in a new draft', async ({ page, newDraft }) => {
  await newDraft();
  await page.goto('/tables/Realm_List');
  await expect(page.getByRole('button', { name: 'Add partners' })).toBeVisible();
  await press(page, 'Import…');
  await press(page, 'Create draft');
  await expect(page.getByRole('dialog', { name: 'Import into Realms' })).toBeVisible();
});
