import type { Survey } from '@roamwall/link';
import { isReset } from '@roamwall/screening';
import type { Crossing, LearningTables } from './border';
import { commandName, type Wish } from './wishes';

const MAX_THRESHOLD = 50_000;
/** However quiet the traffic was. An MME that restarts sends far more at once than any quiet hour shows. */
const LEAST_THRESHOLD = 50;
const LEAST_RESETS = 10;
/** A peak of so many times the mean may be a flood. */
const BURST = 10;

export interface Rates {
  /** The most that one peer sent in a second, and what all of them sent in the mean. */
  readonly peak: number;
  readonly mean: number;
}

export const commandKeyOf = ({ applicationId, commandCode }: Pick<Crossing, 'applicationId' | 'commandCode'>): string =>
  `${applicationId} ${commandCode}`;

/** For each command. The peaks of several surveys are added, as if at once. */
export function peaksOf(parts: readonly { survey: Survey; crossings: readonly Crossing[] }[]): Map<string, Rates> {
  const byCommand = new Map<string, Map<string, number>>();
  const means = new Map<string, number>();
  for (const { survey, crossings } of parts) {
    const firstAt = crossings.reduce((first, one) => Math.min(first, one.firstAt), Infinity);
    const seconds = crossings.reduce((most, { lastAt }) => Math.max(most, (lastAt - firstAt) / 1000), 1);
    // Peaks are counted in full, and requests only as far as they were not shed.
    const weight = (survey.seen + survey.unseen) / survey.seen / seconds;
    for (const one of crossings.filter(({ ingress }) => ingress))
      means.set(commandKeyOf(one), (means.get(commandKeyOf(one)) ?? 0) + one.requests * weight);
    const peers = new Map(crossings.filter(({ ingress }) => ingress).map(({ sender, peer }) => [sender, peer]));
    for (const peak of survey.peaks) {
      const peer = peers.get(peak.sender);
      if (peer === undefined) continue;
      const byPeer = byCommand.get(commandKeyOf(peak)) ?? new Map<string, number>();
      byCommand.set(commandKeyOf(peak), byPeer.set(peer, (byPeer.get(peer) ?? 0) + peak.perSecond));
    }
  }
  return new Map(
    [...byCommand].map(([command, byPeer]) => [
      command,
      { peak: Math.max(...byPeer.values()), mean: means.get(command) ?? 0 },
    ]),
  );
}

/** Nothing if the command's row leaves that much room already, or counts each realm, which the peak does not tell of. */
export function thresholdFor(
  crossing: Crossing,
  { peak, mean }: Rates,
  headroom: number,
  tables: LearningTables,
): Wish | undefined {
  const { applicationId: Application_ID, commandCode: Command_Code } = crossing;
  const row = tables.MsgRateMon_Config.find(
    (other) => other.Application_ID === Application_ID && other.Command_Code === Command_Code,
  );
  const needed = Math.min(Math.ceil(peak * headroom), MAX_THRESHOLD);
  if (peak > MAX_THRESHOLD || (row && (row.Count_Per !== 'Peer' || row.Message_Threshold >= needed))) return undefined;
  const Message_Threshold = row ? needed : Math.max(needed, isReset(crossing) ? LEAST_RESETS : LEAST_THRESHOLD);
  const change = row ? `Raise the limit from ${row.Message_Threshold} to` : 'A new limit of';
  const isBurst = peak > LEAST_THRESHOLD && peak > BURST * mean;
  const burst = isBurst ? `The peak is over ${BURST} times the mean, and may have been a flood.` : undefined;
  return {
    table: 'MsgRateMon_Config',
    row: { Application_ID, Command_Code, Message_Threshold },
    says: `${change} ${Message_Threshold} a second for ${commandName(crossing)}. The peak was ${peak}`,
    doubt: row && peak > row.Message_Threshold ? 'The peak passed the threshold, and may have been a flood.' : burst,
  };
}
