import type { FieldDescriptor } from '@roamwall/policy';
import clsx from 'clsx';
import { Pencil, Trash2 } from 'lucide-react';
import { Badge } from '../../../components/badge';
import { IconButton } from '../../../components/button';
import { SEVERITIES } from '../../versions/components/compile-findings';
import type { CompileFinding } from '../../versions/components/use-check';
import { CellValue } from './cell-value';
import type { StoredRow } from './use-rows';

export interface RowActions {
  edit: (row: StoredRow, number: number) => void;
  remove: (row: StoredRow, number: number) => void;
}

interface GridRowProps {
  fields: readonly FieldDescriptor[];
  narrow: boolean;
  row: StoredRow;
  number: number;
  findings: CompileFinding[];
  marked: { field?: string } | undefined;
  actions: RowActions | undefined;
}

function goTo(cell: HTMLElement | null) {
  cell?.scrollIntoView({ block: 'center', inline: 'center' });
  cell?.focus({ preventScroll: true });
}

const MARKED_CELL = { ref: goTo, tabIndex: -1, 'aria-current': true } as const;

export function GridRow({ fields, narrow, row, number, findings, marked, actions }: GridRowProps) {
  const markedField = fields.find(({ name }) => name === marked?.field);
  const background = marked ? 'bg-accent-soft' : 'bg-surface';
  return (
    <>
      <tr className={clsx(background, !marked && 'hover:bg-canvas')} onDoubleClick={() => actions?.edit(row, number)}>
        <th
          scope="row"
          {...(marked && !markedField && MARKED_CELL)}
          className={clsx('text-faint tabular-nums -outline-offset-2', marked && 'shadow-[inset_3px_0] shadow-accent')}
        >
          {number}
        </th>
        {fields.map((field) => (
          <td
            key={field.name}
            data-field={field.name}
            {...(field === markedField && MARKED_CELL)}
            className={clsx(
              field === markedField && 'outline-2 -outline-offset-2 outline-accent',
              findings.some((finding) => finding.field === field.name) &&
                'underline decoration-bad decoration-wavy underline-offset-4',
            )}
          >
            <CellValue field={field} row={row.values} narrow={narrow} />
          </td>
        ))}
        {actions && (
          <td className="pinned bg-inherit px-2 py-0 whitespace-nowrap">
            <IconButton
              icon={Pencil}
              label={`Edit row ${number}`}
              className="align-middle"
              onClick={() => actions.edit(row, number)}
            />
            <IconButton
              icon={Trash2}
              label={`Delete row ${number}`}
              className="align-middle"
              onClick={() => actions.remove(row, number)}
            />
          </td>
        )}
      </tr>
      {findings.map(({ severity, field, message }, index) => (
        <tr key={index} className={clsx('border-t-0', background)}>
          <td className={clsx(marked && 'shadow-[inset_3px_0] shadow-accent')} />
          <td colSpan={fields.length + (actions ? 1 : 0)} className="pt-1 text-xs wrap-anywhere">
            <p className="sticky left-3 w-fit max-w-[min(56rem,100vw-4rem)]">
              <Badge {...SEVERITIES[severity]} /> {field && <span className="font-medium">{field}: </span>}
              {message}
            </p>
          </td>
        </tr>
      ))}
    </>
  );
}
