import { isDeepStrictEqual } from 'node:util';
import { compile, compileFile, decodeConfigFile, formatFinding } from '@roamwall/policy';
import { checkFile } from '@roamwall/policy/transfer';
import { atOnce } from '../../../packages/screening/src';
import { gistOf, must } from '../case';
import { withOfflineFirewall } from '../engine/offline';
import { mutateJsonFile } from '../inputs/mutate-text';
import { FULL_CONFIG } from '../inputs/tables';
import { checkWording } from '../wording';

const make = (random) => ({ file: mutateJsonFile(random, FULL_CONFIG) });

function strictValueOf(file) {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(file));
  } catch {
    return undefined;
  }
}

/** What is JSON is read as `JSON.parse` reads it, or refused for a reason other than its syntax. */
function checkScanner(file) {
  const expected = strictValueOf(file);
  if (expected === undefined) return;
  const { ok, config, findings } = decodeConfigFile(file);
  if (ok) must(isDeepStrictEqual(config, expected), 'The file is read as another value');
  else must(/given twice|nested over/.test(findings[0].message), 'Sound JSON is refused', findings[0]);
}

async function check({ file }, reach) {
  checkScanner(file);
  const { ok, findings, snapshot } = compileFile(file);
  const error = findings.find(({ severity }) => severity === 'error');
  must(ok === !error, 'A file is refused with no error, or taken with one');
  findings.map(formatFinding).forEach(checkWording);
  const checked = checkFile(file).some(({ severity }) => severity === 'error');
  must(!ok || !checked, 'The check refuses a file that an engine takes');
  if (!ok) return reach(error.table && error.row ? `a bad row of ${error.table}` : gistOf(error.message));

  const again = compile(JSON.parse(JSON.stringify({ format: 1, tables: snapshot.tables })));
  must(JSON.stringify(again.snapshot) === JSON.stringify(snapshot), 'A policy changes when stored', again.findings[0]);
  await withOfflineFirewall(({ firewall }) => atOnce(firewall.adopt(snapshot)));
  reach('in force');
}

export const config = { name: 'config', share: 2, open: () => ({ make, check }) };
