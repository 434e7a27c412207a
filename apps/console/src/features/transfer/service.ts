import { TABLES, type AnyRow, type ConfigFile, type TableName } from '@roamwall/policy';
import type { ImportOptions, ImportPlan, ImportReport } from '@roamwall/policy/transfer';
import type { ReadOptions, Separator } from '@roamwall/policy/transfer/options';
import { ONE_MOMENT, type Database, type Transaction } from '../../server/database/open';
import { Refusal } from '../../server/refusal';
import type { Role } from '../access/roles';
import type { AuditService } from '../audit/service';
import { seesSubscribers } from '../evidence/masking';
import { maskTypedNumbers } from '../evidence/typed-numbers';
import { deleteRows, insertRows, readRows, sizeOf } from '../tables/row-store';
import { readContents } from '../versions/contents';
import type { VersionService } from '../versions/service';
import { beginEdit, findVersion } from '../versions/version-store';
import { beforeAndAfter, summaryOf } from './audit-record';
import { offThread } from './off-thread';
import { refusalFor } from './refusals';

interface Upload {
  file: Uint8Array;
}

type IntoDraft = Upload & ImportOptions & { version: string };
type AsVersion = Upload & ReadOptions;

interface Decision {
  onError: 'abort' | 'skip';
}

export class TransferService {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
    private readonly versions: VersionService,
  ) {}

  async exportTable(
    role: Role,
    { version, table, separator }: { version: string; table: TableName; separator?: Separator },
  ) {
    const rows = await this.database.$transaction(
      async (transaction) => readRows(transaction, (await findVersion(transaction, version)).id, table),
      ONE_MOMENT,
    );
    return offThread(
      'exportTable',
      table,
      rows.map(({ values }) => (seesSubscribers(role) ? values : maskTypedNumbers(values))),
      separator,
    );
  }

  async preview(upload: IntoDraft) {
    const { draft, report } = await this.plan(upload);
    return { ...report, revision: draft.revision };
  }

  async import(actor: string, { onError, revision, ...upload }: IntoDraft & Decision & { revision?: number }) {
    const { version } = upload;
    const { draft, contents, report, changes } = await this.plan(upload, revision);
    if (onError === 'abort') refuseBadRows(report);
    const changed = report.tables.filter((table) => table.changes.length > 0);
    if (changed.length === 0) return { ...report, revision: draft.revision };

    // The draft was not locked while the file was read, so the plan holds only if nobody has edited it meanwhile.
    return this.database.$transaction(async (transaction) => {
      const edit = await beginEdit(transaction, version);
      if (edit.id !== draft.id || edit.revision !== draft.revision + 1) throw editedSince(version);
      for (const change of changes) await writeChanges(transaction, edit, change);
      for (const tableReport of changed) {
        const { table } = tableReport;
        const values = beforeAndAfter(tableReport, contents.get(table)?.length ?? 0);
        await this.audit.record(transaction, {
          actor,
          action: 'table.import',
          summary: summaryOf(tableReport),
          version,
          table,
          ...values,
        });
      }
      return { ...report, revision: edit.revision };
    });
  }

  async previewVersion({ file, ...options }: AsVersion) {
    return (await offThread('planImport', file, options)).report;
  }

  async importVersion(actor: string, { file, name, onError, ...options }: AsVersion & Decision & { name: string }) {
    const { report, changes } = await offThread('planImport', file, options);
    if (onError === 'abort') refuseBadRows(report);
    const tables = Object.fromEntries(
      changes.map(({ table, rows }) => [table, TABLES[table].single ? rows[0]?.after : rows.map(({ after }) => after)]),
    ) as ConfigFile['tables'];
    return this.database.$transaction(async (transaction) => {
      const { revision } = await this.versions.addDraft(transaction, { actor, name, tables });
      const filled = report.tables.filter(({ added, bad }) => added + bad > 0);
      const counts = filled.map(({ table, added, bad }): [string, number | string] => [
        table,
        bad > 0 ? `${added} (${bad} skipped)` : added,
      ]);
      await this.audit.record(transaction, {
        actor,
        action: 'version.import',
        summary: `Imported a file as ${name}`,
        version: name,
        before: Object.fromEntries(filled.map(({ table }) => [table, 0])),
        after: Object.fromEntries(counts),
      });
      return { ...report, name, revision };
    });
  }

  private async plan({ file, version, ...options }: IntoDraft, previewed?: number) {
    const { draft, contents } = await this.database.$transaction(async (transaction) => {
      const draft = await findVersion(transaction, version);
      if (draft.status !== 'Development') {
        throw new Refusal(
          'CONFLICT',
          `"${version}" is ${draft.status}, and only a Development version takes an import. Copy it first.`,
        );
      }
      if (draft.revision !== (previewed ?? draft.revision)) throw editedSince(version);
      return { draft, contents: await readContents(transaction, draft.id) };
    }, ONE_MOMENT);
    return { draft, contents, ...(await offThread('planImport', file, options, contents)) };
  }
}

const editedSince = (version: string) =>
  new Refusal(
    'CONFLICT',
    `"${version}" has been edited since the preview, so nothing was imported. Preview the file again.`,
  );

function refuseBadRows({ tables, problems }: ImportReport): void {
  const bad = tables.reduce((sum, table) => sum + table.bad, 0);
  if (bad === 0) return;
  throw refusalFor(
    'BAD_REQUEST',
    `Nothing was imported, because ${bad === 1 ? 'a row is' : `${bad.toLocaleString('en')} rows are`} bad`,
    problems,
  );
}

async function writeChanges(
  transaction: Transaction,
  edit: { id: number; revision: number },
  { table, rows }: ImportPlan['changes'][number],
) {
  if (rows.length === 0) return;
  // The plan numbers new rows after the stored ones, and knows nothing of the ids that deleted rows had.
  const { topId, lastId } = await sizeOf(transaction, edit.id, table);
  await deleteRows(
    transaction,
    edit.id,
    table,
    rows.map(({ id }) => id),
  );
  const written = rows.filter((row): row is { id: number; after: AnyRow } => row.after !== undefined);
  await insertRows(
    transaction,
    edit.id,
    table,
    written.map(({ id, after }) => ({
      id: id > topId ? id - topId + lastId : id,
      revision: edit.revision,
      values: after,
    })),
  );
}
