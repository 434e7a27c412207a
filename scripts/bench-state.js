import { run, stopWithNpm } from './run.js';

stopWithNpm();
process.exitCode = await run('tsx', ['test/bench/state.ts', ...process.argv.slice(2)], { output: process.stdout });
