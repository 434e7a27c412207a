import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import {
  CARELESS_PEER,
  demoPolicy,
  HOME_HSS,
  HOME_MME,
  Network,
  playAbuse,
  ROAMING_PEERS,
  runDemo,
  SPARE_PEER,
} from '@roamwall/simulator';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { recordingLog, testEngine } from './harness';
import { DETECT, policyWith, REJECT } from './simulated-policy';

const finders = (findings) => [...new Set(findings.map(({ countermeasure }) => countermeasure))];
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 });

async function stage(config) {
  const engine = await testEngine(config, { now: () => Date.parse('2026-03-01T10:00:00Z') });
  onTestFinished(() => engine.stop());
  const network = await Network.connect(engine.endpoint, [HOME_HSS, HOME_MME, SPARE_PEER]);
  onTestFinished(() => network.close());
  return { engine, play: (name) => playAbuse(network.node(SPARE_PEER), name) };
}

describe.each(COUNTERMEASURE_NAMES)('the abuse for %s', (name) => {
  test('is rejected by it, after every earlier one has let it pass', async () => {
    const { engine, play } = await stage(policyWith(REJECT));
    const report = await play(name);
    expect(report).toMatchObject({ fate: 'rejected', result: '5012 DIAMETER_UNABLE_TO_COMPLY' });
    expect(finders(engine.findings)).toEqual([name]);
    expect(engine.measurements()[`RejectedBy${name}`]).toBe(report.affected);
  });

  test('gets past screening when it only detects', async () => {
    const { engine, play } = await stage(policyWith(DETECT));
    // The realm that RealmWLScr's abuse is for has no route.
    expect((await play(name)).fate).toBe(name === 'RealmWLScr' ? 'undeliverable' : 'relayed');
    expect(finders(engine.findings)[0]).toBe(name);
  });
});

test("under the demo policy each abuse meets its countermeasure's mode, and no other countermeasure", async () => {
  const config = demoPolicy();
  const { engine, play } = await stage(config);
  const reports = await Promise.all(COUNTERMEASURE_NAMES.map(play));

  const fates = {
    Detection_Only: 'relayed',
    Detection_And_Correction_By_Drop: 'dropped',
    Detection_And_Correction_By_Send_Answer: 'rejected',
  };
  expect(reports.map(({ fate }) => fate)).toEqual(
    config.tables.Security_Countermeasure_Config.map((row) => fates[row.Operating_Mode]),
  );
  for (const { countermeasure, affected } of reports) {
    expect(
      engine.findings.filter((finding) => finding.countermeasure === countermeasure),
      countermeasure,
    ).toHaveLength(affected);
  }
});

test(
  'the demo shows all 19, and raises no false alarm across a new policy and a restart',
  { timeout: 180_000 },
  async () => {
    const first = await testEngine(demoPolicy());
    const engines = [first];
    const stop = new AbortController();
    const { log, lines } = recordingLog();
    const demo = runDemo({ endpoint: first.endpoint, signal: stop.signal, log });
    onTestFinished(async () => {
      stop.abort();
      await demo;
      await engines.at(-1).stop();
    });
    /** Visitors' HSSs and outbound roamers' MMEs are heard from only about subscribers who have registered. */
    const registeredRoamersActOn = (engine) => {
      const acts = () => {
        const { ProcessedBySrcHostValHss, ProcessedByPreLocChk } = engine.measurements();
        return ProcessedBySrcHostValHss + ProcessedByPreLocChk;
      };
      const before = acts();
      return eventually(() => expect(acts()).toBeGreaterThan(before + 1));
    };

    await eventually(() => expect(finders(first.findings).sort()).toEqual([...COUNTERMEASURE_NAMES].sort()));
    expect(first.statusOf(SPARE_PEER.name)).toBe('closed');
    first.usePolicy(policyWith(REJECT));
    await registeredRoamersActOn(first);

    await first.stop();
    const second = await testEngine(policyWith(REJECT), { port: first.endpoint.port });
    engines.push(second);
    await registeredRoamersActOn(second);

    expect(engines.flatMap(({ findings }) => findings).filter(({ peer }) => peer !== CARELESS_PEER.name)).toEqual([]);
    expect(lines.filter(({ level }) => level !== 'info' && level !== 'debug')).toEqual([]);

    // It has let go of every peer by the time it returns.
    stop.abort();
    await demo;
    await (await eventually(() => Network.connect(second.endpoint, ROAMING_PEERS))).close();
  },
);
