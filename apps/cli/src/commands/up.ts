import { randomBytes } from 'node:crypto';
import { resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { formatEndpoint, formatHostPort, type Endpoint } from '@roamwall/diameter/endpoint';
import { createLog, messageOf, PlainError, reachable, type HostPort } from '@roamwall/host';
import { runDemo, SPARE_PEER } from '@roamwall/simulator';
import { Command } from 'commander';
import { printBanner } from '../banner';
import { addConsoleLimits, consoleLimitsOf } from '../console-limits';
import { addEngineFlags, limitsOf, type EngineFlags } from '../engine-flags';
import {
  addressFlag,
  collectionFloorFlag,
  consoleAddressFlag,
  dataDirFlag,
  dataFolderOf,
  logLevelFlag,
  path,
} from '../flags';
import { addHttpsFlags, certificateOf } from '../https-flags';
import { CONSOLE_VARIABLES, openConsole } from '../open-console';
import { listenForStop, type StopRequest } from '../process';
import { redisOf } from '../redis-flags';
import { tlsOf } from '../tls-flags';
import { keepEngineRunning, type EngineChild } from '../up/engine-child';
import { preflight } from '../up/preflight';
import { readSeed } from '../up/seed';

interface Flags extends EngineFlags {
  demo?: boolean;
  config?: string;
  dataDir: string;
  http: HostPort;
  engineHttp?: HostPort;
  collectionMinFreePercent?: number;
  logLevel: string;
}

/** Many laptops have less of their disk free than the usual floor. */
const DEMO_MIN_FREE_PERCENT = 1;

/** How long the banner waits for the engine's policy. Without a seed, the database may have none to give. */
const POLICY_PATIENCE_MS = { seeded: 30_000, unseeded: 2_000 };

const isTcp = ({ transport }: Endpoint): boolean => transport === 'tcp';

export const command: Command = new Command('up')
  .summary('run the database, the console and one engine')
  .description('Runs the database, the console and one engine on this machine, until Ctrl-C.')
  .option('--demo', 'add a sample policy and a simulated roaming network, with their data in DIR/demo')
  .option('--config <file>', 'becomes the production version when the database has none', path)
  .addOption(dataDirFlag())
  .addOption(consoleAddressFlag())
  .addOption(addressFlag('--engine-http', "where to serve the engine's health, metrics and measurements"))
  .addOption(collectionFloorFlag('as --log-min-free-percent'))
  .addOption(logLevelFlag('warn'))
  .addHelpText('after', CONSOLE_VARIABLES)
  .action(up);
addHttpsFlags(command);
addConsoleLimits(command);
addEngineFlags(command, 'local');

async function up(flags: Flags): Promise<void> {
  const { demo = false, config, name, site, listen, http, engineHttp, logLevel } = flags;
  const https = certificateOf(command);
  const redis = redisOf(command);
  const tls = tlsOf(command);
  if (demo && !listen.some(isTcp))
    command.error('error: the simulated network of --demo needs a --listen tcp://HOST:PORT.');
  const stop = listenForStop('SIGHUP');
  const log = createLog('console', logLevel);
  const dataDir = dataFolderOf(flags);
  const seed = await readSeed(config, demo);
  await preflight(dataDir, http, { listen, http: engineHttp }).catch((error: unknown) => {
    // A flag after `npm start --` replaces --demo, so the plain advice would start an empty console.
    throw demo && PlainError.is(error) ? new PlainError(error.message.replace(/\.$/, ', and keep --demo.')) : error;
  });
  if (stop.signal.aborted) return;

  const logMinFreePercent = flags.logMinFreePercent ?? (demo ? DEMO_MIN_FREE_PERCENT : undefined);
  const token = randomBytes(32).toString('base64url');
  const { running, signIn } = await openConsole({
    dataDir,
    http,
    https,
    ...consoleLimitsOf(command),
    hasLocalEngine: true,
    // The demo leaves it free for `roamwall simulate`.
    occasionalPeers: demo ? [SPARE_PEER.name] : [],
    engineTokens: [token],
    seed,
    // The engine and the console share one disk here.
    collectionMinFreePercent: flags.collectionMinFreePercent ?? logMinFreePercent,
    log,
  });
  let engine: EngineChild | undefined;
  try {
    if (stop.signal.aborted) return;
    const policy = { console: running.localEngineUrl, token };
    const limits = limitsOf(command);
    engine = await keepEngineRunning(
      { name, site, policy, listen, tls, http: engineHttp, dataDir, redis, limits, logMinFreePercent, logLevel },
      log,
    );

    const patience = sleep(seed ? POLICY_PATIENCE_MS.seeded : POLICY_PATIENCE_MS.unseeded);
    const hasPolicy = await Promise.race([engine.ready.then(() => true), patience, stop.made]);
    if (stop.signal.aborted) return;

    printBanner(
      'Roamwall is running.',
      {
        Console: running.url,
        'Sign in': signIn,
        Diameter: engine.listen.map(formatEndpoint).join(' '),
        Engine: engine.http && `http://${formatHostPort(engine.http)}`,
        Data: resolve(dataDir),
      },
      [
        !hasPolicy && 'The engine has no policy yet; it relays once a version is promoted in the console.',
        config && !running.seeded && `The database already has a production version, so ${config} was not used.`,
        demo &&
          !config &&
          'Simulated partners are sending ordinary roaming traffic, and one abuse for each countermeasure.\nEach abuse raises a minor alarm.',
        demo &&
          config &&
          'Simulated partners can connect only if the policy has the peers of `roamwall simulate policy`.',
      ],
    );

    if (demo) await playDemo(engine, stop, logLevel);
    await stop.made;
  } finally {
    // The engine first, so that the console takes its last report.
    await engine?.stop();
    await running.stop();
  }
}

/** The simulated network is only a sample, so its failure does not stop the firewall. */
async function playDemo({ listen, ready }: EngineChild, stop: StopRequest, logLevel: string) {
  const endpoint = listen.find(isTcp);
  await Promise.race([ready, stop.made]);
  if (!endpoint || stop.signal.aborted) return;
  const log = createLog('demo', logLevel);
  await runDemo({ endpoint: reachable(endpoint), signal: stop.signal, log }).catch((error: unknown) =>
    log.error({ reason: messageOf(error) }, 'The simulated network stopped'),
  );
}
