import { PlainError, readFileUpTo } from '@roamwall/host';
import { MAX_CONFIG_BYTES, TABLE_NAMES } from '@roamwall/policy';
import { checkFile, formatProblem, type Problem } from '@roamwall/policy/transfer';
import { DECIMAL_MARKS, ENCODING_NAMES, type ReadOptions } from '@roamwall/policy/transfer/options';
import { Command, InvalidArgumentError, Option } from 'commander';
import { counted } from '../wording';

const oneOf = (names: readonly string[]) => (typed: string) => {
  const name = names.find((known) => known.toLowerCase() === typed.toLowerCase());
  if (name === undefined) throw new InvalidArgumentError(`Give one of ${names.join(', ')}.`);
  return name;
};

export const command = new Command('check')
  .summary('check a configuration file or a table')
  .description(
    'Applies every provisioning rule to a configuration file. To a CSV file or a workbook, applies those that need only the tables in it. Exits 1 if it has errors; warnings exit 0.',
  )
  .argument('<file>', 'JSON, CSV or .xlsx')
  .option('--json', 'print {"valid", "findings"} as JSON')
  .option('--table <name>', 'the table that the file holds (default: told from its header)', oneOf(TABLE_NAMES))
  .option('--sheet <name>', 'the one sheet of a workbook to check')
  .option(
    '--encoding <name>',
    'the code page of a file that is not Unicode, such as windows-1252',
    oneOf(ENCODING_NAMES),
  )
  .addOption(
    new Option('--decimal <mark>', 'the decimal mark, which settles a number like 1.234').choices(DECIMAL_MARKS),
  )
  .action(check);

async function check(file: string, { json = false, ...options }: ReadOptions & { json?: boolean }): Promise<void> {
  const findings = await findingsIn(file, json, options);
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const valid = errors === 0;
  if (!valid) process.exitCode = 1;
  if (json) return console.log(JSON.stringify({ valid, findings }));

  const counts = Object.entries({ error: errors, warning: findings.length - errors })
    .flatMap(([noun, count]) => (count > 0 ? counted(count, noun) : []))
    .join(', ');
  const verdict = `${file} is ${valid ? 'valid' : 'not valid'}${counts && `: ${counts}`}.`;
  console.log([...findings.map(formatProblem), verdict].join('\n'));
}

async function findingsIn(file: string, json: boolean, options: ReadOptions): Promise<Problem[]> {
  try {
    return checkFile(await readFileUpTo(file, MAX_CONFIG_BYTES), options);
  } catch (error) {
    // A script that asks for JSON gets JSON, also for a file that cannot be read.
    if (json && PlainError.is(error)) return [{ severity: 'error', message: error.message }];
    throw error;
  }
}
