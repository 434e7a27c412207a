import { setTimeout as sleep } from 'node:timers/promises';
import { ThrottledLog, type Log } from '@roamwall/host';
import { MAX_EXPLANATION_LENGTH, SNAPSHOT_STREAM_PATH, type Report, type StreamLine } from '@roamwall/link';
import type { VulnerableMessageLog } from '@roamwall/meal/log';
import { MAX_CONFIG_BYTES } from '@roamwall/policy';
import type { Firewall } from '../firewall';
import { IntervalSender } from '../metering/interval-sender';
import type { PolicyInstaller } from '../policy/installer';
import type { PolicySource } from '../policy/policy-source';
import { StudyDesk } from '../studies/study-desk';
import { SubscriberDesk } from '../subscribers/subscriber-desk';
import type { StateKeeper } from '../state/state-keeper';
import { ConsoleClient } from './console-client';
import { ControlsKeeper } from './controls-keeper';
import { linesOf } from './lines';
import { explainLinkFailure } from './link-failure';
import { shipLogFiles } from './log-shipper';
import { Reporter } from './reporter';
import { SnapshotKeeper } from './snapshot-keeper';
import type { Uplink } from './uplink';

const REDIAL_MS = 500;
/** A snapshot has its defaults filled in, so it can be larger than the file that it came from. */
const MAX_LINE_BYTES = 4 * MAX_CONFIG_BYTES;

export interface ConsoleSourceOptions {
  readonly console: string;
  readonly token: string;
  readonly name: string;
  readonly site: string;
  readonly dataDir: string;
  readonly installer: PolicyInstaller;
  readonly certificates?: { readonly health: Report['tls'] };
  /** Only the built-in store has one. */
  readonly state?: StateKeeper;
}

/** Runs the saved controls and snapshot, and then each that the console sends. Relaying never waits for the console. */
export async function followConsole(
  options: ConsoleSourceOptions,
  firewall: Firewall,
  findingLog: VulnerableMessageLog,
  log: Log,
): Promise<PolicySource> {
  const identity = { engine: options.name, site: options.site };
  const controls = new ControlsKeeper(options.dataDir, firewall, log);
  const snapshots = new SnapshotKeeper(options.dataDir, options.installer, log);
  // The controls first, so that a peer that is out of service is not dialled even once.
  await controls.restore();
  await snapshots.restore();
  const files = [controls.file, snapshots.file];

  const throttled = new ThrottledLog(log);
  let isListening = false;
  function complain(error: unknown): void {
    // While there is no link, reports fail for the same cause, which is said once.
    const message = isListening ? 'A report did not reach the console' : 'The console is not connected';
    throttled.write('warn', message, { cause: explainLinkFailure(error, options.console) });
  }
  const standing = () => ({
    ...identity,
    snapshot: snapshots.running,
    refused: snapshots.refused,
    unsaved: files.find((file) => file.failure)?.failure?.slice(0, MAX_EXPLANATION_LENGTH) ?? null,
    tls: options.certificates?.health ?? null,
    logSuspended: findingLog.suspension?.slice(0, MAX_EXPLANATION_LENGTH) ?? null,
  });
  const client = new ConsoleClient(options.console, options.token);
  const { name: engine, dataDir } = options;
  const running = () => snapshots.running;
  const uplink: Uplink = { client, engine, dataDir, firewall, findingLog, running, complain, log };
  const reporter = new Reporter(client, firewall, standing, complain, options.state);
  const intervals = new IntervalSender(uplink);
  const desk = await SubscriberDesk.open(uplink);
  const studies = new StudyDesk(uplink, options.installer);
  const senders = [reporter, intervals, desk, studies, shipLogFiles(uplink)];
  const stopping = new AbortController();

  async function obey(line: Line, text: string): Promise<void> {
    if (line.type === 'controls') {
      desk.trace(line.traces);
      studies.obey(line.studies);
      await controls.offer(line.controls);
    } else if (line.type === 'snapshot') await snapshots.offer(text);
    else for (const file of files) await file.save();
  }

  async function listen(): Promise<never> {
    const stream = await client.call(
      `${SNAPSHOT_STREAM_PATH}?${String(new URLSearchParams(identity))}`,
      stopping.signal,
    );
    isListening = true;
    throttled.write('info', 'The console is connected', {});
    for await (const text of linesOf(stream, MAX_LINE_BYTES)) {
      const line = parseLine(text);
      if (line.type === 'question') void desk.answer(line.question);
      else if (line.type === 'draft') studies.offerDraft(line.study, text);
      else {
        await obey(line, text);
        reporter.report();
      }
    }
    throw new Error('The console closed the connection.');
  }

  async function keepListening(): Promise<void> {
    while (!stopping.signal.aborted) {
      const failure = await listen().catch((error: unknown) => error);
      isListening = false;
      if (stopping.signal.aborted) return;
      complain(failure);
      await sleep(REDIAL_MS, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
  }

  const listening = keepListening();
  return {
    standing: () => ({ ...standing(), connected: isListening, backlog: intervals.backlog }),
    reload: () => Promise.resolve(log.info('There is no policy file to reload: the policy comes from the console')),
    async stop() {
      await Promise.all(senders.map((sender) => sender.stop()));
      stopping.abort();
      await listening;
      throttled.close();
    },
  };
}

type Line = StreamLine | { type: 'snapshot' } | { type: 'draft'; study: string };

function parseLine(text: string): Line {
  // A policy is parsed where it holds up no traffic.
  if (text.startsWith('{"type":"snapshot",')) return { type: 'snapshot' };
  const [, study] = /^\{"type":"draft","study":"([\w-]+)",/.exec(text) ?? [];
  if (study) return { type: 'draft', study };
  try {
    return JSON.parse(text) as StreamLine;
  } catch {
    // The parser's own error quotes the text, which may hold an IMSI.
    throw new Error('The console sent a line that is not JSON.');
  }
}
