import { siteKey } from '@roamwall/policy';
import { inTurn } from '../../server/database/locks';
import type { Database, Transaction } from '../../server/database/open';
import type { DisabledScreening } from '../../server/generated/client';
import { Refusal } from '../../server/refusal';
import type { AuditService } from '../audit/service';
import { EVERY_ENGINE, FleetControls } from './controls';
import { findEngine, readPeers, readSites } from './engine-store';
import type { SnapshotStreams } from './snapshot-streams';

type Scope = DisabledScreening['scope'];

/** Without `engine`, on every engine, present and future. */
interface PeerOn {
  peer: string;
  engine?: string;
}

const placeOf = (scope: Scope, name: string) => `${scope === 'site' ? 'at the site' : 'on the engine'} ${name}`;
const enginesOf = (engine: string | undefined) => (engine ? `on the engine ${engine}` : 'on every engine');
const because = (reason: string | null) => (reason ? `: ${reason}` : '');

/**
 * Switches that act at once, beside the policy. Success means that all that was named is now asked to be so: lifting a
 * wide control lifts the narrow ones under it, and a narrow one cannot be lifted under a wide one.
 */
export class ControlService {
  constructor(
    private readonly database: Database,
    private readonly streams: SnapshotStreams,
    private readonly audit: AuditService,
  ) {}

  disableScreening(actor: string, scope: Scope, named: string, given?: string) {
    return this.change(async (transaction, controls) => {
      const { name } = await (scope === 'site'
        ? findSite(transaction, controls, named)
        : findEngine(transaction, named));
      const earlier = controls.disabling(scope, name);
      const reason = given || null;
      if (earlier && (!reason || reason === earlier.reason)) return;
      await transaction.disabledScreening.upsert({
        where: { scope_name: { scope, name: earlier?.name ?? name } },
        create: { scope, name, reason, by: actor },
        update: { reason, by: actor },
      });
      await this.audit.record(transaction, {
        actor,
        action: `${scope}.disable`,
        summary: `Disabled screening ${placeOf(scope, name)}${because(reason)}`,
        before: earlier ? { enabled: false, reason: earlier.reason } : { enabled: true },
        after: { enabled: false, reason },
      });
    });
  }

  enableScreening(actor: string, scope: Scope, name: string) {
    return this.change(async (transaction, controls) => {
      if (scope === 'engine') {
        const { site } = await findEngine(transaction, name);
        if (controls.disabling('site', site))
          throw new Refusal('CONFLICT', `Screening is disabled at the whole site "${site}". Enable the site.`);
      }
      const engines = scope === 'site' ? (await findSite(transaction, controls, name)).engines : [];
      const lifted = [controls.disabling(scope, name), ...engines.map((one) => controls.disabling('engine', one))];
      for (const { scope, name, reason } of lifted.filter((control) => control !== undefined)) {
        await transaction.disabledScreening.delete({ where: { scope_name: { scope, name } } });
        await this.audit.record(transaction, {
          actor,
          action: `${scope}.enable`,
          summary: `Enabled screening ${placeOf(scope, name)}`,
          before: { enabled: false, reason },
          after: { enabled: true },
        });
      }
    });
  }

  takeOutOfService(actor: string, { peer, engine }: PeerOn, given?: string) {
    return this.change(async (transaction, controls) => {
      await requireKnown(transaction, controls, { peer, engine });
      const key = { peer, engine: engine ?? EVERY_ENGINE };
      const earlier = controls.outages.find((outage) => outage.peer === peer && outage.engine === key.engine);
      const reason = given || null;
      if (earlier && (!reason || reason === earlier.reason)) return;
      await transaction.peerOutage.upsert({
        where: { peer_engine: key },
        create: { ...key, reason, by: actor },
        update: { reason, by: actor },
      });
      await this.audit.record(transaction, {
        actor,
        action: 'peer.disable',
        summary: `Took the peer ${peer} out of service ${enginesOf(engine)}${because(reason)}`,
        before: earlier ? { inService: false, reason: earlier.reason } : { inService: true },
        after: { inService: false, reason },
      });
    });
  }

  returnToService(actor: string, { peer, engine }: PeerOn) {
    return this.change(async (transaction, controls) => {
      await requireKnown(transaction, controls, { peer, engine });
      const lifted = (engine ? controls.outagesOn(engine) : controls.outages).filter((one) => one.peer === peer);
      if (engine && lifted.some((outage) => outage.engine === EVERY_ENGINE))
        throw new Refusal('CONFLICT', `"${peer}" is out of service on every engine. Return it on all of them.`);
      for (const { engine, reason } of lifted) {
        await transaction.peerOutage.delete({ where: { peer_engine: { peer, engine } } });
        await this.audit.record(transaction, {
          actor,
          action: 'peer.enable',
          summary: `Returned the peer ${peer} to service ${enginesOf(engine === EVERY_ENGINE ? undefined : engine)}`,
          before: { inService: false, reason },
          after: { inService: true },
        });
      }
    });
  }

  private async change(apply: (transaction: Transaction, controls: FleetControls) => Promise<void>): Promise<void> {
    await inTurn(this.database, 'fleet', async (transaction) => {
      await apply(transaction, await FleetControls.read(transaction));
    });
    await this.streams.publish();
  }
}

/** A mistyped site is refused, since success would leave the real one as it was. */
async function findSite(transaction: Transaction, controls: FleetControls, name: string) {
  const site = (await readSites(transaction)).get(siteKey(name));
  if (!site && !controls.disabling('site', name))
    throw new Refusal('NOT_FOUND', `No engine stands at a site named "${name}".`);
  return site ?? { name, engines: [] };
}

/** A draft's peer counts, so that a new one can be promoted out of service. */
async function requireKnown(transaction: Transaction, controls: FleetControls, { peer, engine }: PeerOn) {
  if (engine) await findEngine(transaction, engine);
  if (controls.outages.some((outage) => outage.peer === peer)) return;
  if (await transaction.peer_Nodes.count({ where: { Peer_Name: peer, version: { status: { not: 'Archived' } } } }))
    return;
  if ((await readPeers(transaction)).some(({ peers }) => peers.some(({ name }) => name === peer))) return;
  throw new Refusal('NOT_FOUND', `There is no peer named "${peer}". Give its Peer_Name, in the same letter case.`);
}
