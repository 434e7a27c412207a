import { firstPolicy, settleModes } from '@roamwall/foresight/learn';
import { compile, COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { HOME, ROAMING_PEERS } from '@roamwall/simulator';
import { expect, test } from 'vitest';
import { replayOf, surveyOf } from '../../../packages/foresight/test/captures';
import { DETECT, policyWith, REJECT } from './simulated-policy';
import { abuse, Clock, roam, stage } from './traffic';

const LONG = { timeout: 120_000 };

test.each([
  ['rejects', REJECT, { transport: 'tcp', size: 100 }],
  ['detects', DETECT, { transport: 'sctp', format: 'pcapng' }],
])('a replay gives the verdicts and counters of a live engine that %s', LONG, async (_mode, action, form) => {
  const [config, clock] = [policyWith(action), new Clock()];
  const { engine, network, capture } = await stage(config, clock);
  await roam(network, clock, 400);
  await abuse(network, clock);

  const { records, replay } = await replayOf(capture(form), config);
  const replayed = records.flatMap(({ time, action, findings, peer }) =>
    findings.map((finding) => ({ ...finding, time, peer, action: action === 'relayed' ? 'detected' : action })),
  );
  expect(engine.findings).toMatchObject(replayed);
  expect(new Set(replayed.map(({ countermeasure }) => countermeasure)).size).toBe(COUNTERMEASURE_NAMES.length);
  expect(replay.engine.dryRun.measurements.totals()).toEqual(engine.measurements());
});

test(
  "a policy learned from lawful roaming admits all of it, and stops each of the simulator's abuses",
  LONG,
  async () => {
    const clock = new Clock();
    const taught = await stage(policyWith(DETECT), clock, { peers: ROAMING_PEERS });
    await roam(taught.network, clock, 800);
    const capture = taught.capture();

    const first = firstPolicy(await surveyOf(capture), { networks: [HOME.plmn], realms: [] }, 3).snapshot;
    const { replay, summary } = await replayOf(capture, { format: 1, ...first });
    const { snapshot, detecting } = settleModes(first, replay, summary);
    const config = JSON.parse(JSON.stringify({ format: 1, ...snapshot }));
    expect([detecting, compile(config).findings]).toEqual([[], []]);
    const { records } = await replayOf(capture, config);
    expect(records.filter(({ findings, note }) => findings.length > 0 || /fit|judge/.test(note))).toEqual([]);

    // Its peers and routes carry other traffic of the kind too.
    const { engine, network } = await stage(config, clock, { peers: ROAMING_PEERS });
    await roam(network, clock, 300, 7);
    expect(engine.findings).toEqual([]);
    const reports = await abuse(network, clock, ROAMING_PEERS.at(-1));
    expect(reports.filter(({ fate }) => fate !== 'rejected')).toEqual([]);
  },
);
