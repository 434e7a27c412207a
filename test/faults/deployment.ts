import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { roamwall, startProduct } from '../browser/support/product';
import { startCluster, startRedis, startSentinels } from '../support/redis';
import type { Form } from './forms';
import { Lane } from './lane';
import { faultPolicy } from './policy';
import { startPostgres } from './postgres';
import { CAN_MOUNT, mountSmallDisk } from './small-disk';
import { clearUpAfter, WallClock } from './wall-clock';

export type Deployment = Awaited<ReturnType<typeof deploy>>;

/** A console on its own PostgreSQL, and an engine on each kind of store. `variables` go to each process of the product. */
export async function deploy(form: Form, variables: Record<string, string> = {}) {
  // Each child process has a listener that ends it with this one.
  process.setMaxListeners(0);
  const folder = mkdtempSync(join(tmpdir(), 'roamwall-faults-'));
  // Under root, PostgreSQL runs as another user, who must reach its data.
  chmodSync(folder, 0o711);
  const started: { stop(): Promise<unknown> }[] = [];
  const keep = async <Part extends (typeof started)[number]>(starting: Promise<Part>) => {
    const part = await starting;
    started.push(part);
    return part;
  };
  async function stop() {
    for (const part of started.splice(0).reverse()) await part.stop();
    rmSync(folder, { recursive: true, force: true });
  }

  const clocks = {
    console: new WallClock(join(folder, 'console.clock')),
    engine: new WallClock(join(folder, 'engine.clock')),
  };
  let versions = 0;

  async function startConsole() {
    const postgres = await keep(startPostgres(join(folder, 'postgres')));
    const settings = { ...variables, ...clocks.console.variables, DATABASE_URL: postgres.url };
    const console = await startProduct(roamwall('console'), undefined, settings);
    started.push({ stop: () => console.stop().then(() => clearUpAfter(console.pid())) });
    /** Gives the name of the new version. */
    async function promote(): Promise<string> {
      const name = `v${++versions}`;
      await console.api('POST', '/versions', { name, config: faultPolicy(name) });
      await console.api('POST', `/versions/${name}/promote`, {});
      return name;
    }
    await promote();
    return { postgres, console, promote };
  }

  try {
    const [{ postgres, console, promote }, redis, sentinel, cluster, disk] = await allOf([
      startConsole(),
      keep(startRedis()),
      keep(startSentinels()),
      keep(startCluster({ replicas: true })),
      CAN_MOUNT ? keep(mountSmallDisk(join(folder, 'built-in'))) : undefined,
    ]);
    const lane = (name: string, more) =>
      keep(
        Lane.prepare({
          name,
          folder: join(folder, name),
          console,
          visitsPerSecond: form.visitsPerSecond,
          variables,
          ...more,
        }),
      );
    const onRedis = ({ url }) => [...['--redis', url, '--redis-timeout-ms', String(form.redisTimeoutMs)]];
    const lanes = {
      'built-in': await lane('built-in', {
        enter: disk?.enter,
        variables: { ...variables, ...clocks.engine.variables },
      }),
      redis: await lane('redis', { flags: onRedis(redis) }),
      sentinel: await lane('sentinel', { flags: onRedis(sentinel), hssFront: true }),
      cluster: await lane('cluster', { flags: onRedis(cluster) }),
    };
    await allOf(Object.values(lanes).map((one) => one.start()));
    return { form, console, postgres, promote, stores: { redis, sentinel, cluster }, disk, clocks, lanes, stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

/** Waits for all even if one fails, so that nothing starts after the rest has been stopped. */
async function allOf<Tasks extends unknown[]>(tasks: [...Tasks]) {
  await Promise.allSettled(tasks);
  return Promise.all(tasks);
}
