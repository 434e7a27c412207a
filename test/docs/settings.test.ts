import { join } from 'node:path';
import { expect, test } from 'vitest';
import { CONSOLE_LIMITS } from '../../apps/cli/src/console-limits';
import { ENGINE_LIMITS } from '../../apps/engine/src/limits';
import { ROOT } from '../lifecycle/processes';
import { COMMANDS } from './commands';
import { formatted, grid, textOf, withCode } from './pages';

const LIMITS = [...Object.values(ENGINE_LIMITS), ...Object.values(CONSOLE_LIMITS)];

const sentence = (text) => withCode(text.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, '.'));
const grouped = (number) => number.toLocaleString('en');
const isLimit = ({ long }) => LIMITS.some(({ flag }) => flag === long);

function flagRow(command, { flags, long, description, mandatory, argChoices, defaultValue, defaultValueDescription }) {
  const [, meaning, statedDefault] = /^(.*?)(?: \(default: (.*)\))?$/.exec(description);
  const value = defaultValueDescription ?? defaultValue;
  const fallback = () => {
    if (mandatory) return 'required';
    // The definition holds the name of the machine that runs this test.
    if (command === 'engine' && long === '--name') return 'the host name';
    return value === undefined ? withCode(statedDefault ?? '') : `\`${value}\``;
  };
  const choices = argChoices ? `: ${argChoices.map((choice) => `\`${choice}\``).join(', ')}.` : '.';
  return [`\`${flags}\``, fallback(), sentence(meaning).replace(/\.$/, choices)];
}

const flagRows = (name) =>
  COMMANDS.get(name)
    .options.filter((option) => !isLimit(option))
    .map((option) => flagRow(name, option));

const flagTable = (rows) => grid(['Flag', 'Default', 'Meaning'], rows);

/** `up` runs a console and an engine, so its table leaves out the rows that it shares with them. */
function flagsOfUp() {
  const [rows, theirs] = [flagRows('up'), [...flagRows('console'), ...flagRows('engine')]];
  const lacking = theirs.map(([flag]) => flag).filter((flag) => !rows.some(([own]) => own === flag));
  return [
    `It takes the flags of [\`console\`](#roamwall-console) and [\`engine\`](#roamwall-engine), except ${lacking.join(' and ')}. Its \`--http\` is the console's. These are its own, or differ:`,
    flagTable(rows.filter((row) => !theirs.some((other) => other.join() === row.join()))),
  ];
}

function commandSection([name, command]) {
  const rows = flagRows(name);
  return [
    `## roamwall ${name}`,
    `\`roamwall ${name} ${command.usage().replace('[options]', '[flags]')}\``,
    withCode(command.description().replaceAll('`', '')),
    ...(name === 'up' ? flagsOfUp() : rows.length > 0 ? [flagTable(rows)] : []),
  ];
}

const limitTable = (limits) =>
  grid(
    ['Flag', 'Default', 'Range', 'Limits'],
    Object.values(limits).map(({ flag, description, min, max, default: value }) => [
      `\`${flag}\``,
      grouped(value),
      `${grouped(min)} to ${grouped(max)}`,
      sentence(description),
    ]),
  );

const page = () =>
  [
    '# Settings',
    'Every flag of every command. [Command line](command-line.md#flags) says how to give one as a variable, and lists the secrets, which have no flags. What is screened, and how, is in the [tables](tables.md) of the policy.',
    "This page is generated from the commands' definitions. To rewrite it, run `npx vitest run test/docs/settings.test.ts --update`.",
    ...[...COMMANDS].flatMap(commandSection),
    "## The engine's limits",
    '`engine` and `up` take these. [Limits](limits.md#the-engine) says what happens past each.',
    limitTable(ENGINE_LIMITS),
    "## The console's limits",
    '`console` and `up` take these. [Limits](limits.md#the-console) says what happens past each.',
    limitTable(CONSOLE_LIMITS),
  ].join('\n\n');

test('docs/settings.md says what the definitions say', async () => {
  await expect(await formatted(page())).toMatchFileSnapshot(join(ROOT, 'docs/settings.md'));
});

test('docs/limits.md says what happens past each limit, and past no other', () => {
  const rows = [...textOf('docs/limits.md').matchAll(/^\| (`--[^|]+)\| [^|\s][^|]*\|$/gm)];
  expect(rows.flatMap(([, flags]) => flags.match(/--[\w-]+/g)).sort()).toEqual(LIMITS.map(({ flag }) => flag).sort());
});

test('docs/command-line.md lists every command', () => {
  const listed = textOf('docs/command-line.md').match(/(?<=\(settings\.md#roamwall-)[\w-]+/g);
  expect(listed.sort()).toEqual([...COMMANDS.keys()].sort());
});
