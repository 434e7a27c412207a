import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { standIn } from '../../apps/console/src/embedded-postgres/account';
import { DATABASE_USER, openCluster } from '../../apps/console/src/embedded-postgres/cluster';
import { findPrograms, installedFolders } from '../../apps/console/src/embedded-postgres/programs';
import { launch } from '../browser/support/launch';
import { freePort } from '../support/ports';

export const HAS_POSTGRES = existsSync('/usr/lib/postgresql');

/** The machine's PostgreSQL, apart from the console, so that it stays down until it is started again. */
export async function startPostgres(folder: string) {
  mkdirSync(folder);
  const account = standIn();
  const programs = await findPrograms({ account, label: 'faults', major: undefined, folders: installedFolders() });
  const cluster = await openCluster(folder, programs, account, { info() {}, debug() {} });
  const port = await freePort();
  const command = [
    ...(account ? ['setpriv', `--reuid=${account.uid}`, `--regid=${account.gid}`, '--clear-groups'] : []),
    ...[
      programs.postgres,
      '-D',
      join(cluster.folder, 'data'),
      '-h',
      '127.0.0.1',
      '-p',
      String(port),
      '-k',
      '',
      '--jit=off',
    ],
  ];
  const start = () => launch(command, { LC_ALL: 'C' }, 'ready to accept connections');
  let server = await start();
  return {
    url: `postgresql://${DATABASE_USER}:${cluster.password}@127.0.0.1:${port}/postgres`,
    pid: () => server.pid,
    /** Resolves when its workers have gone too. */
    kill: () => server.stop('SIGKILL'),
    start: async () => void (server = await start()),
    stop: () => server.stop('SIGQUIT'),
  };
}
