import { readFileSync } from 'node:fs';
import { median } from '../../support/median';
import { MANY_PEERS, SCALE } from './field';
import { benchPolicy, rowsOf } from './policy';
import { figure, printTable, ratios, spread, verdict } from './report';
import { Mix } from './script';

const PACE = 5_000;
const RELAYS = { freeDiameter: 'freeDiameter', 'Bare Node relay': 'bare', Roamwall: 'builtIn' };

const rateOf = ({ transactions, cpuSeconds }) => transactions / cpuSeconds;
const mapValues = (object, change) => Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v)]));

/** Each entry is a contender's name, and perhaps a mix. `targets` has, by label, the least ratio to the first. */
async function compareRates(field, title, entries, targets) {
  const { rounds, seconds } = field;
  const plays = mapValues(entries, (entry) => {
    const [name, mix] = [entry].flat();
    return [name, (contender) => contender.run({ seconds, mix })];
  });
  const reports = await field.alternate(rounds, plays);
  const [base] = Object.keys(entries);
  const rows = Object.entries(reports).map(([label, runs]) => {
    const times = ratios(runs.map(rateOf), reports[base].map(rateOf));
    const target = label in targets ? verdict(targets[label], median(times) >= targets[label]) : '';
    return [label, spread(runs.map(rateOf)), label === base ? '' : spread(times), target];
  });
  printTable(title, [['', 'Transactions per CPU-second', `× ${base}`, 'Target'], ...rows]);
  return reports;
}

async function throughput(field) {
  await compareRates(field, 'One foreign peer, 256 requests outstanding', RELAYS, { Roamwall: 10 });
}

async function redis(field) {
  const entries = { freeDiameter: 'freeDiameter', 'One Redis': 'redis', 'A Cluster of three': 'cluster' };
  const reports = await compareRates(field, "The same, with Redis: the engine's CPU", entries, { 'One Redis': 4 });
  const rows = [];
  for (const [label, name] of Object.entries(entries).slice(1)) {
    const { redis, subscribers } = await field.get(name);
    const infos = await Promise.all(redis.servers.map((server) => server.call('INFO', 'memory')));
    const bytes = infos.reduce((sum, info) => sum + Number(/^used_memory:(\d+)/m.exec(info)[1]), 0);
    const rates = reports[label].map(({ transactions, redisCpuSeconds }) => transactions / redisCpuSeconds);
    rows.push([label, spread(rates), figure(bytes / subscribers)]);
  }
  printTable("Redis's own", [['', 'Transactions per CPU-second', 'Bytes a subscriber'], ...rows]);
}

async function peers(field) {
  const entries = mapValues(RELAYS, (name) => `${name}WithPeers`);
  await compareRates(field, `${MANY_PEERS} foreign peers, 2 requests outstanding each`, entries, { Roamwall: 2 });
}

async function latency(field) {
  const play = (contender) => contender.run({ seconds: field.seconds / 2, rate: PACE });
  const reports = await field.alternate(
    3 * field.rounds,
    mapValues(RELAYS, (name) => [name, play]),
  );
  const micros = (label, key) => reports[label].map((report) => 1000 * report[key]);
  const rows = Object.keys(reports).map((label) => {
    const times = median(micros(label, 'p99Ms')) / median(micros('freeDiameter', 'p99Ms'));
    const target = label === 'Roamwall' ? verdict('1.5 or less', times <= 1.5) : '';
    return [label, spread(micros(label, 'medianMs')), spread(micros(label, 'p99Ms')), figure(times), target];
  });
  printTable(`Latency at ${figure(PACE)} a second`, [['', 'p50, µs', 'p99, µs', '× freeDiameter', 'Target'], ...rows]);
}

async function scale(field) {
  const [subscribers, rows, abuse] = [`${SCALE} × the subscribers`, `${SCALE} × the policy`, 'Every request abusive'];
  const entries = {
    Roamwall: 'builtIn',
    [subscribers]: 'manySubscribers',
    [rows]: 'manyRows',
    [abuse]: ['builtIn', Mix.Abusive],
  };
  const [few, many] = [1, SCALE].map((scale) => rowsOf(benchPolicy({ carriers: 1, scale })).toLocaleString('en'));
  const title = `One foreign peer, with more to do (${few} and ${many} rows)`;
  await compareRates(field, title, entries, { [subscribers]: 0.8, [rows]: 0.8, [abuse]: 0.5 });
}

