import { Writable } from 'node:stream';
import { logTo, silentLog } from '@roamwall/host';
import { compile } from '@roamwall/policy';
import { atOnce } from '@roamwall/screening';
import { Firewall } from '../src/firewall';
import { withDefaults } from '../src/limits';
import { Listeners } from '../src/listeners';
import { snapshotOf } from '../src/policy/snapshot-of';
import { CertificateKeeper } from '../src/tls/certificate-keeper';

/** A log whose lines a test can read. */
export function recordingLog() {
  const lines = [];
  const stream = new Writable({
    write(line, _encoding, done) {
      lines.push(JSON.parse(line));
      done();
    },
  });
  return { lines, log: logTo(stream, 'test') };
}

/** The engine's message path on a real socket. `now` is the clock that screening goes by. */
export async function testEngine(
  config,
  { now = Date.now, limits = {}, host = '127.0.0.1', port = 0, originHost, site, tls, store } = {},
) {
  const { log, lines } = recordingLog();
  const firewall = new Firewall({ now, log, originHost, site, store, limits: withDefaults(limits) });
  const findings = [];
  firewall.findingListeners.push((_countermeasure, describe) => findings.push(describe()));
  const usePolicy = (next) => atOnce(firewall.adopt(snapshotOf(compile(next), "The test's configuration")));
  const certificates = tls && (await CertificateKeeper.open({ warnDays: 30, ...tls }, firewall.node, log));
  usePolicy(config);

  const listeners = new Listeners(firewall.node, certificates, silentLog);
  return {
    endpoint: await listeners.open({ transport: 'tcp', host, port }),
    tlsEndpoint: tls && (await listeners.open({ transport: 'tls', host, port: 0 })),
    findings,
    logged: lines,
    traffic: firewall.node.traffic,
    measurements: () => firewall.meters.totals(),
    statusOf: (peer) => firewall.node.peers.find(({ name }) => name === peer)?.status,
    usePolicy,
    control: (controls) => firewall.control({ screening: true, peersOutOfService: [], ...controls }),
    firewall,
    async stop() {
      listeners.close();
      await certificates?.stop();
      await firewall.stop();
    },
  };
}
