import { boxOf, fieldOf, fill, gridRows, pick, press, saveRow } from './support/actions';
import { expect, test } from './support/fixtures';

async function insertInto(page, newDraft, table, tables = {}) {
  const draft = await newDraft({ [table]: [], ...tables });
  await page.goto(draft.at(`/tables/${table}`));
  await press(page, 'Insert row');
  return draft;
}

test('pickers lead from an application to a nested AVP and its named value', async ({ page, newDraft }) => {
  const draft = await insertInto(page, newDraft, 'SpecAVPScr_Config');
  await pick(page, 'Application_ID', 's6a', '16777251');
  await pick(page, 'Command_Code', 'insert', '319 IDR');
  await page.getByRole('radio', { name: 'Request' }).check();
  await pick(page, 'AVP_Name', 'subscriber-status', 'Subscription-Data;Subscriber-Status');
  await pick(page, 'AVP_Value', 'barring', 'OPERATOR_DETERMINED_BARRING');
  await saveRow(page);
  expect(await draft.stored('SpecAVPScr_Config')).toEqual([
    {
      Application_ID: 16777251,
      Command_Code: 319,
      Message_Type: 'Request',
      AVP_Name: 'Subscription-Data;Subscriber-Status',
      AVP_Value_Type: 'Enumerated',
      AVP_Value: '1',
    },
  ]);
});

test('a row can be entered by keyboard alone', async ({ page, newDraft }) => {
  const draft = await insertInto(page, newDraft, 'TimeDistChk_Config');
  await expect(boxOf(page, 'Node_ID_1')).toBeFocused();
  for (const country of ['france', 'japan']) {
    await page.keyboard.type(country.slice(1));
    await page.keyboard.press('Home');
    await page.keyboard.type(country[0]);
    await page.keyboard.press('Enter');
    await page.keyboard.press('Tab');
  }
  await page.keyboard.type('600');
  await page.keyboard.press('Enter');
  await expect(gridRows(page)).toContainText(['208 France']);
  expect(await draft.stored('TimeDistChk_Config')).toEqual([
    { Node_ID_1: '208', Node_ID_2: '440', Minimum_Transition_Time: 600 },
  ]);
});

test('places are networks when the options say so', async ({ page, newDraft }) => {
  await insertInto(page, newDraft, 'TimeDistChk_Config', {
    System_Config_Options: { MCC_Or_VPLMNID: 'VPLMNID_Based' },
  });
  await pick(page, 'Node_ID_1', 'germany telekom', '262/01');
  await expect(boxOf(page, 'Node_ID_1')).toHaveValue('62F210');
});

test("a set is offered the version's foreign peers, and keeps one that is still being typed", async ({
  page,
  newDraft,
}) => {
  const draft = await insertInto(page, newDraft, 'Foreign_WL_Peers_Cfg_Sets');
  await boxOf(page, 'WL_Peer_Cfg_Set_Name').fill('Mine');
  await boxOf(page, 'Peer_List').click();
  await expect(page.getByRole('option')).toHaveText([/^ipx_a/, /^ipx_b/, /^ipx_c/, /^spare/]);
  await page.getByRole('option', { name: 'ipx_b' }).click();
  await boxOf(page, 'Peer_List').fill('dea.ipx-c');
  await page.keyboard.press('Enter');
  await press(page, 'Remove ipx_b');
  await boxOf(page, 'Peer_List').fill('spare');
  await saveRow(page);
  expect(await draft.stored('Foreign_WL_Peers_Cfg_Sets')).toMatchObject([{ Peer_List: ['ipx_c', 'spare'] }]);
});

test('the best match is kept when the pointer passes over the list', async ({ page, newDraft }) => {
  await insertInto(page, newDraft, 'Foreign_WL_Peers_Cfg_Sets');
  await boxOf(page, 'Peer_List').click();
  await page.keyboard.type('dea.ipx-c');
  await page.getByRole('option').hover();
  await page.mouse.move(0, 0);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('list', { name: 'Chosen' })).toHaveText('ipx_c');
});

test('errors stand beside their fields, and nothing is stored until they are gone', async ({ page, newDraft }) => {
  const draft = await insertInto(page, newDraft, 'Realm_List');
  await expect(boxOf(page, 'Foreign_WL_Peer_Cfg_Set')).toHaveValue('*');
  await fill(page, 'Realm_List', { Realm: 'two..dots', Foreign_WL_Peer_Cfg_Set: '' });
  await press(page, 'Save');
  await expect(fieldOf(page, 'Network_Type').getByRole('alert')).toContainText('required');
  await expect(boxOf(page, 'Realm')).toHaveAccessibleDescription(/"two..dots" is not a realm/);
  // A cleared peer set must not quietly become its default, which is every peer.
  await expect(boxOf(page, 'Foreign_WL_Peer_Cfg_Set')).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByRole('radiogroup')).toBeFocused();
  expect(await draft.stored('Realm_List')).toEqual([]);

  await fill(page, 'Realm_List', { Network_Type: 'Home_Network', Realm: 'one.dot' });
  await pick(page, 'Foreign_WL_Peer_Cfg_Set', 'over', 'Overseas');
  await expect(page.getByRole('dialog').getByRole('alert')).toHaveCount(0);
  await saveRow(page);
  expect(await draft.stored('Realm_List')).toMatchObject([{ Realm: 'one.dot', Foreign_WL_Peer_Cfg_Set: 'Overseas' }]);
});

