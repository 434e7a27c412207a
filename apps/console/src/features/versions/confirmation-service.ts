import type { Database, Transaction } from '../../server/database/open';
import { Refusal } from '../../server/refusal';
import { CONSOLE_ACTOR, type AuditService } from '../audit/service';
import type { EventService } from '../events/service';
import { findAwaited, isOverdue, type Unconfirmed } from './history';
import { makeProduction } from './production';
import type { Turns } from './turns';
import { describeVersion, findVersion } from './version-store';

/** Less than this is drift, and no reason to move a deadline. */
const CLOCK_STEP_MS = 2_000;

/** Settles a promotion that awaits confirmation. None of this needs approval, a compile, or a free place. */
export class ConfirmationService {
  /** When the awaited promotion is due, on the `performance.now` clock, which nobody sets. */
  private steady: { id: bigint; dueAt: number } | undefined;

  constructor(
    private readonly database: Database,
    private readonly turns: Turns,
    private readonly audit: AuditService,
    private readonly events: EventService,
  ) {}

  /** Confirming a Production version that needs no confirmation changes nothing. */
  confirm(actor: string, name: string) {
    return this.turns.take(async (transaction) => {
      const version = await findVersion(transaction, name);
      if (version.status !== 'Production') {
        throw new Refusal(
          'CONFLICT',
          `"${name}" is ${version.status}, so there is nothing to confirm. If it was rolled back, promote it again.`,
        );
      }
      const awaited = await findAwaited(transaction);
      if (!awaited) return describeVersion(version);
      if (isOverdue(awaited)) {
        throw new Refusal('CONFLICT', `The time to confirm "${name}" is over, and "${awaited.replaced}" comes back.`);
      }
      const after = { confirmation: 'Confirmed', settledBy: actor } as const;
      await transaction.promotion.update({ where: { id: awaited.id }, data: after });
      await this.audit.record(transaction, {
        actor,
        action: 'version.confirm',
        summary: `Confirmed the promotion of ${name}`,
        version: name,
        before: { confirmation: awaited.confirmation },
        after: { confirmation: after.confirmation },
      });
      return describeVersion(version);
    });
  }

  /** Resolves to the version that came back. */
  rollBack(actor: string, name: string, comment: string) {
    return this.turns.take(async (transaction) => {
      await findVersion(transaction, name);
      const awaited = await findAwaited(transaction);
      if (awaited?.version !== name) {
        throw new Refusal(
          'CONFLICT',
          `"${name}" does not await confirmation. To go back to an Archived version, promote that one.`,
        );
      }
      return this.restore(transaction, awaited, actor, comment);
    });
  }

  async rollBackIfOverdue(): Promise<void> {
    // A look without the turn, since nearly always there is nothing to do.
    const seen = await findAwaited(this.database);
    if (!seen) return;
    if (!isOverdue(seen)) return this.followClockBack(seen);
    await this.turns.take(async (transaction) => {
      const awaited = await findAwaited(transaction);
      if (awaited?.id !== seen.id) return;
      const { version, replaced, confirmBy } = awaited;
      await this.restore(transaction, awaited, CONSOLE_ACTOR, 'Not confirmed in time.');
      const message = `"${version}" was not confirmed by ${confirmBy.toISOString()}, so "${replaced}" is Production again.`;
      await this.events.rolledBack(transaction, version, message);
    });
  }

  /** Sends again the very text that engines ran before. The caller has the turn. */
  async restore(transaction: Transaction, awaited: Unconfirmed, actor: string, comment: string) {
    const { version: undone, replaced: name } = awaited;
    const previous = await findVersion(transaction, name);
    const { config } = await transaction.snapshot.findFirstOrThrow({
      where: { versionId: previous.id, forTrial: false },
      orderBy: { number: 'desc' },
    });
    const snapshot = await makeProduction(transaction, previous, config);
    await transaction.promotion.update({
      where: { id: awaited.id },
      data: { confirmation: 'RolledBack', settledBy: actor },
    });
    await transaction.promotion.create({
      data: { kind: 'Rollback', version: name, snapshot, replaced: undone, engines: [], actor, comment },
    });
    await this.audit.record(transaction, {
      actor,
      action: 'version.rollback',
      summary: `Rolled back the unconfirmed ${undone} to ${name}, as snapshot ${snapshot}`,
      version: undone,
      before: { production: undone, snapshot: awaited.snapshot },
      after: { production: name, snapshot, comment: comment || undefined },
    });
    return describeVersion(await findVersion(transaction, name));
  }

  /** A clock that is put back must not keep an unconfirmed version in force for longer. */
  private async followClockBack({ id, confirmBy }: Unconfirmed): Promise<void> {
    const left = confirmBy.getTime() - Date.now();
    if (this.steady?.id !== id) this.steady = { id, dueAt: performance.now() + left };
    const gained = left - (this.steady.dueAt - performance.now());
    if (gained < CLOCK_STEP_MS) return;
    await this.database.promotion.updateMany({
      where: { id, confirmBy, confirmation: 'Awaited' },
      data: { confirmBy: new Date(confirmBy.getTime() - gained) },
    });
  }
}
