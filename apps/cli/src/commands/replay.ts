import { snapshotOf } from '@roamwall/engine/snapshot-of';
import { recordOf, Replay, ReplaySummary } from '@roamwall/foresight';
import { readFileUpTo } from '@roamwall/host';
import { compileFile, MAX_CONFIG_BYTES, type Snapshot } from '@roamwall/policy';
import { Command } from 'commander';
import { readCaptureFile, warnOf } from '../captures/capture-file';
import { JsonLines, OutputClosed } from '../captures/json-lines';
import { describeReplay } from '../captures/replay-report';
import { path } from '../flags';

const LABEL = 'Replaying';

export const command = new Command('replay')
  .summary('screen a capture file offline')
  .description(
    "Screens a capture as an engine would, on the capture's clock and with no state to begin with. Findings, and a file that is cut off, exit 0.",
  )
  .argument('<capture>', 'pcap or pcapng, gzipped or not; - for standard input', path)
  .requiredOption('--config <file>', 'the configuration file to screen with', path)
  .option('--json', 'print a line of JSON for each message, in place of the summary')
  .action(async (capture: string, { config, json }: { config: string; json?: boolean }) => {
    const snapshot = snapshotOf(compileFile(await readFileUpTo(config, MAX_CONFIG_BYTES)), config);
    await (json ? listMessages : summarise)(capture, snapshot);
  });

async function summarise(capture: string, snapshot: Snapshot): Promise<void> {
  const summary = new ReplaySummary();
  const replay = new Replay(snapshot, summary.add);
  const report = await readCaptureFile(capture, replay.visit, { label: LABEL });
  console.log(describeReplay(summary, replay));
  warnOf(report, replay);
}

async function listMessages(capture: string, snapshot: Snapshot): Promise<void> {
  const lines = new JsonLines();
  const replay = new Replay(snapshot, (replayed) => lines.add(recordOf(replayed)));
  try {
    // On one terminal, the bar would be drawn into the lines.
    const label = process.stdout.isTTY ? undefined : LABEL;
    const report = await readCaptureFile(capture, replay.visit, { label, pause: lines.flush });
    await lines.flush();
    warnOf(report, replay);
  } catch (error) {
    if (!(error instanceof OutputClosed)) throw error;
  }
}
