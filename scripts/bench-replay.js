import { build } from './prepare.js';
import { run, stopWithNpm } from './run.js';

stopWithNpm();
await build();
process.exitCode = await run('tsx', ['test/bench/replay.ts', ...process.argv.slice(2)], { output: process.stdout });
