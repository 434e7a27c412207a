import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { api } from '../../../client/api';
import { counted, formatDuration } from '../../../client/numbers';
import { errorsOf, FormDialog } from '../../../components/form-dialog';
import { SelectField } from '../../../components/select-field';
import { TextField } from '../../../components/text-field';
import { MAX_COMMENT_LENGTH, MAX_SHELF_MINUTES } from '../limits';
import { labelOf } from '../wording';
import { refreshAlarms, type Alarm } from './use-alarms';

/** `alarms` are as they stood when the dialog opened, so nobody acknowledges what they have not seen. */
export function AcknowledgeDialog({ alarms, onClose }: { alarms: Alarm[]; onClose: () => void }) {
  const [comment, setComment] = useState('');
  const send = useMutation(
    api.alarms.acknowledgeMany.mutationOptions({ onSuccess: () => refreshAlarms().then(onClose) }),
  );
  const asOf = alarms
    .map(({ changedAt }) => changedAt)
    .sort()
    .at(-1);
  const [first] = alarms;
  return (
    <FormDialog
      title={`Acknowledge ${first && alarms.length === 1 ? labelOf(first) : counted(alarms.length, 'alarm')}`}
      description="Tells the others on shift that you have seen it. An alarm stays active until its cause is gone."
      submit="Acknowledge"
      fields={['comment']}
      mutation={send}
      onSubmit={() => send.mutate({ ids: alarms.map(({ id }) => id), comment, asOf })}
      onClose={onClose}
    >
      <TextField
        name="comment"
        label="Comment"
        help="Optional. What you found, or a ticket's number."
        maxLength={MAX_COMMENT_LENGTH}
        errors={errorsOf(send.error, 'comment')}
        value={comment}
        onChange={setComment}
      />
    </FormDialog>
  );
}

const SHELF_MINUTES = [15, 60, 4 * 60, 8 * 60, 24 * 60, MAX_SHELF_MINUTES];

export function ShelveDialog({ alarm, onClose }: { alarm: Alarm; onClose: () => void }) {
  const [minutes, setMinutes] = useState(60);
  const [reason, setReason] = useState('');
  const send = useMutation(api.alarms.shelve.mutationOptions({ onSuccess: () => refreshAlarms().then(onClose) }));
  return (
    <FormDialog
      title={`Shelve ${labelOf(alarm)}`}
      description="It leaves the counts, and outlets hear nothing of it, even if it gets worse. It comes back by itself."
      submit="Shelve"
      fields={['reason']}
      mutation={send}
      onSubmit={() => send.mutate({ id: alarm.id, minutes, reason })}
      onClose={onClose}
    >
      <TextField
        name="reason"
        label="Reason"
        help="For whoever comes on shift next."
        maxLength={MAX_COMMENT_LENGTH}
        errors={errorsOf(send.error, 'reason')}
        value={reason}
        onChange={setReason}
      />
      <SelectField
        name="minutes"
        label="For"
        value={String(minutes)}
        options={SHELF_MINUTES.map((choice) => [String(choice), formatDuration(choice * 60)])}
        onChange={(chosen) => setMinutes(Number(chosen))}
      />
    </FormDialog>
  );
}
