import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Redis } from 'ioredis';
import { freePort } from './ports';

const HOST = '127.0.0.1';
const SLOTS = 16_384;
const SENTINEL_NAME = 'roamwall';

async function until(what, check) {
  let cause;
  for (const deadline = performance.now() + 90_000; performance.now() < deadline; await sleep(25)) {
    if (await check().catch((error) => void (cause = error))) return;
  }
  throw new Error(`Gave up waiting for ${what}.`, { cause });
}

/**
 * One redis-server, which keeps its port and folder when it is started again. It saves no data unless `settings` say so.
 * `tls` is `{ cert, key, ca }`, and then clients need a certificate too.
 */
async function startServer({ settings = [], password, tls, sentinel = false } = {}) {
  const [port, busPort] = [await freePort(), await freePort()];
  const folder = mkdtempSync(join(tmpdir(), 'roamwall-redis-'));
  const file = join(folder, 'redis.conf');
  const lines = [
    `bind ${HOST}`,
    `dir "${folder}"`,
    ...(sentinel ? [] : ['save ""', 'repl-diskless-sync-delay 0', `cluster-port ${busPort}`]),
    ...(tls
      ? ['port 0', `tls-port ${port}`, 'tls-replication yes', 'tls-cluster yes'].concat(
          `tls-cert-file "${tls.cert}"`,
          `tls-key-file "${tls.key}"`,
          `tls-ca-cert-file "${tls.ca}"`,
        )
      : [`port ${port}`]),
    ...(password ? [`requirepass "${password}"`, ...(sentinel ? [] : [`masterauth "${password}"`])] : []),
    ...settings,
  ];
  writeFileSync(file, `${lines.join('\n')}\n`);

  let child;
  const remove = () => {
    child?.kill('SIGKILL');
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  process.once('exit', remove);
  const server = {
    port,
    busPort,
    address: `${HOST}:${port}`,
    get pid() {
      return child?.pid;
    },
    /** One command, on a connection of its own. */
    async call(...command) {
      const secure = tls && { cert: readFileSync(tls.cert), key: readFileSync(tls.key), ca: readFileSync(tls.ca) };
      const options = { host: HOST, port, password, tls: secure, protocol: 2, enableReadyCheck: false };
      const client = new Redis({ ...options, retryStrategy: null, commandTimeout: 5000, disconnectTimeout: 0 });
      client.on('error', () => undefined);
      try {
        return await client.call(...command);
      } finally {
        client.disconnect();
      }
    },
    async start() {
      child = spawn('redis-server', [file, ...(sentinel ? ['--sentinel'] : [])], { stdio: 'ignore' });
      await once(child, 'spawn');
      await until('redis-server to start', () => server.call('PING'));
    },
    async kill() {
      const dying = child;
      child = undefined;
      if (dying?.kill('SIGKILL')) await once(dying, 'exit');
    },
    hang: () => void child.kill('SIGSTOP'),
    resume: () => void child.kill('SIGCONT'),
    isPrimary: async () => child !== undefined && (await server.call('ROLE'))[0] === 'master',
    async stop() {
      await server.kill();
      process.off('exit', remove);
      remove();
    },
  };
  await server.start();
  return server;
}

const several = (count, options) => Promise.all(Array.from({ length: count }, () => startServer(options)));

function deployment(kind, { password, tls }, seeds, path, servers, others = []) {
  const scheme = `${tls ? 'rediss' : 'redis'}${kind}`;
  const credentials = password ? `:${encodeURIComponent(password)}@` : '';
  async function primaries() {
    const roles = await Promise.all(servers.map((server) => server.isPrimary()));
    return servers.filter((_, index) => roles[index]);
  }
  return {
    url: `${scheme}://${credentials}${seeds.map(({ address }) => address).join(',')}${path}`,
    /** Those that hold data. */
    servers,
    primaries,
    empty: async () => void (await Promise.all((await primaries()).map((server) => server.call('FLUSHALL')))),
    stop: async () => void (await Promise.all([...servers, ...others].map((server) => server.stop()))),
  };
}

const inSync = (replica) =>
  until('a replica to catch up', async () =>
    (await replica.call('INFO', 'replication')).includes('master_link_status:up'),
  );

export async function startRedis(options = {}) {
  const server = await startServer(options);
  return deployment('', options, [server], '', [server]);
}

/** A primary, a replica and a Sentinel, which promotes the replica when the primary has been silent for `downAfterMs`. */
export async function startSentinels({ sentinels: count = 1, downAfterMs = 1000, ...options } = {}) {
  const primary = await startServer(options);
  const replica = await startServer({ ...options, settings: [`replicaof ${HOST} ${primary.port}`] });
  await inSync(replica);
  const settings = [
    `sentinel monitor ${SENTINEL_NAME} ${HOST} ${primary.port} ${Math.floor(count / 2) + 1}`,
    `sentinel down-after-milliseconds ${SENTINEL_NAME} ${downAfterMs}`,
    `sentinel failover-timeout ${SENTINEL_NAME} 3000`,
    ...(options.password ? [`sentinel auth-pass ${SENTINEL_NAME} "${options.password}"`] : []),
  ];
  const sentinels = await several(count, { ...options, settings, sentinel: true });
  for (const sentinel of sentinels) {
    await until('a Sentinel to know the replica', async () =>
      (await sentinel.call('SENTINEL', 'REPLICAS', SENTINEL_NAME)).flat().includes('ok'),
    );
  }
  return {
    ...deployment('+sentinel', options, sentinels, `/${SENTINEL_NAME}`, [primary, replica], sentinels),
    sentinels,
  };
}

/** Three primaries, each with a replica if `replicas` is set. */
export async function startCluster({ replicas = false, downAfterMs = 1000, ...options } = {}) {
  const settings = ['cluster-enabled yes', `cluster-node-timeout ${downAfterMs}`, 'cluster-replica-validity-factor 0'];
  // A replica that has never heard from its primary is not promoted.
  settings.push('repl-ping-replica-period 1', ...(options.settings ?? []));
  const servers = await several(replicas ? 6 : 3, { ...options, settings });
  const primaries = servers.slice(0, 3);
  const firstSlotOf = (index) => Math.round((index * SLOTS) / 3);
  for (const [index, server] of primaries.entries()) {
    await server.call('CLUSTER', 'SET-CONFIG-EPOCH', index + 1);
    await server.call('CLUSTER', 'ADDSLOTSRANGE', firstSlotOf(index), firstSlotOf(index + 1) - 1);
  }
  for (const [index, server] of servers.entries()) {
    for (const other of servers.slice(0, index)) await server.call('CLUSTER', 'MEET', HOST, other.port, other.busPort);
  }
  for (const [index, replica] of servers.slice(3).entries()) {
    const id = await primaries[index].call('CLUSTER', 'MYID');
    await until('a replica to meet its primary', () => replica.call('CLUSTER', 'REPLICATE', id));
  }
  await Promise.all(servers.slice(3).map(inSync));
  for (const server of servers) {
    await until('the cluster to form', async () => {
      const replicasKnown = (await server.call('CLUSTER', 'NODES')).match(/slave/g)?.length ?? 0;
      return (
        replicasKnown === servers.length - 3 && (await server.call('CLUSTER', 'INFO')).includes('cluster_state:ok')
      );
    });
  }
  return deployment('+cluster', options, primaries, '', servers);
}
