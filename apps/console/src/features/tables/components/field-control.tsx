import type { AnyRow, FieldDescriptor, FieldKind } from '@roamwall/policy';
import type { Dictionary } from '@roamwall/policy/dictionary';
import { meaningOf } from '@roamwall/policy/meanings';
import { X } from 'lucide-react';
import type { ControlProps } from '../../../components/field';
import { Picker, type Choice } from '../../../components/picker';
import { Switch } from '../../../components/switch';
import { TextBox } from '../../../components/text-box';
import { useDictionary } from '../../dictionary/components/version-dictionary';
import type { Version } from '../../versions/components/use-versions';
import { isList } from './form-values';
import { TimeControl } from './time-control';
import { useChoices } from './use-choices';

interface FieldControlProps {
  version: Version;
  control: ControlProps;
  field: FieldDescriptor;
  /** The rest of the row, which narrows the choices. */
  row: AnyRow;
  text: string;
  placeholder?: string;
  onChange: (text: string) => void;
}

const MAX_RADIO_OPTIONS = 3;
const WITHOUT_CHOICES: FieldKind[] = ['text', 'integer', 'host', 'url', 'imsiPrefix'];

/** Any text is well-formed as a name, so only the name of something that exists is more than a search. */
const NAMES: FieldKind[] = ['peer', 'peerList', 'peerSet'];

/** The grid shows a list with commas, and only these may hold one. */
const WITH_COMMAS: FieldKind[] = ['peerList', 'namedValueList'];

const valueTest =
  (field: FieldDescriptor, search: (query: string) => Choice[], dictionary: Dictionary) => (text: string) => {
    if (NAMES.includes(field.kind)) return search(text).some(({ value }) => value === text);
    if (field.kind !== 'avpPath' && field.kind !== 'avpList') return field.schema.safeParse(text).success;
    return text.split(';').every((name) => dictionary.find(name.trim())?.name === name.trim());
  };

export function FieldControl(props: FieldControlProps) {
  const { control, field, row, text, onChange } = props;
  if (field.kind === 'yesNo') {
    return <Switch control={control} checked={text === 'true'} onChange={(checked) => onChange(String(checked))} />;
  }
  if (field.options) return field.options.length > MAX_RADIO_OPTIONS ? <Select {...props} /> : <Radios {...props} />;
  if (field.kind === 'time')
    return <TimeControl {...{ control, text, onChange }} meaning={meaningOf(field, text, row)} />;
  if (WITHOUT_CHOICES.includes(field.kind)) return <Text {...props} />;
  return isList(field) ? <ListPicker {...props} /> : <ValuePicker {...props} />;
}

function Select({ control, field, text, onChange }: FieldControlProps) {
  return (
    <select {...control} className="input" value={text} onChange={(event) => onChange(event.target.value)}>
      {text === '' && <option value="">Choose…</option>}
      {field.options?.map(({ value, label }) => (
        <option key={value} value={value}>
          {label}
        </option>
      ))}
    </select>
  );
}

function Radios({ control: { name, ...group }, field, text, onChange }: FieldControlProps) {
  return (
    <div {...group} role="radiogroup" tabIndex={-1} className="flex flex-wrap gap-2 rounded-md">
      {field.options?.map(({ value, label }) => (
        <label
          key={value}
          title={value}
          className="flex h-8 items-center gap-2 rounded-md border border-line-strong px-2.5 has-checked:border-accent has-checked:bg-accent-soft has-enabled:cursor-pointer"
        >
          <input type="radio" name={name} value={value} checked={text === value} onChange={() => onChange(value)} />
          {label}
        </label>
      ))}
    </div>
  );
}

function Text({ control, field, row, text, placeholder, onChange }: FieldControlProps) {
  return (
    <TextBox
      {...control}
      value={text}
      placeholder={placeholder}
      meaning={[field.unit, meaningOf(field, text, row)].filter(Boolean).join(': ')}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}

function ValuePicker({ version, control, field, row, text, placeholder, onChange }: FieldControlProps) {
  const search = useChoices(version, field, row);
  const dictionary = useDictionary();
  return (
    <Picker
      {...{ control, search, text, placeholder }}
      meaning={meaningOf(field, text, row, dictionary) ?? search(text).find(({ value }) => value === text)?.meaning}
      isValue={valueTest(field, search, dictionary)}
      onType={onChange}
      onPick={onChange}
    />
  );
}

function ListPicker({ version, control, field, row, text, onChange }: FieldControlProps) {
  const search = useChoices(version, field, row);
  const dictionary = useDictionary();
  const items = text.split(';');
  const typed = items.pop() ?? '';
  const taken = new Set(items);
  const set = (finished: string[], rest = '') => onChange([...finished, rest].join(';'));
  const add = (item: string) => set(taken.has(item) ? items : [...items, item]);
  return (
    <div className="space-y-1.5">
      <Picker
        control={control}
        search={(query) => search(query).filter(({ value }) => !taken.has(value))}
        text={typed}
        placeholder={search('').length > 0 ? 'Pick or type one, then press Enter' : 'Type one, then press Enter'}
        isValue={valueTest(field, search, dictionary)}
        onType={(rest) =>
          set(items, WITH_COMMAS.includes(field.kind) ? rest : rest.replace(/\s*,\s*/g, ';').trimStart())
        }
        onPick={add}
        onEnter={() => add(typed.trim())}
      />
      <ul aria-label="Chosen" className="flex max-h-40 flex-wrap gap-1.5 overflow-y-auto empty:hidden">
        {items.map((item, index) => (
          <li key={index} className="flex min-h-6 items-center gap-1 rounded border bg-sunken pl-2 wrap-anywhere">
            {item} <span className="text-muted">{meaningOf(field, item, row, dictionary)}</span>
            <button
              type="button"
              aria-label={`Remove ${item}`}
              className="rounded p-1.5 text-muted -outline-offset-2 hover:text-ink disabled:invisible"
              onClick={() => {
                set(items.toSpliced(index, 1), typed);
                document.getElementById(control.id)?.focus();
              }}
            >
              <X className="size-3" />
            </button>
          </li>
        ))}
      </ul>
    </div>
  );
}