test('Escape closes a picker first, and asks before it discards what was typed', async ({ page, newDraft }) => {
  await insertInto(page, newDraft, 'AppIdWL_Config');
  await boxOf(page, 'Application_ID').fill('1677');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('option')).toHaveCount(0);
  await page.keyboard.press('Escape');
  await press(page.getByRole('dialog', { name: 'Discard your changes?' }), 'Cancel');
  await expect(boxOf(page, 'Application_ID')).toHaveValue('1677');
  await page.keyboard.press('Escape');
  await press(page, 'Discard');
  await expect(page.getByRole('button', { name: 'Insert row' })).toBeFocused();
});

test('a link asks before it leaves a form with changes that are not saved', async ({ page, newDraft }) => {
  const draft = await newDraft();
  await page.goto(draft.at('/tables/Local_Node'));
  await boxOf(page, 'Origin_Host').fill('dea9.example.net');
  const asked = [];
  page.on('dialog', (dialog) => (asked.push(dialog.message()) === 1 ? dialog.dismiss() : dialog.accept()));
  await page.getByRole('link', { name: 'Review and promote' }).click();
  await expect(boxOf(page, 'Origin_Host')).toHaveValue('dea9.example.net');
  await page.getByRole('link', { name: 'Review and promote' }).click();
  await expect(page.getByRole('heading', { name: 'Review and promote' })).toBeVisible();
  expect(asked).toEqual([expect.stringContaining('not saved'), expect.stringContaining('not saved')]);
});

test.describe('when somebody else gets there first', () => {
  test.use({ expectedFailures: /40[49]/ });
  const ROUTE = { Realm: 'example.net', Application_ID: '*', Peer_Name: 'ipx_a', Priority: 1, Weight: 1, Sites: [] };

  async function startEditing(page, product, newDraft) {
    const draft = await newDraft({ Routes: [ROUTE] });
    await page.goto(draft.at('/tables/Routes'));
    await press(page, 'Edit row 1');
    await fill(page, 'Routes', { Priority: 7 });
    await boxOf(page, 'Weight').scrollIntoViewIfNeeded();
    const [{ id, revision }] = (await product.api('GET', `${draft.route}/tables/Routes/rows`)).items;
    return { draft, revision, row: `${draft.route}/tables/Routes/rows/${id}` };
  }

  test('a stale edit shows their change, and loses neither', async ({ page, product, newDraft }) => {
    // So low that the form scrolls.
    await page.setViewportSize({ width: 1440, height: 480 });
    const { draft, revision, row } = await startEditing(page, product, newDraft);
    await product.api('PUT', row, { revision, values: { ...ROUTE, Priority: 3, Weight: 9 } });
    await press(page, 'Save');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText(/changed this row.*Priority: 3.*Weight: 9/);
    await expect(page.getByRole('dialog').getByRole('alert')).toBeInViewport();
    await expect(boxOf(page, 'Priority')).toHaveValue('7');
    expect(await draft.stored('Routes')).toMatchObject([{ Priority: 3 }]);
    await saveRow(page);
    expect(await draft.stored('Routes')).toEqual([{ ...ROUTE, Priority: 7, Weight: 9 }]);
  });

  test('an edit of a deleted row can be saved as a new one', async ({ page, product, newDraft }) => {
    const { draft, revision, row } = await startEditing(page, product, newDraft);
    await product.api('DELETE', `${row}?revision=${revision}`);
    await product.api('POST', `${draft.route}/tables/Routes/rows`, { values: { ...ROUTE, Realm: 'other.example' } });
    await press(page, 'Save');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('deleted this row');
    await saveRow(page);
    expect(await draft.stored('Routes')).toEqual([
      { ...ROUTE, Realm: 'other.example' },
      { ...ROUTE, Priority: 7 },
    ]);
  });

  test('two changes to one list are merged', async ({ page, product, newDraft }) => {
    const draft = await newDraft({
      System_Config_Options: { Exception_Realms_For_OhOrCstChk: ['a.example', 'b.example'] },
    });
    await page.goto(draft.at('/tables/System_Config_Options'));
    await press(page, 'Remove a.example');
    await fill(page, 'System_Config_Options', { Exception_Realms_For_OhOrCstChk: ['mine.example'] });
    const values = { Exception_Realms_For_OhOrCstChk: ['a.example', 'b.example', 'theirs.example'] };
    await product.api('PUT', `${draft.route}/tables/System_Config_Options/rows/1`, { revision: 1, values });
    await press(page, 'Save');
    await expect(page.locator('form').getByRole('alert')).toContainText(/changed this row.*theirs.example/);
    await press(page, 'Save');
    await expect(page.getByText('You have changes that are not saved.')).toBeHidden();
    expect(await draft.stored('System_Config_Options')).toMatchObject({
      Exception_Realms_For_OhOrCstChk: ['b.example', 'theirs.example', 'mine.example'],
    });
  });

  test('a deletion shows their change first', async ({ page, product, newDraft }) => {
    const draft = await newDraft({ Routes: [ROUTE] });
    await page.goto(draft.at('/tables/Routes'));
    await press(page, 'Delete row 1');
    await product.api('PUT', `${draft.route}/tables/Routes/rows/1`, { revision: 1, values: { ...ROUTE, Weight: 99 } });
    await press(page, 'Delete row');
    await expect(page.getByRole('dialog')).toContainText(/Not deleted.*They changed Weight.*99/);
    expect(await draft.stored('Routes')).toHaveLength(1);
    await press(page, 'Delete row');
    await expect(page.getByRole('heading', { name: 'This table has no rows' })).toBeVisible();
  });

  test('an edit of a draft that was promoted goes on in a new draft', async ({ page, product, newDraft }) => {
    const before = (await product.api('GET', '/versions')).items.find(({ status }) => status === 'Production');
    const first = { ...ROUTE, Realm: 'first.example' };
    const draft = await newDraft({ Routes: [first, ROUTE] });
    await page.goto(draft.at('/tables/Routes'));
    await press(page, 'Edit row 2');
    await fill(page, 'Routes', { Priority: 7 });
    await product.api('DELETE', `${draft.route}/tables/Routes/rows/1?revision=1`);
    await product.api('PUT', `${draft.route}/tables/Routes/rows/2`, { revision: 1, values: { ...ROUTE, Weight: 9 } });
    await product.api('POST', `${draft.route}/promote`, {});
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('is now Production');
    await press(page, 'Continue in a new draft');
    await page.getByRole('dialog', { name: 'Continue in a new draft' }).getByLabel('Name').fill('rescued');
    await press(page, 'Create draft');
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('Weight: 9');
    await saveRow(page);
    await expect(page).toHaveURL(/version=rescued/);
    expect((await product.api('GET', '/versions/rescued/export')).tables.Routes).toEqual([
      { ...ROUTE, Priority: 7, Weight: 9 },
    ]);
    expect(await draft.stored('Routes')).toEqual([{ ...ROUTE, Weight: 9 }]);
    await product.api('DELETE', '/versions/rescued');
    await product.api('POST', `/versions/${encodeURIComponent(before.name)}/promote`, {});
  });
});

