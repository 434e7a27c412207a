import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { adding, policy } from '../../../../packages/policy/test/policies';

const ROAMWALL = fileURLToPath(new URL('../../../../bin/roamwall.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'roamwall-check-'));
afterAll(() => rmSync(folder, { recursive: true }));

const check = (...args) =>
  spawnSync(process.execPath, [ROAMWALL, 'check', ...args], { cwd: folder, encoding: 'utf8', maxBuffer: Infinity });

function file(tables) {
  writeFileSync(join(folder, 'policy.json'), JSON.stringify(policy(tables)));
  return 'policy.json';
}

test('a valid file exits 0', () => {
  expect(check(file())).toMatchObject({ status: 0, stdout: 'policy.json is valid.\n', stderr: '' });
  expect(check(file(), '--json')).toMatchObject({ status: 0, stdout: '{"valid":true,"findings":[]}\n' });
});

test('warnings are printed, and exit 0', () => {
  const { status, stdout } = check(file({ Routes: [] }));
  expect(stdout).toMatch(/^warning: Realm_List, row 1, Realm: .+\npolicy.json is valid: 1 warning.\n$/);
  expect(status).toBe(0);
});

test('errors exit 1, each with the parts of its place that apply', () => {
  const { status, stdout } = check('--json', file({ MCC_MNC_List: [], ...adding('Realm_List', { Realm: 'a..b' }) }));
  const message = expect.any(String);
  expect(JSON.parse(stdout)).toStrictEqual({
    valid: false,
    findings: [
      { severity: 'error', table: 'MCC_MNC_List', message },
      { severity: 'error', table: 'Realm_List', row: 2, field: 'Realm', message },
    ],
  });
  expect(status).toBe(1);
});

test('a long report comes whole through a pipe', () => {
  const { stdout } = check(file({ Routes: Array(10_000).fill({}) }));
  expect(stdout.split('\n').slice(20_000)).toEqual(['policy.json is not valid: 20,000 errors.', '']);
});

test.each([
  ['absent.json', 'no such file'],
  ['.', 'folder'],
  ['huge.json', '50 MB'],
])('%s cannot be read', (path, cause) => {
  writeFileSync(join(folder, 'huge.json'), '');
  truncateSync(join(folder, 'huge.json'), 2 ** 26);
  expect(check(path)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(`^Cannot read .*${cause}.*\n$`),
  });
  const { status, stdout } = check(path, '--json');
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    { valid: false, findings: [{ message: expect.stringContaining(cause) }] },
  ]);
});

test('a table is told from its header, and an option settles what is ambiguous', () => {
  writeFileSync(join(folder, 'peers.csv'), Buffer.from('Peers\r\nName;Peer_List\r\nA;Acc\xe8s\r\nB;\r\n', 'latin1'));
  expect(check('peers.csv')).toMatchObject({ status: 1, stdout: expect.stringContaining('not UTF-8 at line 3') });
  const { stdout } = check('peers.csv', '--encoding', 'Windows-1252', '--json');
  const place = { table: 'Foreign_WL_Peers_Cfg_Sets', row: 2, line: 4, field: 'Peer_List' };
  expect(JSON.parse(stdout).findings).toMatchObject([place]);
  writeFileSync(join(folder, 'rates.csv'), '16777251;316;1.000');
  expect(check('rates.csv', '--table', 'msgratemon_config', '--decimal', 'comma').status).toBe(0);
});

test('wrong usage exits 2', () => {
  for (const args of [[], ['a', 'b'], ['a', '--yaml'], ['a', '--table', 'Peers']])
    expect(check(...args)).toMatchObject({ status: 2, stdout: '' });
});
