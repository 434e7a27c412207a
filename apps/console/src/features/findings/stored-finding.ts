import type { ReportedFinding, ReportedJourney } from '@roamwall/link';
import type { VulnerableMessage } from '../../server/generated/client';
import { partnerOf } from './partner';
import { drawTier } from './tiers';

/** Not masked. */
export type StoredFinding = Omit<ReportedFinding, 'serial' | 'message'> & { id: number; engine: string };

export function rowOf({ snapshot, rule, journey, message, ...finding }: ReportedFinding) {
  const row = {
    ...finding,
    ...partnerOf(finding),
    snapshot: snapshot?.number,
    version: snapshot?.version,
    ruleTable: rule?.table,
    ruleRow: rule?.row,
    journey: journey ?? undefined,
    tier: drawTier(),
  };
  return { row, message };
}

export function findingOf(row: VulnerableMessage): StoredFinding {
  const { engine, countermeasure, action, reason, peer, foreignPeer, request, roamerType, imsi, visitedPlmn } = row;
  const { sessionId, originHost, originRealm, destinationHost, destinationRealm } = row;
  const { snapshot, version, ruleTable, ruleRow } = row;
  return {
    id: Number(row.id),
    time: row.time.toISOString(),
    ...{ engine, countermeasure, action, reason, peer, foreignPeer, request, roamerType, imsi, visitedPlmn },
    ...{ sessionId, originHost, originRealm, destinationHost, destinationRealm },
    applicationId: Number(row.applicationId),
    commandCode: Number(row.commandCode),
    snapshot: snapshot === null || version === null ? null : { number: Number(snapshot), version },
    rule: ruleTable === null ? null : { table: ruleTable, row: ruleRow === null ? null : Number(ruleRow) },
    journey: row.journey as ReportedJourney | null,
  };
}