test('Tab takes the best match, and commas part the items of a list', async ({ page, newDraft }) => {
  const draft = await newDraft({ MsgRateMon_Config: [] });
  await page.goto(draft.at('/tables/MsgRateMon_Config'));
  await page.getByRole('button', { name: 'Insert row' }).first().click();
  await fill(page, 'MsgRateMon_Config', { Application_ID: 16777251 });
  await boxOf(page, 'Command_Code').fill('ULR');
  await page.keyboard.press('Tab');
  await saveRow(page);
  expect(await draft.stored('MsgRateMon_Config')).toMatchObject([{ Command_Code: 316 }]);

  await page.goto(draft.at('/tables/Peer_Nodes'));
  await press(page, 'Edit row 1');
  await boxOf(page, 'IP_Addresses').pressSequentially('192.0.2.1, 192.0.2.2');
  await saveRow(page);
  expect((await draft.stored('Peer_Nodes'))[0].IP_Addresses.slice(-2)).toEqual(['192.0.2.1', '192.0.2.2']);
});

test("the engines' sites are offered, and any other is taken with a warning", async ({ page, newDraft }) => {
  // So low that the form scrolls.
  await page.setViewportSize({ width: 1280, height: 480 });
  const draft = await insertInto(page, newDraft, 'Routes');
  await fill(page, 'Routes', { Realm: '*', Peer_Name: 'ipx_a', Sites: ['defualt'] });
  await expect(fieldOf(page, 'Sites')).toContainText(
    'No engine has the site “defualt”, so no engine would use this row.',
  );
  await expect(fieldOf(page, 'Sites').getByText('No engine has')).toBeInViewport({ ratio: 0.99 });
  await pick(page, 'Sites', 'def', 'default');
  await expect(fieldOf(page, 'Sites')).toContainText('No engine has the site “defualt”. Engines are at default.');
  await saveRow(page);
  await expect(gridRows(page).locator('[data-field=Sites]')).toHaveText('defualt No engine here, default');
  await expect(page.getByRole('status').filter({ hasText: 'No engine has the site defualt.' })).toBeVisible();
  expect(await draft.stored('Routes')).toMatchObject([{ Sites: ['defualt', 'default'] }]);
});
