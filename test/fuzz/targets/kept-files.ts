import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { ControlsKeeper } from '../../../apps/engine/src/console/controls-keeper';
import { SnapshotKeeper } from '../../../apps/engine/src/console/snapshot-keeper';
import { IntervalSpool } from '../../../apps/engine/src/metering/interval-spool';
import { PolicyInstaller } from '../../../apps/engine/src/policy/installer';
import { TraceKeeper } from '../../../apps/engine/src/subscribers/trace-keeper';
import { Tracer } from '../../../apps/engine/src/subscribers/tracer';
import { intervalSchema, MAX_RUNNING_TRACES, MAX_TRACE_MINUTES } from '../../../packages/link/src';
import { must, times } from '../case';
import { NOW } from '../engine/bench';
import { withOfflineFirewall } from '../engine/offline';
import { mutateBytes } from '../inputs/bytes';
import { OUTBOUND_IMSI } from '../inputs/messages';
import { mutateJson, mutateJsonFile } from '../inputs/mutate-text';
import { FULL_CONFIG } from '../inputs/tables';
import { scratchFolder } from '../scratch-folder';

const uuid = (number) => `00000000-0000-4000-8000-00000000000${number}`;
const SNAPSHOT = { format: 1, number: 7, version: 'Spring', config: FULL_CONFIG };
const CONTROLS = { format: 1, screening: false, peersOutOfService: ['ipx_a', 'hss1'] };
const TRACES = {
  format: 1,
  traces: times(5, (n) => ({ id: uuid(n), imsi: OUTBOUND_IMSI, endsAt: new Date(NOW + 60_000).toISOString() })),
};

const tally = { counters: { ProcessedByDrOrMatch: 3 }, results: { 2001: 2 }, addedLatency: { 4: 3 } };
const interval = (sequence) => ({
  interval: {
    run: uuid(1),
    sequence,
    start: NOW + 1000 * sequence,
    milliseconds: 1000,
    snapshot: 7,
    engine: tally,
    peers: { ipx_a: tally },
  },
});
const mark = (kind, sequence) => ({ [kind]: { run: uuid(1), sequence } });
const JOURNAL = [
  { format: 1 },
  interval(1),
  mark('offered', 1),
  interval(2),
  mark('stored', 1),
  interval(3),
  mark('offered', 2),
  interval(4),
];

function makeJournal(random) {
  const structured = random.percent(60);
  const lines = [structured ? mutateJson(random, JOURNAL) : JOURNAL].flat();
  const file = Buffer.from(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  return structured ? file : mutateBytes(random, file);
}

const complains = (logged) => logged.some(({ level }) => level === 'error');

/** Each starts its keeper in a folder that holds the file, and gives what came of it. */
const FILES = {
  'snapshot.json': {
    make: (random) => mutateJsonFile(random, SNAPSHOT),
    async start(folder, { firewall, log, logged }) {
      const keeper = new SnapshotKeeper(folder, new PolicyInstaller(firewall), log);
      await keeper.restore();
      const runs = keeper.running !== null;
      must(runs === (firewall.snapshot !== undefined) && runs !== complains(logged), 'A snapshot is half in force');
      await keeper.offer(JSON.stringify({ type: 'snapshot', snapshot: { ...SNAPSHOT, number: 8 } }));
      must(keeper.running?.number === 8, "The console's next snapshot is not taken");
      return runs ? 'in force' : 'refused';
    },
  },
  'controls.json': {
    make: (random) => mutateJsonFile(random, CONTROLS),
    async start(folder, { firewall, log, logged }, file) {
      await new ControlsKeeper(folder, firewall, log).restore();
      const saysOff = !complains(logged) && JSON.parse(file).screening === false;
      must(firewall.screening !== saysOff, 'Screening is not as the file says');
      return complains(logged) ? 'refused' : 'obeyed';
    },
  },
  'traces.json': {
    make: (random) => mutateJsonFile(random, TRACES),
    async start(folder, { firewall, log, logged }) {
      const tracer = new Tracer(firewall, () => NOW);
      const keeper = new TraceKeeper(folder, tracer, () => NOW, log);
      await keeper.restore();
      const { running } = tracer;
      const ends = running.every(({ endsAt }) => endsAt <= NOW + MAX_TRACE_MINUTES * 60_000);
      must(ends && running.length <= (complains(logged) ? 0 : MAX_RUNNING_TRACES), 'Traces run past their limits');
      must(!JSON.stringify(logged).includes(OUTBOUND_IMSI), 'The log shows an IMSI');
      await keeper.save();
      const saved = JSON.parse(readFileSync(join(folder, 'traces.json'), 'utf8')).traces;
      must(saved.length === running.length, 'Other traces are saved than run');
      return complains(logged) ? 'refused' : 'obeyed';
    },
  },
  'intervals.jsonl': {
    make: makeJournal,
    async start(folder, { log, logged }, file) {
      const first = new IntervalSpool(folder, log);
      const batch = await first.offer();
      await first.close();
      const complaint = logged.find(({ level }) => level === 'error');
      for (const one of batch) must(intervalSchema.safeParse(one).success, 'The console would refuse an interval', one);
      if (complaint?.keptAs) must(readFileSync(complaint.keptAs).equals(file), 'The file is not set aside as it was');

      const second = new IntervalSpool(folder, log);
      must(isDeepStrictEqual(await second.offer(), batch), 'A restart changes what is offered');
      const sent = [];
      for (let next = batch; next.length > 0; next = await second.offer())
        await second.forget(sent.push(...next) && next.length);
      const lines = file.toString().split('\n').slice(0, -1);
      const isWhole = !complaint?.keptAs && lines.includes(JSON.stringify(interval(4)));
      const wasStored =
        lines.some((line) => /"stored".*"sequence":4\b/.test(line)) ||
        lines.indexOf(JSON.stringify(interval(4))) < lines.findLastIndex((line) => line.includes('stored'));
      must(!isWhole || wasStored || sent.some(({ sequence }) => sequence === 4), 'A sound interval is lost');
      return complaint ? (complaint.keptAs ? 'set aside' : 'read in part') : 'read';
    },
  },
};

function make(random) {
  const name = random.pick(Object.keys(FILES));
  return { name, file: FILES[name].make(random) };
}

function open() {
  const { folder, close } = scratchFolder();
  async function check({ name, file }, reach) {
    rmSync(folder, { recursive: true });
    mkdirSync(folder);
    writeFileSync(join(folder, name), file);
    reach(`${name} ${await withOfflineFirewall((bench) => FILES[name].start(folder, bench, file))}`);
  }
  return { make, check, close };
}

export const keptFiles = { name: 'kept-files', open };
