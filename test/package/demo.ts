import { join } from 'node:path';
import { expect } from 'vitest';
import { eventually, launch } from '../lifecycle/processes';
import { ANY_PORTS, whenRunning, WITH_KEY } from '../lifecycle/product';
import { OUTSIDE } from './outside';

/** Runs `roamwall up --demo` as installed in `project`, and uses its pages, its database and its engine. */
export async function expectDemoToRun(project, options) {
  const command = join(project, 'node_modules/.bin/roamwall');
  const env = { ...OUTSIDE, ...WITH_KEY.env };
  const run = await whenRunning(launch(command, ['up', '--demo', ...ANY_PORTS], { env, ...options }));

  const signIn = await fetch(`${run.url}/api/auth/sign-in/username`, {
    method: 'POST',
    body: JSON.stringify({ username: 'admin', password: run.password }),
  });
  const cookie = signIn.headers.getSetCookie().map((one) => one.split(';')[0]);
  const get = (path) => fetch(run.url + path, { headers: { cookie: cookie.join('; ') }, redirect: 'manual' });
  const page = await (await get('/overview')).text();
  expect(page).toMatch(/<title>Overview/);
  const assets = new Set(page.match(/\/_next\/static\/[\w./~-]+\.(js|css)/g));
  expect(new Set(await Promise.all([...assets].map(async (path) => (await get(path)).status)))).toEqual(new Set([200]));

  await run.engineRuns(expect.any(String));
  await eventually(async () => expect((await run.api('/measurements')).ProcessedByDrOrMatch).toBeGreaterThan(0));
  const family = run.family();
  run.signal('SIGTERM');
  expect([await run.ended, run.stderr]).toEqual([0, '']);
  return family.map(({ args }) => args).join('\n');
}
