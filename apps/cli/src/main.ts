import { PlainError } from '@roamwall/host';
import { CommanderError } from 'commander';
import { exit, outliveClosedOutput } from './process';
import { programFor } from './program';

const WRONG_USAGE = 2;

outliveClosedOutput();
try {
  const args = process.argv.slice(2);
  await (await programFor(args)).parseAsync(args, { from: 'user' });
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : WRONG_USAGE;
  } else {
    console.error(PlainError.is(error) ? error.message : error);
    process.exitCode = 1;
  }
}
await exit();
