import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { mockConsole } from '../../apps/engine/test/mock-console';
import { eventually, freePort, roamwall, scratchFolder, SLOW } from './processes';
import { connectPeers, policy, writePolicy } from './product';

const TOKEN = 'large-policy-token-0123456789abcdef0123';

/** Large enough to be checked on another thread, and to come back in several slices. */
function large(resultCode, lastRealm = 'last.example') {
  const config = policy(resultCode);
  const realms = [...Array.from({ length: 2000 }, (_, at) => `partner${at}.example`), lastRealm];
  config.tables.Realm_List.push(...realms.map((Realm) => ({ Network_Type: 'Foreign_Network', Realm })));
  return config;
}

async function startEngine(folder, source, options?) {
  const port = await freePort();
  const run = roamwall(['engine', ...source, '--listen', `tcp://127.0.0.1:${port}`, '--data-dir', folder], options);
  await run.prints(/The policy is in force/, 'stderr');
  return { run, ...(await eventually(() => connectPeers({ transport: 'tcp', host: '127.0.0.1', port }))) };
}

test('a large file is refused with its row, or comes into force', SLOW, async () => {
  const folder = scratchFolder();
  const { run, abuse } = await startEngine(folder, ['--config', writePolicy(folder, policy(5012))]);
  writePolicy(folder, large(5003, 'not a realm'));
  run.signal('SIGHUP');
  await run.prints(/Realm_List, row 2002, Realm/, 'stderr');
  expect(await abuse()).toBe(5012);

  writePolicy(folder, large(5003));
  run.signal('SIGHUP');
  await eventually(async () => expect(await abuse()).toBe(5003));
});

test('a large snapshot is refused by its name, or comes into force and is saved', SLOW, async () => {
  const [folder, console] = [scratchFolder(), await mockConsole(TOKEN)];
  console.issue(policy(5012));
  const { abuse } = await startEngine(folder, ['--console', console.url], { env: { ROAMWALL_ENGINE_TOKEN: TOKEN } });
  console.issue(large(5003, 'not a realm'));
  const refused = { version: 'v2', reason: expect.stringContaining('row 2002') };
  await eventually(() => expect(console.reports.at(-1)).toMatchObject({ snapshot: { version: 'v1' }, refused }));
  expect(await abuse()).toBe(5012);

  console.issue(large(5003));
  await eventually(() => expect(console.reports.at(-1)).toMatchObject({ snapshot: { version: 'v3' }, refused: null }));
  expect(await abuse()).toBe(5003);
  const saved = () => JSON.parse(readFileSync(join(folder, 'snapshot.json'), 'utf8'));
  await eventually(() => expect(saved()).toEqual({ format: 1, number: 3, version: 'v3', config: large(5003) }));
});
