import { TABLES, type AnyRow, type FieldDescriptor, type TableName } from '@roamwall/policy';
import { KEYS } from '@roamwall/policy/diff';
import { Minus, Pencil, Plus } from 'lucide-react';
import { Fragment } from 'react';
import { formatCount } from '../../../client/numbers';
import { Badge, type BadgeLook } from '../../../components/badge';
import { changeWordsOf, CellValue, wordsOf } from '../../tables/components/cell-value';
import { itemsOf } from '../../tables/components/form-values';
import type { TableDiff } from './use-diff';

type Change = TableDiff['changes'][number];

export const CHANGE_LOOKS: Record<Change['kind'], BadgeLook> = {
  removed: { tone: 'bad', icon: Minus, label: 'Removed' },
  changed: { tone: 'warn', icon: Pencil, label: 'Changed' },
  added: { tone: 'good', icon: Plus, label: 'Added' },
};

/** Which row it is, and then the fields that changed; or all the rest, for a row that came or went. */
export function DiffRow({ table, change }: { table: TableName; change: Change }) {
  const [before, after] = [change.before, change.after] as (AnyRow | undefined)[];
  const row = after ?? before ?? {};
  const { fields, single } = TABLES[table];
  const filled = fields.filter(({ name }) => itemsOf(row[name]).length > 0);
  const key = filled.filter(({ name }) => KEYS[table][0].includes(name));
  return (
    <li className="flex gap-x-3 gap-y-1 px-3 py-2 max-sm:flex-col">
      <span className="w-20 shrink-0">
        <Badge {...CHANGE_LOOKS[change.kind]} />
      </span>
      <div className="min-w-0 grow wrap-anywhere">
        {!single && (
          <p className="flex justify-between gap-3">
            <span className="min-w-0 overflow-x-auto font-medium">
              {key.map((field, index) => (
                <Fragment key={field.name}>
                  {index > 0 && ' · '}
                  <CellValue field={field} row={row} />
                </Fragment>
              ))}
            </span>
            <span className="shrink-0 text-xs leading-5 text-faint">row {formatCount(change.row)}</span>
          </p>
        )}
        {before && after ? (
          fields
            .filter(({ name }) => change.fields?.includes(name))
            .map((field) => <FieldChange key={field.name} {...{ field, before, after }} />)
        ) : (
          <p className="flex flex-wrap gap-x-4">
            {filled
              .filter((field) => !key.includes(field))
              .map((field) => (
                <span key={field.name} className="max-w-full overflow-x-auto">
                  <span className="text-muted">{field.label}:</span> <CellValue field={field} row={row} />
                </span>
              ))}
          </p>
        )}
      </div>
    </li>
  );
}

const OLD = 'rounded-sm bg-bad-soft px-1 no-underline';
const NEW = 'rounded-sm bg-good-soft px-1 font-medium no-underline';

function FieldChange({ field, before, after }: { field: FieldDescriptor; before: AnyRow; after: AnyRow }) {
  // An empty list may mean "all", so it is shown as a value of its own.
  const isList = [before, after].every((row) => Array.isArray(row[field.name]) && itemsOf(row[field.name]).length > 0);
  const words = (row: AnyRow) => changeWordsOf(field, row);
  /** One peer in a list of 500 would be lost among the rest. */
  const onlyIn = (row: AnyRow, other: AnyRow) => {
    const shared = new Set(itemsOf(other[field.name]));
    return itemsOf(row[field.name])
      .filter((item) => !shared.has(item))
      .map((item) => wordsOf(field, item, row))
      .join(', ');
  };
  const [lost, gained] = isList ? [onlyIn(before, after), onlyIn(after, before)] : [];
  return (
    <p>
      <span className="text-muted">{field.label}:</span>{' '}
      {isList ? (
        <>
          {lost && <del className={OLD}>loses {lost}</del>} {gained && <ins className={NEW}>gains {gained}</ins>}
          {!lost && !gained && 'the same items, listed differently'}
        </>
      ) : (
        <>
          <del className={OLD}>{words(before)}</del> → <ins className={NEW}>{words(after)}</ins>
        </>
      )}
    </p>
  );
}
