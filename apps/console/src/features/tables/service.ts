import { missingS6aAvpLists, parseRow, TABLES, type AnyRow, type Row, type TableName } from '@roamwall/policy';
import { ONE_MOMENT, type Database, type Transaction } from '../../server/database/open';
import { Refusal, type LocatedFinding } from '../../server/refusal';
import type { AuditService } from '../audit/service';
import { beginEdit, findVersion } from '../versions/version-store';
import { appendRows, deleteRow, insertRows, readRows, sizeOf, type StoredRow } from './row-store';
import { validRow } from './valid-row';

interface TablePlace {
  version: string;
  table: TableName;
}

interface RowPlace extends TablePlace {
  id: number;
  /** As the editor last saw it. */
  revision: number;
}

export class TableService {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
  ) {}

  rows({ version, table }: TablePlace): Promise<StoredRow[]> {
    return this.database.$transaction(
      async (transaction) => readRows(transaction, (await findVersion(transaction, version)).id, table),
      ONE_MOMENT,
    );
  }

  insert(actor: string, { version, table }: TablePlace, given: unknown): Promise<StoredRow> {
    return this.database.$transaction(async (transaction) => {
      const draft = await beginEdit(transaction, version);
      if (TABLES[table].single && (await sizeOf(transaction, draft.id, table)).count > 0)
        throw new Refusal('CONFLICT', `${table} has its one row; edit that.`);
      const [row] = (await appendRows(transaction, draft, table, [validRow(table, given)])) as [StoredRow];
      const summary = `Added a row to ${table}`;
      await this.audit.record(transaction, { actor, action: 'row.insert', summary, version, table, after: row.values });
      return row;
    });
  }

  /** Adds the ready-made rows that AVPWLScr_Config lacks, and changes none that it has. */
  loadS6aAvpLists(actor: string, version: string): Promise<{ added: number }> {
    const table = 'AVPWLScr_Config';
    return this.database.$transaction(async (transaction) => {
      const draft = await beginEdit(transaction, version);
      const present = (await readRows(transaction, draft.id, table)).map(({ values }) => values as Row<typeof table>);
      const missing = missingS6aAvpLists(present);
      if (missing.length === 0)
        throw new Refusal('CONFLICT', `${table} already has a row for each AVP of the S6a lists.`);
      const rows = await appendRows(transaction, draft, table, missing);
      await this.audit.record(transaction, {
        ...{ actor, version, table, action: 'table.load-lists' },
        summary: `Loaded the S6a lists into ${table}: ${rows.length} added`,
        after: Object.fromEntries(
          missing.map((row) => [`${row.AVP_Name} (${row.Message_Type})`, row.Command_Code_List]),
        ),
      });
      return { added: rows.length };
    });
  }

  update(actor: string, place: RowPlace, given: unknown): Promise<StoredRow> {
    const { version, table, id } = place;
    return this.database.$transaction(async (transaction) => {
      const draft = await beginEdit(transaction, version);
      const before = await takeRow(transaction, draft.id, place, given);
      const after = validRow(table, given);
      const row = { id, revision: draft.revision, values: after };
      await insertRows(transaction, draft.id, table, [row]);
      const summary = `Changed ${changedFields(table, before, after).join(', ') || 'nothing'} in ${table}`;
      await this.audit.record(transaction, { actor, action: 'row.update', summary, version, table, before, after });
      return row;
    });
  }

  delete(actor: string, place: RowPlace): Promise<{ id: number }> {
    const { version, table, id } = place;
    return this.database.$transaction(async (transaction) => {
      const draft = await beginEdit(transaction, version);
      if (TABLES[table].single) throw new Refusal('CONFLICT', `Every policy needs its ${table}; edit it instead.`);
      const before = await takeRow(transaction, draft.id, place);
      const summary = `Deleted a row from ${table}`;
      await this.audit.record(transaction, { actor, action: 'row.delete', summary, version, table, before });
      return { id };
    });
  }
}

/** Removes the row and gives its values, provided that it is still as the editor saw it. */
async function takeRow(
  transaction: Transaction,
  versionId: number,
  { table, id, revision }: RowPlace,
  given?: unknown,
) {
  const [row] = await readRows(transaction, versionId, table, id);
  if (!row) throw new Refusal('NOT_FOUND', `${table} has no row with the id ${id}; it may have been deleted.`);
  if (row.revision !== revision) {
    throw new Refusal(
      'CONFLICT',
      `This row has changed since you read it, and is now at revision ${row.revision}. Load it again, and repeat your change.`,
      differences(table, row, given),
    );
  }
  await deleteRow(transaction, versionId, table, id);
  return row.values;
}

/** What a stale request would have overwritten: the fields in which it differs, or all of them if it deletes. */
function differences(table: TableName, { id, values }: StoredRow, given: unknown): LocatedFinding[] {
  const sent: AnyRow | undefined = given === undefined ? undefined : parseRow(table, given).row;
  const shown = (value: unknown) => JSON.stringify(value) ?? 'empty';
  return changedFields(table, values, sent ?? {}).map((field) => ({
    ...{ severity: 'warning', table, rowId: id, field },
    message: `It is now ${shown(values[field])}${sent ? `, and you sent ${shown(sent[field])}` : ''}.`,
  }));
}

const changedFields = (table: TableName, before: AnyRow, after: AnyRow): string[] =>
  TABLES[table].fields
    .map(({ name }) => name)
    .filter((name) => JSON.stringify(before[name]) !== JSON.stringify(after[name]));
