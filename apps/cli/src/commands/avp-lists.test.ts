import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile, s6aAvpLists } from '@roamwall/policy';
import { afterAll, expect, test } from 'vitest';
import { adding, enabled, policy } from '../../../../packages/policy/test/policies';

const ROAMWALL = fileURLToPath(new URL('../../../../bin/roamwall.js', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'roamwall-avp-lists-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(text?) {
  if (text) writeFileSync(join(folder, 'policy.json'), text);
  const args = [ROAMWALL, 'avp-lists', ...(text ? ['policy.json'] : [])];
  return spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
}

test('alone, it prints the lists', () => {
  expect(JSON.parse(run().stdout)).toEqual({ format: 1, tables: { AVPWLScr_Config: s6aAvpLists() } });
});

test("it adds the lists after a file's own rows, and keeps the rest of the file", () => {
  const own = policy({ Security_Countermeasure_Config: [enabled('AVPWLScr')], ...adding('AVPWLScr_Config', {}) });
  const { tables } = compile(own).snapshot;
  expect(compile(JSON.parse(run(JSON.stringify(own)).stdout))).toEqual({
    ok: true,
    findings: [],
    snapshot: { tables: { ...tables, AVPWLScr_Config: [...tables.AVPWLScr_Config, ...s6aAvpLists()] } },
  });
});

test('a file with an error gives no output, and exits 1', () => {
  const broken = JSON.stringify(policy(adding('Realm_List', { Realm: 'a..b' })));
  expect(run(broken)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringContaining('Realm_List, row 2') });
});
