// Plays faults under steady traffic, and fails unless memory is flat after the warm-up: npm run soak -- --minutes 30
import { parseArgs } from 'node:util';
import { machine } from '../support/machine';
import { refuse, withDeployment } from './command';
import { FAULTS } from './faults';
import { SOAK } from './forms';
import { MemoryProbe, type Sample } from './memory';
import { markdown, printBreaches } from './table';
import { megabytes, trendOf } from './trend';
import { undergo } from './trial';

const WARM_UP_SHARE = 1 / 3;
const FEWEST_SAMPLES = 5;
const USAGE = 'Give --minutes, as a number from 3 to 720.';

function minutesAsked(): number {
  try {
    return Number(parseArgs({ options: { minutes: { type: 'string', default: '30' } } }).values.minutes);
  } catch {
    return NaN;
  }
}

const minutes = minutesAsked();
if (!(minutes >= 3 && minutes <= 720)) refuse(USAGE, 2);

// A process that starts again would hide its growth, so those faults come once, at the start.
const ONCE = Object.values(FAULTS).filter(({ restarts }) => restarts);
const IN_TURN = Object.values(FAULTS).filter(({ restarts }) => !restarts);
const probe = new MemoryProbe();

await withDeployment(SOAK, probe.variables, async (deployment) => {
  const began = performance.now();
  const minute = () => (performance.now() - began) / 60_000;
  const samples: (Sample & { minute: number })[] = [];
  let [rounds, judged, requests, isSound] = [0, 0, 0, true];

  for (; minute() < minutes || judged < FEWEST_SAMPLES; rounds++) {
    const fault = ONCE[rounds] ?? IN_TURN[(rounds - ONCE.length) % IN_TURN.length];
    const outcome = await undergo(deployment, fault, Object.values(deployment.lanes));
    requests += outcome.requests;
    isSound = printBreaches(outcome) && isSound;

    const [taken, at] = [await probe.sample(deployment), minute()];
    if (at >= minutes * WARM_UP_SHARE && rounds >= ONCE.length) {
      samples.push(...taken.map((sample) => ({ ...sample, minute: at })));
      judged++;
    }
    const live = taken.filter(({ measure }) => measure === 'live').map(({ bytes }) => megabytes(bytes));
    console.error(`${at.toFixed(1)} min: live MiB ${live.join(' ')}, after: ${fault.name}`);
  }

  const trends = samples
    .filter((sample) => sample.minute === samples[0].minute)
    .map(({ process, measure }) => ({
      process,
      measure,
      ...trendOf(
        measure,
        samples.filter((one) => one.process === process && one.measure === measure),
      ),
    }));
  const rows = trends.map(({ process, measure, start, growth, allowed, isFlat }) => [
    process,
    measure,
    ...[start, growth, allowed].map(megabytes),
    isFlat ? 'yes' : 'NO',
  ]);
  console.log(`\n${machine()}`);
  console.log(
    `${minute().toFixed(0)} minutes, ${rounds} faults, ${requests.toLocaleString('en')} requests, ${judged} samples after the warm-up\n`,
  );
  console.log(markdown(['Process', 'Memory', 'After warm-up, MiB', 'Growth, MiB', 'Allowed, MiB', 'Flat'], rows));
  const isFlat = trends.every((trend) => trend.isFlat);
  console.log(
    `\nMemory is ${isFlat ? '' : 'not '}flat, and ${isSound ? '' : 'not '}every request and counter is accounted for.`,
  );
  return isFlat && isSound;
});
