import { isDeepStrictEqual } from 'node:util';
import type { AlarmNotice, Condition } from '@roamwall/meal/alarms';
import { inTurn } from '../../server/database/locks';
import type { Transaction } from '../../server/database/open';
import type { Feed } from '../../server/feed';
import type { Foundation, Worker } from '../../server/foundation';
import { fieldRefusal, Refusal } from '../../server/refusal';
import { repeat } from '../../server/repeat';
import type { StoredFinding } from '../findings/stored-finding';
import { Backlog } from './backlog';
import { settleSecrets, type Configuration } from './credentials';
import { isSameDestination, receiverOf } from './destination';
import { Dispatcher } from './dispatcher';
import { MAX_OUTLETS } from './schemas';
import { Sender, type Outcome } from './sender';
import { SnmpService } from './snmp-service';
import { auditRecordOf, describe, NOT_FAILING, outletOf, type Outlet } from './stored-outlet';

const POLL_MS = 1000;

/** Both must hold, so that neither a receiver's restart nor one failure before the console's own raises the alarm. */
const FAILING_AFTER = { ms: 60_000, failures: 3 };

type NewOutlet = Configuration & { name: string; enabled: boolean };

/** The receivers of alarms and findings. */
export class OutletService implements Worker {
  readonly snmp: SnmpService;
  private readonly backlog: Backlog;
  private readonly sender: Sender;
  private readonly dispatcher: Dispatcher;
  private stopPolling?: () => Promise<void>;

  constructor(
    private readonly foundation: Foundation,
    notices: Feed<AlarmNotice>,
    findings: Feed<StoredFinding>,
    private readonly clock = () => new Date(),
  ) {
    this.snmp = new SnmpService(foundation, clock);
    this.backlog = new Backlog(notices, findings);
    this.sender = new Sender(() => this.snmp.engine(), clock);
    this.dispatcher = new Dispatcher(foundation, this.backlog, this.sender, clock);
  }

  start(): void {
    const poll = async () => void (await this.dispatcher.dispatch());
    this.stopPolling = repeat(POLL_MS, poll, this.foundation.log, 'Could not read the outlets');
  }

  async stop(): Promise<void> {
    await this.stopPolling?.();
    await this.dispatcher.stop();
  }

  /** One poll, and the deliveries that it starts. */
  async deliver(): Promise<void> {
    await Promise.all(await this.dispatcher.dispatch());
  }

  async conditions(now: Date): Promise<Condition[]> {
    const failing = await this.foundation.database.outlet.findMany({
      where: {
        enabled: true,
        failures: { gte: FAILING_AFTER.failures },
        failingSince: { lte: new Date(now.getTime() - FAILING_AFTER.ms) },
      },
      select: { name: true, lastError: true },
    });
    return failing.map(({ name, lastError }) => ({
      name: 'OutletFailing',
      engine: null,
      subject: name,
      text: `The outlet ${name} cannot deliver. ${lastError}`,
    }));
  }

  async list() {
    const rows = await this.foundation.database.outlet.findMany({ orderBy: { name: 'asc' } });
    return Promise.all(rows.map((row) => this.describe(outletOf(row))));
  }

  async create(actor: string, { name, enabled, ...configuration }: NewOutlet) {
    const { settings } = configuration;
    const secrets = settleSecrets(configuration);
    const cursor = await this.backlog.end(settings);
    const outlet = await this.inTurn(async (transaction) => {
      if ((await transaction.outlet.count()) >= MAX_OUTLETS) {
        throw new Refusal('CONFLICT', `There are ${MAX_OUTLETS} outlets, which is the limit. Delete one first.`);
      }
      await refuseTaken(transaction, name);
      const created = outletOf(await transaction.outlet.create({ data: { name, enabled, settings, secrets, cursor } }));
      const summary = `Created the outlet ${name}, to ${receiverOf(settings)}`;
      const after = auditRecordOf(created);
      await this.foundation.audit.record(transaction, { actor, action: 'outlet.create', summary, after });
      return created;
    });
    return this.describe(outlet);
  }

