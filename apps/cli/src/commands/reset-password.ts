import { Command } from 'commander';
import { addDatabaseFlags, DATABASE_VARIABLE, databaseOf, type DatabaseFlags } from '../database-flags';
import { variable } from '../environment';
import { loadConsole } from '../open-console';

const VARIABLES = `${DATABASE_VARIABLE}
  ROAMWALL_ADMIN_PASSWORD  the new password; without it, a random one is printed`;

export const command = addDatabaseFlags(new Command('reset-password'))
  .summary('give admin a new password')
  .description("Gives the console's user admin a new password and signs it out. The console may be running or not.")
  .addHelpText('after', VARIABLES)
  .action(async (flags: DatabaseFlags) => {
    const { resetAdminPassword } = await loadConsole();
    const given = variable('ROAMWALL_ADMIN_PASSWORD');
    const password = await resetAdminPassword({ ...databaseOf(flags), password: given });
    console.log(
      given
        ? 'admin now has the password in ROAMWALL_ADMIN_PASSWORD.'
        : `admin has a new password. Keep this, as it is shown only once.\n\n  Password  ${password}`,
    );
  });
