import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { formatDuration } from '../../../client/numbers';
import { FormDialog } from '../../../components/form-dialog';
import { SelectField } from '../../../components/select-field';

const MINUTES = [15, 60, 8 * 60, 24 * 60, 7 * 24 * 60];

interface DurationDialogProps {
  title: string;
  description: string;
  submit: string;
  start: (minutes: number) => Promise<unknown>;
  onClose: () => void;
}

/** Starts something on the engines that ends by itself. */
export function DurationDialog({ start, ...dialog }: DurationDialogProps) {
  const [minutes, setMinutes] = useState(String(24 * 60));
  const starting = useMutation({ mutationFn: start, onSuccess: dialog.onClose });
  return (
    <FormDialog {...dialog} mutation={starting} onSubmit={() => starting.mutate(Number(minutes))}>
      <SelectField
        name="minutes"
        label="Run for"
        help="Results come in as it runs, and you can stop it sooner. A whole day takes in the busy hour."
        value={minutes}
        options={MINUTES.map((count) => [String(count), formatDuration(count * 60)])}
        onChange={setMinutes}
      />
    </FormDialog>
  );
}
