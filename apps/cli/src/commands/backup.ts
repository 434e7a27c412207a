import { Command } from 'commander';
import { addDatabaseFlags, DATABASE_VARIABLE, databaseOf, type DatabaseFlags } from '../database-flags';
import { path } from '../flags';
import { loadConsole } from '../open-console';
import { listenForStop } from '../process';

export const command = addDatabaseFlags(new Command('backup'))
  .summary("write the console's database to a file")
  .description("Writes everything in the console's database to one file. The console may be running or not.")
  .argument('<file>', 'the backup to write', path)
  .option('--overwrite', 'replace the file if it exists, once the new one is whole')
  .addHelpText('after', DATABASE_VARIABLE)
  .action(async (file: string, flags: DatabaseFlags & { overwrite?: boolean }) => {
    const { backUpDatabase } = await loadConsole();
    const { signal } = listenForStop('SIGHUP');
    const { tables, rows, bytes } = await backUpDatabase({
      ...databaseOf(flags),
      file,
      overwrite: flags.overwrite,
      signal,
    });
    console.log(
      `Wrote ${rows.toLocaleString('en')} rows of ${tables} tables to ${file} (${bytes.toLocaleString('en')} bytes).`,
    );
    console.log("It holds secrets and IMSIs unencrypted. It does not hold log-archives/ in the console's data folder.");
  });
