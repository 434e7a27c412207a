// npm run fuzz -- [--minutes N] [--seed N] [--target NAME] [--case N]
import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { fail } from '../../scripts/run.js';
import { Campaign, cpuMs, memoryMib } from './campaign';
import { replayOf, reportFailure, reportOutcomes, reportTotals } from './report';
import { TARGETS } from './targets';
import { watchCases } from './watchdog';

const BUDGET = { cpuMs: 5000, mib: 512 };
const MAX_KEPT_MIB = 256;
const TURN_MS = 1000;

function readOptions() {
  const text = { type: 'string' };
  const options = { minutes: text, seed: text, target: { ...text, multiple: true }, case: text };
  const { values } = parseArgs({ options });
  const number = (flag, pattern, what) => {
    if (values[flag] === undefined) return undefined;
    if (!pattern.test(values[flag])) throw new Error(`--${flag} takes ${what}, which "${values[flag]}" is not.`);
    return Number(values[flag]);
  };
  const names = TARGETS.map(({ name }) => name);
  const stray = values.target?.find((name) => !names.includes(name));
  if (stray !== undefined) throw new Error(`There is no target "${stray}". Choose from ${names.join(', ')}.`);
  if (values.case !== undefined && (values.seed === undefined || !values.target))
    throw new Error('--case needs the --seed and --target of the run that it came from.');
  return {
    minutes: number('minutes', /^(?=.*[1-9])\d*\.?\d+$/, 'a number above 0') ?? 1,
    seed: number('seed', /^\d{1,15}$/, 'a whole number') ?? randomInt(1e9),
    only: number('case', /^\d{1,9}$/, 'a whole number'),
    targets: TARGETS.filter(({ name }) => values.target?.includes(name) ?? true),
  };
}

const { minutes, seed, only, targets } = await Promise.resolve()
  .then(readOptions)
  .catch((error) => fail(error.message));
console.log(`Fuzzing ${targets.map(({ name }) => name).join(', ')} with seed ${seed}.`);

const campaigns = [];
for (const target of targets)
  campaigns.push(await Campaign.open(target, seed, target.isBatch ? undefined : BUDGET).catch((e) => fail(e.message)));
const announce = watchCases(campaigns.map(replayOf));
let deadline = performance.now() + minutes * 60_000;
let replay;
process.on('uncaughtException', (error) => fail(`FAILED: the process would have stopped. ${error.stack}\n  ${replay}`));

async function runCase(index, number) {
  const campaign = campaigns[index];
  announce(index, number);
  replay = replayOf(campaign) + number;
  const failure = await campaign.run(number);
  if (!failure) return;
  const started = performance.now();
  await campaign.shrink(failure);
  deadline += performance.now() - started;
  reportFailure(campaign, failure);
}

const shares = targets.map(({ share = 1 }) => share);
const turnMs = Math.min(TURN_MS, (minutes * 60_000) / shares.reduce((sum, share) => sum + share));
let keptMib = 0;
do {
  for (const [index, campaign] of campaigns.entries()) {
    const end = Math.min(deadline, performance.now() + turnMs * shares[index]);
    do await runCase(index, only ?? campaign.cases);
    while (only === undefined && performance.now() < end);
  }
  // The runtime keeps the last text that was matched, and frees the last case's buffers a turn after it collects them.
  /./.test('.');
  globalThis.gc();
  await sleep(10);
  globalThis.gc();
  keptMib = Math.max(keptMib, memoryMib());
} while (only === undefined && performance.now() < deadline);

for (const campaign of campaigns) await campaign.close();
campaigns.forEach(reportOutcomes);
reportTotals(campaigns);
const cases = campaigns.reduce((sum, campaign) => sum + campaign.cases, 0);
console.log(
  `\nSeed ${seed}: ${cases.toLocaleString('en')} cases in ${Math.round(cpuMs() / 1000)} s of CPU, tshark's aside. ` +
    `At most ${Math.round(keptMib)} MiB stayed in use between cases.`,
);
if (keptMib > MAX_KEPT_MIB) fail(`FAILED: that is more than ${MAX_KEPT_MIB} MiB, so something leaks.`);
if (campaigns.some(({ failures }) => failures.size > 0)) fail('Some cases failed. Each kind is listed above.');
