import type { Transaction } from '../../server/database/open';
import { endShadow } from '../studies/running-studies';
import { voidApprovals } from './approval-store';

/** Archives the Production version, puts this one in its place, and resolves to its new snapshot's number. */
export async function makeProduction(transaction: Transaction, version: { id: number; name: string }, config: string) {
  await transaction.version.updateMany({ where: { status: 'Production' }, data: { status: 'Archived' } });
  await transaction.version.update({ where: { id: version.id }, data: { status: 'Production' } });
  await voidApprovals(transaction, {}, `"${version.name}" became Production.`);
  await endShadow(transaction, `"${version.name}" became Production.`, new Date());
  const snapshot = await transaction.snapshot.create({
    data: { versionId: version.id, config },
    select: { number: true },
  });
  return snapshot.number;
}
