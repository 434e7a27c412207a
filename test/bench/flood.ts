// A quiet peer's latency and the engine's peak memory, beside each kind of hostile peer: npm run bench:flood [SECONDS]
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseEndpoint } from '@roamwall/diameter/endpoint';
import { resultOf, SimulatedNode } from '@roamwall/simulator';
import { FLOODS } from '../../apps/engine/test/floods';
import { IDENTITIES, inward, policyWith } from '../../apps/engine/test/policy';
import { launch, roamwall } from '../browser/support/launch';
import { machine } from '../support/machine';
import { freePort } from '../support/ports';
import { SLOW_PEERS } from './slow-peers';

/** Longer than a request stays pending. */
const SECONDS = Number(process.argv[2] ?? 8);
const NO_TURNS = ['--max-turn-bytes', String(16 << 20)];
const CASES = [
  ['none'],
  ...Object.keys(FLOODS).map((kind) => [kind]),
  ['requests', NO_TURNS],
  ['bare headers', NO_TURNS],
  ['unfinished CERs'],
  ['requests to a peer that reads nothing'],
  ['large requests to 40 such peers'],
  ['DWRs from 40 such peers'],
  ['one unanswered request in each slab'],
];

const folder = mkdtempSync(join(tmpdir(), 'roamwall-flood-'));
const file = join(folder, 'policy.json');
const policy = policyWith();
const [hss] = policy.tables.Peer_Nodes;
policy.tables.Peer_Nodes.push(...SLOW_PEERS.map(({ host }, at) => ({ ...hss, Peer_Name: `slow${at}`, FQDN: host })));
writeFileSync(file, JSON.stringify(policy));

/** One request at a time, 5 ms apart. The HSS's answers have no Result-Code, so one that has is the engine's. */
async function ask(quiet, seconds) {
  const times = [];
  let failed = 0;
  for (const end = performance.now() + seconds * 1000; performance.now() < end; await sleep(5)) {
    const request = inward().bytes;
    const start = performance.now();
    if (resultOf(await quiet.request(request, 30_000)) !== undefined) failed++;
    times.push(performance.now() - start);
  }
  times.sort((a, b) => a - b);
  return [...[0.5, 0.99].map((part) => times[Math.floor(part * times.length)].toFixed(1)), `${failed}/${times.length}`];
}

async function measure(kind, flags) {
  const port = String(await freePort());
  const url = `tcp://127.0.0.1:${port}`;
  const args = ['--config', file, '--listen', url, '--data-dir', mkdtempSync(join(folder, 'data-')), ...flags];
  const engine = await launch([...roamwall('engine'), ...args], {}, 'Listening for Diameter peers');
  const quiet = new SimulatedNode(IDENTITIES.ipx_b, { record: false });
  let flooder;
  try {
    await quiet.dial(parseEndpoint(url));
    flooder = await launch(
      [process.execPath, ...process.execArgv, 'test/bench/flooder.ts', kind, port],
      {},
      'flooding',
    );
    const figures = await ask(quiet, SECONDS);
    const [, peakKiB] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${engine.pid}/status`, 'utf8'));
    await flooder.stop();
    return [...figures, /rate (\d+)/.exec(flooder.output())[1], Math.round(peakKiB / 1024)];
  } finally {
    await Promise.all([quiet.close(), flooder?.stop(), engine.stop('SIGKILL')]);
  }
}

const line = (first, cells) => console.log(first.padEnd(40) + cells.map((cell) => `${cell}`.padStart(12)).join(''));
try {
  console.log(`${machine()}; ${SECONDS} s and a new engine for each.\n`);
  line('Flood', ['Median ms', '99% ms', 'Failed', 'Flood/s', 'Peak MiB']);
  for (const [kind, flags = []] of CASES)
    line(flags.length ? `${kind}, without turns` : kind, await measure(kind, flags));
} finally {
  rmSync(folder, { recursive: true });
}
