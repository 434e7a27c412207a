import { takeTurn } from '../../server/database/locks';
import type { Transaction } from '../../server/database/open';
import { Refusal } from '../../server/refusal';
import { MAX_OPEN_VERSIONS } from './limits';

/**
 * Comes before a version is made, or leaves the archive for a trial. A promotion or a rollback needs no place, since it
 * archives the version that it replaces.
 */
export async function claimPlace(transaction: Transaction): Promise<void> {
  await takeTurn(transaction, 'places');
  const open = await transaction.version.count({ where: { status: { not: 'Archived' } } });
  if (open < MAX_OPEN_VERSIONS) return;
  throw new Refusal(
    'CONFLICT',
    `There are ${open} versions that are not archived, and the limit is ${MAX_OPEN_VERSIONS}. Delete a draft first.`,
  );
}
