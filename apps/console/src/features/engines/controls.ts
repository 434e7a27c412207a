import type { Controls } from '@roamwall/link';
import { siteKey } from '@roamwall/policy';
import type { Transaction } from '../../server/database/open';
import type { DisabledScreening, PeerOutage } from '../../server/generated/client';

/** In place of an engine's name, which has no star. */
export const EVERY_ENGINE = '*';

/** Every control that is set. */
export class FleetControls {
  constructor(
    readonly disabled: readonly DisabledScreening[] = [],
    readonly outages: readonly PeerOutage[] = [],
  ) {}

  static async read(transaction: Transaction): Promise<FleetControls> {
    return new FleetControls(
      await transaction.disabledScreening.findMany({ orderBy: { name: 'asc' } }),
      await transaction.peerOutage.findMany({ orderBy: [{ peer: 'asc' }, { engine: 'asc' }] }),
    );
  }

  disabling(scope: DisabledScreening['scope'], name: string): DisabledScreening | undefined {
    const keyOf = scope === 'site' ? siteKey : String;
    return this.disabled.find((control) => control.scope === scope && keyOf(control.name) === keyOf(name));
  }

  /** The site's comes first, since it must be lifted first. */
  disablingEngine(engine: string, site: string): DisabledScreening | undefined {
    return this.disabling('site', site) ?? this.disabling('engine', engine);
  }

  outagesOn(engine: string): PeerOutage[] {
    return this.outages.filter((outage) => outage.engine === EVERY_ENGINE || outage.engine === engine);
  }

  /** What one engine is told. */
  for(engine: string, site: string): Controls {
    return {
      format: 1,
      screening: !this.disablingEngine(engine, site),
      peersOutOfService: [...new Set(this.outagesOn(engine).map(({ peer }) => peer))],
    };
  }
}

export const describeControl = ({ reason, by, at }: DisabledScreening | PeerOutage) => ({
  reason,
  by,
  at: at.toISOString(),
});
