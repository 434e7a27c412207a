// Roamwall beside freeDiameter and a bare Node relay: npm run bench. docs/performance.md has the method.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { machine } from '../../support/machine';
import { needsFreeDiameter, unshared } from '../../support/namespace';
import { needsCommand } from '../../support/needs';
import { prepareStage } from './contender';
import { Field } from './field';
import { MEASURES } from './measures';
import { PARTNERS } from './policy';

const USAGE = `npm run bench -- [--rounds 7] [--seconds 2] [--subscribers 1000000] [${Object.keys(MEASURES).join(' ')}]`;
const INSIDE = 'ROAMWALL_BENCH_CORES';

function quit(sentence) {
  console.error(sentence);
  process.exit(2);
}

function readSettings() {
  const option = (value) => ({ type: 'string', default: value });
  const options = { rounds: option('7'), seconds: option('2'), subscribers: option('1000000') };
  try {
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [rounds, seconds, subscribers] = Object.keys(options).map((name) => Number(values[name]));
    if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds must be a whole number from 1.');
    if (!(seconds >= 0.1 && seconds <= 600)) throw new Error('--seconds must be from 0.1 to 600.');
    // With fewer, two visits could meet one subscriber at once.
    if (!(subscribers >= 10_000 && subscribers <= 9_000_000 && subscribers % 5 === 0))
      throw new Error('--subscribers must be a multiple of 5, from 10000 to 9000000.');
    const unknown = positionals.find((name) => !Object.hasOwn(MEASURES, name));
    if (unknown) throw new Error(`There is no measure ${unknown}.`);
    const names = Object.keys(MEASURES).filter((name) => positionals.length === 0 || positionals.includes(name));
    return { rounds, seconds, subscribers, names };
  } catch (error) {
    return quit(`${error.message}\nUsage: ${USAGE}`);
  }
}

function allowedCores() {
  const list = /Cpus_allowed_list:\s*(\S+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1];
  return list.split(',').flatMap((range) => {
    const [first, last = first] = range.split('-').map(Number);
    return Array.from({ length: last - first + 1 }, (_, at) => first + at);
  });
}

/** Runs this again in a network of its own, away from the relay's core. Redis shares what is left with the load. */
function enter() {
  const lacking = { skip: (need) => quit(`The benchmark ${need}.`) };
  needsFreeDiameter(lacking);
  needsCommand(lacking, 'redis-server');
  needsCommand(lacking, 'cc', 'gcc');
  const others = allowedCores();
  const relay = others.pop();
  if (others.length === 0) quit('The benchmark needs two cores: one for the relay, and one for the load.');
  const again = ['taskset', '-c', others.join(), process.execPath, ...process.execArgv, ...process.argv.slice(1)];
  const env = { ...process.env, [INSIDE]: `${relay} ${others.at(-1)}` };
  return spawnSync('unshare', unshared(again), { env, stdio: 'inherit' }).status ?? 1;
}

async function measure({ names, ...settings }) {
  const folder = mkdtempSync(join(tmpdir(), 'roamwall-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(130));
  const field = new Field(prepareStage(folder, { cores: process.env[INSIDE].split(' ') }), settings);
  // First, since an engine that stops in good order saves its state, and so makes the folder again.
  process.prependListener('exit', () => field.kill());
  const subscribers = settings.subscribers.toLocaleString('en');
  console.log(`${machine()}; ${subscribers} subscribers, ${PARTNERS.toLocaleString('en')} partners.`);
  console.log('Each figure is the median (least–most) of runs in which the relays take turns.');
  try {
    for (const name of names) await MEASURES[name](field);
  } finally {
    await field.stop();
  }
}

const settings = readSettings();
if (process.env[INSIDE]) await measure(settings);
else process.exitCode = enter();
