import { air, demoPolicy, FRANCE, HOME, HOME_HSS, Network, Operator, resultOf, SPARE_PEER } from '@roamwall/simulator';
import { Tape } from '../../packages/foresight/test/captures';
import { press, promote } from './support/actions';
import { expectAccessible } from './support/axe';
import { expect, test } from './support/fixtures';

const [IPX, HSS] = ['192.0.2.1:5001', '10.0.0.2:3868'];
const POLAND = new Operator('26003');
const asking = (from, serial = 1) => air({ from, to: HOME, imsi: HOME.imsi(serial) });

/** The demo's policy, but that it lets in only the realms that it lists. */
const STRICTER = {
  System_Config_Options: { ...demoPolicy().tables.System_Config_Options, Ingress_Msg_Chk_For_OR_Scr: true },
};

async function connect(product) {
  await expect.poll(async () => (await product.api('GET', '/engines')).items[0]?.version).toBeTruthy();
  const network = await Network.connect(product.diameter(), [HOME_HSS, SPARE_PEER]);
  return { network, send: async (message) => resultOf(await network.node(SPARE_PEER).request(message)) };
}

/** Other tests count on the demo's policy. */
async function restoring(product, work) {
  const { name } = (await product.api('GET', '/versions')).items.find(({ status }) => status === 'Production');
  await work();
  await product.api('POST', `/versions/${encodeURIComponent(name)}/promote`, {});
}

test.describe('a capture', () => {
  test.use({ expectedFailures: /400/ });

  test('shows whom a draft would cut off, and teaches it the missing partner', async ({ page, newDraft }) => {
    const draft = await newDraft(STRICTER);
    const tape = new Tape().exchange(asking(FRANCE.mme()), IPX, HSS, HOME.hss());
    for (const serial of [2, 3, 3]) tape.exchange(asking(POLAND.mme(), serial), IPX, HSS, HOME.hss());

    await page.goto(draft.at('/versions/review'));
    await page.getByRole('link', { name: 'Try on a capture' }).click();
    await press(page, 'Upload a capture…');
    const upload = async (name, buffer) => {
      await page.getByLabel('File').setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });
      await press(page, 'Upload');
    };
    await upload('notes.txt', Buffer.from('These are notes, and no capture at all.'));
    await expect(page.getByRole('dialog').getByRole('alert')).toContainText('This is');
    await upload('<b>monday</b>.pcap', tape.file());
    await expect(page.getByRole('table', { name: 'Captures' })).toContainText('<b>monday</b>.pcap');

    await press(page, 'Run');
    await expect(page.getByText('2 subscribers, 1 partner')).toBeVisible();
    const row = page.getByRole('table', { name: 'Changed verdicts' }).getByRole('row', { name: POLAND.realm });
    await expect(row).toContainText(/Poland.*RealmWLScr.*Passed.*Rejected/);
    await expectAccessible(page);
    await press(row, 'Messages');
    await page.getByRole('button', { name: new RegExp(`AIR.*${HOME.imsi(2)}.*Frame 3`) }).click();
    await expect(page.getByRole('dialog').getByRole('row', { name: /^Visited-PLMN-Id/ })).toContainText('Poland');
    await expectAccessible(page);
    await press(page, 'Close');

    await page.goto(draft.at('/learn'));
    await expect(page.getByRole('table', { name: 'Proposals' }).getByRole('checkbox')).toHaveCount(2);
    await press(page, 'Choose all without a doubt');
    await expectAccessible(page);
    await press(page, 'Accept 2 into the draft');
    await expect(page.getByRole('heading', { name: 'Nothing to propose' })).toBeVisible();

    await page.goto('/what-if');
    await expect(page.getByText('has been edited since')).toBeVisible();
    await press(page, 'Run');
    await expect(page.getByText('No verdict changes in 4 requests.')).toBeVisible();

    await press(page, 'Upload a capture…');
    await upload('home.pcap', new Tape().exchange(asking(HOME.mme()), IPX, HSS, HOME.hss()).file());
    await expect(page.getByRole('dialog')).toBeHidden();
    await press(page, 'Run');
    await expect(page.getByText('A sender that matches no peer counts as home')).toBeVisible();
  });
});

test('a shadow shows beside the diff at promotion what the draft would stop', async ({ page, product, newDraft }) => {
  const draft = await newDraft(STRICTER);
  const { network, send } = await connect(product);
  await page.goto(draft.at('/versions/review'));
  await press(page, 'Run in shadow…');
  await press(page, 'Start shadow');
  await expect(page.getByText('It has seen no request on 1 engine.')).toBeVisible();
  expect([await send(asking(FRANCE.mme())), await send(asking(POLAND.mme()))]).toEqual([2001, 2001]);
  await network.close();
  await expect(page.getByText('It saw 2 of 2 requests (100%) on 1 engine.')).toBeVisible();
  await expect(page.getByRole('table', { name: 'Changed verdicts' })).toContainText(POLAND.realm);
  await expectAccessible(page);

  await press(page, 'Stop shadow');
  await press(page, 'Promote…');
  const dialog = page.getByRole('dialog');
  await expect(dialog.getByRole('region', { name: 'Shadow' })).toContainText(`Newly stopped: ${POLAND.realm}`);
  await expect(dialog.getByRole('region', { name: 'Shadow' })).toContainText('admin stopped it.');
  await expect(dialog.getByRole('region', { name: 'Changes against Production' })).toContainText('Check Origin-Realm');
});

test('one click on a finding drafts the exception, which lets the partner in once promoted', async ({
  page,
  product,
  newDraft,
}) => {
  await newDraft();
  const { network, send } = await connect(product);
  const odd = () => asking(FRANCE.mme(7)).set('Visited-PLMN-Id', Buffer.from('62f210', 'hex'));
  expect(await send(odd())).toBe(5004);
  await restoring(product, async () => {
    await page.goto(`/vulnerable-messages?${new URLSearchParams({ originHost: FRANCE.mme(7).host })}`);
    await page.getByRole('button', { name: 'Details of' }).first().click();
    await press(page, 'Draft an exception');
    await expect(page).toHaveURL(/tables\/Exceptions\?version=Exceptions/);
    await expect(page.getByRole('row', { name: /VplmnORCst/ })).toContainText(/spare.*mcc208.*26201.*in 30 d/);
    await expectAccessible(page);

    await page.getByRole('link', { name: 'Review and promote' }).click();
    await promote(page);
    await expect.poll(() => send(odd())).toBe(2001);
    await expect.poll(async () => (await product.api('GET', '/measurements')).ExemptFromVplmnORCst).toBe(1);
  });
  await network.close();
});
