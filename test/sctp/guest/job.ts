/** Runs in the guest. It writes down what each check saw, and the host judges that. */
import { writeFileSync } from 'node:fs';
import { inspect } from 'node:util';
import { engineChecks } from './engine-checks';
import { socketChecks } from './socket-checks';
import { startCapture, startEngine } from './stage';

const outcomes = {};

async function runAll(checks) {
  for (const [name, check] of Object.entries(checks)) {
    outcomes[name] = await check().then(
      (seen) => ({ seen }),
      (error) => ({ failure: inspect(error) }),
    );
    console.log(`${process.uptime().toFixed(1)} s: ${name}`);
    writeFileSync('/job/outcomes.json', JSON.stringify(outcomes));
  }
}

const engine = startEngine();
void engine.ended.then((status) => status === 0 || process.exit(1));
const finishCapture = await startCapture();
const { early, late } = await engineChecks(engine);
await runAll({ ...early, ...socketChecks, ...late });
await finishCapture();
process.exit();
