import type { Database, Transaction } from '../../server/database/open';
import type { Approval } from '../../server/generated/client';
import { pageWindow, toPage, type PageQuery } from '../../server/lists';
import { Refusal } from '../../server/refusal';
import type { Caller } from '../access/roles';
import type { AuditService } from '../audit/service';
import { subjectOf } from './approval-store';
import type { PromotionProposal, PromotionService } from './promotion-service';
import { vet } from './proposal';
import type { TrialProposal, TrialService } from './trial-service';
import type { Turns } from './turns';

const DECISIONS = { Approved: 'approve', Rejected: 'reject', Withdrawn: 'withdraw' } as const;

export const describeApproval = ({ id, time, ...rest }: Approval) => ({
  id: Number(id),
  time: time.toISOString(),
  ...rest,
});

/** Requests that a second person approve a promotion or a trial. Approving one carries it out. */
export class ApprovalService {
  constructor(
    private readonly database: Database,
    private readonly turns: Turns,
    private readonly promotions: PromotionService,
    private readonly trials: TrialService,
    private readonly audit: AuditService,
  ) {}

  async list(query: PageQuery & { version?: string }) {
    const where = { version: query.version };
    return toPage(
      await this.database.approval.findMany({ where, orderBy: { id: 'desc' }, ...pageWindow(query) }),
      query,
    );
  }

  /** Refuses whatever could not be carried out now, so that nobody reviews it in vain. */
  request({ actor, person }: Caller, kind: Approval['kind'], proposal: PromotionProposal & TrialProposal) {
    const { name, engines, comment, confirmWithinMinutes } = proposal;
    return this.turns.take(async (transaction) => {
      const { version, production } = await this.prepare(transaction, kind, proposal);
      const open = await transaction.approval.findFirst({ where: { version: name, kind, state: 'Pending' } });
      if (open) {
        throw new Refusal(
          'CONFLICT',
          `Request ${open.id} by ${open.requestedBy} already awaits approval for ${subjectOf(open)}.`,
        );
      }
      const terms = {
        kind,
        revision: version.revision,
        replaces: production?.name,
        engines,
        confirmWithinMinutes,
        comment,
      };
      const approval = await transaction.approval.create({
        data: { ...terms, version: name, requestedBy: actor, person },
      });
      await this.audit.record(transaction, {
        actor,
        action: 'approval.request',
        summary: `Requested approval for ${subjectOf(approval)}`,
        version: name,
        after: { ...terms, comment: comment || undefined, engines: kind === 'Trial' ? engines : undefined },
      });
      return describeApproval(approval);
    });
  }

  approve({ actor, person }: Caller, id: number) {
    return this.turns.take(async (transaction) => {
      const approval = await findPending(transaction, id);
      if (approval.person === person) {
        throw new Refusal(
          'CONFLICT',
          `A second person must approve this. ${person} requested it, and a user's API keys count as that user.`,
        );
      }
      const { kind, version: name, revision, replaces, engines, comment } = approval;
      const confirmWithinMinutes = approval.confirmWithinMinutes ?? undefined;
      const proposal = { name, revision, replaces, engines, comment, confirmWithinMinutes };
      const vetted = await this.prepare(transaction, kind, proposal);
      const approved = await this.decide(transaction, actor, approval, 'Approved');
      const by = { actor: approval.requestedBy, approvedBy: actor };
      await this.serviceFor(kind).carryOut(transaction, by, proposal, vetted);
      return approved;
    });
  }

  reject({ actor }: Caller, id: number, reason: string) {
    return this.turns.take(async (transaction) =>
      this.decide(transaction, actor, await findPending(transaction, id), 'Rejected', reason),
    );
  }

  withdraw({ actor, person }: Caller, id: number) {
    return this.turns.take(async (transaction) => {
      const approval = await findPending(transaction, id);
      if (approval.person !== person) {
        throw new Refusal('CONFLICT', `Only ${approval.person} can withdraw this request. Reject it instead.`);
      }
      return this.decide(transaction, actor, approval, 'Withdrawn');
    });
  }

  private serviceFor(kind: Approval['kind']) {
    return kind === 'Trial' ? this.trials : this.promotions;
  }

  private async prepare(transaction: Transaction, kind: Approval['kind'], proposal: PromotionProposal & TrialProposal) {
    const vetted = await vet(transaction, proposal, kind === 'Trial' ? 'put on trial' : 'promoted');
    await this.serviceFor(kind).admit(transaction, proposal, vetted);
    return vetted;
  }

  private async decide(
    transaction: Transaction,
    actor: string,
    { id }: Approval,
    state: keyof typeof DECISIONS,
    reason?: string,
  ) {
    // An edit takes no turn, so it may have voided the request just now.
    const [decided] = await transaction.approval.updateManyAndReturn({
      where: { id, state: 'Pending' },
      data: { state, decidedBy: actor, reason },
    });
    if (!decided) throw closed(await transaction.approval.findUniqueOrThrow({ where: { id } }));
    await this.audit.record(transaction, {
      actor,
      action: `approval.${DECISIONS[state]}`,
      summary: `${state === 'Withdrawn' ? 'Withdrew the request for' : state} ${subjectOf(decided)}`,
      version: decided.version,
      before: { state: 'Pending' },
      after: { state, reason },
    });
    return describeApproval(decided);
  }
}

function closed({ id, state, decidedBy, reason }: Approval): Refusal {
  const fate =
    state === 'Void' ? `is void: ${reason} Request approval again` : `was ${state.toLowerCase()} by ${decidedBy}`;
  return new Refusal('CONFLICT', `Request ${id} ${fate}.`);
}

async function findPending(transaction: Transaction, id: number): Promise<Approval> {
  const approval = await transaction.approval.findUnique({ where: { id } });
  if (!approval) throw new Refusal('NOT_FOUND', `There is no request ${id}.`);
  if (approval.state !== 'Pending') throw closed(approval);
  return approval;
}
