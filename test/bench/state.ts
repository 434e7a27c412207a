// Times the saving and loading of the built-in store: npm run bench:state -- --subscribers 10000000
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { StateKeeper } from '../../apps/engine/src/state/state-keeper';
import { silentLog } from '../../packages/host/src';
import { BuiltInStore, Subscriber } from '../../packages/state/src';
import { machine } from '../support/machine';

const { values: flags } = parseArgs({
  options: {
    subscribers: { type: 'string', default: '10000000' },
    'writes-per-second': { type: 'string', default: '300000' },
    // Each part runs in a process of its own, so that one's memory and compiled code do not colour the next.
    part: { type: 'string' },
    folder: { type: 'string' },
  },
});
const [count, rate] = [Number(flags.subscribers), Number(flags['writes-per-second'])];
if (![count, rate].every((value) => Number.isInteger(value) && value > 0 && value <= 1e8)) {
  console.error('--subscribers and --writes-per-second are whole numbers from 1 to 100000000.');
  process.exit(2);
}

const DAY = 86_400_000;
const BATCH = 256;
const NODES = Array.from({ length: 2000 }, (_, n) => `mme${n}.epc.mnc001.mcc${200 + (n % 500)}.3gppnetwork.org`);
const store = new BuiltInStore({ maxSubscribers: count, maxResetMarks: 10_000 });
const subscriber = new Subscriber();
const print = (label, value, unit) => console.log(`${label.padEnd(52)}${value.toFixed(1).padStart(10)} ${unit}`);

/** An outbound roamer, as the three countermeasures that follow one leave them. */
function register(serial, now) {
  const imsi = 1_234_150_000_000_000 + serial;
  const { TimeDistChk, PreLocChk, SrcHostValMme } = subscriber;
  store.read(imsi, now, subscriber);
  TimeDistChk.expiresAt = PreLocChk.expiresAt = SrcHostValMme.expiresAt = now + DAY;
  TimeDistChk.plmn = PreLocChk.mme.plmn = SrcHostValMme.mme.plmn = SrcHostValMme.plmn = 120801;
  TimeDistChk.seenAt = PreLocChk.mme.madeAt = SrcHostValMme.mme.madeAt = now;
  PreLocChk.mme.node = SrcHostValMme.mme.node = NODES[(serial + (now & 0xffff)) % NODES.length];
  store.write(imsi, subscriber);
}

/** Writes at the rate until `isDone`, and sees how long each turn of the event loop keeps it waiting. */
async function traffic(serialOf, isDone) {
  const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  let [writes, longestPause, longestUnsaved, savedAt] = [0, 0, 0, start];
  while (!isDone(writes)) {
    const early = start + (1000 * writes) / rate - performance.now();
    // Asleep, so that waiting counts as no CPU time.
    if (early > 0) Atomics.wait(sleeper, 0, 0, early);
    const now = Date.now();
    for (let left = BATCH; left > 0; left--) register(serialOf(writes++), now);
    // The first subscriber changes again as soon as they are saved, which is the worst moment.
    if (store.changes?.rows.has(0) === false) {
      register(0, now);
      longestUnsaved = Math.max(longestUnsaved, performance.now() - savedAt);
      savedAt = performance.now();
    }
    const yielded = performance.now();
    await nextTurn();
    longestPause = Math.max(longestPause, performance.now() - yielded);
  }
  const { user, system } = process.cpuUsage(cpuAtStart);
  return {
    longestPause,
    longestUnsaved,
    cpuNs: (1000 * (user + system)) / writes,
    rate: (1000 * writes) / (performance.now() - start),
  };
}

const fill = () =>
  traffic(
    (write) => write % count,
    (writes) => writes >= count,
  );
const anybody = () => Math.floor(Math.random() * count);

const PARTS = {
  async unsaved() {
    await fill();
    const { cpuNs, longestPause } = await traffic(anybody, (writes) => writes >= Math.min(count, 10 * rate));
    print('Without saving: longest pause', longestPause, 'ms');
    print('Without saving: CPU for a read and a write', cpuNs, 'ns');
  },

  async save() {
    const keeper = await StateKeeper.open(store, flags.folder, silentLog);
    print('Filling: longest pause', (await fill()).longestPause, 'ms');
    // The size counts only what has been synced.
    await sleep(2000);
    const once = keeper.health.bytes;

    let [most, isCopied] = [0, false];
    const watcher = setInterval(() => {
      most = Math.max(most, keeper.health.bytes);
      isCopied = !readdirSync(join(flags.folder, 'state')).includes('000000001.journal');
    }, 100);
    const steady = await traffic(anybody, () => isCopied || keeper.health.unsaved !== null);
    clearInterval(watcher);
    if (keeper.health.unsaved) throw new Error(keeper.health.unsaved);
    print('Saving, through one whole copy: longest pause', steady.longestPause, 'ms');
    print('Saving: longest that a change waited', steady.longestUnsaved, 'ms');
    print('Saving: CPU for a read and a write, in all threads', steady.cpuNs, 'ns');
    print('Saving: writes reached', steady.rate, 'a second');
    print('Memory of the whole process', process.memoryUsage.rss() / count, 'bytes a subscriber');
    print('On disk when filled', once / 1e6, 'MB');
    print('On disk at most', most / 1e6, 'MB');
    const stopping = performance.now();
    await keeper.stop();
    print('Stop', performance.now() - stopping, 'ms');
  },

  async load() {
    const start = performance.now();
    const keeper = await StateKeeper.open(store, flags.folder, silentLog);
    print('Load', (performance.now() - start) / 1000, 's');
    await keeper.stop();
    print('On disk for that load', keeper.health.bytes / 1e6, 'MB');
    if (store.usage.subscribers !== count || keeper.health.damage)
      throw new Error('The state did not come back whole.');
  },
};

if (flags.part) await PARTS[flags.part]();
else {
  console.log(`${count} subscribers, ${rate} writes a second, on ${machine()}\n`);
  const folder = mkdtempSync(join(tmpdir(), 'roamwall-bench-'));
  // So that Ctrl-C ends the part that runs, and the folder is still removed.
  process.on('SIGINT', () => undefined);
  for (const part of Object.keys(PARTS)) {
    const args = [...process.execArgv, ...process.argv.slice(1), '--part', part, '--folder', folder];
    process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;
    if (process.exitCode !== 0) break;
  }
  rmSync(folder, { recursive: true });
}
