import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { compileFile, COUNTERMEASURE_NAMES, COUNTERMEASURES, TABLE_NAMES, TABLES } from '../src';
import { WARNINGS } from '../src/rules/warnings';
import { alternatives } from '../src/wording';

const PAGE = fileURLToPath(new URL('../../../docs/tables.md', import.meta.url));

/** Sets names with underscores, and the wildcard, as code. */
const prose = (text) => text.replace(/\b[A-Za-z]+(?:_\w+)+|\*|--[a-z-]+/g, '`$&`');
const link = (table) => `[\`${table}\`](#${table.toLowerCase()})`;
const grid = (head, rows) => [head, head.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
const bullets = (lines) => lines.map((line) => `- ${prose(line)}`).join('\n');

function values({ name, options, range }) {
  if (name === 'Countermeasure_Type' && options.length === COUNTERMEASURE_NAMES.length)
    return 'any [countermeasure](#countermeasures)';
  return options ? options.map(({ value, number }) => `\`${value}\` (${number})`).join(', ') : prose(range);
}

function fieldRow(field) {
  const { name, presence, help, appliesWhen } = field;
  const fallback = { required: 'required', optional: 'none', defaulted: `\`${JSON.stringify(field.default)}\`` }[
    presence
  ];
  return [
    `\`${name}\``,
    values(field),
    fallback,
    prose(appliesWhen ? `${help} Used only with ${alternatives(appliesWhen.values)}.` : help),
  ];
}

function section({ name, title, help, single, fields, rules, neededBy }) {
  const says = [
    ...(single ? ['It is required, and is one object.'] : []),
    ...(neededBy
      ? [`While ${neededBy} has a row in Security_Countermeasure_Config, this table has at least one.`]
      : []),
    ...rules.map((rule) => rule.says),
  ];
  return [
    `## ${name}`,
    `**${title}.** ${prose(help)}`,
    grid(['Field', 'Values', 'Default', 'Meaning'], fields.map(fieldRow)),
    bullets(says),
  ];
}

const page = () =>
  [
    '# Tables',
    'Every table, field and rule of a policy. [The configuration file](configuration.md) says how they are written. The number after a value may be given in its place. Breaking a rule is an error unless it is marked as a warning.',
    'This page is generated from `packages/policy/src/tables`. To rewrite it, run `npx vitest run packages/policy/test/reference-page.test.ts --update`.',
    TABLE_NAMES.map(link).join(', '),
    '## Countermeasures',
    "In running order. The number and the long name are those of Oracle's Diameter Security Application, and are read too.",
    grid(
      ['Name', 'Does', 'Tables', 'Number', 'Long name'],
      COUNTERMEASURE_NAMES.map((name) => {
        const { summary, tables, number, longName } = COUNTERMEASURES[name];
        return [`\`${name}\``, summary, tables.map(link).join(', '), number, `\`${longName}\``];
      }),
    ),
    ...TABLE_NAMES.flatMap((table) => section(TABLES[table])),
    '## Warnings that span tables',
    bullets(WARNINGS.map(({ says }) => says)),
  ].join('\n\n');

test('docs/tables.md says what the definitions say', async () => {
  await expect(await format(page(), { parser: 'markdown' })).toMatchFileSnapshot(PAGE);
});

test('the example in docs/configuration.md has no finding', () => {
  const [, example] = /```json\n([^`]+)```/.exec(readFileSync(PAGE.replace(/tables\.md$/, 'configuration.md'), 'utf8'));
  expect(compileFile(Buffer.from(example))).toMatchObject({ ok: true, findings: [] });
});
