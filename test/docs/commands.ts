import { readdirSync } from 'node:fs';

const FOLDER = new URL('../../apps/cli/src/commands/', import.meta.url);
const SERVERS = ['up', 'console', 'engine'];

const names = readdirSync(FOLDER)
  .filter((file) => !file.includes('.test.'))
  .map((file) => file.replace(/\.ts$/, ''));

/** The definition of each `roamwall` command, by name. */
export const COMMANDS = new Map(
  await Promise.all(
    [...new Set([...SERVERS, ...names])].map(async (name) => [
      name,
      (await import(new URL(`${name}.ts`, FOLDER).href)).command,
    ]),
  ),
);
