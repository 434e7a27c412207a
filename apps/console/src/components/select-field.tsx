import type { ReactNode } from 'react';
import { Field } from './field';

interface SelectFieldProps {
  name: string;
  label: string;
  help?: ReactNode;
  value: string;
  options: readonly (readonly [value: string, label: string])[];
  onChange: (value: string) => void;
}

export function SelectField({ name, label, help, value, options, onChange }: SelectFieldProps) {
  return (
    <Field {...{ name, label, help }}>
      {(control) => (
        <select {...control} className="input" value={value} onChange={({ target }) => onChange(target.value)}>
          {options.every(([known]) => known !== value) && <option value={value}>Choose…</option>}
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
