import { useMutation } from '@tanstack/react-query';
import { useState } from 'react';
import { client } from '../../../client/api';
import { formatDuration } from '../../../client/numbers';
import { Field } from '../../../components/field';
import { errorsOf, FormDialog } from '../../../components/form-dialog';
import { SelectField } from '../../../components/select-field';
import { Switch } from '../../../components/switch';
import { TextField } from '../../../components/text-field';
import { numberOrNull, refreshLogs, type Job } from './use-logs';

const INTERVALS = [5, 15, 60, 360, 1440];

export const describeInterval = (minutes: number) => `Every ${formatDuration(minutes * 60).replace(/^1 /, '')}`;

const textsOf = (job?: Job) => ({
  name: job?.name ?? '',
  host: job?.host ?? '',
  port: String(job?.port ?? 22),
  user: job?.user ?? '',
  folder: job?.folder ?? '',
  at: job?.at ?? '00:00',
  bandwidthKibPerSecond: String(job?.bandwidthKibPerSecond ?? ''),
  timeoutMinutes: String(job?.timeoutMinutes ?? 60),
  rsyncPath: job?.rsyncPath ?? '',
});

interface JobFormProps {
  /** Without one, it makes a new job. */
  job?: Job;
  onSaved?: (job: Job) => void;
  onClose: () => void;
}

export function JobDialog({ job, onSaved, onClose }: JobFormProps) {
  const [texts, setTexts] = useState(textsOf(job));
  const [everyMinutes, setEveryMinutes] = useState(job?.everyMinutes ?? 60);
  const [enabled, setEnabled] = useState(job?.enabled ?? true);
  const save = useMutation({
    mutationFn() {
      const input = {
        ...{ name: texts.name, at: texts.at, everyMinutes, enabled },
        host: texts.host.trim(),
        port: Number(texts.port),
        user: texts.user.trim(),
        folder: texts.folder.trim(),
        bandwidthKibPerSecond: numberOrNull(texts.bandwidthKibPerSecond),
        timeoutMinutes: Number(texts.timeoutMinutes),
        rsyncPath: texts.rsyncPath.trim() || null,
      };
      return job ? client.logs.jobs.update.mutate({ id: job.id, ...input }) : client.logs.jobs.create.mutate(input);
    },
    async onSuccess(saved) {
      await refreshLogs();
      onSaved?.(saved);
      onClose();
    },
  });
  const field = (name: keyof typeof texts) => ({
    name,
    value: texts[name],
    errors: errorsOf(save.error, name),
    onChange: (text: string) => setTexts({ ...texts, [name]: text }),
  });

  return (
    <FormDialog
      title={job ? `Edit the export job “${job.name}”` : 'New export job'}
      description={
        job
          ? 'A new destination is sent every archive, and a new host or port needs its host key confirmed.'
          : 'It copies each archive to your server once, with rsync over SSH. The keys come next.'
      }
      submit={job ? 'Save' : 'Create job'}
      fields={Object.keys(texts)}
      mutation={save}
      onSubmit={() => save.mutate()}
      onClose={onClose}
    >
      <div className="grid gap-x-4 gap-y-3 sm:grid-cols-2">
        <TextField label="Name" {...field('name')} />
        <Field name="enabled" label="Enabled">
          {(control) => <Switch control={control} checked={enabled} onChange={setEnabled} />}
        </Field>
        <TextField label="Host" {...field('host')} />
        <TextField label="Port" type="number" {...field('port')} />
        <TextField label="User" {...field('user')} />
        <TextField label="Folder" help="Absolute, or from the user’s home." {...field('folder')} />
        <SelectField
          name="everyMinutes"
          label="Schedule"
          value={String(everyMinutes)}
          options={[...new Set([...INTERVALS, job?.everyMinutes ?? 60])].map((minutes) => [
            String(minutes),
            describeInterval(minutes),
          ])}
          onChange={(chosen) => setEveryMinutes(Number(chosen))}
        />
        <TextField label="Counted from" aside="HH:MM, UTC" {...field('at')} />
        <TextField label="Bandwidth limit" aside="KiB/s, optional" type="number" {...field('bandwidthKibPerSecond')} />
        <TextField label="Time-out" aside="minutes" type="number" {...field('timeoutMinutes')} />
      </div>
      <TextField label="Path of rsync on the server" aside="optional" {...field('rsyncPath')} />
    </FormDialog>
  );
}
