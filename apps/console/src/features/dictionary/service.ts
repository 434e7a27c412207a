import { isDeepStrictEqual } from 'node:util';
import type { AnyRow, Row, TableName } from '@roamwall/policy';
import { entriesOf, type DictionaryEntry } from '@roamwall/policy/dictionary';
import { rowsOf, type Candidate, type DictionaryFile } from '@roamwall/policy/wireshark';
import { ONE_MOMENT, type Database, type Transaction } from '../../server/database/open';
import { Refusal } from '../../server/refusal';
import type { AuditService } from '../audit/service';
import { deleteRow, insertRows, readRows, sizeOf } from '../tables/row-store';
import { offThread } from '../transfer/off-thread';
import { beginEdit, findVersion } from '../versions/version-store';

const TABLE = 'Vendor_AVPs';

interface Import {
  version: string;
  files: DictionaryFile[];
  /** Without it, every new AVP. */
  names?: string[];
  /** The version's, when it was previewed. */
  revision?: number;
}

type Stored<Name extends TableName> = { id: number; revision: number; values: Row<Name> };

/** Only rows that have passed their table's definition are stored. */
const storedRows = async <Name extends TableName>(transaction: Transaction, versionId: number, table: Name) =>
  (await readRows(transaction, versionId, table)) as Stored<Name>[];

export class DictionaryService {
  constructor(
    private readonly database: Database,
    private readonly audit: AuditService,
  ) {}

  entries(version: string): Promise<DictionaryEntry[]> {
    return this.database.$transaction(async (transaction) => {
      const { id } = await findVersion(transaction, version);
      return entriesOf(await storedRows(transaction, id, TABLE), {
        SpecAVPScr_Config: await storedRows(transaction, id, 'SpecAVPScr_Config'),
        AVPInstChk_Config: await storedRows(transaction, id, 'AVPInstChk_Config'),
        AVPWLScr_Config: await storedRows(transaction, id, 'AVPWLScr_Config'),
      });
    }, ONE_MOMENT);
  }

  async preview(upload: Import) {
    const { revision, candidates, notes } = await this.read(upload);
    return { revision, candidates, notes };
  }

  async import(actor: string, upload: Import) {
    const { version, files, names, revision } = upload;
    const { candidates, stored: seen } = await this.read(upload);
    return this.database.$transaction(async (transaction) => {
      const draft = await beginEdit(transaction, version);
      const stored = await storedRows(transaction, draft.id, TABLE);
      // The draft was not locked while the files were read.
      if (!isDeepStrictEqual(stored, seen)) {
        throw new Refusal(
          'CONFLICT',
          `Somebody changed ${TABLE} just now, so nothing was imported. Preview the files again.`,
        );
      }
      const byName = new Map(stored.toReversed().map((row) => [row.values.AVP_Name, row]));
      let { lastId } = await sizeOf(transaction, draft.id, TABLE);
      const chosen = choose(candidates, names);
      const changes = rowsOf(chosen, valuesOf(stored)).map((values) => ({ values, old: byName.get(values.AVP_Name) }));
      const replaced = changes.flatMap(({ old }) => old ?? []);
      for (const old of replaced) {
        refuseUnseen(old, revision);
        await deleteRow(transaction, draft.id, TABLE, old.id);
      }
      const rows = changes.map(({ values, old }) => ({
        id: old?.id ?? ++lastId,
        revision: draft.revision,
        values: { ...values } satisfies AnyRow,
      }));
      await insertRows(transaction, draft.id, TABLE, rows);

      const counts = { added: rows.length - replaced.length, replaced: replaced.length };
      await this.audit.record(transaction, {
        ...{ actor, version, action: 'dictionary.import' },
        summary: `Imported into ${TABLE} from ${sourceOf(files)}: ${counts.added} added, ${counts.replaced} replaced`,
        before: definitions(valuesOf(replaced)),
        after: definitions(changes.map(({ values }) => values)),
      });
      return counts;
    });
  }

  private async read({ version, files }: Import) {
    const { revision, stored } = await this.database.$transaction(async (transaction) => {
      const { id, revision } = await findVersion(transaction, version);
      return { revision, stored: await storedRows(transaction, id, TABLE) };
    }, ONE_MOMENT);
    const reading = await offThread('readWireshark', files, valuesOf(stored));
    if ('problem' in reading) throw new Refusal('BAD_REQUEST', reading.problem);
    return { revision, stored, ...reading };
  }
}

const valuesOf = (rows: Stored<typeof TABLE>[]) => rows.map(({ values }) => values);

function choose(candidates: Candidate[], names: string[] | undefined): Candidate[] {
  const wanted = new Set(names);
  const chosen = candidates.filter(({ name, standing, row }) => (names ? row && wanted.has(name) : standing === 'new'));
  for (const { name, standing } of candidates) if (standing !== 'unusable') wanted.delete(name);
  const [stray] = wanted;
  if (stray !== undefined) {
    const reason = candidates.find(({ name }) => name === stray)?.notes[0] ?? 'The files give no AVP that name.';
    throw new Refusal('BAD_REQUEST', `${JSON.stringify(stray)} cannot be imported. ${reason} Preview the files again.`);
  }
  if (chosen.length === 0)
    throw new Refusal('CONFLICT', 'There is nothing to import: no AVP of these is new and usable.');
  return chosen;
}

/** Replacing a row that the importer has not seen would lose somebody's change. */
function refuseUnseen({ revision, values: { AVP_Name: name } }: Stored<typeof TABLE>, previewed: number | undefined) {
  if (previewed !== undefined && revision <= previewed) return;
  throw new Refusal(
    'CONFLICT',
    previewed === undefined
      ? `${name} is in ${TABLE} with another definition. To replace it, send the "revision" of a preview.`
      : `Somebody changed ${name} after your preview, so nothing was imported. Preview the files again.`,
  );
}

const sourceOf = (files: DictionaryFile[]) => (files.length === 1 ? files[0]?.name : `${files.length} files`);

/** A line for each AVP, which is how the audit log reads best. */
const definitions = (rows: Row<typeof TABLE>[]) =>
  Object.fromEntries(
    rows.map(({ AVP_Name, AVP_Code, Vendor_ID, AVP_Type, Members, Named_Values }) => [
      AVP_Name,
      [`${AVP_Type}, code ${AVP_Code} of vendor ${Vendor_ID}`, ...Members, ...Named_Values].join('; '),
    ]),
  );
