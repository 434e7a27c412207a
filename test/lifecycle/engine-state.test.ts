import { join } from 'node:path';
import { parseEndpoint } from '@roamwall/diameter/endpoint';
import { resultOf } from '@roamwall/simulator';
import { expect, onTestFinished, test } from 'vitest';
import { nodeFor } from '../../apps/engine/test/network';
import { inward, notifying, policyWith, rejecting } from '../../apps/engine/test/policy';
import { filesIn, range, storeFrom } from '../../packages/state/test/saved-store';
import { CAN_MOUNT, mountSmallDisk } from '../faults/small-disk';
import { needs } from '../support/needs';
import { eventually, launch, ROOT, scratchFolder, SLOW } from './processes';
import { writePolicy } from './product';

const POLICY = policyWith({ Security_Countermeasure_Config: [rejecting('PreLocChk')] });

/** `enter` is a command that runs the engine in its turn. */
async function startEngine(file, dataDir, enter = []) {
  const flags = ['--config', file, '--listen', 'tcp://127.0.0.1:0', '--data-dir', dataDir];
  const [program, ...args] = [...enter, process.execPath, join(ROOT, 'bin/roamwall.js'), 'engine', ...flags];
  const run = launch(program, args);
  const [, url] = await run.prints(/"url":"(tcp:.*?)"/, 'stderr');
  const [hss, partner] = [nodeFor('hss1'), nodeFor('ipx_a')];
  await Promise.all([hss, partner].map((node) => node.dial(parseEndpoint(url))));
  const ask = async (request) => resultOf(await partner.request(request, 60_000));
  const results = async (make, serials) => new Set(await Promise.all(serials.map((serial) => ask(make(serial)))));
  return { run, ask, results };
}

test('subscribers outlast a kill -9 in the midst of traffic, and all of them a stop', SLOW, async () => {
  const folder = scratchFolder();
  const start = () => startEngine(writePolicy(folder, POLICY), folder);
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

test('a full disk loses nothing once it has room, and a kill before then is told', SLOW, async (context) => {
  needs(context, 'the right to mount a tmpfs', CAN_MOUNT);
  const folder = scratchFolder();
  const disk = await mountSmallDisk(join(folder, 'disk'));
  onTestFinished(() => disk.stop());
  const start = () => startEngine(writePolicy(folder, POLICY), join(folder, 'disk'), disk.enter);
  async function registerOnFullDisk({ run, results }, serials) {
    await disk.fill();
    expect(await results(inward, serials)).toEqual(new Set([2001]));
    await run.prints(/ENOSPC.*Subscriber state cannot be saved/, 'stderr');
  }
  async function kill({ run }) {
    run.signal('SIGKILL');
    await run.ended;
  }

  const first = await start();
  await registerOnFullDisk(first, range(200));
  disk.free();
  await first.run.prints(/Subscriber state is being saved again/, 'stderr');
  await kill(first);

  const second = await start();
  expect(await second.results(notifying, range(200))).toEqual(new Set([2001]));
  expect(second.run.stderr).not.toContain('"level":"error"');
  await registerOnFullDisk(second, range(200, 200));
  await kill(second);

  disk.free();
  const third = await start();
  expect(third.run.stderr).toMatch(/could not save its last changes[^]*learning starts again/);
  expect(await third.results(notifying, range(200))).toEqual(new Set([2001]));
});
