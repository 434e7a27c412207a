import { test as base, expect } from '@playwright/test';
import { demoPolicy } from '@roamwall/simulator';
import { FREE_DIAMETER_PORT, PASSWORD, roamwall, startProduct } from './product';

export { expect };

function watch(page, expectedFailures) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.stack));
  page.on('console', (message) => {
    const text = message.text();
    const expected = text.startsWith('Failed to load') && expectedFailures?.test(text);
    if (message.type() === 'error' && !expected) faults.push(`${text} (${message.location().url})`);
  });
  const origins = new Set();
  page.on('request', (request) => origins.add(new URL(request.url()).origin));
  return () => {
    expect(faults).toEqual([]);
    expect([...origins]).toEqual([new URL(page.url()).origin]);
  };
}

/** Every test also fails on a script error, a console error, or a request to another host. */
export const watchedTest = base.extend({
  /** Chromium logs each failed request, so a test that provokes one names its status here. */
  expectedFailures: [undefined, { option: true }],

  async page({ page, expectedFailures }, use) {
    const judge = watch(page, expectedFailures);
    await use(page);
    judge();
  },

  /** Opens a page for one more person, with cookies of their own. */
  async newPerson({ browser, expectedFailures }, use) {
    const people = [];
    await use(async () => {
      const page = await browser.newPage({ storageState: undefined });
      people.push({ page, judge: watch(page, expectedFailures) });
      return page;
    });
    for (const { page, judge } of people) {
      await page.close();
      judge();
    }
  },
});

let drafts = 0;

/** Signed in to a product that has the demo's policy in production, and no traffic. */
export const test = watchedTest.extend({
  product: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const product = await startProduct([...roamwall('up'), ...FREE_DIAMETER_PORT], demoPolicy());
      await use(product);
      await product.stop();
    },
    { scope: 'worker', timeout: 120_000 },
  ],

  session: [
    async ({ product, playwright }, use) => {
      const request = await playwright.request.newContext({ baseURL: product.url, storageState: undefined });
      await request.post('/api/auth/sign-in/username', {
        data: { username: 'admin', password: PASSWORD },
        failOnStatusCode: true,
      });
      await use(await request.storageState());
      await request.dispose();
    },
    { scope: 'worker' },
  ],

  baseURL: ({ product }, use) => use(product.url),
  storageState: ({ session }, use) => use(session),

  /** Makes a draft of the demo's policy, with some tables replaced. Earlier tests' drafts are gone. */
  async newDraft({ product }, use) {
    // The product holds only 10 drafts. Not after the test, when its page may still be asking for one.
    for (const { name, status } of (await product.api('GET', '/versions')).items) {
      if (status === 'Development') await product.api('DELETE', `/versions/${encodeURIComponent(name)}`);
    }
    await use(async (tables = {}) => {
      const name = `draft ${++drafts}`;
      const policy = demoPolicy();
      await product.api('POST', '/versions', { name, config: { ...policy, tables: { ...policy.tables, ...tables } } });
      const route = `/versions/${encodeURIComponent(name)}`;
      return {
        name,
        route,
        at: (path) => `${path}?${new URLSearchParams({ version: name })}`,
        stored: async (table) => (await product.api('GET', `${route}/export`)).tables[table] ?? [],
      };
    });
  },
});
