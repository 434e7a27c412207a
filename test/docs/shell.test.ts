import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, launch, ROOT, SLOW } from '../lifecycle/processes';
import { needsCommand } from '../support/needs';
import { COMMANDS } from './commands';
import { blocksIn, PAGES, proseOf, textOf } from './pages';
import { NOT_RUN, RUN } from './shell-plan';
import { setStage } from './stage';

/** A block with no language is a diagram or some output, unless it starts like a command. */
const isShell = ({ language, text }) =>
  /^(sh|bash|shell|console)$/.test(language) ||
  (language === '' && /^(\$|roamwall|api|curl|npm|npx|node|docker|systemctl) /m.test(text));

const BLOCKS = PAGES.flatMap((path) =>
  blocksIn(textOf(path))
    .filter(isShell)
    .map(({ text }) => ({ page: basename(path), text })),
);

const isFor = (entry, block) => entry.page === block.page && block.text.includes(entry.has);

test('each shell block is run, or has a reason not to be, in shell-plan.ts', () => {
  const plan = [...RUN, ...NOT_RUN.filter(({ because }) => because)];
  expect(BLOCKS.filter((block) => plan.filter((entry) => isFor(entry, block)).length !== 1)).toEqual([]);
  expect(plan.filter((entry) => BLOCKS.filter((block) => isFor(entry, block)).length !== 1)).toEqual([]);
});

/** The commands, flags, scripts and files that a line of shell names, and that do not exist. */
function unknownIn(line) {
  const unknownFlags = (name, rest) => {
    if (!COMMANDS.has(name)) return [`roamwall ${name}`];
    const known = ['--help', ...COMMANDS.get(name).options.map(({ long }) => long)];
    return (rest.match(/(?<= )--[\w-]+/g) ?? []).filter((flag) => !known.includes(flag));
  };
  const scriptsOf = (rest) => JSON.parse(textOf(join(/--prefix (\S+)/.exec(rest)?.[1] ?? '', 'package.json'))).scripts;
  const each = (pattern, find) => [...line.matchAll(pattern)].flatMap(([, ...parts]) => find(...parts));
  return [
    ...each(/(?:^|[\s/])roamwall(?:\.js)? ([a-z][\w-]*)([^|&;]*)/g, unknownFlags),
    ...each(/npm start --( [^|&;]*)/g, (rest) => unknownFlags('up', rest)),
    ...each(/npm run ([\w:-]*\w)(?![\w:])([^|&;]*)/g, (script, rest) => (script in scriptsOf(rest) ? [] : [script])),
    ...each(/(?:tsx|vitest run) ([\w./-]+)/g, (path) => (existsSync(join(ROOT, path)) ? [] : [path])),
  ];
}

test.for([
  ['docker compose exec console roamwall backup --force x', '--force'],
  ['/opt/roamwall/bin/roamwall upp --demo', 'roamwall upp'],
  ['npm start -- --dmeo', '--dmeo'],
  ['npm run bench:none -- --rounds 1', 'bench:none'],
  ['npx tsx test/none.ts', 'test/none.ts'],
])('`%s` would be found out', ([line, unknown]) => {
  expect(unknownIn(line)).toEqual([unknown]);
});

test('every command, flag and script in a block or a sentence exists', () => {
  const lines = [
    ...BLOCKS.flatMap(({ text }) => text.replace(/ #.*/g, '').replaceAll('\\\n', '').split('\n')),
    ...PAGES.flatMap((page) => proseOf(page).match(/`[^`]+`/g) ?? []).map((span) => span.slice(1, -1)),
  ];
  expect(lines.flatMap((line) => unknownIn(line).map((unknown) => `${unknown} in: ${line}`))).toEqual([]);
});

function commandsOf(step, text, at) {
  const swaps = Object.entries({ 'http://127.0.0.1:3000': at.console, ...step.swap?.(at) });
  const commands = swaps.reduce(
    (all, [from, to]) => all.replaceAll(from, to),
    text.match(/(?<=^\$ ).*/gm)?.join('\n') ?? text,
  );
  const elsewhere = /:\/\/(?!127\.0\.0\.1:)|0\.0\.0\.0|:(3000|3868)\b/;
  expect(commands, "An example's own addresses must be swapped for the test's.").not.toMatch(elsewhere);
  return commands;
}

async function runBlock(step, { folder, at, env }) {
  const { text } = BLOCKS.find((block) => isFor(step, block));
  const keepFunctions = 'declare -f > "$FUNCTIONS"';
  const script = ['. "$FUNCTIONS"', step.before, commandsOf(step, text, at), step.after, keepFunctions].join('\n');
  const run = launch('bash', ['-euo', 'pipefail', '-c', script], {
    cwd: folder,
    detached: true,
    env: { ...env, ...step.env?.(at), FUNCTIONS: join(folder, 'functions.sh') },
  });
  let isOver = false;
  void run.ended.then(() => (isOver = true));
  const stop = () => void (isOver || run.signalGroup('SIGTERM'));
  onTestFinished(stop);
  const output = () => run.stdout + run.stderr;
  const story = () => `${step.page}:\n${text}\n${output()}`;

  if (step.serves) {
    await eventually(() => expect(isOver || step.serves.test(output()), story()).toBe(true));
    expect(isOver, story()).toBe(false);
    stop();
    return run.ended;
  }
  if (step.prints) expect(await run.exited, story()).toBe(0);
  await run.ended;
  if (step.prints) expect(run.stdout, story()).toMatch(step.prints);
  else expect(output(), story()).toBe(text.replace(/^\$ .*\n/gm, ''));
}

test('the blocks run, one after the other, and do what their pages say', SLOW, async (context) => {
  for (const program of ['curl', 'openssl', 'redis-server']) needsCommand(context, program);
  const stage = await setStage();
  writeFileSync(join(stage.folder, 'functions.sh'), '');
  for (const step of RUN) await runBlock(step, stage);
});
