import type { Replay, ReplaySummary } from '@roamwall/foresight';
import { COUNTERMEASURE_NAMES } from '@roamwall/policy';
import { counted, figure } from '../wording';
import { textTable } from './text-table';

const MAX_PEERS = 20;
const MAX_REASONS = 5;

const timeOf = (milliseconds: number): string => new Date(milliseconds).toISOString().slice(0, 19).replace('T', ' ');

/** A replay's summary, for people. */
export function describeReplay(summary: ReplaySummary, replay: Replay): string {
  const { messages, relayed, detected, dropped, rejected, local } = summary.outcomes;
  if (messages === 0) return 'The capture holds no Diameter message.';
  const sections = [
    [
      `${counted(messages, 'Diameter message')}, from ${timeOf(summary.firstAt)} to ${timeOf(summary.lastAt)} UTC.`,
      `${figure(relayed)} relayed (${figure(detected)} with a finding), ${figure(dropped)} dropped, ${figure(rejected)} rejected, ${figure(local)} local.`,
    ],
    byCountermeasure(replay),
    byPeer(summary),
    byReason(summary),
    remarksOn(summary, replay),
  ];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}

function byCountermeasure({ engine }: Replay): string[] {
  const rows = COUNTERMEASURE_NAMES.map((name) => {
    const { ProcessedBy, DetectedBy, DroppedBy, RejectedBy, ExemptFrom, FailedExec } =
      engine.dryRun.measurements.tallyOf(name);
    return [name, ProcessedBy, DetectedBy, DroppedBy, RejectedBy, ExemptFrom, FailedExec] as const;
  }).filter(([, ...counts]) => counts.some((count) => count > 0));
  if (rows.length === 0) return [];
  return textTable(['Countermeasure', 'Processed', 'Detected', 'Dropped', 'Rejected', 'Exempt', 'Failed'], rows);
}

function byPeer({ byPeer: peers }: ReplaySummary): string[] {
  const rows = [...peers]
    .map(([peer, { messages, detected, dropped, rejected }]) => [peer, messages, detected, dropped, rejected] as const)
    .sort((a, b) => b[3] + b[4] - (a[3] + a[4]) || b[2] - a[2] || b[1] - a[1]);
  if (rows.length === 0) return [];
  const lines = textTable(['Foreign peer', 'Messages', 'Detected', 'Dropped', 'Rejected'], rows.slice(0, MAX_PEERS));
  return rows.length > MAX_PEERS ? [...lines, `and ${counted(rows.length - MAX_PEERS, 'more peer')}`] : lines;
}

function byReason({ reasons, outcomes }: ReplaySummary): string[] {
  const width = figure(outcomes.messages).length + 2;
  const line = (count: number, reason: string) => `${figure(count).padStart(width)}  ${reason}`;
  return [...COUNTERMEASURE_NAMES, null].flatMap((name) => {
    const ranked = [...(reasons.get(name) ?? [])].sort((a, b) => b[1] - a[1]);
    if (ranked.length === 0) return [];
    const rest = ranked.slice(MAX_REASONS).reduce((sum, [, count]) => sum + count, 0);
    return [
      name === null ? 'Stopped without a finding' : `Reasons of ${name}`,
      ...ranked.slice(0, MAX_REASONS).map(([reason, count]) => line(count, reason)),
      ...(rest > 0 ? [line(rest, 'for other reasons, which --json gives')] : []),
    ];
  });
}

function remarksOn({ withoutState, byPeer: peers }: ReplaySummary, { engine }: Replay): string[] {
  const unknown = [...withoutState.values()].reduce((sum, { findings }) => sum + findings, 0);
  const { subscribersEvicted: forgotten } = engine.store.usage;
  return [
    peers.size === 0 &&
      "No request crosses the border, so none was screened. Check the policy's peers and home realms.",
    unknown > 0 &&
      `A lack of state is behind ${counted(unknown, 'finding')}. A replay starts with none, so it flags subscribers who attached before the capture began.`,
    forgotten > 0 && `The state store was full, and forgot ${counted(forgotten, 'subscriber')}.`,
  ].filter((remark) => remark !== false);
}
