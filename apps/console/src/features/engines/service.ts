import { hash } from 'node:crypto';
import { HEARTBEAT_INTERVAL_MS, REPORT_INTERVAL_MS, type Report } from '@roamwall/link';
import { siteKey } from '@roamwall/policy';
import { inTurn } from '../../server/database/locks';
import { ONE_MOMENT, type Database, type Transaction } from '../../server/database/open';
import { storable } from '../../server/database/storable';
import { isWithin } from '../../server/is-within';
import { Refusal } from '../../server/refusal';
import type { AuditService } from '../audit/service';
import type { FindingService } from '../findings/service';
import { readAssignments } from '../versions/assignments';
import { describeControl, FleetControls } from './controls';
import { findEngine, readPeers, readSites, statusOf, WITHOUT_PEERS, type Status } from './engine-store';
import { listPeers } from './peer-list';
import type { Listener, SnapshotStreams } from './snapshot-streams';

/** A host that vanishes leaves its stream open for many minutes, so silence counts as well. */
const SILENCE_MS = 3 * HEARTBEAT_INTERVAL_MS;
const RUN_OVER_MS = 3 * REPORT_INTERVAL_MS;

export class EngineService {
  constructor(
    private readonly database: Database,
    private readonly streams: SnapshotStreams,
    private readonly findings: FindingService,
    private readonly audit: AuditService,
  ) {}

  async list(now: Date) {
    const { engines, assignments, trials, controls } = await this.database.$transaction(
      async (transaction) => ({
        engines: await transaction.engine.findMany({
          where: { forgotten: false },
          orderBy: { name: 'asc' },
          include: { token: { select: { revokedAt: true } } },
          ...WITHOUT_PEERS,
        }),
        assignments: await readAssignments(transaction),
        trials: await transaction.version.findMany({ where: { status: 'Trial' }, select: { name: true } }),
        controls: await FleetControls.read(transaction),
      }),
      ONE_MOMENT,
    );
    return engines.map((engine) => {
      const { name, site, heardAt, reportedAt, twinSeenAt, token } = engine;
      const { snapshot, refused, unsaved, logSuspended, tls, screening, store, learning, peerCounts, traffic } =
        statusOf(engine);
      const assigned = assignments(name) ?? null;
      const disabled = controls.disablingEngine(name, site);
      return {
        name,
        site,
        connected: this.isConnected(name, heardAt, now),
        tokenRevoked: Boolean(token?.revokedAt),
        nameShared: twinSeenAt !== null && isRecent(twinSeenAt, now),
        enabled: !disabled,
        disabled: disabled ? { scope: disabled.scope, ...describeControl(disabled) } : null,
        version: snapshot?.version ?? null,
        snapshot: snapshot?.number ?? null,
        assigned,
        onTrial: trials.some((trial) => trial.name === assigned?.version),
        lastReportAt: reportedAt?.toISOString() ?? null,
        ...{ refused, unsaved, logSuspended, tls, screening, store, learning, peerCounts, traffic },
      };
    });
  }

  async sites() {
    const sites = await readSites(this.database);
    const controls = await FleetControls.read(this.database);
    for (const { scope, name } of controls.disabled)
      if (scope === 'site' && !sites.has(siteKey(name))) sites.set(siteKey(name), { name, engines: [] });
    return [...sites]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([, site]) => {
        const disabled = controls.disabling('site', site.name);
        return { ...site, enabled: !disabled, disabled: disabled ? describeControl(disabled) : null };
      });
  }

  async peers(engine: string | undefined, now: Date) {
    if (engine) await findEngine(this.database, engine);
    const engines = await readPeers(this.database, engine);
    const controls = await FleetControls.read(this.database);
    return listPeers(
      engines.map(({ name, heardAt, peers }) => ({ name, peers, connected: this.isConnected(name, heardAt, now) })),
      engine ? controls.outagesOn(engine) : controls.outages,
    );
  }

  async greet({ engine: name, site, tokenId }: Listener, now: Date): Promise<void> {
    const known = { site, tokenId, heardAt: now, forgotten: false };
    await this.database.engine.upsert({ where: { name }, create: { name, ...known }, update: known, ...WITHOUT_PEERS });
  }

  /** Its own controls go with it, since no page would show them and a later engine may take its name. */
  forget(actor: string, name: string, now: Date) {
    return inTurn(this.database, 'fleet', async (transaction) => {
      const { site, heardAt } = await findEngine(transaction, name);
      if (this.isConnected(name, heardAt, now)) throw new Refusal('CONFLICT', `"${name}" is connected. Stop it first.`);
      const { screening, peersOutOfService } = (await FleetControls.read(transaction)).for(name, site);
      await transaction.engine.updateMany({ where: { name }, data: { forgotten: true } });
      await transaction.disabledScreening.deleteMany({ where: { scope: 'engine', name } });
      await transaction.peerOutage.deleteMany({ where: { engine: name } });
      await this.audit.record(transaction, {
        actor,
        action: 'engine.forget',
        summary: `Forgot the engine ${name}`,
        before: { name, site, enabled: screening, peersOutOfService },
      });
      return { name };
    });
  }

  /** A report may come twice, or after a later one: then only its findings can be news. */
  async receive({ peers, ...received }: Report, now: Date): Promise<void> {
    const report = storable({ ...received, peers: [] });
    const { engine: name, site, run, sequence } = report;
    await this.database.$transaction(async (transaction) => {
      const engine = await lockEngine(transaction, name, site, now);
      await this.findings.store(transaction, report);

      const where = { engine_run: { engine: name, run } };
      const earlier = await transaction.engineRun.findUnique({ where });
      if (earlier && earlier.sequence >= sequence) return;
      await transaction.engineRun.upsert({ where, create: { engine: name, run, sequence }, update: { sequence } });

      // Another live process has this name, or this is a straggler from before a restart. Neither may hide the current run.
      const isCurrentRunOver = !engine.reportedAt || !isWithin(RUN_OVER_MS, engine.reportedAt, now);
      const isTwin = earlier && engine.run !== run && !isCurrentRunOver;
      const status = statusIn({ ...report, peers });
      // Peers are most of a report, and seldom change.
      const changed = status.peersDigest === statusOf(engine).peersDigest ? {} : { peers: storable(peers) };
      await transaction.engine.update({
        where: { name },
        data: isTwin ? { twinSeenAt: now } : { site, run, status, ...changed, reportedAt: now },
        select: { name: true },
      });
    });
  }

  private isConnected(name: string, heardAt: Date, now: Date): boolean {
    return this.streams.isOpen(name) && isRecent(heardAt, now);
  }
}

function statusIn({
  snapshot,
  refused,
  unsaved,
  logSuspended,
  tls,
  screening,
  store,
  learning,
  traffic,
  peers,
}: Report): Status {
  const count = (wanted: string) => peers.filter(({ status }) => status === wanted).length;
  const peerCounts = { all: peers.length, open: count('open'), outOfService: count('outOfService') };
  const peersDigest = hash('sha256', JSON.stringify(peers));
  return {
    snapshot,
    refused,
    unsaved,
    logSuspended,
    tls,
    screening,
    store,
    learning,
    traffic,
    peerCounts,
    peersDigest,
  };
}

const isRecent = (time: Date, now: Date): boolean => isWithin(SILENCE_MS, time, now);

/** Writing the row makes one engine's reports take turns. */
const lockEngine = (transaction: Transaction, name: string, site: string, heardAt: Date) =>
  transaction.engine.upsert({
    where: { name },
    create: { name, site, heardAt },
    update: { heardAt, forgotten: false },
    ...WITHOUT_PEERS,
  });
