import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { resultOf } from '@roamwall/simulator';
import { describe, expect, it } from 'vitest';
import { fileHeader } from '../../../packages/state/src/built-in/files/format';
import { filesIn } from '../../../packages/state/test/saved-store';
import { mockConsole } from './mock-console';
import { eventually } from './network';
import { inward, notifying, policyWith, rejecting } from './policy';
import { scratch, start } from './running';

const JOURNAL = '000000001.journal';
const POLICY = policyWith({
  Security_Countermeasure_Config: [
    rejecting('PreLocChk'),
    rejecting('SrcHostValHss', { If_No_State: 'Detect_While_Learning' }),
  ],
});

async function site() {
  const console = await mockConsole('secret');
  console.issue(POLICY);
  const dataDir = scratch();
  async function run() {
    const running = await start({ console: console.url, token: 'secret' }, dataDir);
    await running.engine.ready;
    const [partner] = await Promise.all([running.connect('ipx_a'), running.connect('hss1')]);
    const ask = async (request) => resultOf(await partner.request(request));
    const metrics = async () => (await running.get('/metrics')).text();
    const errors = () => running.lines.filter(({ level }) => level === 'error').map(({ msg }) => msg);
    return { ...running, ask, metrics, errors };
  }
  /** A stop ends with a report. */
  const lastReport = () => console.reports.at(-1);
  return { run, lastReport, dataDir, folder: join(dataDir, 'state') };
}

describe('the built-in state', () => {
  it('outlasts a stop, with the start of its learning period', async () => {
    const { run, lastReport } = await site();
    const first = await run();
    await first.ask(inward(1));
    await first.engine.stop();
    const [{ since }] = lastReport().learning;

    const second = await run();
    expect([await second.ask(notifying(1)), await second.ask(notifying(2))]).toEqual([2001, 5012]);
    await second.engine.stop();
    expect(lastReport()).toMatchObject({ learning: [{ since }], store: { files: { unsaved: null, damage: null } } });
    expect(second.errors()).toEqual([]);
  });

  it('keeps what it can of a damaged file, sets it aside, tells of it once, and learns again', async () => {
    const { run, lastReport, folder } = await site();
    for (const serial of [1, 2]) {
      const { ask, engine } = await run();
      await ask(inward(serial));
      await engine.stop();
    }
    const [{ since }] = lastReport().learning;
    const bytes = readFileSync(join(folder, JOURNAL));
    bytes[bytes.lastIndexOf('mme')] ^= 1;
    writeFileSync(join(folder, JOURNAL), bytes);

    const damaged = await run();
    expect([await damaged.ask(notifying(1)), await damaged.ask(notifying(2))]).toEqual([2001, 5012]);
    expect(await damaged.metrics()).toContain('\nroamwall_store_damaged 1\n');
    await damaged.engine.stop();
    expect(damaged.errors()).toEqual(['The saved subscriber state is damaged']);
    expect(lastReport().store.files.damage).toEqual({ lost: true, cause: expect.stringContaining(JOURNAL) });
    const [{ since: again }] = lastReport().learning;
    expect(Date.parse(again)).toBeGreaterThan(Date.parse(since));
    expect(filesIn(join(folder, 'damaged'))).toEqual({ [JOURNAL]: bytes });

    await (await run()).engine.stop();
    expect(lastReport()).toMatchObject({
      learning: [{ since: again }],
      store: { subscribers: 1, files: { damage: null } },
    });
  });

  it('goes on in memory while it cannot be saved, says so, and catches up', async () => {
    const { run, lastReport, folder } = await site();
    const first = await run();
    await first.ask(inward(1));
    await eventually(() => filesIn(folder)[JOURNAL]?.includes('mme')).toBe(true);
    rmSync(folder, { recursive: true });
    writeFileSync(folder, '');
    expect([await first.ask(inward(2)), await first.ask(notifying(2))]).toEqual([2001, 2001]);
    await eventually(() => lastReport().store.files.unsaved).toContain('ENOTDIR');
    expect(await first.metrics()).toContain('\nroamwall_store_unsaved 1\n');

    rmSync(folder);
    await eventually(first.metrics).toContain('\nroamwall_store_unsaved 0\n');
    await first.engine.stop();
    const second = await run();
    expect([await second.ask(notifying(1)), await second.ask(notifying(2))]).toEqual([2001, 2001]);
    expect(second.errors()).toEqual([]);
  });

  it('of a later release stops the start with one sentence, and is left as it is', async () => {
    const { run, folder, dataDir } = await site();
    mkdirSync(folder);
    const files = { [JOURNAL]: Buffer.concat([fileHeader(2), Buffer.from('more')]) };
    writeFileSync(join(folder, JOURNAL), files[JOURNAL]);
    await expect(run()).rejects.toMatchObject({
      name: 'PlainError',
      message: expect.stringMatching(
        /journal is in format 2, and this release reads format 1\); run the later release/,
      ),
    });
    expect([filesIn(folder), readdirSync(dataDir).includes('engine.lock')]).toEqual([files, false]);
  });
});
