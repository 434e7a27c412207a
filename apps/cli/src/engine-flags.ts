import { parseEndpoint, type Endpoint } from '@roamwall/diameter/endpoint';
import { ENGINE_LIMITS, type EngineLimits } from '@roamwall/engine/limits';
import { engineNameSchema } from '@roamwall/link';
import { Option, type Command } from 'commander';
import { flagValue, percentage } from './flag-values';
import { addLimitFlags, limitsGiven } from './limit-flags';
import { addRedisFlags } from './redis-flags';
import { addTlsFlags } from './tls-flags';

/** The flags that `engine` and `up` share. */
export interface EngineFlags {
  name: string;
  site: string;
  listen: Endpoint[];
  logMinFreePercent?: number;
}

const DEFAULT_URL = 'tcp://127.0.0.1:3868';
const DEFAULT_LISTEN = [parseEndpoint(DEFAULT_URL)];

const name = flagValue((text) => {
  const problem = engineNameSchema.safeParse(text).error?.issues[0];
  if (problem) throw new Error(`It ${problem.message}.`);
  return text;
});

/** ROAMWALL_LISTEN holds all of its URLs in one value. */
const addEndpoints = (urls: string, earlier: Endpoint[]) => [
  ...(earlier === DEFAULT_LISTEN ? [] : earlier),
  ...urls.trim().split(/\s+/).map(flagValue(parseEndpoint)),
];

export function addEngineFlags(command: Command, defaultName: string): void {
  command
    .option('--name <name>', "the engine's name in the console", name, defaultName)
    .option('--site <name>', 'the site that the engine stands at', name, 'default')
    .addOption(
      new Option('--listen <url>', 'where to accept Diameter peers; may be repeated')
        .argParser(addEndpoints)
        .default(DEFAULT_LISTEN, DEFAULT_URL),
    )
    .option(
      '--log-min-free-percent <percent>',
      'write no vulnerable-message logs while less of the disk is free (default: 30)',
      percentage,
    );
  addTlsFlags(command);
  addRedisFlags(command);
  addLimitFlags(command, ENGINE_LIMITS);
}

export const limitsOf = (command: Command): Partial<EngineLimits> => limitsGiven(command, ENGINE_LIMITS);
