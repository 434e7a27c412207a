import type { ReportedPeer } from '@roamwall/link';
import type { EngineFacts } from '@roamwall/meal/alarms';
import type { Database } from '../../server/database/open';
import { FleetControls } from '../engines/controls';
import type { EngineService } from '../engines/service';

/** Peers are large, so they are read only of the engines that have one down. */
export async function readFleetFacts(
  database: Database,
  service: EngineService,
  occasionalPeers: readonly string[],
  now: Date,
): Promise<EngineFacts[]> {
  const engines = await service.list(now);
  const troubled = engines.filter(({ peerCounts: { all, open, outOfService } }) => open + outOfService < all);
  const peersOf = new Map<string, ReportedPeer[]>();
  if (troubled.length > 0) {
    const where = { name: { in: troubled.map(({ name }) => name) } };
    const rows = await database.engine.findMany({ where, select: { name: true, peers: true } });
    const controls = await FleetControls.read(database);
    for (const { name, peers } of rows) {
      // A peer that is told to go is `closing` for a while before it is `outOfService`.
      const excused = new Set([...occasionalPeers, ...controls.outagesOn(name).map(({ peer }) => peer)]);
      peersOf.set(
        name,
        (peers as ReportedPeer[]).filter((peer) => !excused.has(peer.name)),
      );
    }
  }
  return engines.map((engine) => ({ ...engine, peers: peersOf.get(engine.name) ?? [] }));
}
