import { PlainError, readFileUpTo } from '@roamwall/host';
import {
  CONFIG_FORMAT,
  decodeConfigFile,
  formatFinding,
  MAX_CONFIG_BYTES,
  missingS6aAvpLists,
  parseConfig,
  s6aAvpLists,
  type ConfigFile,
} from '@roamwall/policy';
import { Command } from 'commander';

export const command = new Command('avp-lists')
  .summary("print AVPWLScr's ready-made lists for S6a")
  .description(
    'Prints the rows of AVPWLScr_Config for S6a/S6d. Given a configuration file, prints all of that, with the rows that it lacks added. The file is not changed.',
  )
  .argument('[file]', 'a configuration file')
  .action(async (file: string | undefined) => {
    const tables = file === undefined ? { AVPWLScr_Config: s6aAvpLists() } : await withLists(file);
    console.log(JSON.stringify({ format: CONFIG_FORMAT, tables }, undefined, 2));
  });

async function withLists(file: string): Promise<ConfigFile['tables']> {
  const decoded = decodeConfigFile(await readFileUpTo(file, MAX_CONFIG_BYTES));
  // As a draft, since a file that provisions AVPWLScr is not valid until it has these rows.
  const parsed = decoded.ok ? parseConfig(decoded.config) : decoded;
  if (!parsed.ok) throw new PlainError([...parsed.findings.map(formatFinding), `${file} is not valid.`].join('\n'));
  const present = parsed.tables.AVPWLScr_Config;
  return { ...parsed.tables, AVPWLScr_Config: [...present, ...missingS6aAvpLists(present)] };
}
