import { fileURLToPath } from 'node:url';
import { recoverAdmin, type RecoveryOptions } from './features/access/recovery';
import { backUp, type BackupOptions, type BackupResult } from './server/backup/back-up';
import { restore, type RestoreOptions, type RestoreResult } from './server/backup/restore';
import { startNext } from './server/http/next-pages';
import { startServer, type ConsoleOptions, type RunningConsole } from './server/start';

export type { ConsoleOptions, RunningConsole };

/** This file and its bundle, dist/index.js, are equally deep, so one relative path serves both. */
const folderAt = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

const migrationsFolder = folderAt('../../../prisma/migrations');

export const startConsole = (options: ConsoleOptions): Promise<RunningConsole> =>
  startServer(options, {
    migrationsFolder,
    startPages: (address) => startNext(folderAt('..'), address),
  });

export const resetAdminPassword = (options: RecoveryOptions): Promise<string> =>
  recoverAdmin(options, migrationsFolder);

export const backUpDatabase = (options: BackupOptions): Promise<BackupResult> => backUp(options, migrationsFolder);

export const restoreDatabase = (options: RestoreOptions): Promise<RestoreResult> => restore(options, migrationsFolder);
