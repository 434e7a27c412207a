import { policyWith, rejecting } from '../../apps/engine/test/policy';
import { fill, press, saveRow, signIn } from './support/actions';
import { expectAccessible } from './support/axe';
import { expect, watchedTest as test } from './support/fixtures';
import { FREE_DIAMETER_PORT, roamwall, startProduct } from './support/product';

let product;
test.afterAll(() => product?.stop());

test('a countermeasure is set to learn first, and two pages show the time left', async ({ page }) => {
  const config = policyWith({ Security_Countermeasure_Config: [rejecting('SrcHostValHss')] });
  product = await startProduct([...roamwall('up'), ...FREE_DIAMETER_PORT], config);
  await product.api('POST', '/versions', { name: 'learns', config });
  await page.goto(`${product.url}/?version=learns`);
  await signIn(page);

  await press(page, 'Edit SrcHostValHss');
  await fill(page, 'Security_Countermeasure_Config', { If_No_State: 'Detect_While_Learning', Match_By: 'Realm' });
  await saveRow(page);
  await product.api('POST', '/versions/learns/promote', {});

  const row = page.getByRole('row', { name: 'SrcHostValHss' });
  await expect(row).toContainText('matches by realm');
  const left = row.getByRole('link', { name: /^2[34] h.* left on / });
  await expect(left).toBeVisible();
  await expectAccessible(page);
  await left.click();
  await expect(page.getByRole('rowgroup', { name: /^Engine / })).toContainText(/SrcHostValHss: 2[34] h.* left/);
  await expectAccessible(page);
  expect((await product.api('GET', '/engines')).items[0].learning).toEqual([
    { countermeasure: 'SrcHostValHss', since: expect.any(String), secondsLeft: expect.closeTo(86_400, -3) },
  ]);
});
