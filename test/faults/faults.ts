import { untilRaised } from './alarms';
import type { Deployment } from './deployment';
import type { Lane } from './lane';
import { STATEFUL_ABUSE } from './policy';
import type { Admitted } from './verdicts';
import { sleep, until } from './wait';
import { clearUpAfter } from './wall-clock';

type LaneName = keyof Deployment['lanes'];

export interface Aftermath extends Admitted {
  /** From the repair, or from the fault if the product gets over it alone, until all works again. */
  recoveryMs?: number;
  /** Each was seen raised, and must clear. */
  alarms?: string[];
}

export interface Fault {
  readonly name: string;
  /** Without one, the fault concerns every engine. */
  readonly lane?: LaneName;
  /** It starts a process of the product again, and with it that process's memory. */
  readonly restarts?: boolean;
  play(deployment: Deployment, lane: Lane): Promise<Aftermath>;
}

const now = () => performance.now();
/** The second that a kill may lose, and the time to write it. */
const LAST_SECOND_MS = 1_250;
const JUMP_HOURS = 3;
const PROMOTIONS = 100;

/** An untimed form can only say that what was there at the last audit is safe. */
const lastSecond = ({ form }: Deployment) => (form.isTimed ? now() - LAST_SECOND_MS : -Infinity);

async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = now();
  await work();
  return now() - start;
}

async function stayAway({ form, console }: Deployment, lane: Lane, alarm: string): Promise<string[]> {
  await (form.awaitsSlowAlarms ? untilRaised(console, alarm, lane.name) : sleep(form.outageMs));
  return form.awaitsSlowAlarms ? [alarm] : [];
}

const killHss: Fault = {
  name: 'Kill the HSS',
  lane: 'sentinel',
  async play(deployment, lane) {
    const from = now();
    await lane.hss.stop('SIGKILL');
    const alarms = await stayAway(deployment, lane, 'PeerDown');
    await lane.startHss();
    const recoveryMs = await timed(() => lane.untilConnected());
    return { severed: [from, now()], alarms, recoveryMs };
  },
};

const killEngine = (name: LaneName, store: string): Fault => ({
  name: `Kill the engine on ${store}`,
  lane: name,
  restarts: true,
  async play(deployment, lane) {
    const [from, safeUntil] = [now(), lastSecond(deployment)];
    await lane.killEngine();
    const killedAt = now();
    const alarms = await stayAway(deployment, lane, 'EngineSilent');
    const recoveryMs = await timed(() => lane.startEngine().then(() => lane.untilConnected()));
    return { severed: [from, now()], forgetful: [safeUntil, killedAt], countsSafeUntil: safeUntil, alarms, recoveryMs };
  },
});

function untilConsoleHasCaughtUp({ console, lanes }: Deployment) {
  return until('the console has caught up with every engine', async () => {
    const { items } = await console.api('GET', '/engines');
    const ages = await Promise.all(Object.values(lanes).map((lane) => lane.metric('backlog_age_seconds')));
    return items.every(({ connected }) => connected) && ages.every((age) => age === 0);
  });
}

const killConsole: Fault = {
  name: 'Kill the console',
  restarts: true,
  async play(deployment) {
    const { console, form } = deployment;
    await console.halt('SIGKILL');
    clearUpAfter(console.pid());
    await sleep(form.outageMs);
    return { recoveryMs: await timed(() => console.resume().then(() => untilConsoleHasCaughtUp(deployment))) };
  },
};

const killPostgres: Fault = {
  name: 'Kill PostgreSQL',
  async play(deployment) {
    const { console, postgres, form } = deployment;
    await postgres.kill();
    await until(
      'the console says that it is not ready',
      async () => (await fetch(`${console.url}/readyz`)).status === 503,
    );
    await sleep(form.outageMs);
    return { recoveryMs: await timed(() => postgres.start().then(() => untilConsoleHasCaughtUp(deployment))) };
  },
};

/** Gives the time of the last failure of the store, once there has been none for longer than one takes to show. */
async function untilStoreWorks({ form }: Deployment, lane: Lane): Promise<number> {
  let [failures, lastAt] = [NaN, now()];
  await until(`the store of ${lane.name} works again`, async () => {
    const count = (await lane.measurements())[`FailedExec${STATEFUL_ABUSE}`];
    if (count !== failures || (await lane.metric('store_reachable')) === 0) [failures, lastAt] = [count, now()];
    return now() - lastAt > form.redisTimeoutMs + 1_000;
  });
  return lastAt;
}

