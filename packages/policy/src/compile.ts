import { Findings } from './findings';
import { outcome, type Outcome } from './parse';
import { readConfig, tablesOf } from './reading/config';
import { readFile } from './reading/file';
import { checkTables } from './rules/errors';
import { WARNINGS } from './rules/warnings';
import type { Tables } from './tables';

/** A policy that keeps every provisioning rule. It is frozen throughout. */
export interface Snapshot {
  readonly tables: Tables;
}

export type Compilation = Outcome<{ snapshot: Snapshot }>;

export function deepFreeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

function compileInto(findings: Findings, config: unknown): Compilation {
  const entries = readConfig(config, findings);
  checkTables(entries, findings);
  for (const { check } of WARNINGS) check(entries, findings);
  return outcome(findings, () => ({ snapshot: deepFreeze({ tables: tablesOf(entries) as Tables }) }));
}

/** Applies every provisioning rule to `{format, tables}`, which it leaves untouched. */
export const compile = (config: unknown): Compilation => compileInto(new Findings(), config);

export function compileFile(bytes: Uint8Array): Compilation {
  const findings = new Findings();
  const config = readFile(bytes, findings);
  return config === undefined ? { ok: false, findings: findings.list([]) } : compileInto(findings, config);
}
