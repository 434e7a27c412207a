import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { Network, Random, Roaming, ROAMING_PEERS, SITUATIONS } from '@roamwall/simulator';
import { expect, onTestFinished, test } from 'vitest';
import { testEngine } from './harness';
import { DETECT, policyWith, REJECT } from './simulated-policy';

const START = Date.parse('2026-03-01T00:00:00Z');
const DAY = 86_400_000;
const STEPS = 5_000;
const LONG = { timeout: 180_000 };

const STRICTEST = {
  Ingress_Msg_Chk_For_OR_Scr: true,
  Vulnerable_If_TimeNotConfigured: true,
  Error_Action_for_CmExec_Failure: 'Drop',
  Error_Action_for_USBR_Failure: 'Drop',
};

async function roam(config, seed, { steps = STEPS, engineClock = (now) => now } = {}) {
  let now = START;
  // The clock is the test's, so a slow machine must not make the engine give up on a held request.
  const engine = await testEngine(config, { now: () => engineClock(now), limits: { answerTimeoutMs: 60_000 } });
  onTestFinished(() => engine.stop());
  const network = await Network.connect(engine.endpoint, ROAMING_PEERS);
  onTestFinished(() => network.close());

  const roaming = new Roaming(network, { seed, now: () => now });
  const gaps = new Random(seed + 1);
  for (let step = 0; step < steps; step++) {
    // Busy spells, in which much happens within one millisecond, and quiet ones.
    now += gaps.pick([0, 0, 0, 1, 40, 1_000, 60_000, 600_000, 3_600_000]);
    await roaming.step().catch((error) => {
      throw new Error(`Step ${step}: ${error.message} ${JSON.stringify(engine.findings)}`, { cause: error });
    });
  }
  return { engine, played: roaming.played, days: (now - START) / DAY };
}

test.each([
  { seed: 1, Process_Foreign_RSR_Msg: false },
  { seed: 2, Process_Foreign_RSR_Msg: true },
])('weeks of lawful roaming meet no finding with all 19 enforcing: %o', LONG, async ({ seed, ...options }) => {
  const { engine, played, days } = await roam(policyWith(REJECT, { ...STRICTEST, ...options }), seed);

  expect(engine.findings).toEqual([]);
  const measurements = engine.measurements();
  expect(Object.entries(measurements).filter(([name, count]) => !name.startsWith('ProcessedBy') && count > 0)).toEqual(
    [],
  );

  // Silence counts only if there was something to judge, and for longer than the state is kept.
  for (const name of COUNTERMEASURE_NAMES) expect(measurements[`ProcessedBy${name}`], name).toBeGreaterThan(100);
  for (const [direction, situations] of Object.entries(SITUATIONS)) {
    for (const situation of situations)
      expect(played[direction][situation], `${direction}: ${situation}`).toBeGreaterThan(4);
  }
  expect(days).toBeGreaterThan(21);
});

test('the same journeys are findings to an engine whose clock stands still', LONG, async () => {
  const { engine } = await roam(policyWith(DETECT), 1, { steps: 500, engineClock: () => START });
  expect(engine.findings.map(({ countermeasure }) => countermeasure)).toContain('TimeDistChk');
});