  async update(actor: string, id: number, changes: Partial<NewOutlet>) {
    // Read first: a feed takes a connection of its own, which a transaction must not wait for.
    const end = await this.backlog.end((await find(this.foundation.database, id)).settings);
    const outlet = await this.inTurn(async (transaction) => {
      const before = await find(transaction, id);
      const { name = before.name, enabled = before.enabled, settings = before.settings, secrets: given = {} } = changes;
      if (settings.kind !== before.settings.kind) {
        throw fieldRefusal('BAD_REQUEST', 'settings.kind', 'An outlet keeps its kind. Make a new one instead.');
      }
      const secrets = settleSecrets({ settings, secrets: given }, before);
      if (name !== before.name) await refuseTaken(transaction, name);

      const isSwitched = enabled !== before.enabled;
      const isEdited = name !== before.name || !isDeepStrictEqual(settings, before.settings);
      const newSecrets = Object.keys(given);
      if (!isSwitched && !isEdited && newSecrets.length === 0) return before;

      const data = {
        ...{ name, enabled, settings, secrets, revision: { increment: 1 }, retryAt: null },
        ...(isSwitched && NOT_FAILING),
        ...(isSwitched && enabled && { cursor: end }),
      };
      const after = outletOf(await transaction.outlet.update({ where: { id }, data }));
      const deeds = [
        ...(isSwitched ? [`switched ${enabled ? 'on' : 'off'}`] : []),
        ...(isEdited ? [isSameDestination(before.settings, settings) ? 'new settings' : 'new destination'] : []),
        ...newSecrets.map((secret) => `new ${secret}`),
      ];
      await this.foundation.audit.record(transaction, {
        actor,
        action: 'outlet.update',
        summary: `Changed the outlet ${name}: ${deeds.join(', ')}`,
        before: auditRecordOf(before),
        after: auditRecordOf(after),
      });
      return after;
    });
    return this.describe(outlet);
  }

  delete(actor: string, id: number): Promise<void> {
    return this.inTurn(async (transaction) => {
      const outlet = await find(transaction, id);
      await transaction.outlet.delete({ where: { id } });
      const summary = `Deleted the outlet ${outlet.name}`;
      const before = auditRecordOf(outlet);
      await this.foundation.audit.record(transaction, { actor, action: 'outlet.delete', summary, before });
    });
  }

  /** Works on an outlet that is off too, and goes past its backlog. */
  async test(actor: string, id: number): Promise<Outcome> {
    const { database, audit } = this.foundation;
    const outlet = await find(database, id);
    const text = `This is a test of the Roamwall outlet ${outlet.name}. Nothing is wrong.`;
    const outcome = await this.sender.send(outlet, [{ type: 'test', time: this.clock().toISOString(), text }]);
    await database.$transaction(async (transaction) => {
      // The receiver is back, so the backlog need not wait for its next try.
      if (outcome.result !== 'failed') await transaction.outlet.updateMany({ where: { id }, data: { retryAt: null } });
      const summary = `Tested the outlet ${outlet.name}: ${outcome.result}`;
      await audit.record(transaction, { actor, action: 'outlet.test', summary, after: outcome });
    });
    return outcome;
  }

  private async describe(outlet: Outlet) {
    return describe(outlet, outlet.enabled ? await this.backlog.oldest(outlet.settings, outlet.cursor) : null);
  }

  private inTurn<Result>(work: (transaction: Transaction) => Promise<Result>): Promise<Result> {
    return inTurn(this.foundation.database, 'outlets', work);
  }
}

async function find(transaction: Transaction, id: number): Promise<Outlet> {
  const row = await transaction.outlet.findUnique({ where: { id } });
  if (!row) throw new Refusal('NOT_FOUND', `There is no outlet with the id ${id}.`);
  return outletOf(row);
}

async function refuseTaken(transaction: Transaction, name: string): Promise<void> {
  if ((await transaction.outlet.count({ where: { name } })) === 0) return;
  throw fieldRefusal('CONFLICT', 'name', `There is already an outlet named "${name}". Choose another name.`);
}
