import { hostname } from 'node:os';
import type { EngineOptions } from '@roamwall/engine';
import { createLog, messageOf, type HostPort } from '@roamwall/host';
import { Command } from 'commander';
import { addEngineFlags, limitsOf, type EngineFlags } from '../engine-flags';
import { variable } from '../environment';
import { flagValue } from '../flag-values';
import { addressFlag, dataDirFlag, logLevelFlag, path } from '../flags';
import { startOwnEngine } from '../own-engine';
import { listenForStop } from '../process';
import { redisOf } from '../redis-flags';
import { tlsOf } from '../tls-flags';

interface Flags extends EngineFlags {
  config?: string;
  console?: string;
  originHost?: string;
  http?: HostPort;
  dataDir: string;
  logLevel: string;
}

const consoleUrl = flagValue((text) => {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return text;
  throw new Error("Write the console's URL as http://HOST:PORT or https://HOST:PORT.");
});

const hostName = flagValue((text) => {
  if (text.length <= 255 && /^[\w-]{1,63}(\.[\w-]{1,63})*$/.test(text)) return text;
  throw new Error('Write a host name such as dea1.example.org.');
});

export const command: Command = new Command('engine')
  .summary('run one engine')
  .description('Relays and screens Diameter traffic, with the policy from a file or from a console.')
  .option('--config <file>', 'the configuration file to run; SIGHUP reads it again', path)
  .option('--console <url>', 'the console to take the policy from, with ROAMWALL_ENGINE_TOKEN', consoleUrl)
  .option('--origin-host <fqdn>', "the engine's Diameter identity, in place of the one in Local_Node", hostName)
  .addOption(addressFlag('--http', 'where to serve /healthz, /readyz, /metrics and /measurements'))
  .addOption(dataDirFlag())
  .addOption(logLevelFlag('info'))
  .action(runEngine);
addEngineFlags(
  command,
  hostname()
    .replace(/[^A-Za-z0-9._-]/g, '-')
    .replace(/^[._-]+/, '')
    .slice(0, 64) || 'engine',
);

async function runEngine(flags: Flags): Promise<void> {
  const { name, site, originHost, listen, http, dataDir, logMinFreePercent } = flags;
  const redis = redisOf(command);
  const policy = policySource(flags);
  const tls = tlsOf(command);
  const log = createLog('engine', flags.logLevel);
  const stop = listenForStop();
  const limits = limitsOf(command);
  const starting = startOwnEngine({
    name,
    site,
    policy,
    originHost,
    listen,
    tls,
    http,
    dataDir,
    redis,
    logMinFreePercent,
    limits,
    log,
  });

  // One at a time, and never before the start is over.
  let reloads: Promise<unknown> = starting.catch(() => undefined);
  process.on('SIGHUP', () => {
    reloads = reloads
      .then(async () => {
        if (!stop.signal.aborted) await (await starting).reload();
      })
      .catch((error: unknown) => log.error({ reason: messageOf(error) }, 'The policy was not reloaded'));
  });

  const engine = await starting;
  await stop.made;
  await engine.stop();
}

function policySource(flags: Flags): EngineOptions['policy'] {
  // A flag outranks the other one's variable.
  const onCommandLine = (flag: string) => command.getOptionValueSource(flag) === 'cli';
  const file = onCommandLine('console') && !onCommandLine('config') ? undefined : flags.config;
  const url = onCommandLine('config') && !onCommandLine('console') ? undefined : flags.console;

  if (url === undefined) return { file: file ?? command.error('error: give --config FILE or --console URL.') };
  if (file !== undefined) command.error('error: give --config or --console, not both.');
  const token = variable('ROAMWALL_ENGINE_TOKEN');
  return { console: url, token: token ?? command.error('error: --console needs ROAMWALL_ENGINE_TOKEN to be set.') };
}
