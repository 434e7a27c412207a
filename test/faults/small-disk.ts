import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { launch, ROOT } from '../browser/support/launch';

const MEGABYTES = 32;
const IS_ROOT = process.getuid() === 0;
const UNSHARE = ['unshare', '--mount', ...(IS_ROOT ? [] : ['--map-root-user'])];
const MOUNT = ['sh', '-c', `mount -t tmpfs -o size=${MEGABYTES}m roamwall "$0" && echo mounted && exec "$@"`];

export const CAN_MOUNT =
  spawnSync(UNSHARE[0], [...UNSHARE.slice(1), ...MOUNT, import.meta.dirname, 'true']).status === 0;

/** A tmpfs in a mount namespace of its own, which ends with the process that holds it. */
export async function mountSmallDisk(folder: string) {
  mkdirSync(folder, { recursive: true });
  const holder = await launch([...UNSHARE, ...MOUNT, folder, 'sleep', 'infinity'], {}, 'mounted');
  const ballast = `/proc/${holder.pid}/root${folder}/ballast`;
  return {
    /** Goes before a command that is to see the disk. */
    enter: [
      'nsenter',
      `--target=${holder.pid}`,
      '--mount',
      `--wdns=${ROOT}`,
      ...(IS_ROOT ? [] : ['--user', '--preserve-credentials']),
    ],
    /** Takes all the room that there is. Call it again to take what has been freed since. */
    async fill() {
      const error = await writeFile(ballast, Buffer.alloc(MEGABYTES << 20), { flag: 'a' }).catch((error) => error);
      if (error?.code !== 'ENOSPC') throw new Error('The disk did not fill.', { cause: error });
    },
    free: () => rmSync(ballast),
    stop: () => holder.stop('SIGKILL'),
  };
}
