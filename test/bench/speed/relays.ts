// How each contender is started. Each gets a port and a folder, and gives its command line.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { avp } from '@roamwall/diameter';
import { cea, cer } from '@roamwall/simulator';
import { ROOT } from '../../browser/support/launch';
import { ENGINE_TOKEN } from '../../browser/support/product';
import { carrier, HOME, RELAY } from './policy';

function write(folder, name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

export function freeDiameter({ port, folder }) {
  const acl = write(folder, 'acl.conf', `ALLOW_IPSEC *.${HOME.realm}\nALLOW_IPSEC *.${carrier(0).realm}\n`);
  // By itself it finds only the realms of its own peers.
  const routes = write(folder, 'routes.conf', `* : rlm="${carrier(0).realm}" += DEFAULT;\n`);
  const settings = `Identity = "${RELAY.host}"; Realm = "${RELAY.realm}"; Port = ${port}; SecPort = 0; No_SCTP; No_IPv6;
    LoadExtension = "acl_wl.fdx" : "${acl}"; LoadExtension = "rt_default.fdx" : "${routes}";`;
  return ['freeDiameterd', '-q', '-q', '-q', '-c', write(folder, 'relay.conf', settings)];
}

export function bareRelay({ port }) {
  const messages = [cea(cer(RELAY).decoded, RELAY).bytes, avp('Route-Record', carrier(0).host)];
  const hex = messages.map((bytes) => bytes.toString('hex'));
  return [process.execPath, join(import.meta.dirname, 'bare-relay.js'), port, ...hex];
}

const engine = ({ port, httpPort, folder }) => [
  ...[process.execPath, join(ROOT, 'bin/roamwall.js'), 'engine', '--data-dir', join(folder, 'data')],
  ...['--listen', `tcp://127.0.0.1:${port}`, '--http', `127.0.0.1:${httpPort}`, '--log-min-free-percent', '0'],
];

export const roamwall =
  (policy, flags = []) =>
  (place) => [...engine(place), '--config', write(place.folder, 'policy.json', JSON.stringify(policy)), ...flags];

export const steeredRoamwall = (url, flags) => (place) => [
  ...['env', `ROAMWALL_ENGINE_TOKEN=${ENGINE_TOKEN}`, ...engine(place)],
  ...['--console', url, '--name', 'bench', ...flags],
];
