import type { Transaction } from '../../server/database/open';
import type { Approval } from '../../server/generated/client';
import { CONSOLE_ACTOR, recordChange } from '../audit/service';

export const subjectOf = ({ kind, version }: Approval) => `the ${kind.toLowerCase()} of ${version}`;

/** An approval holds only for what was reviewed, so whatever changes that ends the requests that are open. */
export async function voidApprovals(
  transaction: Transaction,
  which: Partial<Pick<Approval, 'version' | 'kind'>>,
  reason: string,
): Promise<void> {
  const voided = await transaction.approval.updateManyAndReturn({
    where: { ...which, state: 'Pending' },
    data: { state: 'Void', reason },
  });
  for (const approval of voided) {
    await recordChange(transaction, {
      actor: CONSOLE_ACTOR,
      action: 'approval.void',
      summary: `Voided the request for ${subjectOf(approval)}`,
      version: approval.version,
      before: { state: 'Pending' },
      after: { state: 'Void', reason },
    });
  }
}
