import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { compile } from '@roamwall/policy';
import { air } from '@roamwall/simulator';
import { afterAll, expect, test } from 'vitest';
import { Tape } from '../../../../packages/foresight/test/captures';
import { needsShared, SHARED } from '../../../../test/support/needs';
import { france, home, policyWith } from '../../../engine/test/policy';
import { ProgressBar } from '../captures/progress-bar';

const ROAMWALL = fileURLToPath(new URL('../../../../bin/roamwall.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'roamwall-replay-'));
afterAll(() => rmSync(folder, { recursive: true }));

const run = (args, input?) =>
  spawnSync(process.execPath, [ROAMWALL, ...args], { cwd: folder, encoding: 'utf8', input });
const replay = (capture, ...flags) => run(['replay', capture, '--config', 'policy.json', ...flags]);
const recordsIn = ({ stdout }) => stdout.trimEnd().split('\n').map(JSON.parse);
const saved = (name, bytes) => (writeFileSync(join(folder, name), bytes), name);

const [IPX, HSS] = ['192.0.2.1:5001', '10.0.0.2:3868'];
const asking = (from) => air({ from, to: home, imsi: home.imsi() });
const lawful = () => new Tape().exchange(asking(france.mme()), IPX, HSS, home.hss());
const FILE = lawful().add(asking(home.mme()), IPX, HSS).file();
saved('policy.json', JSON.stringify(policyWith({ peers: { ipx_a: { IP_Addresses: ['192.0.2.1'] } } })));

test('replay sums up by countermeasure, peer and reason, and findings exit 0', () => {
  const { status, stdout, stderr } = replay(saved('a.pcap.gz', gzipSync(FILE)));
  expect([status, stderr]).toEqual([0, '']);
  expect(stdout).toBe(`3 Diameter messages, from 2026-03-01 10:00:00 to 2026-03-01 10:00:00 UTC.
2 relayed (0 with a finding), 0 dropped, 1 rejected, 0 local.

Countermeasure  Processed  Detected  Dropped  Rejected  Exempt  Failed
DrOrMatch               2         0        0         1       0       0

Foreign peer  Messages  Detected  Dropped  Rejected
ipx_a                3         0        0         1

Reasons of DrOrMatch
  1  Origin-Realm equals Destination-Realm: ${home.realm}
`);
});

test('a file that is cut off gives what it holds and a warning, from a pipe too', () => {
  const result = run(['replay', '-', '--config', 'policy.json', '--json'], FILE.subarray(0, -20));
  expect(recordsIn(result).map(({ index }) => index)).toEqual([1, 2]);
  expect(result).toMatchObject({ status: 0, stderr: expect.stringMatching(/^warning: .*cut off/) });
});

test.each([
  [['replay', 'policy.json', '--config', 'policy.json'], 1, /^policy.json: This is .*JSON/],
  [['replay', 'none.pcap', '--config', 'policy.json'], 1, /^Cannot read none.pcap: there is no such file/],
  [
    ['replay', 'none.pcap', '--config', saved('bad.json', '{"format":1,"tables":{}}')],
    1,
    /^bad.json is not a valid policy/,
  ],
  [['replay', 'none.pcap'], 2, /--config/],
  [['learn', 'none.pcap', '--home', '234'], 2, /MCC and MNC have 5 or 6 digits/],
  [['learn', '-', '--home', '23415'], 1, /read twice/],
  [['learn', saved('empty.pcap', new Tape().file()), '--home', '23415'], 1, /holds no Diameter message/],
  [['learn', saved('b.pcap', FILE), '--home', '23415', '--output', 'policy.json'], 1, /exists already/],
])('%j exits %i and says why', (args, status, cause) => {
  expect(run(args)).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(cause) });
});

test('learn writes a valid policy, and its evidence apart', () => {
  const { status, stdout, stderr } = run(['learn', saved('c.pcap', lawful().file()), '--home', '23415']);
  expect([status, compile(JSON.parse(stdout)).ok]).toEqual([0, true]);
  expect(stderr).toContain(`Realm_List: The partner realm ${france.realm}. 1 request through peer-1; 1 succeeded.`);
  const { tables } = JSON.parse(run(['learn', 'c.pcap', '--home', '23415', '--detect']).stdout);
  expect(new Set(tables.Security_Countermeasure_Config.map((row) => row.Operating_Mode))).toEqual(
    new Set(['Detection_Only']),
  );
});

test.for([
  ['magma-nsa.pcap', '22201'],
  ['magma-inbound-roaming.pcapng', '00101'],
])('%s replays as tshark reads it, and a policy learned from it stops none of it', ([name, network], context) => {
  needsShared(context);
  const capture = join(SHARED, 'captures', name);
  expect(run(['learn', capture, '--home', network, '--output', `${name}.json`]).status).toBe(0);
  const records = recordsIn(run(['replay', capture, '--config', `${name}.json`, '--json']));
  const expected = readFileSync(capture.replace(/\.\w+$/, '.expected.tsv'), 'utf8')
    .trimEnd()
    .split('\n')
    .slice(1);
  const fields = 'commandCode applicationId length originHost originRealm destinationRealm userName'.split(' ');
  expect(
    records.map((record) => [record.index, Number(record.request), ...fields.map((field) => record[field])].join('\t')),
  ).toEqual(expected.map((line) => line.split('\t').slice(0, 9).join('\t')));
  expect(new Set(records.map(({ action }) => action))).toEqual(new Set(['local', 'relayed']));
});

test('the progress bar is drawn on a terminal alone, and is wiped', () => {
  const drawn = (isTTY) => {
    const writes = [];
    const bar = new ProgressBar('Replaying', 4e6, { isTTY, columns: 80, write: (text) => writes.push(text) });
    bar.show(1e6);
    bar.clear();
    return writes;
  };
  expect(drawn(true)).toEqual([`\rReplaying [${'#'.repeat(8)}${'-'.repeat(22)}] 25% of 4 MB\x1b[K`, '\r\x1b[K']);
  expect(drawn(false)).toEqual([]);
});
