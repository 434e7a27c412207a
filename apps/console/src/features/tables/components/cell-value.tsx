import type { AnyRow, CellValue as Value, FieldDescriptor } from '@roamwall/policy';
import type { Dictionary } from '@roamwall/policy/dictionary';
import { meaningOf } from '@roamwall/policy/meanings';
import clsx from 'clsx';
import { Fragment, useState } from 'react';
import { formatCount } from '../../../client/numbers';
import { useDictionary } from '../../dictionary/components/version-dictionary';
import { Expiry } from './expiry';
import { applies, itemsOf } from './form-values';
import { NoEngineMark } from './sites';
import { wildcardMeaning } from './use-choices';

const ITEMS_AT_FIRST = 6;
const LONGEST_UNBROKEN = 48;

/** An option or a switch is shown by its label; anything else as it is, followed by what it means. */
function partsOf(
  field: FieldDescriptor,
  item: string | number | boolean,
  row: AnyRow,
  dictionary?: Dictionary,
): [string, string?] {
  if (typeof item === 'boolean') return [item ? 'Yes' : 'No'];
  if (item === '*' && field.wildcard) return [item, wildcardMeaning(field)];
  const option = field.options?.find(({ value }) => value === item);
  if (!option) {
    const meaning = field.kind === 'avpList' ? undefined : meaningOf(field, item, row, dictionary);
    return [String(item), field.unit && meaning ? `= ${meaning}` : (meaning ?? field.unit)];
  }
  const [label = option.label, title] = option.label.split(': ');
  return [label, title];
}

/** A cell as plain text. */
export const wordsOf = (field: FieldDescriptor, value: Value | undefined, row: AnyRow) =>
  itemsOf(value)
    .map((item) => partsOf(field, item, row).join(' ').trim())
    .join(', ');

/** For a change, in which an empty cell needs words too. */
export const changeWordsOf = (field: FieldDescriptor, row: AnyRow) =>
  wordsOf(field, row[field.name], row) || (field.kind === 'siteList' ? 'every site' : 'none');

/** Lets a line break after each dot of a name. */
const breakable = (text: string) =>
  text.split(/(?<=\.)/).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {part}
    </Fragment>
  ));

interface CellValueProps {
  field: FieldDescriptor;
  row: AnyRow;
  /** Takes more lines, to fit a grid of many wide columns. */
  narrow?: boolean;
}

export function CellValue({ field, row, narrow }: CellValueProps) {
  const [all, setAll] = useState(false);
  const dictionary = useDictionary();
  const items = itemsOf(row[field.name]);
  // No site is folded away, since any may carry a warning.
  const folds = items.length > ITEMS_AT_FIRST && field.kind !== 'siteList';
  const shown = all || !folds ? items : items.slice(0, ITEMS_AT_FIRST);
  if (items.length === 0) return <span className="text-faint">{field.kind === 'siteList' ? 'All' : '–'}</span>;
  if (!applies(field, row)) {
    return (
      <span className="text-faint" title={`Used only with ${field.appliesWhen?.values.join(', ')}`}>
        ({wordsOf(field, row[field.name], row)})
      </span>
    );
  }
  return (
    <>
      {shown.map((item, index) => {
        const [text, meaning] = partsOf(field, item, row, dictionary);
        if (field.kind === 'time') return <Expiry key={index} time={text} timeLeft={meaning} />;
        const isLong = text.length > LONGEST_UNBROKEN;
        return (
          <Fragment key={index}>
            {index > 0 && ' '}
            <span className={clsx(items.length > 1 && 'inline-block')}>
              <span
                className={clsx(
                  isLong && ['inline-block wrap-anywhere', narrow ? 'min-w-36' : 'min-w-64'],
                  !isLong && (narrow ? 'whitespace-pre-wrap' : 'whitespace-pre'),
                )}
              >
                {narrow ? breakable(text) : text}
              </span>
              {field.kind === 'siteList' && (
                <>
                  {' '}
                  <NoEngineMark site={text} />
                </>
              )}
              {meaning && ' '}
              {meaning && (
                <span
                  title={meaning}
                  className={clsx(
                    'truncate align-bottom text-xs leading-5 text-muted',
                    narrow ? ['block min-w-full', field.kind === 'resultCode' ? 'w-28' : 'w-0'] : 'inline-block',
                    field.kind === 'resultCode' ? 'max-w-44' : 'max-w-60',
                  )}
                >
                  {narrow ? meaning.replace(/^DIAMETER_(ERROR_)?/, '') : meaning}
                </span>
              )}
              {index < shown.length - 1 && ','}
            </span>
          </Fragment>
        );
      })}
      {folds && (
        <button type="button" className="link ml-2" onClick={() => setAll(!all)}>
          {all ? 'Show fewer' : `${formatCount(items.length - shown.length)} more`}
        </button>
      )}
    </>
  );
}
