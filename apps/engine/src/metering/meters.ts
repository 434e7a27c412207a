import type { TrafficCounts } from '@roamwall/diameter';
import type { Interval, Tally } from '@roamwall/link';
import { measurementTotals, type MeasurementKind, type Measurements, type MeasurementTotals } from '@roamwall/meal';
import type { CountermeasureName } from '@roamwall/policy';
import type { ScreeningMeter } from '@roamwall/screening';
import { cutTraffic, PeerCounts } from './peer-counts';
import { RealmCounts } from './realm-counts';
import { TallySum } from './tally-sum';

/** What an engine counts. The message path counts for a peer, and the engine's figures are added up when asked for. */
export class Meters implements ScreeningMeter {
  readonly realms = new RealmCounts();
  /** A peer that has left the policy stays, so that no total falls. */
  private readonly byPeer = new Map<string, PeerCounts>();
  private readonly relayAtCut: Record<string, number> = {};

  get all(): PeerCounts[] {
    return [...this.byPeer.values()];
  }

  of(peer: string): PeerCounts {
    let counts = this.byPeer.get(peer);
    if (!counts) this.byPeer.set(peer, (counts = new PeerCounts()));
    return counts;
  }

  measurementsOf(peer: string): Measurements {
    return this.of(peer).measurements;
  }

  foundIn(realm: string | undefined): void {
    this.realms.count(realm);
  }

  totalOf(kind: MeasurementKind, countermeasure: CountermeasureName): number {
    let total = 0;
    for (const { measurements } of this.byPeer.values()) total += measurements.tallyOf(countermeasure)[kind];
    return total;
  }

  /** The countermeasures' counters since the engine started. */
  totals(): MeasurementTotals {
    return measurementTotals((_name, kind, countermeasure) => this.totalOf(kind, countermeasure));
  }

  /** What was counted since the last cut, if anything was. */
  cut(relay: TrafficCounts): Pick<Interval, 'engine' | 'peers'> | undefined {
    const engine = new TallySum();
    const peers: [string, Tally][] = [];
    for (const [name, counts] of this.byPeer) {
      const sum = new TallySum();
      counts.cut(sum);
      if (sum.isEmpty) continue;
      const tally = sum.toTally();
      peers.push([name, tally]);
      // The relay's own counts hold every refusal, a stranger's too.
      const messages = Object.entries(tally.traffic ?? {}).filter(([key]) => !(key in relay));
      engine.addAll({ ...tally, traffic: Object.fromEntries(messages) });
    }
    cutTraffic(relay, this.relayAtCut, engine);
    this.realms.cut(engine);
    return engine.isEmpty ? undefined : { engine: engine.toTally(), peers: Object.fromEntries(peers) };
  }
}
