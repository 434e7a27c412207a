import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { readFlagsFromEnvironment } from './environment';

/** Loaded on demand, so that one command never pays for the libraries of another. */
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  up: () => import('./commands/up'),
  console: () => import('./commands/console'),
  engine: () => import('./commands/engine'),
  check: () => import('./commands/check'),
  'avp-lists': () => import('./commands/avp-lists'),
  replay: () => import('./commands/replay'),
  learn: () => import('./commands/learn'),
  backup: () => import('./commands/backup'),
  restore: () => import('./commands/restore'),
  'reset-password': () => import('./commands/reset-password'),
  simulate: () => import('./commands/simulate'),
};

const MANIFEST = new URL('../../../package.json', import.meta.url);

/** With only the command that `args` name, or with all if they name none. */
export async function programFor(args: readonly string[]): Promise<Command> {
  const { version } = JSON.parse(readFileSync(MANIFEST, 'utf8')) as { version: string };
  const program = new Command('roamwall')
    .description('A Diameter signalling firewall for mobile roaming.')
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Run `roamwall --help` for the commands.');

  const all = Object.entries(COMMANDS);
  const named = all.filter(([name]) => name === args[0]);
  for (const [name, load] of named.length > 0 ? named : all) {
    const { command } = await load();
    command.exitOverride().showHelpAfterError(`Run \`roamwall ${name} --help\` for its flags.`);
    readFlagsFromEnvironment(command);
    program.addCommand(command);
  }
  return program;
}
