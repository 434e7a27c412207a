import { parseRow, type AnyRow, type TableName } from '@roamwall/policy';
import { Refusal, summarise } from '../../server/refusal';

/** `lead` begins the sentence of the refusal, which ends with the row's errors. */
export function validRow(table: TableName, given: unknown, lead = 'The row has'): AnyRow {
  const parsed = parseRow(table, given);
  if (parsed.ok) return parsed.row;
  throw new Refusal('BAD_REQUEST', `${lead} ${summarise(parsed.findings)}`, parsed.findings);
}
