import { once } from 'node:events';
import { copyFileSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { delimiter, join } from 'node:path';
import { formatEndpoint } from '@roamwall/diameter/endpoint';
import { demoPolicy, playAbuse, SPARE_PEER } from '@roamwall/simulator';
import { expect, onTestFinished } from 'vitest';
import writeExcelFile from 'write-excel-file/node';
import { Clock, roam, stage } from '../../apps/engine/test/traffic';
import { eventually, freePort, ROOT, roamwall, scratchFolder } from '../lifecycle/processes';
import { ANY_PORTS, API_KEY, whenRunning, WITH_KEY } from '../lifecycle/product';
import { newAuthority } from '../support/certificates';
import { startRedis } from '../support/redis';
import { blocksIn, textOf } from './pages';

const REDIS_PASSWORD = 'manual-redis-password';

const DICTIONARY = `<vendor vendor-id="Example" code="32473" name="Example"/>
<avp name="Example-Tier" code="2" vendor-id="Example"><type type-name="Unsigned32"/></avp>`;

async function captureOfRoaming() {
  const clock = new Clock();
  const { network, capture } = await stage(demoPolicy(), clock);
  await roam(network, clock, 50);
  await playAbuse(network.node(SPARE_PEER), 'DrOrMatch');
  return capture();
}

/** The files that the manual's examples expect their reader to have. */
async function writeReadersFiles(folder) {
  const networks = [
    ['Network_Type', 'MCC_MNC'],
    ['Foreign_Network', '26202'],
  ];
  const contents = {
    'small.json': blocksIn(textOf('docs/configuration.md'))[0].text,
    'traffic.pcap': await captureOfRoaming(),
    'policy.xlsx': await writeExcelFile(networks).toBuffer(),
    'Huawei.xml': DICTIONARY,
  };
  for (const [name, content] of Object.entries(contents)) writeFileSync(join(folder, name), content);

  const { cert, key, ca } = newAuthority(folder, 'authority').issue('localhost');
  const copies = { 'dea1.crt': cert, 'dea1.key': key, 'partners.crt': ca, 'fullchain.pem': cert, 'key.pem': key };
  for (const [name, file] of Object.entries(copies)) copyFileSync(file, join(folder, name));
}

/** Stands in for every host that an example has the product call. */
async function startMock() {
  const server = createServer((_request, response) => response.end()).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

/** A reader's machine: a folder with `roamwall` on the path, the demo running in it, and where everything is. */
export async function setStage() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'path'));
  symlinkSync(join(ROOT, 'bin'), join(folder, 'bin'));
  symlinkSync(join(ROOT, 'bin/roamwall.js'), join(folder, 'path/roamwall'));

  const starting = roamwall(['up', '--demo', ...ANY_PORTS], { ...WITH_KEY, cwd: folder });
  const redis = await startRedis({ password: REDIS_PASSWORD });
  onTestFinished(() => redis.stop());
  await writeReadersFiles(folder);
  const demo = await whenRunning(starting);
  // The demo's own abuses show that its peers are connected, and give the examples something to find.
  await eventually(async () =>
    expect((await demo.api('/vulnerable-messages?countermeasure=AppCmdCst')).items).not.toEqual([]),
  );

  return {
    folder,
    at: {
      console: demo.url,
      token: (await demo.api('/engine-tokens', { name: 'manual' })).token,
      redis: redis.servers[0].address,
      redisPassword: REDIS_PASSWORD,
      mock: await startMock(),
      spareHttp: `127.0.0.1:${await freePort()}`,
      spareDiameter: `tcp://127.0.0.1:${await freePort()}`,
    },
    env: {
      PATH: [join(folder, 'path'), process.env.PATH].join(delimiter),
      KEY: API_KEY,
      no_proxy: '*',
      ROAMWALL_DEMO: 'true',
      ROAMWALL_ENGINE: formatEndpoint(demo.endpoint),
      ROAMWALL_LISTEN: 'tcp://127.0.0.1:0',
    },
  };
}
