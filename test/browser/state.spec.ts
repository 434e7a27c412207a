import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { policyWith, rejecting } from '../../apps/engine/test/policy';
import { signIn } from './support/actions';
import { expectAccessible } from './support/axe';
import { expect, watchedTest as test } from './support/fixtures';
import { roamwall, startProduct } from './support/product';

let product;
test.beforeAll(async () => (product = await startProduct(roamwall('console'))));
test.afterAll(() => product?.stop());

test('an engine whose state was damaged, and then cannot be saved, says so and raises alarms', async ({ page }) => {
  test.slow();
  const first = await product.startEngine('north1');
  await first.stop();
  const folder = join(first.dataDir, 'state');
  rmSync(join(folder, '000000001.journal'));
  await product.startEngine('north1');

  await page.goto(`${product.url}/engines`);
  await signIn(page);
  const engine = page.getByRole('rowgroup', { name: 'Engine north1' });
  await expect(engine).toContainText(/State lost.*Some was lost.*000000001\.journal is missing/);

  rmSync(folder, { recursive: true });
  writeFileSync(folder, '');
  const config = policyWith({ Security_Countermeasure_Config: [rejecting('PreLocChk')] });
  await product.api('POST', '/versions', { name: 'one', config });
  await product.api('POST', '/versions/one/promote', {});
  await expect(engine).toContainText(/Not saved.*cannot save its subscriber state.*ENOTDIR/);
  await expectAccessible(page);
  const alarms = async () => (await product.api('GET', '/alarms')).items.map(({ name }) => name);
  await expect.poll(alarms).toEqual(expect.arrayContaining(['StoreDamaged', 'StoreUnsaved']));

  rmSync(folder);
  await expect(engine).not.toContainText('cannot save');
});
