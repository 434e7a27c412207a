import { Worker } from 'node:worker_threads';

const STUCK_SECONDS = 180;
const MAX_RESIDENT_MIB = 2048;

/** Runs in a thread of its own, since a case that never returns cannot report itself. */
const WATCH = `
  const { replays, now } = require('node:worker_threads').workerData;
  let [last, seconds] = ['', 0];
  setInterval(() => {
    const replay = replays[now[0]] + now[1];
    [last, seconds] = [replay, replay === last ? seconds + 1 : 0];
    const swollen = process.memoryUsage.rss() > ${MAX_RESIDENT_MIB} * 2 ** 20;
    if (!swollen && seconds < ${STUCK_SECONDS}) return;
    const fault = swollen ? 'took the process past ${MAX_RESIDENT_MIB} MiB' : 'has run for ${STUCK_SECONDS} s';
    require('node:fs').writeSync(1, 'FAILED: a case ' + fault + '.\\n  ' + replay + '\\n');
    process.kill(process.pid, 'SIGKILL');
  }, 1000);
`;

/** `replays` has each target's command, but for the case's number. Gives the function to call before each case. */
export function watchCases(replays) {
  const now = new Int32Array(new SharedArrayBuffer(8));
  new Worker(WATCH, { eval: true, execArgv: [], workerData: { replays, now } }).unref();
  return (target, number) => now.set([target, number]);
}
