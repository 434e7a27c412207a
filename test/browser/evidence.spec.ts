import { readFileSync } from 'node:fs';
import { air, FRANCE, HOME, Network, Operator, playAbuse, ROAMING_PEERS, SPARE_PEER, ulr } from '@roamwall/simulator';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';

test('a finding opens to its policy row and its message, and downloads as a pcap', async ({ page, product }) => {
  const network = await Network.connect(product.diameter(), [SPARE_PEER]);
  await playAbuse(network.node(SPARE_PEER), 'RealmIMSICst');
  await network.close();
  const found = async () => (await product.api('GET', '/vulnerable-messages?countermeasure=RealmIMSICst')).items;
  await expect.poll(found).not.toEqual([]);
  const [{ id, reason, imsi }] = await found();

  await page.goto(`/vulnerable-messages?finding=${id}`);
  const panel = page.getByRole('dialog');
  await expect(panel.getByText(reason)).toBeVisible();
  await expect(panel.getByRole('row', { name: /^User-Name/ })).toContainText(imsi);
  const lookUp = panel.getByRole('link', { name: 'Look up subscriber' });
  await expect(lookUp).toHaveAttribute('href', `/subscribers?imsi=${imsi}`);
  await expect(panel.getByRole('heading', { name: 'Journey' })).toBeHidden();
  await expectAccessible(page);

  const member = panel.getByRole('row', { name: /^Auth-Application-Id/ });
  await expect(member).toContainText('S6a');
  await panel.getByRole('button', { name: 'Vendor-Specific-Application-Id' }).press('Enter');
  await expect(member).toBeHidden();

  const download = page.waitForEvent('download');
  await panel.getByRole('button', { name: 'Download pcap' }).click();
  expect(readFileSync(await (await download).path()).includes(imsi)).toBe(true);

  await panel.getByRole('link', { name: /^Row \d+ of/ }).click();
  await expect(page).toHaveURL(/tables\/MCC_MNC_List\?.*row=\d+/);
  await expect(page.getByRole('row').filter({ hasText: imsi.slice(0, 5) })).toBeInViewport();
});

test('an impossible journey opens to a map, with the time needed and the time taken', async ({ page, product }) => {
  await expect.poll(async () => (await product.api('GET', '/engines')).items[0]?.version).toBeTruthy();
  const imsi = HOME.imsi(8128);
  const network = await Network.connect(product.diameter(), ROAMING_PEERS);
  const send = (command, from) => network.request(from, command({ from, to: HOME, imsi }));
  await send(air, FRANCE.mme());
  await send(ulr, FRANCE.mme());
  await send(air, new Operator('44010').mme());
  await network.close();
  const found = async () =>
    (await product.api('GET', `/vulnerable-messages?countermeasure=TimeDistChk&imsi=${imsi}`)).items;
  await expect.poll(found).not.toEqual([]);
  const [{ id, journey }] = await found();
  expect(journey).toMatchObject({ from: '20801', to: '44010', takenMinutes: 0 });

  await page.goto(`/vulnerable-messages?finding=${id}`);
  const panel = page.getByRole('dialog');
  const map = panel.getByRole('img', { name: 'Map of the journey from France to Japan' });
  await expect(map.getByText('From: France')).toBeVisible();
  await expect(map.getByText('To: Japan')).toBeVisible();
  const fact = (name) => panel.locator(`dt:text-is("${name}") + dd`);
  await expect(fact('Time needed')).toContainText(`${Math.floor(journey.neededMinutes / 60)} h`);
  await expect(fact('Time taken')).toHaveText('Under 1 min');
  await expectAccessible(page);
});