const killPrimary = (name: 'sentinel' | 'cluster', what: string, primaries: number): Fault => ({
  name: `Kill ${what}`,
  lane: name,
  async play(deployment, lane) {
    const store = deployment.stores[name];
    await until('each primary has a replica', async () => {
      const states = await Promise.all(store.servers.map((server) => server.call('INFO', 'replication')));
      return states.filter((state) => state.includes('master_link_status:up')).length === primaries;
    });
    const [victim] = await store.primaries();
    const [from, safeUntil] = [now(), lastSecond(deployment)];
    await victim.kill();
    const killedAt = now();
    await until('a replica has taken over', async () => (await store.primaries()).length === primaries);
    const worksAt = await untilStoreWorks(deployment, lane);
    await victim.start();
    return { storeDown: [from, worksAt], forgetful: [safeUntil, killedAt], recoveryMs: worksAt - from };
  },
});

const hangRedis: Fault = {
  name: 'Hang Redis',
  lane: 'redis',
  async play(deployment, lane) {
    const [server] = deployment.stores.redis.servers;
    const from = now();
    server.hang();
    await Promise.all([
      untilRaised(deployment.console, 'StoreUnreachable', lane.name),
      sleep(deployment.form.outageMs),
    ]).finally(server.resume);
    const resumedAt = now();
    const worksAt = await untilStoreWorks(deployment, lane);
    return {
      storeDown: [from, worksAt],
      alarms: ['StoreUnreachable'],
      recoveryMs: worksAt - resumedAt,
    };
  },
};

const fillDisk: Fault = {
  name: "Fill the engine's disk",
  lane: 'built-in',
  async play({ console, disk, form }, lane) {
    const alarms = ['LoggingSuspended', 'StoreUnsaved'];
    let isFull = true;
    // The engine frees room itself when it gives up on a file.
    const keptFull = (async () => {
      for (; isFull; await sleep(250)) await disk.fill();
    })();
    try {
      await Promise.all([sleep(form.outageMs), ...alarms.map((alarm) => untilRaised(console, alarm, lane.name))]);
    } finally {
      isFull = false;
      await keptFull;
      disk.free();
    }
    const isWriting = async () =>
      (await lane.metric('log_suspended')) + (await lane.metric('unsaved{kind="measurements"}')) === 0;
    return { alarms, recoveryMs: await timed(() => until('the engine writes again', isWriting)) };
  },
};

/** After a jump, the console must still hear from the engine each second. */
async function untilCountsFlow({ console }: Deployment, lane: Lane): Promise<void> {
  const counted = async () => (await console.api('GET', `/measurements?engine=${lane.name}`)).ProcessedByAppIdWL;
  const due = (await lane.measurements()).ProcessedByAppIdWL;
  const before = await counted();
  await until(`counts still come from ${lane.name}`, async () => (await counted()) > Math.max(before, due));
}

const jumpEngineClock: Fault = {
  name: `Set the engine's clock ${JUMP_HOURS} h forward, then back`,
  lane: 'built-in',
  async play(deployment, lane) {
    for (const hours of [JUMP_HOURS, 0]) {
      await deployment.clocks.engine.set(hours, `${lane.url}/healthz`);
      await Promise.all([untilCountsFlow(deployment, lane), sleep(deployment.form.outageMs)]);
    }
    return {};
  },
};

const jumpConsoleClock: Fault = {
  name: `Set the console's clock ${JUMP_HOURS} h back, then forward`,
  async play(deployment) {
    const { console, clocks, form, lanes } = deployment;
    for (const hours of [-JUMP_HOURS, 0]) {
      await clocks.console.set(hours, `${console.url}/healthz`);
      await Promise.all([
        ...Object.values(lanes).map((lane) => untilCountsFlow(deployment, lane)),
        sleep(form.outageMs),
      ]);
    }
    return {};
  },
};

const promoteVersions: Fault = {
  name: `Promote ${PROMOTIONS} versions in a row`,
  async play({ promote, lanes }) {
    let last: string;
    for (let count = 0; count < PROMOTIONS; count++) last = await promote();
    const rejectsByLast = ({ ledger }: Lane) => ledger.all.some(({ answer }) => answer?.text?.endsWith(` ${last}`));
    return {
      recoveryMs: await timed(() =>
        until(`every engine screens by ${last}`, () => Object.values(lanes).every(rejectsByLast)),
      ),
    };
  },
};

export const FAULTS = {
  hangRedis,
  killSentinelPrimary: killPrimary('sentinel', 'the Redis primary under Sentinel', 1),
  killClusterPrimary: killPrimary('cluster', 'a primary of the Redis Cluster', 3),
  killHss,
  fillDisk,
  jumpEngineClock,
  // After those two, so that it shows whether saving has outlasted them.
  killEngine: killEngine('built-in', 'the built-in store'),
  killRedisEngine: killEngine('redis', 'Redis'),
  killConsole,
  killPostgres,
  jumpConsoleClock,
  promoteVersions,
};
