import { PlainError, type Log } from '@roamwall/host';
import { postgresFolderIn, reachEmbeddedPostgres } from '../../embedded-postgres';
import { openDatabase } from '../../server/database/open';
import { AuditService, COMMAND_ACTOR } from '../audit/service';
import { checkAdminPassword } from './admin';
import { ADMIN } from './roles';
import { randomPassword } from './secret';
import { UserService } from './user-service';

export interface RecoveryOptions {
  dataDir: string;
  databaseUrl?: string;
  password?: string;
  log: Log;
}

/** For one who can read the database but cannot sign in. Resolves to the new password. */
export async function recoverAdmin(options: RecoveryOptions, migrationsFolder: string): Promise<string> {
  const { dataDir, databaseUrl, password = randomPassword(), log } = options;
  checkAdminPassword(password);
  const postgres = databaseUrl
    ? { url: databaseUrl, stop: () => Promise.resolve() }
    : await reachEmbeddedPostgres({ folder: postgresFolderIn(dataDir), log });
  try {
    const { database, close } = await openDatabase(postgres.url, migrationsFolder, log);
    try {
      const users = new UserService(database, new AuditService(database));
      if (!(await users.exists(ADMIN))) {
        throw new PlainError(`This database has no user ${ADMIN} yet; the console's first start creates it.`);
      }
      await users.setPassword({ actor: COMMAND_ACTOR }, ADMIN, password);
      return password;
    } finally {
      await close();
    }
  } finally {
    await postgres.stop();
  }
}
