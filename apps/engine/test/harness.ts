import { createServer } from 'node:net';
import { Writable } from 'node:stream';
import { tcpChannel } from '@roamwall/diameter';
import { listenOn, logTo } from '@roamwall/host';
import { compile } from '@roamwall/policy';
import { Firewall } from '../src/firewall';
import { withDefaults } from '../src/limits';
import { snapshotOf } from '../src/policy/snapshot-of';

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
  { now = Date.now, limits = {}, host = '127.0.0.1', port = 0, originHost, site } = {},
) {
  const { log, lines } = recordingLog();
  const firewall = new Firewall({ now, log, originHost, site, limits: withDefaults(limits) });
  const findings = [];
  firewall.findingListeners.push((_countermeasure, describe) => findings.push(describe()));
  const usePolicy = (next) => firewall.use(snapshotOf(compile(next), "The test's configuration"));
  usePolicy(config);

  const listener = createServer((socket) => firewall.node.accept(tcpChannel(socket)));
  const address = await listenOn(listener, { host, port }, 'Diameter', '--listen');
  return {
    endpoint: { transport: 'tcp', ...address },
    findings,
    logged: lines,
    traffic: firewall.node.traffic,
    measurements: () => firewall.meters.totals(),
    statusOf: (peer) => firewall.node.peers.find(({ name }) => name === peer)?.status,
    usePolicy,
    control: (controls) => firewall.control({ screening: true, peersOutOfService: [], ...controls }),
    firewall,
    async stop() {
      listener.close();
      await firewall.stop();
    },
  };
}
