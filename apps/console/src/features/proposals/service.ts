import { LEARNED_TABLES, propose, withRows, type LearnedTable, type LearningTables } from '@roamwall/foresight/learn';
import type { AnyRow, TableName } from '@roamwall/policy';
import { ONE_MOMENT, type Transaction } from '../../server/database/open';
import type { Foundation } from '../../server/foundation';
import { Refusal } from '../../server/refusal';
import type { CaptureService } from '../captures/service';
import type { SurveyService } from '../studies/survey-service';
import { deleteRows, insertRows, readRows, sizeOf, type StoredRow } from '../tables/row-store';
import { validRow } from '../tables/valid-row';
import { toConfigFile } from '../versions/contents';
import { beginEdit, findVersion } from '../versions/version-store';

type Source = { capture: string } | { survey: string };

interface Accepted {
  readonly table: LearnedTable;
  readonly row: unknown;
}

/** The rows that would admit what a capture or a survey has seen. */
export class ProposalService {
  constructor(
    private readonly foundation: Foundation,
    private readonly captures: CaptureService,
    private readonly surveys: SurveyService,
  ) {}

  async list(version: string, source: Source, headroom: number, now: Date) {
    const surveys =
      'capture' in source
        ? [await this.captures.surveyOf(source.capture, now)]
        : await this.surveys.partsOf(source.survey);
    const tables = await this.foundation.database.$transaction(async (transaction) => {
      const { id } = await findVersion(transaction, version);
      const contents = new Map<TableName, StoredRow[]>();
      for (const table of ['Local_Node', 'Peer_Nodes', ...LEARNED_TABLES] as const)
        contents.set(table, await readRows(transaction, id, table));
      return toConfigFile(contents).tables as LearningTables;
    }, ONE_MOMENT);
    if (!tables.MCC_MNC_List.some(({ Network_Type }) => Network_Type === 'Home_Network'))
      throw new Refusal(
        'CONFLICT',
        `"${version}" has no home network, so nothing tells a partner. Add yours to MCC_MNC_List.`,
      );
    return propose(surveys, tables, headroom);
  }

  /** It only ever adds to a draft, so what somebody has edited meanwhile stays. */
  accept(actor: string, version: string, accepted: readonly Accepted[]) {
    const rows = accepted.map(({ table, row }) => ({ table, row: validRow(table, row, 'A row has') }));
    return this.foundation.database.$transaction(async (transaction) => {
      const draft = await beginEdit(transaction, version);
      const written: [LearnedTable, AnyRow[]][] = [];
      for (const table of LEARNED_TABLES) {
        const proposed = rows.filter((item) => item.table === table).map(({ row }) => row);
        if (proposed.length > 0) written.push([table, await takeIn(transaction, draft, table, proposed)]);
      }
      const changed = written.flatMap(([, values]) => values).length;
      const summary = `Accepted proposals, which changed ${changed} ${changed === 1 ? 'row' : 'rows'}`;
      const after = Object.fromEntries(written.map(([table, values]) => [table, values.map(inWords)]));
      await this.foundation.audit.record(transaction, { actor, action: 'proposal.accept', summary, version, after });
      return { changed };
    });
  }
}

const inWords = (row: AnyRow): string => Object.values(row).flat().join(' ');

/** Resolves to the rows that are new or have changed. */
async function takeIn(
  transaction: Transaction,
  { id: versionId, revision }: { id: number; revision: number },
  table: LearnedTable,
  proposed: readonly AnyRow[],
): Promise<AnyRow[]> {
  const present = await readRows(transaction, versionId, table);
  let { lastId } = await sizeOf(transaction, versionId, table);
  const written: StoredRow[] = [];
  const before = present.map(({ values }) => values);
  for (const [at, merged] of withRows(table, before, proposed).entries()) {
    if (merged === before[at]) continue;
    written.push({ id: present[at]?.id ?? ++lastId, revision, values: validRow(table, merged, 'A row would have') });
  }
  const ids = written.map(({ id }) => id);
  await deleteRows(transaction, versionId, table, ids);
  await insertRows(transaction, versionId, table, written);
  return written.map(({ values }) => values);
}
