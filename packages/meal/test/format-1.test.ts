// The samples in format-1 are a closed log file, and one that a crash left open. They are never rewritten: operators'
// scripts read these names and rows, and every later release must go on in such a folder.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { VulnerableMessageLog } from '../src/log';
import { FINDINGS, START } from './sample-findings';

const SAMPLES = join(import.meta.dirname, 'format-1');
const CLOSED = 'DSA1_1772359200-1772359260_logs.csv';
const LEFT_OPEN = 'DSA2_1772359260-open.csv';

const filesIn = (folder) =>
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]));

test('a log goes on in the folder of format 1, and writes the same findings as the same bytes', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'roamwall-log-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(SAMPLES, folder, { recursive: true });
  const crash = new Date(START + 90_000);
  utimesSync(join(folder, LEFT_OPEN), crash, crash);

  const now = () => START + 120_000;
  const log = new VulnerableMessageLog({ folder, minFreePercent: 0, now, isWanted: () => true, onSuspension() {} });
  for (const finding of FINDINGS) log.record(() => finding);
  await log.close();

  const samples = filesIn(SAMPLES);
  expect(filesIn(folder)).toEqual({
    [CLOSED]: samples[CLOSED],
    'DSA2_1772359260-1772359290_logs.csv': samples[LEFT_OPEN],
    'DSA3_1772359320-1772359320_logs.csv': samples[CLOSED],
  });
});
