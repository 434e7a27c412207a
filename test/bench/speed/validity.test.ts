import { execFile, spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { median } from '../../support/median';
import { needsFreeDiameter } from '../../support/namespace';
import { needs, needsCommand } from '../../support/needs';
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

test('the median of an even number of rounds lies between the middle two', () => {
  expect([median([30, 10]), median([40, 10, 30, 20]), median([30, 10, 20])]).toEqual([20, 25, 20]);
});

test('a benchmark that is stopped leaves no process and no file', { timeout: 120_000 }, async (context) => {
  needsFreeDiameter(context);
  needsCommand(context, 'redis-server');
  needsCommand(context, 'cc', 'gcc');
  needs(context, 'two cores', availableParallelism() > 1);
  const TMPDIR = mkdtempSync(join(folder, 'stopped-'));
  const settings = ['--rounds', '1000', '--seconds', '0.1', '--subscribers', '10000', 'redis'];
  const bench = spawn(process.execPath, ['--import', 'tsx', join(import.meta.dirname, 'main.ts'), ...settings], {
    env: { ...process.env, TMPDIR },
    detached: true,
    stdio: 'ignore',
  });
  const signalAll = (signal) => {
    try {
      return process.kill(-bench.pid, signal);
    } catch {
      return false;
    }
  };
  onTestFinished(() => void signalAll('SIGKILL'));
  const files = () => readdirSync(TMPDIR, { recursive: true }).filter((name) => name.startsWith('roamwall-'));
  await expect.poll(() => files().some((name) => name.endsWith('/data')), { timeout: 90_000 }).toBe(true);

  // As npm run bench does at Ctrl-C.
  signalAll('SIGTERM');
  await expect.poll(() => signalAll(0), { timeout: 20_000 }).toBe(false);
  expect(files()).toEqual([]);
});

test.for([
  [['--rounds', '0'], '--rounds must be a whole number'],
  [['warp'], 'There is no measure warp'],
])('the benchmark refuses %s', async ([args, cause]) => {
  const command = ['--import', 'tsx', join(import.meta.dirname, 'main.ts'), ...args];
  const failure = await promisify(execFile)(process.execPath, command).catch((error) => error);
  expect(failure).toMatchObject({ code: 2, stderr: expect.stringContaining(cause) });
});
