import { mkdtempSync, rmSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from './prepare.js';
import { run, stopWithNpm } from './run.js';
import { countPlaywright, countRun, countVitest, summarise } from './test-counts.js';

stopWithNpm();
await build();

const reports = mkdtempSync(join(tmpdir(), 'roamwall-reports-'));
process.on('exit', () => rmSync(reports, { recursive: true, force: true }));
const read = (report) => readFile(report, 'utf8').catch(() => '');
const output = process.stdout;

async function runVitest() {
  const report = join(reports, 'vitest.json');
  // More workers than cores, since these tests mostly wait for sockets and processes.
  const workers = `--maxWorkers=${availableParallelism() + 1}`;
  const args = ['run', workers, '--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const status = await run('vitest', args, { output });
  return countRun(countVitest, await read(report), status);
}

async function runPlaywright() {
  const report = join(reports, 'playwright.json');
  const env = { PLAYWRIGHT_JSON_OUTPUT_FILE: report };
  const status = await run('playwright', ['test', '--reporter=list,json'], { output, env });
  return countRun(countPlaywright, await read(report), status);
}

const runs = [await runVitest(), await runPlaywright()];
console.log(summarise(runs));
process.exitCode = runs.some((counts) => counts.failed > 0) ? 1 : 0;
