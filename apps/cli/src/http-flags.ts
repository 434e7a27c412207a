import type { ConsoleOptions } from '@roamwall/console';
import { HTTP_LIMITS, TrustedProxies } from '@roamwall/host';
import type { Command } from 'commander';
import { flagValue } from './flag-values';
import { addLimitFlags, limitsGiven } from './limit-flags';

/** ROAMWALL_TRUSTED_PROXY holds all of its addresses in one value. */
const proxies = flagValue((text) => {
  const entries = text.trim().split(/\s+/);
  new TrustedProxies(entries);
  return entries;
});

export function addHttpFlags(command: Command): void {
  command.option(
    '--trusted-proxy <address>',
    'believe X-Forwarded-For from this address or CIDR block; may be repeated',
    (text, earlier: string[] = []) => [...earlier, ...proxies(text)],
  );
  addLimitFlags(command, HTTP_LIMITS);
}

export const httpOptionsOf = (command: Command): Pick<ConsoleOptions, 'httpLimits' | 'trustedProxies'> => ({
  httpLimits: limitsGiven(command, HTTP_LIMITS),
  trustedProxies: command.opts<{ trustedProxy?: string[] }>().trustedProxy,
});
