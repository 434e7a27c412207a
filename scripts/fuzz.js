import { install } from './prepare.js';
import { run, stopWithNpm } from './run.js';

stopWithNpm();
await install();
const args = ['--expose-gc', '--import', 'tsx', 'test/fuzz/command.ts', ...process.argv.slice(2)];
process.exitCode = await run('node', args, { output: process.stdout });
