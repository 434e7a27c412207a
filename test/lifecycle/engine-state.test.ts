import { join } from 'node:path';
import { parseEndpoint } from '@roamwall/diameter/endpoint';
import { resultOf } from '@roamwall/simulator';
import { expect, test } from 'vitest';
import { nodeFor } from '../../apps/engine/test/network';
import { inward, notifying, policyWith, rejecting } from '../../apps/engine/test/policy';
import { filesIn, range, storeFrom } from '../../packages/state/test/saved-store';
import { eventually, roamwall, scratchFolder, SLOW } from './processes';
import { writePolicy } from './product';

test('subscribers outlast a kill -9 in the midst of traffic, and all of them a stop', SLOW, async () => {
  const folder = scratchFolder();
  const file = writePolicy(folder, policyWith({ Security_Countermeasure_Config: [rejecting('PreLocChk')] }));
  async function start() {
    const run = roamwall(['engine', '--config', file, '--listen', 'tcp://127.0.0.1:0', '--data-dir', folder]);
    const [, url] = await run.prints(/"url":"(tcp:.*?)"/, 'stderr');
    const [hss, partner] = [nodeFor('hss1'), nodeFor('ipx_a')];
    await Promise.all([hss, partner].map((node) => node.dial(parseEndpoint(url))));
    const ask = async (request) => resultOf(await partner.request(request, 60_000));
    const results = async (make, serials) => new Set(await Promise.all(serials.map((serial) => ask(make(serial)))));
    return { run, ask, results };
  }
  const saved = () => storeFrom(filesIn(join(folder, 'state')), { now: Date.now() }).store.usage.subscribers;

  const first = await start();
  let registered = 0;
  const traffic = (async () => {
    while ((await first.ask(inward(registered))) === 2001) registered++;
  })().catch(() => undefined);
  await eventually(() => expect(saved()).toBeGreaterThan(200));
  const beforeKill = saved();
  first.run.signal('SIGKILL');
  await Promise.all([first.run.ended, traffic]);

  const second = await start();
  expect(await second.results(notifying, range(beforeKill))).toEqual(new Set([2001]));
  expect(await second.ask(notifying(registered + 1))).toBe(5012);
  const latest = range(50, registered + 1);
  await second.results(inward, latest);
  second.run.signal('SIGTERM');
  expect(await second.run.ended).toBe(0);

  const third = await start();
  expect(await third.results(notifying, [...range(beforeKill), ...latest])).toEqual(new Set([2001]));
  expect(second.run.stderr + third.run.stderr).not.toContain('"level":"error"');
});
