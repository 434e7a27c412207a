import { air, nor, resultOf } from '@roamwall/simulator';
import { expect, onTestFinished, test } from 'vitest';
import { testEngine } from './harness';
import { mockConsole } from './mock-console';
import { eventually, nodeFor } from './network';
import { france, home, inward, policyWith, rejecting } from './policy';
import { scratch, start } from './running';

const HOUR = 3_600_000;
const NAMES = ['PreLocChk', 'SrcHostValMme'];
const POLICY = policyWith({
  Security_Countermeasure_Config: NAMES.map((name) => rejecting(name, { If_No_State: 'Detect_While_Learning' })),
  TTL_Config: NAMES.map((name) => ({ Countermeasure_Type: name, State_Data_TTL: 604_800 })),
});

test('those who were already roaming are served while it learns, and a contradiction is not', async () => {
  let now = Date.parse('2026-03-01T00:00:00Z');
  const engine = await testEngine(POLICY, { now: () => now });
  onTestFinished(() => engine.stop());
  const [partner, hss] = [nodeFor('ipx_a'), nodeFor('hss1')];
  for (const node of [partner, hss]) await node.dial(engine.endpoint);
  const send = async (request) => resultOf(await partner.request(request));
  const about = (serial, from = france.mme()) => ({ from, to: home, imsi: home.imsi(serial) });

  expect([await send(inward(1)), await send(nor(about(2))), await send(nor(about(1, france.mme(2))))]).toEqual([
    2001, 2001, 5012,
  ]);
  now += 24 * HOUR;
  expect([await send(inward(1)), await send(nor(about(1))), await send(inward(3))]).toEqual([2001, 2001, 5012]);
  expect([await send(air(about(3))), await send(inward(3))]).toEqual([2001, 2001]);
  expect(engine.measurements()).toMatchObject({
    ...{ DetectedByPreLocChk: 1, RejectedByPreLocChk: 1 },
    ...{ DetectedBySrcHostValMme: 1, RejectedBySrcHostValMme: 1 },
  });
});

test('the time left is reported, and is a metric', async () => {
  const console = await mockConsole('secret');
  console.issue(POLICY);
  const { engine, get } = await start({ console: console.url, token: 'secret' }, scratch());
  await engine.ready;
  const aDay = expect.closeTo(86_400, -3);
  await eventually(() => console.reports.at(-1)?.learning).toEqual(
    NAMES.map((countermeasure) => ({ countermeasure, since: expect.any(String), secondsLeft: aDay })),
  );
  const metrics = await (await get('/metrics')).text();
  const samples = metrics.matchAll(/^roamwall_learning_remaining_seconds\{countermeasure="(\w+)"\} (\d+)$/gm);
  expect([...samples].map(([, name, seconds]) => [name, Number(seconds)])).toEqual(NAMES.map((name) => [name, aDay]));
});
