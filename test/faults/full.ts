// Plays every fault, or those named, and prints the fault table: npm run faults [-- killHss fillDisk]
import { machine } from '../support/machine';
import { activeAlarms } from './alarms';
import { refuse, withDeployment } from './command';
import { FAULTS } from './faults';
import { FULL } from './forms';
import { faultTable, printBreaches } from './table';
import { undergo } from './trial';
import { until } from './wait';

/** A countermeasure's ExecFailed outlasts its last failure by 180 s. */
const LAST_ALARM_MS = 240_000;

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(FAULTS);
const unknown = names.find((name) => !Object.hasOwn(FAULTS, name));
if (unknown) refuse(`There is no fault "${unknown}"; choose from ${Object.keys(FAULTS).join(', ')}.`, 2);

await withDeployment(FULL, {}, async (deployment) => {
  const outcomes = [];
  let isSound = true;
  for (const name of names) {
    console.error(`${FAULTS[name].name}…`);
    outcomes.push(await undergo(deployment, FAULTS[name]));
    isSound = printBreaches(outcomes.at(-1)) && isSound;
  }
  console.log(`\n${machine()}\n\n${faultTable(outcomes)}\n`);
  for (const { fault, raised } of outcomes) if (raised.length > 0) console.log(`${fault} raised ${raised.join(', ')}.`);
  await until(
    'every alarm has cleared',
    async () => (await activeAlarms(deployment.console)).length === 0,
    LAST_ALARM_MS,
  );
  console.log(isSound ? 'Every request and counter is accounted for, and every alarm has cleared.' : 'Failed.');
  return isSound;
});
