import { FRANCE, HOME } from '@roamwall/simulator';
import { boxOf, gridRows, press, saveRow } from './support/actions';
import { expect, test } from './support/fixtures';

const DAY_MS = 86_400_000;

test.use({ viewport: { width: 1440, height: 900 }, timezoneId: 'Asia/Tokyo' });

test('a countermeasure leads to its expired exception, which fits the screen and is renewed', async ({
  page,
  newDraft,
}) => {
  const exception = {
    Countermeasure_Type: 'SrcHostValMme',
    Peer_Name: 'ipx_a',
    Realm: FRANCE.realm,
    Host: FRANCE.mme().host,
    IMSI_Prefix: HOME.imsi(1),
    Visited_PLMN: FRANCE.plmn,
    Expires_At: '2020-01-01T00:00:00Z',
    Reason: 'Their MMEs share one pool of authentication vectors until the migration',
  };
  const draft = await newDraft({ Exceptions: [exception, { ...exception, Countermeasure_Type: 'PreLocChk' }] });
  await page.goto(draft.at('/'));
  const row = gridRows(page).filter({ hasText: 'SrcHostValMme' });
  await expect(row).toContainText('1 expired');
  await row.getByRole('link', { name: '1 exception' }).click();

  await expect(gridRows(page)).toHaveText([/SrcHostValMme.*Expired/]);
  const grid = page.getByRole('table', { name: 'Exceptions' });
  expect(await grid.evaluate(({ parentElement: box }) => box.scrollWidth - box.clientWidth)).toBe(0);

  await press(page, 'Edit row 1');
  await press(page, 'In 7 days');
  await saveRow(page);
  const [{ Expires_At }] = await draft.stored('Exceptions');
  expect((Date.parse(Expires_At) - Date.now()) / DAY_MS).toBeCloseTo(7, 2);

  await press(page, 'Edit row 1');
  await boxOf(page, 'Expires_At').press('Backspace');
  await press(page, 'Never');
  await saveRow(page);
  expect((await draft.stored('Exceptions'))[0].Expires_At).toBeUndefined();
});
