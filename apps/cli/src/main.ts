import { readFileSync } from 'node:fs';
import { PlainError } from '@roamwall/host';
import { Command, CommanderError } from 'commander';
import { readFlagsFromEnvironment } from './environment';
import { exit, outliveClosedOutput } from './process';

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

const WRONG_USAGE = 2;
const MANIFEST = new URL('../../../package.json', import.meta.url);

async function run(args: string[]): Promise<void> {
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
  await program.parseAsync(args, { from: 'user' });
}

outliveClosedOutput();
try {
  await run(process.argv.slice(2));
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } else {
    console.error(PlainError.is(error) ? error.message : error);
    process.exitCode = 1;
  }
}
await exit();
