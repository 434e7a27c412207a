import type { ReportedPeer } from '@roamwall/link';
import type { PeerOutage } from '../../server/generated/client';
import { describeControl, EVERY_ENGINE } from './controls';

type PeerState = ReportedPeer['status'] | 'unknown';

interface FleetPeer {
  name: string;
  foreign: boolean | null;
  states: Partial<Record<PeerState, string[]>>;
  transports: Partial<Record<NonNullable<ReportedPeer['transport']>, string[]>>;
  outages: (ReturnType<typeof describeControl> & { engine: string | null })[];
}

const byName = new Intl.Collator('en', { numeric: true });

/** One item for each peer. One that is out of service is listed even if no engine has it, so that it can be returned. */
export function listPeers(
  engines: readonly { name: string; connected: boolean; peers: readonly ReportedPeer[] }[],
  outages: readonly PeerOutage[],
): FleetPeer[] {
  const items = new Map<string, FleetPeer>();
  const itemFor = (name: string, foreign: boolean | null): FleetPeer => {
    const item = items.get(name) ?? { name, foreign, states: {}, transports: {}, outages: [] };
    items.set(name, item);
    return item;
  };
  for (const engine of engines) {
    for (const { name, foreign, status, transport } of engine.peers) {
      const item = itemFor(name, foreign);
      (item.states[engine.connected ? status : 'unknown'] ??= []).push(engine.name);
      if (engine.connected && transport) (item.transports[transport] ??= []).push(engine.name);
    }
  }
  for (const outage of outages) {
    const engine = outage.engine === EVERY_ENGINE ? null : outage.engine;
    itemFor(outage.peer, null).outages.push({ engine, ...describeControl(outage) });
  }
  return [...items.values()].sort((a, b) => byName.compare(a.name, b.name));
}
