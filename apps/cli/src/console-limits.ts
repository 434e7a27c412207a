import type { ConsoleOptions } from '@roamwall/console';
import { MAX_DECODED_DEPTH } from '@roamwall/diameter/codec';
import { HTTP_LIMITS, limit, TrustedProxies } from '@roamwall/host';
import type { Command } from 'commander';
import { flagValue } from './flag-values';
import { addLimitFlags, limitsGiven } from './limit-flags';

export const CONSOLE_LIMITS = {
  ...HTTP_LIMITS,
  // An engine keeps nothing that lies deeper than 24.
  maxAvpDepth: limit(
    '--max-avp-depth',
    'levels of grouped AVPs that are decoded for display',
    MAX_DECODED_DEPTH,
    1,
    24,
  ),
};

/** ROAMWALL_TRUSTED_PROXY holds all of its addresses in one value. */
const proxies = flagValue((text) => {
  const entries = text.trim().split(/\s+/);
  new TrustedProxies(entries);
  return entries;
});

export function addConsoleLimits(command: Command): void {
  command.option(
    '--trusted-proxy <address>',
    'believe X-Forwarded-For from this address or CIDR block; may be repeated',
    (text, earlier: string[] = []) => [...earlier, ...proxies(text)],
  );
  addLimitFlags(command, CONSOLE_LIMITS);
}

export function consoleLimitsOf(
  command: Command,
): Pick<ConsoleOptions, 'httpLimits' | 'maxAvpDepth' | 'trustedProxies'> {
  const { maxAvpDepth, ...httpLimits } = limitsGiven(command, CONSOLE_LIMITS);
  return { httpLimits, maxAvpDepth, trustedProxies: command.opts<{ trustedProxy?: string[] }>().trustedProxy };
}
