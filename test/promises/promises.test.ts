// The lists beside this file are the names that users script against. A name may be added to the product without them,
// and goes into them when it is released. No line is ever changed or removed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { programFor } from '../../apps/cli/src/program';
import { mockConsole } from '../../apps/engine/test/mock-console';
import { ENGINE, policyWith, rejecting } from '../../apps/engine/test/policy';
import { scratch, start } from '../../apps/engine/test/running';
import { ALARM_TYPES } from '../../packages/meal/src/alarms';
import { newAuthority } from '../support/certificates';

const CLI_SOURCE = join(import.meta.dirname, '../../apps/cli/src');

function expectKept(list, offered) {
  const promised = readFileSync(join(import.meta.dirname, `${list}.txt`), 'utf8').match(/.+/g);
  expect(
    promised.filter((line) => !offered.includes(line)),
    `lines of ${list}.txt that no longer hold`,
  ).toEqual([]);
}

test('every command keeps its flags, their variables and their choices', async () => {
  const withChoices = (line, choices = []) => [line, ...choices.map((choice) => `${line} ${choice}`)];
  const { commands } = await programFor([]);
  const lines = commands.flatMap((command) => [
    ...withChoices(command.name(), command.registeredArguments[0]?.argChoices),
    ...command.options.flatMap(({ long, envVar, argChoices }) =>
      withChoices(`${command.name()} ${long} ${envVar}`, argChoices),
    ),
  ]);
  expectKept('commands', lines);
});

test('the variables that stand for no flag are still read', () => {
  const names = readdirSync(CLI_SOURCE, { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .flatMap((file) => readFileSync(join(CLI_SOURCE, file), 'utf8').match(/(?<=\bvariable\(')\w+/g) ?? []);
  expectKept('variables', names);
});

test('an engine keeps its routes, its counters, and its metrics with their types and labels', async () => {
  // With a console, certificates and a countermeasure that learns, an engine has every metric.
  const console = await mockConsole('secret');
  const learner = rejecting('PreLocChk', { If_No_State: 'Detect_While_Learning' });
  console.issue(policyWith({ Security_Countermeasure_Config: [learner] }));
  const tls = { ...newAuthority(scratch(), 'ca').issue(ENGINE.host), warnDays: 30 };
  const { engine, get } = await start({ console: console.url, token: 'secret' }, scratch(), { tls });
  await engine.ready;

  const routes = ['/healthz', '/readyz', '/metrics', '/measurements'];
  const statuses = await Promise.all(routes.map(async (route) => `${route} ${(await get(route)).status}`));
  expect(statuses).toEqual(routes.map((route) => `${route} 200`));

  const metrics = await (await get('/metrics')).text();
  const labels = [...metrics.matchAll(/^(\w+)\{(.*)\}/gm)].flatMap(([, name, pairs]) =>
    pairs.match(/\w+(?==")/g).map((label) => `${name}{${label}}`),
  );
  expectKept('metrics', [...metrics.match(/(?<=^# TYPE ).*/gm), ...labels]);
  expectKept('counters', [
    ...Object.keys(await (await get('/measurements')).json()),
    ...metrics.match(/(?<=^roamwall_(?:relay_events|http_refusals)_total\{event=")\w+/gm),
  ]);
});

test('every alarm keeps its name', () => {
  const names = ALARM_TYPES.map(({ name }) => name);
  expectKept('alarms', names);
});
