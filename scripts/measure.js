// Runs a benchmark or a trial: measure.js [--no-build] FILE [ITS ARGUMENTS]
import { build, install } from './prepare.js';
import { run, stopWithNpm } from './run.js';

const args = process.argv.slice(2);
const runsSource = args[0] === '--no-build';

stopWithNpm();
await (runsSource ? install() : build());
process.exitCode = await run('tsx', args.slice(runsSource ? 1 : 0), { output: process.stdout });
