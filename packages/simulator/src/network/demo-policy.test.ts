import { compile, COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { expect, test } from 'vitest';
import { demoPolicy } from './demo-policy';

test('the demo policy compiles with no error and no warning', () => {
  expect(compile(demoPolicy())).toMatchObject({ ok: true, findings: [] });
});

test('it has all 19 on, in all three modes, and DrOrMatch only detects', () => {
  const { tables } = compile(demoPolicy()).snapshot;
  const enabled = tables.Security_Countermeasure_Config.filter((row) => row.Admin_Status === 'Enable');
  const modes = Object.fromEntries(enabled.map((row) => [row.Countermeasure_Type, row.Operating_Mode]));
  expect(Object.keys(modes)).toEqual(COUNTERMEASURE_NAMES);
  expect(new Set(Object.values(modes)).size).toBe(3);
  expect(modes.DrOrMatch).toBe('Detection_Only');
  expect(tables.System_Config_Options.Enable_Tracing).toBe(true);
});
