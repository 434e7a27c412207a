import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { startCluster, startRedis } from '../../support/redis';
import { Contender } from './contender';
import { benchPolicy } from './policy';
import { bareRelay, freeDiameter, roamwall, steeredRoamwall } from './relays';
import { startSteering } from './steering';

export const MANY_PEERS = 100;
export const SCALE = 10;

const unscreened = (command, carriers) => () => ({ command, carriers });
const engine =
  ({ carriers = 1, scale = 1, times = 1 } = {}) =>
  ({ subscribers }) => ({
    // Abuses that are stopped teach nothing, so the store needs no room to spare.
    command: roamwall(benchPolicy({ carriers, scale }), ['--max-subscribers', times * subscribers]),
    ...{ carriers, subscribers: times * subscribers, screens: true },
  });

const sharing = (start) => async () => {
  const redis = await start();
  // A slow moment of the machine must not pass for a failure of Redis.
  const command = roamwall(benchPolicy({ carriers: 1 }), ['--redis', redis.url, '--redis-timeout-ms', 1000]);
  return { command, screens: true, redis };
};

async function steered({ subscribers }) {
  const steering = await startSteering(benchPolicy({ carriers: 1 }));
  return { command: steeredRoamwall(steering.url, ['--max-subscribers', subscribers]), screens: true, steering };
}

const ENTRANTS = {
  steered,
  freeDiameter: unscreened(freeDiameter, 1),
  bare: unscreened(bareRelay, 1),
  builtIn: engine(),
  manySubscribers: engine({ times: SCALE }),
  manyRows: engine({ scale: SCALE }),
  freeDiameterWithPeers: unscreened(freeDiameter, MANY_PEERS),
  bareWithPeers: unscreened(bareRelay, MANY_PEERS),
  builtInWithPeers: engine({ carriers: MANY_PEERS }),
  redis: sharing(startRedis),
  cluster: sharing(() => startCluster({ downAfterMs: 60_000 })),
};

/** The contenders. Each is started when a measure first needs it, and rests while another runs. */
export class Field {
  contenders = new Map();

  constructor(stage, { rounds, seconds, subscribers }) {
    Object.assign(this, { stage, rounds, seconds, subscribers });
  }

  /** An engine has every subscriber attached, and `filling` is the report of that. All are warmed up. */
  async get(name) {
    if (this.contenders.has(name)) return this.contenders.get(name);
    const contender = new Contender(this.stage, {
      name,
      subscribers: this.subscribers,
      ...(await ENTRANTS[name](this)),
    });
    this.contenders.set(name, contender);
    await contender.start();
    if (contender.screens) contender.filling = await contender.fill();
    await contender.run({ seconds: this.seconds });
    return contender;
  }

  /** `entries` maps a label to a contender's name and what to do with it. Gives each label's reports. */
  async alternate(rounds, entries) {
    const reports = Object.fromEntries(Object.keys(entries).map((label) => [label, []]));
    for (const [name] of Object.values(entries)) await this.get(name);
    for (let round = 0; round < rounds; round++) {
      for (const [label, [name, play]] of Object.entries(entries))
        reports[label].push(await play(await this.get(name)));
    }
    await this.checkCounters();
    return reports;
  }

  /** Throws unless each engine counted the abuses that the load saw stopped, and every countermeasure was at work. */
  async checkCounters() {
    for (const contender of this.contenders.values()) {
      if (!contender.screens) continue;
      const counters = await contender.measurements();
      const sum = (kind) => COUNTERMEASURE_NAMES.reduce((total, name) => total + counters[kind + name], 0);
      const idle = COUNTERMEASURE_NAMES.filter((name) => !(counters[`ProcessedBy${name}`] > 0));
      if (idle.length > 0) throw contender.failure(`${idle.join(', ')} judged nothing`);
      if (sum('FailedExec') > 0) throw contender.failure(`a countermeasure failed ${sum('FailedExec')} times`);
      if (sum('RejectedBy') !== contender.abuses)
        throw contender.failure(`it counted ${sum('RejectedBy')} of ${contender.abuses} abuses`);
    }
  }

  /** For when there is no time to wait. */
  kill() {
    for (const { children } of this.contenders.values()) for (const child of children) child.kill('SIGKILL');
  }

  async stop() {
    await Promise.all([...this.contenders.values()].map((contender) => contender.stop()));
  }
}
