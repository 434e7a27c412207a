import clsx from 'clsx';
import { useCombobox } from 'downshift';
import { ChevronDown } from 'lucide-react';
import { useState, type KeyboardEvent } from 'react';
import { formatCount } from '../client/numbers';
import type { ControlProps } from './field';
import { TextBox } from './text-box';

export interface Choice {
  value: string;
  meaning?: string;
}

const MAX_SHOWN = 100;

interface PickerProps {
  control: ControlProps;
  /** An empty query gives every choice. */
  search: (query: string) => Choice[];
  text: string;
  /** What the text stands for, shown inside the box. */
  meaning?: string;
  placeholder?: string;
  /** Whether the text is a value as it stands. If not, it is a search, and Enter or Tab takes the best match. */
  isValue: (text: string) => boolean;
  onType: (text: string) => void;
  onPick: (value: string) => void;
  /** Enter, with no choice highlighted. Without it, Enter sends the form. */
  onEnter?: () => void;
}

/** A text box with suggestions that narrow as one types. A value that is not among them can be typed. */
export function Picker(props: PickerProps) {
  const { control, search, text, meaning, placeholder, isValue, onType, onPick, onEnter } = props;
  // Opening the list on a finished value shows every choice; only typing narrows it.
  const [searching, setSearching] = useState(false);
  const found = search(searching ? text : '');
  const shown = found.slice(0, MAX_SHOWN);
  const { isOpen, highlightedIndex, getInputProps, getToggleButtonProps, getMenuProps, getItemProps } = useCombobox({
    items: shown,
    inputId: control.id,
    labelId: control['aria-labelledby'],
    inputValue: text,
    selectedItem: null,
    itemToString: (choice) => choice?.value ?? '',
    stateReducer(_state, { type, changes }) {
      const { InputChange, MenuMouseLeave } = useCombobox.stateChangeTypes;
      const typed = changes.inputValue ?? '';
      // A pointer that leaves the list must not cost a search its best match.
      const isSearch = (type === InputChange || type === MenuMouseLeave) && typed !== '' && !isValue(typed);
      return { ...changes, selectedItem: null, ...(isSearch && { highlightedIndex: 0 }) };
    },
    onIsOpenChange: ({ isOpen }) => isOpen || setSearching(false),
  });
  const listed = isOpen && shown.length > 0;
  // A pick is made in its own event. Downshift would report it later, when the next keystroke may have come.
  const highlighted = isOpen ? shown[highlightedIndex] : undefined;

  return (
    <div className="relative">
      <TextBox
        {...getInputProps({
          ...control,
          placeholder,
          onChange(event) {
            setSearching(true);
            onType(event.currentTarget.value);
          },
          onKeyDown(event) {
            if (event.key === 'Home' || event.key === 'End') leaveToBrowser(event);
            if (event.key === 'Tab' && highlighted && text !== '' && !isValue(text)) onPick(highlighted.value);
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            if (highlighted) onPick(highlighted.value);
            else if (onEnter && text.trim() !== '') {
              event.preventDefault();
              onEnter();
            } else if (!listed) leaveToBrowser(event);
          },
        })}
        aria-expanded={listed}
        meaning={meaning}
      >
        {found.length > 0 && (
          <button
            type="button"
            {...getToggleButtonProps({ 'aria-label': 'Show the choices' })}
            className="h-full disabled:hidden"
          >
            <ChevronDown className="size-3.5 text-muted" />
          </button>
        )}
      </TextBox>
      <div
        ref={listed ? reveal : undefined}
        className={clsx('popup absolute mt-1 w-full scroll-mb-2', !listed && 'hidden')}
      >
        <ul {...getMenuProps({ tabIndex: -1 })} className="max-h-56 overflow-y-auto">
          {listed &&
            shown.map((item, index) => (
              <li
                key={item.value}
                {...getItemProps({ item, index, onClick: () => onPick(item.value) })}
                className={clsx(
                  'flex cursor-pointer gap-2 rounded-md px-2 py-1',
                  index === highlightedIndex && 'bg-ink/10',
                )}
              >
                <span className="max-w-[80%] shrink-0 font-medium wrap-anywhere">{item.value}</span>{' '}
                <span className="truncate text-muted">{item.meaning}</span>
              </li>
            ))}
        </ul>
        {found.length > shown.length && (
          <p className="border-t px-2 pt-1 text-xs text-muted">
            {formatCount(found.length - shown.length)} more. Type to narrow the list.
          </p>
        )}
      </div>
    </div>
  );
}

/** Downshift would take Home and End from the text, and swallow Enter to close a list that nobody sees. */
function leaveToBrowser(event: KeyboardEvent) {
  Object.assign(event, { preventDownshiftDefault: true });
}

function reveal(list: HTMLElement | null) {
  list?.scrollIntoView({ block: 'nearest' });
}
