import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readable } from './case';

const FOLDER = join('test-results', 'fuzz');
const OUTCOMES_SHOWN = 30;

const figure = (number, width) => Math.round(number).toLocaleString('en').padStart(width);

export const replayOf = ({ name, seed }) => `npm run fuzz -- --target ${name} --seed ${seed} --case `;

export function reportFailure(campaign, { number, error, input }) {
  const replay = replayOf(campaign) + number;
  const file = join(FOLDER, `${campaign.name}-${campaign.seed}-${number}.json`);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(file, JSON.stringify({ replay, error: error.stack, input }, readable, 2));
  console.log(`FAILED ${campaign.name}: ${error.rule ? error.message : error.stack}\n  ${replay}\n  ${file}`);
}

export function reportOutcomes({ name, outcomes }) {
  const sorted = [...outcomes].sort(([, a], [, b]) => b - a);
  const rest = sorted.splice(OUTCOMES_SHOWN);
  if (rest.length > 0) sorted.push([`(${rest.length} others)`, rest.reduce((sum, [, count]) => sum + count, 0)]);
  console.log([`\n${name}`, ...sorted.map(([outcome, count]) => `${figure(count, 12)}  ${outcome}`)].join('\n'));
}

export function reportTotals(campaigns) {
  const headings = ['cases', 'outcomes', 'failures', 'CPU s', 'slowest ms'];
  console.log(`\n${'target'.padEnd(12)}${headings.map((heading) => heading.padStart(12)).join('')}`);
  for (const { name, cases, outcomes, failures, cpuMs, slowestMs } of campaigns) {
    const failed = [...failures.values()].reduce((sum, { count }) => sum + count, 0);
    const row = [cases, outcomes.size, failed, cpuMs / 1000, slowestMs];
    console.log(name.padEnd(12) + row.map((number) => figure(number, 12)).join(''));
  }
}
