import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { formatEndpoint } from '@roamwall/diameter';
import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { demoPolicy, ROAMING_PEERS, Network, SPARE_PEER } from '@roamwall/simulator';
import { describe, expect, onTestFinished, test } from 'vitest';
import { finish, freePort, roamwall, scratchFolder, SLOW } from '../../../../test/lifecycle/processes';

async function engineWith(text = JSON.stringify(demoPolicy())) {
  const folder = scratchFolder();
  const file = join(folder, 'policy.json');
  writeFileSync(file, text);
  const endpoint = { transport: 'tcp', host: '127.0.0.1', port: await freePort() };
  const url = formatEndpoint(endpoint);
  const run = roamwall(['engine', '--config', file, '--listen', url, '--data-dir', join(folder, 'data')]);
  await run.prints(/listening/i, 'stderr');
  return {
    run,
    url,
    simulate: (...args) => finish(['simulate', ...args, '--engine', url]),
    async occupy(peers) {
      const network = await Network.connect(endpoint, peers);
      onTestFinished(() => network.close());
    },
  };
}

function changed(change) {
  const config = demoPolicy();
  change(config.tables);
  return JSON.stringify(config);
}

describe('roamwall simulate', SLOW, () => {
  test('plays every scenario against an engine that runs the policy it prints', async () => {
    const { simulate } = await engineWith((await finish(['simulate', 'policy'])).stdout);

    const abuses = await simulate();
    expect(abuses.status, abuses.stderr).toBe(0);
    expect(
      abuses.stdout
        .split('\n')
        .slice(1, 1 + COUNTERMEASURE_NAMES.length)
        .map((line) => line.split(' ')[0]),
    ).toEqual(COUNTERMEASURE_NAMES);
    expect(abuses.stdout).toMatch(/^AppIdWL .* rejected: 3007 DIAMETER_APPLICATION_UNSUPPORTED$/m);
    expect(abuses.stdout).toMatch(/^OhOrCstChk .* dropped: no answer$/m);
    expect(abuses.stdout).toMatch(/^DrOrMatch .* relayed: 2001 DIAMETER_SUCCESS$/m);
    expect(abuses.stdout).toMatch(/^MsgRateMon .* \d+ of 20 rejected: 5012/m);

    const roaming = await simulate('roaming', '--seconds', '1');
    expect(roaming.status, roaming.stdout + roaming.stderr).toBe(0);
    expect(roaming.stdout).toMatch(/^attach +(0 +)?[1-9][^]*Every lawful request got through/m);

    const load = await simulate('load', '--seconds', '1', '--rate', '200', '--json');
    expect(load.status, load.stderr).toBe(0);
    expect(JSON.parse(load.stdout)).toMatchObject({ sent: 200, relayed: 200, failures: {} });
  });

  test("shares an engine with the demo's simulator, or says why it cannot", async () => {
    const { simulate, occupy } = await engineWith();
    await occupy(ROAMING_PEERS);

    const abuse = await simulate('abuse', 'prelocchk', '--json');
    expect(JSON.parse(abuse.stdout).items).toMatchObject([{ countermeasure: 'PreLocChk', fate: 'rejected' }]);
    expect(await simulate('roaming')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^The peer hss1 is connected .* `up --demo` plays roaming itself.*\n$/),
    });

    await occupy([SPARE_PEER]);
    expect(await simulate('load')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('The peer spare is connected'),
    });
  });

  test('exits 1 and names the result when lawful requests fail', async () => {
    const { simulate } = await engineWith(changed((tables) => (tables.AppIdWL_Config[0].Application_ID = 4)));
    for (const args of [
      ['roaming', '--seconds', '1'],
      ['load', '--seconds', '1'],
      ['abuse', 'TimeDistChk'],
    ]) {
      expect(await simulate(...args)).toMatchObject({
        status: 1,
        stdout: expect.stringContaining('3007 DIAMETER_APPLICATION_UNSUPPORTED'),
      });
    }
  });

  test('says so when the engine has another policy, or stops', async () => {
    const { simulate, run, url } = await engineWith(
      changed((tables) => (tables.Peer_Nodes.at(-1).IP_Addresses = ['192.0.2.1'])),
    );
    expect(await simulate('abuse')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('`roamwall simulate policy`'),
    });

    const roaming = roamwall(['simulate', 'roaming', '--seconds', '600', '--engine', url]);
    await roaming.prints(/Playing/, 'stderr');
    run.signal('SIGKILL');
    expect(await roaming.ended).toBe(1);
    expect(roaming.stderr).toContain(`The engine at ${url} closed the connection.`);
  });

  test('says so when there is no engine', async () => {
    const port = await freePort();
    const args = ['simulate', '--engine', `tcp://127.0.0.1:${port}`];
    expect(await finish(args)).toMatchObject({ status: 1, stderr: expect.stringMatching(/^Nothing listens at .*\n$/) });

    const web = createServer();
    await new Promise((resolve) => web.listen(port, '127.0.0.1', resolve));
    onTestFinished(() => void web.close());
    expect(await finish(args)).toMatchObject({ status: 1, stderr: expect.stringContaining('it is not an engine') });
  });

  test.each([
    [['dance'], 'roaming, abuse, load, policy'],
    [['abuse', 'DrOr'], 'Give one of AppIdWL'],
    [['policy', 'DrOrMatch'], 'only the abuse scenario'],
    [['policy', '--rate', '5'], '--rate does not apply'],
    [['load', '--rate', '0'], 'whole number'],
  ])('%j is wrong usage', async (args, message) => {
    expect(await finish(['simulate', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
