/** The entry point of the engine that `up` runs as its child. */
import { once } from 'node:events';
import { createLog, PlainError } from '@roamwall/host';
import { startOwnEngine } from '../own-engine';
import { exit, listenForStop, outliveClosedOutput } from '../process';
import type { EngineNews, EngineSettings } from './engine-messages';

/** Once `up` has been killed, the next start waits only briefly for our ports and data folder. */
const ORPHAN_PATIENCE_MS = 1_500;

const tell = (news: EngineNews) => new Promise((resolve) => process.send?.(news, undefined, {}, resolve));

async function run(): Promise<void> {
  const stop = listenForStop();
  const orphaned = once(process, 'disconnect').then(() => {
    setTimeout(() => process.exit(1), ORPHAN_PATIENCE_MS);
  });
  const [{ logLevel, ...settings }] = (await once(process, 'message')) as [EngineSettings];

  const engine = await startOwnEngine({ ...settings, log: createLog('engine', logLevel) });
  await tell({ type: 'listening', addresses: { listen: [...engine.listening], http: engine.http } });
  void engine.ready.then(() => tell({ type: 'ready' }));
  await Promise.race([stop.made, orphaned]);
  await engine.stop();
}

outliveClosedOutput();
try {
  if (process.connected) await run();
} catch (error) {
  if (!PlainError.is(error)) throw error;
  await tell({ type: 'refused', sentence: error.message });
  process.exitCode = 1;
}
await exit();
