import { expect } from '@playwright/test';
import { TABLES } from '@roamwall/policy';
import { PASSWORD } from './product';

export const press = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

export async function signIn(page, password = PASSWORD, user = 'admin') {
  await page.getByLabel('User name').fill(user);
  await page.getByLabel('Password').fill(password);
  await press(page, 'Sign in');
}

/** A field of a form, with its label, help and errors. */
export const fieldOf = (page, name) => page.locator(`form [data-field=${name}]`);

export const boxOf = (page, name) => fieldOf(page, name).locator('input, select');

/** Types a search into a picker, and clicks the choice. */
export async function pick(page, name, search, choice) {
  await boxOf(page, name).fill(search);
  await fieldOf(page, name).getByRole('option', { name: choice }).click();
}

/** Enters a row's values as a person would, whatever control each field has. */
export async function fill(page, table, values) {
  for (const { name, kind, options } of TABLES[table].fields.filter(({ name }) => name in values)) {
    const value = values[name];
    const box = boxOf(page, name);
    if (kind === 'yesNo') await fieldOf(page, name).getByRole('switch').setChecked(value);
    else if (options?.length > 3) await box.selectOption(value);
    else if (options) await fieldOf(page, name).locator(`input[value=${value}]`).check();
    else if (kind === 'time') await box.fill(value.replace(/(:00)?Z$/, ''));
    else if (Array.isArray(value)) {
      for (const item of value) {
        await box.fill(String(item));
        await box.press('Enter');
      }
    } else await box.fill(String(value));
    if (!options && kind !== 'yesNo') await box.blur();
  }
}

export async function saveRow(page) {
  await press(page, 'Save');
  await expect(page.getByRole('dialog')).toBeHidden();
}

/** The grid's rows, without the heading and the lines of findings. */
export const gridRows = (page) => page.locator('main tbody tr:has(th)');

export async function promote(page) {
  await press(page, 'Promote…');
  await press(page.getByRole('dialog'), 'Promote');
}
