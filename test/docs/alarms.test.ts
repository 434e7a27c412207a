import { join } from 'node:path';
import { COUNTERMEASURES } from '@roamwall/policy';
import { expect, test } from 'vitest';
import {
  ALARM_TYPES,
  DEFAULT_LEVELS,
  EVENTS,
  LEVEL_SEVERITIES,
  noticeSeverityOf,
} from '../../packages/meal/src/alarms';
import { REPORT_LIFE_MS, SECOND } from '../../packages/meal/src/alarms/timing';
import { ROOT } from '../lifecycle/processes';
import { formatted, grid, textOf, withCode } from './pages';

const PAGE = 'docs/alarms.md';

/** Each countermeasure has the same three alarms, which the page gives once, for `<CM>`. */
function forAnyCountermeasure({ countermeasure, ...type }) {
  if (!countermeasure) return type;
  const duty = COUNTERMEASURES[countermeasure].summary.replace(/^F/, 'f');
  const meaning = type.meaning.replace(`${duty} It `, '').replace(countermeasure, 'The countermeasure');
  return { ...type, name: type.name.replace(countermeasure, '<CM>'), meaning };
}

function alarmSection({ name, severity, meaning, advice, clears, raiseAfterMs }) {
  // An engine's silence is noticed only when its last report has gone stale.
  const waitMs = raiseAfterMs + (name === 'EngineSilent' ? REPORT_LIFE_MS : 0);
  return [
    `### \`${name}\``,
    withCode(meaning),
    [
      `- **Raised:** As ${severity}, ${waitMs > 0 ? `when this has lasted ${waitMs / SECOND} seconds` : 'at once'}.`,
      `- **Do:** ${withCode(advice)}`,
      `- **Cleared:** ${clears}`,
    ].join('\n'),
  ].join('\n\n');
}

const levelRow = (severity) => [
  severity,
  ...['Set', 'Clear'].map((edge) => {
    const percent = DEFAULT_LEVELS[severity + edge];
    return `${percent}%, or ${((DEFAULT_LEVELS.fullRate * percent) / 100).toLocaleString('en')} a second`;
  }),
];

const eventRow = (event) => [
  event.code,
  event.title,
  event.severity,
  `\`${event.name}\`, ${noticeSeverityOf(event)}`,
  event.advice,
];

const PARTS = {
  alarms: [...new Set(ALARM_TYPES.map(forAnyCountermeasure).map(alarmSection))].join('\n\n'),
  levels: grid(['Severity', 'Set', 'Clear'], LEVEL_SEVERITIES.map(levelRow)),
  events: grid(['Code', 'Event', 'Severity', 'For outlets', 'Do'], Object.values(EVENTS).map(eventRow)),
};

test('docs/alarms.md says what the definitions say', async () => {
  let page = textOf(PAGE);
  for (const [name, text] of Object.entries(PARTS)) {
    const part = new RegExp(`(?<=<!-- generated: ${name} -->)[^]*?(?=<!-- end -->)`);
    expect(page).toMatch(part);
    page = page.replace(part, () => `\n\n${text}\n\n`);
  }
  await expect(await formatted(page)).toMatchFileSnapshot(join(ROOT, PAGE));
});
