import { TABLES, type TableName } from '@roamwall/policy';
import clsx from 'clsx';
import { ArrowDown, ArrowUp, ChevronsUpDown, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { counted, formatCount } from '../../../client/numbers';
import { setUrlParams, useUrlParam } from '../../../client/url-state';
import { ActionsHeading } from '../../../components/actions-heading';
import { Button } from '../../../components/button';
import { EmptyState } from '../../../components/empty-state';
import { Pager } from '../../../components/pager';
import type { CompileFinding } from '../../versions/components/use-check';
import { GridRow, type RowActions } from './grid-row';
import { SearchBox } from './search-box';
import { ROW_NUMBER, useGrid } from './use-grid';
import type { StoredRow } from './use-rows';

interface GridProps {
  table: TableName;
  rows: StoredRow[];
  checked: readonly CompileFinding[];
  /** Absent in a read-only version. */
  actions: RowActions | undefined;
  toolbar: ReactNode;
}

const SORTS = {
  asc: { aria: 'ascending', Icon: ArrowUp },
  desc: { aria: 'descending', Icon: ArrowDown },
  none: { aria: undefined, Icon: ChevronsUpDown },
} as const;

/** With each value on one line, these are wider than a laptop's screen. */
const CROWDED: TableName[] = ['Security_Countermeasure_Config', 'Exceptions'];

const searchFor = (q: string) => setUrlParams({ q, page: undefined, row: undefined, field: undefined });

export function Grid({ table, rows: stored, checked, actions, toolbar }: GridProps) {
  const markedId = Number(useUrlParam('row'));
  const markedField = useUrlParam('field');
  const { grid, rows, search, page, pages, found } = useGrid(table, stored, markedId);
  const { title, fields } = TABLES[table];
  const narrow = CROWDED.includes(table);

  const heading = (id: string, label: string, className?: string) => {
    const column = grid.getColumn(id);
    const { aria, Icon } = SORTS[column?.getIsSorted() || 'none'];
    return (
      <th key={id} aria-sort={aria} className={className}>
        <button
          type="button"
          title={id === ROW_NUMBER ? undefined : id}
          onClick={column?.getToggleSortingHandler()}
          className="flex items-center gap-1 rounded-sm text-left whitespace-normal hover:text-ink *:shrink-0"
        >
          {label}
          <Icon className={aria ? 'size-3 text-ink' : 'size-3 opacity-50'} />
        </button>
      </th>
    );
  };

  return (
    <>
      <div className="flex flex-wrap items-center gap-x-3 gap-y-2">
        <SearchBox search={search} onSearch={searchFor} />
        <p role="status" className="grow text-muted">
          {found < stored.length && `${formatCount(found)} of `}
          {counted(stored.length, 'row')}
        </p>
        {toolbar}
      </div>
      {found === 0 ? (
        <EmptyState
          icon={SearchX}
          title="No row matches"
          action={<Button onClick={() => searchFor('')}>Clear the search</Button>}
        >
          A row matches if its values and their meanings hold every word of the search.
        </EmptyState>
      ) : (
        <div className="card overflow-hidden">
          <div className="relative overflow-x-auto">
            <table aria-label={title} className={clsx('data-table', narrow && '[&_:is(td,th)]:px-2')}>
              <thead>
                <tr>
                  {heading(ROW_NUMBER, 'Row', 'w-0')}
                  {fields.map(({ name, label }) => heading(name, label))}
                  {actions && <ActionsHeading className="pinned w-0" />}
                </tr>
              </thead>
              <tbody>
                {rows.map(({ original: row, index }) => (
                  <GridRow
                    key={row.id}
                    {...{ fields, narrow, row, actions }}
                    number={index + 1}
                    findings={checked.filter(({ rowId }) => rowId === row.id)}
                    marked={row.id === markedId ? { field: markedField } : undefined}
                  />
                ))}
              </tbody>
            </table>
          </div>
          {pages > 1 && <Pager page={page} pages={pages} onPage={(next) => setUrlParams({ page: next })} />}
        </div>
      )}
    </>
  );
}
