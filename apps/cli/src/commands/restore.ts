import { Command } from 'commander';
import { addDatabaseFlags, DATABASE_VARIABLE, databaseOf, type DatabaseFlags } from '../database-flags';
import { path } from '../flags';
import { loadConsole } from '../open-console';

export const command = addDatabaseFlags(new Command('restore'))
  .summary('fill an empty database from a backup')
  .description(
    'Fills an empty database from a file of `roamwall backup`: all of it or none. No console may be using it.',
  )
  .argument('<file>', 'the backup to read', path)
  .addHelpText('after', DATABASE_VARIABLE)
  .action(async (file: string, flags: DatabaseFlags) => {
    const { restoreDatabase } = await loadConsole();
    const { takenAt, tables, rows, migrated, notes } = await restoreDatabase({ ...databaseOf(flags), file });
    const upgraded = migrated > 0 ? ', and migrated them to this release' : '';
    console.log(`Restored ${rows.toLocaleString('en')} rows of ${tables} tables as of ${takenAt}${upgraded}.`);
    console.log(['\nBefore you start the console:', ...notes].join('\n  '));
  });
