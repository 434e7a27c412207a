import { Dictionary, type VendorAvp } from '@roamwall/policy/dictionary';
import type { Transaction } from '../../server/database/open';
import { readRows } from '../tables/row-store';

/** The built-in AVPs, and those of a version if there is one. */
export async function dictionaryOf(transaction: Transaction, where: { name: string } | { status: 'Production' }) {
  const version = await transaction.version.findFirst({ where, select: { id: true } });
  const rows = version ? await readRows(transaction, version.id, 'Vendor_AVPs') : [];
  return new Dictionary(rows.map(({ values }) => values as unknown as VendorAvp));
}
