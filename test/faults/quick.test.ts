import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { needs } from '../support/needs';
import { NEEDS } from './command';
import { deploy, type Deployment } from './deployment';
import { FAULTS, type Fault } from './faults';
import { QUICK } from './forms';
import { undergo } from './trial';

const SLOW = { timeout: 300_000 };

let deployment: Deployment;
beforeAll(async () => {
  if (Object.values(NEEDS).every(Boolean)) deployment = await deploy(QUICK);
}, SLOW.timeout);
afterAll(() => deployment?.stop());
beforeEach((context) => Object.entries(NEEDS).forEach(([what, present]) => needs(context, what, present)));

/** The ledger found nothing wrong, and had each kind of request before it. */
async function survives(fault: Fault) {
  const outcome = await undergo(deployment, fault);
  expect(outcome.breaches, fault.name).toEqual([]);
  for (const ending of ['relayed', 'rejected', 'dropped']) expect(outcome.endings[ending], ending).toBeGreaterThan(0);
  return outcome;
}

// Each engine has its own peers and store, so their faults can overlap.
describe.concurrent('every request and counter is accounted for', SLOW, () => {
  test('on the built-in store: a kill, a full disk and jumps of the clock', async () => {
    await survives(FAULTS.killEngine);
    await survives(FAULTS.fillDisk);
    await survives(FAULTS.jumpEngineClock);
  });

  test('on Redis: a hang, and a kill of the engine', async () => {
    expect((await survives(FAULTS.hangRedis)).letThrough).toBeGreaterThan(0);
    await survives(FAULTS.killRedisEngine);
  });

  test('under Sentinel: a kill of the primary, and of the HSS', async () => {
    await survives(FAULTS.killSentinelPrimary);
    expect((await survives(FAULTS.killHss)).endings.undeliverable).toBeGreaterThan(0);
  });

  test('on a Cluster: a kill of a primary, and one of the engine that nobody owns up to', async () => {
    await survives(FAULTS.killClusterPrimary);

    const play: Fault['play'] = (...given) => FAULTS.killRedisEngine.play(...given).then(() => ({}));
    const { breaches } = await undergo(deployment, { name: 'A secret kill', lane: 'cluster', play });
    expect(breaches).toContainEqual(expect.stringMatching(/^cluster: .* was cut\.$/));
  });
});

test.for([FAULTS.killConsole, FAULTS.killPostgres, FAULTS.jumpConsoleClock, FAULTS.promoteVersions])(
  'no lawful request suffers, and no count is lost: $name',
  SLOW,
  async (fault) => void (await survives(fault)),
);
