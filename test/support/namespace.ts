// freeDiameter binds every address, so it and all that talks to it run in a network of their own.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { needs, needsCommand } from './needs';

const UNSHARE = process.getuid() === 0 ? ['--net'] : ['--map-root-user', '--net'];
// It wants an address on some link other than loopback, to name in its CEA. This one stays down.
const PREPARE = 'ip link set lo up && ip link add unused type bridge && ip address add 192.0.2.1/32 dev unused';

/** The arguments with which `unshare` runs the command in such a network. */
export const unshared = (command) => [...UNSHARE, 'sh', '-c', `${PREPARE} && exec "$@"`, 'sh', ...command];

export function needsFreeDiameter(context) {
  needsCommand(context, 'freeDiameterd', 'freediameterd');
  needs(context, 'the Debian package freediameter-extensions', existsSync('/usr/lib/freeDiameter/acl_wl.fdx'));
  needsCommand(context, 'ip', 'iproute2');
  needs(context, 'root, or leave to make a network namespace', spawnSync('unshare', unshared(['true'])).status === 0);
}
