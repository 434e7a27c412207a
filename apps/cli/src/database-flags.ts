import { createLog } from '@roamwall/host';
import type { Command } from 'commander';
import { variable } from './environment';
import { dataDirFlag, dataFolderOf } from './flags';

export interface DatabaseFlags {
  dataDir: string;
  demo?: boolean;
}

export const DATABASE_VARIABLE = `
Variables:
  DATABASE_URL             the console's PostgreSQL, if it does not use the embedded one`;

/** For the commands that work on the console's database without serving it. */
export const addDatabaseFlags = (command: Command): Command =>
  command.option('--demo', 'of the demo, whose data is in DIR/demo').addOption(dataDirFlag());

export const databaseOf = (flags: DatabaseFlags) => ({
  dataDir: dataFolderOf(flags),
  databaseUrl: variable('DATABASE_URL'),
  log: createLog('console', 'warn'),
});
