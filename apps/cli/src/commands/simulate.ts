import { parseEndpoint } from '@roamwall/diameter/endpoint';
import { COUNTERMEASURE_NAMES, type CountermeasureName } from '@roamwall/policy';
import { demoPolicy } from '@roamwall/simulator';
import { Argument, Command, Option } from 'commander';
import { flagValue, wholeNumber } from '../flag-values';
import { simulateAbuses, simulateLoad, simulateRoaming, type Flags } from '../simulate/scenarios';

const SCENARIOS = ['roaming', 'abuse', 'load', 'policy'] as const;
type Scenario = (typeof SCENARIOS)[number];

const FLAGS_OF: Record<Scenario, readonly string[]> = {
  roaming: ['engine', 'json', 'seconds', 'seed'],
  abuse: ['engine', 'json'],
  load: ['engine', 'json', 'seconds', 'rate'],
  policy: ['json'],
};

const LOCAL_ENGINE = 'tcp://127.0.0.1:3868';

const tcpEndpoint = flagValue((url) => {
  const endpoint = parseEndpoint(url);
  if (endpoint.transport === 'tcp') return endpoint;
  throw new Error(
    'The simulated nodes speak only plain TCP. Give the engine a --listen tcp://HOST:PORT, and name that.',
  );
});

const countermeasureName = flagValue((text) => {
  const name = COUNTERMEASURE_NAMES.find((known) => known.toLowerCase() === text.toLowerCase());
  if (name) return name;
  throw new Error(`Give one of ${COUNTERMEASURE_NAMES.join(', ')}.`);
});

export const command: Command = new Command('simulate')
  .summary('play partner and home nodes against an engine')
  .description('Plays partner and home nodes against an engine that runs the policy of the simulated network.')
  .addArgument(new Argument('[scenario]', 'what to play').choices(SCENARIOS).default('abuse'))
  .argument('[countermeasure]', 'for abuse: play only the one that this countermeasure catches', countermeasureName)
  .addOption(
    new Option('--engine <url>', "the engine's Diameter address")
      .argParser(tcpEndpoint)
      .default(parseEndpoint(LOCAL_ENGINE), LOCAL_ENGINE),
  )
  .option('--seconds <n>', 'how long to play roaming or load', wholeNumber(1, 7 * 86_400), 10)
  .option('--rate <n>', 'requests a second, for load', wholeNumber(1, 1_000_000), 1000)
  .option('--seed <n>', 'decides what the subscribers do, for roaming', wholeNumber(0, 2 ** 32 - 1), 1)
  .option('--json', 'print the result as JSON')
  .addHelpText(
    'after',
    `
Scenarios:
  roaming   lawful roaming in both directions: subscribers attach, move and leave
  abuse     one abuse for each countermeasure, and what happened to it
  load      lawful requests at a steady rate
  policy    prints the configuration file that matches the simulated network

abuse and load also work beside \`roamwall up --demo\`. With an engine of your own:
  roamwall simulate policy > policy.json
  roamwall engine --config policy.json &
  roamwall simulate roaming`,
  )
  .action(simulate);

async function simulate(
  scenario: Scenario,
  countermeasure: CountermeasureName | undefined,
  flags: Flags,
): Promise<void> {
  if (countermeasure && scenario !== 'abuse') command.error('error: only the abuse scenario takes a countermeasure.');
  const stray = Object.keys(flags).find(
    (flag) => command.getOptionValueSource(flag) === 'cli' && !FLAGS_OF[scenario].includes(flag),
  );
  if (stray) command.error(`error: --${stray} does not apply to the ${scenario} scenario.`);

  switch (scenario) {
    case 'roaming':
      return simulateRoaming(flags);
    case 'abuse':
      return simulateAbuses(countermeasure ? [countermeasure] : COUNTERMEASURE_NAMES, flags);
    case 'load':
      return simulateLoad(flags);
    case 'policy':
      return console.log(JSON.stringify(demoPolicy(), undefined, 2));
  }
}
