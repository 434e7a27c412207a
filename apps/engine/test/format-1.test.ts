// The samples in format-1 are the data folder of an engine of the first release, which stopped while its console took
// no counts. They are never rewritten: every later release must start from them.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { resultOf } from '@roamwall/simulator';
import { expect, test } from 'vitest';
import { review } from '../src/policy/review';
import { TraceKeeper } from '../src/subscribers/trace-keeper';
import { Tracer } from '../src/subscribers/tracer';
import { recordingLog } from './harness';
import { mockConsole } from './mock-console';
import { eventually, network } from './network';
import { inward } from './policy';
import { scratch, start } from './running';

const SAMPLES = join(import.meta.dirname, 'format-1');
const FILES = ['controls.json', 'intervals.jsonl', 'snapshot.json', 'traces.json'];

const textOf = (file) => readFileSync(join(SAMPLES, file), 'utf8');
const errorsIn = (lines) => lines.filter(({ level }) => level === 'error');

function copyOfSamples() {
  const folder = scratch();
  cpSync(SAMPLES, folder, { recursive: true });
  return folder;
}

test('an engine relays by the saved snapshot and controls, and sends the counts that waited', async () => {
  const console = await mockConsole('secret');
  const { lines, connect } = await start({ console: console.url, token: 'secret' }, copyOfSamples());

  const saved = textOf('intervals.jsonl').match(/^\{"interval".*/gm);
  const [, ...notYetStored] = saved.map((line) => JSON.parse(line).interval);
  await eventually(() => console.intervals).toMatchObject(notYetStored);
  await eventually(() => console.reports[0]).toMatchObject({
    snapshot: { number: 7, version: 'Spring' },
    screening: false,
    peers: [
      { name: 'hss1', status: 'closed' },
      { name: 'hss2', status: 'outOfService' },
      { name: 'ipx_a', status: 'closed' },
    ],
  });
  const [ipx_a] = await Promise.all([connect('ipx_a'), connect('hss1')]);
  expect(resultOf(await ipx_a.request(inward()))).toBe(2001);
  expect(errorsIn(lines)).toEqual([]);
});

test('the saved snapshot keeps every row', () => {
  const saved = textOf('snapshot.json');
  expect(review({ saved }).snapshot.tables).toMatchObject(JSON.parse(saved).config.tables);
});

test('a saved trace runs to its end', async () => {
  const endsAt = Date.parse('2026-12-24T20:44:06.102Z');
  const now = () => endsAt - 60_000;
  const tracer = new Tracer((await network([])).engine.firewall, now);
  await new TraceKeeper(copyOfSamples(), tracer, now, recordingLog().log).restore();
  expect(tracer.running).toMatchObject([
    { id: 'c530b02d-0dfc-47f9-bcc7-e0f07b3d98ee', imsi: '234150000000001', endsAt },
  ]);
});

test('each file in a later format is refused by name', async () => {
  const folder = scratch();
  for (const file of FILES) writeFileSync(join(folder, file), textOf(file).replace('"format":1', '"format":99'));
  const { lines, get } = await start({ console: (await mockConsole('secret')).url, token: 'secret' }, folder);

  const refusals = () => Object.fromEntries(errorsIn(lines).map(({ file, cause }) => [file, cause]));
  await eventually(refusals).toEqual(
    Object.fromEntries(FILES.map((file) => [join(folder, file), expect.stringContaining('from a newer release')])),
  );
  expect((await get('/readyz')).status).toBe(503);
});
