import { boxOf, fill, press, signIn } from './support/actions';
import { expect, test } from './support/fixtures';

test.use({ storageState: { cookies: [], origins: [] }, expectedFailures: /401/ });

test('a wrong password is refused, and the right one leads to the page asked for', async ({ page }) => {
  await page.goto('/tables/Routes?q=hss');
  await signIn(page, 'not the password');
  await expect(page.getByText('Wrong user name or password.')).toBeVisible();
  await signIn(page);
  await expect(page).toHaveURL('/tables/Routes?q=hss');

  await page.getByRole('button', { name: 'Account' }).click();
  await page.getByRole('menuitem', { name: 'Sign out' }).click();
  await expect(page).toHaveURL('/sign-in');
  await page.goto('/engines');
  await expect(page.getByRole('heading', { name: 'Sign in' })).toBeVisible();
});

test('the icon is served at the address that browsers try unasked', async ({ product }) => {
  const response = await fetch(`${product.url}/favicon.ico`);
  expect([response.status, response.headers.get('content-type')]).toEqual([200, 'image/svg+xml']);
});

test('sign-in leads only to a page of this console', async ({ page, product }) => {
  // The same server under another name, which a browser takes for another site.
  const elsewhere = product.url.replace('http://127.0.0.1', 'localhost');
  for (const next of [`//${elsewhere}/audit`, `/\\${elsewhere}/audit`, 'javascript:alert(1)']) {
    await page.goto(`/sign-in?${new URLSearchParams({ next })}`);
    await signIn(page);
    await expect(page).toHaveURL('/');
  }
});

test('after an expired session, the form is still there', async ({ page, context, newDraft }) => {
  const draft = await newDraft({ AppIdWL_Config: [] });
  await page.goto(draft.at('/tables/AppIdWL_Config'));
  await signIn(page);
  await press(page, 'Insert row');
  await fill(page, 'AppIdWL_Config', { Application_ID: 4 });

  await context.clearCookies();
  await expect(page.getByRole('heading', { name: 'Sign in again' })).toBeVisible();
  await signIn(page);
  await expect(boxOf(page, 'Application_ID')).toHaveValue('4');
  await press(page, 'Save');
  await expect.poll(() => draft.stored('AppIdWL_Config')).toMatchObject([{ Application_ID: 4 }]);
});