/** A pause is a time in which the load gets no answer. The bare relay shows those that the machine makes by itself. */
async function memory(field) {
  const [few, many, bare] = [await field.get('builtIn'), await field.get('manySubscribers'), await field.get('bare')];
  // Enough changes for the store to write all its files anew.
  const churn = await many.run({ visits: 1.7 * many.subscribers });
  const beside = await bare.run({ seconds: churn.seconds / 4 });
  await field.checkCounters();
  const bytes = many.residentBytes / many.subscribers;
  const added = (many.residentBytes - few.residentBytes) / (many.subscribers - few.subscribers);
  const subscribers = `${many.subscribers.toLocaleString('en')} subscribers`;
  printTable(`Resident memory with ${subscribers}`, [
    ['', 'Bytes', 'Target'],
    ['All of it, for each subscriber', figure(bytes), verdict('250 or less', bytes <= 250)],
    ['What one more subscriber adds', figure(added)],
  ]);
  const rowOf = (label, report) => [
    ...[label, ...[report.seconds, rateOf(report), report.longestMs, report.pauseMs].map(figure)],
    report === beside ? '' : verdict('20 or less', report.pauseMs <= 20),
  ];
  printTable(`Full load with ${subscribers}, one run each`, [
    ['', 'Seconds', 'Transactions per CPU-second', 'Longest transaction, ms', 'Longest pause, ms', 'Target'],
    rowOf('While they attach', many.filling),
    rowOf('While the files are written anew', churn),
    rowOf('Bare Node relay', beside),
  ]);
}

async function policy(field) {
  const swap = (rate) => (contender) => contender.runDuring(() => contender.reload(), { seconds: field.seconds, rate });
  const reports = await field.alternate(field.rounds, {
    [`At ${figure(PACE)} a second`]: ['manyRows', swap(PACE)],
    'At full load': ['manyRows', swap(0)],
  });
  const rows = Object.entries(reports).map(([label, runs]) => [
    ...[label, ...['tookMs', 'longestMs', 'pauseMs'].map((key) => spread(runs.map((run) => run[key])))],
    verdict(
      '50 or less in every run',
      runs.every(({ pauseMs }) => pauseMs <= 50),
    ),
  ]);
  const title = `Putting ${rowsOf(benchPolicy({ carriers: 1, scale: SCALE })).toLocaleString('en')} rows into force`;
  printTable(title, [['', 'In force after, ms', 'Longest transaction, ms', 'Longest pause, ms', 'Target'], ...rows]);
}

/** The console and its PostgreSQL share the load's core. */
async function shadow(field) {
  // In a user namespace there is no second user for PostgreSQL to run as.
  if (/\s1$/.test(readFileSync('/proc/self/uid_map', 'utf8').trim()))
    return console.log('\nThe measure with a console needs root, and is skipped.');
  const seconds = 2 * field.seconds;
  for (const rate of [0, PACE]) {
    const run = (contender) => contender.run({ seconds, rate });
    const reports = await field.alternate(field.rounds, {
      'From a file': ['builtIn', run],
      'From a console': ['steered', run],
      'And a shadow': ['steered', (contender) => contender.steering.shadowing(() => run(contender))],
    });
    const rows = Object.entries(reports).map(([label, runs], row, all) => [
      label,
      spread(runs.map(rateOf)),
      row === 0 ? '' : spread(ratios(runs.map(rateOf), all[row - 1][1].map(rateOf))),
      'seenShare' in runs[0] ? spread(runs.map(({ seenShare }) => 100 * seenShare)) : '',
    ]);
    const title = `A console and a shadow, at ${rate === 0 ? 'full load' : `${figure(rate)} a second`}`;
    printTable(title, [['', 'Transactions per CPU-second', '× the row above', 'Seen, %'], ...rows]);
  }
}

/** Latency comes early, since each contender that rests has timers that would disturb it. */
export const MEASURES = { throughput, latency, redis, peers, scale, memory, policy, shadow };
