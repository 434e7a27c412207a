import type { Limit } from '@roamwall/host';
import { Option, type Command } from 'commander';
import { wholeNumber } from './flag-values';

const optionOf = (limit: Limit): Option =>
  new Option(`${limit.flag} <n>`, `${limit.description}, ${limit.min} to ${limit.max}`)
    .argParser(wholeNumber(limit.min, limit.max))
    .default(limit.default)
    .helpGroup('Limits:');

export function addLimitFlags(command: Command, limits: Record<string, Limit>): void {
  for (const limit of Object.values(limits)) command.addOption(optionOf(limit));
}

export const limitsGiven = <Key extends string>(command: Command, limits: Record<Key, Limit>) =>
  Object.fromEntries(
    Object.entries<Limit>(limits).map(([key, limit]) => [key, command.getOptionValue(optionOf(limit).attributeName())]),
  ) as Record<Key, number>;
