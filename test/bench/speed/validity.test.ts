import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { needsCommand } from '../../support/needs';
import { Contender, prepareStage } from './contender';
import { benchPolicy } from './policy';
import { bareRelay, roamwall } from './relays';
import { Mix } from './script';
import { ABUSES } from './visits';

const folder = mkdtempSync(join(tmpdir(), 'roamwall-bench-'));
afterAll(() => rmSync(folder, { recursive: true }));
let stage;

async function start(context, command) {
  needsCommand(context, 'cc', 'gcc');
  stage ??= prepareStage(folder, { variants: 20 });
  const contender = new Contender(stage, { name: 'It', command, subscribers: 10_000, screens: true });
  onTestFinished(() => contender.stop());
  await contender.start();
  return contender;
}

test("each of the benchmark's abuses is stopped by its own countermeasure, and nothing lawful is", async (context) => {
  const engine = await start(context, roamwall(benchPolicy({ carriers: 1 })));
  await engine.fill();
  const { lawful, abuses } = await engine.run({ visits: 10_130 });
  expect(abuses / (lawful + abuses)).toBeCloseTo(0.01, 2);

  const before = await engine.measurements();
  await engine.run({ mix: Mix.Abusive, visits: 10_000 });
  const after = await engine.measurements();
  for (const name of Object.keys(ABUSES)) {
    const rejected = after[`RejectedBy${name}`] - before[`RejectedBy${name}`];
    expect(Math.abs(rejected - 10_000 / Object.keys(ABUSES).length), name).toBeLessThan(1);
  }
});

test('a run does not count if an abuse gets through', async (context) => {
  const relay = await start(context, bareRelay);
  await expect(relay.run({ visits: 2000 })).rejects.toThrow(/ 0 of \d+ lawful requests failed, 0 of \d+ abuses/);
});

test('a run does not count if a lawful request is stopped', async (context) => {
  const engine = await start(context, roamwall(benchPolicy({ carriers: 1 })));
  // Nobody has attached, so a NOR comes from a node that holds no registration.
  await expect(engine.run({ visits: 2000 })).rejects.toThrow(/ [1-9]\d* of \d+ lawful requests failed/);
});

test('a large policy comes into force under load, and no request is lost', { timeout: 90_000 }, async (context) => {
  const engine = await start(context, roamwall(benchPolicy({ carriers: 1 })));
  await engine.fill();
  await engine.runDuring(() => engine.reload(), { seconds: 0.2, rate: 500 });
  expect(engine.output.match(/The policy is in force/g)).toHaveLength(2);
});

test.for([
  [['--rounds', '0'], '--rounds must be a whole number'],
  [['warp'], 'There is no measure warp'],
])('the benchmark refuses %s', async ([args, cause]) => {
  const command = ['--import', 'tsx', join(import.meta.dirname, 'main.ts'), ...args];
  const failure = await promisify(execFile)(process.execPath, command).catch((error) => error);
  expect(failure).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});
