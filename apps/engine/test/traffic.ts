import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { Network, playAbuse, Random, Roaming, ROAMING_PEERS, SPARE_PEER } from '@roamwall/simulator';
import { onTestFinished } from 'vitest';
import { captureOf } from '../../../packages/capture/test/captures';
import { testEngine } from './harness';

const GAPS_MS = [0, 0, 1, 40, 1_000, 60_000, 3_600_000];

/** The clock of a test's engines, which its traffic moves on. */
export class Clock {
  time = Date.parse('2026-03-01T00:00:00Z');
  now = () => this.time;
}

/** An engine with the simulated peers connected, and a capture of all that they send and receive. */
export async function stage(config, clock, { peers = [...ROAMING_PEERS, SPARE_PEER], store } = {}) {
  const engine = await testEngine(config, { now: clock.now, store, limits: { answerTimeoutMs: 60_000 } });
  onTestFinished(() => engine.stop());
  const captured = [];
  const relay = `127.0.0.1:${engine.endpoint.port}`;
  const network = new Network(peers, {
    onConnection(peer, connection) {
      const end = `127.0.0.1:${1000 + peers.indexOf(peer)}`;
      connection.tap = {
        sent: (bytes) => captured.push({ time: clock.time, bytes, from: end, to: relay }),
        received: ({ bytes }) => captured.push({ time: clock.time, bytes: Buffer.from(bytes), from: relay, to: end }),
      };
    },
  });
  onTestFinished(() => network.close());
  for (const peer of peers) await network.node(peer).dial(engine.endpoint);
  return { engine, network, capture: (options?) => captureOf(captured, options) };
}

export async function roam(network, clock, steps, seed = 1) {
  const [roaming, gaps] = [new Roaming(network, { seed, now: clock.now }), new Random(seed + 1)];
  for (let step = 0; step < steps; step++) {
    clock.time += gaps.pick(GAPS_MS);
    await roaming.step();
  }
}

/** Every abuse in turn, each in a second of its own. */
export async function abuse(network, clock, peer = SPARE_PEER) {
  const reports = [];
  for (const name of COUNTERMEASURE_NAMES) {
    clock.time += 1000;
    reports.push(await playAbuse(network.node(peer), name));
  }
  return reports;
}
