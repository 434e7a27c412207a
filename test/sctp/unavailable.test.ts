import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { listenSctp, parseEndpoint } from '@roamwall/diameter';
import { expect, test } from 'vitest';
import { eventually, freePort, launch, ROOT, roamwall, scratchFolder, SLOW } from '../lifecycle/processes';
import { connectPeers, policy, writePolicy } from '../lifecycle/product';

const URL = 'sctp://127.0.0.1:0';

function engineIn(folder, config, ...flags) {
  return ['engine', '--config', writePolicy(folder, config), '--data-dir', folder, ...flags];
}

/** A copy of the built command with no node_modules above it. */
function withoutKoffi(folder, args) {
  for (const path of ['package.json', 'apps/cli/dist'])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  return launch(process.execPath, [join(folder, 'apps/cli/dist/main.js'), ...args], { env: { NODE_PATH: '' } });
}

/** What is not a line of the log. */
const sentencesOf = ({ stderr }) => stderr.split('\n').filter((line) => line !== '' && !line.startsWith('{'));

const kernelLacksSctp = await listenSctp(parseEndpoint(URL), 0, () => undefined).then(
  (server) => void server.close(),
  () => process.platform === 'linux' && !existsSync('/proc/net/sctp'),
);

test.for(['engine', 'up'])(
  'without SCTP in the kernel, %s says so in one sentence and exits 1',
  SLOW,
  async (command, context) => {
    if (!kernelLacksSctp) context.skip('needs Linux without SCTP');
    const [, ...flags] = engineIn(scratchFolder(), policy(5012), '--listen', URL, '--http', '127.0.0.1:0');
    const run = roamwall([command, ...flags]);
    expect(await run.ended).toBe(1);
    expect(sentencesOf(run)).toEqual([
      `Cannot serve Diameter on ${URL} because this machine's kernel has no SCTP (as root, \`modprobe sctp\` may load it).`,
    ]);
  },
);

test.runIf(process.platform === 'linux')('without koffi it does the same', SLOW, async () => {
  const folder = scratchFolder();
  const run = withoutKoffi(folder, engineIn(folder, policy(5012), '--listen', URL));
  expect(await run.ended).toBe(1);
  expect(sentencesOf(run)).toEqual([
    `Cannot serve Diameter on ${URL} because SCTP needs the optional npm package koffi, which is missing or does not load here.`,
  ]);
});

test('a peer that cannot be dialled for want of SCTP is logged once, and the others work', SLOW, async () => {
  const config = policy(5012);
  config.tables.Peer_Nodes.push({
    Peer_Name: 'ipx',
    FQDN: 'dea.ipx.example.net',
    Realm: 'ipx.example.net',
    Network_Type: 'Foreign_Network',
    Connect_To: `sctp://127.0.0.1:${await freePort()}`,
  });
  const [folder, tcp] = [scratchFolder(), `tcp://127.0.0.1:${await freePort()}`];
  const hurry = ['--redial-min-ms', '50', '--redial-max-ms', '50'];
  const run = withoutKoffi(folder, engineIn(folder, config, '--listen', tcp, ...hurry));
  const { roam, abuse } = await eventually(() => connectPeers(parseEndpoint(tcp)));
  await run.prints(/SCTP needs/, 'stderr');
  expect([await roam(), await abuse()]).toEqual([2001, 5012]);

  // Time for several more attempts. A stop logs the repeats that were held back.
  await sleep(400);
  run.signal('SIGTERM');
  expect(await run.ended).toBe(0);
  const lines = run.stderr.split('\n').filter((line) => line.includes('SCTP'));
  expect(lines.map((line) => JSON.parse(line))).toMatchObject([{ level: 'warn', peer: 'ipx' }]);
});
