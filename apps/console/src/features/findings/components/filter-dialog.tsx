import { NONE } from '@roamwall/link';
import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { client } from '../../../client/api';
import { errorsOf, FormDialog } from '../../../components/form-dialog';
import { SelectField } from '../../../components/select-field';
import { TextField } from '../../../components/text-field';
import { FIELDS, type Field } from '../fields';
import { FIELD_LOOKS } from './field-looks';
import { addFilter } from './url-filters';

export function FilterDialog({ onClose }: { onClose: () => void }) {
  const [field, setField] = useState<Field>('countermeasure');
  const [condition, setCondition] = useState('is');
  const [typed, setTyped] = useState('');
  const { choices, meaning } = FIELD_LOOKS[field];
  const value = typed.trim() || (choices?.[0] ?? '');
  // The console judges the value first, so that a slip is shown here and does not empty the page.
  const apply = useMutation({
    mutationFn: () => client.findings.list.query({ [field]: [value], last: 1, limit: 1 }),
    onSuccess() {
      addFilter(field, value, condition !== 'is');
      onClose();
    },
  });
  const place = `${field}.0`;
  return (
    <FormDialog
      title="Filter the findings"
      description="Give a field several values to see the findings that have any of them."
      submit="Apply"
      fields={[place]}
      mutation={apply}
      onSubmit={() => apply.mutate()}
      onClose={onClose}
    >
      <SelectField
        name="field"
        label="Field"
        value={field}
        options={FIELDS.map((name) => [name, FIELD_LOOKS[name].label])}
        onChange={(name) => {
          setField(name as Field);
          setTyped('');
          apply.reset();
        }}
      />
      <SelectField
        name="condition"
        label="Condition"
        value={condition}
        options={['is', 'is not'].map((words) => [words, words])}
        onChange={setCondition}
      />
      {choices ? (
        <SelectField
          name="value"
          label="Value"
          value={value}
          options={choices.map((one) => [one, one])}
          onChange={setTyped}
        />
      ) : (
        <TextField
          required
          name="value"
          label="Value"
          value={typed}
          aside={meaning?.(value)}
          help={`${field === 'mcc' ? 'Its MCC, such as 262' : 'The whole value'}, or ${NONE} for findings that have none.`}
          errors={errorsOf(apply.error, place)}
          onChange={setTyped}
        />
      )}
    </FormDialog>
  );
}
